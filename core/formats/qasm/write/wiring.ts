// Puts a circuit on wires. A measured qubit is the wire of its own result, for as long as nothing changes it.
import { Halt } from '../../../diagnostic.ts';
import { LIMITS } from '../../../limits.ts';
import type { Span } from '../../../span.ts';
import { placed, TOO_WIDE } from '../errors.ts';
import type { Commented, GateUse } from '../gates/gate.ts';
import { cached, OWN_INVERSE } from '../gates/modifiers.ts';
import type { BitControl } from '../matrix.ts';
import type { QasmAction, QasmOperation, UnrolledCircuit } from '../unroll/circuit.ts';
import { ALWAYS, NEVER, type BitCondition } from '../unroll/conditions.ts';

export type WiredStep = Commented &
  /** `tests` are the controls that stand for an `if`. */
  (
    | { readonly kind: 'gate'; readonly use: GateUse; readonly tests: readonly BitControl[] }
    | {
        readonly kind: 'measure' | 'reset' | 'keep';
        readonly wires: number[];
        readonly span?: Span;
      }
  );

export interface WiredCircuit {
  readonly names: readonly string[];
  readonly steps: readonly WiredStep[];
}

const DIAGONAL = new Set<string>(['Z', 'S', 'Sdg', 'T', 'Tdg', 'Rz', 'Phase']);
const NONE: readonly never[] = [];

export function wired(circuit: UnrolledCircuit): WiredCircuit {
  return new Wiring(circuit).result();
}

class Wiring {
  readonly #circuit: UnrolledCircuit;
  readonly #names: string[];
  readonly #wireOf: number[] = [];
  readonly #steps: WiredStep[] = [];
  /** By result: the last operation that tests it, or infinity if the output needs it. */
  readonly #lastUse = new Map<number, number>();
  readonly #tested = new Set<number>();
  readonly #home = new Map<number, number>();
  /** By wire: the results that it holds. */
  readonly #held = new Map<number, number[]>();
  /** The added wires that are not needed to the end, each with the last operation that needs it. */
  readonly #spares = new Map<number, number>();
  #heading: string[] = [];
  #now = 0;

  constructor(circuit: UnrolledCircuit) {
    this.#circuit = circuit;
    this.#names = circuit.qubits.map(({ name }) => name);
    circuit.qubits.forEach(({ qubit }, wire) => (this.#wireOf[qubit] = wire));
  }

  result(): WiredCircuit {
    const { operations, output } = this.#circuit;
    let span: Span = { from: 0, to: 0 };
    try {
      operations.forEach((operation, at) => {
        span = operation.span;
        if (operation.when !== ALWAYS) this.#use(operation.when, at);
      });
      for (const result of this.#lastUse.keys()) this.#tested.add(result);
      for (const { value } of output?.bits ?? []) this.#use(value, Infinity);
      const last = output ? this.#lastMeasurements() : new Set();
      const remarks = new Set<string>();
      for (this.#now = 0; this.#now < operations.length; this.#now++) {
        const operation = operations[this.#now];
        span = operation.span;
        const { action, heading, remark } = operation;
        const count = this.#steps.length;
        for (const line of heading ?? NONE) this.#heading.push(line);
        if (action.kind === 'measure' && last.has(operation)) {
          this.#hold(action.result, this.#wireOf[action.qubit]);
          if (remark) remarks.add(remark);
        } else this.#operation(operation);
        const step =
          remark && (this.#steps.length > count || !last.has(operation))
            ? this.#steps.at(-1)
            : undefined;
        if (step) step.remark = remark;
      }
      if (output) this.#readOut(output.bits, [...remarks].join(';'));
      else if (this.#names.length > this.#wireOf.length)
        this.#push({ kind: 'keep', wires: [...this.#wireOf.keys()] });
    } catch (thrown) {
      throw placed(thrown, span);
    }
    return { names: this.#names, steps: this.#steps };
  }

  #use(condition: BitCondition, at: number): void {
    for (const tests of this.#circuit.conditions.parityCases(condition))
      for (const { result } of tests) this.#lastUse.set(result, at);
  }

  /** Those that nothing depends on. They can wait for the one measurement that ends the chain. */
  #lastMeasurements(): Set<QasmOperation> {
    const [last, touched] = [new Set<QasmOperation>(), new Set<number>()];
    for (const operation of this.#circuit.operations.toReversed()) {
      const { action, when } = operation;
      if (touched.size === this.#wireOf.length) break;
      if (action.kind === 'gate') {
        for (const qubit of action.use.targets) touched.add(qubit);
        for (const { qubit } of action.use.controls) touched.add(qubit);
      } else if (
        action.kind === 'measure' &&
        when === ALWAYS &&
        !touched.has(action.qubit) &&
        !this.#tested.has(action.result)
      )
        last.add(operation);
      else touched.add(action.qubit);
    }
    return last;
  }

  #operation({ action, when, span }: QasmOperation): void {
    if (action.kind === 'gate') return this.#gate(this.#onWires(action.use), when);
    const wire = this.#wireOf[action.qubit];
    if (when !== ALWAYS) return this.#conditional(action, wire, when);
    if (action.kind === 'measure') this.#hold(action.result, wire);
    else this.#vacate(wire);
    const before = this.#steps.at(-1);
    const together =
      before?.kind === action.kind && before.span === span && this.#heading.length === 0;
    if (together && !before.wires.includes(wire)) before.wires.push(wire);
    else this.#push({ kind: action.kind, wires: [wire], span });
  }

  /** Only a gate can have a control, so a gate hands the qubit or its value to a spare wire, which is always measured. */
  #conditional(
    action: Exclude<QasmAction, { kind: 'gate' }>,
    wire: number,
    when: BitCondition,
  ): void {
    if (action.kind === 'reset') {
      this.#vacate(wire);
      const spare = this.#spare([]);
      this.#gate(primitive('SWAP', [wire, spare]), when);
      return this.#push({ kind: 'reset', wires: [spare] });
    }
    const spare = this.#spare([action.result]);
    this.#gate(primitive('NOT', [spare], wire), when);
    this.#push({ kind: 'measure', wires: [spare] });
    this.#hold(action.result, spare);
  }

  #onWires(use: GateUse): GateUse {
    const wireOf = this.#wireOf;
    if (!this.#names[wireOf.length - 1].startsWith('$')) return use;
    const controls = use.controls.map(({ qubit, one }) => ({ qubit: wireOf[qubit], one }));
    return { ...use, targets: use.targets.map((qubit) => wireOf[qubit]), controls };
  }

  #gate(use: GateUse, when: BitCondition): void {
    const { gate, targets, controls } = use;
    const keeps = when === ALWAYS && gate.kind === 'primitive' && DIAGONAL.has(gate.name);
    if (!keeps && this.#held.size > 0) for (const wire of targets) this.#vacate(wire);
    if (when === ALWAYS) return this.#push({ kind: 'gate', use, tests: NONE });
    const { conditions } = this.#circuit;
    const undoes = gate.kind === 'primitive' && OWN_INVERSE.has(gate.name);
    for (const results of undoes ? conditions.parityCases(when) : conditions.cases(when)) {
      // Two results may be on one wire, and that wire may be a control too.
      const wanted = new Map(controls.map(({ qubit, one }) => [qubit, one]));
      const possible = results.every(({ result, one }) => {
        const wire = this.#home.get(result) ?? 0;
        return (wanted.get(wire) ?? wanted.set(wire, one).get(wire)) === one;
      });
      const tests = [...wanted].slice(controls.length).map(([qubit, one]) => ({ qubit, one }));
      if (possible) this.#push({ kind: 'gate', use, tests });
    }
  }

  #hold(result: number, wire: number): void {
    if (!this.#lastUse.has(result)) return;
    this.#home.set(result, wire);
    cached(this.#held, wire, () => []).push(result);
  }

  /** Copies the results that are still needed, before their wire changes. */
  #vacate(wire: number): void {
    const needed =
      this.#held.get(wire)?.filter((result) => (this.#lastUse.get(result) ?? -1) >= this.#now) ??
      [];
    if (wire >= this.#wireOf.length) return;
    this.#held.delete(wire);
    if (needed.length === 0) return;
    const heading = this.#heading.splice(0);
    const spare = this.#spare(needed);
    this.#push({ kind: 'gate', use: primitive('NOT', [spare], wire), tests: NONE });
    for (const result of needed) this.#home.set(result, spare);
    this.#heading = heading;
  }

  /** A wire in `|0⟩` for these results. Using one again lets branches that differed only there merge. */
  #spare(results: readonly number[]): number {
    const until = results.reduce(
      (last, result) => Math.max(last, this.#lastUse.get(result) ?? -1),
      this.#now,
    );
    const name = this.#circuit.resultNames.get(results[0]) ?? 'spare';
    let wire = [...this.#spares].find(([, last]) => last < this.#now)?.[0];
    if (wire === undefined) wire = this.#added(name);
    else {
      this.#push({ kind: 'reset', wires: [wire] });
      if (this.#names[wire] !== name) this.#names[wire] = until === Infinity ? name : 'spare';
    }
    if (until === Infinity) this.#spares.delete(wire);
    else this.#spares.set(wire, until);
    return wire;
  }

  #added(name: string): number {
    if (this.#names.length >= LIMITS.width) throw new Halt('limit', TOO_WIDE);
    return this.#names.push(name) - 1;
  }

  /** Each bit gets a wire of its own. Those are kept, and measured. */
  #readOut(bits: NonNullable<UnrolledCircuit['output']>['bits'], remark: string): void {
    const wires = new Set<number>();
    const heading = this.#heading.splice(0);
    for (const { name, value } of bits) {
      const home = this.#home.get(this.#circuit.conditions.soleResult(value) ?? -1);
      const wire = home === undefined || wires.has(home) ? this.#added(name) : home;
      if (wire !== home && value !== NEVER) this.#gate(primitive('NOT', [wire]), value);
      wires.add(wire);
    }
    this.#heading = heading;
    const kept = [...wires];
    if (kept.length < this.#names.length || kept.some((wire, at) => wire !== at))
      this.#push({ kind: 'keep', wires: kept });
    this.#push({ kind: 'measure', wires: [], remark });
  }

  #push(step: WiredStep): void {
    if (this.#heading.length > 0) step.heading = this.#heading.splice(0);
    this.#steps.push(step);
    if (this.#steps.length > MOST_STEPS)
      throw new Halt('limit', 'The conditions of this circuit come to too many steps.');
  }
}

/** No document has room for more. */
const MOST_STEPS = LIMITS.source / 10;

function primitive(name: 'NOT' | 'SWAP', targets: readonly number[], control?: number): GateUse {
  const controls = control === undefined ? NONE : [{ qubit: control, one: true }];
  return { gate: { kind: 'primitive', name }, angles: NONE, targets, controls };
}
