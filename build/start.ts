// `npm start`: builds what is out of date, fetches Electron if it can, and runs `lambda-sx open`.
import { spawnSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { findElectron, hasDisplay } from '../main/electron/binary.ts';
import { fetchElectron } from './fetch-electron.ts';
import { CLI, PROJECT } from './paths.ts';

const SOURCES = ['core', 'main', 'renderer', 'examples', 'build'];

function changedAt(path: string): number {
  return statSync(join(PROJECT, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

function isBuilt(): boolean {
  const files = SOURCES.flatMap((folder) =>
    readdirSync(join(PROJECT, folder), { recursive: true }).map((file) => join(folder, `${file}`)),
  );
  // The command is the last thing that a build writes.
  const builtAt = changedAt('dist/lambda-sx.cjs');
  return [...files, 'package-lock.json'].every((file) => changedAt(file) < builtAt);
}

if (!isBuilt()) {
  console.error('Building…');
  const build = spawnSync('npm run -s build:app', { cwd: PROJECT, shell: true, stdio: [0, 2, 2] });
  if (build.status !== 0) process.exit(1);
}

const args = process.argv.slice(2);
const served = ['--browser', '--no-open', '--help', '-h'].some((flag) => args.includes(flag));
if (hasDisplay() && !served && !findElectron(PROJECT)) {
  await fetchElectron(join(PROJECT, 'node_modules', 'electron'));
}

process.chdir(process.env.INIT_CWD ?? '.');
process.argv = [process.execPath, CLI, 'open', ...args];
createRequire(import.meta.url)(CLI);
