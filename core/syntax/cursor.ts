import { counted, errorAt, Halt, type Diagnostic } from '../diagnostic.ts';
import { LIMITS } from '../limits.ts';
import type { Name, NodeId, Span } from './ast.ts';
import { KEYWORDS, type Token, type TokenKind } from './tokens.ts';

export function tooDeep(): Halt {
  const limit = counted(LIMITS.nesting, 'level');
  return new Halt('limit', `This is nested more than ${limit} deep. Split it into definitions.`);
}

export function spanOf({ from, to }: Span): Span {
  return { from, to };
}

/** The parser's place in the tokens, and the errors that it has met. */
export class Cursor {
  readonly source: string;
  readonly diagnostics: Diagnostic[] = [];
  /** Syntax errors met, reported or not. */
  faults = 0;
  nodeCount = 0;
  readonly #tokens: readonly Token[];
  #index = 0;
  #depth = 0;
  #lastFault = -1;

  constructor(source: string, tokens: readonly Token[]) {
    this.source = source;
    this.#tokens = withMiscasedKeywords(tokens);
  }

  peek(ahead = 0): Token {
    return this.#tokens[Math.min(this.#index + ahead, this.#tokens.length - 1)];
  }

  at(kind: TokenKind): boolean {
    return this.#tokens[this.#index].kind === kind;
  }

  /** At the end, or where a declaration starts, even one that lacks its `def`. */
  atBoundary(): boolean {
    if (this.at('name')) return this.peek(1).kind === '=';
    return this.at('end') || this.at('def') || this.at('basis');
  }

  next(): Token {
    const token = this.peek();
    if (token.problem) this.fail(token.problem, token);
    if (token.kind !== 'end') this.#index++;
    if (token.kind === 'invalid') this.#lastFault = this.#index;
    return token;
  }

  eat(kind: TokenKind): Token | undefined {
    return this.at(kind) ? this.next() : undefined;
  }

  expect(kind: TokenKind, what: string): Token | undefined {
    const token = this.eat(kind);
    if (!token) this.expected(what);
    return token;
  }

  name(what: string): Name {
    const token = this.peek();
    if (KEYWORDS.has(token.text) && [':', '='].includes(this.peek(1).kind)) {
      const role = token.kind === 'constant' ? 'a scalar' : 'a keyword';
      this.fail(`${token.text} is ${role}, so it cannot be a name. Choose another.`, token);
      this.next();
    } else if (!this.expect('name', what)) return { text: '' };
    return { text: token.text, span: spanOf(token) };
  }

  /** Reads the bracket that closes `open`, passing over whatever stands in the way. */
  close(open: Token, kind: ')' | ']' | '}'): void {
    if (this.eat(kind)) return;
    if (this.atBoundary()) this.fail(`This ${open.text} is never closed. Add a ${kind}.`, open);
    else this.expected(kind);
    for (let depth = 1; depth > 0 && !this.atBoundary(); this.#index++) {
      if (this.at(open.kind)) depth++;
      else if (this.at(kind)) depth--;
    }
  }

  skipToDeclaration(): void {
    while (!this.at('end') && !this.at('def') && !this.at('basis')) this.#index++;
    this.#depth = 0;
  }

  expected(what: string): void {
    const token = this.peek();
    const last = this.#tokens[this.#index - 1] as Token | undefined;
    if (token.problem) this.fail(token.problem, token);
    else if (last && this.atBoundary())
      this.fail(`Expected ${what} after ${this.quote(last)}.`, last);
    else this.fail(`Expected ${what}, but found ${this.quote(token)}.`, token);
  }

  /** Reports a syntax error, unless it only follows from one at the same token. */
  fail(message: string, span: Span): void {
    this.faults++;
    if (this.#lastFault === this.#index) return;
    this.#lastFault = this.#index;
    this.report(errorAt(spanOf(span), 'syntax', message));
  }

  report(diagnostic: Diagnostic): void {
    if (this.diagnostics.length <= LIMITS.errors) this.diagnostics.push(diagnostic);
  }

  quote({ from, to }: Span): string {
    if (from === to) return 'the end of the text';
    return `“${to - from > 40 ? `${this.source.slice(from, from + 40)}…` : this.source.slice(from, to)}”`;
  }

  /** The offset just past the last token read. */
  get end(): number {
    return this.#index === 0 ? 0 : this.#tokens[this.#index - 1].to;
  }

  since(from: number): Span {
    return { from, to: Math.max(from, this.end) };
  }

  id(): NodeId {
    return this.nodeCount++;
  }

  descend(): void {
    if (++this.#depth > LIMITS.nesting) throw tooDeep();
  }

  ascend(): void {
    this.#depth--;
  }
}

const BINDERS = new Set(['def', 'basis', 'let', '\\']);

/** Reads `Def` or `HD` as the keyword, with an error, unless the text declares that name. */
function withMiscasedKeywords(tokens: readonly Token[]): readonly Token[] {
  const suspect = ({ kind, text }: Token): boolean =>
    kind === 'name' && text.length > 1 && KEYWORDS.has(text.toLowerCase());
  if (!tokens.some(suspect)) return tokens;
  const declared = new Set(
    tokens
      .filter((_, index) => index > 0 && BINDERS.has(tokens[index - 1].text.toLowerCase()))
      .map((token) => token.text),
  );
  return tokens.map((token) => {
    if (!suspect(token) || declared.has(token.text)) return token;
    const text = token.text.toLowerCase();
    const problem = `Keywords are in lower case. Write ${text} for ${token.text}.`;
    return { ...token, kind: KEYWORDS.get(text) ?? token.kind, text, problem };
  });
}
