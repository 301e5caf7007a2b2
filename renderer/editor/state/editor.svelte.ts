import { flushSync } from 'svelte';
import { attempt, Refusal, type Edit, type Focus } from '../../../core/edit/edit.ts';
import { firstHole, reading, slots, type SyntaxNode } from '../../../core/edit/slots.ts';
import { IndexedSource, type Site } from '../../../core/edit/source.ts';
import type { Definition, Term } from '../../../core/syntax/ast.ts';
import { covers } from '../../state/parsed.ts';
import { Part } from '../../state/part.ts';
import type { EditorContext } from '../context.ts';
import type { TreeDrag } from '../drag/drag.svelte.ts';
import type { TreeView } from './view.svelte.ts';

const STALE = 'The text does not parse, so the tree cannot be edited. Mend the text, or undo.';
const BEHIND = 'The text was still being read, so nothing was changed. Try again.';

/** The document as the tree edits it. */
export class Editor extends Part<EditorContext> {
  /** The drawn tree, while the Term pane shows one. */
  view = $state.raw<TreeView>();
  /** The drag under way, from the palette or from the tree. */
  drag = $state.raw<TreeDrag>();

  readonly source: IndexedSource = $derived(
    new IndexedSource(
      this.app.doc.good.text,
      this.app.doc.good.document,
      this.app.settings.style.notation,
    ),
  );

  /** The definition in the tree. */
  readonly definition: Definition = $derived(this.app.doc.shown ?? this.source.definitions[0]);

  /** The selected node, if it is in the tree's definition. A call's name stands for the call. */
  readonly selected: SyntaxNode | undefined = $derived.by(() => {
    const site = this.app.doc.node && this.source.find(this.app.doc.node.id);
    if (site?.definition !== this.definition) return undefined;
    return this.#stepAtSelection(site) ?? this.view?.drawnAs(site) ?? site.term;
  });

  /** Where a key or a click in the palette acts. */
  readonly cursor: SyntaxNode = $derived(
    this.selected ?? firstHole(this.definition.body) ?? this.definition.body,
  );

  /** Brings the tree up to a long text that has just changed. Call it before a gesture reads a node. */
  catchUp(): void {
    if (!this.app.doc.behind) return;
    this.app.doc.catchUp();
    flushSync();
  }

  /** Whether the tree may be edited now. If not, the user is told why. */
  mayEdit(): boolean {
    const { doc, notices } = this.app;
    if (doc.stale) notices.notify(doc.behind ? BEHIND : STALE);
    return !doc.stale;
  }

  /** The edit that `action` makes of the present text, or why it makes none. */
  prepare(action: (source: IndexedSource) => Edit): Edit | Refusal {
    const { stale, behind } = this.app.doc;
    return stale ? new Refusal(behind ? BEHIND : STALE) : attempt(() => action(this.source));
  }

  /**
   * Does an action as one undo step, and tells the user. Says whether it was done. The selection
   * goes to a hole that the action made, or else to what `select` makes of the node that it changed.
   */
  perform(
    label: string,
    action: (source: IndexedSource) => Edit,
    select = (node: SyntaxNode): SyntaxNode => node,
  ): boolean {
    const { doc, notices } = this.app;
    const edit = this.prepare(action);
    if (edit instanceof Refusal) {
      notices.notify(edit.message);
      return false;
    }
    this.app.views.stay();
    doc.apply(edit.changes, { label });
    const [focus, opening] = [edit.focus, edit.opening].map((at) => at && this.#find(at));
    if (focus) doc.selectNode(opening ?? select(focus));
    if (edit.notes.length > 0) notices.notify(edit.notes.join(' '));
    notices.announce(`${label}.`);
    return true;
  }

  /** The holes of the tree's definition, split into those before `term` and those after. */
  holesAround(term: SyntaxNode): { before: Term[]; after: Term[] } {
    const nodes = [...reading(this.definition.body)];
    const at = nodes.indexOf(term);
    const holes = (part: SyntaxNode[]): Term[] => part.filter((node) => node.kind === 'hole');
    return { before: holes(nodes.slice(0, Math.max(0, at))), after: holes(nodes.slice(at + 1)) };
  }

  /** The text knows a chain and its functions, but not its steps. */
  #stepAtSelection({ term }: Site): SyntaxNode | undefined {
    const span = term.kind === 'chain' ? this.app.doc.selectedSpan : undefined;
    return span && slots(term).find((part) => part.kind === 'step' && covers(part.span, span));
  }

  #find({ definition, position }: Focus): SyntaxNode | undefined {
    const body = this.source.definition(definition)?.body;
    return body && [...reading(body)].at(position);
  }
}
