import { REDUCTION_RULES, type ReductionRuleInfo } from '../../core/reduce/catalog.ts';
import { TYPING_RULES, type TypingRuleInfo } from '../../core/types/catalog.ts';

export interface HelpRule extends Omit<ReductionRuleInfo, 'group'> {
  readonly id: string;
  readonly group: string;
}

function inference({ premises, conclusion }: TypingRuleInfo): string {
  return `\\dfrac{${premises.join(' \\qquad ')}}{${conclusion}}`;
}

/** Both catalogs in one shape. */
export const RULES: Readonly<Record<'typing' | 'reduction', readonly HelpRule[]>> = {
  typing: Object.entries(TYPING_RULES).map(([id, rule]) => ({
    ...rule,
    id,
    schema: inference(rule),
  })),
  reduction: Object.entries(REDUCTION_RULES).map(([id, rule]) => ({ ...rule, id })),
};

const ADDED = 'A rule with a star, ⋆, is not in the paper.';

/** What the letters of the schemas stand for. */
export const LEGENDS: Readonly<Record<keyof typeof RULES, string>> = {
  typing: [
    'A is any type, Ψ and Φ are types of qubits, and 𝕄 is a base type: one without S.',
    'ν is a basis, and 𝔹ᵢ one that the document declares. 𝕎 is a basis of k qubits, with the kets |wⱼ⟩.',
    'Γ and Δ list variables with their types, and share none.',
    'q is the number of a qubit, and “; s” is a step, seen as a function of the state.',
    'In a derivation, a type such as {|0⟩, |+⟩} is a qubit that is one of those kets.',
    ADDED,
  ].join(' '),
  reduction: [
    't, r, s and u are terms, v and w are values, and b is a base term. α and β are scalars.',
    '|↑ᵢ⟩ and |↓ᵢ⟩ are the kets of a declared basis 𝔹ᵢ, and W is a basis of several qubits.',
    'After a semicolon, s is a step.',
    ADDED,
  ].join(' '),
};
