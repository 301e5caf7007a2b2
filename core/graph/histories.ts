// Paths through the run, told apart only by the names that are asked about.
import { resultKey } from '../evaluate/identity.ts';
import { resultOf } from '../evaluate/outcomes.ts';
import { memoised } from '../memo.ts';
import { DEFAULT_STYLE, type Style } from '../style.ts';
import type { Term } from '../syntax/ast.ts';
import { bareKets, conditionText } from './conditions.ts';
import type { PathCondition } from './picture.ts';
import { resultText } from './results.ts';
import { endOf, segmentsOf, type NamedValue, type RunSegment } from './segments.ts';
import type { StateSpace } from './space.ts';
import { cautionsFor, RESULT, valueText, variablesOf, type RunVariable } from './variables.ts';

/** A name that is unknown, or that stands for several values where one is needed. */
export class QuestionError extends Error {}

export type Asked = RunVariable | typeof RESULT;

/** All the paths that reach the end of a segment with the same values of the names asked about. */
export interface PathHistory {
  readonly segment: RunSegment;
  readonly values: ReadonlyMap<RunVariable, Term>;
  /** How often each name that is asked about has been bound. */
  readonly counts: readonly number[];
  /** For each condition on a branch, how many of its kets were found, or −1 once one was not. */
  readonly matched: readonly number[];
  /** By branch. */
  readonly next: PathHistory[];
  probability: number;
  /** Some way on from here meets the conditions, or has not been explored. */
  possible: boolean;
}

const LISTED = 12;

/** A question about the run: the names to tell apart, and what is given. */
export class RunQuestion {
  readonly asked: readonly Asked[];
  readonly cautions = new Set<string>();
  /** Each comes after all that lead to it. */
  readonly histories: readonly PathHistory[];
  /** Equal for two values just when they are one vector. */
  readonly keyOf: (value: Term) => string;

  readonly #space: StateSpace;
  readonly #style: Style;
  readonly #tracked = new Set<RunVariable>();
  readonly #branches: string[][] = [];

  constructor(
    space: StateSpace,
    names: readonly string[],
    given: readonly PathCondition[],
    style: Style,
  ) {
    const runtime = space.sideRuntime();
    this.#space = space;
    this.#style = style;
    this.keyOf = memoised((value: Term) => resultKey(resultOf(value, runtime)));
    this.asked = [...new Set(names.flatMap((name) => this.#resolve(name)))];
    const tests = given.map((condition) => this.#test(condition));
    this.histories = this.#follow(() => runtime.meter.step());
    for (const history of this.histories.toReversed()) {
      history.possible =
        history.next.length > 0
          ? history.next.some(({ possible }) => possible)
          : endOf(history.segment).next !== undefined || tests.every((test) => test(history));
    }
  }

  valueIn({ segment, values }: PathHistory, asked: Asked): Term | undefined {
    return asked === RESULT ? endOf(segment).term : values.get(asked);
  }

  textOf(asked: Asked, value: Term, style = this.#style): string {
    return asked === RESULT ? resultText(value, this.#space, style) : valueText(value, style);
  }

  /** `bit` stands for each of `bit#1`, `bit#2`, `Eve.bit` and so on. */
  #find(text: string): Asked[] {
    const { all } = variablesOf(this.#space);
    const exact = all.filter((one) => one.text === text || one.name.text === text);
    if (text === RESULT) return [RESULT];
    return exact.length > 0 ? exact : all.filter(({ name }) => name.written === text);
  }

  #resolve(text: string): Asked[] {
    const found = this.#find(text);
    if (found.length === 0) {
      const known = [...variablesOf(this.#space).all.map((one) => one.text), RESULT];
      throw new QuestionError(`The run names no value ${text}. Its names are ${listed(known)}.`);
    }
    for (const one of found) {
      if (one === RESULT) continue;
      this.#tracked.add(one);
      for (const caution of cautionsFor(one.name)) this.cautions.add(caution);
    }
    return found;
  }

  #resolveOne(text: string): Asked {
    const [first, ...others] = this.#resolve(text);
    if (others.length === 0) return first;
    const choices = [first, ...others].map((one) => (one === RESULT ? one : one.text));
    throw new QuestionError(`${text} is bound more than once. Say which: ${listed(choices)}.`);
  }

  #test(condition: PathCondition): (history: PathHistory) => boolean {
    if (condition.kind === 'branch') {
      const at = this.#branches.push(condition.branch.split(' ').map(withoutCommas)) - 1;
      return ({ matched }) => matched[at] === this.#branches[at].length;
    }
    const { name, equals, negated = false } = condition;
    const subject = this.#resolveOne(name);
    const keyIn = (history: PathHistory, asked: Asked): string | undefined => {
      const value = this.valueIn(history, asked);
      return value && this.keyOf(value);
    };
    const other = this.#find(equals).length > 0 ? this.#resolveOne(equals) : undefined;
    const fixed = other ? undefined : this.#keysSpelt(subject, condition);
    return (history) => {
      const [own, theirs] = [keyIn(history, subject), other && keyIn(history, other)];
      if (own === undefined || (other && theirs === undefined)) return false;
      return (fixed?.has(own) ?? own === theirs) !== negated;
    };
  }

  /** A value is known by how it is printed, among those that the name takes. */
  #keysSpelt(subject: Asked, condition: PathCondition & { kind: 'value' }): Set<string> {
    const values =
      subject === RESULT
        ? this.#space.states.flatMap(({ term, next }) => (next ? [] : term))
        : subject.name.values.map(({ value }) => value);
    const wanted = withoutCommas(bareKets(condition.equals));
    const styles: Style[] = [this.#style, DEFAULT_STYLE, { ...DEFAULT_STYLE, numbers: 'tidy' }];
    const spelt = values.filter((value) =>
      styles.some(
        (style) => withoutCommas(bareKets(this.textOf(subject, value, style))) === wanted,
      ),
    );
    if (spelt.length === 0) {
      const taken = [...new Set(values.map((value) => this.textOf(subject, value)))];
      const never = conditionText({ ...condition, negated: false }, this.#style.notation);
      this.cautions.add(`${never} never happens. ${condition.name} can be ${listed(taken)}.`);
    }
    return new Set(spelt.map(this.keyOf));
  }

  #follow(work: () => void): PathHistory[] {
    const { segments } = segmentsOf(this.#space);
    const { nameOf } = variablesOf(this.#space);
    const tracked = [...this.#tracked];
    const names = [...new Set(tracked.map(({ name }) => name))];
    const reached = new Map(segments.map((segment) => [segment, new Map<string, PathHistory>()]));

    const enter = (
      segment: RunSegment,
      bound: readonly NamedValue[],
      matched: readonly number[],
      before?: PathHistory,
    ): PathHistory => {
      work();
      const values = new Map(before?.values);
      const counts = names.map((_, at) => before?.counts[at] ?? 0);
      for (const { binder, value } of bound) {
        const at = names.indexOf(nameOf(binder));
        if (at < 0) continue;
        counts[at]++;
        const variable = tracked.find(
          ({ name, occurrence }) => name === names[at] && occurrence === counts[at],
        );
        if (variable) values.set(variable, value);
      }
      const keys = tracked.map((one) => values.get(one)).map((one) => one && this.keyOf(one));
      const key = JSON.stringify([keys, counts, matched]);
      const fresh = { segment, values, counts, matched, next: [], probability: 0, possible: true };
      const history = reached.get(segment)?.get(key) ?? fresh;
      reached.get(segment)?.set(key, history);
      return history;
    };

    const atStart = this.#branches.map(() => 0);
    enter(segments[0], segments[0].values, atStart).probability = 1;
    return segments.flatMap((segment) => {
      const histories = [...(reached.get(segment)?.values() ?? [])];
      for (const history of histories) {
        for (const { arrow, found, segment: next, values } of segment.fork?.branches ?? []) {
          const matched = history.matched.map((count, at) => {
            const wanted = this.#branches[at];
            if (count < 0 || count === wanted.length) return count;
            return wanted[count] === withoutCommas(found) ? count + 1 : -1;
          });
          const after = enter(next, values, matched, history);
          after.probability += history.probability * arrow.probability;
          history.next.push(after);
        }
      }
      return histories;
    });
  }
}

const withoutCommas = (kets: string): string => kets.replaceAll(',', '');

function listed(texts: readonly string[]): string {
  return texts.slice(0, LISTED).join(', ') + (texts.length > LISTED ? ', …' : '');
}
