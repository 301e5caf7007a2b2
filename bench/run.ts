// `npm run bench [-- NAME...]`: prints the figures of each `NAME.bench.ts` against their targets.
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import type { Benchmark, Figure } from './figure.ts';

const SUFFIX = '.bench.ts';

function meetsTarget({ value, atMost = Infinity, atLeast = -Infinity }: Figure): boolean {
  return value <= atMost && value >= atLeast;
}

function row(figure: Figure): string {
  const { name, value, unit, atMost, atLeast } = figure;
  const amount = value.toLocaleString('en-US', { maximumSignificantDigits: 3 });
  const measured = `  ${name.padEnd(64)} ${amount.padStart(9)} ${unit.padEnd(4)}`;
  if (atMost === undefined && atLeast === undefined) return measured.trimEnd();
  const target = atMost === undefined ? `≥ ${atLeast}` : `≤ ${atMost}`;
  return `${measured} target ${target.padEnd(8)} ${meetsTarget(figure) ? 'met' : 'MISSED'}`;
}

const available = readdirSync(new URL('.', import.meta.url))
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !available.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". There are: ${available.join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0]?.model}`);
for (const name of asked.length > 0 ? asked : available) {
  console.log(`\n${name}`);
  const module = (await import(`./${name}${SUFFIX}`)) as { default: Benchmark };
  for await (const figure of module.default()) {
    console.log(row(figure));
    if (!meetsTarget(figure)) process.exitCode = 1;
  }
}
