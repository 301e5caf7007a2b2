import { readTyped } from '../../../core/edit/typed.ts';
import type { DropVerdict } from '../../../core/edit/verify.ts';
import type { EditorContext } from '../context.ts';
import { matchOf, sections, variableEntries, type PaletteEntry } from '../palette/entries.ts';
import type { DragItem } from '../state/drag-item.ts';

export interface TreeSuggestion {
  readonly key: string;
  readonly item: DragItem & Partial<Pick<PaletteEntry, 'type' | 'summary' | 'colour'>>;
  /** Below 1 it is what was typed, and comes first whether it fits or not. */
  readonly match: number;
}

const MOST = 80;

/** What the typed text may stand for: entries of the palette, and the term that it spells. */
export function suggestionsFor(app: EditorContext, query: string): TreeSuggestion[] {
  const { editor } = app;
  const entries = [...variableEntries(app), ...sections(app).flatMap((section) => section.entries)];
  const found = entries.flatMap((entry): TreeSuggestion[] => {
    const { kind } = entry.payload;
    const shadowed = kind === 'gate' && editor.source.definition(entry.label);
    const match = shadowed ? undefined : matchOf(entry, query);
    return match === undefined ? [] : [{ key: `${kind} ${entry.label}`, item: entry, match }];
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
  suggestions: readonly TreeSuggestion[],
  verdictOn: (key: string) => DropVerdict | undefined,
  expected: string | undefined,
): TreeSuggestion[] {
  const remoteness = (type: string | undefined): number => {
    if (type === undefined) return 0.3;
    if (type === expected) return 0;
    return /⇒|=>/.test(type) ? 0.2 : 0.1;
  };
  const rank = ({ key, match, item }: TreeSuggestion): number =>
    match < 1 ? match : match + remoteness(item.type) + (verdictOn(key)?.fits === false ? 10 : 0);
  return suggestions.toSorted((a, b) => rank(a) - rank(b));
}

/** Its first hole takes the node at the cursor, so that typing `_ @ |1>` there loses nothing. */
function spelledOut(query: string, hasRivals: boolean): TreeSuggestion | undefined {
  const reading = readTyped(query);
  if (!reading) return undefined;
  const { text, tentative } = reading;
  const payload = { kind: 'text', text, wraps: true } as const;
  const label = text.replace(/^_ /, '□ ').replace(/ _$/, ' □');
  const item = { label, payload, summary: 'As typed.' };
  return { key: `text ${text}`, item, match: tentative && hasRivals ? 20 : 0 };
}
