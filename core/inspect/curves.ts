import type { Sweep } from './answers.ts';

/** One outcome at one value. */
export interface SampledOutcome {
  readonly name: string;
  readonly probability: number;
  /** Numbers that change little from one value to the next. They tell apart outcomes of one name. */
  readonly traits: readonly number[];
}

interface Curve {
  readonly label: string;
  readonly probabilities: (number | null)[];
  traits: readonly number[];
}

const MOST_CURVES = 16;

/** Joins the outcomes at successive values into curves. A value with an error has no list. */
export function curvesThrough(
  samples: readonly (readonly SampledOutcome[] | undefined)[],
): Sweep['series'] {
  const byName = new Map<string, Curve[]>();
  samples.forEach((outcomes = [], step) => {
    const pairs = outcomes.flatMap((outcome) =>
      (byName.get(outcome.name) ?? []).map((curve) => ({
        outcome,
        curve,
        gap: gap(curve, outcome),
      })),
    );
    const joined = new Set<SampledOutcome | Curve>();
    const join = (outcome: SampledOutcome, curve: Curve): void => {
      joined.add(outcome).add(curve);
      curve.probabilities[step] = outcome.probability;
      curve.traits = outcome.traits;
    };
    for (const { outcome, curve } of pairs.sort((a, b) => a.gap - b.gap)) {
      if (!joined.has(outcome) && !joined.has(curve)) join(outcome, curve);
    }
    for (const outcome of outcomes.filter((one) => !joined.has(one))) {
      const { name, traits } = outcome;
      const namesakes = byName.get(name) ?? [];
      const label = namesakes.length === 0 ? name : `${name} (${namesakes.length + 1})`;
      const curve = { label, traits, probabilities: samples.map((sample) => (sample ? 0 : null)) };
      byName.set(name, [...namesakes, curve]);
      join(outcome, curve);
    }
  });
  return withRestAdded([...byName.values()].flat());
}

function gap(curve: Curve, { traits }: SampledOutcome): number {
  return traits.reduce((sum, trait, at) => sum + (trait - curve.traits[at]) ** 2, 0);
}

function withRestAdded(curves: readonly Curve[]): Sweep['series'] {
  const series = curves.map(({ label, probabilities }) => ({ label, probabilities }));
  if (series.length <= MOST_CURVES) return series;
  const peak = ({ probabilities }: (typeof series)[number]): number =>
    Math.max(...probabilities.map(Number));
  const rest = series.toSorted((a, b) => peak(b) - peak(a)).slice(MOST_CURVES - 1);
  const probabilities = rest[0].probabilities.map((first, step) =>
    first === null ? null : rest.reduce((sum, curve) => sum + Number(curve.probabilities[step]), 0),
  );
  return [
    ...series.filter((one) => !rest.includes(one)),
    { label: `${rest.length} others`, probabilities },
  ];
}
