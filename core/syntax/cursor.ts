import { counted, errorAt, Halt, haltedAt, type Diagnostic } from '../diagnostic.ts';
import { LIMITS } from '../limits.ts';
import type { Name, NodeId, Span } from './ast.ts';
import { KEYWORDS, startsParameter, type Token, type TokenKind } from './tokens.ts';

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
  readonly warnings: Diagnostic[] = [];
  /** Syntax errors met, reported or not. */
  faults = 0;
  nodeCount = 0;
  readonly #tokens: Token[];
  #index = 0;
  /** The offset just past the last token read. */
  end = 0;
  #depth = 0;
  #lastFault = -1;

  constructor(source: string, tokens: readonly Token[]) {
    this.source = source;
    this.#tokens = [...withMiscasedKeywords(tokens)];
  }

  peek(ahead = 0): Token {
    return this.#tokens[Math.min(this.#index + ahead, this.#tokens.length - 1)];
  }

  at(kind: TokenKind): boolean {
    return this.#tokens[this.#index].kind === kind;
  }

  /** At a name with this text, such as the `on` of a step: no such word is reserved. */
  atWord(text: string): boolean {
    const token = this.#tokens[this.#index];
    return token.kind === 'name' && token.text === text;
  }

  atParameter(): boolean {
    return startsParameter(this.#tokens, this.#index);
  }

  /** At the end, or where a declaration starts, even one that lacks its `def`. */
  atBoundary(): boolean {
    if (this.at('name')) return this.peek(1).kind === '=' || this.atParameter();
    return this.at('end') || this.at('def') || this.at('basis');
  }

  next(): Token {
    const token = this.peek();
    if (token.problem) this.fail(token.problem, token);
    if (token.kind !== 'end') this.#pass();
    if (token.kind === 'invalid') this.#lastFault = this.#index;
    return token;
  }

  /** Reads the first character of a name, such as the `i` of `iθ`, and leaves the rest. */
  nextCharacter(): void {
    const token = this.peek();
    this.end = token.from + ((this.source.codePointAt(token.from) ?? 0) > 0xffff ? 2 : 1);
    this.#tokens[this.#index] = { ...token, text: token.text.slice(1), from: this.end };
  }

  #pass(): void {
    this.end = this.#tokens[this.#index++].to;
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
    for (let depth = 1; depth > 0 && !this.atBoundary(); this.#pass()) {
      if (this.at(open.kind)) depth++;
      else if (this.at(kind)) depth--;
    }
  }

  skipToDeclaration(): void {
    while (!this.at('end') && !this.at('def') && !this.at('basis') && !this.atParameter()) {
      this.#pass();
    }
  }

  /** Runs `read`. If it meets a limit, that is reported, and the rest of the declaration is skipped. */
  withinLimits<T>(read: () => T): T | undefined {
    const start = spanOf(this.peek());
    try {
      return read();
    } catch (thrown) {
      this.report(haltedAt(start, thrown));
      this.faults++;
      this.#depth = 0;
      this.skipToDeclaration();
      return undefined;
    }
  }

  /** Reports an error, and skips the rest of the declaration without reporting what is left open. */
  abandon(message: string, span: Span): void {
    this.fail(message, span);
    this.skipToDeclaration();
    this.#lastFault = this.#index;
  }

  /** Reports what stands after a whole declaration, and skips it. */
  leftOver(): void {
    const token = this.peek();
    const stray = token.kind === ')' ? 'This ) closes nothing.' : undefined;
    this.fail(token.problem ?? stray ?? `${this.quote(token)} does not belong here.`, token);
    this.skipToDeclaration();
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

  /** Warns that the text has two natural readings, and offers a plain spelling of each. */
  ambiguous(span: Span, message: string, ...texts: string[]): void {
    if (this.warnings.length >= LIMITS.warnings) return;
    const rewrites = texts.map((text) => ({ span: spanOf(span), text }));
    this.warnings.push({
      severity: 'warning',
      code: 'ambiguous',
      message,
      span: spanOf(span),
      rewrites,
    });
  }

  slice({ from, to }: Span): string {
    return this.source.slice(from, to);
  }

  quote({ from, to }: Span): string {
    if (from === to) return 'the end of the text';
    return `“${to - from > 40 ? `${this.source.slice(from, from + 40)}…` : this.source.slice(from, to)}”`;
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

const BINDERS = new Set(['def', 'basis', 'let', '\\', 'param']);
const LIST_ENDS = new Set(['=', '.', 'end']);

/** Reads `Def` or `HD` as the keyword, with an error, unless the text declares that name. */
function withMiscasedKeywords(tokens: readonly Token[]): readonly Token[] {
  const names = new Set<string>();
  for (const { kind, text } of tokens) if (kind === 'name' && text.length > 1) names.add(text);
  const miscased = new Set([...names].filter((name) => KEYWORDS.has(name.toLowerCase())));
  if (miscased.size === 0) return tokens;
  const suspect = ({ kind, text }: Token): boolean => kind === 'name' && miscased.has(text);
  const declared = new Set<string>();
  for (const [index, token] of tokens.entries()) {
    if (!BINDERS.has(token.text.toLowerCase())) continue;
    declared.add(tokens[index + 1].text);
    // The names of a pattern, or a template's formals.
    const open = tokens[index + 1].kind === '(' ? index + 1 : index + 2;
    if (open === index + 2 && tokens[open]?.kind !== '[') continue;
    for (let at = open; !LIST_ENDS.has(tokens[at].kind) && at < open + 256; at++)
      declared.add(tokens[at].text);
  }
  return tokens.map((token) => {
    if (!suspect(token) || declared.has(token.text)) return token;
    const text = token.text.toLowerCase();
    const problem = `Keywords are in lower case. Write ${text} for ${token.text}.`;
    return { ...token, kind: KEYWORDS.get(text) ?? token.kind, text, problem };
  });
}
