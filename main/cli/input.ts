import type { Command } from 'commander';
import { isQasm } from '../../core/formats/qasm/detect.ts';
import { importQasm } from '../../core/formats/qasm/import.ts';
import type { LocatedDiagnostic } from '../../core/reports/answers.ts';
import { HostError } from '../failure.ts';
import { readStream, readText } from '../storage/disk.ts';

export interface Input {
  /** What messages call it: the path as it was given, `<stdin>` or `<text>`. */
  readonly name: string;
  readonly text: string;
}

export interface InputFlags {
  readonly eval?: string;
}

/** A circuit that cannot be imported. Its diagnostics have their places in `input`. */
export class FaultyCircuit extends Error {
  readonly input: Input;
  readonly diagnostics: readonly LocatedDiagnostic[];

  constructor(input: Input, diagnostics: readonly LocatedDiagnostic[]) {
    super(diagnostics[0].message);
    this.input = input;
    this.diagnostics = diagnostics;
  }
}

export function withInput(command: Command, what = 'the document or circuit'): Command {
  return command
    .argument('[file]', `${what}, or - for standard input`)
    .option('-e, --eval <text>', 'use this text instead of a file');
}

/** The one place where a command gets its document. A circuit is imported on the way. */
export async function readInput(file: string | undefined, flags: InputFlags): Promise<Input> {
  const source = await readSource(file, flags);
  return isQasm(source.name, source.text) ? imported(source) : source;
}

/** Later messages point into the translation, and its name says so. */
export function imported(circuit: Input): Input {
  const { text, diagnostics } = importQasm(circuit.text);
  if (text === null) throw new FaultyCircuit(circuit, diagnostics);
  return { name: `${circuit.name} (imported)`, text };
}

export async function readSource(file: string | undefined, flags: InputFlags): Promise<Input> {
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
