import { counted, type Diagnostic } from '../diagnostic.ts';
import { outcomesOf } from '../evaluate/outcomes.ts';
import { spellParameter } from '../geometry/parameter-steps.ts';
import { memoised } from '../memo.ts';
import { load, type Program } from '../program.ts';
import type { RunReportOptions } from '../reports/answers.ts';
import { MAIN } from '../runnable.ts';
import { DEFAULT_STYLE } from '../style.ts';
import { shownType } from '../types/show.ts';
import { UNKNOWN } from '../types/type.ts';
import type { Sweep } from './answers.ts';
import { curvesThrough, type SampledOutcome } from './curves.ts';
import { blochPoints } from './details.ts';
import { ketsIn, lastingLabels, nameOf, type KetsFound } from './outcome-names.ts';
import { inOrder, resultText } from './outcomes.ts';
import { variationOf, type SweepAxis, type Variation } from './sweep-axis.ts';

interface SweepOptions extends RunReportOptions {
  readonly axis: SweepAxis;
  /** A value at which each curve is also read, exactly. */
  readonly at?: number;
}

interface Found extends Omit<SampledOutcome, 'name'> {
  readonly kets: KetsFound;
  /** The term of a result that is no state. */
  readonly text: string;
}

type RunFailure = Pick<Diagnostic, 'code' | 'message'>;
type Sample = readonly SampledOutcome[] | RunFailure;

interface Samples {
  readonly values: readonly number[];
  readonly samples: readonly Sample[];
  readonly sampleAt: (value: number, options: RunReportOptions) => Sample;
}

const STEPS = 72;
const MOST_OUTCOMES = 256;
/** A share of the range at which no two kets meet by chance. */
const GENERIC = 0.3576075;
/** The errors that come and go with the value. Any other, such as a budget, is met once only. */
const PASSING: readonly Diagnostic['code'][] = ['type', 'basis', 'scalar'];

/** The last samples of each program, so that reading at another value costs one run. */
const remembered = memoised((_: Program): { key?: string; found?: Samples | RunFailure } => ({}));

/** Each outcome's probability against a parameter, or against an angle of a basis. */
export function sweepOf(program: Program, options: SweepOptions): Sweep {
  const { axis, term, style, budgets, at } = options;
  const variation = variationOf(program, axis);
  if (typeof variation === 'string') return noSweep(variation);
  const [last, key] = [remembered(program), JSON.stringify([axis, term, style, budgets])];
  const found = last.key === key && last.found ? last.found : sampled(variation, options);
  Object.assign(last, { key, found });
  if ('code' in found) return noSweep(found.message);

  const { values, samples, sampleAt } = found;
  const { unit } = variation.range;
  // The reading joins the curves as a sample among its neighbours.
  const place = values.filter((value) => at === undefined || value < at).length;
  const all = at === undefined ? samples : samples.toSpliced(place, 0, sampleAt(at, options));
  const curves = curvesThrough(all.map((sample) => ('code' in sample ? undefined : sample)));
  const series = curves.map(({ label, probabilities }) => ({
    label,
    probabilities: probabilities.toSpliced(place, 1),
    reading: probabilities.at(place),
  }));
  const [problem] = samples.flatMap((sample, step) =>
    'code' in sample
      ? `At ${spellParameter(values[step], unit, 'symbols')}: ${sample.message}`
      : [],
  );
  return { values, unit, series, problem };
}

function noSweep(problem: string): Sweep {
  return { values: [], unit: 'plain', series: [], problem };
}

function sampled(variation: Variation, options: RunReportOptions): Samples | RunFailure {
  const { from, to } = variation.range;
  const { notation } = options.style ?? DEFAULT_STYLE;
  const probe = outcomesIn(load(variation.textAt(from + GENERIC * (to - from))), options);
  if ('code' in probe && !PASSING.includes(probe.code)) return probe;
  const lasting = 'code' in probe ? undefined : lastingLabels(probe.map(({ kets }) => kets));
  const sampleAt = (value: number, asked: RunReportOptions): Sample => {
    const run = outcomesIn(load(variation.textAt(value)), asked);
    if ('code' in run) return run;
    return run.map(({ kets, text, ...rest }) => ({
      ...rest,
      name: text || nameOf(kets, lasting, notation),
    }));
  };
  const values = Array.from(
    { length: STEPS + 1 },
    (_, step) => (from * (STEPS - step) + to * step) / STEPS,
  );
  const samples = values.map((value, step) => {
    options.pulse?.(step);
    return sampleAt(value, options);
  });
  if ('code' in probe && samples.every((sample) => 'code' in sample)) return probe;
  return { values, samples, sampleAt };
}

/** The outcomes, or why there are none. */
function outcomesIn(program: Program, options: RunReportOptions): Found[] | RunFailure {
  const { term = MAIN, budgets, pulse } = options;
  const { outcomes, diagnostics } = inOrder(outcomesOf(program, term, { budgets, pulse }));
  if (outcomes.length === 0) return diagnostics[0];
  if (outcomes.length > MOST_OUTCOMES) {
    const message = `A sweep plots at most ${counted(MOST_OUTCOMES, 'outcome')}, and this program has more.`;
    return { code: 'limit', message };
  }
  const type = shownType(program.definitions.get(term)?.type ?? UNKNOWN, program.bases.table);
  return outcomes.map(({ weight, value }) => {
    const points = blochPoints(value);
    return {
      probability: weight,
      traits: [weight, ...points.flat()],
      kets: ketsIn(program, value, points, type),
      text: points.length > 0 ? '' : resultText(program, value, options),
    };
  });
}
