import type { Binding, Conditional, NodeId, Term, Variable } from '../syntax/ast.ts';
import { placeOf, type Context } from './context.ts';
import { isBase, type Interval, type Qubits, type Unknown } from './type.ts';

/** A variable in scope. */
export interface BoundVariable extends Binding {
  readonly type: Qubits | Unknown;
  /** For one of several names in a pattern, the qubits of the value that it holds. */
  readonly part?: Interval;
}

interface Uses {
  readonly variable: BoundVariable;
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

function isLinear({ type }: BoundVariable): boolean {
  return type.kind === 'qubits' && !isBase(type);
}

export function useOf(node: Variable, variable: BoundVariable): Usage {
  if (!isLinear(variable)) return UNUSED;
  return { uses: new Map([[variable.id, { variable, nodes: [node] }]]), absorbs: false };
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

/** For the branches of a conditional, which share the context. */
export function shared(term: Conditional, branches: readonly Usage[], context: Context): Usage {
  const uses = new Map<NodeId, Uses>();
  for (const branch of branches) {
    for (const [binder, found] of branch.uses ?? [])
      if (found.nodes.length > (uses.get(binder)?.nodes.length ?? 0)) uses.set(binder, found);
  }
  for (const [binder, { variable, nodes }] of uses) {
    for (const [at, branch] of branches.entries()) {
      if (branch.absorbs || branch.uses?.has(binder)) continue;
      context.report(
        placeOf(term.branches[at]),
        { cause: 'dropped-in-branch', variable, branches: branches.length },
        [{ ...placeOf(nodes[0]), message: `${variable.name.text} is used here.` }],
      );
    }
  }
  return { uses, absorbs: branches.every((branch) => branch.absorbs) };
}

/** Checks that a linear variable of `binder` is used exactly once, and takes it out of `usage`. */
export function discharge(
  binder: Term,
  variable: BoundVariable,
  usage: Usage,
  context: Context,
): void {
  if (!isLinear(variable)) return;
  const nodes = usage.uses?.get(variable.id)?.nodes ?? [];
  usage.uses?.delete(variable.id);
  if (nodes.length === 0 && !usage.absorbs) {
    context.report(placeOf(binder, variable.name), { cause: 'dropped', variable });
  } else if (nodes.length > 1) {
    const places = nodes.map((node) => placeOf(node));
    const [first, second, ...rest] = places.sort((a, b) => a.span.from - b.span.from);
    const related = [first, ...rest.slice(0, MOST_RELATED)].map((place) => ({
      ...place,
      message: `${variable.name.text} is also used here.`,
    }));
    context.report(second, { cause: 'cloned', variable, times: nodes.length }, related);
  }
}
