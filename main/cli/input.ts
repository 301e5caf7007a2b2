import { type Command, InvalidArgumentError } from 'commander';
import { isQasm } from '../../core/formats/qasm/detect.ts';
import { importQasm } from '../../core/formats/qasm/import.ts';
import type { LocatedDiagnostic } from '../../core/reports/answers.ts';
import { setParameters } from '../../core/syntax/parameters.ts';
import { HostError } from '../failure.ts';
import { decode, UnknownEncoding } from '../storage/decode.ts';
import { isEncoding } from '../storage/encodings.ts';
import { readStream, readText } from '../storage/read.ts';
import { excerpt } from './excerpt.ts';

export interface Input {
  /** What messages call it: the path as it was given, `<stdin>` or `<text>`. */
  readonly name: string;
  readonly text: string;
}

export interface InputFlags {
  readonly eval?: string;
  readonly encoding?: string;
  readonly set?: Readonly<Record<string, string>>;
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

const SOME_ENCODINGS = 'windows-1251, gbk, shift_jis or cp949';

function encodingName(name: string): string {
  if (isEncoding(name)) return name;
  throw new InvalidArgumentError(`It must name an encoding, such as ${SOME_ENCODINGS}.`);
}

function setting(text: string, earlier: InputFlags['set']): InputFlags['set'] {
  const [, name, value] = /^\s*([^=\s]+)\s*=(.*\S.*)$/s.exec(text) ?? [];
  if (name) return { ...earlier, [name]: value };
  throw new InvalidArgumentError('It must be a name, = and a scalar, such as p=1/4 or θ=30°.');
}

export function withInput(command: Command, what = 'the document or circuit'): Command {
  return command
    .argument('[file]', `${what}, or - for standard input`)
    .option('-e, --eval <text>', 'use this text instead of a file')
    .option('--encoding <name>', `the file's encoding, such as ${SOME_ENCODINGS}`, encodingName)
    .option('--set <name=value>', 'give a parameter another value; repeatable', setting);
}

/** The one place where a command gets its document. A circuit is imported on the way. */
export async function readInput(file: string | undefined, flags: InputFlags): Promise<Input> {
  const source = await readSource(file, flags);
  return withSettings(isQasm(source.name, source.text) ? imported(source) : source, flags);
}

/** The document as `--set` leaves it. The file itself is never changed. */
export function withSettings(input: Input, { set = {} }: InputFlags): Input {
  try {
    return { ...input, text: setParameters(input.text, set) };
  } catch (thrown) {
    throw thrown instanceof RangeError ? new HostError('invalid', thrown.message) : thrown;
  }
}

/** Later messages point into the translation, and its name says so. */
export function imported(circuit: Input): Input {
  const { text, diagnostics } = importQasm(circuit.text);
  if (text === null) throw new FaultyCircuit(circuit, diagnostics);
  const lines = diagnostics.length > 0 ? circuit.text.split('\n') : [];
  for (const warning of diagnostics) console.error(excerpt(circuit.name, lines, warning));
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
  try {
    if (file !== '-') return { name: file, text: (await readText(file, flags.encoding)).text };
    return decode('<stdin>', await readStream('<stdin>', process.stdin), flags.encoding);
  } catch (thrown) {
    if (thrown instanceof UnknownEncoding)
      thrown.message += ` --encoding takes a name such as ${SOME_ENCODINGS}.`;
    throw thrown;
  }
}
