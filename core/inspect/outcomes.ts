import { sampling } from '../chance.ts';
import { resultKey } from '../evaluate/identity.ts';
import { outcomesOf, type Result, type Run } from '../evaluate/outcomes.ts';
import { resultTerm } from '../evaluate/state-term.ts';
import { memoised } from '../memo.ts';
import type { Program } from '../program.ts';
import type { RunReportOptions, SampleReportOptions } from '../reports/answers.ts';
import { MAIN } from '../runnable.ts';
import { typeText } from '../reports/subject.ts';
import { printTerm } from '../syntax/printer.ts';
import { UNKNOWN } from '../types/type.ts';
import type { OutcomeList, ShotList } from './answers.ts';
import { pageOf } from './page.ts';

export interface ListOptions {
  /** A place in the list. The answer is the page that holds it. */
  readonly at: number;
  readonly likeliestFirst: boolean;
}

const PAGE_SIZE = 32;
const BRIEF = { summands: 4, characters: 160 };
const MOST_DIAGNOSTICS = 5;

/** Remembers the last run, so that turning a page or opening an outcome does not repeat it. */
class LastRun {
  #last: { program: Program; key: string; run: Run } | undefined;

  get(program: Program, parts: readonly unknown[], compute: () => Run): Run {
    const key = JSON.stringify(parts);
    if (this.#last?.program === program && this.#last.key === key) return this.#last.run;
    // The old states may be as large as the new.
    this.#last = undefined;
    this.#last = { program, key, run: inOrder(compute()) };
    return this.#last.run;
  }
}

/** States come first, by their kets. An outcome then keeps its place while the probabilities move. */
export function inOrder({ outcomes, diagnostics }: Run): Run {
  const rank = (result: Result): string =>
    result.kind === 'state' ? result.state.digits : result.kind;
  const sorted = outcomes.toSorted((a, b) => {
    const [first, second] = [rank(a.value), rank(b.value)];
    return first < second ? -1 : Number(first > second);
  });
  return { outcomes: sorted, diagnostics };
}

const [lastExact, lastSample] = [new LastRun(), new LastRun()];

export function exactRun(program: Program, { term = MAIN, budgets, pulse }: RunReportOptions): Run {
  return lastExact.get(program, [term, budgets], () =>
    outcomesOf(program, term, { budgets, pulse }),
  );
}

export function outcomeList(
  program: Program,
  options: RunReportOptions & ListOptions,
): OutcomeList {
  return listOf(program, exactRun(program, options), 1, options);
}

/** The outcomes of seeded shots, and the counts of those with the given `keys`. */
export function shotList(
  program: Program,
  options: SampleReportOptions & ListOptions & { readonly keys: readonly string[] },
): ShotList {
  const { term = MAIN, budgets, pulse, shots, seed, keys } = options;
  const run = lastSample.get(program, [term, budgets, shots, seed], () =>
    outcomesOf(program, term, { budgets, pulse, chance: sampling(shots, seed) }),
  );
  const list = listOf(program, run, shots, options);
  const wanted = new Set([...keys, ...list.rows.items.map(({ key }) => key)]);
  return { ...list, counts: [...wanted].map((key) => [key, weightsByKey(run).get(key) ?? 0]) };
}

const weightsByKey = memoised(
  ({ outcomes }: Run) => new Map(outcomes.map(({ value, weight }) => [resultKey(value), weight])),
);

/** Outcomes whose weights differ only by rounding keep their natural order. */
const byLikelihood = memoised(({ outcomes }: Run) => {
  const weights = outcomes.map(({ weight }) => Math.fround(weight));
  return [...weights.keys()].sort((a, b) => weights[b] - weights[a]);
});

function listOf(
  program: Program,
  run: Run,
  total: number,
  options: RunReportOptions & ListOptions,
): OutcomeList {
  const { outcomes, diagnostics } = run;
  const { term = MAIN, style, at, likeliestFirst } = options;
  const misread = program.diagnostics.filter(
    ({ severity }) => severity === 'warning' && outcomes.length > 0,
  );
  return {
    type: typeText(program.definitions.get(term)?.type, program, style),
    diagnostics: [...new Set([...misread, ...diagnostics])].slice(0, MOST_DIAGNOSTICS),
    peak: outcomes.reduce((peak, { weight }) => Math.max(peak, weight), 0) / total,
    rows: pageOf(outcomes.length, at, PAGE_SIZE, (place) => {
      const index = likeliestFirst ? byLikelihood(run)[place] : place;
      const { value, weight } = outcomes[index];
      const text = resultText(program, value, options);
      return {
        index,
        key: resultKey(value),
        kind: value.kind,
        term: text,
        probability: weight / total,
      };
    }),
  };
}

/** It ends with `…` just when something is left out. */
export function resultText(
  program: Program,
  result: Result,
  { term: name = MAIN, style }: RunReportOptions,
  most = BRIEF,
): string {
  const type = program.definitions.get(name)?.type ?? UNKNOWN;
  const { term, complete } = resultTerm(result, type, most.summands);
  const text = printTerm(term, style, { limit: most.characters });
  return complete || text.endsWith('…') ? text : `${text} …`;
}
