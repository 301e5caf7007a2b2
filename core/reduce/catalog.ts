import { schemaLatex } from '../types/catalog.ts';

export type ReductionGroup =
  | 'Functions'
  | 'Conditionals'
  | 'Linearity'
  | 'Vector space'
  | 'Lists'
  | 'Casts'
  | 'Measurement'
  | 'Patterns and steps'
  | 'Errors';

export interface ReductionRuleInfo {
  /** As in the paper, in plain text. */
  readonly name: string;
  readonly nameLatex: string;
  /** The steps of `Vector space` are the bookkeeping that a reader may fold away. */
  readonly group: ReductionGroup;
  /** `redex ⟶ reduct` with any side condition, in LaTeX that KaTeX reads too. */
  readonly schema: string;
  readonly sentence: string;
  /** The paper does not have it. */
  readonly added?: boolean;
}

type Rule = (name: string, latex: string, schema: string, sentence: string) => ReductionRuleInfo;

/** In a schema, `->` is the step, and `;` comes before the side condition. */
function inGroup(group: ReductionGroup): Rule {
  return (name, latex, schema, sentence) => ({
    name,
    nameLatex: schemaLatex(latex),
    group,
    schema: schemaLatex(
      schema.replace(' ->', ' \\longrightarrow').replace(/ ; (.*)/, '\\quad ($1)'),
    ),
    sentence,
  });
}

function added(info: ReductionRuleInfo): ReductionRuleInfo {
  return { ...info, added: true };
}

const fn = inGroup('Functions');
const branch = inGroup('Conditionals');
const linear = inGroup('Linearity');
const vector = inGroup('Vector space');
const list = inGroup('Lists');
const cast = inGroup('Casts');
const measure = inGroup('Measurement');
const form = inGroup('Patterns and steps');

function spreads(name: string, latex: string, redex: string, where: string): ReductionRuleInfo {
  return inGroup('Errors')(name, latex, `${redex} -> ↯`, `The error spreads through ${where}.`);
}

function collapses(name: string, mark: string, words: string): ReductionRuleInfo {
  const schema = `\\pi^m${mark}\\, v ->_{p_k} |k> \\otimes |\\phi_k>`;
  const sentence = `The first qubits are measured in ${words}. The state collapses to what was found, and the rest is normalised.`;
  return measure(name, `\\mathsf{proy}${mark}`, schema, sentence);
}

function fails(name: string, mark: string): ReductionRuleInfo {
  const sentence = 'The zero vector cannot be normalised, so measuring it gives the error.';
  return measure(
    name,
    `\\mathsf{proy}${mark}^{\\vec{0}}`,
    `\\pi^m${mark}\\, \\vec{0} -> ↯`,
    sentence,
  );
}

const BY_BASE = 't \\text{ takes its argument by base}';
const HALF = '\\tfrac{1}{\\sqrt{2}}';

/** What each reduction rule is called and what it does. The rules themselves are in `rules/`. */
// prettier-ignore
export const REDUCTION_RULES = {
  def: added(fn('def', '\\mathsf{def}', 'f -> t ; \\mathtt{def}\\ f = t',
    'A name unfolds into its own copy of the definition.')),
  template: added(fn('template', '\\mathsf{template}', 'f[a] -> t[a/U] ; \\mathtt{def}\\ f[U] = t',
    'A template unfolds into its own copy of the definition, with the arguments in the places of its names.')),
  beta_n: fn('β_n', '\\beta_n', '(\\lambda x^\\Psi.\\, t)\\, u -> t[u/x] ; \\Psi \\text{ is not a base type}',
    'The parameter is a superposition, so the argument takes its one place as it is.'),
  beta_b: fn('β_b', '\\beta_b', '(\\lambda x^{M}.\\, t)\\, b -> t[b/x] ; b \\text{ is a base term of type } M',
    'The argument is a base state of the parameter’s type, so it is copied to every use.'),
  basis: added(fn('basis', '\\mathsf{basis}', 't\\, v -> t\\, \\textstyle\\sum_k \\langle k | v \\rangle . |k> ; k \\text{ ranges over the kets of the parameter}',
    'The argument is rewritten in the parameter’s bases, because copying it as it is would clone it.')),

  if_1: branch('if₁', '\\mathsf{if}_1', '|1> \\mathbin{?} t \\cdot r -> t', 'The qubit is |1⟩, so the first branch is taken.'),
  if_0: branch('if₀', '\\mathsf{if}_0', '|0> \\mathbin{?} t \\cdot r -> r', 'The qubit is |0⟩, so the second branch is taken.'),
  'if_+': branch('if₊', '\\mathsf{if}_+', '|+> \\mathbin{?_{X}} t \\cdot r -> t', 'The qubit is |+⟩, so the first branch is taken.'),
  'if_-': branch('if₋', '\\mathsf{if}_-', '|-> \\mathbin{?_{X}} t \\cdot r -> r', 'The qubit is |−⟩, so the second branch is taken.'),
  if_up: branch('if↑', '\\mathsf{if}_\\uparrow', '|\\uparrow_i> \\mathbin{?_{Bi}} t \\cdot r -> t',
    'The qubit is the first ket of the basis, so the first branch is taken.'),
  if_down: branch('if↓', '\\mathsf{if}_\\downarrow', '|\\downarrow_i> \\mathbin{?_{Bi}} t \\cdot r -> r',
    'The qubit is the second ket of the basis, so the second branch is taken.'),
  if_wide: added(branch('ifₖ', '\\mathsf{if}_k', '|k> \\mathbin{?_{W}} t_1 \\cdots t_n -> t_k ; |k> \\text{ is ket } k \\text{ of a basis } W \\text{ of several qubits}',
    'A basis of several qubits has a branch for each ket. That of the ket given is taken.')),

  'lin_r^+': linear('lin_r⁺', '\\mathsf{lin}_r^+', `t\\, (r + s) -> t\\, r + t\\, s ; ${BY_BASE}`,
    'The function is linear, so it is applied to each summand.'),
  'lin_r^alpha': linear('lin_rᵅ', '\\mathsf{lin}_r^\\alpha', `t\\, (\\alpha . r) -> \\alpha . t\\, r ; ${BY_BASE}`,
    'The function is linear, so the argument’s scalar moves out.'),
  'lin_r^0': linear('lin_r⁰', '\\mathsf{lin}_r^0', `t\\, \\vec{0} -> \\vec{0} ; ${BY_BASE}`,
    'A linear function takes zero to zero.'),
  'lin_l^+': linear('lin_l⁺', '\\mathsf{lin}_l^+', '(t + r)\\, s -> t\\, s + r\\, s',
    'Each function of the sum gets its own copy of the argument.'),
  'lin_l^alpha': linear('lin_lᵅ', '\\mathsf{lin}_l^\\alpha', '(\\alpha . t)\\, r -> \\alpha . t\\, r',
    'The function’s scalar moves out.'),
  'lin_l^0': linear('lin_l⁰', '\\mathsf{lin}_l^0', '\\vec{0}\\, t -> \\vec{0} ; t \\ne ↯', 'The zero function gives zero.'),

  zero: vector('zero', '\\mathsf{zero}', '\\vec{0} + t -> t', 'Adding zero changes nothing.'),
  one: vector('one', '\\mathsf{one}', '1 . t -> t', 'A factor of 1 is dropped.'),
  scalar_0: vector('scalar₀', '\\mathsf{scalar}_0', '0 . t -> \\vec{0}', 'A factor of 0 gives the zero vector.'),
  zero_arg: vector('zero_arg', '\\mathsf{zero}_{\\mathsf{arg}}', '\\alpha . \\vec{0} -> \\vec{0}', 'A multiple of zero is zero.'),
  assoc: vector('assoc', '\\mathsf{assoc}', '\\alpha . (\\beta . t) -> (\\alpha\\beta) . t', 'The two scalars multiply.'),
  dist: vector('dist', '\\mathsf{dist}', '\\alpha . (t + r) -> \\alpha . t + \\alpha . r', 'The scalar goes to each summand.'),
  fact: vector('fact', '\\mathsf{fact}', '\\alpha . t + \\beta . t -> (\\alpha + \\beta) . t',
    'Two multiples of one term merge: their amplitudes interfere.'),
  fact_1: vector('fact₁', '\\mathsf{fact}_1', '\\alpha . t + t -> (\\alpha + 1) . t', 'A term and a multiple of it merge.'),
  fact_2: vector('fact₂', '\\mathsf{fact}_2', 't + t -> 2 . t', 'Two equal summands merge.'),

  head: list('head', '\\mathsf{head}', '\\mathtt{hd}\\, (h \\otimes t) -> h ; h \\text{ is one ket}', 'The first qubit is kept.'),
  tail: list('tail', '\\mathsf{tail}', '\\mathtt{tl}\\, (h \\otimes t) -> t ; h \\text{ is one ket}', 'The first qubit is dropped.'),

  'cast_l^+': cast('cast_ℓ⁺', '\\mathsf{cast}_\\ell^+', '{\\Uparrow^\\ell} (t \\otimes (r + s)) -> {\\Uparrow^\\ell} (t \\otimes r) + {\\Uparrow^\\ell} (t \\otimes s)',
    'The tensor is distributed over the sum in its last factor.'),
  'cast_r^+': cast('cast_r⁺', '\\mathsf{cast}_r^+', '{\\Uparrow^r} ((t + r) \\otimes s) -> {\\Uparrow^r} (t \\otimes s) + {\\Uparrow^r} (r \\otimes s)',
    'The tensor is distributed over the sum in its first factor.'),
  'cast_l^alpha': cast('cast_ℓᵅ', '\\mathsf{cast}_\\ell^\\alpha', '{\\Uparrow^\\ell} (t \\otimes \\alpha . r) -> \\alpha . {\\Uparrow^\\ell} (t \\otimes r)',
    'The scalar of the last factor moves out.'),
  'cast_r^alpha': cast('cast_rᵅ', '\\mathsf{cast}_r^\\alpha', '{\\Uparrow^r} (\\alpha . t \\otimes r) -> \\alpha . {\\Uparrow^r} (t \\otimes r)',
    'The scalar of the first factor moves out.'),
  'cast_l^0': cast('cast_ℓ⁰', '\\mathsf{cast}_\\ell^0', '{\\Uparrow^\\ell} (v \\otimes \\vec{0}) -> \\vec{0}', 'The last factor is zero, so the tensor is.'),
  'cast_r^0': cast('cast_r⁰', '\\mathsf{cast}_r^0', '{\\Uparrow^r} (\\vec{0} \\otimes v) -> \\vec{0}', 'The first factor is zero, so the tensor is.'),
  'cast^+': cast('cast_⇑⁺', '\\mathsf{cast}_\\Uparrow^+', '{\\Uparrow} (t + r) -> {\\Uparrow} t + {\\Uparrow} r', 'The cast goes to each summand.'),
  'cast^alpha': cast('cast_⇑ᵅ', '\\mathsf{cast}_\\Uparrow^\\alpha', '{\\Uparrow} (\\alpha . t) -> \\alpha . {\\Uparrow} t', 'The scalar moves out of the cast.'),
  neut_0: cast('neut₀', '\\mathsf{neut}_0^\\Uparrow', '{\\Uparrow} \\vec{0} -> \\vec{0}', 'The cast of zero is zero.'),
  neut_l: cast('neut_ℓ', '\\mathsf{neut}_\\ell^\\Uparrow', '{\\Uparrow^\\ell} (v \\otimes b) -> v \\otimes b', 'The last factor is a ket, so nothing is left to open.'),
  neut_r: cast('neut_r', '\\mathsf{neut}_r^\\Uparrow', '{\\Uparrow^r} (b \\otimes v) -> b \\otimes v', 'The first factor is a ket, so nothing is left to open.'),
  cast_0: cast('cast_|0⟩', '\\mathsf{cast}_{|0>}', '{\\Uparrow} |0> -> |0>', '|0⟩ is already in B.'),
  cast_1: cast('cast_|1⟩', '\\mathsf{cast}_{|1>}', '{\\Uparrow} |1> -> |1>', '|1⟩ is already in B.'),
  'cast_+': cast('cast_|+⟩', '\\mathsf{cast}_{|+>}', `{\\Uparrow} |+> -> ${HALF} . |0> + ${HALF} . |1>`, '|+⟩ is written in B.'),
  'cast_-': cast('cast_|−⟩', '\\mathsf{cast}_{|->}', `{\\Uparrow} |-> -> ${HALF} . |0> - ${HALF} . |1>`, '|−⟩ is written in B.'),
  cast_up: cast('cast_|↑⟩', '\\mathsf{cast}_{|\\uparrow>}', '{\\Uparrow} |\\uparrow_i> -> \\alpha_{i1} . |0> + \\beta_{i1} . |1>',
    'The first ket of a declared basis is written in B.'),
  cast_down: cast('cast_|↓⟩', '\\mathsf{cast}_{|\\downarrow>}', '{\\Uparrow} |\\downarrow_i> -> \\alpha_{i2} . |0> + \\beta_{i2} . |1>',
    'The second ket of a declared basis is written in B.'),
  cast_wide: added(cast('cast_|k⟩', '\\mathsf{cast}_{|k>}', '{\\Uparrow} |k> -> \\textstyle\\sum_{b \\in B^n} \\langle b | k \\rangle . |b> ; |k> \\text{ is a ket of } n \\text{ qubits}',
    'A ket of several qubits is written in B.')),
  cast_all: added(cast('cast_all', '\\mathsf{cast}_{\\mathsf{all}}', '{\\Uparrow} (v \\otimes w) -> \\textstyle\\sum_{k \\in B^n} \\langle k | v \\otimes w \\rangle . |k>',
    'The plain cast writes the whole tensor in B.')),

  proy: collapses('proy', '', 'B'),
  proy_X: collapses('proy_X', '_{X}', 'X'),
  proy_Bi: collapses('proy_Bᵢ', '_{Bi}', 'a declared basis'),
  proy_wide: added(collapses('proy_W', '_{W}', 'a basis of several qubits')),
  'proy^0': fails('proy⁰', ''),
  'proy_X^0': fails('proy_X⁰', '_{X}'),
  'proy_Bi^0': added(fails('proy_Bᵢ⁰', '_{Bi}')),

  split: added(form('split', '\\mathsf{split}', '\\mathtt{let}\\ (x, y) = v \\otimes w\\ \\mathtt{in}\\ r -> r[v/x, w/y] ; \\text{linear in any other value}',
    'Each name takes its part of the value. A value that does not fall into those parts is taken summand by summand, in the bases of the names.')),
  step: added(form('step', '\\mathsf{step}', 'v \\mathbin{;} s -> E_s\\, v ; E_s \\text{ is the expansion of } s',
    'The next step of the chain is written as the paper’s functions, casts and measurements, and applied to the state.')),

  'error_@': spreads('↯_@', '↯_{@}', '↯\\, t', 'an application, from its function'),
  'error^@': spreads('↯^@', '↯^{@}', 't\\, ↯', 'an application, from its argument'),
  'error_+': spreads('↯₊', '↯_+', 't + ↯', 'a sum'),
  error_scal: spreads('↯_scal', '↯_{\\mathsf{scal}}', '\\alpha . ↯', 'a multiple'),
  error_tensor: spreads('↯_⊗', '↯_\\otimes', 't \\otimes ↯', 'a tensor, from a later factor'),
  'error^tensor': spreads('↯^⊗', '↯^\\otimes', '↯ \\otimes t', 'a tensor, from its first factor'),
  error_pi: spreads('↯_π', '↯_\\pi', '\\pi^m\\, ↯', 'a measurement in B'),
  error_pi_X: spreads('↯_πX', '↯_{\\pi_{X}}', '\\pi^m_{X}\\, ↯', 'a measurement in X'),
  error_pi_Bi: spreads('↯_πBᵢ', '↯_{\\pi_{Bi}}', '\\pi^m_{Bi}\\, ↯', 'a measurement in a declared basis'),
  error_cast_l: spreads('↯_⇑ˡ', '↯_\\Uparrow^\\ell', '{\\Uparrow^\\ell} ↯', 'the left cast'),
  error_cast_r: spreads('↯_⇑ʳ', '↯_\\Uparrow^r', '{\\Uparrow^r} ↯', 'the right cast'),
  error_cast: added(spreads('↯_⇑', '↯_\\Uparrow', '{\\Uparrow} ↯', 'the plain cast')),
  error_hd: spreads('↯_hd', '↯_{\\mathtt{hd}}', '\\mathtt{hd}\\ ↯', 'hd'),
  error_tl: spreads('↯_tl', '↯_{\\mathtt{tl}}', '\\mathtt{tl}\\ ↯', 'tl'),
  error_step: added(spreads('↯_step', '↯_{\\mathsf{step}}', '↯ \\mathbin{;} s', 'the steps of a chain')),
} as const satisfies Record<string, ReductionRuleInfo>;

export type ReductionRule = keyof typeof REDUCTION_RULES;
