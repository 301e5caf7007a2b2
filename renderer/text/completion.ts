import {
  autocompletion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import type { Extension } from '@codemirror/state';
import { KEYWORDS } from '../../core/syntax/tokens.ts';
import type { DocumentContext } from '../state/context.ts';
import { scopeOf } from '../state/parsed.ts';
import { piecesIn } from './colouring.ts';
import { patternNameAt } from './describe.ts';
import { type Expectation, expectationAt } from './expectation.ts';
import {
  basisSuggestions,
  functionSuggestions,
  gateSuggestions,
  ketSuggestions,
  keywordSuggestions,
  type KnownTypes,
  nameSuggestions,
  parameterSuggestions,
  type Suggestion,
  symbolSuggestions,
  wordSuggestions,
} from './suggestions.ts';

const WORD = /(?![λπˡʳ])\p{L}[\p{L}\p{M}\p{Nd}_']*$/u;
/** After these the list opens before a letter is typed. */
const PROMPTS = /(?:[?¹²³⁴-⁹⁰π]_|measure\[\s*\d+\s*,\s*|; |; ?measure )$/u;
const LOOK_BACK = 200;

function knownTypes({ analysis }: DocumentContext): KnownTypes {
  const { good, latest } = analysis;
  return {
    ofDefinition: (name) => good?.typeOfDefinition(name),
    // The checker is a key or two behind, but a pattern stands before its uses and has not moved.
    ofPatternName: ({ name }) => {
      const same = latest && name.span && patternNameAt(latest, name.span);
      return same?.name.text === name.text ? latest?.typeOf(same.id) : undefined;
    },
  };
}

function suggestionsFor(app: DocumentContext, { names }: Expectation, pos: number): Suggestion[] {
  const { parsed, sinceParsed } = app.doc;
  const { notation } = app.settings.style;
  const offset = sinceParsed.invertedDesc.mapPos(pos);
  if (names === 'new' || names === 'none') return [];
  if (names === 'bases') return basisSuggestions(parsed.document, notation);

  const own =
    names === 'scalars'
      ? parameterSuggestions(parsed.document, offset, notation)
      : nameSuggestions(parsed.document, offset, notation, knownTypes(app));
  const labels = new Set(own.map(({ label }) => label));
  const taken = (name: string): boolean => labels.has(name) || scopeOf(parsed).taken.has(name);
  if (names === 'scalars') return [...own, ...functionSuggestions(taken)];
  const gates = gateSuggestions(taken, notation);
  if (names === 'functions') return [...own.filter(({ type }) => type !== 'scalar'), ...gates];
  return [...own, ...gates, ...keywordSuggestions(notation), ...functionSuggestions(taken)];
}

function suggest(
  app: DocumentContext,
  { state, pos, explicit }: CompletionContext,
): CompletionResult | null {
  const { parsed } = app.doc;
  const before = state.sliceDoc(Math.max(state.doc.lineAt(pos).from, pos - LOOK_BACK), pos);
  const offer = (typed: string, options: Suggestion[]): CompletionResult => ({
    from: pos - typed.length,
    options,
  });

  const [piece] = piecesIn(state.doc, { from: Math.max(0, pos - 1), to: pos }, scopeOf(parsed));
  const ket = /\|[^\s|>⟩,]*$/.exec(before)?.[0];
  if (piece?.role === 'comment' && !ket) return null;
  if (ket) return offer(ket, ketSuggestions(parsed.document, app.settings.style.notation));

  const escape = /\\[A-Za-z]*$/.exec(before)?.[0];
  if (escape) return offer(escape, symbolSuggestions(escape.slice(1)));

  const word = WORD.exec(before)?.[0] ?? '';
  if (!word && !explicit && !PROMPTS.test(before)) return null;

  const expected = expectationAt(state.doc, pos - word.length, scopeOf(parsed));
  const options = [...wordSuggestions(expected.words), ...suggestionsFor(app, expected, pos)];
  // After a word that needs nothing more, Enter starts a new line.
  const complete = ({ label, apply }: Suggestion): boolean =>
    label === word && typeof apply !== 'function';
  const whole = KEYWORDS.has(word) || options.some(complete) || (word === 'e' && piece.role);
  return whole && !explicit ? null : offer(word, options);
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

/** Completes names, gates, steps, kets and bases, and symbols after a backslash. */
export function completion(app: DocumentContext): Extension {
  return autocompletion({
    override: [(completionContext) => suggest(app, completionContext)],
    icons: false,
    // Otherwise a key pressed just as the list opens goes to the text.
    interactionDelay: 0,
    addToOptions: [{ render: (suggestion) => colouredLabel(app, suggestion), position: 20 }],
  });
}
