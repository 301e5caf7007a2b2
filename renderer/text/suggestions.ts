import type { Completion } from '@codemirror/autocomplete';
import { GATES } from '../../core/library/gates.ts';
import { SCALAR_FUNCTIONS } from '../../core/numbers/scalar.ts';
import type { Notation } from '../../core/style.ts';
import type { Binding, Document } from '../../core/syntax/ast.ts';
import { bindingsOf, children } from '../../core/syntax/kinds.ts';
import { printScalar } from '../../core/syntax/print-scalar.ts';
import { printKets, printType } from '../../core/syntax/print-type.ts';
import { CAST_GLYPHS, GLYPHS, printMeasure } from '../../core/syntax/printer.ts';
import { outerSpan } from '../../core/syntax/walk.ts';
import { definitionAt, nodesAround } from '../state/parsed.ts';
import { gateInsertion, templateInsertion } from './insertion.ts';
import { GREEK_ENTRIES, SYMBOL_ENTRIES } from './symbols.ts';

export interface Suggestion extends Completion {
  /** The basis in whose colour it shows. */
  readonly basis?: string;
}

interface BasisLabels {
  readonly name: string;
  readonly labels: readonly string[];
}

export function basesOf(document: Document): BasisLabels[] {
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
  return [...SYMBOL_ENTRIES, ...GREEK_ENTRIES].flatMap(({ glyph, meaning, names }, index) =>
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

/** The types that only the checker knows. */
export interface KnownTypes {
  readonly ofDefinition: (name: string) => string | undefined;
  readonly ofPatternName: (binding: Binding) => string | undefined;
}

/** The parameters that are declared before an offset, with their values. */
export function parameterSuggestions(
  { parameters }: Document,
  offset: number,
  notation: Notation,
): Suggestion[] {
  return parameters
    .filter(({ span }) => span.to < offset)
    .map(({ name, scalar }) => ({
      label: name.text,
      detail: `parameter = ${printScalar(scalar.expr, notation)}`,
      type: 'scalar',
      boost: 5,
    }));
}

/**
 * The other definitions, the parameters, the template's formals and the variables at an offset. A
 * name hides those before it in this list.
 */
export function nameSuggestions(
  document: Document,
  offset: number,
  notation: Notation,
  types: KnownTypes,
): Suggestion[] {
  const place = { from: offset, to: offset };
  const own = definitionAt(document, place);
  const names = new Map<string, Suggestion>();
  const add = (suggestion: Suggestion): unknown => names.set(suggestion.label, suggestion);

  for (const { name, formals } of document.definitions) {
    if (name === own?.name) continue;
    const args = formals.map((formal) => formal.name.text);
    const asTemplate = args.length > 0 && {
      displayLabel: `${name.text}[${args.join(', ')}]`,
      apply: templateInsertion(name.text, args),
    };
    add({ label: name.text, detail: types.ofDefinition(name.text), ...asTemplate });
  }
  parameterSuggestions(document, offset, notation).forEach(add);
  for (const { name, type } of own?.formals ?? []) {
    const about = type
      ? { detail: printType(type, notation) }
      : { detail: 'scalar', type: 'scalar' };
    add({ label: name.text, boost: 8, ...about });
  }
  for (const node of nodesAround(document, place)) {
    const bindings = bindingsOf(node);
    const body = bindings.length > 0 ? children(node).at(-1) : undefined;
    if (!body || offset < outerSpan(body).from) continue;
    const written = node.kind === 'lambda' || node.kind === 'let' ? node.type : undefined;
    for (const binding of bindings) {
      const detail = written ? printType(written, notation) : types.ofPatternName(binding);
      add({ label: binding.name.text, detail, boost: 10 });
    }
  }
  return [...names.values()];
}

/** The library's gates, but for those whose names are taken. Choosing one copies it into the text. */
export function gateSuggestions(
  taken: (name: string) => boolean,
  notation: Notation,
): Suggestion[] {
  return GATES.filter(({ name }) => !taken(name)).map(({ name, angles = [], summary }) => {
    const args = angles.map(({ initial }) =>
      notation === 'ascii' ? initial.replace('π', 'pi') : initial,
    );
    return {
      label: name,
      displayLabel: args.length > 0 ? `${name}[${angles.map((one) => one.name).join(', ')}]` : name,
      detail: 'add from the library',
      info: summary,
      apply: gateInsertion(name, args, notation),
      boost: -5,
    };
  });
}

const WORD_MEANINGS = {
  measure: 'step: measure qubits in place',
  reset: 'step: set qubits to 0',
  keep: 'step: drop the other qubits',
  on: 'which qubits',
  if: 'add a control',
  and: 'add another control',
  from: 'start of the slider',
  to: 'end of the slider',
} as const;

export type PlacedWord = keyof typeof WORD_MEANINGS;

/** Words that have their meaning only in a step, or in a parameter's declaration. */
export function wordSuggestions(words: readonly PlacedWord[]): Suggestion[] {
  return words.map((label) => ({
    label,
    apply: label === 'measure' ? label : label === 'reset' ? 'reset on ' : `${label} `,
    detail: WORD_MEANINGS[label],
    boost: 3,
  }));
}

export function functionSuggestions(taken: (name: string) => boolean): Suggestion[] {
  return Object.keys(SCALAR_FUNCTIONS)
    .filter((label) => !taken(label))
    .map((label) => ({ label, detail: 'scalar function', boost: -10 }));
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
    ...['def', 'basis', 'param', 'let'].map((word) => [word, word, 'keyword']),
  ];
  return words.map(([label, apply, meaning]) => ({
    label,
    apply,
    detail: apply === label ? meaning : `${meaning}  ${apply}`,
    boost: -10,
  }));
}
