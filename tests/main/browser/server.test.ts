import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { type IncomingMessage, request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, it, onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { DIST } from '../../../build/paths.ts';
import { startBrowserHost } from '../../../main/browser/server.ts';
import { scratchFolder } from '../scratch.ts';
import { windowEnd } from '../window-end.ts';

async function start(folder = scratchFolder()) {
  const [named, secret] = [join(folder, 'named.lsx'), join(folder, 'secret.lsx')];
  writeFileSync(named, 'named');
  writeFileSync(secret, 'secret');
  const host = await startBrowserHost({ dist: DIST, dataFolder: folder, file: named });
  onTestFinished(() => host.close());
  const { origin, port, pathname: root } = new URL(host.access.url);

  /** The path goes as it is written, without a URL's tidying. */
  async function get(path: string, headers = {}, method = 'GET') {
    const sent = request({ host: '127.0.0.1', port, path, headers, method, agent: false }).end();
    const [response] = (await once(sent, 'response')) as [IncomingMessage];
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  }

  async function connect(path = `${root}bridge`, headers: object = { origin }) {
    const socket = new WebSocket(`ws://127.0.0.1:${port}${path}`, { headers: { ...headers } });
    await once(socket, 'open');
    const client = windowEnd(
      (message) => socket.send(message),
      (receive) => socket.on('message', (data) => receive(`${data}`)),
    );
    return { socket, client };
  }
  return { folder, host, named, secret, origin, port, root, get, connect };
}

describe('pages', () => {
  it('serves the window on loopback, under a strict policy', async () => {
    const { host, root, get } = await start();
    expect(host.access.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[\w-]{32}\/$/);
    const { status, headers, body } = await get(root);
    expect([status, headers['referrer-policy']]).toEqual([200, 'no-referrer']);
    expect(body).toContain('<title>Lambda-SX Studio');
    expect(headers['content-security-policy']).toMatch(/^default-src 'none'; script-src 'self';/);
  });

  it('refuses a missing or wrong token', async () => {
    const { root, get } = await start();
    const paths = ['/', '/index.html', '//', `/${'A'.repeat(32)}/`, `${root.slice(0, -2)}/`];
    for (const path of paths) expect((await get(path)).status, path).toBe(403);
  });

  it('refuses a foreign Host or Origin, and any method that would write', async () => {
    const { root, port, get } = await start();
    for (const headers of [
      { host: `other.example:${port}` },
      { origin: 'https://other.example' },
      { origin: 'http://127.0.0.1:1' },
      { origin: 'null' },
    ]) {
      expect((await get(root, headers)).status, JSON.stringify(headers)).toBe(403);
    }
    expect((await get(root, {}, 'POST')).status).toBe(405);
  });

  it('refuses a path outside its assets, however it is spelt', async () => {
    const { root, secret, get } = await start();
    expect(existsSync(join(DIST, 'worker.cjs'))).toBe(true);
    for (const path of [
      '../worker.cjs',
      '%2e%2e/worker.cjs',
      '..%2fworker.cjs',
      '..%5cworker.cjs',
      'assets/../../worker.cjs',
      secret.replaceAll(' ', '%20'),
      'index.html%00',
      '%',
    ]) {
      expect((await get(root + path)).status, path).toBe(404);
    }
  });

  it("lets the address on a browser's command line in only once", async () => {
    const { host, origin, get } = await start();
    const ticket = host.access.ticketUrl().slice(origin.length);
    expect((await get('/enter?guess')).status).toBe(403);
    expect(await get(ticket)).toMatchObject({
      status: 303,
      headers: { location: host.access.url },
    });
    expect((await get(ticket)).status).toBe(403);
  });

  it('comes back on the same port with a new token, or on another if that is taken', async () => {
    const first = await start();
    await first.host.close();
    const [second, third] = [await start(first.folder), await start(first.folder)];
    expect(second.port).toBe(first.port);
    expect(second.root).not.toBe(first.root);
    expect(third.port).not.toBe(first.port);
  });
});

describe('the bridge', () => {
  it('refuses a socket without the token, or from a foreign Origin or Host', async () => {
    const { origin, root, connect } = await start();
    await expect(connect('/bridge')).rejects.toThrow('403');
    for (const headers of [{}, { origin: 'https://other.example' }, { origin, host: 'other' }]) {
      await expect(connect(`${root}bridge`, headers)).rejects.toThrow('403');
    }
  });

  it('reaches the file that the user named, and no other', async () => {
    const { folder, named, secret, connect } = await start();
    const { client } = await connect();
    expect(await client.call('documents.start', null)).toEqual({ kind: 'file', path: named });
    expect(await client.call('files.read', { path: named })).toMatchObject({ text: 'named' });

    const content = { text: 'overwritten', lineEnding: '\n' } as const;
    for (const path of [secret, `${named}/../secret.lsx`, join(folder, 'new.lsx')]) {
      const draft = { ...content, name: 'a.lsx', file: { path, stamp: null } };
      const attempts = await Promise.allSettled([
        client.call('files.read', { path }),
        client.call('files.stamp', { path }),
        client.call('files.write', { ...content, path, stamp: null }),
        client.call('recovery.keep', { id: randomUUID(), draft }),
      ]);
      expect(attempts).toMatchObject(Array(4).fill({ reason: { code: 'denied' } }));
    }
    expect(readFileSync(secret, 'utf8')).toBe('secret');
    expect(existsSync(join(folder, 'new.lsx'))).toBe(false);
  });

  it('validates each request, and outlives what is no message', async () => {
    const { socket, client } = await (await start()).connect();
    for (const junk of ['', '{', 'null', '{"kind":"call"}', Buffer.from([0, 255])])
      socket.send(junk);
    for (const [name, wrong] of [
      ['settings.update', { theme: 'pink' }],
      ['recovery.discard', { id: '../settings' }],
      ['run', { text: 7 }],
      ['dialogs.open', { title: '', extensions: [] }],
      ['constructor', null],
    ]) {
      const call = client.call(name as never, wrong as never);
      await expect(call, `${name}`).rejects.toMatchObject({ code: 'invalid' });
    }
    expect(await client.call('settings.get', null)).toMatchObject({ theme: 'system' });
  });

  it('checks while a long run goes on, and cancels that run', async () => {
    const { client } = await (await start()).connect();
    const controller = new AbortController();
    const twice = Array.from({ length: 50 }, (_, n) => `def f${n + 1} = \\x:B. f${n} (f${n} x)`);
    const endless = ['def f0 = \\x:B. x', ...twice, 'def main = f50 |0>'].join('\n');
    const request = { text: endless, budgets: { steps: 1e15 } };
    let failure;
    await new Promise((onProgress) => {
      failure = client.call('trace', request, { signal: controller.signal, onProgress });
    });
    expect(await client.call('check', { text: '|+>' })).toMatchObject({ type: 'X' });
    controller.abort();
    await expect(failure).rejects.toMatchObject({ code: 'cancelled' });
    expect(await client.call('trace', { text: '|0>' })).toMatchObject({ type: 'B' });
  });
});
