// `npm start`: builds what is out of date, fetches Electron if it can, and runs `lambda-sx open`.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { findElectron, hasDisplay } from '../main/electron/binary.ts';
import { CLI, PROJECT } from './paths.ts';

const SOURCES = ['core', 'main', 'renderer', 'examples', 'build'];
const DOWNLOAD_MS = 180_000;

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

/** Tried once, so that a network that blocks the download does not delay every start. */
function fetchElectron(): void {
  const folder = join(PROJECT, 'node_modules', 'electron');
  const tried = join(folder, 'download-tried');
  if (findElectron(PROJECT) || existsSync(tried)) return;
  console.error('Downloading Electron… (if this fails, `npx install-electron` tries again)');
  spawnSync(process.execPath, [join(folder, 'install.js')], { timeout: DOWNLOAD_MS });
  writeFileSync(tried, '');
}

if (!isBuilt()) {
  console.error('Building…');
  const build = spawnSync('npm run -s build:app', { cwd: PROJECT, shell: true, stdio: [0, 2, 2] });
  if (build.status !== 0) process.exit(1);
}

const args = process.argv.slice(2);
if (hasDisplay() && !args.includes('--browser') && !args.includes('--no-open')) fetchElectron();

process.chdir(process.env.INIT_CWD ?? '.');
process.argv = [process.execPath, CLI, 'open', ...args];
createRequire(import.meta.url)(CLI);
