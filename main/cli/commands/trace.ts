import type { Command } from 'commander';
import { formatProbability } from '../../../core/numbers/format.ts';
import type { TraceReport } from '../../../core/reports/answers.ts';
import type { Cli } from '../context.ts';
import {
  type BudgetFlags,
  budgetsOf,
  type DocumentFlags,
  styleOf,
  wholeNumber,
  withBudgets,
  withDocument,
  withJson,
} from '../flags.ts';
import { readInput } from '../input.ts';
import { printReport } from '../output.ts';

interface TraceFlags extends DocumentFlags, BudgetFlags {
  readonly seed?: number;
}

export function addTrace(program: Command, { engine }: Cli): void {
  withBudgets(withJson(withDocument(program.command('trace'))))
    .description('print each step, with its rule')
    .option('--seed <n>', 'follow one branch of each measurement, drawn by this', wholeNumber(0))
    .action(async (file: string | undefined, flags: TraceFlags) => {
      const input = await readInput(file, flags);
      const report = await engine.call('trace', {
        text: input.text,
        term: flags.term,
        style: styleOf(flags),
        budgets: budgetsOf(flags),
        seed: flags.seed,
      });
      printReport(input, report, flags, lines(report, flags));
    });
}

/** Steps are numbered from 1, and the start is 0. Each branch says which step it goes on from. */
function* lines({ type, start, steps }: TraceReport, flags: TraceFlags): Iterable<string> {
  if (start === null) return;
  const numberWidth = `${steps.length}`.length;
  const ruleWidth = steps.reduce((width, { rule }) => Math.max(width, rule.length), 0);
  const row = (number: number, rule: string, term: string): string =>
    `${`${number}`.padStart(numberWidth)}  ${rule.padEnd(ruleWidth)}  ${term}`;

  yield* [`${flags.term ?? 'main'} : ${type}`, '', row(0, '', start)];
  for (const [index, { after, rule, probability, outcome, term }] of steps.entries()) {
    const from = (after ?? -1) + 1;
    if (outcome !== undefined || from !== index) {
      const found = outcome === undefined ? '' : ` found ${outcome}`;
      const chance = formatProbability(probability, styleOf(flags));
      yield* ['', `After step ${from},${found} with probability ${chance}:`];
    }
    yield row(index + 1, rule, term);
  }
}
