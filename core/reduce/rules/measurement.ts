import { memoised } from '../../memo.ts';
import { divide, magnitude, scalar, type Scalar } from '../../numbers/scalar.ts';
import type { Measurement } from '../../syntax/ast.ts';
import { forBasis } from '../../types/catalog.ts';
import { listOf } from '../build.ts';
import {
  baseTerms,
  combination,
  coordinatesOf,
  ketsAt,
  type Axis,
  type Coordinates,
} from '../coordinates.ts';
import type { Runtime } from '../runtime.ts';
import { isValue } from '../values.ts';
import { becomes, familyOf, rewriteOn, ruleOn, type Branch, type RuleCase } from './rule.ts';

/** Whether the measured vector is zero decides between two rules, so both ask for it. */
const measuredVector = memoised((runtime: Runtime) =>
  memoised((term: Measurement) => {
    const [measured, rest] = axesOf(term, runtime);
    return coordinatesOf(term.body, (at) => (at < term.count ? measured : rest), runtime);
  }),
);

/** For the measured qubits, and for the rest. A wide basis may not fit the rest, which is then in `B`. */
function axesOf(term: Measurement, { table }: Runtime): [Axis, Axis] {
  const basis = table.basis(term.basis.text);
  return [{ basis }, { basis: basis.width > 1 ? table.computational : basis }];
}

function vectorOf(term: Measurement, runtime: Runtime): Coordinates | undefined {
  return isValue(term.body) ? measuredVector(runtime)(term) : undefined;
}

/** Scaled by the largest amplitude first, so that squares neither vanish nor overflow. */
function norm(amplitudes: Iterable<Scalar>): number {
  const sizes = Array.from(amplitudes, magnitude);
  const largest = sizes.reduce((a, b) => Math.max(a, b));
  return largest * Math.sqrt(sizes.reduce((sum, size) => sum + (size / largest) ** 2, 0));
}

function collapse(term: Measurement, vector: Coordinates, runtime: Runtime): Branch[] {
  const { id, count } = term;
  const [measured, others] = axesOf(term, runtime);
  const rests = new Map<string, Coordinates>();
  for (const [digits, amplitude] of vector) {
    const found = digits.slice(0, count);
    rests.set(
      found,
      (rests.get(found) ?? new Map<string, Scalar>()).set(digits.slice(count), amplitude),
    );
  }
  runtime.meter.outcomes(rests.size);
  const total = norm(vector.values());
  const base = baseTerms(id, () => measured);
  return [...rests]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([found, rest]): Branch => {
      const length = norm(rest.values());
      const unit = new Map(
        [...rest].map(([digits, amplitude]) => [digits, divide(amplitude, scalar(length))]),
      );
      return {
        probability: (length / total) ** 2,
        outcome: ketsAt(found, () => measured).map(({ label }) => label),
        term: rest.has('')
          ? base(found)
          : listOf('tensor', id, [base(found), combination(unit, id, () => others)]),
      };
    })
    .filter((branch) => branch.probability > 0);
}

function collapses(family: string): RuleCase {
  return ruleOn('measure', (term, runtime) => {
    if (familyOf('proy', runtime.table.basis(term.basis.text)) !== family) return [];
    const vector = vectorOf(term, runtime);
    return vector?.size ? [{ fire: () => collapse(term, vector, runtime) }] : [];
  });
}

function fails(family: string): RuleCase {
  return rewriteOn(
    'measure',
    (term, runtime) =>
      forBasis('proy', term.basis.text) === family &&
      vectorOf(term, runtime)?.size === 0 &&
      becomes('error', term, runtime),
  );
}

export const MEASUREMENT_RULES = {
  proy: collapses('proy'),
  proy_X: collapses('proy_X'),
  proy_Bi: collapses('proy_Bi'),
  proy_wide: collapses('proy_wide'),
  'proy^0': fails('proy'),
  'proy_X^0': fails('proy_X'),
  'proy_Bi^0': fails('proy_Bi'),
};
