// A circuit as it is built: gates, measurements and resets on numbered qubits.
import type { Basis } from '../../../bases/table.ts';
import { counted } from '../../../diagnostic.ts';
import { NORM_TOLERANCE } from '../../../evaluate/isometry-watch.ts';
import { outcomesOfPart } from '../../../evaluate/parts.ts';
import { amplitudesIn, stateNorm } from '../../../evaluate/view.ts';
import { formatFixed } from '../../../numbers/format.ts';
import type { Runtime } from '../../../reduce/runtime.ts';
import type { NodeId, Term } from '../../../syntax/ast.ts';
import { FunctionGates, NoCircuit, shownName, type KetControl } from './functions.ts';
import type { OutputGate } from './gates.ts';
import { preparation } from './preparation.ts';

/** One measurement of as many qubits as its basis is wide. */
export interface BasisReading {
  readonly qubits: readonly number[];
  readonly basis: Basis;
}

export type OutputStep =
  | {
      readonly kind: 'gates';
      readonly gates: readonly OutputGate[];
      readonly controls: readonly KetControl[];
    }
  | { readonly kind: 'measure'; readonly reading: BasisReading }
  | { readonly kind: 'reset'; readonly qubit: number }
  /** Where a step of the text starts. */
  | { readonly kind: 'start'; readonly step: NodeId };

export interface OutputCircuit {
  readonly width: number;
  readonly steps: readonly OutputStep[];
  /** The qubits of the result, in its order. */
  readonly result: readonly number[];
  readonly functions: FunctionGates;
}

const MOST_AMPLITUDES = 1024;

export class CircuitBuilder {
  readonly functions: FunctionGates;
  readonly steps: OutputStep[] = [];
  width = 0;
  readonly #runtime: Runtime;

  constructor(runtime: Runtime) {
    this.#runtime = runtime;
    this.functions = new FunctionGates(runtime);
  }

  fresh(count: number): number[] {
    return Array.from({ length: count }, () => this.width++);
  }

  aim(fn: Term, qubits: readonly number[]): void {
    this.steps.push({ kind: 'gates', gates: this.functions.aimed(fn, qubits), controls: [] });
  }

  measure(qubits: readonly number[], name: string): void {
    const basis = this.#runtime.table.basis(name);
    for (let at = 0; at < qubits.length; at += basis.width)
      this.steps.push({
        kind: 'measure',
        reading: { basis, qubits: qubits.slice(at, at + basis.width) },
      });
  }

  /** Puts the steps from `start` on under controls. False if one of them is no gate, or has such a qubit already. */
  control(start: number, controls: readonly KetControl[]): boolean {
    const qubits = controls.flatMap((control) => control.qubits);
    for (let at = start; at < this.steps.length && controls.length > 0; at++) {
      const step = this.steps[at];
      if (step.kind === 'start') continue;
      if (step.kind !== 'gates' || qubitsIn(step).some((qubit) => qubits.includes(qubit)))
        return false;
      this.steps[at] = { ...step, controls: [...controls, ...step.controls] };
    }
    return true;
  }

  /** Whether a step from `start` on can take these qubits out of their ket of `basis`. */
  disturbs(start: number, { qubits, basis }: BasisReading): boolean {
    const harmless = (control: KetControl): boolean => isKetOf(control, { qubits, basis });
    return this.steps.slice(start).some((step) => {
      const rest =
        step.kind === 'gates'
          ? { ...step, controls: step.controls.filter((one) => !harmless(one)) }
          : step;
      return qubitsIn(rest).some((qubit) => qubits.includes(qubit));
    });
  }

  /** New qubits, in the state of a closed term that does not measure. */
  prepare(term: Term): readonly number[] {
    const { meter, table } = this.#runtime;
    const [{ value }] = outcomesOfPart(term, this.#runtime);
    const refused = (reason: string): NoCircuit =>
      new NoCircuit(`${shownName(term)} cannot be prepared. ${reason}`);
    if (value.kind !== 'state')
      throw refused(`It ${value.kind === 'stuck' ? 'has a hole' : 'is no state'}.`);
    const norm = stateNorm(value.state);
    if (Math.abs(norm - 1) > NORM_TOLERANCE)
      throw refused(`Its norm is ${formatFixed(norm, 7)}, and a device needs 1.`);
    const listing = amplitudesIn(value.state, table.computational, meter);
    if (listing.count > MOST_AMPLITUDES)
      throw refused(
        `It has more than ${counted(MOST_AMPLITUDES, 'amplitude')}. Build it with steps.`,
      );
    const entries = listing.page(0, listing.count);
    const qubits = this.fresh(entries[0].digits.length);
    const gates = preparation(
      new Map(entries.map(({ digits, amplitude }) => [digits, amplitude])),
      qubits,
    );
    this.steps.push({ kind: 'gates', gates, controls: [] });
    return qubits;
  }
}

/** Whether a control tests for one of the results of a measurement. */
export function isKetOf({ qubits, ket }: KetControl, reading: BasisReading): boolean {
  return reading.basis.kets.some(({ id }) => id === ket.id) && sameQubits(qubits, reading.qubits);
}

export function sameQubits(a: readonly number[], b: readonly number[]): boolean {
  return a.length === b.length && a.every((qubit, at) => qubit === b[at]);
}

function qubitsIn(step: OutputStep): readonly number[] {
  switch (step.kind) {
    case 'gates':
      return [
        ...step.gates.flatMap(({ targets, controls }) => [
          ...targets,
          ...controls.map(({ qubit }) => qubit),
        ]),
        ...step.controls.flatMap(({ qubits }) => qubits),
      ];
    case 'measure':
      return step.reading.qubits;
    case 'reset':
      return [step.qubit];
    case 'start':
      return [];
  }
}
