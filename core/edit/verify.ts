import type { Diagnostic } from '../diagnostic.ts';
import { load, type Program } from '../program.ts';
import type { Span } from '../syntax/ast.ts';
import { applyChanges, attempt, Refusal, type Change, type Edit } from './edit.ts';

/** Whether an edit would type-check. Errors that the document already has do not count. */
export interface DropVerdict {
  readonly fits: boolean;
  /** Why not. */
  readonly reason?: string;
}

export function verdictOn(program: Program, action: () => Edit): DropVerdict {
  const edit = attempt(action);
  if (edit instanceof Refusal) return { fits: false, reason: edit.message };
  // The errors around the narrowest one are mostly its consequences.
  const width = ({ span }: Diagnostic): number => span.to - span.from;
  const fault = recheck(program, edit.changes)
    .added.sort((a, b) => width(a) - width(b))
    .at(0);
  return fault ? { fits: false, reason: fault.message } : { fits: true };
}

/** The errors after some changes, and those among them that the changes bring. */
export function recheck(
  program: Program,
  changes: readonly Change[],
): { all: readonly Diagnostic[]; added: Diagnostic[] } {
  const { diagnostics: all } = load(applyChanges(program.text, changes));
  const written = writtenBy(changes);
  const known = program.diagnostics.map((old) => ({ ...old, span: shifted(old.span, changes) }));
  const added = all.filter(({ code, message, span }) => {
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
  return { all, added };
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
