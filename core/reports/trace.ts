import { EXACT, sampling } from '../chance.ts';
import { haltedAt, Halt, hasErrors, type Diagnostic } from '../diagnostic.ts';
import { outcomesOf } from '../evaluate/outcomes.ts';
import { Meter } from '../limits.ts';
import type { Program } from '../program.ts';
import { Runtime } from '../reduce/runtime.ts';
import { nextRedex, type Branch } from '../reduce/step.ts';
import { DEFAULT_STYLE } from '../style.ts';
import type { Term } from '../syntax/ast.ts';
import { printKets } from '../syntax/print-type.ts';
import { printTerm } from '../syntax/printer.ts';
import type { StepReport, TraceReportOptions, TraceReport } from './answers.ts';
import { canRun, headOf, MAIN } from '../runnable.ts';
import { refusal, typeText, withReadingWarnings } from './subject.ts';

/** Characters in all the terms of one trace. */
const LONGEST_TRACE = 50_000_000;

/** Each step of the default strategy. Past a limit, the steps so far come with the error. */
export function traceReport(program: Program, options: TraceReportOptions = {}): TraceReport {
  const { term: name = MAIN, style = DEFAULT_STYLE, seed } = options;
  const subject = program.definitions.get(name);
  const type = typeText(subject?.type, program, style);
  if (!canRun(subject) || hasErrors(program.diagnostics)) {
    const diagnostics = withReadingWarnings(program, refusal(program, name));
    return { type, start: null, steps: [], diagnostics };
  }

  const runtime = new Runtime(program, new Meter(options.budgets, options.pulse));
  const chance = seed === undefined ? EXACT : sampling(1, seed);
  const steps: StepReport[] = [];
  const pending: { after: number | null; rule: string; branch: Branch }[] = [];
  let left = LONGEST_TRACE;
  const written = (term: Term): string => {
    const text = printTerm(term, style, { limit: left });
    left -= text.length;
    if (left < 0)
      throw new Halt('limit', 'This trace is too long to write out. Use run for its outcomes.');
    return text;
  };
  const schedule = (term: Term, after: number | null): void => {
    const redex = nextRedex(term, runtime);
    if (!redex) return;
    const branches = redex.fire();
    const taken = [...chance.split(1, [branches.map((branch) => branch.probability)])];
    for (const { value } of taken.reverse())
      pending.push({ after, rule: redex.rule, branch: branches[value[0]] });
  };

  const errors: Diagnostic[] = [];
  let start: string | null = null;
  try {
    start = written(runtime.body(name));
    schedule(runtime.body(name), null);
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { probability, outcome, term } = next.branch;
      const found = outcome && { outcome: printKets(outcome, style.notation) };
      steps.push({
        after: next.after,
        rule: next.rule,
        probability,
        ...found,
        term: written(term),
      });
      schedule(term, steps.length - 1);
    }
  } catch (thrown) {
    errors.push(haltedAt(headOf(subject), thrown));
  }
  // The warnings are those of a run, even where the trace follows one branch or stops at a limit.
  const { budgets, pulse } = options;
  const run = outcomesOf(program, name, { budgets, pulse }).diagnostics;
  const warnings = run.filter(({ severity }) => severity === 'warning');
  return {
    type,
    start,
    steps,
    diagnostics: withReadingWarnings(program, [...errors, ...warnings]),
  };
}
