import type { Diagnostic } from '../diagnostic.ts';
import { load, type Program } from '../program.ts';
import type { Span } from '../syntax/ast.ts';
import { applyChanges, attempt, Refusal, type Change, type Edit } from './edit.ts';

/** Whether an edit would type-check. Errors that the document already has do not count. */
export interface Verdict {
  readonly fits: boolean;
  /** Why not. */
  readonly reason?: string;
}

export function verdictOn(program: Program, action: () => Edit): Verdict {
  const edit = attempt(action);
  const fault = edit instanceof Refusal ? edit : recheck(program, edit.changes).added.at(0);
  return fault ? { fits: false, reason: fault.message } : { fits: true };
}

/** The errors after some changes, and those among them that the changes bring. */
export function recheck(
  program: Program,
  changes: readonly Change[],
): { all: readonly Diagnostic[]; added: Diagnostic[] } {
  const { diagnostics: all } = load(applyChanges(program.text, changes));
  const written = writtenBy(changes);
  const known = program.diagnostics.map(({ message }) => message);
  const added = all.filter(({ message, span }) => {
    const at = known.indexOf(message);
    if (at < 0 || written.some(({ from, to }) => from <= span.from && span.to <= to)) return true;
    known.splice(at, 1);
    return false;
  });
  return { all, added };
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
