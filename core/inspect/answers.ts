import type { Diagnostic } from '../diagnostic.ts';
import type { Scalar } from '../numbers/scalar.ts';
import type { ParameterUnit } from '../syntax/parameters.ts';

/** A stretch of a list that may be too long to send or to draw whole. */
export interface Page<Item> {
  readonly items: readonly Item[];
  /** The place of the first item in the whole list. */
  readonly from: number;
  /** The most items that a page holds. */
  readonly size: number;
  /** The length of the whole list. */
  readonly total: number;
}

export interface OutcomeRow {
  /** Its place among the outcomes, in their natural order. */
  readonly index: number;
  /** The same as that of the graph's leaves with this result. */
  readonly key: string;
  readonly kind: 'state' | 'function' | 'error' | 'stuck';
  /** Abbreviated if it is long. */
  readonly term: string;
  readonly probability: number;
}

export interface OutcomeList {
  readonly type: string | null;
  /** The errors that stopped the run, or else its warnings. */
  readonly diagnostics: readonly Diagnostic[];
  readonly rows: Page<OutcomeRow>;
  /** The largest probability of all. */
  readonly peak: number;
}

export interface ShotList extends OutcomeList {
  /** How often each outcome that was asked about, or listed, came up. */
  readonly counts: readonly (readonly [key: string, count: number])[];
}

export interface Amplitude {
  readonly ket: string;
  readonly value: Scalar;
}

export interface MatrixPage {
  /** The kets that go in, and those on which the results are written. */
  readonly columns: Page<string>;
  readonly rows: Page<string>;
  /** Those of the two pages, row by row. */
  readonly entries: readonly (readonly Scalar[])[];
  readonly square: boolean;
  /** Why it is no isometry, if it is none. */
  readonly defect?: string;
}

/** Something worked out on demand, or the reason why it cannot be. */
export type Attempt<Value> = { readonly value: Value } | { readonly refusal: string };

export interface SweepCurve {
  readonly label: string;
  /** One for each value. It is null where the program has an error there. */
  readonly probabilities: readonly (number | null)[];
  /** The probability at the value that was asked about, which may lie between two of the sweep's. */
  readonly reading?: number | null;
}

export interface Sweep {
  /** Evenly spaced. An angle is in radians, whatever its unit. */
  readonly values: readonly number[];
  readonly unit: ParameterUnit;
  readonly series: readonly SweepCurve[];
  /** The first error that was met. */
  readonly problem?: string;
}
