import type { Basis } from '../../bases/table.ts';
import type { NodeId, Term } from '../../syntax/ast.ts';
import { forBasis } from '../../types/catalog.ts';
import type { Runtime } from '../runtime.ts';

/** One way that a step can go. Only a measurement has several. */
export interface Branch {
  readonly probability: number;
  readonly term: Term;
  /** The labels of the kets that a measurement found. */
  readonly outcome?: readonly string[];
  /** What a split gave to each of its names. */
  readonly bound?: readonly { readonly binder: NodeId; readonly value: Term }[];
}

/** One way in which a rule applies at a node. The work is put off until it is fired. */
export interface Match {
  /** The summands that take part, where the rule picks some out of a sum. */
  readonly summands?: readonly number[];
  readonly fire: () => readonly Branch[];
}

export interface RuleCase {
  readonly on: Term['kind'];
  readonly matches: (term: Term, runtime: Runtime) => Iterable<Match>;
}

type Of<Kind> = Term & { readonly kind: Kind };

/** What a rule makes of a redex; anything falsy where it does not apply. */
export type Rewrite = (() => Term) | false | undefined;

const NO_MATCH: readonly Match[] = [];

export function certain(term: Term): readonly Branch[] {
  return [{ probability: 1, term }];
}

/** A rule that may apply at a node in several ways, or with several branches. */
export function ruleOn<Kind extends Term['kind']>(
  on: Kind,
  matches: (term: Of<Kind>, runtime: Runtime) => Iterable<Match>,
): RuleCase {
  return { on, matches: (term, runtime) => matches(term as Of<Kind>, runtime) };
}

/** A rule that applies at a node in one way at most, with probability 1. */
export function rewriteOn<Kind extends Term['kind']>(
  on: Kind,
  rule: (term: Of<Kind>, runtime: Runtime) => Rewrite,
): RuleCase {
  return ruleOn(on, (term, runtime) => {
    const rewrite = rule(term, runtime);
    return rewrite ? [{ fire: () => certain(rewrite()) }] : NO_MATCH;
  });
}

/** The `0⃗` or `↯` that replaces `term`, and keeps its width. */
export function becomes(kind: 'zero' | 'error', term: Term, runtime: Runtime): () => Term {
  return () => ({ kind, id: term.id, width: runtime.width(term) });
}

/** The name of a rule that differs by basis: `proy`, `proy_X`, `proy_Bi` or `proy_wide`. */
export function familyOf(rule: 'if' | 'proy', { name, width }: Basis): string {
  return width > 1 ? `${rule}_wide` : forBasis(rule, name);
}
