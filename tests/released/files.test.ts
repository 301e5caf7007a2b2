import { cpSync, readdirSync, readFileSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { PROJECT } from '../../build/paths.ts';
import { Services } from '../../main/services/services.ts';
import { windowStateStore } from '../../main/storage/window-state.ts';
import { scratchFolder } from '../main/scratch.ts';
import { DOCUMENTS, expectKept } from './answers.ts';

const DATA = join(import.meta.dirname, 'data');
const [DRAFT] = readdirSync(join(DATA, 'recovery'));

function stored(...path: string[]) {
  return JSON.parse(readFileSync(join(DATA, ...path), 'utf8'));
}

/** A host on a copy of the data folder that version 0.1.0 left. It must have nothing to warn of. */
function host() {
  const dataFolder = scratchFolder();
  cpSync(DATA, dataFolder, { recursive: true });
  // Another process may have the id of the one that wrote the draft.
  utimesSync(join(dataFolder, 'recovery', DRAFT), 0, 0);
  const services = new Services({ dist: join(PROJECT, 'dist'), dataFolder });
  const notices: unknown[] = [];
  services.onNotice((notice) => notices.push(notice));
  onTestFinished(async () => {
    await services.close();
    expect(notices).toEqual([]);
  });
  return { services, dataFolder };
}

test('released settings are read whole, and keep their library through a change', async () => {
  const { settings } = host().services;
  const released = stored('settings.json');
  expect(released.library).toHaveLength(2);
  expect(await settings.get()).toMatchObject(released);
  await settings.update((current) => ({ ...current, theme: 'light' }));
  expect(await settings.get()).toMatchObject({ ...released, theme: 'light' });
});

test('a released draft is offered and recovered', async () => {
  const { recovery } = host().services;
  const { draft, editedAt } = stored('recovery', DRAFT);
  const offered = await recovery.list();
  expect(offered).toMatchObject([{ name: draft.name, editedAt, suspect: false }]);
  expectKept(await recovery.take(offered[0].id, {}), draft);
});

test('the released window and recent files come back', async () => {
  const { services, dataFolder } = host();
  expectKept(await windowStateStore(dataFolder).get(), stored('window.json'));
  const [{ usedAt }] = stored('recent.json').files;
  expect(await services.files.recent()).toMatchObject([{ name: 'saved.lsx', usedAt }]);
});

test('a released document opens with its text and its line ending', async () => {
  const { files } = host().services;
  const path = files.name(join(DOCUMENTS, 'saved.lsx'));
  const { text, lineEnding } = await files.read(path);
  expect(lineEnding).toBe('\r\n');
  expect(text.replaceAll('\n', lineEnding)).toBe(readFileSync(path, 'utf8'));
});
