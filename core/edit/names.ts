import type { NodeId, Term } from '../syntax/ast.ts';
import { isName } from '../syntax/lexer.ts';
import { KEYWORDS } from '../syntax/tokens.ts';
import { Refusal } from './edit.ts';
import { bindsIn, isBinder, isTest, reading, rebuilt, slots, type Binder } from './slots.ts';
import type { IndexedSource } from './source.ts';

/** The first of `name`, `name'`, `name2`, `name3`… that is free. */
export function freshName(name: string, taken: (name: string) => boolean): string {
  let candidate = name;
  for (let count = 1; taken(candidate); count++) candidate = name + (count === 1 ? "'" : count);
  return candidate;
}

/** `text` as a name, or a refusal that says what is wrong with it. */
export function checkedName(text: string): string {
  const name = text.trim();
  if (KEYWORDS.has(name.toLowerCase()) && (name.length > 1 || KEYWORDS.has(name))) {
    throw new Refusal(`${name} has a meaning of its own, so it cannot be a name.`);
  }
  if (isName(name)) return name.normalize();
  throw new Refusal("A name starts with a letter, and goes on with letters, digits, _ and '.");
}

export function namesIn(root: Term): Set<string> {
  const names = new Set<string>();
  for (const term of reading(root)) {
    if (isBinder(term)) names.add(term.param.text);
    else if ('name' in term) names.add(term.name);
  }
  return names;
}

/** A copy that has no place in the text yet. Its free names are looked up in `scope`. */
export function copied(
  source: IndexedSource,
  root: Term,
  scope?: ReadonlyMap<string, Binder>,
): Term {
  const binders = new Map<NodeId, NodeId>();
  for (const term of reading(root)) if (isBinder(term)) binders.set(term.id, source.newId());
  const unplaced = <T extends Term>(term: T): T => ({
    ...term,
    id: (isBinder(term) && binders.get(term.id)) || source.newId(),
    span: undefined,
    bracketed: undefined,
  });
  return rebuilt(root, (term) => {
    const copy = unplaced(term);
    if (isTest(copy)) return { ...copy, fn: unplaced(copy.fn) };
    if (copy.kind === 'var') return { ...copy, binder: binders.get(copy.binder) ?? copy.binder };
    const binder = copy.kind === 'ref' && scope?.get(copy.name);
    return binder ? { ...copy, kind: 'var', binder: binder.id } : copy;
  });
}

/** `root` with new names for some binders, and for their variables. */
export function withParams(root: Term, names: ReadonlyMap<NodeId, string>): Term {
  return rebuilt(root, (term) => {
    const name = names.get(term.kind === 'var' ? term.binder : term.id);
    if (name === undefined) return term;
    if (isBinder(term)) return { ...term, param: { text: name } };
    return term.kind === 'var' ? { ...term, name } : term;
  });
}

interface Captures {
  /** Binders that stand between a name and what it means. */
  readonly binders: Set<Binder>;
  /** Variables outside their binder. */
  readonly strays: Set<Term>;
  /** Names that meant nothing, and that a binder now binds. */
  readonly adopted: Set<string>;
}

export function findCaptures(root: Term, defined: (name: string) => boolean): Captures {
  interface Scope {
    readonly binder: Binder;
    readonly outer: Scope | undefined;
  }
  const found: Captures = { binders: new Set(), strays: new Set(), adopted: new Set() };
  const pending: [Term, Scope | undefined][] = [[root, undefined]];
  for (const [term, scope] of pending) {
    slots(term).forEach((part, index) => {
      pending.push([part, bindsIn(term, index) ? { binder: term, outer: scope } : scope]);
    });
    if (term.kind !== 'var' && term.kind !== 'ref') continue;
    let at = scope;
    for (; at && !(term.kind === 'var' && at.binder.id === term.binder); at = at.outer) {
      if (at.binder.param.text !== term.name) continue;
      if (term.kind === 'var' || defined(term.name)) found.binders.add(at.binder);
      else found.adopted.add(term.name);
    }
    if (!at && term.kind === 'var') found.strays.add(term);
  }
  return found;
}

/** Renames what would capture a name once `root` is written out, and says so in `notes`. */
export function withoutCapture(
  root: Term,
  defined: (name: string) => boolean,
  notes: Set<string>,
): Term {
  const { binders, strays, adopted } = findCaptures(root, defined);
  for (const name of adopted) notes.add(`${name} is now bound by the λ${name} above it.`);
  if (binders.size + strays.size === 0) return root;

  const used = namesIn(root);
  const another = (name: string): string => {
    const fresh = freshName(name, (candidate) => used.has(candidate) || defined(candidate));
    used.add(fresh);
    return fresh;
  };
  const freed = rebuilt(root, (term) => {
    if (term.kind !== 'var' || !strays.has(term)) return term;
    const name = defined(term.name) ? another(term.name) : term.name;
    const renamed = name === term.name ? '' : ` It is now ${name}, since ${term.name} is defined.`;
    notes.add(`${term.name} is outside its λ, so nothing binds it.${renamed}`);
    return { kind: 'ref', id: term.id, name };
  });
  const names = new Map<NodeId, string>();
  for (const { id, param } of binders) {
    const name = another(param.text);
    names.set(id, name);
    notes.add(`λ${param.text} is renamed to λ${name}, so that it captures no other ${param.text}.`);
  }
  return withParams(freed, names);
}
