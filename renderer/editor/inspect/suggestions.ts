import { readTyped } from '../../../core/edit/typed.ts';
import type { Verdict } from '../../../core/edit/verify.ts';
import type { EditorContext } from '../context.ts';
import { matchOf, sections, variableEntries, type Entry } from '../palette/entries.ts';
import type { Cargo } from '../state/cargo.ts';

export interface Suggestion {
  readonly key: string;
  readonly cargo: Cargo & Partial<Pick<Entry, 'type' | 'summary' | 'colour'>>;
  /** Below 1 it is what was typed, and comes first whether it fits or not. */
  readonly match: number;
}

const MOST = 80;

/** What the typed text may stand for: entries of the palette, and the term that it spells. */
export function suggestionsFor(app: EditorContext, query: string): Suggestion[] {
  const { editor } = app;
  const entries = [...variableEntries(app), ...sections(app).flatMap((section) => section.entries)];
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

/** Its first hole takes the node at the cursor, so that typing `_ @ |1>` there loses nothing. */
function spelledOut(query: string, hasRivals: boolean): Suggestion | undefined {
  const reading = readTyped(query);
  if (!reading) return undefined;
  const { text, tentative } = reading;
  const payload = { kind: 'text', text, wraps: true } as const;
  const label = text.replace(/^_ /, '□ ').replace(/ _$/, ' □');
  const cargo = { label, payload, summary: 'As typed.' };
  return { key: `text ${text}`, cargo, match: tentative && hasRivals ? 20 : 0 };
}
