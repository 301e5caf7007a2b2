import type { Command } from 'commander';
import { imported, readSource, withInput, withSettings, type InputFlags } from '../input.ts';
import { withOutput, writeOutput, type OutputFlags } from '../write.ts';

export function addImport(program: Command): void {
  withOutput(withInput(program.command('import'), 'the circuit, in OpenQASM 2 or 3'))
    .description('write an OpenQASM circuit as Lambda-SX')
    .action(async (file: string | undefined, flags: InputFlags & OutputFlags) => {
      const { text } = withSettings(imported(await readSource(file, flags)), flags);
      await writeOutput(text, file, flags);
    });
}
