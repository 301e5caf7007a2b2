import { applyChanges, type Change } from '../../core/edit/edit.ts';
import type { DocumentStore } from './document.svelte.ts';

/** The drag of a number in the text, such as an angle. It ends as one undo step, or as none. */
export interface DragEdit {
  /** Replaces the last move. Positions are those of the text at the start. */
  to(changes: readonly Change[]): void;
  commit(): void;
  cancel(): void;
  readonly ended: boolean;
}

/**
 * The outcomes follow every move, through `doc.ahead`. Redrawing the text, the tree and the graph as
 * often would hold them back, so the document catches up when the pointer rests, or at the latest.
 */
const CATCH_UP_MS = { rest: 60, latest: 200 };

/** Escape cancels it, and any other edit ends it. */
export function beginDragEdit(
  doc: DocumentStore,
  label: string,
  onend: (cancelled: boolean) => void,
): DragEdit {
  const start = doc.text;
  const gesture = doc.begin(label);
  const running = new AbortController();
  let unwritten: readonly Change[] | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let deadline = Infinity;

  function catchUp(): void {
    clearTimeout(timer);
    if (unwritten) gesture.update(unwritten);
    unwritten = undefined;
    deadline = Infinity;
  }

  function end(cancelled: boolean): void {
    if (running.signal.aborted) return;
    running.abort();
    stopWatching();
    if (cancelled) unwritten = [];
    catchUp();
    // A long text is otherwise parsed later, and the control would be locked until then.
    if (doc.inGesture) doc.catchUp();
    gesture.commit();
    doc.ahead = undefined;
    onend(cancelled);
  }

  const stopWatching = doc.onChange(() => doc.inGesture || end(false));
  const onEscape = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    end(true);
  };
  addEventListener('keydown', onEscape, { capture: true, signal: running.signal });

  return {
    to(changes) {
      if (running.signal.aborted) return;
      unwritten = changes;
      doc.ahead = applyChanges(start, changes);
      // Until the history holds a step of this drag, an undo would take the edit before it.
      if (doc.text === start) return catchUp();
      const now = performance.now();
      deadline = Math.min(deadline, now + CATCH_UP_MS.latest);
      clearTimeout(timer);
      timer = setTimeout(catchUp, Math.min(CATCH_UP_MS.rest, deadline - now));
    },
    commit: () => end(false),
    cancel: () => end(true),
    get ended() {
      return running.signal.aborted;
    },
  };
}
