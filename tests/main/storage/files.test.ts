import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { Files } from '../../../main/storage/files.ts';
import { scratchFolder } from '../scratch.ts';

async function opened(content = 'old') {
  const folder = scratchFolder();
  const files = new Files(join(folder, 'data'));
  const path = files.name(join(folder, 'a.lsx'));
  fs.writeFileSync(path, content);
  return { folder, files, ...(await files.read(path)) };
}

it('replaces a file in one step, never writing into the old one', async () => {
  const { folder, files, path, stamp } = await opened();
  fs.linkSync(path, join(folder, 'old.lsx'));
  expect(await files.write(path, 'new', stamp)).toBe(await files.stamp(path));
  expect(fs.readFileSync(path, 'utf8')).toBe('new');
  expect(fs.readFileSync(join(folder, 'old.lsx'), 'utf8')).toBe('old');
  expect(fs.readdirSync(folder).sort()).toEqual(['a.lsx', 'data', 'old.lsx']);
});

it.skipIf(process.platform === 'win32')('keeps a symbolic link, and permissions', async () => {
  const { folder, files, path, stamp } = await opened();
  fs.chmodSync(path, 0o640);
  const link = files.name(join(folder, 'link.lsx'));
  fs.symlinkSync(path, link);
  await files.write(link, 'new', stamp);
  expect(fs.readFileSync(path, 'utf8')).toBe('new');
  expect(fs.statSync(path).mode & 0o777).toBe(0o640);
});

it('writes nothing over a version that it was not told of', async () => {
  const { files, path, stamp } = await opened();
  fs.writeFileSync(path, 'theirs');
  expect(await files.write(path, 'mine', stamp)).toBeNull();
  expect(await files.write(path, 'mine', null)).toBeNull();
  expect(fs.readFileSync(path, 'utf8')).toBe('theirs');
});

it('says why a write failed', async () => {
  const { folder, files } = await opened();
  const path = files.name(join(folder, 'gone', 'b.lsx'));
  const message = `Cannot write ${path}: there is no such file or folder.`;
  await expect(files.write(path, 'x', null)).rejects.toMatchObject({ code: 'file', message });
});

it('remembers the last ten files across a restart, and may open them again', async () => {
  const { folder, files, path } = await opened();
  for (let n = 0; n < 10; n++) await files.write(files.name(join(folder, `${n}.lsx`)), '', null);
  await files.read(join(folder, '5.lsx'));
  const later = new Files(join(folder, 'data'));
  const recent = await later.recent();
  expect(recent.map(({ name }) => name[0]).join('')).toBe('5987643210');
  await expect(later.read(recent[1].path)).resolves.toMatchObject({ name: '9.lsx' });
  await expect(later.read(path)).rejects.toMatchObject({ code: 'denied' });
});
