import type { Command } from 'commander';
import type { Cli } from '../context.ts';
import { styleOf, type DocumentFlags } from '../flags.ts';
import { readInput, withInput } from '../input.ts';
import { printReport } from '../output.ts';
import { withOutput, writeOutput, type OutputFlags } from '../write.ts';

export function addExpand(program: Command, { engine }: Cli): void {
  withOutput(withInput(program.command('expand')))
    .description('write the document in the paper’s calculus, without the added forms')
    .option('--term <name>', 'write only this definition, with those that it uses')
    .option('--ascii', 'write what is rewritten in ASCII')
    .action(async (file: string | undefined, flags: DocumentFlags & OutputFlags) => {
      const input = await readInput(file, flags);
      const report = await engine.call('expand', {
        text: input.text,
        term: flags.term,
        notation: styleOf(flags).notation,
      });
      if (report.text !== null) await writeOutput(report.text, file, flags);
      printReport(input, report, {}, []);
    });
}
