import { BasisTable, coordinates, type Basis, type NamedKet } from '../bases/table.ts';
import { memoised } from '../memo.ts';
import { isBase, type Qubits } from '../types/type.ts';
import { Operator, type PlacedGate } from './gates/operator.ts';

/**
 * What one qubit's digit means. A basis of k qubits gives its frame to k neighbours, an atom, whose
 * digits spell the index of a ket in binary. A row of frames never holds part of an atom.
 */
export interface Frame {
  /** The digit is the index of a ket of this basis. */
  readonly basis: Basis;
  /** The kets of `basis` that can occur. */
  readonly kets: readonly NamedKet[];
  /**
   * The basis in which the rules would have written it. A cast changes only this. It is `basis`
   * itself, or a basis of one qubit.
   */
  readonly written: Basis;
}

/** The basis wanted for each qubit, if one is. A wide basis is given for each qubit of its atom. */
export type BasisAt = (at: number) => Basis | undefined;

/** `B`, for work on a state alone, where no document's table is at hand. */
export const BITS = new BasisTable().computational;

export function sameBasis(a: Basis, b: Basis): boolean {
  return a === b || (a.name === BITS.name && b.name === BITS.name);
}

export const wholeFrame = memoised((basis: Basis): Frame => ({
  basis,
  kets: basis.kets,
  written: basis,
}));

export function indexOfKet(ket: NamedKet, basis: Basis): number {
  return basis.kets.findIndex(({ id }) => id === ket.id);
}

/** The ket of each atom that these digits stand for. */
export function ketsAt(frames: readonly Frame[], digits: string): NamedKet[] {
  const kets: NamedKet[] = [];
  for (let at = 0; at < frames.length;) {
    const { basis } = frames[at];
    kets.push(basis.kets[parseInt(digits.slice(at, (at += basis.width)), 2)]);
  }
  return kets;
}

export function isWide({ basis }: Frame): boolean {
  return basis.width > 1;
}

export function writtenIn(frame: Frame, written: Basis): Frame {
  return frame.written === written ? frame : { ...frame, written };
}

/** A step leaves its qubits written in `B`, but a wide ket that it does not touch keeps its name. */
export function afterStep(frame: Frame, { computational }: BasisTable): Frame {
  return isWide(frame) ? frame : writtenIn(frame, computational);
}

/**
 * The matrix that takes the digits of an atom in one basis to those in another. A narrower basis is
 * `B`, and stands for its power. The first qubit of the atom is the highest bit.
 */
export const changeOfBasis = memoised((from: Basis) =>
  memoised((to: Basis): Operator => {
    if (from.width > to.width)
      return Operator.of(from.width, (row, column) => from.kets[column].vector[row]);
    if (from.width < to.width) {
      return Operator.of(to.width, (row, column) => {
        const { re, im } = to.kets[row].vector[column];
        return { re, im: -im };
      });
    }
    const columns = from.kets.map((ket) => coordinates(ket, to));
    return Operator.of(to.width, (row, column) => columns[column][row]);
  }),
);

/**
 * The frames of a row of qubits once it is rewritten in other bases, and the gates that rewrite it.
 * What is left over of a wide atom that is cut goes into `B`.
 */
export function reframed(
  before: readonly Frame[],
  basisAt: BasisAt,
): { frames: Frame[]; changes: PlacedGate[] } {
  const frames = [...before];
  const changes: PlacedGate[] = [];
  const change = (from: number, basis: Basis): void => {
    const frame = frames[from];
    const width = Math.max(frame.basis.width, basis.width);
    frames.fill(frameIn(frame, basis), from, from + width);
    if (sameBasis(frame.basis, basis)) return;
    const targets = Array.from({ length: width }, (_, bit) => from + width - 1 - bit);
    changes.push({ operator: changeOfBasis(frame.basis)(basis), targets, controls: [] });
  };

  let atom = 0;
  for (let at = 0; at < frames.length;) {
    const basis = basisAt(at);
    const end = at + (basis?.width ?? 1);
    // `atom` is where the atom that holds this qubit starts.
    while (atom + frames[atom].basis.width <= at) atom += frames[atom].basis.width;
    if (basis && (atom < at || frames[at].basis.width !== basis.width)) {
      for (let cut = atom; cut < end; cut += frames[cut].basis.width)
        if (isWide(frames[cut]) || basis.width > 1) change(cut, BITS);
      atom = at;
    }
    if (basis) change(at, basis);
    at = end;
  }
  return { frames, changes };
}

function frameIn(frame: Frame, basis: Basis): Frame {
  if (frame.basis === basis) return writtenIn(frame, basis);
  return holdsAll(basis, frame.kets) ? { ...frame, basis, written: basis } : wholeFrame(basis);
}

/** The basis of each qubit of a base type. */
export function basesOf({ atoms }: Qubits, table: BasisTable): Basis[] {
  return atoms.map(({ basis = 'B' }) => table.basis(basis));
}

/**
 * The basis that each qubit needs before a row is cut into these parts: that of its atom in a part of
 * a base type, and `B` where a cut would go through a wide atom.
 */
export function basesOfParts(
  parts: readonly Qubits[],
  frames: readonly Frame[],
  table: BasisTable,
): (Basis | undefined)[] {
  const bases: (Basis | undefined)[] = [];
  let atom = 0;
  for (const part of parts) {
    const from = bases.length;
    while (atom < from) atom += frames[atom].basis.width;
    bases.push(...(isBase(part) ? basesOf(part, table) : part.atoms.map(() => undefined)));
    if (atom > from) bases[from] ??= table.computational;
  }
  return bases;
}

/** One row of frames for several summands or branches. Where their atoms do not line up it is `B`. */
export function commonFrames(rows: readonly (readonly Frame[])[], table: BasisTable): Frame[] {
  const found: Frame[] = [];
  const ends = rows.map(() => 0);
  for (let from = 0; from < rows[0].length; from = found.length) {
    const { width } = rows[0][from].basis;
    const frames = rows.map((row) => row[from]);
    if (frames.every(({ basis }) => basis.width === width)) {
      const frame = commonFrame(frames, table);
      for (let part = 0; part < width; part++) found.push(frame);
      continue;
    }
    ends.fill(from);
    do {
      found.push(wholeFrame(table.computational));
      rows.forEach((row, at) => {
        if (ends[at] < found.length) ends[at] += row[ends[at]].basis.width;
      });
    } while (ends.some((end) => end > found.length));
  }
  return found;
}

/**
 * If a basis holds all the kets of the frames, it must be that one: `hd` and `tl` drop a digit, and
 * in another basis they would leave a phase behind.
 */
function commonFrame(frames: readonly Frame[], table: BasisTable): Frame {
  const [first] = frames;
  if (frames.every((frame) => frame === first)) return first;
  const kets = [...new Map(frames.flatMap((f) => f.kets).map((ket) => [ket.id, ket])).values()];
  const basis = [first.basis, ...table.holding(kets[0].id)].find((held) => holdsAll(held, kets));
  const frame = basis ? { basis, kets, written: basis } : wholeFrame(table.computational);
  const { written } = first;
  return written.width === 1 && frames.every((other) => other.written === written)
    ? writtenIn(frame, written)
    : frame;
}

function holdsAll(basis: Basis, kets: readonly NamedKet[]): boolean {
  return kets.every((ket) => indexOfKet(ket, basis) >= 0);
}
