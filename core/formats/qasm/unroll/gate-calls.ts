// Applies a gate: its angles, its modifiers, and each index of the registers that it is given.
import { counted, Halt } from '../../../diagnostic.ts';
import { placed, QASM_LIMITS, QasmError } from '../errors.ts';
import { Depends, valueAt, type SpeltNumber } from '../gates/angles.ts';
import type { DefinedGate, GateUse } from '../gates/gate.ts';
import { GatePowers, inverse } from '../gates/modifiers.ts';
import type { QasmExpr, QasmStatementOf } from '../syntax/ast.ts';
import type { QasmOperation } from './circuit.ts';
import type { BitCondition } from './conditions.ts';
import { countOf, qubitsOf, rootOf, valueOf } from './evaluate.ts';
import { checkCount } from './functions.ts';
import type { CallableGate, GateTable } from './gate-table.ts';
import type { Unrolling } from './state.ts';
import { certain, jointCases, spelling, type QasmValue } from './values.ts';

type GateCall = QasmStatementOf<'apply'>;

const NONE: readonly never[] = [];

export class GateCalls {
  readonly #run: Unrolling;
  readonly #table: GateTable;
  readonly #powers: GatePowers;

  constructor(run: Unrolling, table: GateTable) {
    this.#run = run;
    this.#table = table;
    this.#powers = new GatePowers((work) => run.spend(work));
  }

  apply(call: GateCall): void {
    const run = this.#run;
    const { name, modifiers, operands } = call;
    const callable = this.#table.find(name);
    if (!callable) return void operands.forEach((operand) => qubitsOf(operand, run));
    const values = call.angles.map((angle) => this.#number(angle, 'angle'));
    checkCount(name.text, callable.angles, values.length, 'parameter');
    if (modifiers.length === 0 && this.#applyPlain(callable, values, operands)) return;
    const tests = this.#controlsOf(call);
    const powers = modifiers.flatMap(({ name, argument }): (SpeltNumber | 'inv')[] =>
      name === 'inv'
        ? [name]
        : name === 'pow' && argument
          ? [spelling(certain(this.#number(argument, 'exponent'), run))]
          : [],
    );
    // A global phase may be given qubits, and is the same on any.
    const given = callable.qubits === 0 ? operands.slice(0, tests.length) : operands;
    checkCount(
      tests.length > 0 ? `With its controls, ${name.text}` : name.text,
      tests.length + callable.qubits,
      given.length,
      'qubit',
    );
    for (let left = callable.controls; left > 0; left--) tests.push(true);
    const rows = rowsOf(given, run);

    for (const { when, numbers } of jointCases(values, run)) {
      const found = callable.given(numbers.map(spelling));
      if (!('gate' in found)) {
        if (modifiers.length > 0)
          throw new Halt('type', `${name.text} resets a qubit, so it can take no modifier.`);
        for (const row of rows) this.#inline(found, row, when);
        continue;
      }
      const { gate, angles } = found;
      if (gate.kind === 'defined') this.#check(gate, angles);
      const spans = run.scope.gate && angles.length > 0 ? call.angles : undefined;
      for (const row of rows) {
        const controls =
          tests.length > 0 ? tests.map((one, at) => ({ qubit: row[at], one })) : NONE;
        const targets = tests.length > 0 ? row.slice(tests.length) : row;
        const use = powers.reduceRight<GateUse | undefined>(
          (inner, power) =>
            inner && (power === 'inv' ? inverse(inner) : this.#powers.of(inner, power)),
          { gate, angles, targets, controls, spans },
        );
        if (use?.gate.kind === 'defined' && use.angles.length > 0) checkSize(use.gate);
        if (use) run.emit({ kind: 'gate', use }, when);
      }
    }
  }

  /** Most of a long circuit is a library gate on single qubits, which can skip the rest of `apply`. */
  #applyPlain(
    callable: CallableGate,
    values: readonly QasmValue[],
    operands: readonly QasmExpr[],
  ): boolean {
    const { primitive: gate, controls: count } = callable;
    if (!gate || operands.length !== callable.qubits || this.#run.scope.gate) return false;
    if (!values.every((value) => value.kind === 'real' || value.kind === 'whole')) return false;
    const qubits = operands.map((operand) => plainQubit(operand, this.#run));
    if (qubits.some((qubit, at) => qubit < 0 || qubits.indexOf(qubit) < at)) return false;
    const use: GateUse = {
      gate,
      angles: values.length === 0 ? NONE : values.map(spelling),
      targets: count === 0 ? qubits : qubits.slice(count),
      controls: count === 0 ? NONE : qubits.slice(0, count).map((qubit) => ({ qubit, one: true })),
      spans: undefined,
    };
    this.#run.emit({ kind: 'gate', use });
    return true;
  }

  #number(expr: QasmExpr, purpose: Unrolling['purpose']): QasmValue {
    this.#run.purpose = purpose;
    try {
      return valueOf(expr, this.#run);
    } finally {
      this.#run.purpose = undefined;
    }
  }

  /** What each control that a modifier adds must be. */
  #controlsOf({ modifiers, operands }: GateCall): boolean[] {
    return modifiers.flatMap(({ name, argument }) => {
      if (name === 'inv' || name === 'pow') return [];
      const count = argument ? countOf(argument, this.#run) : 1;
      if (count >= 1 && count <= operands.length)
        return new Array<boolean>(count).fill(name === 'ctrl');
      throw new Halt(
        'type',
        `${name} is asked for ${counted(count, 'control')}, and the gate is given ${counted(operands.length, 'qubit')}.`,
      );
    });
  }

  #inline(
    operations: readonly QasmOperation[],
    qubits: readonly number[],
    when: BitCondition,
  ): void {
    for (const { action } of operations) {
      if (action.kind !== 'gate') this.#run.emit({ ...action, qubit: qubits[action.qubit] }, when);
      else {
        const targets = action.use.targets.map((at) => qubits[at]);
        const controls = action.use.controls.map(({ qubit, one }) => ({
          qubit: qubits[qubit],
          one,
        }));
        this.#run.emit({ kind: 'gate', use: { ...action.use, targets, controls } }, when);
      }
    }
  }

  /** Lambda-SX would take the logarithm of a negative angle for a complex one, so each must be seen to be real. */
  #check(gate: DefinedGate, angles: readonly SpeltNumber[]): void {
    if (!gate.partial || angles.some(({ depends }) => depends === Depends.formal)) return;
    const visit = ({ body }: DefinedGate, formals: readonly number[]): void => {
      this.#run.spend(body.length / 4);
      for (const use of body) {
        const values = use.angles.map((angle, at) => {
          try {
            return valueAt(angle, formals);
          } catch (thrown) {
            throw placed(thrown, use.spans?.[at] ?? this.#run.span);
          }
        });
        if (use.gate.kind === 'defined' && use.gate.partial && values.length > 0)
          visit(use.gate, values);
      }
    };
    visit(
      gate,
      angles.map(({ value }) => value),
    );
  }
}

/** The qubit of an operand such as `q[3]`, or −1 for any other. */
function plainQubit(operand: QasmExpr, { scope }: Unrolling): number {
  if (operand.kind !== 'index' || operand.base.kind !== 'name' || operand.index.kind !== 'whole')
    return -1;
  const place = scope.find(operand.base.text, true);
  const register = place && 'value' in place ? place.value : undefined;
  return (
    (register?.kind === 'qubits' ? register.qubits.at(Number(operand.index.text)) : undefined) ?? -1
  );
}

function checkSize({ name, size }: DefinedGate): void {
  if (size > QASM_LIMITS.template)
    throw new Halt(
      'limit',
      `${name} has angles, and comes to more than ${counted(QASM_LIMITS.template, 'gate')}.`,
    );
}

/** One row of qubits for each index of the whole registers among the operands. */
function rowsOf(operands: readonly QasmExpr[], run: Unrolling): number[][] {
  const values = operands.map((operand) => qubitsOf(operand, run));
  const first = values.findIndex(({ single }) => !single);
  const length = first < 0 ? 1 : values[first].qubits.length;
  const odd = values.findIndex(({ single, qubits }) => !single && qubits.length !== length);
  if (odd >= 0) {
    const sizes = [first, odd].map(
      (at) => `${rootOf(operands[at]).text} has ${values[at].qubits.length}`,
    );
    const message = `Registers that are used together need the same size, but ${sizes.join(' and ')}.`;
    throw new QasmError('type', message, operands[odd]);
  }
  run.spend((length * values.length) / 16);
  const rows: number[][] = [];
  for (let at = 0; at < length; at++) {
    const row = values.map(({ single, qubits }) => qubits[single ? 0 : at]);
    const distinct =
      row.length === 2 ? row[0] !== row[1] : row.length < 2 || new Set(row).size === row.length;
    if (!distinct) throw new Halt('linearity', 'This gate is given the same qubit twice.');
    rows.push(row);
  }
  return rows;
}
