import type { NodeId, Term } from '../syntax/ast.ts';
import { parseTerm } from '../syntax/parser.ts';
import { arityOf, wantsFunction } from './arity.ts';
import { EditDraft } from './draft.ts';
import { Refusal, type Edit } from './edit.ts';
import { useGate } from './gates.ts';
import { GATE_NAMES } from '../library/gates.ts';
import { copied, freshName, namesIn } from './names.ts';
import {
  firstHole,
  isBinder,
  isList,
  isTest,
  reading,
  rebuilt,
  slots,
  withSlots,
} from './slots.ts';
import { isWithin, scopeAt, type Site, type IndexedSource } from './source.ts';

/** What is carried. */
export type DragPayload =
  /** A construct of the palette. A binder at its top gets a name that is free where it lands. */
  | { readonly kind: 'construct'; readonly text: string }
  /** Typed or pasted. Its free names mean what they mean where it lands. */
  | { readonly kind: 'text'; readonly text: string; readonly wraps?: boolean }
  /** A function comes with a hole for its argument, unless it lands where a function belongs. */
  | { readonly kind: 'definition' | 'gate'; readonly name: string }
  | { readonly kind: 'variable'; readonly binder: NodeId }
  | { readonly kind: 'subtree'; readonly node: NodeId; readonly copy: boolean };

/** A node, or with `gap` the place before that part of a sum or a tensor. */
export interface DropTarget {
  readonly node: NodeId;
  readonly gap?: number;
}

export type DropEffect = 'fill' | 'wrap' | 'replace' | 'insert';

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

export function effectOf(
  source: IndexedSource,
  payload: DragPayload,
  target: DropTarget,
): DropEffect {
  const site = source.site(target.node);
  return effectAt(site, target, payload, carried(new EditDraft(source), payload, site, target));
}

export function drop(source: IndexedSource, payload: DragPayload, target: DropTarget): Edit {
  if (!takes(source, payload, target)) throw new Refusal('A term cannot move into itself.');
  const draft = new EditDraft(source);
  const site = source.site(target.node);
  const term = carried(draft, payload, site, target);
  const effect = effectAt(site, target, payload, term);
  const origin =
    payload.kind === 'subtree' && !payload.copy ? source.site(payload.node) : undefined;
  const vacancy = source.hole();
  if (origin) draft.replace(origin, () => vacancy);

  let placed = term;
  draft.replace(site, (there) => {
    if (effect === 'insert') {
      const parts = slots(there).toSpliced(
        target.gap ?? 0,
        0,
        ...(term.kind === there.kind ? slots(term) : [term]),
      );
      // Moving along one sum or tensor reorders it, and leaves no hole.
      return withSlots(
        there,
        parts.filter((part) => part !== vacancy),
      );
    }
    if (effect === 'wrap') placed = wrapped(source, term, there);
    return placed;
  });
  return draft.finish(placed);
}

function effectAt(site: Site, { gap }: DropTarget, payload: DragPayload, term: Term): DropEffect {
  if (gap !== undefined) return 'insert';
  if (site.term.kind === 'hole') return 'fill';
  const mayWrap = payload.kind !== 'text' || payload.wraps;
  return mayWrap && term.kind !== 'hole' && firstHole(term) ? 'wrap' : 'replace';
}

/** `inner` goes into the first hole, but a bare application takes what is no function as its argument. */
function wrapped(source: IndexedSource, outer: Term, inner: Term): Term {
  const bare = outer.kind === 'apply' && !isTest(outer) && slots(outer).every(isHole);
  const slot = bare && arityOf(source, inner) === 0 ? outer.arg : firstHole(outer);
  const joins = isList(outer) && outer.kind === inner.kind && outer.terms.includes(slot as Term);
  if (joins) {
    return withSlots(
      inner,
      outer.terms.flatMap((part) => (part === slot ? slots(inner) : part)),
    );
  }
  return rebuilt(outer, (term) => (term === slot ? inner : term));
}

function isHole(term: Term): boolean {
  return term.kind === 'hole';
}

function carried(draft: EditDraft, payload: DragPayload, site: Site, target: DropTarget): Term {
  const { source } = draft;
  switch (payload.kind) {
    case 'construct':
      return withFreeParam(draft, copied(source, read(payload.text)), site);
    case 'text':
      return withGates(draft, copied(source, read(payload.text), scopeAt(site)));
    case 'variable': {
      const { term } = source.site(payload.binder);
      if (!isBinder(term)) throw new Refusal('Only a λ or a let has a variable.');
      return { kind: 'var', id: source.newId(), name: term.param.text, binder: term.id };
    }
    case 'subtree': {
      const { term } = source.site(payload.node);
      return payload.copy ? copied(source, term) : term;
    }
    default: {
      const name = payload.kind === 'gate' ? useGate(draft, payload.name) : payload.name;
      const fn: Term = { kind: 'ref', id: source.newId(), name };
      const arity = payload.kind === 'gate' ? 1 : arityOf(source, fn);
      if (arity === 0 || (target.gap === undefined && wantsFunction(source, site))) return fn;
      return Array.from({ length: arity }).reduce<Term>(
        (applied) => ({ kind: 'apply', id: source.newId(), fn: applied, arg: source.hole() }),
        fn,
      );
    }
  }
}

function read(text: string): Term {
  const { value, diagnostics } = parseTerm(text);
  if (!value || diagnostics.length > 0) throw new Refusal(diagnostics[0].message);
  return value;
}

/** Typing the name of a gate is using it. */
function withGates(draft: EditDraft, root: Term): Term {
  for (const term of reading(root)) {
    if (term.kind === 'ref' && !draft.defines(term.name) && GATE_NAMES.includes(term.name)) {
      useGate(draft, term.name);
    }
  }
  return root;
}

/** A new binder takes the name that the term under it lacks, or else one that nothing uses. */
function withFreeParam(draft: EditDraft, term: Term, site: Site): Term {
  if (!isBinder(term)) return term;
  const used = namesIn(site.definition.body);
  const taken = (name: string): boolean => used.has(name) || draft.defines(name);
  const unbound = [...reading(site.term)]
    .flatMap((part) => (part.kind === 'ref' ? part.name : []))
    .find((name) => !draft.defines(name) && !GATE_NAMES.includes(name));
  const fresh = [...'xyzwuv'].find((name) => !taken(name)) ?? freshName('x', taken);
  return { ...term, param: { text: (term.kind === 'lambda' && unbound) || fresh } };
}
