import type {
  Answer,
  Contract,
  Events,
  HostMessage,
  Request,
  WindowMessage,
} from '../../main/bridge/contract.ts';
import type { CallFailure, FailureCode } from '../../main/failure.ts';
import type { Transport } from './transport.ts';

/** How every call rejects. Its message is written for the user. */
export class BridgeError extends Error {
  readonly code: FailureCode;

  constructor(failure: CallFailure) {
    super(failure.message);
    this.code = failure.code;
  }
}

export function isCancelled(thrown: unknown): boolean {
  return thrown instanceof BridgeError && thrown.code === 'cancelled';
}

export interface CallOptions {
  /** Aborting rejects the call at once, and stops the work behind it. */
  readonly signal?: AbortSignal;
  /** Called a few times a second during long work, with the steps done so far. */
  readonly onProgress?: (steps: number) => void;
}

export interface ClientEvents extends Events {
  /** Whether the host can be reached. Sent when that changes. */
  connection: boolean;
}

interface Pending extends CallOptions {
  resolve(answer: unknown): void;
  reject(error: BridgeError): void;
}

const CANCELLED: CallFailure = { code: 'cancelled', message: 'Cancelled.' };
const DISCONNECTED: CallFailure = {
  code: 'disconnected',
  message: 'The window has lost its connection to Lambda-SX Studio.',
};

/** The window's end of the bridge. It connects on first use. */
export class Client {
  readonly #transport: Transport;
  readonly #pending = new Map<number, Pending>();
  readonly #events = new EventTarget();
  #send: ((text: string) => void) | undefined;
  #connected = true;
  #lastId = 0;

  constructor(transport: Transport) {
    this.#transport = transport;
  }

  call<Name extends keyof Contract>(
    name: Name,
    request: Request<Name>,
    options: CallOptions = {},
  ): Promise<Answer<Name>> {
    const { signal } = options;
    if (signal?.aborted) return Promise.reject(new BridgeError(CANCELLED));
    if (!this.#connected) return Promise.reject(new BridgeError(DISCONNECTED));
    const id = ++this.#lastId;
    const cancel = (): void => {
      this.#post({ kind: 'cancel', id });
      this.#pending.get(id)?.reject(new BridgeError(CANCELLED));
    };
    signal?.addEventListener('abort', cancel);
    return new Promise<Answer<Name>>((resolve, reject) => {
      this.#pending.set(id, { ...options, resolve, reject });
      this.#post({ kind: 'call', id, name, request });
    }).finally(() => {
      this.#pending.delete(id);
      signal?.removeEventListener('abort', cancel);
    });
  }

  /** Returns the function that stops listening. */
  on<Name extends keyof ClientEvents>(
    name: Name,
    listener: (data: ClientEvents[Name]) => void,
  ): () => void {
    const handle = (event: Event): void =>
      listener((event as CustomEvent<ClientEvents[Name]>).detail);
    this.#events.addEventListener(name, handle);
    return () => this.#events.removeEventListener(name, handle);
  }

  #post(message: WindowMessage): void {
    this.#send ??= this.#transport({
      message: (text) => this.#receive(JSON.parse(text) as HostMessage),
      connection: (connected) => this.#setConnected(connected),
    });
    this.#send(JSON.stringify(message));
  }

  #receive(message: HostMessage): void {
    if (message.kind === 'event') return this.#emit(message.name, message.data);
    const pending = this.#pending.get(message.id);
    if (message.kind === 'answer') pending?.resolve(message.answer);
    else if (message.kind === 'failure') pending?.reject(new BridgeError(message.failure));
    else pending?.onProgress?.(message.steps);
  }

  #setConnected(connected: boolean): void {
    if (connected === this.#connected) return;
    this.#connected = connected;
    for (const pending of this.#pending.values()) pending.reject(new BridgeError(DISCONNECTED));
    this.#emit('connection', connected);
  }

  #emit(name: keyof ClientEvents, detail: unknown): void {
    this.#events.dispatchEvent(new CustomEvent(name, { detail }));
  }
}
