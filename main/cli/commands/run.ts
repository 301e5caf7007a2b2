import { randomInt } from 'node:crypto';
import type { Command } from 'commander';
import { counted } from '../../../core/diagnostic.ts';
import { formatPercent, formatProbability } from '../../../core/numbers/format.ts';
import type { RunReport } from '../../../core/reports/answers.ts';
import { HostError } from '../../failure.ts';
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
import { isFaulty, printReport, table } from '../output.ts';

interface RunFlags extends DocumentFlags, BudgetFlags {
  readonly shots?: number;
  readonly seed?: number;
}

export function addRun(program: Command, { engine }: Cli): void {
  withBudgets(withJson(withDocument(program.command('run'))))
    .description('print the type and outcomes of main')
    .option('--shots <n>', 'sample this many runs instead', wholeNumber(1))
    .option('--seed <n>', 'the seed of the sample (default: a random one)', wholeNumber(0))
    .action(async (file: string | undefined, flags: RunFlags) => {
      const { term, shots, seed = randomInt(2 ** 31) } = flags;
      if (flags.seed !== undefined && shots === undefined) {
        throw new HostError('invalid', '--seed needs --shots: exact outcomes are not random.');
      }
      engine.prepare(shots === undefined ? 'run' : 'sample');
      const input = await readInput(file, flags);
      const request = {
        text: input.text,
        term,
        style: styleOf(flags),
        budgets: budgetsOf(flags),
        amplitudes: flags.json === true,
      };
      const report =
        shots === undefined
          ? await engine.call('run', request)
          : { ...(await engine.call('sample', { ...request, shots, seed })), shots, seed };
      printReport(input, report, flags, lines(report, { ...flags, seed }));
    });
}

function* lines(report: RunReport, flags: RunFlags): Iterable<string> {
  if (isFaulty(report)) return;
  yield `${flags.term ?? 'main'} : ${report.type}`;
  if (flags.shots !== undefined) yield `${counted(flags.shots, 'shot')}, seed ${flags.seed}`;
  yield '';
  const style = styleOf(flags);
  yield* table(
    report.outcomes.map(({ probability, count, term }) => [
      count === undefined ? formatProbability(probability, style) : `${count}`,
      formatPercent(probability, style.notation),
      term,
    ]),
  );
}
