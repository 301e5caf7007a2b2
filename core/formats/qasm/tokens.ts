import type { Span } from '../../syntax/ast.ts';
import { QasmError } from './circuit.ts';

export interface Token extends Span {
  readonly kind: 'name' | 'number' | 'string' | 'sign' | 'end';
  readonly text: string;
}

/** Space, invisible characters, or one comment. Some tools write block comments. */
const GAP = /[\s\u200b-\u200d\u2060]+|\/\/[^\r\n]*|\/\*[^]*?\*\//y;
const TOKEN = /([A-Za-z_]\w*|π)|((?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)|("[^"\r\n]*")|->|==|[^]/uy;
const LONGEST_QUOTE = 40;

/** Reads OpenQASM one token ahead. The first fault ends the reading. */
export class Tokens {
  readonly #source: string;
  #last: Span = { from: 0, to: 0 };
  #next: Token;

  constructor(source: string) {
    this.#source = source;
    this.#next = this.#scan(0);
  }

  peek(): Token {
    return this.#next;
  }

  next(): Token {
    const token = this.#next;
    this.#last = token;
    this.#next = this.#scan(token.to);
    return token;
  }

  at(text: string): boolean {
    return this.#next.text === text;
  }

  eat(text: string): Token | undefined {
    return this.at(text) ? this.next() : undefined;
  }

  /** A missing sign is reported where it belongs, which may be a line before the next token. */
  expect(sign: string): void {
    if (this.eat(sign)) return;
    const message = `Expected ${sign} after ${quoted(this.textOf(this.#last))}, but found ${this.#found()}.`;
    throw new QasmError('syntax', message, this.#last);
  }

  take(kind: Token['kind'], what: string): Token {
    if (this.#next.kind !== kind) throw this.expected(what);
    return this.next();
  }

  whole(what: string): Token {
    if (!/^\d+$/.test(this.#next.text)) throw this.expected(`${what}, as a whole number`);
    return this.next();
  }

  /** One or more, between commas. */
  list<Item>(read: () => Item): Item[] {
    const items = [read()];
    while (this.eat(',')) items.push(read());
    return items;
  }

  /** A list in brackets, which may be empty or left out. */
  bracketed<Item>(read: () => Item): Item[] {
    if (!this.eat('(') || this.eat(')')) return [];
    const items = this.list(read);
    this.expect(')');
    return items;
  }

  expected(what: string): QasmError {
    const place = this.#next.kind === 'end' ? this.#last : this.#next;
    return new QasmError('syntax', `Expected ${what}, but found ${this.#found()}.`, place);
  }

  /** From the start of `first` to the end of what has been read. */
  since(first: Span): Span {
    return { from: first.from, to: this.#last.to };
  }

  textOf({ from, to }: Span): string {
    return this.#source.slice(from, to);
  }

  #found(): string {
    return this.#next.kind === 'end' ? 'the end of the file' : quoted(this.#next.text);
  }

  #scan(start: number): Token {
    let from = start;
    for (GAP.lastIndex = from; GAP.test(this.#source);) from = GAP.lastIndex;
    TOKEN.lastIndex = from;
    const found = TOKEN.exec(this.#source);
    if (!found) return { kind: 'end', text: '', from, to: from };
    const kind = found[1] ? 'name' : found[2] ? 'number' : found[3] ? 'string' : 'sign';
    return { kind, text: found[0], from, to: TOKEN.lastIndex };
  }
}

export function quoted(text: string): string {
  return `“${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}”`;
}
