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

/** A qubit's coordinates on `|0⟩` and `|1⟩`. */
export type Vector = readonly [Scalar, Scalar];

/** Equal vectors are one ket, however many labels they have. The built-in `0 1 + -` are 0 to 3. */
export type KetId = number;

/** A ket under one of its labels. */
export interface NamedKet {
  readonly id: KetId;
  readonly label: string;
  readonly vector: Vector;
  /** The name of the basis that declares this label. */
  readonly basis: string;
}

export interface Basis {
  readonly name: string;
  readonly kets: readonly [NamedKet, NamedKet];
}

/** How far vectors may be from equal, and a basis from orthonormal. */
export const BASIS_TOLERANCE = 1e-9;

const HALF_ROOT = scalar(Math.SQRT1_2);

/** `⟨a|b⟩`. */
export function inner(a: Vector, b: Vector): Scalar {
  return add(multiply(conjugate(a[0]), b[0]), multiply(conjugate(a[1]), b[1]));
}

export function sameVector(a: Vector, b: Vector): boolean {
  return a.every((part, index) => magnitude(subtract(part, b[index])) <= BASIS_TOLERANCE);
}

/** The kets of a conditional's first and second branch. In `B` alone, the first is the second ket. */
export function branchKets({ name, kets }: Basis): readonly [NamedKet, NamedKet] {
  return name === 'B' ? [kets[1], kets[0]] : kets;
}

/** The coordinates of `ket` on the two kets of `basis`: exactly 1 and 0 if it is one of them. */
export function coordinates(ket: NamedKet, { kets }: Basis): Vector {
  if (ket.id === kets[0].id) return [ONE, ZERO];
  if (ket.id === kets[1].id) return [ZERO, ONE];
  return [inner(kets[0].vector, ket.vector), inner(kets[1].vector, ket.vector)];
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
  add(name: string, labels: readonly [string, string], vectors: readonly [Vector, Vector]): Basis {
    const basis: Basis = {
      name,
      kets: [this.#addKet(name, labels[0], vectors[0]), this.#addKet(name, labels[1], vectors[1])],
    };
    this.#bases.set(name, basis);
    for (const ket of basis.kets) this.#holding[ket.id].push(basis);
    return basis;
  }

  #addKet(basis: string, label: string, vector: Vector): NamedKet {
    const [a, b] = vector;
    const cell = Math.round((a.re + 2 * a.im + 3 * b.re + 5 * b.im) * 1e6);
    const twin = [cell, cell - 1, cell + 1]
      .flatMap((near) => this.#grid.get(near) ?? [])
      .find((known) => sameVector(known.vector, vector));
    const ket = { id: twin?.id ?? this.#byId.length, label, vector: twin?.vector ?? vector, basis };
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
