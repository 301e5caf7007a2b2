import type { Diagnostic } from '../diagnostic.ts';
import type { Program } from '../program.ts';
import { attempt, Refusal, type Edit } from './edit.ts';
import { FixCandidates, type FixCandidate } from './fix-candidates.ts';
import type { IndexedSource } from './source.ts';
import { isError, recheck } from './verify.ts';

export interface Fix {
  readonly title: string;
  /** What it means for the program, where the title does not say it all. */
  readonly detail?: string;
  readonly edit: Edit;
}

const MOST_FIXES = 4;

/** Edits that mend a problem. Each is guessed from an error's kind, and proved by checking again. */
export function fixesFor(
  program: Program,
  source: IndexedSource,
  problem: Diagnostic,
  beforeEach: () => void = () => undefined,
): Fix[] {
  if (problem.rewrites) return rewritings(problem.rewrites);
  const site = problem.node === undefined ? undefined : source.find(problem.node);
  const candidates: FixCandidate[] =
    site && isError(problem) ? new FixCandidates(program, source, site).for(problem) : [];
  const errors = ({ diagnostics }: Program): number => diagnostics.filter(isError).length;
  const fixes = new Map<string, Fix>();
  for (const { title, detail, action } of candidates) {
    if (fixes.has(title) || fixes.size === MOST_FIXES) continue;
    beforeEach();
    const edit = attempt(action);
    if (edit instanceof Refusal || edit.changes.length === 0) continue;
    // An unknown name hides the errors around it, so mending one may well bring others to light.
    const after = problem.code === 'scope' ? undefined : recheck(program, edit.changes).program;
    if (after && errors(after) >= errors(program)) continue;
    fixes.set(title, { title, detail: after && detail?.(after, edit), edit });
  }
  return [...fixes.values()];
}

/** Each reading of an ambiguous text, written so that it has no other. */
function rewritings(rewrites: NonNullable<Diagnostic['rewrites']>): Fix[] {
  return rewrites.map(({ span, text }) => ({
    title: `Write ${text}`,
    edit: { changes: [{ from: span.from, to: span.to, insert: text }], notes: [] },
  }));
}
