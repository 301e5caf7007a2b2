import { randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

/**
 * Decides which requests reach the app. The token is the first part of every path: a cookie would
 * be sent to every other port of 127.0.0.1 as well.
 */
export class AccessControl {
  readonly #host: string;
  readonly #token = secret();
  #ticket: string | undefined;

  constructor(port: number) {
    this.#host = `127.0.0.1:${port}`;
  }

  get url(): string {
    return `http://${this.#host}/${this.#token}/`;
  }

  /** An address that leads to `url` once. Other users can read a browser's command line. */
  ticketUrl(): string {
    this.#ticket = secret();
    return `http://${this.#host}/enter?${this.#ticket}`;
  }

  redeems(request: IncomingMessage): boolean {
    if (!this.#ticket || !this.#isLocal(request)) return false;
    if (!matches(request.url ?? '', `/enter?${this.#ticket}`)) return false;
    this.#ticket = undefined;
    return true;
  }

  /** The path after the token, or nothing if the request is refused. */
  admit(request: IncomingMessage): string | undefined {
    const [, token = '', path] = /^\/([^/?]*)(\/[^?]*)/.exec(request.url ?? '') ?? [];
    return this.#isLocal(request) && matches(token, this.#token) ? path : undefined;
  }

  /** A browser names the page's origin on every socket, so one without an origin is refused. */
  admitsSocket(request: IncomingMessage): boolean {
    return request.headers.origin !== undefined && this.admit(request) === '/bridge';
  }

  #isLocal({ headers: { host, origin } }: IncomingMessage): boolean {
    return host === this.#host && (origin === undefined || origin === `http://${this.#host}`);
  }
}

function secret(): string {
  return randomBytes(24).toString('base64url');
}

function matches(given: string, expected: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(expected)];
  return a.length === b.length && timingSafeEqual(a, b);
}
