// `npm run check:asar`: has electron-builder validate its configuration and pack the app, offline,
// around a stand-in for Electron's binary. That checks what is packed; it makes no runnable app.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { extractAll } from '@electron/asar';
import { Engine } from '../main/engine/engine.ts';
import { DIST, PROJECT } from './paths.ts';

/** How Electron's binary marks its fuses: this text, a version, a count, and a byte for each. */
const FUSE_WIRE = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x08';

function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll('\\', '/'))
    .sort();
}

/** Returns the folder of the unpacked app. */
function pack(scratch: string): string {
  const standIn = join(scratch, 'electron');
  mkdirSync(join(standIn, 'resources'), { recursive: true });
  writeFileSync(join(standIn, 'electron'), `${FUSE_WIRE}????????`);
  const builder = createRequire(import.meta.url).resolve('electron-builder/cli.js');
  const flags = '--config electron.config.ts --linux --dir --x64 --publish never'.split(' ');
  const overrides = [`-c.electronDist=${standIn}`, `-c.directories.output=${scratch}`];
  execFileSync(process.execPath, [builder, ...flags, ...overrides], {
    cwd: PROJECT,
    stdio: 'inherit',
  });
  return join(scratch, 'linux-unpacked');
}

function checkContents(app: string): void {
  const window = filesIn(join(DIST, 'renderer')).map((file) => `dist/renderer/${file}`);
  const bundles = ['electron', 'preload', 'worker'].flatMap((name) => [
    `dist/${name}.cjs`,
    `dist/${name}.licences.md`,
  ]);
  const rest = ['LICENSE', 'package.json', 'dist/icon.png'];
  assert.deepEqual(filesIn(app), [...rest, ...bundles, ...window].sort());
  assert.ok(window.includes('dist/renderer/index.html'));
  const { main } = JSON.parse(readFileSync(join(app, 'package.json'), 'utf8')) as { main: string };
  assert.equal(main, 'dist/electron.cjs');
}

async function checkWorker(app: string): Promise<void> {
  const engine = new Engine({ dist: join(app, 'dist'), spares: 0 });
  const report = await engine.call('check', { text: '|+>' }).finally(() => engine.close());
  assert.equal(report.type, 'X');
}

const scratch = mkdtempSync(join(tmpdir(), 'lambda-sx-asar-'));
try {
  const unpacked = pack(scratch);
  // Of the eight fuses, only the archive's integrity check and loading from it alone are on.
  assert.equal(readFileSync(join(unpacked, 'lambda-sx-studio'), 'latin1'), `${FUSE_WIRE}00001100`);
  const app = join(scratch, 'app');
  extractAll(join(unpacked, 'resources', 'app.asar'), app);
  checkContents(app);
  await checkWorker(app);
  console.log('app.asar holds the app and nothing else, its worker runs, and the fuses are set.');
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
