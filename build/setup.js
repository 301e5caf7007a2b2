// Installs the dependencies unless they are there. Plain JavaScript, since it runs before them.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const root = new URL('..', import.meta.url);

function manifestIn(folder) {
  const path = new URL(`${folder}/package.json`, root);
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {};
}

const installed = Object.entries(manifestIn('.').devDependencies).every(
  ([name, version]) => manifestIn(`node_modules/${name}`).version === version,
);

if (!installed) {
  console.error('Installing dependencies…');
  // The flags undo what an outer `npm install --global` or `npm pack --dry-run` passes down.
  const flags = '--include=dev --ignore-scripts --no-global --no-dry-run --no-audit --no-fund';
  const { status } = spawnSync(`npm ci ${flags}`, { cwd: root, shell: true, stdio: [0, 2, 2] });
  process.exitCode = status ?? 1;
}
