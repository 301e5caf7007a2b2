import type { Diagnostic } from '../diagnostic.ts';
import { outcomesOf } from '../evaluate/outcomes.ts';
import type { Budgets } from '../limits.ts';
import { keptOn } from '../memo.ts';
import { load, type Program } from '../program.ts';
import type { Span } from '../syntax/ast.ts';
import { applyChanges, attempt, Refusal, type Change, type Edit } from './edit.ts';

/** Whether an edit would type-check. Problems that the document already has do not count. */
export interface EditVerdict {
  readonly fits: boolean;
  /** Why not. */
  readonly reason?: string;
  /** A warning that it brings, though it fits. */
  readonly warning?: string;
  /** The run was too long to try, so that it may bring a warning all the same. */
  readonly unfinished?: true;
}

/** The program after some changes. */
export interface Recheck {
  readonly program: Program;
  /** The errors and warnings that the changes bring, the narrowest first. */
  readonly added: readonly Diagnostic[];
}

/** A drag tries every place, so each run has to be short. */
const TRIAL_BUDGETS: Budgets = { steps: 5_000, amplitudes: 2 ** 12, outcomes: 256 };

/** With the name of the definition that runs, the warnings of its run count too. */
export function verdictOn(program: Program, action: () => Edit, running?: string): EditVerdict {
  const edit = attempt(action);
  if (edit instanceof Refusal) return { fits: false, reason: edit.message };
  return verdictAfter(program, recheck(program, edit.changes), running);
}

export function verdictAfter(before: Program, after: Recheck, running?: string): EditVerdict {
  const fault = after.added.find(isError);
  if (fault) return { fits: false, reason: fault.message };
  if (after.added.length > 0) return { fits: true, warning: after.added[0].message };
  if (running === undefined) return { fits: true };
  const found = runProblems(after.program, running);
  if (found.some(({ code }) => code === 'limit')) return { fits: true, unfinished: true };
  const known = runProblems(before, running).map(({ message }) => message);
  const warning = found.find((one) => !isError(one) && !known.includes(one.message));
  return warning ? { fits: true, warning: warning.message } : { fits: true };
}

export function isError({ severity }: Diagnostic): boolean {
  return severity === 'error';
}

const runsOf = keptOn((_: Program) => new Map<string, readonly Diagnostic[]>());

function runProblems(program: Program, name: string): readonly Diagnostic[] {
  const runs = runsOf(program);
  const found = runs.get(name) ?? outcomesOf(program, name, { budgets: TRIAL_BUDGETS }).diagnostics;
  runs.set(name, found);
  return found;
}

export function recheck(before: Program, changes: readonly Change[]): Recheck {
  const program = load(applyChanges(before.text, changes));
  const written = writtenBy(changes);
  const known = before.diagnostics.map((old) => ({ ...old, span: shifted(old.span, changes) }));
  const added = program.diagnostics.filter(({ code, message, span }) => {
    if (written.some(({ from, to }) => from <= span.from && span.to <= to)) return true;
    // An old error may be worded anew in its place, or worded the same in another.
    const at = known.findIndex(
      (old) =>
        old.message === message ||
        (old.code === code && old.span.from === span.from && old.span.to === span.to),
    );
    if (at >= 0) known.splice(at, 1);
    return at < 0;
  });
  // The errors around the narrowest one are mostly its consequences.
  const width = ({ span }: Diagnostic): number => span.to - span.from;
  return { program, added: added.sort((a, b) => width(a) - width(b)) };
}

/** Where an old span lies afterwards. What is inserted at its ends stays outside. */
function shifted({ from, to }: Span, changes: readonly Change[]): Span {
  const growth = (some: readonly Change[]): number =>
    some.reduce((sum, change) => sum + change.insert.length - (change.to - change.from), 0);
  return {
    from: from + growth(changes.filter((change) => change.to <= from)),
    to: to + growth(changes.filter((change) => change.from < to)),
  };
}

/** Where the inserted texts lie afterwards. */
function writtenBy(changes: readonly Change[]): Span[] {
  let shift = 0;
  return changes.map(({ from, to, insert }) => {
    const span = { from: from + shift, to: from + shift + insert.length };
    shift += insert.length - (to - from);
    return span;
  });
}
