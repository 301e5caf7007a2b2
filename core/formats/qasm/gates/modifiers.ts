// `inv @` and `pow(k) @`. Both act on the gate alone, and leave its controls as they are.
import { counted, Halt } from '../../../diagnostic.ts';
import { memoised } from '../../../memo.ts';
import { UnknownNumber } from '../errors.ts';
import { adjoint, embedded, identity, matrixPower, times, type SquareMatrix } from '../matrix.ts';
import {
  combine,
  Depends,
  known,
  leaf,
  minus,
  numeral,
  PI,
  valueAt,
  type SpeltNumber,
} from './angles.ts';
import {
  definedGate,
  type DefinedGate,
  type GateUse,
  type ImportedGate,
  type MatrixGate,
} from './gate.ts';
import { primitiveMatrix, type PrimitiveName } from './primitives.ts';

export const OWN_INVERSE = new Set<string>(['H', 'NOT', 'Y', 'Z', 'SWAP']);
/** The fixed phase gates, as the part of π by which each turns `|1⟩`. */
const PARTS_OF_PI: Partial<Record<string, number>> = { Z: 1, S: 2, Sdg: -2, T: 4, Tdg: -4 };
const ROTATIONS = new Set<string>(['Rx', 'Ry', 'Rz']);
const WIDEST_POWER = 4;
/** A higher power of a small gate is worked out as a matrix, and not repeated. */
const MOST_REPEATS = 1024;

const primitive = (name: string): ImportedGate => ({
  kind: 'primitive',
  name: name as PrimitiveName,
});

export function inverse(use: GateUse): GateUse {
  const { gate, angles } = use;
  if (gate.kind !== 'primitive') return { ...use, gate: inverseOf(gate) };
  const { name } = gate;
  if (OWN_INVERSE.has(name)) return use;
  if (name === 'U') return { ...use, angles: [angles[0], angles[2], angles[1]].map(minus) };
  if (angles.length > 0) return { ...use, angles: angles.map(minus) };
  return { ...use, gate: primitive(name.endsWith('dg') ? name.slice(0, -2) : `${name}dg`) };
}

const inverseOf = memoised((gate: DefinedGate | MatrixGate): ImportedGate => {
  const named = { name: `${gate.name}_inv`, comments: [` The inverse of ${gate.name}.`] };
  if (gate.kind === 'matrix') return { ...gate, ...named, matrix: adjoint(gate.matrix) };
  const body = gate.body.map((use) => ({ ...inverse(use), heading: undefined, remark: undefined }));
  return definedGate({ ...gate, ...named, body: body.reverse() });
});

/** The powers of the gates of one import, each worked out once. */
export class GatePowers {
  readonly #powers = new Map<ImportedGate | string, Map<string, ImportedGate>>();
  readonly #matrices = new Map<DefinedGate, Map<string, SquareMatrix>>();
  readonly #spend: (work: number) => void;

  constructor(spend: (work: number) => void) {
    this.#spend = spend;
  }

  /** Undefined where the power is the identity. */
  of(use: GateUse, exponent: SpeltNumber): GateUse | undefined {
    const whole = exponent.depends === Depends.nothing && Number.isInteger(exponent.value);
    const { gate, angles, targets } = use;
    const plain = gate.kind === 'primitive' ? gate.name : '';
    if (whole && exponent.value === 1) return use;
    if (whole && exponent.value === 0) return undefined;
    if (whole && OWN_INVERSE.has(plain)) return exponent.value % 2 === 0 ? undefined : use;
    const scaled = scaledAngle(use, plain, exponent, whole);
    if (scaled) return scaled;

    const count = known(exponent);
    const fixed =
      angles.every(({ depends }) => depends === Depends.nothing) &&
      !(gate.kind === 'defined' && gate.usesInput);
    const small = targets.length <= WIDEST_POWER;
    if (whole && (Math.abs(count) <= MOST_REPEATS || !fixed || !small)) {
      const base = count < 0 ? inverse(use) : use;
      return { ...base, gate: this.#repeated(base, Math.abs(count)) };
    }
    if (!fixed) throw new UnknownNumber();
    if (!small) {
      const message = `A power that is not whole can be taken of a gate of at most ${counted(WIDEST_POWER, 'qubit')}.`;
      throw new Halt('limit', message);
    }
    const values = angles.map(known);
    const power = this.#once(gate, `${count} of ${values.join()}`, () => {
      this.#spend(8 ** (targets.length + 1));
      const base = values.length > 0 ? `${gate.name}[${values.join(', ')}]` : gate.name;
      const matrix = matrixPower(this.#matrix(gate, values), count);
      return {
        kind: 'matrix',
        name: `${gate.name}_pow`,
        matrix,
        comments: [` ${base} to the power ${count}.`],
      };
    });
    return { ...use, gate: power, angles: [] };
  }

  /** By squaring, so that the text stays short. */
  #repeated(use: GateUse, count: number): ImportedGate {
    const { gate } = use;
    if (count === 1) return gate;
    return this.#once(gate, `${count}`, () => {
      const own = gate.kind === 'defined' ? gate : undefined;
      const formals = own?.formals ?? ['θ', 'φ', 'γ'].slice(0, use.angles.length);
      const angles = formals.map((name, index) =>
        leaf({ kind: 'formal', name, index }, 0, Depends.formal),
      );
      const half = this.#repeated(use, Math.floor(count / 2));
      const targets = [...use.targets.keys()];
      return definedGate({
        name: `${gate.name}_pow${count}`,
        formals,
        qubits: own?.qubits ?? targets.map((at) => 'abcd'[at]),
        body: [half, half, ...(count % 2 === 1 ? [gate] : [])].map((part) => ({
          gate: part,
          angles,
          targets,
          controls: [],
        })),
        comments: [` ${gate.name}, ${counted(count, 'time')} over.`],
      });
    });
  }

  #once(gate: ImportedGate, key: string, make: () => ImportedGate): ImportedGate {
    return cached(
      cached(this.#powers, gate.kind === 'primitive' ? gate.name : gate, () => new Map()),
      key,
      make,
    );
  }

  #matrix(gate: ImportedGate, values: readonly number[]): SquareMatrix {
    if (gate.kind === 'primitive') return primitiveMatrix(gate.name, values);
    if (gate.kind === 'matrix') return gate.matrix;
    const width = gate.qubits.length;
    return cached(
      cached(this.#matrices, gate, () => new Map()),
      values.join(),
      () =>
        gate.body.reduce(
          (before, { gate: part, angles, targets, controls }) => {
            this.#spend(4 ** width);
            const own = this.#matrix(
              part,
              angles.map((angle) => valueAt(angle, values)),
            );
            return times(embedded(own, targets, controls, width), before);
          },
          identity(2 ** width),
        ),
    );
  }
}

/** The power of a rotation, where it is the same rotation by a multiple of the angle. */
function scaledAngle(
  use: GateUse,
  name: string,
  exponent: SpeltNumber,
  whole: boolean,
): GateUse | undefined {
  const part = PARTS_OF_PI[name];
  if (part) {
    const turned = combine('*', part < 0 ? minus(exponent) : exponent, PI);
    const angle = part === 1 ? turned : combine('/', turned, numeral(Math.abs(part)));
    return { ...use, gate: primitive('Phase'), angles: [angle] };
  }
  const rotation = ROTATIONS.has(name);
  if (!rotation && !name.endsWith('Phase')) return undefined;
  let [angle] = use.angles;
  if (!whole) {
    // The principal power takes the angle of each eigenvalue in (−π, π].
    if (rotation && Math.abs(known(angle)) >= 2 * Math.PI) return undefined;
    const turns = rotation ? 0 : Math.ceil(known(angle) / (2 * Math.PI) - 0.5 - 1e-12);
    if (turns !== 0) angle = combine('-', angle, combine('*', numeral(2 * turns), PI));
  }
  return { ...use, angles: [combine('*', exponent, angle)] };
}

export function cached<Key, Value>(
  map: Map<Key, Value>,
  key: Key,
  make: () => NoInfer<Value>,
): Value {
  const value = map.get(key) ?? make();
  map.set(key, value);
  return value;
}
