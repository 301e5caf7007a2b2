import type { ChainStep, NodeId, Term } from '../syntax/ast.ts';
import { hasFunction } from '../syntax/kinds.ts';
import { arityOf, isFunctionPlace, wantsFunction } from './arity.ts';
import { EditDraft } from './draft.ts';
import { Refusal, withChanges, type Change, type Edit } from './edit.ts';
import { payloadTerm, type DragPayload } from './payload.ts';
import {
  firstHole,
  isList,
  isTest,
  reading,
  rebuilt,
  slots,
  stepNode,
  withSlots,
  type SyntaxNode,
} from './slots.ts';
import { isWithin, type IndexedSource, type Site } from './source.ts';

export type { DragPayload };

/** A node, or with `gap` the place before that part of a sum, a tensor or a chain. */
export interface DropTarget {
  readonly node: NodeId;
  readonly gap?: number;
  /** The qubits that a gate or a measurement acts on, as a step. With none it takes the whole state. */
  readonly on?: readonly number[];
  /** The state that the drop gives to a function gets a `⇑`. */
  readonly cast?: boolean;
}

/** To `apply` is to give the payload to the function that it is dropped on. */
export type DropEffect = 'fill' | 'wrap' | 'replace' | 'insert' | 'apply';

export interface DropPlan {
  readonly effect: DropEffect;
  /** What is dropped, before anything goes into its holes. */
  readonly term: Term;
  /** It applies a function to a state, or makes a step of one. Then the types decide `on` and `cast`. */
  readonly applies: boolean;
}

/** A subtree cannot move into itself, nor to where it already is. */
export function takes(
  source: IndexedSource,
  payload: DragPayload,
  { node, gap }: DropTarget,
): boolean {
  if (payload.kind !== 'subtree' || payload.copy) return true;
  const { parent, index } = source.site(payload.node);
  if (parent?.term.id === node && (gap === index || gap === index + 1)) return false;
  return !isWithin(source.site(node), payload.node);
}

export function planOf(source: IndexedSource, payload: DragPayload, target: DropTarget): DropPlan {
  return planned(new EditDraft(source), payload, target);
}

/** Where a drop lands. What fills the hole of a step `; □` decides what kind of step it is. */
export function landingSite(source: IndexedSource, { node }: DropTarget): Site {
  const site = source.site(node);
  return site.term.kind === 'hole' && site.parent?.term.kind === 'step' ? site.parent : site;
}

/** `prelude` declares the bases that the payload needs, in the same edit. */
export function drop(
  document: IndexedSource,
  payload: DragPayload,
  target: DropTarget,
  prelude: readonly Change[] = [],
): Edit {
  const source = document.declaring(prelude);
  if (!takes(source, payload, target)) throw new Refusal('A term cannot move into itself.');
  const draft = new EditDraft(source);
  const plan = planned(draft, payload, target);
  const moved = payload.kind === 'subtree' && !payload.copy ? source.site(payload.node) : undefined;
  // What is moved leaves a hole. A step leaves a stand-in, which keeps the count until the end.
  const vacancy =
    moved?.term.kind === 'step'
      ? stepNode({ kind: 'call', id: source.newId(), fn: source.hole() })
      : source.hole();
  if (moved) draft.replace(moved, () => vacancy);

  const site = landingSite(source, target);
  let focus: SyntaxNode = plan.term;
  draft.replace(site, (there) => {
    const [whole, made = whole] = placed(source, plan, site, there, target, vacancy);
    focus = made;
    return whole;
  });
  if (moved && vacancy.kind === 'step') {
    draft.replace({ ...moved, term: vacancy }, () => source.hole());
  }
  return withChanges(draft.finish(focus), prelude);
}

function planned(draft: EditDraft, payload: DragPayload, target: DropTarget): DropPlan {
  const { source } = draft;
  const site = landingSite(source, target);
  const there = site.term;
  const term = payloadTerm(draft, payload, site);
  const origin = payload.kind === 'subtree' ? source.site(payload.node) : undefined;
  const arity = payload.kind === 'gate' ? 1 : arityOf(source, term, (origin ?? site).definition);
  const named = ['gate', 'definition', 'formal'].includes(payload.kind);
  const call = (): Term =>
    Array.from({ length: arity }).reduce<Term>(
      (fn) => ({ kind: 'apply', id: source.newId(), fn, arg: source.hole() }),
      term,
    );

  if (there.kind === 'step' || (there.kind === 'chain' && target.gap !== undefined)) {
    const effect = target.gap === undefined ? 'replace' : 'insert';
    return { effect, term, applies: arity > 0 || term.kind === 'measure' };
  }
  if (target.gap !== undefined)
    return { effect: 'insert', term: named ? call() : term, applies: false };
  const alone = wantsFunction(source, site);
  if (there.kind === 'hole') {
    return { effect: 'fill', term: named && !alone ? call() : term, applies: false };
  }
  if (there.kind === 'scalar' || (payload.kind === 'text' && !payload.wraps)) {
    return { effect: 'replace', term, applies: false };
  }

  // A part that is dragged up onto a node above it takes that node's place.
  const lifted = !!origin && isWithin(origin, there.id);
  const onFunction = arityOf(source, there, site.definition) > 0;
  if (arity > 0 && !alone && !onFunction && !lifted && (named || !firstHole(term))) {
    return { effect: 'wrap', term: call(), applies: true };
  }
  if (term.kind !== 'hole' && firstHole(term)) return { effect: 'wrap', term, applies: false };
  const isState = arity === 0 && term.kind !== 'hole' && term.kind !== 'error';
  const applies = isState && onFunction && !lifted && !isFunctionPlace(source, site);
  return { effect: applies ? 'apply' : 'replace', term, applies };
}

/** What takes the place of `there`, and the part of it that is new if that is not all. */
function placed(
  source: IndexedSource,
  { effect, term, applies }: DropPlan,
  site: Site,
  there: SyntaxNode,
  { gap, on, cast }: DropTarget,
  vacancy: SyntaxNode,
): [whole: SyntaxNode, made?: SyntaxNode] {
  const argument = (body: Term): Term =>
    cast ? { kind: 'cast', id: source.newId(), side: 'all', body } : body;
  if (there.kind === 'step') {
    const steps = stepsFrom(source, term, on, there.step);
    return [{ kind: 'chain', id: source.newId(), input: source.hole(), steps }, stepNode(steps[0])];
  }
  if (gap !== undefined) {
    const joined = term.kind === there.kind ? slots(term) : [term];
    const added = there.kind === 'chain' ? stepsFrom(source, term, on).map(stepNode) : joined;
    const parts = slots(there).toSpliced(gap, 0, ...added);
    // Moving along one sum or tensor reorders it, and leaves no hole.
    const kept = isList(there) ? parts.filter((part) => part !== vacancy) : parts;
    return [withSlots(there, kept), added[0]];
  }
  if (effect === 'apply') {
    return [{ kind: 'apply', id: source.newId(), fn: there, arg: argument(term) }];
  }
  if (effect !== 'wrap') return [term];

  const isSteps = term.kind === 'chain' && term.input.kind === 'hole';
  if (isSteps || (applies && on && term.kind === 'apply')) {
    const steps = stepsFrom(source, term.kind === 'apply' ? term.fn : term, on);
    const chain: Term =
      there.kind === 'chain'
        ? { ...there, steps: [...there.steps, ...steps] }
        : { kind: 'chain', id: source.newId(), input: there, steps };
    return [chain, stepNode(steps[0])];
  }
  const isFunction = arityOf(source, there, site.definition) > 0;
  return [wrapped(term, applies ? argument(there) : there, isFunction, applies)];
}

/** `inner` goes into the first hole that suits it. */
function wrapped(outer: Term, inner: Term, isFunction: boolean, applies: boolean): SyntaxNode {
  const bare = outer.kind === 'apply' && !isTest(outer) && slots(outer).every(isHole);
  // A state goes past the holes in a template's brackets, which are for functions.
  const calls = [...reading(outer)].filter((node) => node.kind === 'apply');
  const firstArgument = calls.findLast(({ arg }) => isHole(arg))?.arg;
  const slot = (bare && !isFunction) || applies ? firstArgument : firstHole(outer);
  if (isList(outer) && outer.kind === inner.kind && outer.terms.includes(slot as Term)) {
    return withSlots(
      inner,
      outer.terms.flatMap((part) => (part === slot ? slots(inner) : part)),
    );
  }
  return rebuilt(outer, (node) => (node === slot ? inner : node));
}

/** The steps that a term stands for in a chain. A function in the place of another keeps its aim. */
function stepsFrom(
  source: IndexedSource,
  term: Term,
  on: readonly number[] | undefined,
  replaced?: ChainStep,
): readonly ChainStep[] {
  const id = source.newId();
  if (term.kind === 'chain' && isHole(term.input)) return term.steps;
  if (term.kind === 'measure' && isHole(term.body)) {
    const first = Array.from({ length: term.count }, (_, at) => at + 1);
    return [{ kind: 'measure', id, basis: term.basis, on: on ?? first }];
  }
  if (!canBeFunction(term)) {
    throw new Refusal('A step is a function, a measurement, a reset or a keep, and this is none.');
  }
  if (replaced && hasFunction(replaced) && !on) return [{ ...replaced, fn: term }];
  if (on ? on.length === 0 : isHole(term)) return [{ kind: 'call', id, fn: term }];
  const controls = replaced?.kind === 'gate' ? replaced.controls : [];
  const free = controls.filter(({ qubit }) => !on?.includes(qubit));
  return [{ kind: 'gate', id, fn: term, on: on ?? [1], controls: free }];
}

function canBeFunction({ kind }: Term): boolean {
  return !['var', 'ket', 'tensor', 'measure', 'cast', 'head', 'tail', 'scalar'].includes(kind);
}

function isHole(node: SyntaxNode): boolean {
  return node.kind === 'hole';
}
