import { outcomesOf } from '../../core/evaluate/outcomes.ts';
import type { State } from '../../core/evaluate/state.ts';
import { importQasm } from '../../core/formats/qasm/import.ts';
import { load } from '../../core/program.ts';

/** Imports, parses, checks and evaluates a circuit that measures nothing. */
export function finalState(qasm: string): State {
  const { outcomes, diagnostics } = outcomesOf(load(importQasm(qasm).text ?? ''), 'main');
  const result = outcomes.at(0)?.value;
  if (result?.kind !== 'state') throw new Error(diagnostics[0]?.message);
  return result.state;
}
