import { z } from 'zod';
import { isJobName } from '../engine/engine.ts';
import type { Services } from './services.ts';
import { type Events, type HostMessage, type MethodName, METHODS } from '../bridge/contract.ts';
import { failureOf, HostError, validated } from '../failure.ts';
import { type Handlers, type NativeHandlers, sharedHandlers } from './handlers.ts';

const windowMessage = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('call'), id: z.int(), name: z.string(), request: z.unknown() }),
  z.object({ kind: z.literal('cancel'), id: z.int() }),
]);

/** The host's end of the bridge, for one window. */
export class BridgeSession {
  readonly #services: Services;
  readonly #send: (text: string) => void;
  readonly #handlers: Partial<Handlers>;
  readonly #running = new Map<number, AbortController>();
  readonly #stopListening: () => void;

  constructor(services: Services, send: (text: string) => void, native?: NativeHandlers) {
    this.#services = services;
    this.#send = send;
    this.#handlers = { ...sharedHandlers(services, this), ...native };
    this.#stopListening = services.onNotice((notice) => this.emit('notice', notice));
  }

  /** Anything that is not a message is ignored: it has no id to answer under. */
  receive(text: unknown): void {
    const message = windowMessage.safeParse(parseJson(text)).data;
    if (message?.kind === 'cancel') this.#running.get(message.id)?.abort();
    else if (message) void this.#answer(message.id, message.name, message.request);
  }

  emit<Name extends keyof Events>(name: Name, data: Events[Name]): void {
    this.#post({ kind: 'event', name, data });
  }

  close(): void {
    this.#stopListening();
    for (const controller of this.#running.values()) controller.abort();
    this.#services.recovery.release(this);
  }

  async #answer(id: number, name: string, request: unknown): Promise<void> {
    const controller = new AbortController();
    this.#running.set(id, controller);
    try {
      // A job's answer is JSON already, and may be too large or deep to parse on this thread.
      const json = isJobName(name)
        ? await this.#services.engine.run(name, request, {
            signal: controller.signal,
            onProgress: (steps) => this.#post({ kind: 'progress', id, steps }),
          })
        : JSON.stringify((await this.#invoke(name, request)) ?? null);
      this.#send(`{"kind":"answer","id":${id},"answer":${json}}`);
    } catch (thrown) {
      this.#post({ kind: 'failure', id, failure: failureOf(thrown) });
    } finally {
      this.#running.delete(id);
    }
  }

  #invoke(name: string, request: unknown): unknown {
    if (!Object.hasOwn(this.#handlers, name)) {
      throw new HostError('invalid', `This host has no method "${name}".`);
    }
    const method = name as MethodName;
    return this.#handlers[method]?.(validated(METHODS[method].request, request) as never);
  }

  #post(message: HostMessage): void {
    this.#send(JSON.stringify(message));
  }
}

function parseJson(text: unknown): unknown {
  try {
    return typeof text === 'string' ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}
