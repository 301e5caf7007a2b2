import {
  add,
  conjugate,
  magnitude,
  multiply,
  ONE,
  scalar,
  subtract,
  ZERO,
  type Scalar,
} from '../numbers/scalar.ts';

/** The 2ᵏ coordinates of a state of k qubits, on `|0…0⟩` up to `|1…1⟩`. The first qubit is the highest bit. */
export type Vector = readonly Scalar[];

/** Equal vectors are one ket, however many labels they have. The built-in `0 1 + -` are 0 to 3. */
export type KetId = number;

/** A ket under one of its labels. */
export interface NamedKet {
  readonly id: KetId;
  readonly label: string;
  /** Its number of qubits. */
  readonly width: number;
  readonly vector: Vector;
  /** The name of the basis that declares this label. */
  readonly basis: string;
}

export interface Basis {
  readonly name: string;
  /** The number of qubits of each ket. */
  readonly width: number;
  /** 2ᵏ for k qubits, in the order declared. */
  readonly kets: readonly NamedKet[];
}

/** The most qubits that the kets of a basis may have. */
export const WIDEST_BASIS = 4;

/** How far vectors may be from equal, and a basis from orthonormal. */
export const BASIS_TOLERANCE = 1e-9;

const HALF_ROOT = scalar(Math.SQRT1_2);

export function vectorWidth(vector: Vector): number {
  return Math.log2(vector.length);
}

/** `⟨a|b⟩`, for vectors of one width. */
export function inner(a: Vector, b: Vector): Scalar {
  return a.reduce((sum, part, at) => add(sum, multiply(conjugate(part), b[at])), ZERO);
}

export function sameVector(a: Vector, b: Vector): boolean {
  return (
    a.length === b.length &&
    a.every((part, at) => magnitude(subtract(part, b[at])) <= BASIS_TOLERANCE)
  );
}

/** The ket of each branch of a conditional. In `B` alone, the first branch has the second ket. */
export function branchKets({ name, kets }: Basis): readonly NamedKet[] {
  return name === 'B' ? [kets[1], kets[0]] : kets;
}

/** The coordinates of `ket` in a basis of its width: exactly 1 and 0 if it is one of its kets. */
export function coordinates(ket: NamedKet, { kets }: Basis): Vector {
  return kets.some(({ id }) => id === ket.id)
    ? kets.map(({ id }) => (id === ket.id ? ONE : ZERO))
    : kets.map(({ vector }) => inner(vector, ket.vector));
}

/** The bases of one document, `B` and `X` first. */
export class BasisTable {
  readonly #bases = new Map<string, Basis>();
  readonly #byLabel = new Map<string, NamedKet>();
  readonly #byId: NamedKet[] = [];
  readonly #holding: Basis[][] = [];
  /** Kets by a coarse grid over their vectors, so that finding an equal one needs no full search. */
  readonly #grid = new Map<number, NamedKet[]>();
  /** `B`. */
  readonly computational: Basis;

  constructor() {
    this.computational = this.add(
      'B',
      ['0', '1'],
      [
        [ONE, ZERO],
        [ZERO, ONE],
      ],
    );
    this.add(
      'X',
      ['+', '-'],
      [
        [HALF_ROOT, HALF_ROOT],
        [HALF_ROOT, scalar(-Math.SQRT1_2)],
      ],
    );
  }

  get all(): readonly Basis[] {
    return [...this.#bases.values()];
  }

  /** Every `KetId` is below this. */
  get ketCount(): number {
    return this.#byId.length;
  }

  findBasis(name: string): Basis | undefined {
    return this.#bases.get(name);
  }

  findKet(label: string): NamedKet | undefined {
    return this.#byLabel.get(label);
  }

  /** For names that the checker has accepted. */
  basis(name: string): Basis {
    return this.#bases.get(name) ?? unchecked(`basis ${name}`);
  }

  /** For labels that the checker has accepted. */
  ket(label: string): NamedKet {
    return this.#byLabel.get(label) ?? unchecked(`ket ${label}`);
  }

  /** The ket under its first label. */
  ketById(id: KetId): NamedKet {
    return this.#byId[id];
  }

  /** The bases that hold the ket, in the order declared. */
  holding(id: KetId): readonly Basis[] {
    return this.#holding[id];
  }

  /** Adds a basis whose name and labels are new. `declareBases` checks that, and the vectors. */
  add(name: string, labels: readonly string[], vectors: readonly Vector[]): Basis {
    const kets = labels.map((label, at) => this.#addKet(name, label, vectors[at]));
    const basis: Basis = { name, width: kets[0].width, kets };
    this.#bases.set(name, basis);
    for (const ket of basis.kets) this.#holding[ket.id].push(basis);
    return basis;
  }

  #addKet(basis: string, label: string, vector: Vector): NamedKet {
    // The weights are small, so that equal vectors fall in the same cell or in neighbours.
    const cell = Math.round(
      1e6 *
        vector.reduce(
          (sum, { re, im }, at) => sum + re * Math.sqrt(2 * at + 2) + im * Math.sqrt(2 * at + 3),
          0,
        ),
    );
    const twin = [cell, cell - 1, cell + 1]
      .flatMap((near) => this.#grid.get(near) ?? [])
      .find((known) => sameVector(known.vector, vector));
    const ket = {
      id: twin?.id ?? this.#byId.length,
      label,
      width: vectorWidth(vector),
      vector: twin?.vector ?? vector,
      basis,
    };
    this.#byLabel.set(label, ket);
    if (!twin) {
      this.#byId.push(ket);
      this.#holding.push([]);
      this.#grid.set(cell, [...(this.#grid.get(cell) ?? []), ket]);
    }
    return ket;
  }
}

function unchecked(what: string): never {
  throw new Error(`The ${what} is not declared, so this term cannot have been checked.`);
}
