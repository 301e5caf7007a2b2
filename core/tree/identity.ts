import { headOf } from '../edit/compare.ts';
import { reading, slots, type SyntaxNode } from '../edit/slots.ts';

/** Keys for the nodes of one version of a term. */
export interface NodeKeys {
  readonly root: SyntaxNode;
  readonly keys: ReadonlyMap<SyntaxNode, string>;
  /** By key, in reading order. */
  readonly terms: ReadonlyMap<string, SyntaxNode>;
  /** How many keys have been given out, over all versions. */
  readonly issued: number;
}

/** Larger trees are paired by position, which keeps what lies before the edit. */
const MOST_COMPARED = 20_000;

/**
 * Gives each node of `root` the key of the node that it was in the version before, or a new one.
 * It compares the trees alone, so typing, dragging and undoing all keep identities alike.
 */
export function identify(root: SyntaxNode, before?: NodeKeys): NodeKeys {
  const nodes = [...reading(root)];
  const olds = [...(before?.terms.values() ?? [])];
  const comparable = before && nodes.length + olds.length <= MOST_COMPARED;
  const pairs = comparable ? match(before.root, root) : undefined;
  const keys = new Map<SyntaxNode, string>();
  const terms = new Map<string, SyntaxNode>();
  let issued = before?.issued ?? 0;
  nodes.forEach((term, position) => {
    const old = pairs ? pairs.get(term) : olds.at(position);
    const key = (old && before?.keys.get(old)) ?? String(issued++);
    keys.set(term, key);
    terms.set(key, term);
  });
  return { root, keys, terms, issued };
}

/** A number for each subtree, the same for those that read the same. */
function shapesOf(roots: readonly SyntaxNode[]): Map<SyntaxNode, number> {
  const numbers = new Map<string, number>();
  const shapes = new Map<SyntaxNode, number>();
  for (const term of roots.flatMap((root) => [...reading(root)].reverse())) {
    const text = `${headOf(term)}(${slots(term)
      .map((part) => shapes.get(part))
      .join()})`;
    if (!numbers.has(text)) numbers.set(text, numbers.size);
    shapes.set(term, numbers.get(text) as number);
  }
  return shapes;
}

/** For each new node that has one, its old self. */
function match(oldRoot: SyntaxNode, newRoot: SyntaxNode): Map<SyntaxNode, SyntaxNode> {
  const shapes = shapesOf([oldRoot, newRoot]);
  const alike = (a: SyntaxNode, b: SyntaxNode): boolean => shapes.get(a) === shapes.get(b);
  const pairs = new Map<SyntaxNode, SyntaxNode>();
  const pending: [SyntaxNode, SyntaxNode][] = [[oldRoot, newRoot]];
  for (const [old, term] of pending) {
    const [olds, parts] = [slots(old), slots(term)];
    const wrapped = old.kind !== 'hole' && parts.find((part) => alike(old, part));
    const unwrapped = term.kind !== 'hole' && olds.find((part) => alike(part, term));
    if (wrapped) pending.push([old, wrapped]);
    else if (unwrapped) pending.push([unwrapped, term]);
    else if (old.kind === term.kind) {
      pairs.set(term, old);
      for (const pair of aligned(olds, parts, alike)) pending.push(pair);
    }
  }

  // What is left over on both sides, and reads the same, has moved.
  const used = new Set(pairs.values());
  const spare = new Map<number | undefined, SyntaxNode>();
  for (const old of reading(oldRoot)) {
    if (!used.has(old) && old.kind !== 'hole') spare.set(shapes.get(old), old);
  }
  for (const term of reading(newRoot)) {
    const old = pairs.has(term) ? undefined : spare.get(shapes.get(term));
    if (!old) continue;
    const olds = reading(old);
    for (const part of reading(term)) {
      const twin = olds.next().value as SyntaxNode;
      if (!used.has(twin) && !pairs.has(part)) pairs.set(part, twin);
      used.add(twin);
    }
  }
  return pairs;
}

/** Pairs slots by position from the start, but from the end where a list has grown or shrunk. */
function aligned(
  olds: readonly SyntaxNode[],
  parts: readonly SyntaxNode[],
  alike: (a: SyntaxNode, b: SyntaxNode) => boolean,
): [SyntaxNode, SyntaxNode][] {
  const shorter = Math.min(olds.length, parts.length);
  let start = 0;
  while (start < shorter && alike(olds[start], parts[start])) start++;
  return Array.from({ length: shorter }, (_, at) =>
    at < start
      ? [olds[at], parts[at]]
      : [olds[at + olds.length - shorter], parts[at + parts.length - shorter]],
  );
}
