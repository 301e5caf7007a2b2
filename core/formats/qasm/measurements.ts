import { Halt } from '../../diagnostic.ts';
import { LIMITS } from '../../limits.ts';
import { superscript } from '../../syntax/tokens.ts';
import { TOO_WIDE, type Reading } from './circuit.ts';
import type { Gates } from './gates.ts';
import type { Sheet } from './sheet.ts';
import { argument, baseType, type Source, type Wires } from './wires.ts';

/** Qubits that are measured and dropped at once. Equal branches merge between two such steps. */
const DISCARDED = 4;

/**
 * Writes measurements. `π` takes the first qubits of a state that is passed by name, so a qubit is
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

  /** The classical bits, as a base state. `result` has the wire that gives each, if any does. */
  readout(state: string, result: readonly (number | undefined)[]): string {
    const wires = this.#wires;
    const read = new Set(result);
    const unread = [...wires.names.keys()].filter((wire) => !read.has(wire));
    const sources = [...unread, ...result.map((wire) => wire ?? '|0⟩')];
    const steps: string[] = [];
    if (sources.length > wires.width || sources.some((source, at) => source !== at)) {
      const arrange = this.#sheet.define('steps', 'arrange', () => ({
        name: 'arrange',
        comment: `The classical bits, in order${unread.length > 0 ? ', behind the qubits that give none' : ''}.`,
        body: wires.byBase(wires.tensor(sources)),
      }));
      steps.push(arrange);
    }
    for (let left = unread.length; left > 0; left -= DISCARDED)
      steps.push(this.#discard(Math.min(left, DISCARDED), left + result.length));
    assertFits(sources.length);
    const measured = steps.reduce((inner, step) => `${step} ${argument(inner)}`, state);
    return `π${superscript(result.length)} ${measured}`;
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
    return `${this.#discard(qubits.length, qubits.length + wires.width)} (${probe} x)`;
  }

  /** Measures the first `count` of `width` qubits, and drops them. */
  #discard(count: number, width: number): string {
    assertFits(width);
    const type = baseType(width);
    const rest = `${'tl '.repeat(count)}y`;
    return this.#sheet.define('steps', `discard ${count} ${width}`, () => ({
      name: `discard_${count}_of_${width}`,
      body: `λx:S(${type}). let y:${type} = ⇑ π${superscript(count)} x in ${rest}`,
    }));
  }
}

function assertFits(width: number): void {
  if (width > LIMITS.width) throw new Halt('limit', TOO_WIDE);
}
