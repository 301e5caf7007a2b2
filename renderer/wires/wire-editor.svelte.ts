import type { Diagnostic } from '../../core/diagnostic.ts';
import { Refusal } from '../../core/edit/edit.ts';
import type { ChainStep, Span, Term } from '../../core/syntax/ast.ts';
import { lastAtOrBefore } from '../../core/syntax/fold.ts';
import { spanAt } from '../../core/wires/chain-text.ts';
import { circuitOf, type WireCircuit } from '../../core/wires/circuit.ts';
import { layoutWires, type WireLayout } from '../../core/wires/layout.ts';
import { only, type StepRange, type WireEdit } from '../../core/wires/step-edits.ts';
import { printedWidth } from '../../core/wires/widths.ts';
import type { EditorContext } from '../editor/context.ts';
import type { CheckedText } from '../state/analysis.svelte.ts';
import type { HighlightReason } from '../state/highlights.svelte.ts';
import { Part } from '../state/part.ts';
import type { WireDrag } from './drag.svelte.ts';
import { WireViewport } from './viewport.svelte.ts';

/** A small form over the wires. `at` is a step, a gap or a qubit, as suits its kind. */
export interface WireForm {
  readonly kind: 'step' | 'argument' | 'add' | 'extract' | 'input';
  readonly at: number;
  readonly typed?: string;
}

/** The circuit in the Term pane: its drawing, its selection, and what is under way on it. */
export class WireEditor extends Part<EditorContext> {
  readonly viewport = new WireViewport();
  drag = $state.raw<WireDrag>();
  form = $state.raw<WireForm>();
  /** The gap whose state is shown because the pointer rests there. */
  restingAt = $state<number>();
  /** The state after the cursor's step is shown, and follows the cursor. */
  followsState = $state(false);

  /** The end of the selection that Shift moves is its first step. */
  #backwards = $state(false);
  /** The checker answers a moment after each edit. Until then a text has the width that it had. */
  readonly #widths: Record<string, number | undefined> = Object.create(null);

  readonly #checked: CheckedText | undefined = $derived(
    this.app.analysis.good?.parsed === this.app.doc.good ? this.app.analysis.good : undefined,
  );

  readonly circuit: WireCircuit = $derived(
    circuitOf(this.app.editor.source, this.app.views.circuit, (node) => this.#widthOf(node)),
  );

  readonly layout: WireLayout = $derived(layoutWires(this.circuit));

  readonly #starts = $derived(this.circuit.operations.map(({ node }) => node?.span?.from ?? 0));

  /** The type of the term, if that is no qubit type and so cannot go on wires. */
  readonly functionType: string | undefined = $derived.by(() => {
    const type = this.#checked?.typeOf(this.circuit.term.id);
    return /⇒|=>/.test(type ?? '') ? type : undefined;
  });

  /** The steps that the document's selection touches. */
  readonly selection: StepRange | undefined = $derived(this.stepsIn(this.app.doc.selectedSpan));

  /** The step that a key acts on. */
  readonly cursor: number | undefined = $derived(
    this.#backwards ? this.selection?.first : this.selection?.last,
  );

  /** The gap whose state is shown. */
  readonly stateGap: number | undefined = $derived.by(() => {
    if (this.drag || this.form) return undefined;
    const followed = this.followsState && this.cursor !== undefined ? this.cursor + 1 : undefined;
    return this.restingAt ?? followed;
  });

  /** What is wrong in each step. The input's problems are under −1. */
  readonly problems: ReadonlyMap<number, Diagnostic> = $derived.by(() => {
    const input = spanAt(this.circuit, -1);
    const placed = (this.#checked?.diagnostics ?? []).flatMap((problem) => {
      const inInput = input.from <= problem.span.from && problem.span.to <= input.to;
      const index = inInput ? -1 : this.stepsIn(problem.span)?.first;
      return index === undefined ? [] : [[index, problem] as const];
    });
    return new Map(placed.reverse());
  });

  /** The steps that a span touches, unless it reaches beyond them. */
  stepsIn(span: Span | undefined): StepRange | undefined {
    const { circuit } = this;
    const count = circuit.operations.length;
    if (!span || count === 0) return undefined;
    if (span.from < this.#starts[0] || span.to > spanAt(circuit, count - 1).to) return undefined;
    const near = lastAtOrBefore(this.#starts, span.from);
    const first = span.from > spanAt(circuit, near).to ? near + 1 : near;
    const last = lastAtOrBefore(this.#starts, span.to);
    return first <= last ? { first, last } : undefined;
  }

  /** The step that another pane lights. */
  lit(reason: HighlightReason): number | undefined {
    const runs = this.app.highlights.spans(reason).map((span) => this.stepsIn(span));
    return runs.find((run) => run)?.first;
  }

  isSelected(index: number): boolean {
    return !!this.selection && this.selection.first <= index && index <= this.selection.last;
  }

  select({ first, last }: StepRange, backwards = false): void {
    if (this.app.doc.stale) return;
    this.#backwards = backwards;
    this.app.doc.select({
      from: spanAt(this.circuit, first).from,
      to: spanAt(this.circuit, last).to,
    });
  }

  /** Selects from the end of the selection that stays, as far as `index`. */
  extendTo(index: number): void {
    const { first, last } = this.selection ?? only(index);
    const fixed = this.#backwards ? last : first;
    this.select({ first: Math.min(fixed, index), last: Math.max(fixed, index) }, index < fixed);
  }

  /** Does an edit as one undo step, or tells the user why it cannot be done. */
  perform(label: string, action: (circuit: WireCircuit) => WireEdit): void {
    const { doc, editor } = this.app;
    const edit = editor.prepare(() => action(this.circuit)) as WireEdit | Refusal;
    if (!(edit instanceof Refusal) && edit.changes.length === 0) return;
    if (!editor.perform(label, () => action(this.circuit)) || edit instanceof Refusal) return;
    if (edit.selects) this.select(edit.selects);
    else doc.deselect();
  }

  open(form: WireForm): void {
    if (this.app.editor.mayEdit()) this.form = form;
  }

  #widthOf(node: Term | ChainStep): number | undefined {
    const { text, document } = this.app.editor.source;
    const key = node.span ? text.slice(node.span.from, node.span.to) : '';
    if (this.#checked) this.#widths[key] = printedWidth(document, this.#checked.typeOf(node.id));
    return this.#widths[key];
  }
}
