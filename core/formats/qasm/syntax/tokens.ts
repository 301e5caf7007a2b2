import type { Span } from '../../../span.ts';
import { QasmError } from '../errors.ts';

export interface QasmToken extends Span {
  readonly kind: 'name' | 'number' | 'physical' | 'string' | 'sign' | 'end';
  readonly text: string;
}

export interface QasmComment extends Span {
  readonly kind: 'comment';
  readonly lines: readonly string[];
  /** It stands after some code, on the same line. */
  readonly trailing: boolean;
}

/** Space, or characters that cannot be seen. */
const GAP = /[\s\u200b-\u200d\u2060]+/y;
const LINE = /[^\r\n]*/y;
const NAME = /[\p{L}\p{Nl}_][\p{L}\p{Nl}\p{M}\p{Nd}_]*/uy;
const NUMBER =
  /0[xX][\da-fA-F_]+|0o[0-7_]+|0[bB][01_]+|(?:\d[\d_]*\.?[\d_]*|\.\d[\d_]*)(?:[eE][+-]?\d+)?/y;
const OTHER =
  /(\$\d+)|("[^"\r\n]*"|'[^'\r\n]*')|->|\+\+|&&|\|\||(?:\*\*|<<|>>|[-+*/%&|^=!<>])=?|[^]/uy;
const PLAIN_INDEX = /\[\d+]/y;
const PUNCTUATION = '[](),;';
const LONGEST_QUOTE = 40;

/** Reads OpenQASM one token ahead. The first fault ends the reading. */
export class QasmTokens {
  readonly #comments: QasmComment[] = [];
  #commentsTaken = 0;
  readonly #source: string;
  #last: Span = { from: 0, to: 0 };
  #next: QasmToken;

  constructor(source: string) {
    this.#source = source;
    this.#next = this.#scan(0);
  }

  peek(): QasmToken {
    return this.#next;
  }

  next(): QasmToken {
    const token = this.#next;
    this.#last = token;
    this.#next = this.#scan(token.to);
    return token;
  }

  /** The first comment that has been passed, and not taken yet. */
  takeComment(): QasmComment | undefined {
    return this.hasComment ? this.#comments[this.#commentsTaken++] : undefined;
  }

  get hasComment(): boolean {
    return this.#commentsTaken < this.#comments.length;
  }

  at(text: string): boolean {
    return this.#next.text === text;
  }

  eat(text: string): QasmToken | undefined {
    return this.#next.text === text ? this.next() : undefined;
  }

  /** A missing sign is reported where it belongs, which may be a line before the next token. */
  expect(sign: string): void {
    if (!this.eat(sign)) throw this.missing(sign);
  }

  missing(sign: string): QasmError {
    const message = `Expected ${sign} after ${quoted(this.#source.slice(this.#last.from, this.#last.to))}, but found ${this.#found()}.`;
    return new QasmError('syntax', message, this.#last);
  }

  take(kind: QasmToken['kind'], what: string): QasmToken {
    if (this.#next.kind !== kind) throw this.expected(what);
    return this.next();
  }

  /** One or more, between commas. A comma may also stand before the sign that ends them. */
  list<Item>(read: () => Item, end: string): Item[] {
    const items = [read()];
    while (this.eat(',') && !this.at(end)) items.push(read());
    return items;
  }

  /** A list in round brackets, which may be empty or left out. */
  bracketed<Item>(read: () => Item): Item[] {
    if (!this.eat('(') || this.eat(')')) return [];
    const items = this.list(read, ')');
    this.expect(')');
    return items;
  }

  /** Reads an index such as `[3]` at once, and gives its number. Most of any circuit is these. */
  plainIndex(): QasmToken | undefined {
    const { from } = this.#next;
    if (!matches(PLAIN_INDEX, this.#source, from)) return undefined;
    const to = PLAIN_INDEX.lastIndex - 1;
    this.skipTo(to + 1);
    return { kind: 'number', text: this.#source.slice(from + 1, to), from: from + 1, to };
  }

  /** Goes on from `to`, where a sign ends. */
  skipTo(to: number): void {
    this.#next = { kind: 'sign', text: this.#source[to - 1], from: to - 1, to };
    this.next();
  }

  /** From the next token to the end of its line, whatever stands there. */
  restOfLine(): QasmToken {
    this.#next = this.#matched('string', LINE, this.#next.from);
    return this.next();
  }

  expected(what: string): QasmError {
    const place = this.#next.kind === 'end' ? this.#last : this.#next;
    return new QasmError('syntax', `Expected ${what}, but found ${this.#found()}.`, place);
  }

  /** The end of what has been read. */
  get end(): number {
    return this.#last.to;
  }

  onSameLine(): boolean {
    return !/[\r\n]/.test(this.#source.slice(this.#last.to, this.#next.from));
  }

  #found(): string {
    if (this.#next.text.startsWith('/*')) return 'a comment that is never closed';
    if (/^\p{C}$/u.test(this.#next.text)) {
      const code = this.#next.text.codePointAt(0)?.toString(16).toUpperCase() ?? '';
      return `the invisible character U+${code.padStart(4, '0')}`;
    }
    return this.#next.kind === 'end' ? 'the end of the file' : quoted(this.#next.text);
  }

  #scan(start: number): QasmToken {
    const source = this.#source;
    for (let from = start, lineStart = start === 0; ;) {
      if (from >= source.length) return { kind: 'end', text: '', from, to: from };
      const first = source[from];
      // The first cases are most of any circuit, so they skip the patterns of the others.
      if (first === ' ') from++;
      else if (first === '\n' || first === '\r') {
        from++;
        lineStart = true;
      } else if (PUNCTUATION.includes(first))
        return { kind: 'sign', text: first, from, to: from + 1 };
      else if (first >= 'a' && first <= 'z') return this.#matched('name', NAME, from);
      else if (first >= '0' && first <= '9') return this.#matched('number', NUMBER, from);
      else if (source.startsWith('//', from)) {
        const { text, to } = this.#matched('string', LINE, from);
        this.#comment([text.replace(/^\/+/, '')], { from, to }, !lineStart);
        from = to;
      } else if (source.startsWith('/*', from)) {
        const close = source.indexOf('*/', from + 2);
        if (close < 0) return { kind: 'sign', text: '/*', from, to: source.length };
        const lines = source.slice(from + 2, close).split(/\r\n?|\n/);
        const words = lines
          .map((line) => line.replace(/^\s*\*+/, ''))
          .filter((line) => line.trim());
        this.#comment(words, { from, to: close + 2 }, !lineStart);
        from = close + 2;
      } else if (matches(GAP, source, from)) {
        lineStart ||= /[\r\n]/.test(source.slice(from, GAP.lastIndex));
        from = GAP.lastIndex;
      } else return this.#rare(from);
    }
  }

  #rare(from: number): QasmToken {
    if (matches(NAME, this.#source, from)) return this.#matched('name', NAME, from);
    if (matches(NUMBER, this.#source, from)) return this.#matched('number', NUMBER, from);
    OTHER.lastIndex = from;
    const [text, physical, string] = OTHER.exec(this.#source) ?? [''];
    const kind = physical ? 'physical' : string ? 'string' : 'sign';
    return { kind, text, from, to: from + text.length };
  }

  #matched(kind: QasmToken['kind'], pattern: RegExp, from: number): QasmToken {
    matches(pattern, this.#source, from);
    const to = pattern.lastIndex;
    return { kind, text: this.#source.slice(from, to), from, to };
  }

  #comment(lines: readonly string[], span: Span, trailing: boolean): void {
    this.#comments.push({ kind: 'comment', lines, trailing, ...span });
  }
}

function matches(pattern: RegExp, source: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(source);
}

export function quoted(text: string): string {
  return `“${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}”`;
}
