// The package's API. Whatever this file exports, the package has to keep.
import type { Budgets } from './limits.ts';
import { load, type Program } from './program.ts';
import type * as Reports from './reports/answers.ts';
import { checkReport } from './reports/check.ts';
import { runReport, sampleReport } from './reports/run.ts';
import { traceReport } from './reports/trace.ts';
import { DEFAULT_STYLE, type Notation } from './style.ts';
import { setParameters } from './syntax/parameters.ts';

export type { CheckReport, RunReport, TraceReport } from './reports/answers.ts';

export interface CheckOptions {
  /** The definition to use instead of `main`. */
  readonly term?: string;
  /** How terms and types are written. The default is `symbols`. */
  readonly notation?: Notation;
  /** Other values for the document's parameters, such as `{ p: 0.25, θ: '30°' }`. */
  readonly set?: Readonly<Record<string, string | number>>;
}

export interface RunOptions extends CheckOptions {
  /** A run that needs more ends with a `limit` error. */
  readonly budgets?: Partial<Budgets>;
}

export interface SampleOptions extends RunOptions {
  readonly shots: number;
  /** The same seed gives the same sample. */
  readonly seed: number;
}

/** The type of each definition, and every error. */
export function check(source: string, options: CheckOptions = {}): Reports.CheckReport {
  return checkReport(programOf(source, options), validated(options));
}

/** The type and the exact distribution of outcomes. */
export function run(source: string, options: RunOptions = {}): Reports.RunReport {
  return runReport(programOf(source, options), validated(options));
}

/** The outcomes of seeded shots, each with its `count`. */
export function sample(source: string, options: SampleOptions): Reports.RunReport {
  const { shots, seed } = options;
  assertWhole('shots', shots, 1);
  assertWhole('seed', seed, 0);
  return sampleReport(programOf(source, options), { ...validated(options), shots, seed });
}

/** Each step of the default strategy, with its rule. */
export function trace(source: string, options: RunOptions = {}): Reports.TraceReport {
  return traceReport(programOf(source, options), validated(options));
}

function programOf(source: string, { set = {} }: CheckOptions): Program {
  if (typeof source !== 'string') throw new TypeError('The source must be a string.');
  return load(setParameters(source.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n'), set));
}

function validated({
  term,
  notation = 'symbols',
  budgets = {},
}: RunOptions): Reports.RunReportOptions {
  if (notation !== 'symbols' && notation !== 'ascii') {
    throw new RangeError("notation must be 'symbols' or 'ascii'.");
  }
  const given = Object.entries(budgets).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) assertWhole(`budgets.${name}`, value, 1);
  return { term, style: { ...DEFAULT_STYLE, notation }, budgets: Object.fromEntries(given) };
}

function assertWhole(name: string, value: number, least: number): void {
  if (Number.isSafeInteger(value) && value >= least) return;
  throw new RangeError(`${name} must be a whole number, at least ${least}.`);
}
