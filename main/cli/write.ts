import { stat } from 'node:fs/promises';
import type { Command } from 'commander';
import { HostError } from '../failure.ts';
import { replaceFile } from '../storage/write.ts';

export interface OutputFlags {
  readonly output?: string;
}

export function withOutput(command: Command): Command {
  return command.option('-o, --output <file>', 'write to this file instead of standard output');
}

/** Writes a command's result, but never over the file that it was made from. */
export async function writeOutput(
  content: string,
  input: string | undefined,
  { output }: OutputFlags,
): Promise<void> {
  if (output === undefined || output === '-') return void process.stdout.write(content);
  const [source, target] = await Promise.all(
    [input, output].map(async (path) =>
      path ? stat(path, { bigint: true }).catch(() => null) : null,
    ),
  );
  if (source && target?.isFile() && source.dev === target.dev && source.ino === target.ino)
    throw new HostError('invalid', `${output} is the input. Give -o another name.`);
  await replaceFile(output, content);
}
