import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { CLI } from '../../build/paths.ts';
import { indexOf } from '../../core/evaluate/amplitudes/matrix.ts';
import type { RunReport } from '../../core/index.ts';
import { percentile, type Figure } from '../figure.ts';
import { randomCircuit } from './circuits.ts';

const [WIDTH, GATES, RUNS] = [12, 40_000, 5];

function command(args: readonly string[], input: string): [number, string] {
  const start = performance.now();
  const output = execFileSync(process.execPath, args, { input, encoding: 'utf8', maxBuffer: 1e8 });
  return [performance.now() - start, output];
}

/** Both sides are processes of their own, from a bundle, and take turns. */
export async function* wholeCommand(): AsyncIterable<Figure> {
  const outDir = mkdtempSync(join(tmpdir(), 'lambda-sx-bench-'));
  try {
    const ssr = fileURLToPath(new URL('plain-command.ts', import.meta.url));
    const rolldownOptions = { output: { entryFileNames: 'plain.mjs' } };
    await build({ configFile: false, logLevel: 'error', build: { ssr, outDir, rolldownOptions } });
    const qasm = randomCircuit(WIDTH, GATES);
    const runs = Array.from({ length: RUNS }, () => ({
      ours: command([CLI, 'run', '-', '--json'], qasm),
      plain: command([join(outDir, 'plain.mjs'), `${WIDTH}`], qasm),
    }));

    const difference = JSON.parse(runs[0].plain[1]) as number[];
    const [{ amplitudes = {} }] = (JSON.parse(runs[0].ours[1]) as RunReport).outcomes;
    for (const [digits, parts] of Object.entries(amplitudes))
      parts.forEach((part, at) => (difference[2 * indexOf(digits) + at] -= part));
    if (!difference.every((part) => Math.abs(part) < 1e-9))
      throw new Error('The command disagrees with the plain loop.');

    const median = (side: 'ours' | 'plain'): number =>
      percentile(
        runs.map((run) => run[side][0]),
        50,
      );
    const name = '40,000 random gates, 12 qubits, the whole command';
    yield { name, value: median('ours'), unit: 'ms' };
    const value = median('ours') / median('plain');
    yield { name: '  over the plain loop', value, unit: '×', atMost: 1.5 };
  } finally {
    rmSync(outDir, { recursive: true });
  }
}
