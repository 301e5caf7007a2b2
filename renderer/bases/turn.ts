import { sameVector } from '../../core/bases/table.ts';
import { applyChanges, type Change } from '../../core/edit/edit.ts';
import { pairOf, type Angles } from '../../core/geometry/angles.ts';
import { rewriting } from '../../core/geometry/declarations.ts';
import { spellEntry } from '../../core/geometry/entry.ts';
import { writeVector } from '../../core/geometry/spelling.ts';
import { vectorsOf } from './bases.svelte.ts';
import type { BasesContext } from './context.ts';

/** A change of the selected basis's angles, which ends as one undo step. */
export interface Turn {
  to(angles: Angles): void;
  commit(): void;
  cancel(): void;
}

/**
 * The panel and the outcomes follow every move. Redrawing the text, the tree and the graph as often
 * would hold those two back, so the document catches up when the pointer rests, or at the latest.
 */
const CATCH_UP_MS = { rest: 100, latest: 1000 };

/** Undefined if the selected basis cannot be changed. Escape cancels the turn. */
export function beginTurn(app: BasesContext): Turn | undefined {
  const { bases, doc, settings } = app;
  const { name, basis, declaration } = bases.selected;
  if (!basis || !declaration || doc.stale) return undefined;
  const [text, start, startAngles] = [doc.text, vectorsOf(basis), bases.angles];
  const gesture = doc.begin(`Turn ${name}`);
  const running = new AbortController();
  let unwritten: Change[] | undefined;
  let timer: number | undefined;
  let deadline = Infinity;

  function catchUp(): void {
    clearTimeout(timer);
    if (unwritten) gesture.update(unwritten);
    unwritten = undefined;
    deadline = Infinity;
  }

  function end(): void {
    if (running.signal.aborted) return;
    running.abort();
    stopWatching();
    catchUp();
    gesture.commit();
    bases.turning = undefined;
  }

  // Any other edit, such as an undo, has ended the gesture.
  const stopWatching = doc.onChange(() => doc.inGesture || end());

  const turn: Turn = {
    to(angles) {
      if (running.signal.aborted) return;
      const { notation } = settings.style;
      const pair = pairOf(angles);
      // A ket that has not moved keeps its spelling.
      const moved = spellEntry(pair, notation).map((amplitudes, ket) =>
        sameVector(pair[ket], start[ket]) ? undefined : amplitudes,
      );
      const vectors = moved.map((amplitudes) => amplitudes && writeVector(amplitudes, notation));
      unwritten = rewriting(declaration, vectors);
      const now = performance.now();
      deadline = Math.min(deadline, now + CATCH_UP_MS.latest);
      clearTimeout(timer);
      timer = window.setTimeout(catchUp, Math.min(CATCH_UP_MS.rest, deadline - now));
      bases.lastAngles = angles;
      bases.turning = { text: applyChanges(text, unwritten), moved };
    },
    commit: end,
    cancel() {
      if (running.signal.aborted) return;
      unwritten = [];
      end();
      bases.lastAngles = startAngles;
    },
  };
  const onEscape = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    turn.cancel();
  };
  addEventListener('keydown', onEscape, { capture: true, signal: running.signal });
  return turn;
}

export function turnTo(app: BasesContext, angles: Angles): void {
  const turn = beginTurn(app);
  turn?.to(angles);
  turn?.commit();
}
