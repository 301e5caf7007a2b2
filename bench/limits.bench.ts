// Runs the built command on programs that are past the limits, and takes its time and peak memory.
// Then parses, checks and prints texts of several shapes at two sizes, ten times apart: the best of
// three times, and the heap that the checked program holds.
import { spawnSync } from 'node:child_process';
import { CLI } from '../build/paths.ts';
import { load } from '../core/program.ts';
import { printTerm } from '../core/syntax/printer.ts';
import type { Figure } from './figure.ts';

const repeated = (count: number, part: (at: number) => string, between = '\n'): string =>
  Array.from({ length: count }, (_, at) => part(at)).join(between);

const doublings = (first: string, next: (before: string) => string, main: string): string =>
  `def d0 = ${first}\n${repeated(60, (at) => `def d${at + 1} = ${next(`d${at}`)}`)}\ndef main = ${main}`;

const qubits = (count: number): string => `|${'+'.repeat(count)}>`;

const PAST_THE_LIMITS = {
  'B^999999999': '\\x:B^999999999. x',
  '100,000 open brackets': '('.repeat(100_000),
  'Sixty doublings of a gate': doublings(
    '\\x:B. x ? |-> : |+>',
    (d) => `\\x:B. ${d} (${d} x)`,
    'd60 |0>',
  ),
  'Sixty doublings of a sum': doublings('|0>', (d) => `${d} + ${d}`, 'd60'),
  'Sixty doublings of a measurement': doublings(
    '\\x:S(B). measure[1] x',
    (d) => `\\x:S(B). ${d} (${d} x)`,
    'd60 |+>',
  ),
  'Forty |+> measured at once': `measure[40] ${qubits(40)}`,
  'Forty entangled qubits': `${qubits(40)} + |${'0'.repeat(40)}>`,
};

const SHAPES: Readonly<Record<string, (size: number) => string>> = {
  'Many definitions': (size) =>
    repeated(
      size / 64,
      (at) => `def g${at} = \\x:B * B. hd x @ (hd x ? (tl x ? |0> : |1>) : tl x)`,
    ),
  'One long sum': (size) => repeated(size / 20, (at) => `0.${at} * |01+->`, ' + '),
};

const REPORT_PEAK = `data:text/javascript,process.on('exit',()=>console.error('peak',process.resourceUsage().maxRSS))`;

function* refusals(): Iterable<Figure> {
  for (const [name, input] of Object.entries(PAST_THE_LIMITS)) {
    const start = performance.now();
    const args = ['--import', REPORT_PEAK, CLI, 'run', '-', '--json'];
    const { stdout, stderr } = spawnSync(process.execPath, args, { input, encoding: 'utf8' });
    const seconds = (performance.now() - start) / 1000;
    if (!stdout.includes('"limit"')) throw new Error(`${name} gave no limit error: ${stdout}`);
    yield { name: `${name}: limit error`, value: seconds, unit: 's', atMost: 10 };
    const peak = Math.max(
      ...Array.from(stderr.matchAll(/peak (\d+)/g), ([, size]) => Number(size)),
    );
    yield { name: '  peak memory', value: peak / 1024, unit: 'MB', atMost: 2048 };
  }
}

function heap(): number {
  globalThis.gc?.();
  return process.memoryUsage().heapUsed;
}

function cost(text: string): { time: number; memory: number } {
  const before = heap();
  const start = performance.now();
  const program = load(text);
  for (const { body } of program.document.definitions) printTerm(body);
  const [time, memory] = [performance.now() - start, heap() - before];
  if (program.diagnostics.length > 0) throw new Error(program.diagnostics[0].message);
  return { time, memory };
}

export default function* (): Iterable<Figure> {
  yield* refusals();
  for (const [name, text] of Object.entries(SHAPES)) {
    const [small, large] = [500_000, 5_000_000].map(
      (size) => [1, 2, 3].map(() => cost(text(size))).sort((a, b) => a.time - b.time)[0],
    );
    yield { name: `${name}, 5 MB: parse, check and print`, value: large.time / 1000, unit: 's' };
    yield {
      name: '  time over that of 0.5 MB',
      value: large.time / small.time,
      unit: '×',
      atMost: 15,
    };
    yield {
      name: '  memory over that of 0.5 MB',
      value: large.memory / small.memory,
      unit: '×',
      atMost: 15,
    };
  }
}
