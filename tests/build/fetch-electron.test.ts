// The package, the mirror and the proxy are all the test's own. Nothing of Electron is downloaded.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, writeFileSync } from 'node:fs';
import { createServer, type Server, type ServerResponse } from 'node:http';
import { type AddressInfo, connect } from 'node:net';
import { join } from 'node:path';
import { beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { fetchElectron } from '../../build/fetch-electron.ts';
import { scratchFolder } from '../main/scratch.ts';

const ARCHIVE = Buffer.alloc(1_000_000, 1);

beforeEach(() => {
  for (const name of Object.keys(process.env)) {
    if (/proxy|electron/i.test(name)) vi.stubEnv(name, undefined);
  }
  return () => void vi.unstubAllEnvs();
});

async function listening(server: Server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return (server.address() as AddressInfo).port;
}

const whole = (response: ServerResponse) => response.end(ARCHIVE);
const stalling = (response: ServerResponse) =>
  response.writeHead(200, { 'Content-Length': ARCHIVE.length }).write(ARCHIVE.subarray(0, 10));

async function mirrored(...answers: ((response: ServerResponse) => unknown)[]) {
  const folder = scratchFolder();
  const port = await listening(createServer((_request, response) => answers.shift()?.(response)));
  vi.stubEnv('ELECTRON_MIRROR', `http://127.0.0.1:${port}/`);
  vi.stubEnv('electron_config_cache', join(folder, 'cache'));
  const name = `electron-v9.9.9-${process.platform}-${process.arch}.zip`;
  const checksums = { [name]: createHash('sha256').update(ARCHIVE).digest('hex') };
  writeFileSync(join(folder, 'package.json'), '{"version":"9.9.9"}');
  writeFileSync(join(folder, 'checksums.json'), JSON.stringify(checksums));
  writeFileSync(join(folder, 'install.js'), "require('fs').writeFileSync(__filename + '.ran', '')");
  const lines: string[] = [];
  const fetch = (stallMs?: number) =>
    fetchElectron(folder, { say: (line) => lines.push(line), stallMs });
  return { port, lines, fetch, unpacked: () => existsSync(join(folder, 'install.js.ran')) };
}

it('says why it failed, and next time shows progress and outlasts a stall', async () => {
  const { lines, fetch, unpacked } = await mirrored(
    (response) => response.writeHead(403).end(),
    stalling,
    whole,
  );
  expect([await fetch(), unpacked()]).toEqual([false, false]);
  expect(lines[1]).toMatch(/could not be downloaded: .*403/);
  expect([await fetch(2_000), unpacked()]).toEqual([true, true]);
  expect(lines).toContain('The download broke off: nothing came for 2 s. Trying again…');
  expect(lines.at(-1)).toBe('  100% of 1 MB');
});

// Last, since the proxy stays in force for the rest of the process.
it('goes through the proxy that the environment names', async () => {
  const { port, fetch } = await mirrored(whole);
  const asked: unknown[] = [];
  const proxy = createServer().on('connect', (request, socket) => {
    asked.push(request.url);
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    socket
      .on('error', () => {})
      .pipe(connect(port, '127.0.0.1').on('error', () => {}))
      .pipe(socket);
  });
  vi.stubEnv('HTTP_PROXY', `http://127.0.0.1:${await listening(proxy)}`);
  expect([await fetch(), asked]).toEqual([true, [`127.0.0.1:${port}`]]);
});
