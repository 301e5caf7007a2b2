import type { ChainStep, Name, StepControl, Term } from './ast.ts';
import { spanOf, type Cursor } from './cursor.ts';
import type { NameResolver } from './names.ts';

export const COMPUTATIONAL: Name = { text: 'B' };
const ONE: Name = { text: '1' };
const NO_CONTROLS: readonly StepControl[] = [];

/** At the `on` of `H on 2`. With no number after it, `on` is a name like any other. */
export function atOn(cursor: Cursor): boolean {
  return cursor.atWord('on') && cursor.peek(1).kind === 'number';
}

/** Reads the steps after a term, each with the `;` before it. */
export function readSteps(
  cursor: Cursor,
  resolver: NameResolver,
  readFunction: () => Term,
): ChainStep[] {
  const steps: ChainStep[] = [];
  for (let semicolon = cursor.eat(';'); semicolon; semicolon = cursor.eat(';')) {
    if (cursor.atBoundary() || cursor.at(';')) {
      const message = 'A ; stands before a step, such as H on 1, and ends nothing. Remove the ;.';
      cursor.fail(message, semicolon);
    } else steps.push(readStep(cursor, resolver, readFunction));
  }
  return steps;
}

function readStep(cursor: Cursor, resolver: NameResolver, readFunction: () => Term): ChainStep {
  const first = cursor.peek();
  const { from } = first;
  const id = cursor.id();
  if (cursor.eat('measure')) {
    if (cursor.at('[')) cursor.fail(MEASURE_STEP, first);
    const named = cursor.at('name') && !cursor.atBoundary() && !atOn(cursor);
    const basis = named && !danglingOn(cursor, resolver) ? cursor.name('a basis') : COMPUTATIONAL;
    const on = cursor.atWord('on') ? readQubits(cursor) : undefined;
    return withoutControls(cursor, { kind: 'measure', id, basis, on, span: cursor.since(from) });
  }
  if (cursor.atWord('keep') && (cursor.peek(1).kind === 'number' || !resolver.isDeclared('keep'))) {
    const on = readQubits(cursor);
    return withoutControls(cursor, { kind: 'keep', id, on, span: cursor.since(from) });
  }
  const aimed = cursor.peek(1).text === 'on' && cursor.peek(2).kind === 'number';
  if (cursor.atWord('reset') && (aimed || !resolver.isDeclared('reset'))) {
    cursor.next();
    if (resolver.isDeclared('reset')) {
      const message =
        'This is the step reset, which sets qubits to |0⟩. To aim your own reset, write (reset).';
      cursor.ambiguous(first, message, '(reset)');
    }
    if (!cursor.atWord('on')) cursor.expected('“on” and the qubits to reset, as in reset on 1');
    const on = cursor.atWord('on') ? readQubits(cursor) : [1];
    return withoutControls(cursor, { kind: 'reset', id, on, span: cursor.since(from) });
  }
  if (cursor.at('π')) cursor.fail(MEASURE_STEP, first);
  if (cursor.at('lambda') || cursor.at('let'))
    cursor.fail('Put this step in brackets, as in (λx:B. x) on 1.', first);
  const fn = readFunction();
  if (!cursor.atWord('on')) {
    if (cursor.at('number'))
      cursor.fail('Write “on” before the qubits, as in H on 1.', cursor.peek());
    return { kind: 'call', id, fn, span: cursor.since(from) };
  }
  const on = readQubits(cursor);
  const controls = cursor.atWord('if') ? readControls(cursor) : NO_CONTROLS;
  return { kind: 'gate', id, fn, on, controls, span: cursor.since(from) };
}

const MEASURE_STEP =
  'As a step, a measurement names its qubits. Write measure on 1, or measure X on 1 2.';

/** At an `on` that lacks its qubits, and can be no name. */
export function danglingOn(cursor: Cursor, resolver: NameResolver): boolean {
  return cursor.atWord('on') && !resolver.isDeclared('on') && !resolver.scope.ketCounts.has('on');
}

function withoutControls(cursor: Cursor, step: ChainStep): ChainStep {
  if (cursor.atWord('if')) {
    cursor.fail(`Only a gate can have a control, and ${step.kind} is no gate.`, cursor.peek());
    readControls(cursor);
  }
  return step;
}

/** Reads the word before the qubits, and then the qubits. */
function readQubits(cursor: Cursor): number[] {
  cursor.next();
  const qubits = [readQubit(cursor)];
  while (cursor.at('number')) qubits.push(readQubit(cursor));
  const listed = cursor.at(',') && cursor.peek(1).kind === 'number';
  if (listed && [';', 'end', 'def'].includes(cursor.peek(2).kind))
    cursor.fail(SPACES, cursor.peek());
  return qubits;
}

const SPACES = 'Qubits are separated by spaces, as in CNOT on 1 2.';

function readQubit(cursor: Cursor): number {
  if (cursor.at('number') && cursor.peek().problem) cursor.fail(SPACES, cursor.peek());
  const token = cursor.expect('number', 'the number of a qubit');
  if (!token) return 1;
  if (/^\d+$/.test(token.text)) return Math.min(Number(token.text), Number.MAX_SAFE_INTEGER);
  if (!token.problem)
    cursor.fail(`Qubits have whole numbers, and ${cursor.quote(token)} is not one.`, token);
  return 1;
}

function readControls(cursor: Cursor): StepControl[] {
  const controls: StepControl[] = [];
  do {
    cursor.next();
    const qubit = readQubit(cursor);
    const ket =
      cursor.eat('=') && cursor.expect('ket', 'the ket that the control tests, such as |0>');
    if (ket?.labels) cursor.fail('A control tests one qubit. Join several with “and”.', ket);
    controls.push({ qubit, ket: ket ? { text: ket.text, span: spanOf(ket) } : ONE });
  } while (cursor.atWord('and'));
  if (cursor.at('number'))
    cursor.fail('Join controls with “and”, as in if 1 and 2.', cursor.peek());
  return controls;
}
