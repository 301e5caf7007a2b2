// Keeps each name meaning what it meant, when an edited tree is written out and read again.
import type { Binding, NodeId, Term } from '../syntax/ast.ts';
import { freshName, namesIn, namesUsedBy, withNames } from './names.ts';
import { namesBoundIn, rebuilt, slots, type SyntaxNode } from './slots.ts';

interface Captures {
  /** Bindings that stand between a name and what it means. */
  readonly bindings: Map<NodeId, Binding>;
  /** Variables outside their binder. */
  readonly strays: Set<SyntaxNode>;
  /** Names that meant nothing, and that a binder now binds. */
  readonly adopted: Set<string>;
}

/** The bindings around a node, from the innermost. */
interface Around {
  readonly binding: Binding;
  readonly outer: Around | undefined;
}

export function findCaptures(root: Term, defined: (name: string) => boolean): Captures {
  const found: Captures = { bindings: new Map(), strays: new Set(), adopted: new Set() };
  const pending: [SyntaxNode, Around | undefined][] = [[root, undefined]];
  for (const [node, around] of pending) {
    slots(node).forEach((part, index) => {
      const inner = namesBoundIn(node, index).reduce<Around | undefined>(
        (outer, binding) => ({ binding, outer }),
        around,
      );
      pending.push([part, inner]);
    });
    for (const name of namesUsedBy(node)) {
      let at = around;
      for (; at && !(node.kind === 'var' && at.binding.id === node.binder); at = at.outer) {
        if (at.binding.name.text !== name) continue;
        if (node.kind !== 'ref' || defined(name)) found.bindings.set(at.binding.id, at.binding);
        else found.adopted.add(name);
      }
      if (!at && node.kind === 'var') found.strays.add(node);
    }
  }
  return found;
}

/** Renames what would capture a name once `root` is written out, and says so in `notes`. */
export function withoutCapture(
  root: Term,
  defined: (name: string) => boolean,
  notes: Set<string>,
): Term {
  const { bindings, strays, adopted } = findCaptures(root, defined);
  for (const name of adopted) notes.add(`${name} is now bound by the λ${name} above it.`);
  if (bindings.size + strays.size === 0) return root;

  const used = namesIn(root);
  const another = (name: string): string => {
    const fresh = freshName(name, (candidate) => used.has(candidate) || defined(candidate));
    used.add(fresh);
    return fresh;
  };
  const freed = rebuilt(root, (node) => {
    if (node.kind !== 'var' || !strays.has(node)) return node;
    const name = defined(node.name) ? another(node.name) : node.name;
    const renamed = name === node.name ? '' : ` It is now ${name}, since ${node.name} is defined.`;
    notes.add(`${node.name} is outside its λ, so nothing binds it.${renamed}`);
    return { kind: 'ref', id: node.id, name };
  });
  const names = new Map<NodeId, string>();
  for (const [id, { name: old }] of bindings) {
    const name = another(old.text);
    names.set(id, name);
    notes.add(`λ${old.text} is renamed to λ${name}, so that it captures no other ${old.text}.`);
  }
  return withNames(freed, names);
}
