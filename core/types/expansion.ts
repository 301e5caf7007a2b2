// What a use of a template comes to, worked out without writing it out.
import { LIMITS } from '../limits.ts';
import { memoised } from '../memo.ts';
import { divide, isFiniteScalar, ONE, type Scalar } from '../numbers/scalar.ts';
import type { Definition, Instance, Multiple, Term } from '../syntax/ast.ts';
import { children, hasFunction } from '../syntax/kinds.ts';
import { evaluateScalar, scalarHas } from '../syntax/scalar.ts';
import { walk } from '../syntax/walk.ts';
import { placeOf, type Context } from './context.ts';
import type { TemplateExpansion } from './facts.ts';

/** Scalars that one document may have worked out, and how many more each use that it writes earns. */
const SCALARS = { atFirst: 1_000_000, perUse: 100 };

/** For a template in which there is no error. */
export function expansionOf({ body, formals }: Definition, context: Context): TemplateExpansion {
  const dependents = walk(body).filter((term): term is Multiple | Instance =>
    term.kind === 'scale'
      ? term.spelling !== undefined && scalarHas(term.spelling.expr, 'formal')
      : term.kind === 'instance' && !hasKnownScalars(term),
  );
  return { ...count(body, formals.length, context), dependents };
}

/** Refuses an outermost use that is too large to write out, or in which a scalar comes out infinite. */
export function checkExpansion(use: Instance, context: Context): void {
  // Most uses are like `Rx[0.3]`, and a circuit has thousands of them.
  const plain = use.args.every(({ kind }) => kind === 'scalar');
  const { size = 0 } =
    (plain ? context.definitions.get(use.name)?.expansion : count(use, 0, context)) ?? {};
  if (size > LIMITS.expansion)
    return context.report(placeOf(use), { cause: 'template-size', name: use.name });
  const search = searchOf(context);
  for (const term of plain ? [use] : walk(use)) {
    if (term.kind !== 'instance' || !hasKnownScalars(term)) continue;
    search.left += SCALARS.perUse;
    const found = search.inUse(term, []);
    if (found === 'limit')
      context.report(placeOf(term), { cause: 'template-size', name: term.name });
    else if (found) {
      const related = [{ ...placeOf(found.at), message: `${found.text} is worked out here.` }];
      context.report(
        placeOf(term),
        { cause: 'template-scalar', name: term.name, text: found.text },
        related,
      );
    }
  }
}

function count(
  root: Term,
  formals: number,
  { definitions }: Context,
): Omit<TemplateExpansion, 'dependents'> {
  let size = 0;
  const copies = new Array<number>(formals).fill(0);
  const aimed = new Array<boolean>(formals).fill(false);
  const pending: [term: Term, times: number, isAimed: boolean][] = [[root, 1, false]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [term, times, isAimed] = next;
    size += times;
    if (term.kind === 'formal' && term.index < formals) {
      copies[term.index] += times;
      aimed[term.index] ||= isAimed;
    } else if (term.kind === 'instance') {
      const inner = definitions.get(term.name)?.expansion;
      size += times * (inner?.size ?? 0);
      for (const [at, arg] of term.args.entries()) {
        if (inner?.copies[at])
          pending.push([arg, times * inner.copies[at], isAimed || inner.aimed[at]]);
      }
    } else if (term.kind === 'chain') {
      size += times * term.steps.length;
      pending.push([term.input, times, isAimed]);
      for (const { fn, kind } of term.steps.filter(hasFunction))
        pending.push([fn, times, isAimed || kind === 'gate']);
    } else for (const part of children(term)) pending.push([part, times, isAimed]);
  }
  return { size, copies, aimed };
}

function hasKnownScalars({ args }: Instance): boolean {
  return args.every((arg) => arg.kind !== 'scalar' || !scalarHas(arg.expr, 'formal'));
}

type Finding = { readonly at: Term; readonly text: string } | 'limit' | undefined;

const searchOf = memoised((context: Context) => new InfinitySearch(context));

/** Looks for a scalar that is not finite. A template is searched once for each list of values. */
class InfinitySearch {
  left = SCALARS.atFirst;
  readonly #context: Context;
  readonly #finite = new Set<string>();

  constructor(context: Context) {
    this.#context = context;
  }

  /** `outer` holds the values of the formals of the template that the use stands in. */
  inUse({ name, args }: Instance, outer: readonly Scalar[]): Finding {
    const values: Scalar[] = [];
    for (const arg of args) {
      const value = arg.kind === 'scalar' ? evaluateScalar(arg.expr, outer) : ONE;
      if (!value) return { at: arg, text: arg.kind === 'scalar' ? arg.text : name };
      values.push(value);
    }
    const dependents = this.#context.definitions.get(name)?.expansion?.dependents ?? [];
    // Looking at a few multiples again is quicker than remembering that they were finite.
    const few = dependents.length <= 4 && dependents.every(({ kind }) => kind === 'scale');
    const key = !few && `${name}[${values.map(({ re, im }) => `${re} ${im}`).join()}]`;
    if (key && this.#finite.has(key)) return undefined;
    for (const term of dependents) {
      if (this.left <= 0) return 'limit';
      if (key) this.left--;
      const found = term.kind === 'instance' ? this.inUse(term, values) : inMultiple(term, values);
      if (found) return found;
    }
    if (key) this.#finite.add(key);
    return undefined;
  }
}

function inMultiple(term: Multiple, values: readonly Scalar[]): Finding {
  if (!term.spelling) return undefined;
  const { expr, text, divides } = term.spelling;
  const value = evaluateScalar(expr, values);
  if (!value) return { at: term, text };
  return divides && !isFiniteScalar(divide(ONE, value))
    ? { at: term, text: `1/${text}` }
    : undefined;
}
