import type { JointOptions } from '../../core/graph/joint.ts';
import type { NameAndValue, PathCondition } from '../../core/graph/picture.ts';
import { conditionText } from '../../core/graph/conditions.ts';

/** What the user asks of the run: the conditions that are pinned, and the columns of the joint table. */
export class GraphQuestions {
  given = $state.raw<readonly PathCondition[]>([]);
  /** Until the user picks some, the table chooses. */
  names = $state.raw<JointOptions['names']>();
  tableOpen = $state(false);

  has(condition: PathCondition): boolean {
    return this.given.some((other) => conditionText(other) === conditionText(condition));
  }

  /** A run takes one branch, and a name has one value, so a new one takes the place of the old. */
  pin(condition: PathCondition): void {
    const fixes = (one: PathCondition): string | undefined =>
      one.kind === 'branch' ? '' : !one.negated && one.equals.includes('|') ? one.name : undefined;
    const rivals = (other: PathCondition): boolean =>
      fixes(condition) !== undefined && fixes(other) === fixes(condition);
    if (!this.has(condition)) this.given = [...this.given.filter((one) => !rivals(one)), condition];
  }

  unpin(condition: PathCondition): void {
    this.given = this.given.filter((other) => conditionText(other) !== conditionText(condition));
  }

  /** Pins them all, unless all are pinned already. */
  toggle(...conditions: PathCondition[]): void {
    const pinned = conditions.every((condition) => this.has(condition));
    for (const condition of conditions) {
      if (pinned) this.unpin(condition);
      else this.pin(condition);
    }
  }

  clear(): void {
    this.given = [];
    this.names = undefined;
  }
}

export function having({ name, value }: NameAndValue): PathCondition {
  return { kind: 'value', name, equals: value };
}
