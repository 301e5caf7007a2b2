// Each kind of term, described once: its children, how it is rebuilt, and what it binds.
import type { Binding, CallStep, ChainStep, GateStep, Lambda, Let, Term } from './ast.ts';

interface KindShape<T> {
  /** In the order of the text, but that an application's are its function and then its argument. */
  readonly children: (term: T) => readonly Term[];
  readonly rebuild: (term: T, parts: readonly Term[]) => T;
  /** The names that it binds. Their scope is its last child. */
  readonly binds?: (term: T) => readonly Binding[];
}

const NONE: readonly never[] = [];

const leaf = { children: (): readonly Term[] => NONE, rebuild: <T>(term: T): T => term };

const unary = {
  children: ({ body }: { body: Term }): readonly Term[] => [body],
  rebuild: <T>(term: T, [body]: readonly Term[]): T => ({ ...term, body }),
};

const list = {
  children: ({ terms }: { terms: readonly Term[] }): readonly Term[] => terms,
  rebuild: <T>(term: T, terms: readonly Term[]): T => ({ ...term, terms }),
};

const valueAndBody = {
  children: ({ value, body }: { value: Term; body: Term }): readonly Term[] => [value, body],
  rebuild: <T>(term: T, [value, body]: readonly Term[]): T => ({ ...term, value, body }),
};

const oneName = ({ id, param }: Lambda | Let): readonly Binding[] => [{ id, name: param }];

const KINDS: { readonly [Kind in Term['kind']]: KindShape<Term & { kind: Kind }> } = {
  var: leaf,
  ref: leaf,
  formal: leaf,
  scalar: leaf,
  ket: leaf,
  zero: leaf,
  error: leaf,
  hole: leaf,
  lambda: { ...unary, binds: oneName },
  let: { ...valueAndBody, binds: oneName },
  splitLambda: { ...unary, binds: ({ names }) => names },
  split: { ...valueAndBody, binds: ({ names }) => names },
  apply: {
    children: ({ fn, arg }) => [fn, arg],
    rebuild: (term, [fn, arg]) => ({ ...term, fn, arg }),
  },
  if: {
    children: ({ branches }) => branches,
    rebuild: (term, branches) => ({ ...term, branches }),
  },
  instance: { children: ({ args }) => args, rebuild: (term, args) => ({ ...term, args }) },
  sum: list,
  tensor: list,
  scale: unary,
  measure: unary,
  cast: unary,
  head: unary,
  tail: unary,
  ascribe: unary,
  chain: {
    children: ({ input, steps }) => {
      const parts = [input];
      for (const step of steps) if (hasFunction(step)) parts.push(step.fn);
      return parts;
    },
    rebuild: (term, parts) => {
      let next = 1;
      const steps = term.steps.map((step) => {
        if (!hasFunction(step)) return step;
        const fn = parts[next++];
        return fn === step.fn ? step : { ...step, fn };
      });
      return { ...term, input: parts[0], steps };
    },
  },
};

const shapeOf = (term: Term): KindShape<Term> => KINDS[term.kind] as KindShape<Term>;

export function hasFunction(step: ChainStep): step is GateStep | CallStep {
  return step.kind === 'gate' || step.kind === 'call';
}

export function children(term: Term): readonly Term[] {
  return shapeOf(term).children(term);
}

/** `term` with other children, in the order of `children`. */
export function withChildren(term: Term, parts: readonly Term[]): Term {
  return shapeOf(term).rebuild(term, parts);
}

/** `term` with each child changed, or `term` itself if none is. */
export function mapChildren(term: Term, change: (part: Term, index: number) => Term): Term {
  const before = children(term);
  const parts = before.map(change);
  return parts.every((part, at) => part === before[at]) ? term : withChildren(term, parts);
}

/** The names that `term` binds in its last child. */
export function bindingsOf(term: Term): readonly Binding[] {
  return shapeOf(term).binds?.(term) ?? NONE;
}
