import type { Sheet } from './sheet.ts';

/** One qubit of a result: a wire of the state `x`, or the text of a term. */
export type Source = number | string;

/** The longest chain of `tl`. A longer one goes on from a definition. */
const TAILS = 8;

export function baseType(width: number): string {
  return width === 1 ? 'B' : width === 2 ? 'B × B' : `B^${width}`;
}

/** The qubit at `position` of a variable that has `width`. */
export function pick(variable: string, position: number, width: number): string {
  return `${position < width - 1 ? 'hd ' : ''}${'tl '.repeat(position)}${variable}`;
}

/** Brackets a term that is to be an argument. */
export function argument(term: string): string {
  return term.includes(' ') ? `(${term})` : term;
}

/**
 * The row of qubits that the circuit runs on. A stretch of it gets a definition that is made of
 * shorter ones, so a step's text does not grow with the width.
 */
export class Wires {
  readonly names: readonly string[];
  readonly #sheet: Sheet;

  constructor(names: readonly string[], sheet: Sheet) {
    this.names = names;
    this.#sheet = sheet;
  }

  get width(): number {
    return this.names.length;
  }

  /** A function of a base state `x`, which call-by-base spreads over a superposition. */
  byBase(body: string): string {
    return `λx:${baseType(this.width)}. ${body}`;
  }

  /** The type of any state, which is passed by name. */
  get stateType(): string {
    return `S(${baseType(this.width)})`;
  }

  /** The tensor of the sources. Wires that follow one another are taken together. */
  tensor(sources: readonly Source[]): string {
    const factors: string[] = [];
    for (let at = 0; at < sources.length;) {
      const first = sources[at];
      let length = 1;
      if (typeof first === 'number') while (sources[at + length] === first + length) length++;
      factors.push(typeof first === 'number' ? this.#stretch(first, first + length) : first);
      at += length;
    }
    return factors.join(' ⊗ ');
  }

  /** `x` with some of its wires replaced. */
  replaced(changes: ReadonlyMap<number, Source>): string {
    return this.tensor(this.names.map((_, wire) => changes.get(wire) ?? wire));
  }

  #stretch(from: number, to: number): string {
    if (to - from === this.width) return 'x';
    if (to - from === 2 && to < this.width) return this.#halves(from, to);
    const name = this.#sheet.define('wires', `wires ${from} ${to}`, () => ({
      name: this.names[from] + (to - from > 1 ? `_to_${this.names[to - 1]}` : ''),
      body: this.byBase(
        to === this.width
          ? this.#tail(from)
          : to - from === 1
            ? `hd ${this.#tail(from)}`
            : this.#halves(from, to),
      ),
    }));
    return `${name} x`;
  }

  #tail(from: number): string {
    const start = from === 0 ? 0 : from - 1 - ((from - 1) % TAILS);
    return 'tl '.repeat(from - start) + this.#stretch(start, this.width);
  }

  /** Cut at the roundest binary number, so that stretches share their parts. */
  #halves(from: number, to: number): string {
    const bit = 31 - Math.clz32(from ^ (to - 1));
    const cut = ((to - 1) >> bit) << bit;
    return `${this.#stretch(from, cut)} ⊗ ${this.#stretch(cut, to)}`;
  }
}
