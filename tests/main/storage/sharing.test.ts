// Two real processes on one data folder, each reached as a window reaches it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { expect, it, onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { CLI } from '../../../build/paths.ts';
import { DEFAULT_SETTINGS, type LibraryBasis } from '../../../main/bridge/settings.ts';
import { mergeSettings } from '../../../main/storage/merge.ts';
import { leaveDraft } from '../../../main/storage/recovery.ts';
import { scratchFolder } from '../scratch.ts';
import { windowEnd } from '../window-end.ts';

function basis(name: string, vector = '|0>'): LibraryBasis {
  const ket = { label: name, vector };
  return { name, colour: 'red', kets: [ket, ket] };
}

async function windowOn(folder: string, file: string) {
  const env = { ...process.env, LAMBDA_SX_DATA: folder };
  const child = spawn(process.execPath, [CLI, 'open', '--no-open', file], { env });
  const kill = async () => void (child.kill('SIGKILL') && (await once(child, 'exit')));
  onTestFinished(kill);
  const [url] = await once(createInterface(child.stdout), 'line');
  const socket = new WebSocket(`${url.replace('http', 'ws')}bridge`, {
    origin: new URL(url).origin,
  });
  await once(
    socket.on('error', () => {}),
    'open',
  );
  const client = windowEnd(
    (message) => socket.send(message),
    (receive) => socket.on('message', (data) => receive(`${data}`)),
  );
  return { client, kill, pid: child.pid };
}

it('loses nothing that either of two processes saves, nor waits for a killed one', async () => {
  const folder = scratchFolder();
  const path = join(folder, 'a.lsx');
  writeFileSync(path, 'old');
  const windows = await Promise.all([windowOn(folder, path), windowOn(folder, path)]);
  const [one, other] = windows;

  const names = windows.map((_, side) => Array.from({ length: 15 }, (_, n) => `Y${side}_${n}`));
  const add = ({ client }: typeof one, name: string) =>
    client.call('settings.update', { before: { library: [] }, library: [basis(name)] });
  await Promise.all(
    windows.flatMap((window, side) => names[side].map((name) => add(window, name))),
  );
  const { library } = await one.client.call('settings.get', null);
  expect(library.map(({ name }) => name).sort()).toEqual(names.flat().sort());

  // Both save over the same version. One is told that it is saved, and the other that it is not.
  const { stamp } = await one.client.call('files.read', { path });
  const stamps = await Promise.all(
    windows.map(({ client }, side) =>
      client.call('files.write', { path, text: `${side}`, lineEnding: '\n', stamp }),
    ),
  );
  expect(stamps.filter((told) => told === null)).toHaveLength(1);
  expect(readFileSync(path, 'utf8')).toBe(`${stamps.findIndex((told) => told !== null)}`);

  const id = await leaveDraft(folder, { name: 'b.lsx', text: 'b', lineEnding: '\n', file: null });
  const takers = await Promise.allSettled(
    windows.map(({ client }) => client.call('recovery.take', { id })),
  );
  expect(takers.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);

  await other.kill();
  writeFileSync(join(folder, `settings.json.${other.pid}-00.lock`), '');
  expect((await add(one, 'Z')).library).toHaveLength(31);
  expect(readdirSync(folder).filter((name) => name.endsWith('.lock'))).toEqual([]);
});

it('changes only the entries that a window has changed', () => {
  const [y, z, w] = ['Y', 'Z', 'W'].map((name) => basis(name));
  const stored = {
    ...DEFAULT_SETTINGS,
    library: [y, z],
    colours: { Y: 'red', Z: 'blue', V: 'tan' },
  };
  const before = { library: [y, w], colours: { Y: 'green', V: 'tan' } };
  const after = { library: [w, basis('Z', '|1>')], colours: { Y: 'green', W: 'pink' } };
  expect(mergeSettings(stored, before, after)).toEqual({
    ...stored,
    library: [z, { ...basis('Z', '|1>'), name: 'Z2' }],
    colours: { Y: 'red', Z: 'blue', W: 'pink' },
  });
});
