import { cpSync, readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { DEFAULT_SETTINGS, settingsSchema } from '../../../main/bridge/settings.ts';
import { writeOutput } from '../../../main/cli/write.ts';
import { Files } from '../../../main/storage/files.ts';
import { Recovery } from '../../../main/storage/recovery.ts';
import { Store } from '../../../main/storage/store.ts';
import { replaceFile } from '../../../main/storage/write.ts';
import { scratchFolder } from '../scratch.ts';
import { disk, type Interceptor, systemError } from './faulty-disk.ts';

vi.mock('node:fs/promises', async (original) =>
  (await import('./faulty-disk.ts')).faulty(await original()),
);
afterEach(() => void (disk.intercept = undefined));

const [OLD, NEW] = ['old ⟩'.repeat(40), 'new ⟩'.repeat(60)];
const ID = '0b0e4a52-6a3c-4c5e-9d57-1f1f6f0c2a11';
const json = (path: string) => JSON.parse(readFileSync(path, 'utf8'));

interface Writer {
  save(folder: string, text: string): Promise<unknown>;
  /** Throws, or gives another text, unless the file is whole. */
  load(folder: string): string;
}

const WRITERS: Record<string, Writer> = {
  'a document': {
    async save(folder, text) {
      const files = new Files(folder);
      const path = files.name(join(folder, 'a.lsx'));
      expect(await files.write(path, text, await files.stamp(path))).not.toBeNull();
    },
    load: (folder) => readFileSync(join(folder, 'a.lsx'), 'utf8'),
  },
  'a draft': {
    save(folder, text) {
      const recovery = new Recovery(folder, () => {});
      const kept = recovery.keep(ID, { name: 'a.lsx', text, lineEnding: '\n', file: null }, {});
      void recovery.close();
      return kept;
    },
    load: (folder) => json(join(folder, 'recovery', `${ID}.json`)).draft.text,
  },
  'the settings and their library': {
    save(folder, name) {
      const path = join(folder, 'settings.json');
      const store = new Store({ path, schema: settingsSchema, defaults: DEFAULT_SETTINGS });
      const ket = { label: 'k', vector: '|0>' };
      return store.update((now) => ({ ...now, library: [{ name, colour: '', kets: [ket, ket] }] }));
    },
    load: (folder) => json(join(folder, 'settings.json')).library[0].name,
  },
  'the file of -o': {
    save: (folder, text) => writeOutput(text, undefined, { output: join(folder, 'out.tex') }),
    load: (folder) => readFileSync(join(folder, 'out.tex'), 'utf8'),
  },
};

const leftovers = (folder: string) =>
  readdirSync(folder, { recursive: true }).filter((name) => `${name}`.endsWith('.tmp'));

describe.each(Object.entries(WRITERS))('saving %s', (_name, { save, load }) => {
  async function saved() {
    const folder = scratchFolder();
    await save(folder, OLD);
    return folder;
  }

  /** Saves once for each call that a save makes, with that call spoiled. */
  async function* spoiled(spoil: Interceptor) {
    const original = await saved();
    for (let target = 0; ; target++) {
      const folder = scratchFolder();
      cpSync(original, folder, { recursive: true });
      let [count, call] = [0, ''];
      disk.intercept = (name, real, args) =>
        count++ === target ? spoil((call = name), real, args) : real(...args);
      const error = await save(folder, NEW).then(
        () => undefined,
        (thrown: Error) => thrown,
      );
      disk.intercept = undefined;
      if (!call) return;
      yield { folder, call, error };
    }
  }

  it.each([
    ['ENOSPC', 'the disk is full'],
    ['EACCES', 'permission is denied'],
  ])('with %s at any call, leaves whole what it says is there', async (code, reason) => {
    const failed = new Set<string>();
    for await (const { folder, call, error } of spoiled(() => Promise.reject(systemError(code)))) {
      expect(load(folder), call).toBe(error ? OLD : NEW);
      expect(leftovers(folder), call).toEqual([]);
      if (!error) continue;
      failed.add(call);
      expect(error).toMatchObject({ code: 'file', message: expect.stringContaining(reason) });
      if (call === 'write') expect(error.message).toContain('The file on disk is unchanged.');
    }
    expect([...failed]).toEqual(
      expect.arrayContaining(['open', 'write', 'sync', 'close', 'rename']),
    );
  });

  it('leaves the old or the new content whole, between any two calls', async () => {
    const folder = await saved();
    const seen: string[] = [];
    // A process that is killed leaves the disk as it stands at that moment.
    disk.intercept = (name, real, args) => {
      seen.push(load(folder));
      if (name === 'write') args[2] = Math.min(100, args[2] as number);
      return real(...args);
    };
    await save(folder, NEW);
    expect([...new Set(seen)]).toEqual([OLD, NEW]);
    expect(load(folder)).toBe(NEW);
  });

  it.each(['fails', 'writes nothing'])(
    'keeps the old content if a write is short, and the next %s',
    async (next) => {
      const folder = await saved();
      let writes = 0;
      disk.intercept = async (name, real, args) => {
        if (name !== 'write') return real(...args);
        if (writes++ === 0) return real(args[0], 0, 10);
        if (next === 'fails') throw systemError('ENOSPC');
        return { bytesWritten: 0 };
      };
      await expect(save(folder, NEW)).rejects.toThrow(
        'disk is full. The file on disk is unchanged.',
      );
      expect([load(folder), leftovers(folder)]).toEqual([OLD, []]);
    },
  );
});

describe('a rename that Windows refuses', () => {
  function refusing(codes: () => string | undefined) {
    const platform = vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');
    onTestFinished(() => platform.mockRestore());
    disk.intercept = (name, real, args) => {
      const code = name === 'rename' && codes();
      return code ? Promise.reject(systemError(code)) : real(...args);
    };
    const path = join(scratchFolder(), 'a.lsx');
    writeFileSync(path, OLD);
    return path;
  }

  it('is tried again while a scanner holds the file', async () => {
    const codes = ['EPERM', 'EACCES', 'EBUSY'];
    const path = refusing(() => codes.shift());
    await replaceFile(path, NEW);
    expect([readFileSync(path, 'utf8'), codes]).toEqual([NEW, []]);
  });

  it('is given up in the end, and at once for another cause', async () => {
    const codes = ['EIO'];
    const path = refusing(() => codes.shift() ?? 'EBUSY');
    await expect(replaceFile(path, NEW)).rejects.toThrow('the disk reported a fault');
    await expect(replaceFile(path, NEW)).rejects.toThrow('another program is using it. The file');
    expect(readFileSync(path, 'utf8')).toBe(OLD);
  });
});

it('clears away the temporary file of a killed save, but not one in use', async () => {
  const folder = scratchFolder();
  const [left, inUse] = ['0', '1'].map((digit) => `.lambda-sx-${digit.repeat(12)}.tmp`);
  for (const name of [left, inUse]) writeFileSync(join(folder, name), '');
  utimesSync(join(folder, left), 0, 0);
  await replaceFile(join(folder, 'a.lsx'), NEW);
  expect(leftovers(folder)).toEqual([inUse]);
});

it('leaves a draft in its place while it cannot be read', async () => {
  const folder = scratchFolder();
  await WRITERS['a draft'].save(folder, OLD);
  const warn = vi.fn();
  const recovery = new Recovery(folder, warn);
  onTestFinished(() => recovery.close());
  disk.intercept = (name, real, args) =>
    name === 'readFile' ? Promise.reject(systemError('EBUSY')) : real(...args);
  expect(await recovery.list()).toEqual([]);
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('another program is using it'));
  disk.intercept = undefined;
  expect(await recovery.list()).toMatchObject([{ id: ID }]);
});
