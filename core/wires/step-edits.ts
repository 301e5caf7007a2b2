// Edits of a circuit's steps. Each is one undo step, and says what to select afterwards.
import { counted } from '../diagnostic.ts';
import { checkedDefinitionName } from '../edit/definitions.ts';
import { EditDraft } from '../edit/draft.ts';
import { type Change, type Edit, Refusal } from '../edit/edit.ts';
import { useGate } from '../edit/gates.ts';
import { GATE_NAMES } from '../library/gates.ts';
import type { Term } from '../syntax/ast.ts';
import { hasFunction } from '../syntax/kinds.ts';
import { parseTerm } from '../syntax/parser.ts';
import { scalarHas } from '../syntax/scalar.ts';
import { scopeAt } from '../syntax/scope.ts';
import { freeVariables } from '../syntax/free.ts';
import { walk } from '../syntax/walk.ts';
import { inserting, remarkOf, removing, rewriting, spanAt } from './chain-text.ts';
import { type WireCircuit, qubitsUpTo, touchedBy, type WrittenStep } from './circuit.ts';
import { splitFunction, stepText } from './labels.ts';

/** The steps from `first` to `last`, both included. */
export interface StepRange {
  readonly first: number;
  readonly last: number;
}

export interface WireEdit extends Edit {
  /** The steps to select, numbered as they are after the edit. */
  readonly selects?: StepRange;
}

export function only(index: number): StepRange {
  return { first: index, last: index };
}

export function indicesOf({ first, last }: StepRange): number[] {
  return qubitsUpTo(last - first + 1).map((count) => first + count - 1);
}

/** Changes of the chain, together with the definitions that `draft` adds for them. */
export function wireEdit(
  changes: readonly Change[],
  selects?: StepRange,
  draft?: EditDraft,
): WireEdit {
  const { changes: others = [], notes = [] } = draft?.finish() ?? {};
  const appended = ({ from }: Change): boolean => from === draft?.source.text.length;
  const all = [...others.filter((one) => !appended(one)), ...changes, ...others.filter(appended)];
  return { changes: all.sort((a, b) => a.from - b.from || a.to - b.to), notes, selects };
}

/** The same step on other wires. */
export function rewired(step: WrittenStep, to: (qubit: number) => number): WrittenStep {
  switch (step.kind) {
    case 'gate': {
      const controls = step.controls.map((control) => ({ ...control, qubit: to(control.qubit) }));
      return { ...step, on: step.on.map(to), controls };
    }
    case 'measure':
      return { ...step, on: step.on?.map(to) };
    case 'reset':
    case 'keep':
      return { ...step, on: step.on.map(to) };
    case 'call':
      return step;
  }
}

export function insertStep(
  circuit: WireCircuit,
  gap: number,
  step: WrittenStep,
  draft?: EditDraft,
): WireEdit {
  return wireEdit(
    inserting(circuit, gap, [{ text: stepText(step, circuit.source.notation) }]),
    only(gap),
    draft,
  );
}

/** A step that says the same keeps its spelling. */
export function restating(circuit: WireCircuit, index: number, step: WrittenStep): Change[] {
  const { source, operations } = circuit;
  const [was, now] = [operations[index].step, step].map((one) => stepText(one, source.notation));
  return was === now ? [] : rewriting(source, spanAt(circuit, index), now);
}

export function replaceStep(circuit: WireCircuit, index: number, step: WrittenStep): WireEdit {
  return wireEdit(restating(circuit, index, step), only(index));
}

export function deleteSteps(circuit: WireCircuit, run: StepRange): WireEdit {
  const left = circuit.operations.length - indicesOf(run).length;
  const next = left > 0 ? only(Math.min(run.first, left - 1)) : undefined;
  return wireEdit(removing(circuit, indicesOf(run)), next);
}

/** Moves or copies steps to a gap, each as `change` makes it. A remark goes with its step. */
export function moveSteps(
  circuit: WireCircuit,
  run: StepRange,
  gap: number,
  copy: boolean,
  change = (step: WrittenStep): WrittenStep => step,
): WireEdit {
  const { source, operations } = circuit;
  const indices = indicesOf(run);
  const moved = (index: number): WrittenStep => change(operations[index].step);
  if (!copy && run.first <= gap && gap <= run.last + 1) {
    return wireEdit(
      indices.flatMap((index) => restating(circuit, index, moved(index))),
      run,
    );
  }
  const remarks = indices.map((index) => (copy ? undefined : remarkOf(circuit, index)));
  const lines = indices.map((index, at) => ({
    text: stepText(moved(index), source.notation),
    remark: remarks[at] && source.text.slice(remarks[at].from, remarks[at].to),
  }));
  const gone = copy
    ? []
    : removing(
        circuit,
        indices,
        remarks.filter((span) => !!span),
      );
  const first = !copy && gap > run.last ? gap - indices.length : gap;
  return wireEdit([...inserting(circuit, gap, lines), ...gone], {
    first,
    last: first + indices.length - 1,
  });
}

/** Reads typed text as a term of the circuit's definition. Naming a library gate brings it in. */
export function readTyped(
  { source, definition }: WireCircuit,
  text: string,
  draft: EditDraft,
): Term {
  const { value, diagnostics } = parseTerm(text, scopeAt(source.document, definition));
  if (!value || diagnostics.length > 0) throw new Refusal(diagnostics[0].message);
  for (const term of walk(value)) {
    const name = term.kind === 'ref' || term.kind === 'instance' ? term.name : '';
    if (GATE_NAMES.includes(name) && !draft.defines(name)) useGate(draft, name);
  }
  return value;
}

/** Checks that a text is one step or several, and numbers them from `first`. */
function readSteps(circuit: WireCircuit, first: number, text: string, draft: EditDraft): StepRange {
  if (text === '') throw new Refusal('Write a step, such as H on 1.');
  const written = `|0> ; ${text}`;
  const chain = readTyped(circuit, written, draft);
  // A comment at its end would swallow what follows it on the line.
  if (chain.kind !== 'chain' || chain.span?.to !== written.length) {
    throw new Refusal('Write comments in the text, and only the step here.');
  }
  return { first, last: first + chain.steps.length - 1 };
}

export function typeSteps(circuit: WireCircuit, gap: number, typed: string): WireEdit {
  const [text, draft] = [typed.trim(), new EditDraft(circuit.source)];
  const run = readSteps(circuit, gap, text, draft);
  return wireEdit(inserting(circuit, gap, [{ text }]), run, draft);
}

export function retypeStep(circuit: WireCircuit, index: number, typed: string): WireEdit {
  const [text, draft] = [typed.trim(), new EditDraft(circuit.source)];
  const run = readSteps(circuit, index, text, draft);
  return wireEdit(rewriting(circuit.source, spanAt(circuit, index), text), run, draft);
}

/** Writes what was typed between the brackets of a template's use. */
export function retypeArguments(circuit: WireCircuit, index: number, typed: string): WireEdit {
  const { step } = circuit.operations[index];
  const { name, argument } = splitFunction(step.fn);
  if (typed.trim() === argument) return wireEdit([]);
  const [fn, draft] = [`${name}[${typed.trim()}]`, new EditDraft(circuit.source)];
  if (readTyped(circuit, fn, draft).kind !== 'instance')
    throw new Refusal('Write an angle, such as π/4 or 30°.');
  return wireEdit(restating(circuit, index, { ...step, fn }), only(index), draft);
}

function usesFormal(term: Term): boolean {
  if (term.kind === 'formal') return true;
  const expr = term.kind === 'scalar' ? term.expr : term.kind === 'scale' && term.spelling?.expr;
  return !!expr && scalarHas(expr, 'formal');
}

/**
 * Makes a run of steps a definition. Gates become one gate on the wires that they touch. A run that
 * measures becomes a function of the whole state.
 */
export function extractSteps(circuit: WireCircuit, run: StepRange, typedName: string): WireEdit {
  const { source, operations } = circuit;
  const name = checkedDefinitionName(source, typedName);
  const taken = operations.slice(run.first, run.last + 1);
  const functions = taken.flatMap(({ node }) => (node && hasFunction(node) ? [node.fn] : []));
  if (functions.some((fn) => freeVariables(fn).length > 0 || walk(fn).some(usesFormal))) {
    const subject =
      taken.length === 1 ? 'This step uses' : `These ${counted(taken.length, 'step')} use`;
    throw new Refusal(`${subject} a name that exists only inside ${circuit.definition.name.text}.`);
  }

  const aimed = taken.every(({ step }) => step.kind === 'gate');
  const touched = [...new Set(taken.flatMap(touchedBy))].sort((a, b) => a - b);
  const on = aimed ? touched : qubitsUpTo(taken[0].before);
  const steps = taken.map(({ step }) =>
    stepText(aimed ? rewired(step, (qubit) => on.indexOf(qubit) + 1) : step, source.notation),
  );
  const qubits = on.length === 1 ? 'B' : `B^${on.length}`;
  const mentioned = new Set(functions.flatMap(walk).map((term) => 'name' in term && term.name));
  const variable = ['q', 'x', 'state'].find((free) => !mentioned.has(free)) ?? 'wires';
  const lambda = `${source.notation === 'ascii' ? '\\' : 'λ'}${variable}`;
  const between = steps.length > 3 ? `${source.newline}  ; ` : ' ; ';
  const body = [`${lambda}:${aimed ? qubits : `S(${qubits})`}. ${variable}`, ...steps].join(
    between,
  );

  const { text, newline } = source;
  const opening = /[\r\n]$/.test(text) ? newline : newline + newline;
  const { from } = circuit.definition.span;
  const head = circuit.definition.name.span ? [] : [{ from, to: from, insert: 'def main = ' }];
  const use: WrittenStep = aimed
    ? { kind: 'gate', fn: name, on, controls: [] }
    : { kind: 'call', fn: name };
  return wireEdit(
    [
      ...head,
      ...restating(circuit, run.first, use),
      ...removing(circuit, indicesOf(run).slice(1)),
      { from: text.length, to: text.length, insert: `${opening}def ${name} = ${body}${newline}` },
    ],
    only(run.first),
  );
}
