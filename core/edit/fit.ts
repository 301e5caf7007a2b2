// Makes a dropped function meet its state: with a cast, or as a step on some of the qubits.
import type { Program } from '../program.ts';
import type { Type } from '../types/type.ts';
import { drop, landingSite, planOf, type DragPayload, type DropTarget } from './drop.ts';
import { attempt, Refusal, type Change, type Edit } from './edit.ts';
import { reading, slots, type SyntaxNode } from './slots.ts';
import type { IndexedSource } from './source.ts';
import { isError, recheck, verdictAfter, type EditVerdict, type Recheck } from './verify.ts';

export interface DropTrial {
  readonly payload: DragPayload;
  readonly target: DropTarget;
  readonly prelude?: readonly Change[];
}

/** A gate of `takes` qubits lands on a state of `width`, so that the user has to say on which. */
export interface QubitQuestion {
  readonly takes: number;
  readonly width: number;
}

export interface DropVerdict extends EditVerdict {
  /** What the target needs besides. With a question, it is the first of the answers. */
  readonly adjust?: Pick<DropTarget, 'on' | 'cast'>;
  readonly question?: QubitQuestion;
}

/** The verdict on the best way to make a drop. A target that names its qubits is taken as it is. */
export function tryDrop(
  program: Program,
  source: IndexedSource,
  { payload, target, prelude }: DropTrial,
  running?: string,
): DropVerdict {
  const tried = (adjust?: DropVerdict['adjust']): { edit: Edit; after: Recheck } => {
    const edit = drop(source, payload, { ...target, ...adjust }, prelude);
    return { edit, after: recheck(program, edit.changes) };
  };
  const verdict = (after: Recheck): DropVerdict => verdictAfter(program, after, running);

  const found = attempt((): DropVerdict => {
    const { applies, effect, term } = planOf(source.declaring(prelude ?? []), payload, target);
    if (!applies || target.on) return verdict(tried().after);
    const site = landingSite(source, target);
    const inChain = effect !== 'apply' && ['chain', 'step'].includes(site.term.kind);
    const width = widthOf(program.facts.get(stateAt(source, target).id)?.type);
    const aimed = (takes: number): DropVerdict => {
      const old =
        site.term.kind === 'step' && 'on' in site.term.step ? site.term.step.on : undefined;
      const kept = old?.length === takes ? old : undefined;
      const adjust = { on: kept ?? Array.from({ length: takes }, (_, at) => at + 1) };
      const asks = !kept && width > 1 && takes <= width;
      return {
        ...verdict(tried(adjust).after),
        adjust,
        ...(asks && { question: { takes, width } }),
      };
    };
    if (term.kind === 'measure') return aimed(term.count);

    const whole = inChain ? { on: [] } : undefined;
    const { edit, after } = tried(whole);
    const takes = effect === 'apply' ? 0 : gateWidth(after.program, edit);
    const asStep =
      takes > 0 && (inChain ? takes <= width : takes < width) ? aimed(takes) : undefined;
    if (asStep?.fits) return asStep;
    if (!after.added.some(isError)) return { ...verdict(after), ...(whole && { adjust: whole }) };
    const cast = inChain ? undefined : tried({ cast: true }).after;
    if (cast && !cast.added.some(isError)) return { ...verdict(cast), adjust: { cast: true } };
    return asStep ?? { ...verdict(after), ...(whole && { adjust: whole }) };
  });
  return found instanceof Refusal ? { fits: false, reason: found.message } : found;
}

/** The node whose result the dropped function gets. */
function stateAt(source: IndexedSource, target: DropTarget): SyntaxNode {
  const { term, parent, index } = landingSite(source, target);
  if (target.gap !== undefined) return slots(term)[target.gap - 1];
  return term.kind === 'step' && parent ? slots(parent.term)[index - 1] : term;
}

function widthOf(type: Type | undefined): number {
  return type?.kind === 'qubits' ? type.atoms.length : 0;
}

/** The qubits of the function that the edit applied, if it gives back as many. Otherwise 0. */
function gateWidth(program: Program, { focus }: Edit): number {
  const body = focus && program.definitions.get(focus.definition)?.definition.body;
  const placed = body && [...reading(body)].at(focus.position);
  const fn = placed && slots(placed).at(0);
  const type = fn && program.facts.get(fn.id)?.type;
  if (type?.kind !== 'arrow' || widthOf(type.result) !== widthOf(type.param)) return 0;
  return widthOf(type.param);
}
