import { once } from 'node:events';
import {
  createServer,
  type IncomingMessage,
  type RequestListener,
  type Server,
  type ServerResponse,
} from 'node:http';
import type { AddressInfo } from 'node:net';
import { type WebSocket, WebSocketServer } from 'ws';
import { readAsset } from '../assets.ts';
import { BridgeSession } from '../services/session.ts';
import { type HostOptions, Services } from '../services/services.ts';
import { windowStateStore } from '../storage/window-state.ts';
import { AccessControl } from './access.ts';

export interface BrowserHost {
  readonly access: AccessControl;
  /** The number of windows that are connected. */
  windows(): number;
  restartEngine(): Promise<void>;
  close(): Promise<void>;
}

export interface BrowserHostOptions extends HostOptions {
  /** Answers the admitted requests in place of the built window, during development. */
  readonly pages?: RequestListener;
}

/** Serves the window and the bridge on loopback. */
export async function startBrowserHost(options: BrowserHostOptions): Promise<BrowserHost> {
  const server = createServer();
  const access = new AccessControl(await listen(server, options.dataFolder));
  const services = new Services(options);
  const sockets = new WebSocketServer({ noServer: true });

  server.on('request', (request, response) => void respond(access, options, request, response));
  server.on('upgrade', (request, socket, head) => {
    socket.on('error', () => socket.destroy());
    if (!access.admitsSocket(request)) socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
    else sockets.handleUpgrade(request, socket, head, (client) => connect(services, client));
  });

  return {
    access,
    windows: () => sockets.clients.size,
    restartEngine: () => services.engine.restart(),
    async close(): Promise<void> {
      for (const client of sockets.clients) client.terminate();
      server.close();
      server.closeAllConnections();
      await services.close();
    },
  };
}

/** Takes the port of last time if it is free, and otherwise any. */
async function listen(server: Server, dataFolder: string): Promise<number> {
  const store = windowStateStore(dataFolder);
  const bind = (port: number): Promise<unknown> =>
    once(server.listen(port, '127.0.0.1'), 'listening');
  const usual = (await store.get()).port;
  await bind(usual).catch(() => bind(0));
  const { port } = server.address() as AddressInfo;
  if (usual === 0) await store.update((state) => ({ ...state, port })).catch(() => undefined);
  return port;
}

async function respond(
  access: AccessControl,
  { dist, pages }: BrowserHostOptions,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const refuse = (status: number, reason: string): void =>
    void response.writeHead(status, { 'Content-Type': 'text/plain' }).end(`${reason}\n`);

  if (access.redeems(request)) return void response.writeHead(303, { Location: access.url }).end();
  const path = access.admit(request);
  if (path === undefined) return refuse(403, 'Use the address that lambda-sx printed.');
  if (request.method !== 'GET' && request.method !== 'HEAD') return refuse(405, 'Not allowed.');
  if (pages) return pages(request, response);
  const asset = await readAsset(dist, path);
  if (asset) response.writeHead(200, asset.headers).end(asset.body);
  else refuse(404, 'Not found.');
}

function connect(services: Services, socket: WebSocket): void {
  const session = new BridgeSession(services, (text) => socket.send(text));
  socket.on('message', (data: Buffer) => session.receive(data.toString()));
  socket.on('error', () => socket.terminate());
  socket.on('close', () => session.close());
}
