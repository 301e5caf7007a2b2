import { type Command, InvalidArgumentError } from 'commander';
import { parseCondition } from '../../../core/graph/conditions.ts';
import type { JointReport } from '../../../core/graph/joint.ts';
import type { PathCondition } from '../../../core/graph/picture.ts';
import type { Cli } from '../context.ts';
import { type DocumentFlags, styleOf, wholeNumber, withDocument, withJson } from '../flags.ts';
import { readInput } from '../input.ts';
import { isFaulty, printReport, table } from '../output.ts';

export interface QuestionFlags {
  readonly names?: readonly string[];
  readonly given?: readonly PathCondition[];
  readonly maxNodes?: number;
}

/** Nothing is drawn, so a question may take ten times the window's budget. */
export const QUESTION_NODES = 20_000;

/** `prefix` says, in the help, what each flag is for. */
export function withQuestion(command: Command, prefix = { names: '', given: '' }): Command {
  return command
    .option(
      '--names <a,b>',
      `${prefix.names}the named values to tabulate (default: result)`,
      (text, before: string[] = []) => {
        const names = text
          .normalize()
          .split(',')
          .map((name) => name.trim());
        if (names.includes(''))
          throw new InvalidArgumentError('It must be names, with commas between.');
        return [...before, ...names];
      },
    )
    .option(
      '--given <condition>',
      `${prefix.given}a condition such as 'bit=1', 'guess!=basis' or 'branch 0 +'; repeatable`,
      (text, before: PathCondition[] = []) => {
        const condition = parseCondition(text);
        if (condition) return [...before, condition];
        throw new InvalidArgumentError(
          "It must be NAME=VALUE, NAME=NAME, either with !=, or 'branch' and the kets found.",
        );
      },
    );
}

export function addJoint(program: Command, { engine }: Cli): void {
  withQuestion(withJson(withDocument(program.command('joint'))))
    .description('print the joint distribution of named values, under conditions')
    .option('--max-nodes <n>', 'the budget of nodes', wholeNumber(1), QUESTION_NODES)
    .action(async (file: string | undefined, flags: DocumentFlags & QuestionFlags) => {
      const { term, names, given, maxNodes: nodes } = flags;
      const input = await readInput(file, flags);
      const request = { text: input.text, term, names, given, nodes, style: styleOf(flags) };
      const report = await engine.call('joint', request);
      printReport(input, report, flags, lines(report, names === undefined));
    });
}

function* lines(report: JointReport, listNames: boolean): Iterable<string> {
  if (isFaulty(report)) return;
  const { names, given, rows, notes, available } = report;
  if (given.length > 0)
    yield* [`Given ${given.join(' and ')}, which has probability ${report.probabilityText}`, ''];
  const several = names.length > 1;
  if (rows.length > 0) {
    yield* table([
      [...names, 'probability', ...(several ? [`of ${names.at(-1)}, given the others`] : [])],
      ...rows.map((row) => [
        ...row.values.map((value) => value ?? 'not bound'),
        row.probabilityText,
        ...(several ? [row.lastGivenOthersText] : []),
      ]),
    ]);
  }
  const offered = listNames ? [`Names: ${available.map(({ name }) => name).join(', ')}`] : [];
  if (rows.length > 0 && notes.length + offered.length > 0) yield '';
  yield* [...notes.map((note) => `Note: ${note}`), ...offered];
}
