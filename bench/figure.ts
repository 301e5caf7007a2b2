/** One measurement. */
export interface Figure {
  readonly name: string;
  readonly value: number;
  /** Such as `ms`, `MB` or `×`. */
  readonly unit: string;
  readonly atMost?: number;
  readonly atLeast?: number;
}

/** The default export of each `bench/NAME.bench.ts`. */
export type Benchmark = () => AsyncIterable<Figure> | Iterable<Figure>;

/** By nearest rank: `percentile(samples, 95)`. */
export function percentile(samples: readonly number[], rank: number): number {
  const sorted = samples.toSorted((a, b) => a - b);
  return sorted[Math.max(0, Math.ceil((rank / 100) * sorted.length) - 1)];
}
