import type { Reading } from './circuit.ts';
import type { Gates } from './gates.ts';
import { discard } from './readout.ts';
import type { Sheet } from './sheet.ts';
import type { Source, Wires } from './wires.ts';

/**
 * Writes the measurements on the way. `π` takes the first qubits of a state that is passed by name, so a qubit is
 * moved to the front for it. Once measured it is in a known basis, and can be copied or dropped.
 */
export class Measurements {
  readonly #wires: Wires;
  readonly #gates: Gates;
  readonly #sheet: Sheet;

  constructor(wires: Wires, gates: Gates, sheet: Sheet) {
    this.#wires = wires;
    this.#gates = gates;
    this.#sheet = sheet;
  }

  /** Here each reading's `bit` is the wire that holds it. */
  measure(readings: readonly Reading[], test: string | undefined): string {
    const { names } = this.#wires;
    const [{ qubit, bit }] = readings;
    const more = readings.length > 1 ? `_and_${readings.length - 1}_more` : '';
    const changes = new Map(readings.map((reading) => [reading.bit, reading.qubit]));
    const qubits = readings.map((reading) => reading.qubit);
    const place = `${names[qubit]}_into_${names[bit]}${more}`;
    return this.#collapseThen(`measure_${place}`, `copy_${place}`, qubits, changes, test);
  }

  reset(qubit: number, test: string | undefined): string {
    const name = this.#wires.names[qubit];
    const changes = new Map([[qubit, '|0⟩']]);
    return this.#collapseThen(`reset_${name}`, `clear_${name}`, [qubit], changes, test);
  }

  #collapseThen(
    name: string,
    changeName: string,
    qubits: readonly number[],
    changes: ReadonlyMap<number, Source>,
    test: string | undefined,
  ): string {
    const wires = this.#wires;
    const key = [...changes].join(' ');
    return this.#sheet.define('steps', `collapse ${key} ${test}`, () => {
      const collapsed = test ? this.#collapsedIf(qubits, test) : this.#collapsed(qubits[0]);
      const change = this.#sheet.define('steps', `change ${key}`, () => ({
        name: changeName,
        body: wires.byBase(wires.replaced(changes)),
      }));
      return {
        name: test ? `${name}_if_${test}` : name,
        body: `λx:${wires.stateType}. ${this.#gates.guarded(change, test)} (${collapsed})`,
      };
    });
  }

  #collapsed(qubit: number): string {
    if (qubit === 0) return '⇑ π¹ x';
    const wires = this.#wires;
    const swap = this.#sheet.define('steps', `front ${qubit}`, () => ({
      name: `exchange_${wires.names[0]}_${wires.names[qubit]}`,
      body: wires.byBase(wires.replaced(new Map<number, Source>().set(0, qubit).set(qubit, 0))),
    }));
    return `${swap} (⇑ π¹ ${swap} x)`;
  }

  /** Under a conditional, `π` would act on each summand alone. So it always measures a copy, or zeros. */
  #collapsedIf(qubits: readonly number[], test: string): string {
    const wires = this.#wires;
    const probe = this.#sheet.define('steps', `probe ${qubits.join()} ${test}`, () => ({
      name: `probe_${wires.names[qubits[0]]}_if_${test}`,
      body: wires.byBase(
        `(${test} x ? ${wires.tensor(qubits)} · |${'0'.repeat(qubits.length)}⟩) ⊗ x`,
      ),
    }));
    return `${discard(qubits.length, qubits.length + wires.width, this.#sheet)} (${probe} x)`;
  }
}
