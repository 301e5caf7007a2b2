import { sameVector } from '../../core/bases/table.ts';
import { pairOf, type Angles } from '../../core/geometry/angles.ts';
import { rewriting } from '../../core/geometry/declarations.ts';
import { spellPair } from '../../core/geometry/presets.ts';
import { doc } from '../state/document.svelte.ts';
import { settings } from '../state/settings.svelte.ts';
import { bases, vectorsOf } from './bases.svelte.ts';

/** A change of the selected basis's angles. The document follows each move, as one undo step. */
export interface Turn {
  to(angles: Angles): void;
  commit(): void;
  cancel(): void;
}

/** Undefined if the selected basis cannot be changed. Escape cancels the turn. */
export function beginTurn(): Turn | undefined {
  const { name, basis, declaration } = bases.selected;
  if (!basis || !declaration || doc.stale) return undefined;
  const [start, startAngles] = [vectorsOf(basis), bases.angles];
  const gesture = doc.begin(`Turn ${name}`);
  const running = new AbortController();
  let written = '';

  const turn: Turn = {
    to(angles) {
      if (running.signal.aborted) return;
      const pair = pairOf(angles);
      // A ket that has not moved keeps its spelling.
      const vectors = spellPair(pair, settings.style.notation).map((text, ket) =>
        sameVector(pair[ket], start[ket]) ? undefined : text,
      );
      bases.lastAngles = angles;
      if (String(vectors) !== written) gesture.update(rewriting(declaration, vectors));
      written = String(vectors);
    },
    commit() {
      running.abort();
      gesture.commit();
    },
    cancel() {
      running.abort();
      gesture.cancel();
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

export function turnTo(angles: Angles): void {
  const turn = beginTurn();
  turn?.to(angles);
  turn?.commit();
}
