// A term as its reader sees it. This differs from `core/syntax/kinds.ts` in two ways: `c ? t : r` is
// one construct, and each step of a chain is a node of its own.
import { memoised } from '../memo.ts';
import type {
  Application,
  Binding,
  Chain,
  ChainStep,
  Conditional,
  Lambda,
  Let,
  NodeId,
  Span,
  Split,
  SplitLambda,
  Sum,
  Tensor,
  Term,
} from '../syntax/ast.ts';
import { bindingsOf, children, hasFunction, withChildren } from '../syntax/kinds.ts';
import type { Path } from '../syntax/walk.ts';

/** A step of a chain. Its one slot, if it has any, is its function. */
export interface StepNode {
  readonly kind: 'step';
  readonly id: NodeId;
  readonly span?: Span;
  readonly bracketed?: undefined;
  readonly step: ChainStep;
}

/** Whatever can be selected, dragged or edited. */
export type SyntaxNode = Term | StepNode;

export type Binder = Lambda | Let | Split | SplitLambda;

/** `c ? t : r`. */
type Test = Application & { readonly fn: Conditional };

export const stepNode = memoised((step: ChainStep): StepNode => ({
  kind: 'step',
  id: step.id,
  span: step.span,
  step,
}));

const chainSlots = memoised(({ input, steps }: Chain): readonly SyntaxNode[] => [
  input,
  ...steps.map(stepNode),
]);

export function isTest(node: SyntaxNode): node is Test {
  return node.kind === 'apply' && node.fn.kind === 'if';
}

export function isList(node: SyntaxNode): node is Sum | Tensor {
  return node.kind === 'sum' || node.kind === 'tensor';
}

/** The names that the node binds in its last slot. */
export function namesBoundBy(node: SyntaxNode): readonly Binding[] {
  return node.kind === 'step' ? [] : bindingsOf(node);
}

export function isBinder(node: SyntaxNode): node is Binder {
  return namesBoundBy(node).length > 0;
}

/** The names that come into scope in a slot. */
export function namesBoundIn(node: SyntaxNode, index: number): readonly Binding[] {
  const names = namesBoundBy(node);
  return names.length > 0 && index === slots(node).length - 1 ? names : [];
}

/** The first place between the node's slots that takes one more, if it has such places. */
export function firstGap(node: SyntaxNode): number | undefined {
  if (isList(node)) return 0;
  return node.kind === 'chain' ? 1 : undefined;
}

/** The conditional that the node is, applied or not. */
export function conditionalOf(node: SyntaxNode): Conditional | undefined {
  if (isTest(node)) return node.fn;
  return node.kind === 'if' ? node : undefined;
}

export function slots(node: SyntaxNode): readonly SyntaxNode[] {
  if (node.kind === 'step') return hasFunction(node.step) ? [node.step.fn] : [];
  if (node.kind === 'chain') return chainSlots(node);
  return isTest(node) ? [node.arg, ...node.fn.branches] : children(node);
}

/**
 * `node` with other slots, or `node` itself if they are the same. In a step's place a chain stands
 * for its steps, and a hole for none. A chain without steps is its input.
 */
export function withSlots(node: SyntaxNode, parts: readonly SyntaxNode[]): SyntaxNode {
  const before = slots(node);
  if (parts.length === before.length && parts.every((part, at) => part === before[at])) return node;
  const [first, ...rest] = parts as readonly Term[];
  if (node.kind === 'step') return stepNode({ ...node.step, fn: first } as ChainStep);
  if (node.kind === 'chain') {
    const steps = parts.slice(1).flatMap(stepsOf);
    return steps.length > 0 ? { ...node, input: first, steps } : first;
  }
  if (isTest(node)) return { ...node, arg: first, fn: { ...node.fn, branches: rest } };
  return withChildren(node, parts as readonly Term[]);
}

function stepsOf(node: SyntaxNode): readonly ChainStep[] {
  if (node.kind === 'step') return [node.step];
  return node.kind === 'chain' ? node.steps : [];
}

/** The way to a slot through `children`. None leads to a step without a function. */
export function slotPath(node: SyntaxNode, index: number): Path {
  if (node.kind === 'step') return [];
  if (isTest(node)) return index === 0 ? [1] : [0, index - 1];
  if (node.kind !== 'chain' || index === 0) return [index];
  const steps = node.steps.slice(0, index);
  return [hasFunction(steps[index - 1]) ? steps.filter(hasFunction).length : -1];
}

/** Every node that a reader sees, in reading order. It does not recurse. */
export function* reading(root: SyntaxNode): Generator<SyntaxNode> {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    yield node;
    const parts = slots(node);
    for (let index = parts.length - 1; index >= 0; index--) pending.push(parts[index]);
  }
}

export function firstHole(root: SyntaxNode): Term | undefined {
  for (const node of reading(root)) if (node.kind === 'hole') return node;
  return undefined;
}

/** Rebuilds `root` from the leaves up. What `change` leaves alone stays the same object. */
export function rebuilt(root: Term, change: (node: SyntaxNode) => SyntaxNode): Term {
  const done: SyntaxNode[] = [];
  for (const node of [...reading(root)].reverse()) {
    const parts = done.splice(done.length - slots(node).length).reverse();
    done.push(change(withSlots(node, parts)));
  }
  return done[0] as Term;
}
