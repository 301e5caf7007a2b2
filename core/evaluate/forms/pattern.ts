import { isOne } from '../../numbers/scalar.ts';
import type { Split } from '../../syntax/ast.ts';
import { isBase, isSuperposed, product, type Qubits } from '../../types/type.ts';
import { linearityIn } from '../circuit/linearity.ts';
import { patternBody } from '../circuit/tracer.ts';
import { closedTerm, type Scope } from '../closure.ts';
import { merged, Tally, type Distribution } from '../distribution.ts';
import { FEW_ARGUMENTS, operandsOf, unlessUntraceable } from '../evaluation.ts';
import type { Evaluation, Surroundings } from '../evaluation.ts';
import { basesOf, basesOfParts } from '../frames.ts';
import { restated } from '../state-algebra.ts';
import { IN_FACTOR, stretchOf, ZERO_STATE, type State } from '../state.ts';
import { Trait } from '../traits.ts';
import { asMultiple, baseTerm, held, normalFormsOf } from './values.ts';

/** `let (x, y) = t in r`: `t` runs once, and `r` runs on each of its outcomes. */
export function runPattern(
  split: Split,
  scope: Scope | undefined,
  around: Surroundings,
  evaluation: Evaluation,
): Distribution {
  const { runtime, meter, traits } = evaluation;
  const body = patternBody(split, scope);
  const own = evaluation.traitsOf({ term: split.body, scope: namesOf(split, scope) }, around.stack);
  const linear = linearityIn(runtime).inNames(split);
  const pure = (own & Trait.measuresOrFails) === 0;
  const binds = traits.bindsState(split) && !(around.loose && split.names.length > 1);
  const byRules = (): Distribution => evaluation.byRules({ term: split, scope }, around);
  if (!(pure && linear) && (!binds || (own & Trait.seesSummands) !== 0)) return byRules();

  const value = { term: split.value, scope };
  const values = merged(evaluation.run(value, { ...around, stack: [] }), meter);
  const parts = runtime.parts(split);
  const entered = !(pure && linear) || (binds && values.states.length <= FEW_ARGUMENTS);
  const bound = (state: State): Scope | undefined => bind(split, state, scope, linear, evaluation);
  const tally = new Tally(meter, values.failed);
  const left = values.states.filter(({ weight, value }) => {
    const names = entered && bound(value);
    if (names)
      tally.addAll(evaluation.run({ term: split.body, scope: names }, { ...around, weight }));
    return !names;
  });
  if (left.length === 0) return tally.result();

  if (!(pure && linear)) {
    const weight = left.reduce((sum, state) => sum + state.weight, 0);
    for (const form of normalFormsOf(
      closedTerm(value),
      (state) => !bound(state),
      weight,
      evaluation,
    )) {
      const term = { ...split, value: form.value };
      tally.addAll(evaluation.byRules({ term, scope }, { ...around, weight: form.weight }));
    }
    return tally.result();
  }

  if (!binds && around.stack.length === 0) judge(split, scope, product(parts), left, evaluation);
  const stack = operandsOf(around.stack);
  return unlessUntraceable(() => {
    const images = evaluation.byCircuit(
      { ...values, states: left, failed: 0 },
      [body, ...stack],
      (tracer, frames) => tracer.pattern(split, scope, stack, frames),
    );
    tally.addAll(images);
    return tally.result();
  }, byRules);
}

/** A scope in which the pattern's names stand for values that have no traits. */
function namesOf({ names, id }: Split, outer: Scope | undefined): Scope | undefined {
  const value = { term: { kind: 'zero', id } } as const;
  return names.reduce<Scope | undefined>(
    (scope, name) => ({ binder: name.id, value, outer: scope }),
    outer,
  );
}

/** Gives each name its part of the state, if the parts of base types are kets. */
function bind(
  split: Split,
  whole: State,
  outer: Scope | undefined,
  linear: boolean,
  { runtime, meter }: Evaluation,
): Scope | undefined {
  const parts = runtime.parts(split);
  if (whole === ZERO_STATE) {
    if (parts.length > 1 || !isSuperposed(parts[0])) return undefined;
    return { binder: split.names[0].id, value: held(whole, parts[0], linear, meter), outer };
  }
  const bases = basesOfParts(parts, whole.qubits, runtime.table);
  const state = restated(whole, (at) => bases[at], meter);
  if (parts.every(isBase) && !isOne(state.scalar)) return undefined;
  let [scope, from] = [outer, 0];
  for (const [at, type] of parts.entries()) {
    const part = stretchOf(state, { from, to: (from += type.atoms.length) });
    if (isBase(type) && part.digits.includes(IN_FACTOR)) return undefined;
    const value = isBase(type)
      ? baseTerm(part)
      : held({ ...part, scalar: state.scalar }, type, linear, meter);
    scope = { binder: split.names[at].id, value, outer: scope };
  }
  return scope;
}

/** An opened pattern is a function on base types, applied to its value. */
function judge(
  split: Split,
  scope: Scope | undefined,
  whole: Qubits,
  states: Distribution['states'],
  { runtime, meter, isometries }: Evaluation,
): void {
  const defect = isBase(whole) && isometries.ofPattern(split, scope, whole);
  const superposed = ({ value }: { value: State }): boolean =>
    value !== ZERO_STATE && !asMultiple(value, basesOf(whole, runtime.table), meter);
  if (defect && states.some(superposed)) isometries.report({ id: split.id, fn: split }, defect);
}
