import { Annotation, EditorState, type Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { type Buffer, changedSpans } from '../state/buffer.svelte.ts';

const echoed = Annotation.define<true>();

/** An editor that shows `buffer` and writes to it. The buffer keeps the history. */
export function mirror(
  buffer: Buffer,
  parent: Element,
  extensions: Extension,
): { readonly view: EditorView; readonly destroy: () => void } {
  const fresh = (): EditorState =>
    EditorState.create({ doc: buffer.rope, selection: buffer.selection, extensions });

  const view = new EditorView({
    parent,
    state: fresh(),
    dispatchTransactions: (transactions) => {
      view.update(transactions);
      for (const typed of transactions) {
        if (!typed.annotation(echoed) && (typed.docChanged || typed.selection)) buffer.type(typed);
      }
    },
  });

  const stop = buffer.onChange(({ changes, origin, selects }) => {
    if (origin === 'typing') return;
    if (origin === 'load') view.setState(fresh());
    const { selection } = buffer;
    const undone = origin === 'history' ? changedSpans(changes).at(0) : undefined;
    const place = selects || origin === 'load' ? selection.main : undone;
    view.dispatch({
      changes: origin === 'load' ? undefined : changes,
      selection,
      effects: place && EditorView.scrollIntoView(place.from),
      annotations: echoed.of(true),
    });
  });

  return {
    view,
    destroy: () => {
      stop();
      view.destroy();
    },
  };
}
