// The names that one can ask about, told apart wherever the program uses one name for several values.
import { memoised } from '../memo.ts';
import type { Style } from '../style.ts';
import type { Term } from '../syntax/ast.ts';
import { printTerm } from '../syntax/printer.ts';
import { segmentsOf, type NamedValue, type RunSegment } from './segments.ts';
import type { WrittenName } from './sources.ts';
import type { StateSpace } from './space.ts';

/** Stands for the outcome of the whole run. */
export const RESULT = 'result';

/** All the bindings of one name in one definition. */
export interface RunName {
  /** `bit`, or `Eve.bit` where another definition binds a `bit` too. */
  readonly text: string;
  readonly written: string;
  readonly values: NamedValue[];
  /** How often it is bound on the paths that bind it most and least often. */
  most: number;
  least: number;
}

/** One of them: `bit`, or the second on its path, `bit#2`. */
export interface RunVariable {
  readonly text: string;
  readonly name: RunName;
  /** From 1. */
  readonly occurrence: number;
}

export interface RunVariables {
  /** In the order in which they are first bound. */
  readonly all: readonly RunVariable[];
  readonly nameOf: (binder: WrittenName) => RunName;
}

export const variablesOf = memoised((space: StateSpace): RunVariables => {
  const { segments } = segmentsOf(space);
  const values = [
    ...segments[0].values,
    ...segments.flatMap(({ fork }) => fork?.branches.flatMap((branch) => branch.values) ?? []),
  ];
  const homes = new Map<string, Set<string>>();
  for (const { binder } of values)
    homes.set(binder.name, (homes.get(binder.name) ?? new Set()).add(binder.definition));

  const names = new Map<string, RunName>();
  const nameOf = memoised(({ name, definition }: WrittenName): RunName => {
    const shared = definition !== '' && (homes.get(name)?.size ?? 0) > 1;
    const text = shared || name === RESULT ? `${definition || name}.${name}` : name;
    const found = names.get(text) ?? { text, written: name, values: [], most: 0, least: 0 };
    names.set(text, found);
    return found;
  });
  for (const value of values) nameOf(value.binder).values.push(value);

  for (const name of names.values()) {
    const within = (list: readonly NamedValue[]): number =>
      list.reduce((count, { binder }) => count + Number(nameOf(binder) === name), 0);
    const counted = (pick: (a: number, b: number) => number): number => {
      const after = new Map<RunSegment, number>();
      for (const segment of segments.toReversed()) {
        const counts = segment.fork?.branches.map(
          (branch) => within(branch.values) + (after.get(branch.segment) ?? 0),
        );
        after.set(segment, counts?.reduce((a, b) => pick(a, b)) ?? 0);
      }
      return within(segments[0].values) + (after.get(segments[0]) ?? 0);
    };
    [name.most, name.least] = [counted(Math.max), counted(Math.min)];
    space.pulse?.(space.states.length);
  }

  const all = [...names.values()].flatMap((name) =>
    Array.from({ length: name.most }, (_, at) => ({
      text: variableText(name, at + 1),
      name,
      occurrence: at + 1,
    })),
  );
  return { all, nameOf };
});

export function variableText({ text, most }: RunName, occurrence: number): string {
  return most > 1 ? `${text}#${occurrence}` : text;
}

/** What one should know of a name before reading a table or a condition that has it. */
export function cautionsFor({ text, written, most, least }: RunName): string[] {
  const cautions: string[] = [];
  if (text !== written) {
    const definition = text.slice(0, -written.length - 1);
    cautions.push(`${written} names several things. ${text} is the one in ${definition}.`);
  }
  if (most > 1) {
    cautions.push(
      `${text} is bound up to ${most} times on a path. ${text}#1 is the first, ${text}#2 the second${most > 2 ? ', and so on' : ''}.`,
    );
  }
  if (least < most) {
    const lacking = variableText({ text, written, most, least, values: [] }, least + 1);
    cautions.push(
      `${lacking} is bound on some paths only. On the others it has no value, and no condition on it holds.`,
    );
  }
  return cautions;
}

const LONGEST_VALUE = 200;

export function valueText(value: Term, style: Style): string {
  return printTerm(value, style, { limit: LONGEST_VALUE });
}
