import type { Conditional, Lambda, Let, NodeId, Variable } from '../syntax/ast.ts';
import { placeOf, type Context } from './context.ts';
import type { Type } from './type.ts';

interface Uses {
  readonly type: Type;
  readonly nodes: Variable[];
}

/**
 * The linear variables that a term uses, by binder. Each value is consumed once, by the term's
 * parent, so combining may reuse the map.
 */
export interface Usage {
  readonly uses?: Map<NodeId, Uses>;
  /** It holds a `↯` or a hole on every path, which stands in for any variable that is not used. */
  readonly absorbs: boolean;
}

export const UNUSED: Usage = { absorbs: false };
export const ABSORBING: Usage = { absorbs: true };

const MOST_RELATED = 8;

export function useOf(variable: Variable, type: Type): Usage {
  return { uses: new Map([[variable.binder, { type, nodes: [variable] }]]), absorbs: false };
}

/** For two parts that split the context. */
export function both(a: Usage, b: Usage): Usage {
  if (a === UNUSED || b === UNUSED) return a === UNUSED ? b : a;
  const absorbs = a.absorbs || b.absorbs;
  if (!a.uses || !b.uses) return { uses: a.uses ?? b.uses, absorbs };
  const [small, large] = a.uses.size < b.uses.size ? [a.uses, b.uses] : [b.uses, a.uses];
  for (const [binder, uses] of small) {
    const [few, many] = [uses, large.get(binder) ?? { ...uses, nodes: [] }].sort(
      (x, y) => x.nodes.length - y.nodes.length,
    );
    for (const node of few.nodes) many.nodes.push(node);
    large.set(binder, many);
  }
  return { uses: large, absorbs };
}

/** For the two branches of a conditional, which share the context. */
export function either(term: Conditional, first: Usage, second: Usage, context: Context): Usage {
  const uses = new Map<NodeId, Uses>();
  const sides = [
    [first, second, term.branches[1]],
    [second, first, term.branches[0]],
  ] as const;
  for (const [own, other, otherBranch] of sides) {
    for (const [binder, found] of own.uses ?? []) {
      if (found.nodes.length > (uses.get(binder)?.nodes.length ?? 0)) uses.set(binder, found);
      if (other.absorbs || other.uses?.has(binder)) continue;
      const [use] = found.nodes;
      context.report(
        placeOf(otherBranch),
        { cause: 'dropped-in-branch', name: use.name, type: found.type },
        [{ ...placeOf(use), message: `${use.name} is used here.` }],
      );
    }
  }
  return { uses, absorbs: first.absorbs && second.absorbs };
}

/** Checks that the linear variable of `binder` is used exactly once, and takes it out. */
export function discharge(binder: Lambda | Let, type: Type, usage: Usage, context: Context): Usage {
  const name = binder.param.text;
  const nodes = usage.uses?.get(binder.id)?.nodes ?? [];
  usage.uses?.delete(binder.id);
  if (nodes.length === 0 && !usage.absorbs) {
    const place = placeOf(binder);
    context.report(
      { ...place, span: binder.param.span ?? place.span },
      { cause: 'dropped', name, type },
    );
  } else if (nodes.length > 1) {
    const [first, second, ...rest] = nodes.map(placeOf).sort((a, b) => a.span.from - b.span.from);
    const related = [first, ...rest.slice(0, MOST_RELATED)].map((place) => ({
      ...place,
      message: `${name} is also used here.`,
    }));
    context.report(second, { cause: 'cloned', name, type, times: nodes.length }, related);
  }
  return usage;
}
