import type { Term } from '../../syntax/ast.ts';
import type { ReductionRule } from '../catalog.ts';
import { ADDED_RULES } from './added.ts';
import { ERROR_RULES } from './errors.ts';
import { FUNCTION_RULES } from './functions.ts';
import { LIST_RULES } from './lists.ts';
import { MEASUREMENT_RULES } from './measurement.ts';
import type { RuleCase } from './rule.ts';
import { VECTOR_RULES } from './vectors.ts';

/** Every rule of the catalog. Where several apply at one node, the default strategy takes the first. */
const RULES: Readonly<Record<ReductionRule, RuleCase>> = {
  ...ERROR_RULES,
  ...FUNCTION_RULES,
  ...VECTOR_RULES,
  ...LIST_RULES,
  ...MEASUREMENT_RULES,
  ...ADDED_RULES,
};

const BY_KIND = new Map<Term['kind'], [ReductionRule, RuleCase][]>();
for (const entry of Object.entries(RULES) as [ReductionRule, RuleCase][]) {
  BY_KIND.set(entry[1].on, [...(BY_KIND.get(entry[1].on) ?? []), entry]);
}

export function rulesFor(term: Term): readonly (readonly [ReductionRule, RuleCase])[] {
  return BY_KIND.get(term.kind) ?? [];
}
