import type { Span } from './ast.ts';

const PUNCTUATION = ['(', ')', '[', ']', '{', '}', ',', '=', ':', '.', '?', '°', ';'] as const;
const OPERATORS = ['+', '-', '*', '/', '^', '@', '×', '·', '=>'] as const;

export type TokenKind =
  | 'name'
  | 'number'
  | 'ket'
  /** `def`, `basis`, `let` and `in`. */
  | 'def'
  | 'basis'
  | 'let'
  | 'in'
  | 'lambda'
  | 'measure'
  /** A measurement, or the number inside a scalar function. */
  | 'π'
  | 'cast'
  | 'hd'
  | 'tl'
  | 'zero'
  | 'error'
  | 'hole'
  /** `i` and `pi`. */
  | 'constant'
  /** `sqrt`, `exp`, `cos` and `sin`. */
  | 'function'
  /** The `²` of `π²` or `B²`. */
  | 'superscript'
  /** The `_X` of `?_X` or `π²_X`. */
  | 'subscript'
  | (typeof PUNCTUATION)[number]
  | (typeof OPERATORS)[number]
  | 'invalid'
  | 'end';

export interface Token extends Span {
  readonly kind: TokenKind;
  /**
   * In its ASCII spelling, however it was typed. A ket's is what stands between bar and bracket, a
   * subscript's is the name, and a superscript's is plain digits.
   */
  readonly text: string;
  /** For a ket that abbreviates a tensor, the label of each qubit. */
  readonly labels?: readonly (Span & { readonly text: string })[];
  /** What is wrong with how it was typed, and the mend. */
  readonly problem?: string;
}

export const KEYWORDS: ReadonlyMap<string, TokenKind> = new Map([
  ...(['def', 'basis', 'let', 'in', 'measure', 'hd', 'tl', 'zero', 'error'] as const).map(
    (word) => [word, word] as const,
  ),
  ...['cast', 'castl', 'castr'].map((word) => [word, 'cast'] as const),
  ...['i', 'pi'].map((word) => [word, 'constant'] as const),
  ...['sqrt', 'exp', 'cos', 'sin'].map((word) => [word, 'function'] as const),
]);

type Reading = readonly [kind: TokenKind, text: string];

/** Every fixed spelling that is not a word, as it stands after `fold`. */
export const SYMBOLS: ReadonlyMap<string, Reading> = new Map<string, Reading>([
  ...[...PUNCTUATION, ...OPERATORS].map((kind) => [kind, [kind, kind]] as const),
  ...['->', '⇒', '→', '⟹', '⟶'].map((arrow) => [arrow, ['=>', '=>']] as const),
  ...['⇑ˡ', '⇑ℓ', '⇑^l', '⇑^ℓ'].map((cast) => [cast, ['cast', 'castl']] as const),
  ...['⇑ʳ', '⇑^r'].map((cast) => [cast, ['cast', 'castr']] as const),
  ['⇑', ['cast', 'cast']],
  ['\\', ['lambda', '\\']],
  ['λ', ['lambda', '\\']],
  ['π', ['π', 'π']],
  ['√', ['function', 'sqrt']],
  ['0\u20d7', ['zero', 'zero']],
  ['↯', ['error', 'error']],
  ['□', ['hole', '_']],
  ['_', ['hole', '_']],
]);

export const SUPERSCRIPT_DIGITS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

export function superscript(count: number): string {
  return String(count).replace(/\d/g, (digit) => SUPERSCRIPT_DIGITS[Number(digit)]);
}

/** Labels made only of `0 1 + -` stand for the built-in kets and their tensors. */
export function isReservedLabel(label: string): boolean {
  return /^[01+-]+$/.test(label);
}

/** `param` is no keyword. It starts a declaration only as `param NAME =`, which no term can hold. */
export function startsParameter(tokens: readonly Token[], index: number): boolean {
  const { kind, text } = tokens[index];
  return kind === 'name' && text === 'param' && tokens[index + 2]?.kind === '=';
}
