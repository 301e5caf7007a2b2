import type { Completion } from '@codemirror/autocomplete';
import type { Notation } from '../../core/style.ts';
import type { Document } from '../../core/syntax/ast.ts';
import { printKets, printType } from '../../core/syntax/print-type.ts';
import { CAST_GLYPHS, GLYPHS, printMeasure } from '../../core/syntax/printer.ts';
import { outerSpan } from '../../core/syntax/walk.ts';
import { definitionAt, nodesAround } from '../state/parsed.ts';
import { SYMBOL_ENTRIES } from './symbols.ts';

export interface Suggestion extends Completion {
  /** The basis in whose colour it shows. */
  readonly basis?: string;
}

interface Basis {
  readonly name: string;
  readonly labels: readonly string[];
}

export function basesOf(document: Document): Basis[] {
  const declared = document.bases.map(({ name, kets }) => ({
    name: name.text,
    labels: kets.map(({ label }) => label.text),
  }));
  return [{ name: 'B', labels: ['0', '1'] }, { name: 'X', labels: ['+', '-'] }, ...declared];
}

export function ketSuggestions(document: Document, notation: Notation): Suggestion[] {
  return basesOf(document).flatMap(({ name, labels }) =>
    labels.map((label) => {
      const written = printKets([label], notation);
      const detail = `ket of ${name}`;
      return { label: `|${label}>`, displayLabel: written, apply: written, detail, basis: name };
    }),
  );
}

export function basisSuggestions(document: Document, notation: Notation): Suggestion[] {
  return basesOf(document).map(({ name, labels }) => ({
    label: name,
    detail: labels.map((label) => printKets([label], notation)).join(' '),
    basis: name,
  }));
}

/** Each symbol once, under the first of its names that starts as typed. */
export function symbolSuggestions(typed: string): Suggestion[] {
  return SYMBOL_ENTRIES.flatMap(({ glyph, meaning, names }, index) =>
    names
      .filter((name) => name.startsWith(typed))
      .slice(0, 1)
      .map((name) => ({
        label: `\\${name}`,
        apply: glyph,
        detail: `${meaning.toLowerCase()}  ${glyph}`,
        boost: -index,
      })),
  );
}

/** The variables in scope at an offset, and the other definitions. An inner name hides an outer. */
export function nameSuggestions(
  document: Document,
  offset: number,
  notation: Notation,
  typeOf: (definition: string) => string | undefined,
): Suggestion[] {
  const place = { from: offset, to: offset };
  const own = definitionAt(document, place);
  const names = new Map<string, Suggestion>();
  for (const { name } of document.definitions) {
    if (name !== own?.name) names.set(name.text, { label: name.text, detail: typeOf(name.text) });
  }
  for (const node of nodesAround(document, place)) {
    const binds = node.kind === 'lambda' || node.kind === 'let';
    if (!binds || offset < outerSpan(node.body).from) continue;
    const label = node.param.text;
    names.set(label, { label, detail: printType(node.type, notation), boost: 10 });
  }
  return [...names.values()];
}

/** Each is found by its ASCII word, and written in the user's notation. */
export function keywordSuggestions(notation: Notation): Suggestion[] {
  const [glyphs, casts] = [GLYPHS[notation], CAST_GLYPHS[notation]];
  const measurement = printMeasure({ count: 1, basis: { text: 'B' } }, notation);
  const words = [
    ['measure', measurement, 'measurement'],
    ['cast', casts.all, 'cast'],
    ['castl', casts.left, 'left cast'],
    ['castr', casts.right, 'right cast'],
    ['zero', glyphs.zero, 'zero vector'],
    ['error', glyphs.error, 'error'],
    ['hd', 'hd', 'first qubit'],
    ['tl', 'tl', 'the other qubits'],
    ...['def', 'basis', 'let'].map((word) => [word, word, 'keyword']),
    ...['sqrt', 'exp', 'cos', 'sin'].map((word) => [word, word, 'scalar function']),
  ];
  return words.map(([label, apply, meaning]) => ({
    label,
    apply,
    detail: apply === label ? meaning : `${meaning}  ${apply}`,
    boost: -10,
  }));
}
