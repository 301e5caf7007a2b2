import type { Term } from '../syntax/ast.ts';
import { slots } from '../edit/slots.ts';
import {
  edgeLabel,
  foldedLabel,
  ketsLabel,
  labelOf,
  type Caption,
  type Label,
  type LabelOptions,
} from './labels.ts';

export interface TreeNode extends Label {
  /** Unique in its tree, and the same for the same node in the next. */
  readonly key: string;
  /** For a copy, the key of the first node with its id. */
  readonly original?: string;
  readonly term: Term;
  readonly parent: TreeNode | undefined;
  /** Among the slots of the parent's term. */
  readonly index: number;
  readonly depth: number;
  readonly children: TreeNode[];
  /** Written above it, on the edge from its parent. */
  readonly edge?: Caption;
  /** It stands for this many parts of a long sum or tensor, from `index` on. */
  readonly elided?: number;
  /** Its centre and width, once laid out. */
  x: number;
  y: number;
  width: number;
}

export interface OutlineOptions extends LabelOptions {
  /** By default a node's key is its id. */
  readonly keyOf?: (term: Term) => string;
  /** By key: true for what the user has folded, false for what they have opened. */
  readonly folds?: ReadonlyMap<string, boolean>;
  /** Terms to show whatever the budget, each with all that is above it. */
  readonly revealed?: ReadonlySet<Term>;
  /** About how many nodes to show. What lies deeper is folded. */
  readonly budget?: number;
  /** Draw a tensor of kets as one ket. */
  readonly joinKets?: boolean;
}

/** What may still be shown under a node. Opening one that the budget folded grants some more. */
interface Allowance {
  nodes: number;
  readonly depth: number;
}

const DEFAULT_BUDGET = 600;
const GRANT = 100;
const LEVELS = 60;
/** The layout recurses, so nothing opens below this. */
const DEEPEST = 1_200;

/** Chooses the nodes to draw, level by level, and labels them. */
export function outline(root: Term, options: OutlineOptions): TreeNode {
  const { folds, revealed, keyOf = ({ id }: Term): string => String(id) } = options;
  const copies = new Map<string, number>();
  const queue: { node: TreeNode; allowance: Allowance; room: number }[] = [];

  const add = (
    term: Term,
    parent: TreeNode | undefined,
    index: number,
    given: Allowance,
  ): TreeNode => {
    const base = keyOf(term);
    const copy = copies.get(base) ?? 0;
    copies.set(base, copy + 1);
    const key = copy === 0 ? base : `${base}#${copy}`;
    const depth = parent ? parent.depth + 1 : 0;
    const joined = options.joinKets ? ketsLabel(term, options) : undefined;
    const count = joined ? 0 : slots(term).length;
    const affordable = given.nodes >= Math.min(count, GRANT) && depth < given.depth;
    const granted = !affordable && folds?.get(key) === false;
    const allowance = granted ? { nodes: GRANT, depth: depth + LEVELS } : given;
    const wanted = !folds?.get(key) && (affordable || granted || !!revealed?.has(term));
    const open = count > 0 && wanted && depth < DEEPEST;
    const label = joined ?? (open || count === 0 ? labelOf : foldedLabel)(term, options);
    const edge = parent && edgeLabel(parent.term, index, options);
    const original = copy === 0 ? undefined : base;
    const node = { ...label, key, original, term, parent, index, depth, edge, ...unplaced() };
    if (open) {
      queue.push({ node, allowance, room: allowance.nodes });
      allowance.nodes -= count;
    }
    return node;
  };

  const top = add(root, undefined, 0, { nodes: options.budget ?? DEFAULT_BUDGET, depth: LEVELS });
  for (const { node, allowance, room } of queue) {
    const parts = slots(node.term);
    let shown = Math.max(room, 3);
    for (let index = 0; index < parts.length; index++) {
      if (index >= shown && folds?.get(`${node.key}…${index}`) === false) shown = index + GRANT;
      let end = index;
      while (end >= shown && end < parts.length && !revealed?.has(parts[end])) end++;
      if (end > index) {
        node.children.push(elision(node, index, end - index));
        index = end - 1;
      } else node.children.push(add(parts[index], node, index, allowance));
    }
  }
  return top;
}

function unplaced(): Pick<TreeNode, 'children' | 'x' | 'y' | 'width'> {
  return { children: [], x: 0, y: 0, width: 0 };
}

function elision(parent: TreeNode, index: number, elided: number): TreeNode {
  const text = `${elided.toLocaleString('en-US')} more`;
  return {
    role: 'folded',
    text,
    description: text,
    key: `${parent.key}…${index}`,
    term: slots(parent.term)[index],
    parent,
    index,
    depth: parent.depth + 1,
    elided,
    ...unplaced(),
  };
}
