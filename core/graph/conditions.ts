import type { Notation } from '../style.ts';
import { printKets } from '../syntax/print-type.ts';
import type { PathCondition } from './picture.ts';

/** Reads `guess = |1⟩`, `guess != basis` or `branch 0 1 +`. */
export function parseCondition(source: string): PathCondition | undefined {
  const text = source.normalize().trim();
  const [, name, sign, equals] = /^([^|]*?[^|\s!=])\s*(!=|≠|==?)\s*(\S.*)$/su.exec(text) ?? [];
  if (name) return { kind: 'value', name, equals, negated: !sign.startsWith('=') };
  const [keyword, ...found] = text.split(/\s+/);
  if (keyword !== 'branch' || found.length === 0) return undefined;
  return { kind: 'branch', branch: found.map(bareKets).join(' ') };
}

export function conditionText(condition: PathCondition, notation: Notation = 'symbols'): string {
  if (condition.kind === 'branch') {
    const found = condition.branch.split(' ').map((one) => printKets(one.split(','), notation));
    return `branch ${found.join(' ')}`;
  }
  const unequal = notation === 'ascii' ? '!=' : '≠';
  return `${condition.name} ${condition.negated ? unequal : '='} ${condition.equals}`;
}

/** A value without what may be typed in several ways, so that `1`, `|1>` and `|1⟩` are alike. */
export function bareKets(text: string): string {
  return text.replaceAll('−', '-').replaceAll(/[|>⟩\s]/g, '');
}
