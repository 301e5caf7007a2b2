import { outcomesOf, type Outcome } from '../../core/evaluate/outcomes.ts';
import type { State } from '../../core/evaluate/state.ts';
import { importQasm } from '../../core/formats/qasm/import.ts';
import { load } from '../../core/program.ts';

/** Imports, parses, checks and evaluates a circuit, at the default budgets. */
export function outcomesOfCircuit(qasm: string): readonly Outcome[] {
  const { outcomes, diagnostics } = outcomesOf(load(importQasm(qasm).text ?? ''), 'main');
  if (outcomes.length === 0) throw new Error(diagnostics[0].message);
  return outcomes;
}

export function stateIn({ value }: Outcome): State {
  if (value.kind !== 'state') throw new Error(`The circuit ended in ${value.kind}.`);
  return value.state;
}

/** For a circuit that measures nothing. */
export function finalState(qasm: string): State {
  return stateIn(outcomesOfCircuit(qasm)[0]);
}
