import type { Term } from '../../../core/syntax/ast.ts';
import type { Path } from '../../../core/syntax/walk.ts';
import { circuitTerm, partAt, pathTo, resultOf } from '../../../core/wires/subject.ts';
import { Part } from '../../state/part.ts';
import type { EditorContext } from '../context.ts';
import type { ListedEntry } from '../palette/entries.ts';

export type TermViewName = 'wires' | 'tree' | 'expansion';

/** An entry of the palette that is placed by another view than the tree. */
export interface ViewEntry extends ListedEntry {
  press(event: PointerEvent): void;
  use(): void;
}

/** A view that the Term pane shows in place of the tree. */
export interface OtherView {
  focus(): void;
  /** Opens its menu under the pane's Actions button. */
  menu?(button: HTMLElement): void;
  /** What the palette lists while it is shown. */
  readonly sections?: readonly { title: string; entries: readonly ViewEntry[] }[];
  readonly dragging?: boolean;
}

interface ViewChoice {
  readonly view: TermViewName;
  /** The way to the term on the wires. Unlike an id, it outlasts edits of the steps. */
  readonly path?: Path;
  /** It was made for a lone hole. Any other choice gives way to the tree when only a hole is left. */
  readonly ofHole: boolean;
}

/** Whether each definition is shown on wires, as a tree, or as its expansion. */
export class TermViews extends Part<EditorContext> {
  other = $state.raw<OtherView>();
  #chosen = $state.raw<ReadonlyMap<string, ViewChoice>>(new Map());

  readonly #key = $derived(`${this.app.doc.loads} ${this.app.editor.definition.name.text}`);

  /** Until the user chooses, a definition that ends in a chain is on wires. */
  readonly current: TermViewName = $derived.by(() => {
    const { definition } = this.app.editor;
    const chosen = this.#chosen.get(this.#key);
    if (definition.body.kind === 'hole' && !chosen?.ofHole) return 'tree';
    const usual = resultOf(definition).kind === 'chain' ? 'wires' : 'tree';
    return chosen?.view ?? usual;
  });

  /** The part of the definition that the wires show. */
  readonly circuit: Term = $derived.by(() => {
    const { definition } = this.app.editor;
    const path = this.#chosen.get(this.#key)?.path;
    return (path && partAt(definition.body, path)) ?? circuitTerm(definition);
  });

  /** On wires it shows `term`, or else the chain around the selection. */
  open(view: TermViewName, term?: Term): void {
    const { definition, selected } = this.app.editor;
    const shown = term ?? circuitTerm(definition, selected?.span);
    // The result is followed wherever a new λ or let takes it.
    const usual = shown === resultOf(definition) && shown === circuitTerm(definition);
    const path = usual ? undefined : pathTo(definition.body, shown);
    this.#chosen = new Map(this.#chosen).set(this.#key, {
      view,
      path,
      ofHole: definition.body.kind === 'hole',
    });
  }

  /** An edit made in a view stays in it, even if it adds a first step or takes the last. */
  stay(): void {
    this.open(this.current, this.circuit);
  }
}
