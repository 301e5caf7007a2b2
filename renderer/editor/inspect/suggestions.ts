import { readTyped } from '../../../core/edit/typed.ts';
import { isScalarPlace } from '../../../core/edit/arity.ts';
import type { DropVerdict } from '../../../core/edit/fit.ts';
import { parseScalar } from '../../../core/syntax/parser.ts';
import type { EditorContext } from '../context.ts';
import { matchOf, sections, type PaletteEntry } from '../palette/entries.ts';
import { scopeEntries } from '../palette/scope-entries.ts';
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
  const entries = [...scopeEntries(app), ...sections(app).flatMap((section) => section.entries)];
  // Where a scalar belongs, `0` is the number and not the ket.
  const scalar = isScalarPlace(editor.source, editor.source.site(editor.cursor.id));
  const offered = scalar ? entries.filter(({ words }) => words.includes('parameter')) : entries;
  const found = offered.flatMap((entry): TreeSuggestion[] => {
    const { payload } = entry;
    const { kind } = payload;
    const shadowed = payload.kind === 'gate' && editor.source.definition(payload.name);
    const match = shadowed ? undefined : matchOf(entry, query);
    return match === undefined ? [] : [{ key: `${kind} ${entry.label}`, item: entry, match }];
  });
  const spelt = found.some(({ match }) => match < 1)
    ? undefined
    : spelledOut(app, query, found.length > 0);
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
function spelledOut(
  { editor: { source, cursor } }: EditorContext,
  query: string,
  hasRivals: boolean,
): TreeSuggestion | undefined {
  const site = source.site(cursor.id);
  const scope = source.scopeAt(site);
  const isScalar =
    isScalarPlace(source, site) && parseScalar(query, scope).diagnostics.length === 0;
  const reading = isScalar ? { text: query.trim(), tentative: false } : readTyped(query, scope);
  if (!reading) return undefined;
  const { text, tentative } = reading;
  const payload = { kind: 'text', text, wraps: true } as const;
  const label = text.replace(/^_ /, '□ ').replace(/ _$/, ' □');
  const item = { label, payload, summary: 'As typed.' };
  return { key: `text ${text}`, item, match: tentative && hasRivals ? 20 : 0 };
}
