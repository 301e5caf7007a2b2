import type { Command } from 'commander';
import { HostError } from '../bridge/failure.ts';
import { readStream, readText } from '../storage/disk.ts';

export interface Input {
  /** What messages call it: the path as it was given, `<stdin>` or `<text>`. */
  readonly name: string;
  readonly text: string;
}

export interface InputFlags {
  readonly eval?: string;
}

export function withInput(command: Command): Command {
  return command
    .argument('[file]', 'the document, or - for standard input')
    .option('-e, --eval <text>', 'use this text instead of a file');
}

/** The one place where a command gets its text. */
export async function readInput(file: string | undefined, flags: InputFlags): Promise<Input> {
  if (flags.eval !== undefined) {
    if (file !== undefined) throw new HostError('invalid', 'Give a file or -e, but not both.');
    return { name: '<text>', text: flags.eval.replace(/\r\n?/g, '\n') };
  }
  if (file === undefined) {
    throw new HostError('invalid', 'Give a file, - for standard input, or -e with a text.');
  }
  if (file === '-') return readStream('<stdin>', process.stdin);
  return { name: file, text: (await readText(file)).text };
}
