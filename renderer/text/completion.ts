import {
  autocompletion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { type Extension, Text } from '@codemirror/state';
import { KEYWORDS } from '../../core/syntax/tokens.ts';
import type { DocumentContext } from '../state/context.ts';
import { piecesIn } from './colouring.ts';
import {
  basisSuggestions,
  ketSuggestions,
  keywordSuggestions,
  nameSuggestions,
  type Suggestion,
  symbolSuggestions,
} from './suggestions.ts';

const BASIS_PLACE = /(?:[?¹²³⁴-⁹⁰π]_|\[\s*\d+\s*,\s*)[\p{L}\p{N}_']*$/u;
const NEW_NAME = /(?:λ|\b(?:def|let|basis)\s)\s*[\p{L}\p{N}_']*$/u;
const WORD = /(?![λπˡʳ])\p{L}[\p{L}\p{M}\p{Nd}_']*$/u;
const LOOK_BACK = 200;

function suggest(
  app: DocumentContext,
  { state, pos, explicit }: CompletionContext,
): CompletionResult | null {
  const { analysis, doc, settings } = app;
  const { document } = doc.parsed;
  const { notation } = settings.style;
  const before = state.sliceDoc(Math.max(state.doc.lineAt(pos).from, pos - LOOK_BACK), pos);
  const offer = (typed: string, options: Suggestion[]): CompletionResult => ({
    from: pos - typed.length,
    options,
  });

  const [piece] = piecesIn(state.doc, { from: Math.max(0, pos - 1), to: pos });
  const ket = /\|[^\s|>⟩,]*$/.exec(before)?.[0];
  if (piece?.role === 'comment' && !ket) return null;
  if (ket) return offer(ket, ketSuggestions(document, notation));

  const escape = /\\[A-Za-z]*$/.exec(before)?.[0];
  if (escape) return offer(escape, symbolSuggestions(escape.slice(1)));
  if (NEW_NAME.test(before)) return null;

  const word = WORD.exec(before)?.[0] ?? '';
  const forBasis = BASIS_PLACE.test(before);
  if (!word && !explicit && !forBasis) return null;

  const wantsBasis = forBasis || inType(state.doc, pos - word.length);
  const offset = doc.sinceParsed.invertedDesc.mapPos(pos);
  const names = wantsBasis
    ? basisSuggestions(document, notation)
    : nameSuggestions(document, offset, notation, (name) => analysis.good?.typeOfDefinition(name));
  // After a whole word, Enter starts a new line.
  const whole = KEYWORDS.has(word) || names.some(({ label }) => label === word);
  if (whole && !explicit) return null;
  return offer(word, wantsBasis ? names : [...names, ...keywordSuggestions(notation)]);
}

/** Whether a name written at `offset` would be read as a basis. */
function inType(text: Text, offset: number): boolean {
  const tried = text.replace(offset, offset, Text.of(['B']));
  return piecesIn(tried, { from: offset, to: offset + 1 })[0]?.role === 'basis';
}

function colouredLabel(
  { colours }: DocumentContext,
  { basis, label, displayLabel }: Suggestion,
): Node | null {
  if (basis === undefined) return null;
  const span = document.createElement('span');
  span.className = 'coloured-label';
  span.style.color = colours.ofBasis(basis);
  span.textContent = displayLabel ?? label;
  return span;
}

/** Completes names, kets and bases, and symbols after a backslash. */
export function completion(app: DocumentContext): Extension {
  return autocompletion({
    override: [(completionContext) => suggest(app, completionContext)],
    icons: false,
    addToOptions: [{ render: (suggestion) => colouredLabel(app, suggestion), position: 20 }],
  });
}
