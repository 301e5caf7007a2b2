import type { Basis, BasisTable, NamedKet } from '../bases/table.ts';
import { memoised } from '../memo.ts';

/** What one qubit's digit means. */
export interface Frame {
  /** The digit is the index of a ket of this basis. */
  readonly basis: Basis;
  /** The kets of `basis` that can occur. */
  readonly kets: readonly NamedKet[];
  /** The basis in which the rules would have written it. A cast changes only this. */
  readonly written: Basis;
}

export const wholeFrame = memoised((basis: Basis): Frame => ({
  basis,
  kets: basis.kets,
  written: basis,
}));

export function digitOf(ket: NamedKet, basis: Basis): number {
  return basis.kets.findIndex(({ id }) => id === ket.id);
}

export function writtenIn(frame: Frame, written: Basis): Frame {
  return frame.written === written ? frame : { ...frame, written };
}

/** The frame of a qubit once it is rewritten in `basis`. */
export function frameIn(frame: Frame, basis: Basis): Frame {
  if (frame.basis === basis) return writtenIn(frame, basis);
  return holdsAll(basis, frame.kets) ? { ...frame, basis, written: basis } : wholeFrame(basis);
}

/**
 * One frame for a qubit of several summands or branches. If a basis holds all their kets, it must
 * be that one: `hd` and `tl` drop a digit, and in another basis they would leave a phase behind.
 */
export function commonFrame(frames: readonly Frame[], table: BasisTable): Frame {
  const [first] = frames;
  if (frames.every((frame) => frame === first)) return first;
  const kets = [...new Map(frames.flatMap((f) => f.kets).map((ket) => [ket.id, ket])).values()];
  const basis = [first.basis, ...table.holding(kets[0].id)].find((held) => holdsAll(held, kets));
  const frame = basis ? { basis, kets, written: basis } : wholeFrame(table.computational);
  return frames.every(({ written }) => written === first.written)
    ? writtenIn(frame, first.written)
    : frame;
}

function holdsAll(basis: Basis, kets: readonly NamedKet[]): boolean {
  return kets.every((ket) => digitOf(ket, basis) >= 0);
}
