import { untrack } from 'svelte';
import { type CallOptions, isCancelled } from '../bridge/client.ts';
import { messageOf } from './notices.svelte.ts';

/** How long a request may hold up newer ones during a drag. */
const PATIENCE_MS = 1000;

export type Work<Request, Answer> = (request: Request, options: CallOptions) => Promise<Answer>;

interface Flight<Request> {
  readonly request: Request;
  readonly abort: AbortController;
  readonly started: number;
}

/** Keeps the answer to the latest request, with at most one request under way. */
export class Query<Request, Answer> {
  readonly #work: Work<Request, Answer>;
  #wanted = $state.raw<Request>();
  #flight = $state.raw<Flight<Request>>();
  #result = $state.raw<{ readonly request: Request; readonly answer: Answer }>();

  /** Steps done so far on the request under way. */
  progress = $state(0);
  /** Why the latest request failed, worded for the user. */
  error = $state<string>();
  /** The user stopped the latest request. */
  cancelled = $state(false);

  constructor(work: Work<Request, Answer>) {
    this.#work = work;
  }

  /** The last answer. It stays in view while a newer one is pending. */
  get answer(): Answer | undefined {
    return this.#result?.answer;
  }

  /** The request that `answer` belongs to. */
  get answered(): Request | undefined {
    return this.#result?.request;
  }

  get pending(): boolean {
    return this.#flight !== undefined;
  }

  /** `answer` belongs to the latest request. */
  get fresh(): boolean {
    return this.#result !== undefined && this.#result.request === this.#wanted;
  }

  /**
   * Asks anew, and cancels the request under way. A `patient` request lets that one finish and show
   * first: in a drag, cancelling each for the next would never show anything.
   */
  ask(request: Request, patient = false): void {
    const repeated = alike(request, this.#wanted);
    if (!repeated) this.#wanted = request;
    const flight = this.#flight;
    if (repeated && (!flight || flight.request === this.#wanted)) return;
    if (!patient || !flight || performance.now() - flight.started > PATIENCE_MS) this.retry();
  }

  /** Sends the latest request again. */
  retry(): void {
    this.#abort();
    if (this.#wanted !== undefined) void this.#send(this.#wanted);
  }

  cancel(): void {
    this.cancelled = this.pending;
    this.#abort();
  }

  /** Forgets request and answer. */
  clear(): void {
    this.#abort();
    this.#wanted = this.#result = this.error = undefined;
    this.cancelled = false;
  }

  #abort(): void {
    this.#flight?.abort.abort();
    this.#flight = undefined;
  }

  async #send(request: Request): Promise<void> {
    const flight = { request, abort: new AbortController(), started: performance.now() };
    const current = (): boolean => untrack(() => this.#flight) === flight;
    this.#flight = flight;
    this.progress = 0;
    this.error = undefined;
    this.cancelled = false;
    try {
      const answer = await this.#work(request, {
        signal: flight.abort.signal,
        onProgress: (steps) => {
          if (current()) this.progress = steps;
        },
      });
      if (current()) this.#result = { request, answer };
    } catch (thrown) {
      if (current()) this.#fail(thrown);
    }
    if (!current()) return;
    this.#flight = undefined;
    if (this.#wanted !== request) this.retry();
  }

  #fail(thrown: unknown): void {
    this.#result = undefined;
    if (isCancelled(thrown)) this.cancelled = true;
    else this.error = messageOf(thrown);
  }
}

/** Equality of plain data. */
function alike(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  const entries = Object.entries(a);
  return (
    entries.length === Object.keys(b).length &&
    entries.every(([key, value]) => alike(value, (b as Record<string, unknown>)[key]))
  );
}
