import { branchKets } from '../../bases/table.ts';
import type { Conditional, Lambda } from '../../syntax/ast.ts';
import { isSuperposed } from '../../types/type.ts';
import type { Closure, LazyValue, Scope } from '../closure.ts';
import { merged, Tally, type Distribution } from '../distribution.ts';
import { FEW_ARGUMENTS, operandsOf, unlessUntraceable } from '../evaluation.ts';
import type { Evaluation, Surroundings } from '../evaluation.ts';
import { basesOf } from '../frames.ts';
import { gatesOnParameter } from '../gates/aimed.ts';
import { WIDEST_JUDGED } from '../isometry-watch.ts';
import { scaledBy } from '../state-algebra.ts';
import { ZERO_STATE } from '../state.ts';
import { Trait } from '../traits.ts';
import { runGates } from './gates.ts';
import { asMultiple, baseTerm } from './values.ts';

/** A function meets the next argument on the stack. */
export function runCall(
  fn: Lambda | Conditional,
  scope: Scope | undefined,
  around: Surroundings,
  evaluation: Evaluation,
): Distribution {
  const { runtime, meter, traits } = evaluation;
  const [{ operand: arg, site, spreads }] = around.stack.slice(-1);
  const stack = around.stack.slice(0, -1);
  const closure = { term: fn, scope };
  const param = runtime.parameter(fn);
  const own = evaluation.traitsOf(closure, stack);
  const pure = (own & Trait.measuresOrFails) === 0;
  const fits = 'term' in arg && traits.givesBaseTerm(arg.term, param);

  const enter = (value: LazyValue, weight: number, loose = around.loose): Distribution =>
    evaluation.run(bodyOf(fn, scope, value, evaluation), { ...around, stack, weight, loose });
  if (!runtime.takesByBase(fn)) {
    const proper = fits || isSuperposed(param) || ('state' in arg && !spreads);
    return enter(arg, around.weight, around.loose || !proper);
  }
  if (!pure && !fits) return evaluation.byRules(closure, around);

  if (pure) evaluation.callsFollowed++;
  const found = evaluation.run(arg, { ...around, stack: [] });
  const args = fits ? merged(found, meter) : found;
  const tally = new Tally(meter, args.failed);
  const oneByOne = (): Distribution => {
    for (const { weight, value } of args.states) tally.addAll(enter(baseTerm(value), weight));
    return tally.result();
  };
  if (!pure || (fits && args.states.length <= FEW_ARGUMENTS)) return oneByOne();

  const rest = operandsOf(stack);
  const traced = (inputs: Distribution): Distribution => {
    const steps = fn.kind === 'lambda' && gatesOnParameter(fn);
    if (steps) return runGates(steps, scope, inputs, evaluation, { judged: false });
    return evaluation.byCircuit(inputs, [closure, ...rest], (tracer, frames) =>
      tracer.application(closure, rest, frames),
    );
  };
  if (fits) return unlessUntraceable(() => traced(args), oneByOne);

  // A superposition is where the function is judged. On one base term, the calls inside it are.
  const bases = basesOf(param, runtime.table);
  const judged = stack.length === 0 && bases.length <= WIDEST_JUDGED;
  const few = args.states.length <= FEW_ARGUMENTS;
  const [entered, searched] = [evaluation.looksInto(own), (own & Trait.spreadsOverSum) !== 0];
  const defect = judged ? evaluation.isometries.ofFunction(closure, param) : undefined;
  const spread = args.states.filter(({ weight, value }) => {
    if (value === ZERO_STATE) return true;
    const inside = few && (entered || searched) && (judged || value.factors.length === 0);
    const single = defect || inside ? asMultiple(value, bases, meter) : undefined;
    if (defect && !single) evaluation.isometries.report(site, defect);
    if (single && inside && !entered)
      evaluation.search(bodyOf(fn, scope, single.base, evaluation), stack);
    if (!single || !inside || !entered) return true;
    for (const image of enter(single.base, weight).states)
      tally.add(scaledBy(image.value, single.scalar), image.weight);
    return false;
  });
  return unlessUntraceable(
    () => {
      tally.addAll(traced({ states: spread, failed: 0, distinct: false }));
      return tally.result();
    },
    () => evaluation.byRules(closure, around),
  );
}

function bodyOf(
  fn: Lambda | Conditional,
  scope: Scope | undefined,
  value: LazyValue,
  { runtime: { table } }: Evaluation,
): Closure {
  if (fn.kind === 'lambda') return { term: fn.body, scope: { binder: fn.id, value, outer: scope } };
  const ket =
    'term' in value && value.term.kind === 'ket' ? table.ket(value.term.label) : undefined;
  const taken = branchKets(table.basis(fn.basis.text)).findIndex(({ id }) => id === ket?.id);
  return { term: fn.branches[taken], scope };
}
