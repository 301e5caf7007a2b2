import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { PROJECT } from '../../../build/paths.ts';
import { audit, fixedLabels } from './audit.ts';
import { FAMILIES } from './families.ts';
import { forgetRecords, readRecords } from './records.ts';

function windowSource(): string {
  const folder = join(PROJECT, 'renderer');
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.(ts|svelte)$/.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8'))
    .join('\n');
}

/** Prints what the recorded tests left unoperated, in the places named or else everywhere. */
function report(places: readonly string[]): boolean {
  const uses = readRecords().filter(
    ({ place }) => places.length === 0 || places.some((part) => place.includes(part)),
  );
  if (uses.length === 0) {
    console.log('No control has been recorded. Run some end-to-end tests first.');
    return false;
  }
  const { controls, unoperated } = audit(uses, FAMILIES, fixedLabels(windowSource()));
  unoperated.forEach(({ place, control, missing }, index) => {
    if (place !== unoperated[index - 1]?.place) console.log(place);
    console.log(`  ${control}: needs ${missing}`);
  });
  console.log(`${controls - unoperated.length} of ${controls} controls were operated.`);
  return unoperated.length === 0;
}

const { values, positionals } = parseArgs({
  options: { reset: { type: 'boolean' } },
  allowPositionals: true,
});
if (values.reset) forgetRecords();
else if (!report(positionals)) process.exitCode = 1;
