import type { Span } from '../../core/syntax/ast.ts';

interface Sourced {
  readonly sources?: readonly Span[];
}

const covers = (outer: Span, inner: Span): boolean =>
  outer.from <= inner.from && inner.to <= outer.to;

/**
 * The parts of a graph that a selection in the text, the tree or the wires is about: those written
 * just there, or else those written within it, or else those written most closely around it.
 */
export function linkedTo<Part extends Sourced>(parts: readonly Part[], selection: Span): Set<Part> {
  const having = (test: (span: Span) => boolean): Part[] =>
    parts.filter(({ sources }) => sources?.some(test));
  const exact = having((span) => covers(span, selection) && covers(selection, span));
  const inside = exact.length > 0 ? exact : having((span) => covers(selection, span));
  if (inside.length > 0) return new Set(inside);

  let closest = Infinity;
  for (const { sources = [] } of parts)
    for (const span of sources)
      if (covers(span, selection)) closest = Math.min(closest, span.to - span.from);
  return new Set(having((span) => covers(span, selection) && span.to - span.from === closest));
}
