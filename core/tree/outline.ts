import type { Term } from '../syntax/ast.ts';
import { isTest, type SyntaxNode } from '../edit/slots.ts';
import { callOf, type NamedCall } from './calls.ts';
import { edgeCaption, partsUnder } from './edges.ts';
import {
  callLabel,
  foldedLabel,
  ketsLabel,
  labelOf,
  type EdgeCaption,
  type NodeLabel,
  type LabelOptions,
} from './labels.ts';

export interface TreeNode extends NodeLabel {
  /** Unique in its tree, and the same for the same node in the next. */
  readonly key: string;
  /** For a copy, the key of the first node with its id. */
  readonly original?: string;
  readonly term: SyntaxNode;
  /** Set where an application or a step is drawn as one node with its function. */
  readonly call?: NamedCall;
  /** What belongs under it, drawn or not. */
  readonly parts: readonly SyntaxNode[];
  readonly parent: TreeNode | undefined;
  /** Among the parts of its parent. */
  readonly index: number;
  readonly depth: number;
  readonly children: TreeNode[];
  /** Written above it, on the edge from its parent. */
  readonly edge?: EdgeCaption;
  /** It stands for this many parts of a long sum, tensor or chain, from `index` on. */
  readonly elided?: number;
  /** Its centre and width, once laid out. */
  x: number;
  y: number;
  width: number;
}

export interface OutlineOptions extends LabelOptions {
  /** By default a node's key is its id. */
  readonly keyOf?: (term: SyntaxNode) => string;
  /** By key: true for what the user has folded, false for what they have opened. */
  readonly folds?: ReadonlyMap<string, boolean>;
  /** Terms to show whatever the budget, each with all that is above it. */
  readonly revealed?: ReadonlySet<SyntaxNode>;
  /** The keys of calls to draw as their applications. */
  readonly ladders?: ReadonlySet<string>;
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
/** A long chain is better read on wires, so its tree starts with its first steps. */
const FIRST_STEPS = 24;
/** The layout recurses, so nothing opens below this. */
const DEEPEST = 1_200;

/** Chooses the nodes to draw, level by level, and labels them. */
export function outline(root: Term, options: OutlineOptions): TreeNode {
  const { folds, revealed, keyOf = ({ id }: SyntaxNode): string => String(id) } = options;
  const copies = new Map<string, number>();
  const queue: { node: TreeNode; allowance: Allowance; allowed: number }[] = [];

  const add = (
    term: SyntaxNode,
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
    const call = drawnCall(term, key, parent, index, options);
    const parts = joined ? [] : partsUnder(term, call);
    const count = parts.length;
    const affordable =
      given.nodes >= Math.min(count, term.kind === 'chain' ? FIRST_STEPS : GRANT) &&
      depth < given.depth;
    const granted = !affordable && folds?.get(key) === false;
    const allowance = granted ? { nodes: GRANT, depth: depth + LEVELS } : given;
    const wanted = !folds?.get(key) && (affordable || granted || !!revealed?.has(term));
    const open = count > 0 && wanted && depth < DEEPEST;
    const own = (): NodeLabel =>
      call ? callLabel(term, call.head.name, options) : labelOf(term, options);
    const label = joined ?? (open || count === 0 ? own() : foldedLabel(term, options));
    const edge = parent && edgeCaption(parent.term, parent.call, index, options);
    const original = copy === 0 ? undefined : base;
    const node = {
      ...label,
      key,
      original,
      term,
      call,
      parts,
      parent,
      index,
      depth,
      edge,
      ...unplaced(),
    };
    if (open) {
      queue.push({ node, allowance, allowed: allowance.nodes });
      allowance.nodes -= term.kind === 'chain' ? Math.min(count, FIRST_STEPS + 1) : count;
    }
    return node;
  };

  const top = add(root, undefined, 0, { nodes: options.budget ?? DEFAULT_BUDGET, depth: LEVELS });
  for (const { node, allowance, allowed } of queue) {
    const { parts } = node;
    const most = node.term.kind === 'chain' ? FIRST_STEPS + 1 : Infinity;
    let shown = Math.max(Math.min(allowed, most), 3);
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

function drawnCall(
  term: SyntaxNode,
  key: string,
  parent: TreeNode | undefined,
  index: number,
  { definitionOf, ladders }: OutlineOptions,
): NamedCall | undefined {
  const isFunction =
    !parent?.call && parent?.term.kind === 'apply' && index === 0 && !isTest(parent.term);
  // The rest of an open ladder stays open.
  if (ladders?.has(key) || isFunction) return undefined;
  const call = callOf(term);
  // Where nodes are found by their paths, only a step's plain name can do without a node.
  return definitionOf ||
    (call?.rungs.length === 1 && term.kind === 'step' && call.head.kind === 'ref')
    ? call
    : undefined;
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
    term: parent.parts[index],
    parts: [],
    parent,
    index,
    depth: parent.depth + 1,
    elided,
    ...unplaced(),
  };
}
