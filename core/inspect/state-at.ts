import { haltedAt } from '../diagnostic.ts';
import type { Outcome, Result } from '../evaluate/outcomes.ts';
import { firstSteps, openName, outcomesOfPart } from '../evaluate/parts.ts';
import { resultTerm } from '../evaluate/state-term.ts';
import { blochVectors, largestAmplitudes } from '../evaluate/view.ts';
import type { BlochPoint } from '../geometry/bloch.ts';
import { Meter } from '../limits.ts';
import { typeOf, type Program } from '../program.ts';
import { Runtime } from '../reduce/runtime.ts';
import type { RunReportOptions } from '../reports/answers.ts';
import { errorsStopping, headOf, MAIN } from '../runnable.ts';
import type { NodeId, Term } from '../syntax/ast.ts';
import { printTerm } from '../syntax/printer.ts';
import { walk } from '../syntax/walk.ts';
import { UNKNOWN } from '../types/type.ts';
import type { Amplitude, Attempt } from './answers.ts';
import { ketOf } from './details.ts';

export interface StateAtOptions extends RunReportOptions {
  /** A chain in the definition, or any other term in it. */
  readonly chain: NodeId;
  /** How many of its steps have run. */
  readonly steps: number;
}

export interface OutcomeAtStep {
  readonly probability: number;
  readonly kind: Result['kind'];
  /** Cut short, with `…`, if it is long. */
  readonly term: string;
  /** The largest in `B`, in the order of their kets. */
  readonly amplitudes: readonly Amplitude[];
  /** Of all the amplitudes that are not zero. */
  readonly amplitudeCount: number;
}

export interface StateAt {
  /** The likeliest. */
  readonly outcomes: readonly OutcomeAtStep[];
  readonly outcomeCount: number;
  /** Each qubit's Bloch vector in the mixture of all the outcomes. None if no outcome is a state. */
  readonly qubits: readonly BlochPoint[];
}

const MOST = { outcomes: 4, amplitudes: 8, summands: 4, characters: 120 };

/** The distribution after the first steps of a chain, if those need no variable of a λ. */
export function stateAt(program: Program, options: StateAtOptions): Attempt<StateAt> {
  const { term: name = MAIN, style } = options;
  const subject = program.definitions.get(name);
  if (!subject?.sound) return { refusal: errorsStopping(program, name)[0].message };
  const whole = walk(subject.definition.body).find(({ id }) => id === options.chain);
  if (!whole) return { refusal: `${name} no longer has these steps.` };
  const first = firstSteps(whole, options.steps);
  const start = (openName(first) && underLets(subject.definition.body, whole, first)) || first;
  const open = openName(start);
  if (open) return { refusal: `The state here depends on ${open}, which has no value yet.` };

  const meter = new Meter(options.budgets, options.pulse);
  const bits = program.bases.table.computational;
  try {
    const all = outcomesOfPart(start, new Runtime(program, meter));
    const typed = first.kind === 'chain' ? first.steps[first.steps.length - 1] : first;
    // A let around it may superpose what its own type says is a ket.
    const { type } =
      start === first ? (program.facts.get(typed.id) ?? typeOf(program, start)) : { type: UNKNOWN };
    const shown = ({ weight, value }: Outcome): OutcomeAtStep => {
      const { term, complete } = resultTerm(value, type, MOST.summands);
      const text = printTerm(term, style, { limit: MOST.characters });
      const { entries, count } =
        value.kind === 'state'
          ? largestAmplitudes(value.state, MOST.amplitudes, meter)
          : { entries: [], count: 0 };
      return {
        probability: weight,
        kind: value.kind,
        term: complete || text.endsWith('…') ? text : `${text} …`,
        amplitudes: entries.map(({ digits, amplitude }) => ({
          ket: ketOf(digits, bits, options),
          value: amplitude,
        })),
        amplitudeCount: count,
      };
    };
    // Outcomes whose weights differ only by rounding keep their natural order.
    const likeliest = all.toSorted((a, b) => Math.fround(b.weight) - Math.fround(a.weight));
    const outcomes = likeliest.slice(0, MOST.outcomes).map(shown);
    return { value: { outcomes, outcomeCount: all.length, qubits: mixture(all, meter) } };
  } catch (thrown) {
    return { refusal: haltedAt(headOf(subject), thrown).message };
  }
}

/** `around` with `part` in place of `whole`, if only lets lie between the two. */
function underLets(around: Term, whole: Term, part: Term): Term | undefined {
  if (around === whole) return part;
  if (around.kind !== 'let' && around.kind !== 'split') return undefined;
  const body = underLets(around.body, whole, part);
  return body && { ...around, body };
}

function mixture(outcomes: readonly Outcome[], meter: Meter): BlochPoint[] {
  const sums: [number, number, number][] = [];
  let total = 0;
  for (const { weight, value } of outcomes) {
    meter.work(16);
    const vectors = value.kind === 'state' ? blochVectors(value.state, meter) : [];
    if (vectors.length > 0) total += weight;
    vectors.forEach(({ x, y, z }, at) => {
      const [a, b, c] = sums[at] ?? [0, 0, 0];
      sums[at] = [a + weight * x, b + weight * y, c + weight * z];
    });
  }
  const mean = (sum: number): number => (Math.abs(sum) < 1e-12 ? 0 : sum / total);
  return sums.map(([x, y, z]) => [mean(x), mean(y), mean(z)]);
}
