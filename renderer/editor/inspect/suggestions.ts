import type { Verdict } from '../../../core/edit/verify.ts';
import { parseTerm } from '../../../core/syntax/parser.ts';
import { matchOf, sections, variableEntries, type Entry } from '../palette/entries.ts';
import type { Cargo } from '../state/cargo.ts';
import { editor } from '../state/editor.svelte.ts';

export interface Suggestion {
  readonly key: string;
  readonly cargo: Cargo & Partial<Pick<Entry, 'type' | 'summary' | 'colour'>>;
  /** Below 1 it is what was typed, and comes first whether it fits or not. */
  readonly match: number;
}

const MOST = 80;

/** What the typed text may stand for: entries of the palette, and the term that it spells. */
export function suggestionsFor(query: string): Suggestion[] {
  const entries = [...variableEntries(), ...sections().flatMap((section) => section.entries)];
  const found = entries.flatMap((entry): Suggestion[] => {
    const { kind } = entry.payload;
    const shadowed = kind === 'gate' && editor.source.definition(entry.label);
    const match = shadowed ? undefined : matchOf(entry, query);
    return match === undefined ? [] : [{ key: `${kind} ${entry.label}`, cargo: entry, match }];
  });
  const spelt = found.some(({ match }) => match < 1)
    ? undefined
    : spelledOut(query, found.length > 0);
  return [...found, ...(spelt ? [spelt] : [])].sort((a, b) => a.match - b.match).slice(0, MOST);
}

/**
 * What was typed comes first, then what type-checks, then the rest. Among equals the order is: the
 * expected type, other states, functions, and last the constructs, which fit almost anywhere.
 */
export function ranked(
  suggestions: readonly Suggestion[],
  verdictOn: (key: string) => Verdict | undefined,
  expected: string | undefined,
): Suggestion[] {
  const remoteness = (type: string | undefined): number => {
    if (type === undefined) return 0.3;
    if (type === expected) return 0;
    return /⇒|=>/.test(type) ? 0.2 : 0.1;
  };
  const rank = ({ key, match, cargo }: Suggestion): number =>
    match < 1 ? match : match + remoteness(cargo.type) + (verdictOn(key)?.fits === false ? 10 : 0);
  return suggestions.toSorted((a, b) => rank(a) - rank(b));
}

/** Text that stops short, such as `\x:X.` or `0.6`, gets a hole at its end, and so can wrap. */
function spelledOut(query: string, hasRivals: boolean): Suggestion | undefined {
  const typed = query.trim();
  for (const text of typed ? [typed, `${typed} _`, `${typed}. _`, `(${typed}) _`] : []) {
    const { value, diagnostics } = parseTerm(text);
    if (!value || diagnostics.length > 0) continue;
    const payload = { kind: 'text', text, wraps: text !== typed } as const;
    const cargo = { label: text.replace(/ _$/, ' □'), payload, summary: 'As typed.' };
    // A lone name is more likely the start of a known one.
    return { key: `text ${text}`, cargo, match: value.kind === 'ref' && hasRivals ? 20 : 0 };
  }
  return undefined;
}
