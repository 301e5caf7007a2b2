/** A value with its share of a run: a probability, or a number of shots. */
export interface Weighted<T> {
  readonly weight: number;
  readonly value: T;
}

/** How a run meets a measurement: it follows every outcome, or draws one for each shot. */
export interface Chance {
  /** The weight of the whole run: 1, or the number of shots. */
  readonly total: number;
  /** No randomness is used, so equal work gives equal answers. */
  readonly exact: boolean;
  /**
   * Divides `weight` among the ways to pick one entry from each of several independent lists of
   * probabilities. Each value holds the index picked from each list.
   */
  split(weight: number, lists: readonly ArrayLike<number>[]): Iterable<Weighted<readonly number[]>>;
  /** Joins two independent divisions of one weight. Each value holds an index into each. */
  pair(left: readonly number[], right: readonly number[]): Iterable<Weighted<readonly number[]>>;
}

export const EXACT: Chance = {
  total: 1,
  exact: true,
  *split(weight, lists) {
    const picks = lists.map(() => 0);
    for (let turning = 0; turning >= 0;) {
      yield {
        weight: picks.reduce((p, pick, at) => p * lists[at][pick], weight),
        value: [...picks],
      };
      turning = picks.findLastIndex((pick, at) => pick + 1 < lists[at].length);
      picks.fill(0, turning + 1);
      if (turning >= 0) picks[turning]++;
    }
  },
  *pair(left, right) {
    const total = right.reduce((sum, weight) => sum + weight, 0);
    for (const [i, a] of left.entries()) {
      for (const [j, b] of right.entries()) {
        const weight = a * (b / total);
        if (weight > 0) yield { weight, value: [i, j] };
      }
    }
  },
};

export function sampling(shots: number, seed: number): Chance {
  const random = seededRandom(seed);
  return {
    total: shots,
    exact: false,
    split(weight, lists) {
      // The shots are dealt out one list at a time, so the work is bounded by shots, not by outcomes.
      let groups: Weighted<readonly number[]>[] = [{ weight, value: [] }];
      for (const list of lists) {
        const draw = drawing(list, random);
        groups = groups.flatMap(({ weight, value }) =>
          tallied(weight, draw).map(([pick, count]) => ({
            weight: count,
            value: [...value, pick],
          })),
        );
      }
      return groups;
    },
    *pair(left, right) {
      // Each shot of the left draws one of the right's, which is not put back.
      const urn = new Uint32Array(right.reduce((sum, count) => sum + count, 0));
      right.reduce((from, count, j) => (urn.fill(j, from, from + count), from + count), 0);
      let size = urn.length;
      const draw = (): number => {
        const at = Math.floor(random() * size);
        const drawn = urn[at];
        urn[at] = urn[--size];
        return drawn;
      };
      for (const [i, count] of left.entries())
        for (const [j, weight] of tallied(count, draw)) yield { weight, value: [i, j] };
    },
  };
}

/** Uniform on [0, 1): a Weyl sequence through the 32-bit finaliser of MurmurHash3, two words a draw. */
export function seededRandom(seed: number): () => number {
  const mix = (word: number): number => {
    let x = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
    x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
    return (x ^ (x >>> 16)) >>> 0;
  };
  let state = mix(mix(Math.floor(seed / 2 ** 32)) ^ seed);
  const word = (): number => mix((state = (state + 0x9e3779b9) | 0));
  return () => (word() * 2 ** 21 + (word() >>> 11)) / 2 ** 53;
}

function drawing(probabilities: ArrayLike<number>, random: () => number): () => number {
  let sum = 0;
  const ends = Float64Array.from(probabilities, (probability) => (sum += probability));
  return () => {
    const point = random() * sum;
    let [low, high] = [0, ends.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (point < ends[middle]) high = middle;
      else low = middle + 1;
    }
    return low;
  };
}

/** How often each number is drawn, in ascending order. */
function tallied(draws: number, draw: () => number): [number, number][] {
  const counts = new Map<number, number>();
  for (let shot = 0; shot < draws; shot++) {
    const pick = draw();
    counts.set(pick, (counts.get(pick) ?? 0) + 1);
  }
  return [...counts].sort(([a], [b]) => a - b);
}
