/** A way to write something, or anything falsy where that way does not fit. */
export type Maker = false | undefined | (() => string);

/** Random choices from one seeded stream. */
export class Draws {
  #names = 0;

  constructor(readonly random: () => number) {}

  chance(probability: number): boolean {
    return this.random() < probability;
  }

  /** From 1 to `most`. */
  upTo(most: number): number {
    return 1 + Math.floor(this.random() * most);
  }

  pick<T>(choices: readonly T[]): T {
    return choices[Math.floor(this.random() * choices.length)];
  }

  oneOf(...makers: Maker[]): string {
    return this.pick(makers.filter((maker) => !!maker))();
  }

  /** The numbers from 1 to `width`, in any order. */
  shuffled(width: number): number[] {
    const left = Array.from({ length: width }, (_, at) => at + 1);
    return [...left].map(() => left.splice(this.upTo(left.length) - 1, 1)[0]);
  }

  /** One that has not been given before. */
  name(letter: string): string {
    return `${letter}${this.#names++}`;
  }
}
