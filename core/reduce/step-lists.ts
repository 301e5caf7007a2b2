import type { ChainStep } from '../syntax/ast.ts';

const wholeLists = new WeakMap<readonly ChainStep[], readonly ChainStep[]>();

/** The steps after the first. */
export function laterSteps(steps: readonly ChainStep[]): readonly ChainStep[] {
  const later = steps.slice(1);
  wholeLists.set(later, wholeList(steps));
  return later;
}

/** The list of which `steps` is the end, so that what holds for all its ends can be worked out once. */
export function wholeList(steps: readonly ChainStep[]): readonly ChainStep[] {
  return wholeLists.get(steps) ?? steps;
}
