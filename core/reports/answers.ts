import type { Diagnostic } from '../diagnostic.ts';
import type { Budgets, Pulse } from '../limits.ts';
import type { Style } from '../style.ts';

export interface LocatedDiagnostic extends Pick<Diagnostic, 'severity' | 'code' | 'message'> {
  /** Counted from 1. */
  readonly line: number;
  /** Counted from 1, in characters. */
  readonly column: number;
  /** Just past the end of the place. */
  readonly endLine: number;
  readonly endColumn: number;
}

export interface ReportOptions {
  /** The definition to report on, instead of `main`. */
  readonly term?: string;
  readonly style?: Style;
}

export interface RunReportOptions extends ReportOptions {
  readonly budgets?: Partial<Budgets>;
  readonly pulse?: Pulse;
  /** False leaves the amplitudes out of the outcomes, which saves time. */
  readonly amplitudes?: boolean;
}

export interface SampleReportOptions extends RunReportOptions {
  readonly shots: number;
  readonly seed: number;
}

export interface TraceReportOptions extends RunReportOptions {
  /** Follow one branch of each measurement, drawn with this seed, instead of all of them. */
  readonly seed?: number;
}

export interface DefinitionReport {
  readonly name: string;
  /** For a template, its brackets: `[θ, U : B ⇒ B]`. */
  readonly formals?: string;
  /** Null where an error leaves it without one. */
  readonly type: string | null;
}

export interface CheckReport {
  readonly type: string | null;
  readonly definitions: readonly DefinitionReport[];
  readonly diagnostics: readonly LocatedDiagnostic[];
}

export interface OutcomeReport {
  /** In a sample, the share of the shots. */
  readonly probability: number;
  /** In a sample, the number of shots. */
  readonly count?: number;
  readonly kind: 'state' | 'function' | 'error';
  readonly term: string;
  /** A state's nonzero coordinates in `B`, as `[re, im]`. Left out past 65,536 entries. */
  readonly amplitudes?: Readonly<Record<string, readonly [number, number]>>;
}

export interface RunReport {
  readonly type: string | null;
  readonly outcomes: readonly OutcomeReport[];
  readonly diagnostics: readonly LocatedDiagnostic[];
}

export interface StepReport {
  /** The index of the step that this one follows, or null if it follows the start. */
  readonly after: number | null;
  readonly rule: string;
  /** Of this step alone: below 1 only for a branch of a measurement. */
  readonly probability: number;
  /** For a measurement, the kets that it found. */
  readonly outcome?: string;
  readonly term: string;
}

export interface TraceReport {
  readonly type: string | null;
  readonly start: string | null;
  /** Depth first: each branch runs to its end before the next begins. */
  readonly steps: readonly StepReport[];
  readonly diagnostics: readonly LocatedDiagnostic[];
}

/** What the window needs to annotate a document. */
export interface Analysis {
  readonly diagnostics: readonly Diagnostic[];
  readonly definitions: readonly DefinitionReport[];
  /** The names of the definitions that measure. */
  readonly measuring: readonly string[];
  /** Each distinct type, as shown. */
  readonly typeNames: readonly string[];
  /** By `NodeId`: the index in `typeNames` of the node's type, or -1. */
  readonly types: readonly number[];
  /** By `NodeId`: the index in `typeNames` of the type that its place expects, or -1. */
  readonly expected: readonly number[];
}
