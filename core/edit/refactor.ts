import { Halt } from '../diagnostic.ts';
import type { Binding, Formal, NodeId, Term, TypeExpr } from '../syntax/ast.ts';
import { instantiate } from '../syntax/instantiate.ts';
import { definitionOf } from './arity.ts';
import { checkedDefinitionName } from './definitions.ts';
import { EditDraft } from './draft.ts';
import { Refusal, type Edit } from './edit.ts';
import { checkedType, copied } from './names.ts';
import { namedScalarsIn, spelledArgument } from './scalars.ts';
import {
  isList,
  isTest,
  namesBoundBy,
  reading,
  rebuilt,
  slots,
  withSlots,
  type SyntaxNode,
} from './slots.ts';
import type { IndexedSource, Site } from './source.ts';

/**
 * Leaves a hole. A step leaves nothing, and a hole itself goes where its parent can do without: in a
 * list, an application or a step.
 */
export function remove(source: IndexedSource, node: NodeId): Edit {
  const site = source.site(node);
  const { term, parent } = site;
  const draft = new EditDraft(source);
  if (term.kind !== 'hole' && term.kind !== 'step') {
    const hole = source.hole();
    draft.replace(site, () => hole);
    return draft.finish(hole);
  }
  if (!parent) throw new Refusal('This definition is already empty.');
  if (parent.term.kind === 'step') return remove(source, parent.term.id);
  const others = slots(parent.term).filter((part) => part !== term);
  const shrinks =
    term.kind === 'step' ||
    isList(parent.term) ||
    (parent.term.kind === 'apply' && !isTest(parent.term));
  if (!shrinks && others.some((part) => part.kind !== 'hole')) {
    throw new Refusal('This hole cannot go while the parts beside it stay.');
  }
  const rest = shrinks && others.length > 1 ? withSlots(parent.term, others) : (others[0] ?? term);
  draft.replace(parent, () => rest);
  return draft.finish(shrinks ? others[Math.max(0, site.index - 1)] : rest);
}

/** The part that `unwrap` keeps: the argument or the body, or else the first that is no hole. */
export function coreOf(node: SyntaxNode): SyntaxNode | undefined {
  if (node.kind === 'step') return undefined;
  const last = 'value' in node || (node.kind === 'apply' && !isTest(node));
  const terms = slots(node).filter(({ kind }) => kind !== 'step' && kind !== 'scalar');
  const parts = last ? terms.reverse() : terms;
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

/** Puts a copy beside a summand, a factor or a step. Anything else becomes a tensor with its copy. */
export function duplicate(source: IndexedSource, node: NodeId): Edit {
  const site = source.site(node);
  const { term, parent, index } = site;
  const draft = new EditDraft(source);
  const beside = (copy: SyntaxNode): Edit => {
    draft.replace(parent ?? site, (list) =>
      withSlots(list, slots(list).toSpliced(index + 1, 0, copy)),
    );
    return draft.finish(copy);
  };
  if (term.kind === 'step') {
    const alone: Term = { kind: 'chain', id: 0, input: source.hole(), steps: [term.step] };
    return beside(slots(copied(source, alone))[1]);
  }
  const copy = copied(source, term);
  if (parent && isList(parent.term)) return beside(copy);
  draft.replace(site, () => ({ kind: 'tensor', id: source.newId(), terms: [term, copy] }));
  return draft.finish(copy);
}

/**
 * Moves a subtree to a new definition. Definitions are closed, so it takes the subtree's variables
 * through `λ`s, and the names that it uses of a template around it through brackets of its own.
 * `typeOf` gives the type of a pattern's name, which only the checker knows.
 */
export function extract(
  source: IndexedSource,
  node: NodeId,
  text: string,
  typeOf: (binding: NodeId) => string | undefined = () => undefined,
): Edit {
  const site = source.site(node);
  const { term } = site;
  if (term.kind === 'step') throw new Refusal('A step is no term. Extract its function instead.');
  const name = checkedDefinitionName(source, text);
  const parts = [...reading(term)];
  const inside = new Set(parts.flatMap(namesBoundBy).map(({ id }) => id));
  const used = new Set(parts.flatMap((part) => (part.kind === 'var' ? part.binder : [])));
  const outer = [...used]
    .filter((id) => !inside.has(id))
    .sort((a, b) => a - b)
    .map((id) => boundAt(source.site(id), id, typeOf));
  const formals = formalsIn(parts, site);

  const args = formals.map(({ name: { text: own }, type }): Term => {
    const id = source.newId();
    if (!type) return { id, ...spelledArgument(own, source.scopeIn(site.definition)) };
    const index = site.definition.formals.findIndex((formal) => formal.name.text === own);
    return { kind: 'formal', id, name: own, index };
  });
  const id = source.newId();
  const call = outer.reduce<Term>(
    (fn, binding) => {
      const arg: Term = {
        kind: 'var',
        id: source.newId(),
        name: binding.name.text,
        binder: binding.id,
      };
      return { kind: 'apply', id: source.newId(), fn, arg };
    },
    args.length > 0 ? { kind: 'instance', id, name, args } : { kind: 'ref', id, name },
  );
  const ids = new Map(outer.map((binding) => [binding.id, source.newId()]));
  const renewed = (old: NodeId): NodeId => ids.get(old) ?? old;
  const body = outer.reduceRight<Term>(
    (inner, { id: old, name: param, type }) => {
      return { kind: 'lambda', id: renewed(old), param, type, body: inner };
    },
    rebuilt(term, (part) =>
      part.kind === 'var' && ids.has(part.binder)
        ? { ...part, binder: renewed(part.binder) }
        : part,
    ),
  );
  const draft = new EditDraft(source);
  draft.define({ name, formals, body });
  draft.replace(site, () => call);
  return draft.finish(call);
}

function boundAt(
  { term }: Site,
  id: NodeId,
  typeOf: (binding: NodeId) => string | undefined,
): Binding & { type: TypeExpr } {
  if (term.kind === 'lambda' || term.kind === 'let')
    return { id, name: term.param, type: term.type };
  const binding = namesBoundBy(term).find((one) => one.id === id) as Binding;
  const type = typeOf(id);
  if (type) return { ...binding, type: checkedType(type) };
  throw new Refusal(`${binding.name.text} has no type yet, so it cannot be passed on.`);
}

function formalsIn(parts: readonly SyntaxNode[], { definition }: Site): Formal[] {
  const uses = parts.flatMap((part) => (part.kind === 'formal' ? [part] : namedScalarsIn(part)));
  const names = new Set(uses.flatMap(({ kind, name }) => (kind === 'formal' ? name : [])));
  return definition.formals.filter(({ name }) => names.has(name.text));
}

/** Puts a copy of a definition's body in the place of its name, with a template's arguments in it. */
export function inline(source: IndexedSource, node: NodeId): Edit {
  const site = source.site(node);
  const definition = definitionOf(source, site.term);
  if (!definition) throw new Refusal('Only the name of a definition can be inlined.');
  const { type, formals, name } = definition;
  const args = site.term.kind === 'instance' ? site.term.args : [];
  const suits = (arg: Term, at: number): boolean => (arg.kind === 'scalar') === !formals[at].type;
  if (args.length !== formals.length || !args.every(suits)) {
    throw new Refusal(`Give ${name.text} the arguments that it takes before you inline it.`);
  }
  const body = copied(source, filledIn(definition.body, args));
  // These take their width from around them, which was the declared type.
  const unsized = [...reading(body)].some(({ kind }) => kind === 'zero' || kind === 'error');
  const placed: Term = type && unsized ? { kind: 'ascribe', id: source.newId(), body, type } : body;
  const draft = new EditDraft(source);
  draft.replace(site, () => placed);
  return draft.finish(placed);
}

function filledIn(body: Term, args: readonly Term[]): Term {
  if (args.length === 0) return body;
  // A scalar with a long text would go in as its value, and no longer follow its parameters.
  const symbolic = args.map((arg) => (arg.kind === 'scalar' ? { ...arg, text: '' } : arg));
  try {
    return instantiate(body, symbolic);
  } catch (thrown) {
    throw thrown instanceof Halt ? new Refusal(thrown.message) : thrown;
  }
}
