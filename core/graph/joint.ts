import type { BasisTable } from '../bases/table.ts';
import { errorAt, Halt, type ErrorCode } from '../diagnostic.ts';
import type { Pulse } from '../limits.ts';
import { formatProbability } from '../numbers/format.ts';
import type { Program } from '../program.ts';
import type { LocatedDiagnostic } from '../reports/answers.ts';
import { located } from '../reports/subject.ts';
import { errorsStopping, headOf, MAIN } from '../runnable.ts';
import { DEFAULT_STYLE, type Style } from '../style.ts';
import { ketsOf } from '../reduce/values.ts';
import type { Term } from '../syntax/ast.ts';
import { conditionText } from './conditions.ts';
import { spaceFor } from './graph.ts';
import { QuestionError, RunQuestion, type Asked, type PathHistory } from './histories.ts';
import type { GraphOptions } from './picture.ts';
import { resultText } from './results.ts';
import type { StateSpace } from './space.ts';
import { RESULT, valueText, variablesOf } from './variables.ts';

export interface JointOptions extends Pick<GraphOptions, 'term' | 'style' | 'nodes' | 'given'> {
  /** The columns. By default, the result alone. */
  readonly names?: readonly string[];
  readonly pulse?: Pulse;
}

export interface JointRow {
  /** By name. Null where it is not bound. */
  readonly values: readonly (string | null)[];
  /** Of these values together, under the conditions. */
  readonly probability: number;
  readonly probabilityText: string;
  /** Of the last value, when the others are given too. */
  readonly lastGivenOthers: number;
  readonly lastGivenOthersText: string;
}

export interface JointReport {
  /** Every name that could be asked about, with the first of its values. */
  readonly available: readonly { readonly name: string; readonly values: readonly string[] }[];
  readonly names: readonly string[];
  readonly given: readonly string[];
  /** That the conditions hold. Null if there is no answer. */
  readonly probability: number | null;
  readonly probabilityText: string;
  readonly rows: readonly JointRow[];
  /** About names that are bound twice, or on some paths only. */
  readonly notes: readonly string[];
  /** Why there is no answer. The code `limit` means that a larger budget of nodes may give one. */
  readonly diagnostics: readonly LocatedDiagnostic[];
}

/** A last name with no more values than this gets a row for each, so that what never happens shows. */
const FEW_VALUES = 4;
const OFFERED = { names: 200, values: 16 };

/** The joint distribution of some named values, under some conditions. */
export function jointReport(program: Program, options: JointOptions = {}): JointReport {
  const {
    term = MAIN,
    nodes,
    pulse,
    names = [RESULT],
    given = [],
    style = DEFAULT_STYLE,
  } = options;
  const space = spaceFor(program, { term, nodes, pulse });
  const subject = program.definitions.get(term);
  const blank = {
    available: space?.states.length ? availableIn(space, style) : [],
    names,
    given: given.map((condition) => conditionText(condition, style.notation)),
    ...{ probability: null, probabilityText: '', rows: [], notes: [], diagnostics: [] },
  };
  if (!space || !subject)
    return { ...blank, diagnostics: located(program, errorsStopping(program, term)) };
  const failed = (code: ErrorCode, message: string): JointReport => ({
    ...blank,
    diagnostics: located(program, [errorAt(headOf(subject), code, message)]),
  });
  if (space.stop) {
    const message = `This needs the whole reduction graph, which is partial. ${space.stop.message}`;
    return failed('limit', message);
  }
  try {
    return {
      ...blank,
      ...answered(new RunQuestion(space, names, given, style), program.bases.table, style),
    };
  } catch (thrown) {
    if (thrown instanceof QuestionError) return failed('scope', thrown.message);
    if (thrown instanceof Halt) return failed(thrown.code, thrown.message);
    throw thrown;
  }
}

function availableIn(space: StateSpace, style: Style): JointReport['available'] {
  const named = variablesOf(space)
    .all.slice(0, OFFERED.names)
    .map(({ text, name }) => {
      const values = new Set(name.values.map(({ value }) => valueText(value, style)));
      return { name: text, values: [...values].slice(0, OFFERED.values) };
    });
  const ends = space.states.filter(({ next }) => !next).slice(0, 4 * OFFERED.values);
  const results = new Set(ends.map(({ term }) => resultText(term, space, style)));
  return [...named, { name: RESULT, values: [...results].slice(0, OFFERED.values) }];
}

function answered(
  question: RunQuestion,
  table: BasisTable,
  style: Style,
): Pick<JointReport, 'names' | 'probability' | 'probabilityText' | 'rows' | 'notes'> {
  const { asked } = question;
  const ends = question.histories.filter(({ next }) => next.length === 0);
  const keyIn = (history: PathHistory, one: Asked): string | null => {
    const value = question.valueIn(history, one);
    return value ? question.keyOf(value) : null;
  };
  /** For each name, its distinct values in order. A row is a number for each. */
  const columns = asked.map((one) => {
    const distinct = new Map(
      ends.toReversed().map((end) => [keyIn(end, one), question.valueIn(end, one)]),
    );
    const sorted = [...distinct].reverse().sort(([, a], [, b]) => byKets(a, b, table));
    return new Map(
      sorted.map(([key, value], at) => [
        key,
        { at, text: value ? question.textOf(one, value) : null },
      ]),
    );
  });
  const groups = new Map<string, { others: number[]; weights: number[]; total: number }>();
  let probability = 0;
  for (const history of ends) {
    if (!history.possible) continue;
    const cells = asked.map((one, column) => columns[column].get(keyIn(history, one))?.at ?? 0);
    const [others, last] = [cells.slice(0, -1), cells.at(-1) ?? 0];
    const group = groups.get(others.join()) ?? { others, weights: [], total: 0 };
    groups.set(others.join(), group);
    group.weights[last] = (group.weights[last] ?? 0) + history.probability;
    group.total += history.probability;
    probability += history.probability;
  }

  const texts = columns.map((column) => Array.from(column.values(), ({ text }) => text));
  const lasts = texts.at(-1) ?? [];
  const rows = [...groups.values()]
    .sort((a, b) => a.others.map((at, column) => at - b.others[column]).find(Boolean) ?? 0)
    .flatMap(({ others, weights, total }) =>
      (lasts.length <= FEW_VALUES
        ? Array.from(lasts, (_, at) => weights[at] ?? 0)
        : weights
      ).flatMap((weight, at): JointRow => ({
        values: [...others.map((cell, column) => texts[column][cell]), lasts[at]],
        probability: weight / probability,
        probabilityText: formatProbability(weight / probability, style),
        lastGivenOthers: weight / total,
        lastGivenOthersText: formatProbability(weight / total, style),
      })),
    );
  const never =
    probability === 0 ? ['The conditions never hold, so nothing follows from them.'] : [];
  return {
    names: asked.map((one) => (one === RESULT ? one : one.text)),
    probability,
    probabilityText: formatProbability(probability, style),
    rows,
    notes: [...question.cautions, ...never],
  };
}

/** Kets in the order in which their bases list them, then other values as they came, then no value. */
function byKets(a: Term | undefined, b: Term | undefined, table: BasisTable): number {
  const [left, right] = [a, b].map((value) =>
    value ? (ketsOf(value)?.map(({ label }) => table.ket(label).id) ?? [2 ** 30]) : [2 ** 31],
  );
  return left.map((id, at) => id - (right.at(at) ?? 0)).find(Boolean) ?? left.length - right.length;
}
