import type { Binding, NodeId, Term, TypeExpr } from '../syntax/ast.ts';
import { isName } from '../syntax/lexer.ts';
import { parseType } from '../syntax/parser.ts';
import { KEYWORDS } from '../syntax/tokens.ts';
import { Refusal } from './edit.ts';
import { namedScalarsIn } from './scalars.ts';
import {
  isBinder,
  isTest,
  namesBoundBy,
  reading,
  rebuilt,
  stepNode,
  type Binder,
  type SyntaxNode,
} from './slots.ts';
import type { IndexedSource } from './source.ts';

/** The first of `name`, `name'`, `name2`, `name3`… that is free. */
export function freshName(name: string, taken: (name: string) => boolean): string {
  let candidate = name;
  for (let count = 1; taken(candidate); count++) candidate = name + (count === 1 ? "'" : count);
  return candidate;
}

/** The first of some usual names that is free. */
export function usualName(usual: Iterable<string>, taken: (name: string) => boolean): string {
  const names = [...usual];
  return names.find((name) => !taken(name)) ?? freshName(names[0], taken);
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

export function checkedType(text: string): TypeExpr {
  const { value, diagnostics } = parseType(text);
  if (!value || diagnostics.length > 0) throw new Refusal(diagnostics[0].message);
  return value;
}

export function checkedDistinct(names: readonly string[]): void {
  const twice = names.find((name, at) => names.indexOf(name) < at);
  if (twice !== undefined) throw new Refusal(`${twice} is there twice. Choose another name.`);
}

/** The names that the node itself uses, in its scalar too. */
export function namesUsedBy(node: SyntaxNode): string[] {
  return 'name' in node ? [node.name] : namedScalarsIn(node).map(({ name }) => name);
}

/** Every name that is bound or used in `root`. */
export function namesIn(root: SyntaxNode): Set<string> {
  const names = new Set<string>();
  for (const node of reading(root)) {
    for (const { name } of namesBoundBy(node)) names.add(name.text);
    for (const name of namesUsedBy(node)) names.add(name);
  }
  return names;
}

/** `binder` with each of its names changed. Its variables are left as they are. */
export function mapBindings(binder: Binder, change: (binding: Binding) => Binding): Binder {
  if ('names' in binder) return { ...binder, names: binder.names.map(change) };
  const { id, name } = change({ id: binder.id, name: binder.param });
  return { ...binder, id, param: name };
}

/** A copy that has no place in the text yet. Its free names are looked up in `variables`. */
export function copied(
  source: IndexedSource,
  root: Term,
  variables?: ReadonlyMap<string, Binding>,
): Term {
  const ids = new Map<NodeId, NodeId>();
  for (const node of reading(root)) {
    for (const { id } of namesBoundBy(node)) ids.set(id, source.newId());
  }
  const unplaced = <T extends object>(node: T): T => ({
    ...node,
    id: source.newId(),
    span: undefined,
    bracketed: undefined,
  });
  return rebuilt(root, (node) => {
    if (node.kind === 'step') return stepNode(unplaced(node.step));
    const copy = unplaced(node);
    if (isBinder(node)) {
      const renewed = mapBindings(node, ({ id, name }) => ({ id: ids.get(id) ?? id, name }));
      return { ...unplaced(renewed), ...('param' in renewed && { id: renewed.id }) };
    }
    if (isTest(copy)) return { ...copy, fn: unplaced(copy.fn) };
    if (copy.kind === 'var') return { ...copy, binder: ids.get(copy.binder) ?? copy.binder };
    const binding = copy.kind === 'ref' && variables?.get(copy.name);
    return binding ? { ...copy, kind: 'var', binder: binding.id } : copy;
  });
}

/** `root` with new names for some bindings, and for their variables. */
export function withNames(root: Term, names: ReadonlyMap<NodeId, string>): Term {
  return rebuilt(root, (node) => {
    if (node.kind === 'var') {
      const name = names.get(node.binder) ?? node.name;
      return name === node.name ? node : { ...node, name };
    }
    if (!isBinder(node) || !namesBoundBy(node).some(({ id }) => names.has(id))) return node;
    return mapBindings(node, ({ id, name }) => ({
      id,
      name: { text: names.get(id) ?? name.text },
    }));
  });
}
