import type { Condition } from './circuit.ts';
import type { Sheet } from './sheet.ts';
import type { Wires } from './wires.ts';

/** The name of a function that says whether a condition holds, or the answer if it is fixed. */
export type Test = string | boolean;

/** Bits tested by one definition. */
const PART = 16;

/** Writes the `if`s of a circuit. A bit that has no wire is 0 whenever one is tested. */
export class Conditions {
  readonly #stored: ReadonlyMap<number, number>;
  readonly #wires: Wires;
  readonly #sheet: Sheet;
  readonly #known = new Map<string, Test>();

  constructor(stored: ReadonlyMap<number, number>, wires: Wires, sheet: Sheet) {
    this.#stored = stored;
    this.#wires = wires;
    this.#sheet = sheet;
  }

  test(condition: Condition | undefined): Test {
    if (!condition) return true;
    const key = `${condition.register.name} ${condition.value}`;
    const test = this.#known.get(key) ?? this.#write(condition, key);
    this.#known.set(key, test);
    return test;
  }

  #write({ register, value }: Condition, key: string): Test {
    if (value >> BigInt(register.size) > 0n) return false;
    const wanted: [wire: number, one: boolean][] = [];
    for (let at = 0; at < register.size; at++) {
      const one = ((value >> BigInt(at)) & 1n) === 1n;
      const wire = this.#stored.get(register.first + at);
      if (wire !== undefined) wanted.push([wire, one]);
      else if (one) return false;
    }
    let test: Test = true;
    for (let to = wanted.length; to > 0; to -= PART) {
      const rest: string = test === true ? '|1⟩' : `${test} x`;
      const body = wanted.slice(Math.max(0, to - PART), to).reduceRight((inner, [wire, one]) => {
        const branch = inner.includes('?') ? `(${inner})` : inner;
        return `${this.#wires.tensor([wire])} ? ${one ? `${branch} · |0⟩` : `|0⟩ · ${branch}`}`;
      }, rest);
      test = this.#sheet.define('steps', `test ${key} ${to}`, () => ({
        name: `${register.name}_is_${value}${to > PART ? `_from_${to - PART}` : ''}`,
        body: this.#wires.byBase(body),
      }));
    }
    return test;
  }
}
