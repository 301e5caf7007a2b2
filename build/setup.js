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
  // Packages that only build installers warn of their Node version and their age. Errors still show.
  const command = `npm ci ${flags} --loglevel=error --no-update-notifier`;
  const { status } = spawnSync(command, { cwd: root, shell: true, stdio: [0, 'ignore', 2] });
  process.exitCode = status ?? 1;
}
