import type { Command } from 'commander';
import type { Cli } from '../context.ts';
import { type DocumentFlags, styleOf, withDocument, withJson } from '../flags.ts';
import { readInput } from '../input.ts';
import { isFaulty, printReport } from '../output.ts';

export function addCheck(program: Command, { engine }: Cli): void {
  withJson(withDocument(program.command('check')))
    .description('print the type of each definition, or every error')
    .action(async (file: string | undefined, flags: DocumentFlags) => {
      const input = await readInput(file, flags);
      const { term } = flags;
      const report = await engine.call('check', { text: input.text, term, style: styleOf(flags) });
      const lines = (isFaulty(report) ? [] : report.definitions)
        .filter(({ name }) => term === undefined || name === term.normalize())
        .map(({ name, formals = '', type }) => `${name}${formals} : ${type ?? '?'}`);
      printReport(input, report, flags, lines);
    });
}
