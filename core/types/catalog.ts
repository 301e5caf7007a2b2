import type { BasisTable, NamedKet } from '../bases/table.ts';

export interface TypingRuleInfo {
  /** As in the paper, in plain text. */
  readonly name: string;
  readonly nameLatex: string;
  readonly group:
    | 'Functions'
    | 'Constants'
    | 'Superpositions'
    | 'Lists and casts'
    | 'Structure'
    | 'Patterns'
    | 'Templates'
    | 'Steps'
    | 'Bases of several qubits';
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

function step(
  name: string,
  latex: string,
  schema: readonly string[],
  sentence: string,
): TypingRuleInfo {
  return added(rule('Steps', name, latex, schema, sentence));
}

const LET = '\\mathtt{let}\\ (x_1, \\dots, x_n) = t\\ \\mathtt{in}\\ r';
const LAMBDA = '\\lambda (x_1, \\dots, x_n)^\\Psi.\\, r';
const PARTS = '\\Psi_1 \\times \\dots \\times \\Psi_n';
const NAMES = '\\Gamma, x_1^{\\Psi_1}, \\dots, x_n^{\\Psi_n}';
const BITS = '\\Gamma, x_1^{B}, \\dots, x_n^{B^{w-n+1}}';
const OPENED = '\\Psi \\text{ has } w \\text{ qubits}';
const WIDTH = '\\Psi \\text{ has } n \\text{ qubits}';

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
  let: added(rule('Functions', 'let', '\\mathit{let}', ['\\Gamma, \\Delta |- \\mathtt{let}\\ x^\\Psi = r\\ \\mathtt{in}\\ t : A', '\\Delta |- r : \\Psi', '\\Gamma, x^\\Psi |- t : A'],
    'A let is short for a function applied at once, so this is ⇒I and ⇒E in one.')),
  let_S: added(rule('Functions', 'let_S', '\\mathit{let}_S', ['\\Gamma, \\Delta |- \\mathtt{let}\\ x^\\Psi = r\\ \\mathtt{in}\\ t : S(A)', '\\Delta |- r : S(\\Psi)', '\\Gamma, x^\\Psi |- t : A'],
    'If the value of a let is a superposition, so is the result: ⇒I and ⇒ES in one.')),
  def: added(rule('Functions', 'def', '\\mathit{def}', ['|- f : A', '\\mathtt{def}\\ f : A = t'],
    'A name has the declared type of its definition, or else the least type of its body.')),

  ket_0: ket('|0⟩', '0', 'B', '|0⟩ is a base state of B.'),
  ket_1: ket('|1⟩', '1', 'B', '|1⟩ is a base state of B.'),
  'ket_+': ket('|+⟩', '+', 'X', '|+⟩ is a base state of X.'),
  'ket_-': ket('|−⟩', '-', 'X', '|−⟩ is a base state of X.'),
  ket_up: ket('|↑ᵢ⟩', '\\uparrow_i', 'Bi', 'The first ket of a declared basis is a base state of it.'),
  ket_down: ket('|↓ᵢ⟩', '\\downarrow_i', 'Bi', 'The second ket of a declared basis is a base state of it.'),
  ket_Q: added(rule('Constants', 'Q', '\\mathbb{Q}', ['|- |\\psi> : \\mathbb{Q}_{|\\psi>}'],
    'A ket has the type that holds it alone, which lies below every basis that has the ket.')),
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
    'The plain cast opens every superposition and writes all in B. On one ket or one qubit, ⇑ˡ and ⇑ʳ do the same.')),
  cast_base: added(rule('Lists and casts', '⇑_Bⁿ', '\\Uparrow_{B^n}', ['\\Gamma |- {\\Uparrow} t : B^n', '\\Gamma |- t : B^n'],
    'The plain cast leaves a base state of B as it is, however many qubits it has.')),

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

  split: added(rule('Patterns', 'split', '\\mathit{split}', [`\\Gamma, \\Delta |- ${LET} : A`, `\\Delta |- t : ${PARTS}`, `${NAMES} |- r : A`],
    'Each name takes one part of the value, and the last takes the rest. A name of a base type may be copied and dropped.')),
  split_S: added(rule('Patterns', 'split_S', '\\mathit{split}_S', [`\\Gamma, \\Delta |- ${LET} : S(A)`, `\\Delta |- t : S(${PARTS})`, `${NAMES} |- r : A`],
    'A pattern whose type is written takes a superposition of that type by linearity, as ⇒ES does.')),
  split_cast: added(rule('Patterns', 'split_⇑', '\\mathit{split}_{\\Uparrow}', [`\\Gamma, \\Delta |- ${LET} : S(A)`, '\\Delta |- t : \\Psi', `${BITS} |- r : A`, OPENED],
    'A value with fewer parts than there are names is cast. Each name takes a qubit of B, the last takes the rest, and the body acts by linearity.')),
  split_I: added(rule('Patterns', 'split_I', '\\mathit{split}_I', [`\\Gamma |- ${LAMBDA} : \\Psi \\Rightarrow A`, `${NAMES} |- r : A`, `\\Psi = ${PARTS}`],
    'A function with a pattern splits its argument at once.')),
  split_I_cast: added(rule('Patterns', 'split_I⇑', '\\mathit{split}_{I\\Uparrow}', [`\\Gamma |- ${LAMBDA} : \\Psi \\Rightarrow S(A)`, `${BITS} |- r : A`, OPENED],
    'If its argument has fewer parts than there are names, the function casts it first.')),

  template: added(rule('Templates', 'template', '\\mathit{template}', ['|- f[u_1, \\dots, u_k] : A', '\\mathtt{def}\\ f[U_1 : A_1, \\dots, U_k : A_k] : A = t', '|- u_j : A_j'],
    'A use of a template has the template’s type, if each argument is closed and has the type declared for it. A scalar needs no premise.')),
  formal: added(rule('Templates', 'formal', '\\mathit{formal}', ['|- U : A', '\\text{inside } \\mathtt{def}\\ f[U : A]'],
    'Inside a template, a name from its brackets has the type declared there, and may be used any number of times.')),

  chain: added(rule('Steps', 'chain', '\\mathit{chain}', ['\\Gamma, \\Delta_1, \\dots, \\Delta_k |- t ; s_1 ; \\dots ; s_k : A_k', '\\Gamma |- t : A_0', '\\Delta_j |- {;}\\, s_j : A_{j-1} \\Rightarrow A_j'],
    'Each step takes the type that the one before it leaves.')),
  step_gate: step('on', '\\mathtt{on}', ['\\Gamma |- {;}\\, f\\ \\mathtt{on}\\ q_1 \\dots q_k : \\Psi \\Rightarrow S(B^n)', '\\Gamma |- f : \\Phi \\Rightarrow \\Phi\'', WIDTH, '\\Phi, \\Phi\' \\text{ have } k'],
    'An aimed function takes every state of its qubits and returns as many. It may be a superposition of functions. It does not measure, and uses only variables of base types.'),
  step_measure: step('measure', '\\mathtt{measure}', ['|- {;}\\, \\mathtt{measure}\\ \\nu\\ \\mathtt{on}\\ q_1 \\dots q_k : \\Psi \\Rightarrow S(B^n)', WIDTH],
    'The measured qubits stay in their places, in a state that is written as a superposition.'),
  step_measure_all: step('measure_all', '\\mathtt{measure}_{\\mathit{all}}', ['|- {;}\\, \\mathtt{measure}\\ \\nu : \\Psi \\Rightarrow \\nu \\times \\dots \\times \\nu', WIDTH],
    'Measuring all the qubits, in order, leaves a base state, as π does.'),
  step_reset: step('reset', '\\mathtt{reset}', ['|- {;}\\, \\mathtt{reset\\ on}\\ q_1 \\dots q_k : \\Psi \\Rightarrow S(B^n)', WIDTH],
    'A reset keeps the number of qubits.'),
  step_keep: step('keep', '\\mathtt{keep}', ['|- {;}\\, \\mathtt{keep}\\ q_1 \\dots q_k : \\Psi \\Rightarrow S(B^k)', WIDTH, 'k \\le n'],
    'Only the qubits that are listed remain.'),
  step_call: step('call', '\\mathit{call}', ['\\Gamma |- {;}\\, f : \\Psi \\Rightarrow A', '\\Gamma |- f : \\Psi \\Rightarrow A'],
    'A function of the whole state is applied to it, as by ⇒E.'),
  step_call_S: step('call_S', '\\mathit{call}_S', ['\\Gamma |- {;}\\, f : S(\\Psi) \\Rightarrow S(A)', '\\Gamma |- f : S(\\Psi \\Rightarrow A)'],
    'If the function or the state is a superposition, so is the result, as by ⇒ES.'),
  step_call_cast: step('call_⇑', '\\mathit{call}_{\\Uparrow}', ['\\Gamma |- {;}\\, f : \\Psi \\Rightarrow A', '\\Gamma |- {;}\\, f : S(B^n) \\Rightarrow A', WIDTH],
    'A state that does not fit the function as it stands is cast first.'),

  ket_wide: added(rule('Bases of several qubits', '|wⱼ⟩', '|w_j>', ['|- |w_j> : \\mathbb{W}'],
    'Each ket of a basis of several qubits is a base state of it.')),
  If_wide: added(rule('Bases of several qubits', 'If_W', '\\mathit{If}_{\\mathbb{W}}', ['\\Gamma |- {?}_{\\mathbb{W}}\\, t_1 \\cdot \\ldots \\cdot t_{2^k} : \\mathbb{W} \\Rightarrow A', '\\Gamma |- t_j : A'],
    'There is a branch for each ket, in the order declared. All have one type, and share their variables.')),
  S_E_wide: added(rule('Bases of several qubits', 'S_E_W', 'S_{E_{\\mathbb{W}}}', ['\\Gamma |- \\pi^m_{\\mathbb{W}}\\, t : \\mathbb{W}^{m/k} \\times S(B^{n-m})', '\\Gamma |- t : S(B^n)', '0 < m \\le n', 'k \\mid m'],
    'A basis of k qubits measures them k at a time, and leaves the rest, if any, superposed.')),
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
  if (ket && ket.width > 1) return 'ket_wide';
  return ket && table.basis(ket.basis).kets[1] === ket ? 'ket_down' : 'ket_up';
}
