// `param`, `from`, `to`, `on`, `if`, `and`, `keep`, `reset`, `e` and `tan` are names like any other
// except in certain places. This follows just enough of the grammar to know those places.
import {
  branchCount,
  declaredIn,
  isScalarFunction,
  type ParseScope,
} from '../../core/syntax/scope.ts';
import { startsParameter, type Token, type TokenKind } from '../../core/syntax/tokens.ts';
import { markType } from './highlight-type.ts';
import type { Piece, PieceRole } from './piece.ts';

const ROLES: Partial<Record<TokenKind, PieceRole>> = {
  cast: 'keyword',
  hd: 'keyword',
  tl: 'keyword',
  zero: 'keyword',
  error: 'keyword',
  number: 'scalar',
  constant: 'scalar',
  function: 'scalar',
  '°': 'scalar',
  hole: 'hole',
  subscript: 'basis',
  ket: 'ket',
};

const TERM_STARTS = new Set<TokenKind>([
  ...(['name', 'ket', '(', 'hole', 'zero', 'error'] as const),
  ...(['cast', 'hd', 'tl', 'measure', 'π', 'lambda', 'let'] as const),
]);
const SCALAR_ENDS = new Set<TokenKind>([
  'name',
  'number',
  'constant',
  'π',
  ')',
  '°',
  'superscript',
]);

/** A construct that has begun and not ended. */
interface OpenConstruct {
  readonly kind: 'declaration' | 'bracket' | 'let' | 'conditional';
  /** The variables bound in it so far. */
  variables: string[];
  /** Only a scalar can stand here. */
  readonly scalar?: boolean;
  /** For a `let`: the names that its `in` brings into scope. */
  readonly pending?: readonly string[];
  /** For a conditional: how many more branches will start. */
  branches?: number;
  /** A `;` has been met in it. */
  steps?: boolean;
}

/** Marks the terms and declarations from the token `start` on. */
export function markTerm(
  tokens: readonly Token[],
  start: number,
  scope: ParseScope,
  marked: Piece[],
): void {
  new TermMarker(tokens, start, scope, marked).run();
}

class TermMarker {
  readonly #tokens: readonly Token[];
  readonly #scope: ParseScope;
  readonly #marked: Piece[];
  /** What the text itself declares, which the scope may not know yet. */
  readonly #own: ReturnType<typeof declaredIn>;
  readonly #ownParameters = new Set<string>();
  /** For each formal of the definition, whether it stands for a scalar. */
  readonly #formals = new Map<string, boolean>();
  #open: OpenConstruct[] = [{ kind: 'declaration', variables: [] }];
  /** In a parameter's declaration, the word of its range that may come next. */
  #rangeWord: 'from' | 'to' | undefined;
  #at: number;

  constructor(tokens: readonly Token[], start: number, scope: ParseScope, marked: Piece[]) {
    this.#tokens = tokens;
    this.#at = start;
    this.#scope = scope;
    this.#marked = marked;
    this.#own = declaredIn(tokens);
  }

  run(): void {
    while (!this.#sees('end')) this.#next();
  }

  get #top(): OpenConstruct {
    return this.#open[this.#open.length - 1];
  }

  #peek(offset = 0): Token {
    return this.#tokens[Math.max(0, Math.min(this.#at + offset, this.#tokens.length - 1))];
  }

  #sees(kind: TokenKind, offset = 0): boolean {
    return this.#peek(offset).kind === kind;
  }

  #seesWord(word: string): boolean {
    return this.#sees('name') && this.#peek().text === word;
  }

  #take(role?: PieceRole): string {
    const { from, to, text: name, labels } = this.#tokens[this.#at++];
    // In a ket of several labels, the bar and the bracket take the colours of those beside them.
    labels?.forEach((label, index) => {
      const span = { from: index === 0 ? from : label.from, to: labels[index + 1]?.from ?? to };
      this.#marked.push({ ...span, role: 'ket', name: label.text });
    });
    if (role && !labels) this.#marked.push({ from, to, role, name });
    return name;
  }

  #takeIf(kind: TokenKind, role?: PieceRole): boolean {
    const seen = this.#sees(kind) && !startsParameter(this.#tokens, this.#at);
    if (seen) this.#take(role);
    return seen;
  }

  #next(): void {
    const { kind } = this.#peek();
    if (kind === 'def' || kind === 'basis' || startsParameter(this.#tokens, this.#at)) {
      this.#declaration();
    } else if (kind === 'name') this.#name();
    else if (kind === 'lambda' || kind === 'let') this.#binder();
    else if (kind === 'in') this.#letBody();
    else if (kind === 'measure' || kind === 'π') this.#measurement();
    else if (kind === '?') this.#conditional();
    else if (kind === ':' || kind === '·') this.#separator();
    else if (kind === ';') this.#step();
    else if (kind === '(' || kind === '[') this.#openBracket();
    else {
      if (kind === ')' || kind === ']') this.#close('bracket');
      this.#take(ROLES[kind]);
    }
  }

  #declaration(): void {
    const word = this.#take('keyword');
    this.#open = [{ kind: 'declaration', variables: [], scalar: word === 'param' }];
    this.#formals.clear();
    this.#rangeWord = word === 'param' ? 'from' : undefined;
    if (word === 'param') this.#ownParameters.add(this.#take('parameter'));
    else if (this.#takeIf('name', word === 'def' ? 'defined' : 'basis') && this.#takeIf('[')) {
      while (this.#sees('name')) {
        const scalar = !this.#sees(':', 1);
        this.#formals.set(this.#take('bound'), scalar);
        this.#annotation();
        if (!this.#takeIf(',')) break;
      }
      this.#takeIf(']');
    }
  }

  #annotation(): void {
    if (this.#takeIf(':')) this.#at = markType(this.#tokens, this.#at, this.#marked);
  }

  #binder(): void {
    const isLet = this.#take('keyword') === 'let';
    const names: string[] = [];
    const listed = this.#takeIf('(');
    while (this.#sees('name')) {
      names.push(this.#take('bound'));
      if (!listed || !this.#takeIf(',')) break;
    }
    if (listed) this.#takeIf(')');
    this.#annotation();
    if (isLet) this.#open.push({ kind: 'let', variables: [], pending: names });
    else this.#top.variables.push(...names);
  }

  #letBody(): void {
    this.#take('keyword');
    const names = this.#close('let')?.pending ?? [];
    this.#top.variables.push(...names);
  }

  /** Ends the innermost construct of a kind, and those in it. */
  #close(kind: OpenConstruct['kind']): OpenConstruct | undefined {
    const index = this.#open.findLastIndex((open) => open.kind === kind);
    return index > 0 ? this.#open.splice(index)[0] : undefined;
  }

  #openBracket(): void {
    const called = this.#marked.at(-1);
    const argument = called?.role === 'scalar' && called.to === this.#peek(-1).to;
    const scalar = this.#top.scalar || (argument && isScalarFunction(called.name ?? ''));
    this.#open.push({ kind: 'bracket', variables: [], scalar });
    this.#take();
  }

  #measurement(): void {
    if (this.#takeIf('measure', 'keyword')) {
      if (!this.#takeIf('[')) return;
      this.#takeIf('number', 'scalar');
      this.#takeIf(',');
      this.#takeIf('name', 'basis');
      this.#takeIf(']');
      return;
    }
    const { kind } = this.#peek(1);
    const measures =
      !this.#top.scalar &&
      (kind === 'superscript' || kind === 'subscript' || TERM_STARTS.has(kind));
    this.#take(measures ? 'keyword' : 'scalar');
    if (measures) this.#takeIf('superscript', 'keyword');
  }

  #conditional(): void {
    this.#take('keyword');
    const basis = this.#sees('subscript') ? this.#take('basis') : 'B';
    const declarer = this.#scope.ketCounts.has(basis) ? this.#scope : this.#own;
    const branches = branchCount({ ...this.#scope, ketCounts: declarer.ketCounts }, basis) - 1;
    this.#open.push({ kind: 'conditional', variables: [], branches });
  }

  /** Starts the next branch of a conditional that has one to come. Any other `:` starts a type. */
  #separator(): void {
    while (this.#top.branches === 0) this.#open.pop();
    const { branches } = this.#top;
    if (branches === undefined && this.#sees(':')) return this.#annotation();
    if (branches) Object.assign(this.#top, { branches: branches - 1, variables: [] });
    this.#take();
  }

  #step(): void {
    this.#take();
    this.#top.steps = true;
    const measures = this.#takeIf('measure', 'keyword');
    const aimed = this.#peek(1).text === 'on' && this.#sees('number', 2);
    if (measures) {
      if (!this.#seesWord('on') || aimed) this.#takeIf('name', 'basis');
    } else if (this.#seesWord('keep') && (this.#sees('number', 1) || !this.#declares('keep'))) {
      this.#qubits();
    } else if (this.#seesWord('reset') && (aimed || !this.#declares('reset'))) {
      this.#take('keyword');
    }
  }

  /** A word such as `on`, and the qubits after it. */
  #qubits(): void {
    this.#take('keyword');
    while (this.#sees('number')) this.#take('qubit');
  }

  /** At `on`. A step may also be shown alone, without the `;` before it. */
  #aims(): boolean {
    const [listed, free] = [this.#sees('number', 1), !this.#declares('on')];
    return this.#top.steps ? listed || free : listed && free;
  }

  #aim(): void {
    this.#qubits();
    for (let word = 'if'; this.#seesWord(word); word = 'and') {
      this.#qubits();
      if (this.#takeIf('=')) this.#takeIf('ket', 'ket');
    }
  }

  #name(): void {
    const { text, from, to } = this.#peek();
    if (text === 'on' && this.#aims()) return this.#aim();
    if (text === this.#rangeWord && this.#open.length === 1 && this.#afterScalar()) {
      this.#rangeWord = this.#take('keyword') === 'from' ? 'to' : undefined;
      return;
    }
    const called = this.#sees('(', 1) && isScalarFunction(text) && !this.#declares(text);
    const role = called ? 'scalar' : this.#scalarRole(text);
    const name = text.slice(1);
    const factor = !role && text[0] === 'i' && !this.#declares(text) && this.#scalarRole(name);
    if (factor) {
      this.#marked.push({ from, to: from + 1, role: 'scalar' });
      this.#marked.push({ from: from + 1, to, role: factor, name });
    }
    this.#take(role);
  }

  #afterScalar(): boolean {
    const last = this.#marked.at(-1);
    const afterWord = last?.role === 'keyword' && last.to === this.#peek(-1).to;
    return SCALAR_ENDS.has(this.#peek(-1).kind) && !afterWord;
  }

  #isVariable(name: string): boolean {
    return this.#open.some(({ variables }) => variables.includes(name));
  }

  #declares(name: string): boolean {
    const taken = this.#scope.taken.has(name) || this.#own.taken.has(name);
    return taken || this.#formals.has(name) || this.#isVariable(name);
  }

  /** A variable hides a formal, and a formal hides a parameter. */
  #scalarRole(name: string): PieceRole | undefined {
    const parameter = this.#scope.parameters.has(name) || this.#ownParameters.has(name);
    if (this.#formals.get(name) ?? parameter) {
      return this.#isVariable(name) ? undefined : 'parameter';
    }
    return name === 'e' && !this.#declares(name) ? 'scalar' : undefined;
  }
}
