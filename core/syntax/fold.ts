/** Characters that a PDF or a word processor puts in place of those that the lexer knows. */
const LOOK_ALIKES: Readonly<Record<string, string>> = {
  '-': '\u2212\u2010\u2011\u2012\u2013\ufe63\uff0d',
  '|': '\u2223\u2502\uff5c\u01c0\u23d0',
  '>': '\u27e9\u232a\u3009\u203a\u276d\uff1e',
  "'": '\u2018\u2019\u2032\u02bc',
  '@': '\u2297\u2a02',
  '*': '\u2217',
  '×': '\u2a2f\u2715',
  '·': '\u22c5\u2219\u2022\u0387',
  ':': '\u2236',
  '°': '\u02da',
  '□': '\u25fb\u2610',
  '': '\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\u00ad\ufe0e\ufe0f',
};

const PLAIN = new Map(
  Object.entries(LOOK_ALIKES).flatMap(([plain, others]) => [...others].map((c) => [c, plain])),
);

/** The table above, the mathematical alphabets (𝜆, 𝔹, 𝑥) and the italic h, which lies apart. */
const FOLDABLE = new RegExp(`${[...PLAIN.keys()].join('|')}|[\\u{1d400}-\\u{1d7ff}\\u210e]`, 'gu');

export interface Folded {
  readonly text: string;
  /** The offset in the original of an offset in `text`. */
  readonly original: (offset: number) => number;
}

/** Replaces look-alikes and drops invisible characters. The document itself is never changed. */
export function fold(source: string): Folded {
  const starts = [0];
  const shifts = [0];
  let shift = 0;
  const text = source.replace(FOLDABLE, (found: string, at: number) => {
    const plain = PLAIN.get(found) ?? found.normalize('NFKC');
    if (plain.length !== found.length) {
      shift += found.length - plain.length;
      starts.push(at + found.length - shift);
      shifts.push(shift);
    }
    return plain;
  });
  return { text, original: (offset) => offset + shifts[lastAtOrBefore(starts, offset)] };
}

/** The index of the last of the ascending `starts` that is at most `offset`. */
export function lastAtOrBefore(starts: readonly number[], offset: number): number {
  let low = 0;
  let high = starts.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (starts[middle] <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}
