import type { Answer, JobName, Request } from '../../main/bridge/contract.ts';
import { type CallOptions, Client } from './client.ts';
import { preloadTransport, socketTransport } from './transport.ts';

export type { Answer, JobName, Notice, Request } from '../../main/bridge/contract.ts';
export type { LibraryBasis, Settings, SettingsPatch } from '../../main/bridge/settings.ts';
export { BridgeError, type CallOptions, isCancelled } from './client.ts';

/** Present in Electron only. */
export const preload = globalThis.window?.lambdaSx;

/** The one gateway to the host. */
export const bridge = new Client(preload ? preloadTransport(preload) : socketTransport);

export interface EngineClient {
  call<Name extends JobName>(
    name: Name,
    request: Request<Name>,
    options?: CallOptions,
  ): Promise<Answer<Name>>;
}

/** The part of the bridge that runs the jobs of `main/engine/jobs`. */
export const engine: EngineClient = bridge;
