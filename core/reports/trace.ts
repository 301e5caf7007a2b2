import { EXACT, sampling } from '../chance.ts';
import { haltedAt, Halt } from '../diagnostic.ts';
import { Meter } from '../limits.ts';
import type { Program } from '../program.ts';
import { Runtime } from '../reduce/runtime.ts';
import { nextRedex, type Branch } from '../reduce/step.ts';
import { DEFAULT_STYLE } from '../style.ts';
import type { Term } from '../syntax/ast.ts';
import { printKets } from '../syntax/print-type.ts';
import { printTerm } from '../syntax/printer.ts';
import type { StepReport, TraceOptions, TraceReport } from './answers.ts';
import { headOf, MAIN, missingDefinition } from '../runnable.ts';
import { located, typeText } from './subject.ts';

/** Characters in all the terms of one trace. */
const LONGEST_TRACE = 50_000_000;

/** Each step of the default strategy. Past a limit, the steps so far come with the error. */
export function traceReport(program: Program, options: TraceOptions = {}): TraceReport {
  const { term: name = MAIN, style = DEFAULT_STYLE, seed } = options;
  const subject = program.definitions.get(name);
  const type = typeText(subject?.type, program, style);
  if (!subject || program.diagnostics.length > 0) {
    const errors =
      program.diagnostics.length > 0 ? program.diagnostics : [missingDefinition(program, name)];
    return { type, start: null, steps: [], diagnostics: located(program, errors) };
  }

  const runtime = new Runtime(program, new Meter(options.budgets, options.pulse));
  const chance = seed === undefined ? EXACT : sampling(1, seed);
  const steps: StepReport[] = [];
  const pending: { after: number | null; rule: string; branch: Branch }[] = [];
  let room = LONGEST_TRACE;
  const written = (term: Term): string => {
    const text = printTerm(term, style, { limit: room });
    room -= text.length;
    if (room < 0)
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
    return { type, start, steps, diagnostics: [] };
  } catch (thrown) {
    return {
      type,
      start,
      steps,
      diagnostics: located(program, [haltedAt(headOf(subject), thrown)]),
    };
  }
}
