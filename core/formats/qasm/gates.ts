import { formatAngle } from '../../numbers/format.ts';
import type { Gate, UserGate } from './circuit.ts';
import { libraryGate, type LibraryGate } from './library.ts';
import { turned } from './matrix.ts';
import { sequence, type Step } from './sequence.ts';
import type { Sheet } from './sheet.ts';
import { argument, baseType, pick, type Wires } from './wires.ts';

/** A gate on more qubits is numbered, instead of being named after them. */
const NAMED_QUBITS = 5;

/** Writes each gate once, and once more for each place where it acts. */
export class Gates {
  readonly #wires: Wires;
  readonly #sheet: Sheet;
  readonly #names = new Map<string, string>();

  constructor(wires: Wires, sheet: Sheet) {
    this.#wires = wires;
    this.#sheet = sheet;
  }

  /** `test` names the function that says whether the gate acts. */
  step(gate: Gate, angles: readonly number[], qubits: readonly number[], test?: string): Step {
    const name =
      'body' in gate
        ? this.#own(gate, angles, qubits, test)
        : this.guarded(this.#placed(gate, angles, qubits), test);
    return { name, note: angles.length > 0 ? spelled(gate, angles) : undefined };
  }

  /** A step that is taken only where `test` holds. */
  guarded(step: string, test: string | undefined): string {
    if (test === undefined) return step;
    return this.#sheet.define('steps', `if ${test} ${step}`, () => ({
      name: `${step}_if_${test}`,
      body: this.#wires.byBase(`${test} x ? ${step} x · x`),
    }));
  }

  /** The file's own gate is a sequence on the whole state, so that a wide one costs no more than its steps. */
  #own(
    gate: UserGate,
    angles: readonly number[],
    qubits: readonly number[],
    test: string | undefined,
  ): string {
    const key = `own ${gate.name} ${angles.join()} ${qubits.join()} ${test}`;
    return this.#sheet.define('own', key, () => {
      const steps = gate.body.map((call) =>
        this.step(
          call.gate,
          call.angles.map((angle) => angle(angles)),
          call.qubits.map((position) => qubits[position]),
          test,
        ),
      );
      const names = qubits.map((wire) => this.#wires.names[wire]);
      const plain = angles.length === 0 && qubits.length <= NAMED_QUBITS;
      const stem = plain ? [gate.name, ...names].join('_') : this.#sheet.numbered(gate.name);
      return {
        name: test ? `${stem}_if_${test}` : stem,
        comment: plain ? undefined : `${spelled(gate, angles)} ${names.join(', ')}`,
        body: sequence(steps, stem, this.#wires.stateType, this.#sheet),
      };
    });
  }

  #placed(gate: LibraryGate, angles: readonly number[], qubits: readonly number[]): string {
    const wires = this.#wires;
    const together = qubits.every((wire, at) => wire === qubits[0] + at);
    if (together && qubits.length === wires.width) return this.#library(gate, angles);
    if (gate.phase) return this.#phased(gate, angles, qubits, gate.phase(angles));
    const name = this.#library(gate, angles);
    return this.#sheet.define('steps', `placed ${name} ${qubits.join()}`, () => {
      const result = together
        ? wires.tensor([
            ...wires.names.slice(0, qubits[0]).keys(),
            'y',
            ...[...wires.names.keys()].slice(qubits[0] + qubits.length),
          ])
        : wires.replaced(new Map(qubits.map((wire, at) => [wire, pick('y', at, qubits.length)])));
      const value = `${name} ${argument(wires.tensor(qubits))}`;
      return {
        name: [name, ...qubits.map((wire) => wires.names[wire])].join('_'),
        body: wires.byBase(`let y:${baseType(qubits.length)} = ${value} in ${result}`),
      };
    });
  }

  /** A controlled phase moves no qubit, so the state need not be taken apart. */
  #phased(
    gate: LibraryGate,
    angles: readonly number[],
    qubits: readonly number[],
    phase: number,
  ): string {
    const wires = this.#wires;
    const name = this.#nameOf(gate, angles);
    const tests = qubits.map((wire) => wires.tensor([wire]));
    return this.#sheet.define('steps', `placed ${name} ${qubits.join()}`, () => ({
      name: [name, ...qubits.map((wire) => wires.names[wire])].join('_'),
      body: wires.byBase(
        `${tests.join(' ? (')} ? ${turned(phase)}${' · x)'.repeat(tests.length - 1)} · x`,
      ),
    }));
  }

  #library(gate: LibraryGate, angles: readonly number[]): string {
    const name = this.#nameOf(gate, angles);
    return this.#sheet.define('gates', `gate ${name}`, () => {
      const body = gate.write(angles, (other, own = []) => this.#library(libraryGate(other), own));
      return { name, body: `λx:${baseType(gate.qubits)}. ${body}` };
    });
  }

  /** `CX`, or with a number for each set of angles, `RZ_2`. */
  #nameOf(gate: LibraryGate, angles: readonly number[]): string {
    const stem = gate.name.toUpperCase();
    const key = `${stem} ${angles.join()}`;
    const name = this.#names.get(key) ?? (angles.length > 0 ? this.#sheet.numbered(stem) : stem);
    this.#names.set(key, name);
    return name;
  }
}

/** `rz(π/4)`. */
function spelled({ name }: Gate, angles: readonly number[]): string {
  return angles.length > 0 ? `${name}(${angles.map((one) => formatAngle(one)).join(', ')})` : name;
}
