import { placed, QASM_LIMITS, QasmError, tooDeep } from '../errors.ts';
import type { QasmExpr, QasmType, QasmTypeName, QasmVersion } from './ast.ts';
import type { QasmTokens } from './tokens.ts';

/** From the loosest. Signs and powers bind tighter than all of them. */
const LEVELS = ['++', '||', '&&', '|', '^', '&', '== !=', '< <= > >=', '<< >>', '+ -', '* / %'];
const LEVEL_OF = new Map(
  LEVELS.flatMap((signs, level) => signs.split(' ').map((sign) => [sign, level] as const)),
);
const SIGNS = new Set(['-', '+', '!', '~']);
const NO_ANGLES: readonly QasmExpr[] = [];
const UNITS = new Set(['dt', 'ns', 'us', 'µs', 'μs', 'ms', 's']);

export const TYPE_WORDS: ReadonlyMap<string, QasmTypeName> = new Map([
  ...(['qubit', 'bit', 'bool', 'int', 'uint', 'float', 'angle', 'duration'] as const).map(
    (name) => [name, name] as const,
  ),
  ['stretch', 'duration'],
]);

/** Reads expressions and types. */
export abstract class ExpressionParser {
  readonly version: QasmVersion;
  protected readonly tokens: QasmTokens;
  #depth = 0;
  /** In an angle of version 2, every number is real and `^` is a power. */
  #inOldAngle = false;

  constructor(tokens: QasmTokens, version: QasmVersion) {
    this.tokens = tokens;
    this.version = version;
  }

  /** Reads statements between braces. */
  protected abstract block(): unknown;

  protected nested<Result>(read: () => Result): Result {
    if (++this.#depth > QASM_LIMITS.nesting)
      throw placed(tooDeep('This is nested'), this.tokens.peek());
    const result = read();
    this.#depth--;
    return result;
  }

  protected expression(loosest = 0): QasmExpr {
    const { tokens } = this;
    let left = this.#signed();
    for (let level; (level = LEVEL_OF.get(tokens.peek().text) ?? -1) >= loosest;) {
      const { text } = tokens.next();
      // Version 2 has no concatenation, and reads a sign after a plus.
      const operator = text === '++' && this.version === 2 ? '+' : text;
      const right = this.expression(level + 1);
      left = { kind: 'binary', operator, left, right, from: left.from, to: tokens.end };
    }
    return left;
  }

  protected angles(): readonly QasmExpr[] {
    if (!this.tokens.at('(')) return NO_ANGLES;
    this.#inOldAngle = this.version === 2;
    const angles = this.tokens.bracketed(() => this.expression());
    this.#inOldAngle = false;
    return angles;
  }

  protected inBrackets(open: string, close: string): QasmExpr {
    this.tokens.expect(open);
    const inner = this.expression();
    this.tokens.expect(close);
    return inner;
  }

  /** A name with any indices, or a physical qubit. */
  protected operand(what = 'a qubit or a register'): QasmExpr {
    const { tokens } = this;
    const kind = tokens.peek().kind === 'physical' ? 'physical' : 'name';
    const { text, from, to } = tokens.take(kind, what);
    return this.indexed({ kind, text, from, to });
  }

  protected indexed(start: QasmExpr): QasmExpr {
    const { tokens } = this;
    let base = start;
    while (tokens.at('[')) {
      const plain = tokens.plainIndex();
      if (plain) {
        const index: QasmExpr = { kind: 'whole', text: plain.text, from: plain.from, to: plain.to };
        base = { kind: 'index', base, index, from: base.from, to: tokens.end };
        continue;
      }
      tokens.next();
      const indices = tokens.list(() => this.rangeOrExpression(), ']');
      tokens.expect(']');
      if (indices.slice(0, -1).some(({ kind }) => kind === 'range' || kind === 'set'))
        throw new QasmError('type', 'Only the last index can be a range or a set.', indices[0]);
      for (const index of indices)
        base = { kind: 'index', base, index, from: base.from, to: tokens.end };
    }
    return base;
  }

  /** `2`, `0:3`, `0:2:6` or `:`. */
  protected rangeOrExpression(): QasmExpr {
    const { tokens } = this;
    const { from } = tokens.peek();
    const start = tokens.at(':') ? undefined : this.expression();
    if (start && !tokens.at(':')) return start;
    const part = (): QasmExpr | undefined =>
      tokens.at(':') || tokens.at(']') || tokens.at(',') ? undefined : this.expression();
    tokens.expect(':');
    const second = part();
    const [step, end] = tokens.eat(':') ? [second, part()] : [undefined, second];
    return { kind: 'range', start, step, end, from, to: tokens.end };
  }

  protected type(): QasmType {
    const { tokens } = this;
    if (tokens.at('complex')) throw this.#complex();
    if (tokens.eat('array')) return this.nested(() => this.#arrayType());
    const name = TYPE_WORDS.get(tokens.peek().text);
    if (!name) throw tokens.expected('a type, such as int or bit[2]');
    tokens.next();
    return { name, size: tokens.at('[') ? this.inBrackets('[', ']') : undefined };
  }

  #arrayType(): QasmType {
    const { tokens } = this;
    tokens.expect('[');
    const element = this.type();
    tokens.expect(',');
    const open = tokens.eat('#');
    if (open) for (const word of ['dim', '=']) tokens.expect(word);
    const sizes = tokens.list(() => this.expression(), ']');
    tokens.expect(']');
    return { ...element, dimensions: open ? [] : sizes };
  }

  #signed(): QasmExpr {
    const { tokens } = this;
    return this.nested((): QasmExpr => {
      const { text: operator, from } = tokens.peek();
      if (SIGNS.has(operator)) {
        tokens.next();
        return { kind: 'unary', operator, body: this.#signed(), from, to: tokens.end };
      }
      const left = this.indexed(this.#atom());
      if (!tokens.eat('**') && !(this.#inOldAngle && tokens.eat('^'))) return left;
      return { kind: 'binary', operator: '**', left, right: this.#signed(), from, to: tokens.end };
    });
  }

  #atom(): QasmExpr {
    const { tokens } = this;
    const { kind, text, from, to } = tokens.peek();
    if (kind === 'number') return this.#number();
    if (kind === 'physical') return this.operand();
    if (text === '(') return { ...this.inBrackets('(', ')'), from, to: tokens.end };
    if (tokens.eat('{')) {
      const items = tokens.list(() => this.expression(), '}');
      tokens.expect('}');
      return { kind: 'set', items, from, to: tokens.end };
    }
    if (kind === 'string' && /^.[01][01_]*.$/.test(text)) {
      tokens.next();
      return { kind: 'bits', text: text.replace(/[^01]/g, ''), from, to };
    }
    const special = this.version === 3 ? this.#special() : undefined;
    if (special) return special;
    const name = tokens.take('name', 'a number');
    if (!tokens.at('(')) return { kind: 'name', text, from, to };
    const args = tokens.bracketed(() => this.expression());
    return { kind: 'call', name, args, from, to: tokens.end };
  }

  /** What starts with a word that only version 3 reserves. */
  #special(): QasmExpr | undefined {
    const { tokens } = this;
    const { text, from } = tokens.peek();
    if (tokens.eat('measure'))
      return { kind: 'measure', body: this.operand(), from, to: tokens.end };
    if (tokens.eat('durationof')) {
      tokens.expect('(');
      this.block();
      tokens.expect(')');
      return { kind: 'duration', from, to: tokens.end };
    }
    if (!TYPE_WORDS.has(text) && text !== 'complex') return undefined;
    const type = this.type();
    return { kind: 'cast', type, body: this.inBrackets('(', ')'), from, to: tokens.end };
  }

  #number(): QasmExpr {
    const { tokens } = this;
    const { text: typed, from, to } = tokens.next();
    if (tokens.peek().kind === 'name') {
      if (tokens.at('im')) throw this.#complex();
      if (UNITS.has(tokens.peek().text)) return { kind: 'duration', from, to: tokens.next().to };
    }
    const text = typed.includes('_') ? typed.replaceAll('_', '') : typed;
    if (/^0[xob]$/i.test(text))
      throw new QasmError('syntax', 'This number has no digits.', { from, to });
    const whole = /^0[xob]/i.test(text) || (!this.#inOldAngle && !/[.eE]/.test(text));
    return { kind: whole ? 'whole' : 'real', text, from, to };
  }

  #complex(): QasmError {
    const message = 'Classical complex numbers cannot be imported. Use float for each part.';
    return new QasmError('type', message, this.tokens.peek());
  }
}
