import { REDUCTION_RULES, type ReductionRuleInfo } from '../../core/reduce/catalog.ts';
import { TYPING_RULES, type TypingRuleInfo } from '../../core/types/catalog.ts';

export interface Rule extends Omit<ReductionRuleInfo, 'group'> {
  readonly id: string;
  readonly group: string;
}

function inference({ premises, conclusion }: TypingRuleInfo): string {
  return `\\dfrac{${premises.join(' \\qquad ')}}{${conclusion}}`;
}

/** Both catalogs in one shape. */
export const RULES: Readonly<Record<'typing' | 'reduction', readonly Rule[]>> = {
  typing: Object.entries(TYPING_RULES).map(([id, rule]) => ({
    ...rule,
    id,
    schema: inference(rule),
  })),
  reduction: Object.entries(REDUCTION_RULES).map(([id, rule]) => ({ ...rule, id })),
};
