import type { BasisTable, NamedKet } from '../bases/table.ts';

export interface TypingRuleInfo {
  /** As in the paper, in plain text. */
  readonly name: string;
  readonly nameLatex: string;
  readonly group: 'Functions' | 'Constants' | 'Superpositions' | 'Lists and casts' | 'Structure';
  /** In LaTeX that KaTeX reads too. */
  readonly premises: readonly string[];
  readonly conclusion: string;
  readonly sentence: string;
  /** The paper does not have it. */
  readonly added?: boolean;
}

type Group = TypingRuleInfo['group'];

/** Shorthand for the schemas below: `B`, `X` and `Bi` are the bases, `|-` the turnstile, `|a>` a ket. */
export function schemaLatex(shorthand: string): string {
  return shorthand
    .replaceAll('|-', (found, at: number) => (shorthand[at + 2] === '>' ? found : '\\vdash '))
    .replace(/\|([^|>\s]+)>/g, '|{$1}\\rangle ')
    .replace(/(?<![A-Za-z\\])Bi(?![A-Za-z])/g, '\\mathbb{B}_i')
    .replace(/(?<![A-Za-z\\]|mathbb\{)([BXM])(?![A-Za-z])/g, '\\mathbb{$1}')
    .replaceAll('↯', '\\text{↯}');
}

function rule(
  group: Group,
  name: string,
  latex: string,
  schema: readonly string[],
  sentence: string,
): TypingRuleInfo {
  const [conclusion, ...premises] = schema.map(schemaLatex);
  return { name, nameLatex: schemaLatex(latex), group, premises, conclusion, sentence };
}

function added(info: TypingRuleInfo): TypingRuleInfo {
  return { ...info, added: true };
}

function ket(name: string, label: string, basis: string, sentence: string): TypingRuleInfo {
  return rule('Constants', name, `|${label}>`, [`|- |${label}> : ${basis}`], sentence);
}

function conditional(name: string, mark: string, basis: string, sentence: string): TypingRuleInfo {
  const schema = [
    `\\Gamma |- {?}${mark}\\, t \\cdot r : ${basis} \\Rightarrow A`,
    '\\Gamma |- t : A',
    '\\Gamma |- r : A',
  ];
  return rule(
    'Constants',
    name,
    `\\mathit{If}${mark}`,
    schema,
    `${sentence} Both branches have one type, and share their variables.`,
  );
}

function measurement(name: string, mark: string, basis: string, words: string): TypingRuleInfo {
  const schema = [
    `\\Gamma |- \\pi^m${mark}\\, t : {${basis}}^m \\times S(\\nu_{m+1} \\times \\dots \\times \\nu_n)`,
    '\\Gamma |- t : S(\\nu_1 \\times \\dots \\times \\nu_n)',
    '0 < m \\le n',
  ];
  const sentence = `Measuring the first m qubits in ${words} leaves them in that basis, and the rest, if any, superposed.`;
  return rule('Superpositions', name, `S_{E${mark}}`, schema, sentence);
}

function singleCast(name: string, basis: string, result: string, sentence: string): TypingRuleInfo {
  const schema = [`\\Gamma |- {\\Uparrow} t : ${result}`, `\\Gamma |- t : ${basis}`];
  return rule('Lists and casts', name, `\\Uparrow_{${basis}}`, schema, sentence);
}

/** Every typing rule. In a schema the conclusion comes first. */
// prettier-ignore
export const TYPING_RULES = {
  Ax: rule('Functions', 'Ax', '\\mathit{Ax}', ['x^\\Psi |- x : \\Psi'],
    'A variable has the type that its binder gives it.'),
  arrow_I: rule('Functions', '⇒I', '\\Rightarrow_I', ['\\Gamma |- \\lambda x^\\Psi.\\, t : \\Psi \\Rightarrow A', '\\Gamma, x^\\Psi |- t : A'],
    'A function takes qubits of its parameter’s type, and gives what its body gives.'),
  arrow_E: rule('Functions', '⇒E', '\\Rightarrow_E', ['\\Gamma, \\Delta |- t\\, r : A', '\\Gamma |- t : \\Psi \\Rightarrow A', '\\Delta |- r : \\Psi'],
    'A function applied to an argument of its parameter’s type gives its result type.'),
  arrow_ES: rule('Functions', '⇒ES', '\\Rightarrow_{ES}', ['\\Gamma, \\Delta |- t\\, r : S(A)', '\\Gamma |- t : S(\\Psi \\Rightarrow A)', '\\Delta |- r : S(\\Psi)'],
    'If the function or its argument is a superposition, so is the result.'),
  let: added(rule('Functions', 'let', '\\mathit{let}', ['\\Gamma, \\Delta |- \\mathtt{let}\\ x^\\Psi = r\\ \\mathtt{in}\\ t : A', '\\Gamma, \\Delta |- (\\lambda x^\\Psi.\\, t)\\, r : A'],
    'A let is short for a function applied at once.')),
  def: added(rule('Functions', 'def', '\\mathit{def}', ['|- f : A', '\\mathtt{def}\\ f : A = t'],
    'A name has the declared type of its definition, or else the least type of its body.')),

  ket_0: ket('|0⟩', '0', 'B', '|0⟩ is a base state of B.'),
  ket_1: ket('|1⟩', '1', 'B', '|1⟩ is a base state of B.'),
  'ket_+': ket('|+⟩', '+', 'X', '|+⟩ is a base state of X.'),
  'ket_-': ket('|−⟩', '-', 'X', '|−⟩ is a base state of X.'),
  ket_up: ket('|↑ᵢ⟩', '\\uparrow_i', 'Bi', 'The first ket of a declared basis is a base state of it.'),
  ket_down: ket('|↓ᵢ⟩', '\\downarrow_i', 'Bi', 'The second ket of a declared basis is a base state of it.'),
  If: conditional('If', '', 'B', 'The first branch belongs to |1⟩ and the second to |0⟩.'),
  If_X: conditional('If_X', '_{X}', 'X', 'The first branch belongs to |+⟩ and the second to |−⟩.'),
  If_Bi: conditional('If_Bᵢ', '_{Bi}', 'Bi', 'The first branch belongs to the first ket of the basis.'),

  zero: rule('Superpositions', '0⃗', '\\vec{0}', ['|- \\vec{0} : S(A)'],
    'The zero vector lies in every span. Its width comes from its context, or else is one qubit.'),
  'S_I^+': rule('Superpositions', 'S_I⁺', 'S_I^+', ['\\Gamma, \\Delta |- t + r : S(A)', '\\Gamma |- t : A', '\\Delta |- r : A'],
    'A sum lies in the span of its summands’ common type. The summands split the variables.'),
  'S_I^alpha': rule('Superpositions', 'S_Iᵅ', 'S_I^\\alpha', ['\\Gamma |- \\alpha . t : S(A)', '\\Gamma |- t : A'],
    'A multiple lies in the span of its term’s type.'),
  e: rule('Superpositions', 'e', '\\mathrm{e}', ['\\Gamma |- ↯ : A'],
    'The error has every type, and absorbs unused variables.'),
  S_E: measurement('S_E', '', 'B', 'B'),
  S_E_X: measurement('S_E_X', '_{X}', 'X', 'X'),
  S_E_Bi: measurement('S_E_Bᵢ', '_{Bi}', 'Bi', 'a declared basis'),

  times_I: rule('Lists and casts', '×I', '\\times_I', ['\\Gamma, \\Delta |- t \\otimes r : \\Psi \\times \\Phi', '\\Gamma |- t : \\Psi', '\\Delta |- r : \\Phi'],
    'A tensor puts qubits side by side.'),
  times_Er: rule('Lists and casts', '×Er', '\\times_{Er}', ['\\Gamma |- \\mathtt{hd}\\ t : \\nu', '\\Gamma |- t : \\nu \\times M'],
    'hd takes the first qubit of a base state.'),
  times_El: rule('Lists and casts', '×El', '\\times_{El}', ['\\Gamma |- \\mathtt{tl}\\ t : M', '\\Gamma |- t : \\nu \\times M'],
    'tl takes all but the first qubit of a base state.'),
  cast_l: rule('Lists and casts', '⇑ˡ', '\\Uparrow^\\ell', ['\\Gamma |- {\\Uparrow^\\ell} t : S(\\Psi \\times \\Phi)', '\\Gamma |- t : S(\\Psi \\times S(\\Phi))', '\\Phi \\ne S(\\Phi\')'],
    'The left cast opens the superposition that ends at the last qubit.'),
  cast_r: rule('Lists and casts', '⇑ʳ', '\\Uparrow^r', ['\\Gamma |- {\\Uparrow^r} t : S(\\Phi \\times \\Psi)', '\\Gamma |- t : S(S(\\Phi) \\times \\Psi)', '\\Phi \\ne S(\\Phi\')'],
    'The right cast opens the superposition that starts at the first qubit.'),
  cast_B: singleCast('⇑_B', 'B', 'B', 'A cast leaves a base state of B as it is.'),
  cast_X: singleCast('⇑_X', 'X', 'S(B)', 'A cast writes a base state of X as a superposition in B.'),
  cast_Bi: singleCast('⇑_Bᵢ', 'Bi', 'S(B)', 'A cast writes a ket of a declared basis as a superposition in B.'),
  cast: added(rule('Lists and casts', '⇑', '\\Uparrow', ['\\Gamma |- {\\Uparrow} t : S(B^n)', '\\Gamma |- t : \\Psi', '\\Psi \\text{ has } n \\text{ qubits}'],
    'The plain cast opens every superposition and writes all in B. A base state of B stays one.')),

  sub: rule('Structure', '≼', '\\preceq', ['\\Gamma |- t : A\'', '\\Gamma |- t : A', 'A \\preceq A\''],
    'A term also has every type above its own: a set lies in its span, and under S the basis is free.'),
  W: rule('Structure', 'W', 'W', ['\\Gamma, x^{M} |- t : A', '\\Gamma |- t : A'],
    'A variable of a base type may go unused.'),
  C: rule('Structure', 'C', 'C', ['\\Gamma, x^{M} |- t[x/y] : A', '\\Gamma, x^{M}, y^{M} |- t : A'],
    'A variable of a base type may be used more than once.'),
  ascription: added(rule('Structure', 'ascription', '\\mathit{ascription}', ['\\Gamma |- (t : A) : A', '\\Gamma |- t : A'],
    'An ascription checks a term at a type, and forgets any finer one.')),
  hole: added(rule('Structure', 'hole', '\\square', ['\\Gamma |- \\square : A'],
    'A hole has the type that its place expects, and absorbs unused variables.')),
} as const satisfies Record<string, TypingRuleInfo>;

export type TypingRule = keyof typeof TYPING_RULES;

/** The paper names a rule once for `B`, once for `X` and once for all declared bases. */
export function forBasis<Stem extends string>(
  stem: Stem,
  basis: string,
): Stem | `${Stem}_X` | `${Stem}_Bi` {
  if (basis === 'B') return stem;
  return basis === 'X' ? `${stem}_X` : `${stem}_Bi`;
}

export function ketRule(ket: NamedKet | undefined, table: BasisTable): TypingRule {
  if (ket?.basis === 'B') return ket.label === '0' ? 'ket_0' : 'ket_1';
  if (ket?.basis === 'X') return ket.label === '+' ? 'ket_+' : 'ket_-';
  return ket && table.basis(ket.basis).kets[1] === ket ? 'ket_down' : 'ket_up';
}
