import type { LinearityProblem } from '../problems.ts';
import type { BoundVariable } from '../usage.ts';
import { quoteStep, type ShowType, type Wording } from './phrases.ts';

/** "x is never used, but a superposition of type S(B) cannot be thrown away." */
function cannot(
  { name, type, part }: BoundVariable,
  happens: string,
  be: string,
  show: ShowType,
): string {
  const held = `a superposition of type ${show(type)}`;
  if (!part) return `${name.text} ${happens}, but ${held} cannot be ${be}.`;
  const { from, to } = part;
  const qubits =
    to - from === 1 ? `qubit ${to}` : `qubits ${from + 1} ${to - from === 2 ? 'and' : 'to'} ${to}`;
  return `${name.text} ${happens}, but it holds ${qubits} of the value, and ${held} cannot be ${be}.`;
}

// prettier-ignore
export const LINEARITY: Wording<LinearityProblem['cause']> = {
  cloned: ['linearity', ({ variable, times }, show) =>
    cannot(variable, `is used ${times === 2 ? 'twice' : `${times} times`}`, 'copied', show)],
  dropped: ['linearity', ({ variable }, show) => cannot(variable, 'is never used', 'thrown away', show)],
  'dropped-in-branch': ['linearity', ({ variable, branches }, show) =>
    cannot(variable, `is used in ${branches === 2 ? 'the other' : 'another'} branch and not in this one`, 'thrown away', show)],
  'gate-linear': ['linearity', ({ variable, step }, show) =>
    cannot(variable, `is used in the gate of ${quoteStep(step)}, which runs once for each base state`, 'copied', show)],
};
