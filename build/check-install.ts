// `npm run check:install`: installs the package outside the checkout, from `npm pack` and from the
// last commit's git URL, and uses its command, its app and its API there.
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { RunReport } from '../core/index.ts';
import { withStudio } from './driver/studio.ts';
import { PROJECT } from './paths.ts';

const API_USER = `import { run, type RunReport } from 'lambda-sx';
const report: RunReport = run('measure[1] |+>');
console.log(report.outcomes.map(({ probability }) => probability.toFixed(3)).join());
`;

/** As in a user's shell, without what the `npm run` around this script has set. */
function shell(command: string, cwd: string): string {
  const own = /^npm_(config_(local_prefix|loglevel)$|package_|lifecycle_)/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !own.test(name)));
  return execSync(command, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
}

function checkCommand(folder: string): void {
  const example = 'node_modules/lambda-sx/examples/teleportation.lsx';
  const bin = join(folder, 'node_modules', '.bin', 'lambda-sx');
  const { outcomes } = JSON.parse(shell(`"${bin}" run --json ${example}`, folder)) as RunReport;
  const probabilities = outcomes.map(({ probability }) => probability.toFixed(9));
  assert.deepEqual(probabilities, Array(4).fill('0.250000000'));
}

async function checkApp(folder: string): Promise<void> {
  const cli = join(folder, 'node_modules', 'lambda-sx', 'dist', 'lambda-sx.cjs');
  await withStudio({ cli }, async (page, studio) => {
    const outcomes = page.getByRole('region', { name: 'Outcomes', exact: true });
    await outcomes
      .getByText(/1\/4|¼/)
      .first()
      .waitFor();
    assert.deepEqual(studio.complaints, []);
  });
}

function checkApi(folder: string): void {
  writeFileSync(join(folder, 'use.mts'), API_USER);
  const tsc = join(PROJECT, 'node_modules', 'typescript', 'bin', 'tsc');
  shell(`node "${tsc}" --strict --module nodenext use.mts 1>&2`, folder);
  assert.equal(shell('node use.mjs', folder).trim(), '0.500,0.500');
}

const scratch = mkdtempSync(join(tmpdir(), 'lambda-sx-install-'));
try {
  shell(`npm pack --loglevel error --pack-destination "${scratch}"`, PROJECT);
  const sources = {
    pack: join(scratch, readdirSync(scratch)[0]),
    git: `git+${pathToFileURL(PROJECT).href}`,
  };
  for (const [name, source] of Object.entries(sources)) {
    const folder = join(scratch, name);
    mkdirSync(folder);
    writeFileSync(join(folder, 'package.json'), '{ "private": true }\n');
    shell(`npm install --loglevel error --no-audit --no-fund "${source}"`, folder);
    checkCommand(folder);
    checkApi(folder);
    await checkApp(folder);
    console.log(`Installed from ${name}: the command, the API and the app work.`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
