// Which measurement each classical bit holds.
import {
  isKetOf,
  sameQubits,
  type BasisReading,
  type OutputCircuit,
  type OutputStep,
} from './circuit.ts';
import type { KetControl } from './functions.ts';

/** The measurements that nothing has disturbed since, by qubit. */
export class StandingReadings {
  readonly #readings = new Map<number, BasisReading>();

  of(qubit: number): BasisReading | undefined {
    return this.#readings.get(qubit);
  }

  /** The measurement whose result says whether a control holds, if there is one. */
  deciding(control: KetControl): BasisReading | undefined {
    const reading = this.#readings.get(control.qubits[0]);
    return reading && isKetOf(control, reading) ? reading : undefined;
  }

  /** Whether a measurement would only give again what it has just given. */
  repeats({ basis, qubits }: BasisReading): boolean {
    const standing = this.#readings.get(qubits[0]);
    return standing?.basis === basis && sameQubits(standing.qubits, qubits);
  }

  /** Takes a step, and gives the measurements that it disturbs. */
  advance(step: OutputStep): BasisReading[] {
    if (step.kind === 'start' || (step.kind === 'measure' && this.repeats(step.reading))) return [];
    const disturbed = new Set(
      this.#readings.size > 0
        ? this.#touched(step).flatMap((qubit) => this.#readings.get(qubit) ?? [])
        : [],
    );
    for (const { qubits } of disturbed) for (const qubit of qubits) this.#readings.delete(qubit);
    if (step.kind === 'measure')
      for (const qubit of step.reading.qubits) this.#readings.set(qubit, step.reading);
    return [...disturbed];
  }

  #touched(step: Exclude<OutputStep, { kind: 'start' }>): readonly number[] {
    if (step.kind !== 'gates') return step.kind === 'reset' ? [step.qubit] : step.reading.qubits;
    const inner = step.gates
      .flatMap(({ controls }) => controls)
      .filter(({ qubit }) => this.of(qubit)?.basis.name !== 'B');
    const outer = step.controls.filter((control) => !this.deciding(control));
    return [
      ...step.gates.flatMap(({ targets }) => targets),
      ...inner.map(({ qubit }) => qubit),
      ...outer.flatMap(({ qubits }) => qubits),
    ];
  }
}

export interface BitPlan {
  /** The qubit that each bit belongs to. */
  readonly owners: readonly number[];
  /** Every qubit of the result ends measured, so the bits are the result and there are no others. */
  readonly complete: boolean;
  readonly feedsForward: boolean;
}

export function bitPlanOf({ steps, result }: OutputCircuit): BitPlan {
  const standing = new StandingReadings();
  const measured = new Set<number>();
  let feedsForward = false;
  for (const step of steps) {
    if (step.kind === 'measure') for (const qubit of step.reading.qubits) measured.add(qubit);
    feedsForward ||=
      step.kind === 'gates' && step.controls.some((control) => standing.deciding(control));
    standing.advance(step);
  }
  const complete = result.every((qubit) => standing.of(qubit));
  return {
    owners: complete ? result : [...measured].sort((a, b) => a - b),
    complete,
    feedsForward,
  };
}
