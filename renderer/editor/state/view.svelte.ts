import { ancestry } from '../../../core/edit/source.ts';
import { identify, type Identity } from '../../../core/tree/identity.ts';
import type { Box } from '../../../core/drawing/plane.ts';
import { boundsOf, layoutTree, type Tree } from '../../../core/tree/layout.ts';
import type { TreeNode } from '../../../core/tree/outline.ts';
import type { Diagnostic, Place } from '../../../core/diagnostic.ts';
import type { Term } from '../../../core/syntax/ast.ts';
import type { CheckedText } from '../../state/analysis.svelte.ts';
import { nodesAround } from '../../state/parsed.ts';
import { Part } from '../../state/part.ts';
import type { EditorContext } from '../context.ts';
import { Viewport } from '../drawing/viewport.svelte.ts';

/** A drop that wraps the root is sketched above it. */
const HEADROOM = 32;

/** A diagnostic, or a place that takes part in one. */
type Remark = Pick<Diagnostic, 'severity' | 'message'>;

/** What the checker said of one version of the tree, by keys that hold in the next. */
interface Facts {
  readonly checked: CheckedText;
  readonly identity: Identity;
  readonly remarks: ReadonlyMap<string, readonly Remark[]>;
}

/** The drawn tree of the definition in the editor. It lasts while that one is shown. */
export class TreeView extends Part<EditorContext> {
  readonly viewport = new Viewport(HEADROOM);
  hovered = $state<string>();
  /** The popover at the cursor, with what has been typed into it. */
  popover = $state.raw<{ readonly kind: 'properties' | 'complete' | 'extract'; typed?: string }>();

  #folds = $state.raw<ReadonlyMap<string, boolean>>(new Map());
  #revealedKey = $state<string>();
  #lastIdentity: Identity | undefined;
  #lastFacts: Facts | undefined;

  readonly #identity: Identity = $derived.by(
    () => (this.#lastIdentity = identify(this.app.editor.definition.body, this.#lastIdentity)),
  );

  /** The checker answers a moment after each edit. Until then its last answer stands. */
  readonly #facts: Facts | undefined = $derived.by(() => {
    const checked = this.app.analysis.good;
    if (checked?.parsed !== this.app.doc.good) return this.#lastFacts;
    return (this.#lastFacts = {
      checked,
      identity: this.#identity,
      remarks: this.#remarks(checked),
    });
  });

  readonly tree: Tree = $derived(
    layoutTree(this.app.editor.definition.body, {
      style: this.app.settings.style,
      bases: this.app.bases.table,
      folds: this.#folds,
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
  readonly remarks: ReadonlyMap<TreeNode, readonly Remark[]> = $derived(
    new Map(
      [...(this.#facts?.remarks ?? [])].flatMap(([key, remarks]) => {
        const term = this.#identity.terms.get(key);
        return term ? [[this.nodeOf(term), remarks] as const] : [];
      }),
    ),
  );

  node(key: string | undefined): TreeNode | undefined {
    return key === undefined ? undefined : this.#byKey.get(key);
  }

  /** The node under the target of an event. */
  nodeFor({ target }: Event): TreeNode | undefined {
    return this.node((target as Element).closest<SVGElement>('[data-key]')?.dataset.key);
  }

  nodeOf(term: Term): TreeNode {
    for (const above of this.#above(term)) {
      const node = this.node(this.#keyOf(above));
      if (node) return node;
    }
    return this.tree.nodes[0];
  }

  /** Whether `term` has a node of its own, in sight. */
  shows(term: Term): boolean {
    const node = this.node(this.#keyOf(term));
    return !!node && this.viewport.shows(boundsOf([node]));
  }

  typeOf(term: Term): string | undefined {
    const known = this.#known(term);
    return known && this.#facts?.checked.typeOf(known.id);
  }

  expectedOf(term: Term): string | undefined {
    const known = this.#known(term);
    return known && this.#facts?.checked.expectedOf(known.id);
  }

  focus(): void {
    (this.app.views.other ?? this.viewport.element)?.focus();
  }

  fold(node: TreeNode, folded: boolean): void {
    this.#folds = new Map([...this.#folds, [node.key, folded]]);
  }

  /** Opens whatever hides `term`. */
  reveal(term: Term): void {
    if (this.node(this.#keyOf(term))) return;
    const above = new Set(this.#above(term).map((part) => this.#keyOf(part)));
    this.#folds = new Map([...this.#folds].filter(([key, folded]) => !folded || !above.has(key)));
    this.#revealedKey = this.#keyOf(term);
  }

  #keyOf(term: Term): string {
    return this.#identity.keys.get(term) ?? '';
  }

  #known(term: Term): Term | undefined {
    return this.#facts?.identity.terms.get(this.#keyOf(term));
  }

  #above(term: Term | undefined): Term[] {
    return [...ancestry(term && this.app.editor.source.find(term.id))].map((site) => site.term);
  }

  #remarks({ diagnostics, parsed }: CheckedText): Map<string, Remark[]> {
    const entries = diagnostics.flatMap(({ severity, related = [], ...own }) =>
      [own, ...related].map(({ message, ...place }: Place & { message: string }) => {
        const id = place.node ?? nodesAround(parsed.document, place.span).at(-1)?.id;
        const term = id === undefined ? undefined : this.app.editor.source.find(id)?.term;
        return { key: term ? this.#keyOf(term) : '', severity, message };
      }),
    );
    const keys = new Set(entries.map(({ key }) => key));
    return new Map([...keys].map((key) => [key, entries.filter((entry) => entry.key === key)]));
  }
}
