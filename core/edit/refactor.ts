import type { NodeId, Term } from '../syntax/ast.ts';
import { checkedDefinitionName } from './definitions.ts';
import { EditDraft } from './draft.ts';
import { Refusal, type Edit } from './edit.ts';
import { copied } from './names.ts';
import {
  isBinder,
  isList,
  isTest,
  reading,
  rebuilt,
  slots,
  withSlots,
  type Binder,
} from './slots.ts';
import type { IndexedSource } from './source.ts';

/** Leaves a hole. A hole itself goes where its parent can do without: in a list or an application. */
export function remove(source: IndexedSource, node: NodeId): Edit {
  const site = source.site(node);
  const { term, parent } = site;
  const draft = new EditDraft(source);
  if (term.kind !== 'hole') {
    const hole = source.hole();
    draft.replace(site, () => hole);
    return draft.finish(hole);
  }
  if (!parent) throw new Refusal('This definition is already empty.');
  const others = slots(parent.term).filter((part) => part !== term);
  const shrinks = isList(parent.term) || (parent.term.kind === 'apply' && !isTest(parent.term));
  if (!shrinks && others.some((part) => part.kind !== 'hole')) {
    throw new Refusal('This hole cannot go while the parts beside it stay.');
  }
  const rest = shrinks && others.length > 1 ? withSlots(parent.term, others) : (others[0] ?? term);
  draft.replace(parent, () => rest);
  return draft.finish(shrinks ? others[Math.max(0, site.index - 1)] : rest);
}

/** The part that `unwrap` keeps: the argument or the body, or else the first that is no hole. */
function coreOf(term: Term): Term | undefined {
  const last = term.kind === 'let' || (term.kind === 'apply' && !isTest(term));
  const parts = last ? slots(term).toReversed() : slots(term);
  return parts.find((part) => part.kind !== 'hole') ?? parts.at(0);
}

export function unwrap(source: IndexedSource, node: NodeId): Edit {
  const site = source.site(node);
  const core = coreOf(site.term);
  if (!core) throw new Refusal('There is nothing inside this to keep.');
  const draft = new EditDraft(source);
  draft.replace(site, () => core);
  return draft.finish(core);
}

/** Puts a copy beside a summand or a factor. Anything else becomes a tensor of it and its copy. */
export function duplicate(source: IndexedSource, node: NodeId): Edit {
  const site = source.site(node);
  const { term, parent, index } = site;
  const copy = copied(source, term);
  const draft = new EditDraft(source);
  if (parent && isList(parent.term)) {
    draft.replace(parent, (list) => withSlots(list, slots(list).toSpliced(index + 1, 0, copy)));
  } else draft.replace(site, () => ({ kind: 'tensor', id: source.newId(), terms: [term, copy] }));
  return draft.finish(copy);
}

/** Moves a subtree to a new definition. Definitions are closed, so its variables become parameters. */
export function extract(source: IndexedSource, node: NodeId, text: string): Edit {
  const site = source.site(node);
  const name = checkedDefinitionName(source, text);
  const parts = [...reading(site.term)];
  const inside = new Set(parts.map(({ id }) => id));
  const outer = new Set(parts.flatMap((part) => (part.kind === 'var' ? part.binder : [])));
  const binders = [...outer]
    .filter((id) => !inside.has(id))
    .sort((a, b) => a - b)
    .map((id) => source.site(id).term)
    .filter(isBinder);

  const variable = ({ id, param }: Binder): Term => ({
    kind: 'var',
    id: source.newId(),
    name: param.text,
    binder: id,
  });
  const call = binders.reduce<Term>(
    (fn, binder) => ({ kind: 'apply', id: source.newId(), fn, arg: variable(binder) }),
    { kind: 'ref', id: source.newId(), name },
  );
  const params = new Map(binders.map(({ id }) => [id, source.newId()]));
  const body = binders.reduceRight<Term>(
    (inner, { id, param, type }) => ({
      kind: 'lambda',
      id: params.get(id) as NodeId,
      param,
      type,
      body: inner,
    }),
    rebuilt(site.term, (term) =>
      term.kind === 'var' && params.has(term.binder)
        ? { ...term, binder: params.get(term.binder) as NodeId }
        : term,
    ),
  );
  const draft = new EditDraft(source);
  draft.define({ name, body });
  draft.replace(site, () => call);
  return draft.finish(call);
}

/** Puts a copy of a definition's body in the place of its name. */
export function inline(source: IndexedSource, node: NodeId): Edit {
  const site = source.site(node);
  const definition = site.term.kind === 'ref' ? source.definition(site.term.name) : undefined;
  if (!definition) throw new Refusal('Only the name of a definition can be inlined.');
  const { type } = definition;
  const body = copied(source, definition.body);
  // These take their width from around them, which was the declared type.
  const unsized = [...reading(body)].some(({ kind }) => kind === 'zero' || kind === 'error');
  const placed: Term = type && unsized ? { kind: 'ascribe', id: source.newId(), body, type } : body;
  const draft = new EditDraft(source);
  draft.replace(site, () => placed);
  return draft.finish(placed);
}
