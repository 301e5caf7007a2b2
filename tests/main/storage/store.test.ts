import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { DEFAULT_SETTINGS, settingsSchema } from '../../../main/bridge/settings.ts';
import { Store } from '../../../main/storage/store.ts';
import { scratchFolder } from '../scratch.ts';

function settingsIn(folder: string, content?: string) {
  const path = join(folder, 'settings.json');
  if (content !== undefined) writeFileSync(path, content);
  const warnings: string[] = [];
  const warn = (message: string) => void warnings.push(message);
  const store = new Store({ path, schema: settingsSchema, defaults: DEFAULT_SETTINGS, warn });
  return { store, warnings, path };
}

it('keeps every one of several updates, from two users of the file', async () => {
  const folder = join(scratchFolder(), 'new');
  const [one, other] = [settingsIn(folder).store, settingsIn(folder).store];
  expect(await other.get()).toEqual(DEFAULT_SETTINGS);
  await Promise.all([
    one.update((now) => ({ ...now, theme: 'dark' })),
    one.update((now) => ({ ...now, tourSeen: true })),
  ]);
  await other.update((now) => ({ ...now, notation: 'ascii' }));
  expect(await one.get()).toMatchObject({ theme: 'dark', tourSeen: true, notation: 'ascii' });
  expect(readdirSync(folder)).toEqual(['settings.json']);
});

it('reads a file that lacks keys, or that Notepad has saved', async () => {
  const { store, warnings } = settingsIn(scratchFolder(), '\ufeff{"version":1,\r\n"theme":"dark"}');
  expect(await store.get()).toEqual({ ...DEFAULT_SETTINGS, theme: 'dark' });
  expect(warnings).toEqual([]);
});

it.each([
  ['{"version":1,"the', 'is damaged'],
  ['', 'is damaged'],
  ['[]', 'is damaged'],
  ['{"version":1,"theme":7}', 'is damaged'],
  ['{"version":2}', 'newer version'],
])('sets %j aside, and says so once', async (content, fault) => {
  const folder = scratchFolder();
  const { store, warnings } = settingsIn(folder, content);
  expect([await store.get(), await store.get()]).toEqual([DEFAULT_SETTINGS, DEFAULT_SETTINGS]);
  const [kept] = readdirSync(folder);
  expect(readFileSync(join(folder, kept), 'utf8')).toBe(content);
  expect(warnings).toEqual([expect.stringMatching(new RegExp(`${fault}.*${kept}`))]);
});

it('starts on the defaults when the file cannot be read, and does not write over it', async () => {
  const { store, warnings, path } = settingsIn(scratchFolder());
  mkdirSync(path);
  expect(await store.get()).toEqual(DEFAULT_SETTINGS);
  expect(warnings).toEqual([`Cannot read ${path}: it is a folder.`]);
  await expect(store.update((now) => now)).rejects.toThrow('it is a folder');
});
