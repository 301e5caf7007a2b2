import {
  history,
  invertedEffects,
  isolateHistory,
  redo,
  redoDepth,
  undo,
  undoDepth,
} from '@codemirror/commands';
import {
  ChangeSet,
  type ChangeSpec,
  EditorSelection,
  EditorState,
  type StateCommand,
  StateEffect,
  type Text,
  Transaction,
} from '@codemirror/state';
import type { Span } from '../../core/syntax/ast.ts';

export interface EditOptions {
  /** What the user did, such as "Wrap in ⇑". It is said when the edit is undone. */
  readonly label: string;
  /** What to select, in the text after the edit. */
  readonly select?: Span;
}

export interface BufferChange {
  /** From the text before to the text now. Empty if only the selection moved. */
  readonly changes: ChangeSet;
  readonly origin: 'typing' | 'edit' | 'gesture' | 'history' | 'selection' | 'load';
  /** The user chose the new selection. Otherwise it was only carried along. */
  readonly selects: boolean;
}

/** Many changes of the live text that end as one undo step, or as none. */
export interface Gesture {
  /** Replaces the last update: positions are always those of the text at the gesture's start. */
  update(changes: ChangeSpec): void;
  commit(): void;
  cancel(): void;
}

const labelled = StateEffect.define<string>();

function freshState(text: string): EditorState {
  return EditorState.create({
    doc: text,
    extensions: [
      history({ minDepth: 1000 }),
      invertedEffects.of(({ effects }) => effects.filter((effect) => effect.is(labelled))),
    ],
  });
}

function undoStep(state: EditorState, changes: ChangeSpec, options: EditOptions): Transaction {
  const { label, select } = options;
  return state.update({
    changes,
    selection: select && EditorSelection.single(select.from, select.to),
    effects: labelled.of(label),
    annotations: isolateHistory.of('full'),
  });
}

/** A text with one selection and one undo history, whoever edits it. */
export class Buffer {
  #state = $state.raw(freshState(''));
  #gesture = $state.raw<Gesture>();
  #listeners: readonly ((change: BufferChange) => void)[] = [];

  readonly rope: Text = $derived(this.#state.doc);
  readonly text: string = $derived(this.rope.toString());
  readonly selection: EditorSelection = $derived(this.#state.selection);
  readonly canUndo: boolean = $derived(undoDepth(this.#state) > 0);
  readonly canRedo: boolean = $derived(redoDepth(this.#state) > 0);

  get inGesture(): boolean {
    return this.#gesture !== undefined;
  }

  /** Listeners run at once, in the order that they were added. Returns what removes this one. */
  onChange(listener: (change: BufferChange) => void): () => void {
    this.#listeners = [...this.#listeners, listener];
    return () => {
      this.#listeners = this.#listeners.filter((other) => other !== listener);
    };
  }

  /** Another text, with an empty history. */
  load(text: string): void {
    this.#gesture = undefined;
    const state = freshState(text);
    const { length } = this.rope;
    this.#moveTo(state, ChangeSet.of({ from: 0, to: length, insert: state.doc }, length), 'load');
  }

  /** One undo step. All positions are those of the text before it. */
  apply(changes: ChangeSpec, options: EditOptions): void {
    this.#gesture?.commit();
    const step = undoStep(this.#state, changes, options);
    if (step.docChanged)
      this.#moveTo(step.state, step.changes, 'edit', options.select !== undefined);
  }

  /** Follows a transaction of the text pane, where a run of typing is one undo step. */
  type(typed: Transaction): void {
    this.#gesture?.commit();
    const { state, changes } = this.#state.update({
      changes: typed.changes,
      selection: typed.newSelection,
      userEvent: typed.annotation(Transaction.userEvent),
    });
    this.#moveTo(state, changes, 'typing', true);
  }

  select({ from, to }: Span): void {
    const { length } = this.rope;
    const selection = EditorSelection.single(Math.min(from, length), Math.min(to, length));
    const { state, changes } = this.#state.update({ selection });
    this.#moveTo(state, changes, 'selection', true);
  }

  /** Any other edit commits the gesture, after which its methods do nothing. */
  begin(label: string): Gesture {
    this.#gesture?.commit();
    const start = this.#state;
    let sinceStart = ChangeSet.empty(start.doc.length);
    const moveTo = (state: EditorState, changes: ChangeSet): void => {
      const delta = sinceStart.invert(start.doc).compose(changes);
      sinceStart = changes;
      this.#moveTo(state, delta, 'gesture');
    };
    const gesture: Gesture = {
      update: (changes) => {
        if (this.#gesture !== gesture) return;
        const step = undoStep(start, changes, { label });
        moveTo(step.newDoc.eq(start.doc) ? start : step.state, step.changes);
      },
      commit: () => {
        if (this.#gesture === gesture) this.#gesture = undefined;
      },
      cancel: () => {
        gesture.update([]);
        gesture.commit();
      },
    };
    this.#gesture = gesture;
    return gesture;
  }

  /** Returns the label of what was undone, if anything was. */
  undo(): string | undefined {
    return this.#travel(undo);
  }

  redo(): string | undefined {
    return this.#travel(redo);
  }

  #travel(command: StateCommand): string | undefined {
    this.#gesture?.commit();
    let label: string | undefined;
    command({
      state: this.#state,
      dispatch: ({ state, changes, effects }) => {
        label = effects.find((effect) => effect.is(labelled))?.value ?? 'Typing';
        this.#moveTo(state, changes, 'history');
      },
    });
    return label;
  }

  #moveTo(
    state: EditorState,
    changes: ChangeSet,
    origin: BufferChange['origin'],
    selects = false,
  ): void {
    this.#state = state;
    for (const listener of this.#listeners) listener({ changes, origin, selects });
  }
}

/** The stretches of the new text that some changes wrote. */
export function changedSpans(changes: ChangeSet): Span[] {
  const spans: Span[] = [];
  changes.iterChangedRanges((_from, _to, from, to) => spans.push({ from, to }));
  return spans;
}
