import { Text } from '@codemirror/state';
import type { ParseScope } from '../../core/syntax/scope.ts';
import { piecesIn } from './colouring.ts';
import type { PlacedWord } from './suggestions.ts';

/** What kind of word can start at a place in the text. */
export interface Expectation {
  /** `new` is a name that is being introduced, for which there is nothing to offer. */
  readonly names: 'new' | 'none' | 'bases' | 'scalars' | 'functions' | 'terms';
  readonly words: readonly PlacedWord[];
}

const LOOK_BACK = 200;

const QUBITS = String.raw`\bon(?:\s+\d+)+\s+`;
const CONTROL = String.raw`\d+(?:\s*=\s*\|\S+?[>⟩])?\s+`;
const PARAMETER = String.raw`^\s*param\s+[^\s=]+\s*=`;
const SCALAR_END = String.raw`[\p{L}\p{N})°]\s+$`;

/** By how the line before the word ends. The first that matches counts. */
const ENDINGS: readonly (readonly [RegExp, Expectation])[] = (
  [
    [String.raw`^\s*param\s+$|\bbasis\s+$`, 'new', []],
    [String.raw`;\s*$`, 'functions', ['measure', 'reset', 'keep']],
    [String.raw`;\s*measure\s+$`, 'bases', ['on']],
    [String.raw`;\s*(?:measure|reset|keep)\b[^;()]*\d\s+$`, 'terms', []],
    [String.raw`;\s*(?:measure\s+\S+|reset)\s+$`, 'none', ['on']],
    [String.raw`;[^;]*${QUBITS}if\s+${CONTROL}(?:and\s+${CONTROL})*$`, 'none', ['and']],
    [String.raw`;[^;]*${QUBITS}$`, 'none', ['if']],
    [String.raw`;\s*[^\s;()[\]]+(?:\[[^;]*\])?\s+$|;\s*\(.*\)\s+$`, 'terms', ['on']],
    [String.raw`${PARAMETER}.*\sfrom\s.*\sto\s`, 'scalars', []],
    [String.raw`${PARAMETER}.*\sfrom\s.*${SCALAR_END}`, 'scalars', ['to']],
    [String.raw`${PARAMETER}.*\sfrom\s`, 'scalars', []],
    [String.raw`${PARAMETER}.*${SCALAR_END}`, 'scalars', ['from']],
    [PARAMETER, 'scalars', []],
    ['[?¹²³⁴-⁹⁰π]_$', 'bases', []],
  ] as const
).map(([ending, names, words]) => [new RegExp(ending, 'u'), { names, words }]);

export function expectationAt(text: Text, offset: number, scope: ParseScope): Expectation {
  const before = text.sliceString(Math.max(text.lineAt(offset).from, offset - LOOK_BACK), offset);
  const known = ENDINGS.find(([ending]) => ending.test(before));
  if (known) return known[1];
  // Otherwise it is whatever a name written there would be read as.
  const tried = text.replace(offset, offset, Text.of(['B']));
  const role = piecesIn(tried, { from: offset, to: offset + 1 }, scope).at(0)?.role;
  const introduced = role === 'bound' || role === 'defined';
  return { names: role === 'basis' ? 'bases' : introduced ? 'new' : 'terms', words: [] };
}
