import type { DropTarget } from '../../../core/edit/drop.ts';
import type { QubitQuestion } from '../../../core/edit/fit.ts';
import { isTest, type SyntaxNode } from '../../../core/edit/slots.ts';
import { ancestry, type Site } from '../../../core/edit/source.ts';
import { callOf } from '../../../core/tree/calls.ts';
import { identify, type NodeKeys } from '../../../core/tree/identity.ts';
import type { Box } from '../../../core/drawing/plane.ts';
import { boundsOf, layoutTree, type Tree } from '../../../core/tree/layout.ts';
import type { TreeNode } from '../../../core/tree/outline.ts';
import type { Diagnostic, Place } from '../../../core/diagnostic.ts';
import type { CheckedText } from '../../state/analysis.svelte.ts';
import { Part } from '../../state/part.ts';
import type { EditorContext } from '../context.ts';
import { Viewport } from '../drawing/viewport.svelte.ts';
import type { DragItem } from './drag-item.ts';

/** A drop that wraps the root is sketched above it. */
const HEADROOM = 32;

/** A diagnostic, or a place that takes part in one. */
type Remark = Pick<Diagnostic, 'severity' | 'message'>;

/** A gate has been dropped on a state of several qubits, and waits to be told which. */
export interface PendingAim {
  readonly item: DragItem;
  readonly place: DropTarget;
  readonly question: QubitQuestion;
}

export type TreePopover =
  | { readonly kind: 'properties' | 'extract' | 'parameter' | 'parameters' }
  | { readonly kind: 'complete'; readonly typed?: string }
  | ({ readonly kind: 'qubits'; answer(on?: readonly number[]): void } & PendingAim);

/** What the checker said of one version of the tree, by keys that hold in the next. */
interface Facts {
  readonly checked: CheckedText;
  readonly identity: NodeKeys;
}

/** The drawn tree of the definition in the editor. It lasts while that one is shown. */
export class TreeView extends Part<EditorContext> {
  readonly viewport = new Viewport(HEADROOM);
  hovered = $state<string>();
  popover = $state.raw<TreePopover>();

  #folds = $state.raw<ReadonlyMap<string, boolean>>(new Map());
  /** The keys of the calls that are drawn as their applications. */
  #ladders = $state.raw<ReadonlySet<string>>(new Set());
  #revealedKey = $state<string>();
  #lastIdentity: NodeKeys | undefined;
  #lastFacts: Facts | undefined;
  #lastRemarks: readonly (readonly [key: string, Remark])[] = [];

  readonly #identity: NodeKeys = $derived.by(
    () => (this.#lastIdentity = identify(this.app.editor.definition.body, this.#lastIdentity)),
  );

  /** The checker answers a moment after each edit. Until then its last answer stands. */
  readonly #facts: Facts | undefined = $derived.by(() => {
    const checked = this.app.analysis.good;
    if (checked?.parsed !== this.app.doc.good) return this.#lastFacts;
    return (this.#lastFacts = { checked, identity: this.#identity });
  });

  readonly #remarks = $derived.by(() => {
    const { analysis, doc, problems } = this.app;
    if (analysis.good?.parsed !== doc.good) return this.#lastRemarks;
    const all = analysis.latest === analysis.good ? problems.all : analysis.good.diagnostics;
    return (this.#lastRemarks = all.flatMap((problem) => this.#remarksOf(problem)));
  });

  /** The types on show belong to an older text, so that holes may yet change their widths. */
  readonly busy: boolean = $derived(
    this.app.analysis.query.pending && this.#facts?.checked.parsed !== this.app.doc.good,
  );

  readonly tree: Tree = $derived(
    layoutTree(this.app.editor.definition.body, {
      style: this.app.settings.style,
      bases: this.app.bases.table,
      folds: this.#folds,
      ladders: this.#ladders,
      definitionOf: (name) => this.app.editor.source.definition(name),
      revealed: new Set(this.#above(this.#identity.terms.get(this.#revealedKey ?? ''))),
      keyOf: (term) => this.#keyOf(term),
      expected: (hole) => this.expectedOf(hole),
    }),
  );

  readonly #byKey = $derived(new Map(this.tree.nodes.map((node) => [node.key, node])));

  /** The node of the editor's cursor, or the one that it is folded into. */
  readonly cursor: TreeNode = $derived(this.nodeOf(this.app.editor.cursor));

  readonly cursorBox: Box = $derived(boundsOf([this.cursor]));

  /** What is wrong in each drawn node, or in what is folded into it. */
  readonly remarks: ReadonlyMap<TreeNode, readonly Remark[]> = $derived.by(() => {
    const found = new Map<TreeNode, Remark[]>();
    for (const [key, remark] of this.#remarks) {
      const term = this.#identity.terms.get(key);
      const node = term && this.nodeOf(term);
      if (node) found.set(node, [...(found.get(node) ?? []), remark]);
    }
    return found;
  });

  node(key: string | undefined): TreeNode | undefined {
    return key === undefined ? undefined : this.#byKey.get(key);
  }

  /** The node under the target of an event. */
  nodeFor({ target }: Event): TreeNode | undefined {
    return this.node((target as Element).closest<SVGElement>('[data-key]')?.dataset.key);
  }

  nodeOf(term: SyntaxNode): TreeNode {
    for (const above of this.#above(term)) {
      const node = this.node(this.#keyOf(above));
      if (node) return node;
    }
    return this.tree.nodes[0];
  }

  /** Whether `term` has a node of its own, in sight. */
  shows(term: SyntaxNode): boolean {
    const node = this.node(this.#keyOf(term));
    return !!node && this.viewport.shows(boundsOf([node]));
  }

  typeOf(term: SyntaxNode): string | undefined {
    const known = this.#known(term);
    return known && this.#facts?.checked.typeOf(known.id);
  }

  /** The type of one of the names that a binder binds. */
  typeOfName(binder: SyntaxNode, index: number): string | undefined {
    const known = this.#known(binder);
    const binding = known && 'names' in known ? known.names.at(index) : undefined;
    return binding && this.#facts?.checked.typeOf(binding.id);
  }

  expectedOf(term: SyntaxNode): string | undefined {
    const known = this.#known(term);
    return known && this.#facts?.checked.expectedOf(known.id);
  }

  /** The node that a part of a call is drawn in, unless the call's ladder is open. */
  drawnAs(site: Site): SyntaxNode {
    let top = site;
    while (top.parent?.term.kind === 'apply' && top.index === 0 && !isTest(top.parent.term)) {
      top = top.parent;
    }
    const isOne = (node: SyntaxNode | undefined): node is SyntaxNode =>
      !!node && !!callOf(node) && !this.isLadder(node);
    const step = top.parent?.term.kind === 'step' ? top.parent.term : undefined;
    if (isOne(step)) return step;
    return isOne(top.term) ? top.term : site.term;
  }

  isLadder(node: SyntaxNode): boolean {
    return this.#ladders.size > 0 && this.#ladders.has(this.#keyOf(node));
  }

  setLadder({ key }: TreeNode, open: boolean): void {
    const others = [...this.#ladders].filter((other) => other !== key);
    this.#ladders = new Set(open ? [...others, key] : others);
  }

  /** Gives nothing if the user cancels. */
  askQubits(aim: PendingAim): Promise<readonly number[] | undefined> {
    return new Promise((answer) => (this.popover = { kind: 'qubits', ...aim, answer }));
  }

  focus(): void {
    (this.app.views.other ?? this.viewport.element)?.focus();
  }

  fold(node: TreeNode, folded: boolean): void {
    this.#folds = new Map([...this.#folds, [node.key, folded]]);
  }

  /** Opens whatever hides `term`. */
  reveal(term: SyntaxNode): void {
    if (this.node(this.#keyOf(term))) return;
    const above = new Set(this.#above(term).map((part) => this.#keyOf(part)));
    this.#folds = new Map([...this.#folds].filter(([key, folded]) => !folded || !above.has(key)));
    this.#revealedKey = this.#keyOf(term);
  }

  #keyOf(term: SyntaxNode): string {
    return this.#identity.keys.get(term) ?? '';
  }

  #known(term: SyntaxNode): SyntaxNode | undefined {
    return this.#facts?.identity.terms.get(this.#keyOf(term));
  }

  #above(term: SyntaxNode | undefined): SyntaxNode[] {
    return [...ancestry(term && this.app.editor.source.find(term.id))].map((site) => site.term);
  }

  #remarksOf({ severity, related = [], ...own }: Diagnostic): [string, Remark][] {
    return [own, ...related].flatMap(({ message, ...place }: Place & { message: string }) => {
      const node = this.app.problems.nodeAt(place);
      return node ? [[this.#keyOf(node), { severity, message }]] : [];
    });
  }
}
