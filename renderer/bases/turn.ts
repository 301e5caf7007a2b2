import { sameVector } from '../../core/bases/table.ts';
import { pairOf, type Angles } from '../../core/geometry/angles.ts';
import { rewriting } from '../../core/geometry/declarations.ts';
import { spellEntry } from '../../core/geometry/entry.ts';
import { writeVector } from '../../core/geometry/spelling.ts';
import { beginDragEdit } from '../state/drag-edit.ts';
import { isTurnable, vectorsOf } from './bases.svelte.ts';
import type { BasesContext } from './context.ts';

/** A change of the selected basis's angles, which ends as one undo step. */
export interface Turn {
  to(angles: Angles): void;
  commit(): void;
  cancel(): void;
}

/** Undefined if the selected basis cannot be turned. Escape cancels the turn. */
export function beginTurn({ bases, doc, settings }: BasesContext): Turn | undefined {
  const { selected, angles: startAngles } = bases;
  if (!isTurnable(selected) || doc.stale) return undefined;
  const start = vectorsOf(selected.basis);
  const drag = beginDragEdit(doc, `Turn ${selected.name}`, (cancelled) => {
    bases.turning = undefined;
    if (cancelled) bases.lastAngles = startAngles;
  });
  return {
    to(angles) {
      if (drag.ended) return;
      const { notation } = settings.style;
      const pair = pairOf(angles);
      // A ket that has not moved keeps its spelling.
      const moved = spellEntry(pair, notation).map((amplitudes, ket) =>
        sameVector(pair[ket], start[ket]) ? undefined : amplitudes,
      );
      bases.lastAngles = angles;
      bases.turning = moved;
      const vectors = moved.map((amplitudes) => amplitudes && writeVector(amplitudes, notation));
      drag.to(rewriting(selected.declaration, vectors));
    },
    commit: () => drag.commit(),
    cancel: () => drag.cancel(),
  };
}

export function turnTo(app: BasesContext, angles: Angles): void {
  const turn = beginTurn(app);
  turn?.to(angles);
  turn?.commit();
}
