import { extname } from 'node:path';
import { type Command, Option } from 'commander';
import {
  ANGLE_WORDS,
  EXTENSIONS,
  FORMATS,
  type Format,
  type Subject,
} from '../../../core/formats/kinds.ts';
import { ANGLE_NAMES } from '../../../core/geometry/angles.ts';
import { DIRECTIONS, VIEWS, type GraphDirection, type View } from '../../../core/graph/picture.ts';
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
} from '../flags.ts';
import { readInput } from '../input.ts';
import { printReport } from '../output.ts';
import { type OutputFlags, withOutput, writeOutput } from '../write.ts';
import { QUESTION_NODES, type QuestionFlags, withQuestion } from './joint.ts';

interface ExportFlags extends DocumentFlags, BudgetFlags, OutputFlags, QuestionFlags {
  readonly what?: Subject;
  readonly format?: string;
  readonly seed?: number;
  readonly view?: View;
  readonly fold?: boolean;
  readonly direction?: GraphDirection;
  readonly depth?: number;
  readonly brief?: boolean;
  readonly param?: string;
  readonly basis?: string;
  readonly angle?: string;
}

/** The flags that mean something for some subjects only. */
const OWN_FLAGS: Partial<Record<keyof ExportFlags, readonly Subject[]>> = {
  seed: ['trace'],
  view: ['graph'],
  fold: ['graph'],
  direction: ['graph'],
  depth: ['graph'],
  brief: ['graph'],
  maxNodes: ['graph', 'joint'],
  given: ['graph', 'joint'],
  names: ['joint'],
  param: ['sweep'],
  basis: ['sweep'],
  angle: ['sweep'],
};
/** What `--format tikz` can mean, the usual first. */
const IN_TIKZ: readonly Subject[] = ['graph', 'tree', 'wires'];
const SUBJECTS = Object.keys(FORMATS) as Subject[];
/** All paths fills any budget, and a figure of thousands of nodes shows nothing. */
const PATHS_NODES = 200;

export function addExport(program: Command, { engine }: Cli): void {
  const choice = (flags: string, meaning: string, values: readonly string[]): Option =>
    new Option(flags, meaning).choices(values);
  const command = withBudgets(withOutput(withDocument(program.command('export'))));
  withQuestion(command, { names: 'joint: ', given: 'graph, joint: ' })
    .description(
      'write the term, its proof, its circuit, its reduction or its outcomes in another format',
    )
    .addOption(choice('--what <what>', 'what to write (default: term)', SUBJECTS))
    .option(
      '--format <format>',
      `${Object.keys(EXTENSIONS).join(', ')}, tikz (default: by -o or --what)`,
    )
    .option('--seed <n>', 'trace: follow one branch of each measurement', wholeNumber(0))
    .addOption(choice('--view <view>', 'graph: which view (default: overview)', VIEWS))
    .option('--fold', 'graph: in steps, fold the vector-space bookkeeping')
    .addOption(
      choice('--direction <way>', 'graph: how the overview grows (default: down)', DIRECTIONS),
    )
    .option('--depth <n>', 'graph: fold the overview after this many measurements', wholeNumber(0))
    .option('--brief', 'graph: in the overview, only the measurements and the results')
    .option('--max-nodes <n>', 'graph, joint: the budget of nodes', wholeNumber(1))
    .addOption(
      new Option('--param <name>', 'sweep: the parameter to move').conflicts(['basis', 'angle']),
    )
    .option('--basis <name>', 'sweep: the basis to turn (default: the first declared)')
    .addOption(
      choice('--angle <angle>', 'sweep: the angle (default: theta)', Object.values(ANGLE_WORDS)),
    )
    .action(async (file: string | undefined, flags: ExportFlags) => {
      const { what, format } = chosen(flags);
      const { term, seed, view, fold, basis, direction, depth, brief, names, given } = flags;
      const input = await readInput(file, flags);
      const report = await engine.call('exportFile', {
        ...{ text: input.text, term, what, format, seed, view, fold, basis },
        ...{ direction, depth, brief, names, given },
        style: styleOf({ ...flags, json: format === 'json' || format === 'csv' }),
        budgets: budgetsOf(flags),
        nodes:
          flags.maxNodes ??
          (what === 'joint' ? QUESTION_NODES : view === 'paths' ? PATHS_NODES : undefined),
        parameter: flags.param,
        angle: ANGLE_NAMES.find((name) => ANGLE_WORDS[name] === flags.angle),
      });
      if (report.content !== null) await writeOutput(report.content, file, flags);
      if (report.shortfall) console.error(`warning: ${report.shortfall}`);
      printReport(input, report, {}, []);
    });
}

/** Either may be left out: the format follows the output's extension, and the subject the format. */
function chosen(flags: ExportFlags): { what: Subject; format: Format } {
  const extension = extname(flags.output ?? '')
    .slice(1)
    .toLowerCase();
  const byExtension = Object.entries({ ...EXTENSIONS, png: 'png' }).find(
    ([, own]) => own === extension,
  );
  const asked = flags.format ?? byExtension?.[0];
  if (asked === 'png') throw new HostError('invalid', 'Only the app writes PNG. Use svg here.');
  const formatOf = (subject: Subject): Format | undefined =>
    asked === 'tikz' && IN_TIKZ.includes(subject)
      ? 'latex'
      : FORMATS[subject].find((format) => asked === undefined || format === asked);

  const what = flags.what ?? (asked === 'tikz' ? IN_TIKZ : SUBJECTS).find(formatOf) ?? 'term';
  const format = formatOf(what);
  if (!format) {
    const formats = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(FORMATS[what]);
    const message = `--what ${what} can be written as ${formats}, not as ${asked}.`;
    throw new HostError('invalid', message);
  }
  for (const [flag, subjects] of Object.entries(OWN_FLAGS)) {
    if (subjects.includes(what) || flags[flag as keyof ExportFlags] === undefined) continue;
    const name = flag.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`);
    throw new HostError('invalid', `--${name} needs --what ${subjects.join(' or ')}.`);
  }
  return { what, format };
}
