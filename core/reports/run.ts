import { EXACT, sampling, type Chance } from '../chance.ts';
import { counted, errorAt, haltedAt, Halt, hasErrors, type Diagnostic } from '../diagnostic.ts';
import { outcomesOf, type Result } from '../evaluate/outcomes.ts';
import { resultTerm } from '../evaluate/state-term.ts';
import { amplitudesIn, type Listing } from '../evaluate/view.ts';
import { LIMITS, Meter } from '../limits.ts';
import { tidied } from '../numbers/scalar.ts';
import { reachable, type Program } from '../program.ts';
import { printTerm } from '../syntax/printer.ts';
import { walk } from '../syntax/walk.ts';
import { placeOf } from '../types/context.ts';
import type { OutcomeReport, RunReportOptions, RunReport, SampleReportOptions } from './answers.ts';
import { canRun, headOf, MAIN } from '../runnable.ts';
import { refusal, typeText, withReadingWarnings } from './subject.ts';

/** Amplitudes of one outcome, and summands of one sum in its term. */
const MOST_ENTRIES = 65_536;
/** Characters that one report spends on amplitudes, and likewise on terms, before it abbreviates. */
const CHARACTERS = 100_000_000;
/** What an amplitude takes beside its digits. */
const NUMBER_LENGTH = 48;
const FEWEST_SUMMANDS = 4;

/** The exact distribution of a definition's outcomes. */
export function runReport(program: Program, options: RunReportOptions = {}): RunReport {
  return report(program, options, EXACT);
}

/** The outcomes of seeded shots, with their counts. */
export function sampleReport(program: Program, options: SampleReportOptions): RunReport {
  return report(program, options, sampling(options.shots, options.seed));
}

function report(program: Program, options: RunReportOptions, chance: Chance): RunReport {
  const { term: name = MAIN, style, budgets, pulse, amplitudes = true } = options;
  const subject = program.definitions.get(name);
  const type = typeText(subject?.type, program, style);
  const refused = (errors: readonly Diagnostic[]): RunReport => ({
    type,
    outcomes: [],
    diagnostics: withReadingWarnings(program, errors),
  });
  if (!canRun(subject) || hasErrors(program.diagnostics)) return refused(refusal(program, name));
  if (chance.total > LIMITS.shots) {
    const message = `A sample can have at most ${counted(LIMITS.shots, 'shot')}.`;
    return refused([errorAt(headOf(subject), 'limit', message)]);
  }
  const holes = holeErrors(program, name);
  if (holes.length > 0) return refused(holes);

  const run = outcomesOf(program, name, { budgets, pulse, chance });
  // Each outcome has an equal share of the characters, so that none is cut for coming late.
  const meter = new Meter({ ...budgets, steps: Infinity }, pulse);
  try {
    const outcomes = run.outcomes.map(({ weight, value }): OutcomeReport => {
      meter.work(16);
      const width = value.kind === 'state' ? value.state.qubits.length : 0;
      const share = Math.floor(CHARACTERS / run.outcomes.length / (NUMBER_LENGTH + width));
      const most = Math.max(FEWEST_SUMMANDS, Math.min(MOST_ENTRIES, share));
      const { term, complete } = resultTerm(value, subject.type, most);
      const listed = amplitudes ? listingOf(value, program, meter) : undefined;
      return {
        probability: shortened(weight / chance.total),
        ...(!chance.exact && { count: weight }),
        kind: value.kind === 'stuck' ? 'error' : value.kind,
        term: printTerm(term, style) + (complete ? '' : ' …'),
        ...(listed && listed.count <= most && { amplitudes: coordinates(listed) }),
      };
    });
    return { type, outcomes, diagnostics: withReadingWarnings(program, run.diagnostics) };
  } catch (thrown) {
    return refused([haltedAt(headOf(subject), thrown)]);
  }
}

/** The last digit of a double is rounding here: ¼ is `0.25`, not `0.2499999999999999`. */
function shortened(value: number): number {
  const short = Number(value.toPrecision(10));
  return Math.abs(short - value) < 1e-14 * Math.abs(value) ? short : value;
}

function listingOf(result: Result, { bases }: Program, meter: Meter): Listing | undefined {
  if (result.kind !== 'state') return undefined;
  try {
    return amplitudesIn(result.state, bases.table.computational, meter);
  } catch (thrown) {
    // It is within the budget in its own bases, but has too many amplitudes in `B`.
    if (thrown instanceof Halt && thrown.code === 'limit') return undefined;
    throw thrown;
  }
}

function coordinates(listing: Listing): OutcomeReport['amplitudes'] {
  // With no prototype it is a dictionary from the start, and a million of them share no shapes.
  const found = Object.create(null) as Record<string, [number, number]>;
  for (const { digits, amplitude } of listing.page(0, listing.count)) {
    const { re, im } = tidied(amplitude);
    found[digits] = [shortened(re), shortened(im)];
  }
  return found;
}

function holeErrors(program: Program, name: string): Diagnostic[] {
  const holes: Diagnostic[] = [];
  const message = 'This hole must be filled before the term can run.';
  for (const { definition } of reachable(program, name)) {
    for (const term of walk(definition.body))
      if (term.kind === 'hole')
        holes.push({ severity: 'error', code: 'hole', message, ...placeOf(term) });
  }
  return holes.sort((a, b) => a.span.from - b.span.from).slice(0, LIMITS.errors);
}
