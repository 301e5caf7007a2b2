import type { BasisTable, NamedKet } from '../../bases/table.ts';
import { indexOfKet } from '../frames.ts';
import type { Builder, SymbolicQubit } from './builder.ts';

/** A qubit that must be this ket for a gate to act. */
export interface QubitControl {
  readonly at: number;
  readonly ket: NamedKet;
}

interface Aim {
  /** All in `B`, before and after. The gate's results are put in their places. */
  readonly qubits: SymbolicQubit[];
  readonly targets: readonly number[];
  readonly controls: readonly QubitControl[];
}

/** Traces `act` on some of the qubits, in the part of the state that passes the controls. */
export function aimedAt(
  act: (targets: SymbolicQubit[]) => SymbolicQubit[],
  { qubits, targets, controls }: Aim,
  builder: Builder,
  table: BasisTable,
): void {
  const inBits = (some: SymbolicQubit[]): SymbolicQubit[] =>
    builder.rewrite(some, () => table.computational);
  const given = targets.map((at) => qubits[at]);
  const tests = controls.map(({ at, ket }) => {
    const basis = table.basis(ket.basis);
    return {
      at,
      qubit: builder.rewrite([qubits[at]], () => basis)[0],
      digit: indexOfKet(ket, basis),
    };
  });
  const from = (passed: number): SymbolicQubit[] => {
    if (passed === tests.length) return inBits(act(given));
    const { qubit, digit } = tests[passed];
    const arms = [0, 1].map((found) => () => (found === digit ? from(passed + 1) : given));
    return builder.choose(qubit.wire, arms, table);
  };
  inBits(from(0)).forEach((qubit, index) => (qubits[targets[index]] = qubit));
  for (const { at, qubit } of tests) [qubits[at]] = inBits([qubit]);
}
