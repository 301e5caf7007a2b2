import * as numbers from '../numbers/scalar.ts';
import type { CastSide, Conditional, Name, NodeId, Term, TypeExpr } from './ast.ts';
import { spanOf, type Cursor } from './cursor.ts';
import { Level } from './level.ts';
import {
  amount,
  asAmount,
  asTerm,
  hole,
  kets,
  multiple,
  negated,
  numberValue,
  startOf,
  type Amount,
  type Operand,
} from './operands.ts';
import { readCount, readExponent, readType } from './parse-type.ts';
import type { TokenKind } from './tokens.ts';

const OPERAND_STARTS: ReadonlySet<TokenKind> = new Set([
  ...(['name', 'number', 'ket', 'constant', 'function', 'zero', 'error', 'hole'] as const),
  ...(['(', 'lambda', 'let', 'measure', 'π', 'cast', 'hd', 'tl', 'invalid'] as const),
]);
const TIMES: ReadonlySet<TokenKind> = new Set(['*', '.', '×', '·']);
const CAST_SIDES: Readonly<Record<string, CastSide>> = {
  castl: 'left',
  castr: 'right',
  cast: 'all',
};
const COMPUTATIONAL: Name = { text: 'B' };
const PI = numbers.scalar(Math.PI);

/** Reads terms and scalars by precedence climbing. What is missing becomes a hole. */
export class TermParser {
  readonly #cursor: Cursor;
  readonly #scope = new Map<string, NodeId>();
  /** Inside a scalar function `π` is the number. */
  #scalarOnly = false;

  constructor(cursor: Cursor) {
    this.#cursor = cursor;
  }

  term(level: Level = Level.binder): Term {
    const operand = this.#expression(level);
    // A multiple where a tighter term belongs, as in `a ⊗ 2 b`, can be read in one way only.
    const whole = operand.kind === 'amount' ? this.#expression(Level.multiple, operand) : operand;
    return asTerm(this.#cursor, whole);
  }

  scalar(): Amount {
    this.#scalarOnly = true;
    return asAmount(this.#cursor, this.#expression(Level.sum));
  }

  #expression(level: Level, first?: Operand): Operand {
    this.#cursor.descend();
    let left = first ?? this.#operand(level);
    for (;;) {
      let next: Operand | undefined;
      if (level <= Level.sum && this.#atSign()) next = this.#sum(left);
      else if (left.kind === 'amount') next = this.#afterAmount(left, level);
      else next = this.#afterTerm(left, level);
      if (!next) break;
      left = next;
    }
    this.#cursor.ascend();
    return left;
  }

  #atSign(): boolean {
    return this.#cursor.at('+') || this.#cursor.at('-');
  }

  #atOperand(): boolean {
    return OPERAND_STARTS.has(this.#cursor.peek().kind) && !this.#cursor.atBoundary();
  }

  #sum(first: Operand): Operand {
    const cursor = this.#cursor;
    const parts = [first];
    while (this.#atSign()) {
      const sign = cursor.next();
      const part = this.#expression(Level.multiple);
      parts.push(sign.kind === '-' ? negated(cursor, sign.from, part) : part);
    }
    const from = startOf(first);
    if (parts.every((part) => part.kind === 'amount')) {
      return amount(cursor, from, parts.map((part) => part.value).reduce(numbers.add));
    }
    const terms = parts.map((part) => asTerm(cursor, part));
    return { kind: 'sum', id: cursor.id(), terms, span: cursor.since(from) };
  }

  #afterAmount(left: Amount, level: Level): Operand | undefined {
    const cursor = this.#cursor;
    const { from } = left.span;
    if (cursor.at('superscript') || cursor.at('^')) {
      const token = cursor.next();
      const exponent = token.kind === '^' ? this.#tightScalar().value : numberValue(token.text);
      return amount(cursor, from, numbers.power(left.value, exponent));
    }
    if (level > Level.multiple) return undefined;
    if (cursor.eat('/')) {
      return amount(cursor, from, numbers.divide(left.value, this.#tightScalar().value));
    }
    if (TIMES.has(cursor.peek().kind)) cursor.next();
    else if (!this.#atOperand()) return undefined;
    const right = this.#expression(Level.tensor);
    return right.kind === 'amount'
      ? amount(cursor, from, numbers.multiply(left.value, right.value))
      : multiple(cursor, left, right, false);
  }

  #tightScalar(): Amount {
    return asAmount(this.#cursor, this.#expression(Level.atom));
  }

  #afterTerm(left: Term, level: Level): Term | undefined {
    const cursor = this.#cursor;
    const from = startOf(left);
    if (level <= Level.application && this.#atOperand()) {
      const arg = this.term(Level.atom);
      return { kind: 'apply', id: cursor.id(), fn: left, arg, span: cursor.since(from) };
    }
    if (level <= Level.tensor && cursor.at('@')) {
      const terms = [left];
      while (cursor.eat('@')) terms.push(this.term(Level.prefix));
      return { kind: 'tensor', id: cursor.id(), terms, span: cursor.since(from) };
    }
    if (level <= Level.multiple && cursor.eat('/')) {
      return multiple(cursor, this.#tightScalar(), left, true);
    }
    if (level <= Level.binder && cursor.at('?')) {
      const fn = this.#conditional();
      return { kind: 'apply', id: cursor.id(), fn, arg: left, span: cursor.since(from) };
    }
    if (cursor.at('*') || cursor.at('×')) {
      const mend = 'A scalar goes in front, as in 2 * t, and terms are joined with ⊗ or @.';
      cursor.fail(`Only a scalar can stand before this sign. ${mend}`, cursor.peek());
    } else if (cursor.at('^') && left.kind === 'ref' && left.name === 'e') {
      cursor.fail('There is no constant e. Write exp(…) for e^(…).', cursor.peek());
    }
    return undefined;
  }

  #operand(level: Level): Operand {
    const cursor = this.#cursor;
    const token = cursor.peek();
    switch (cursor.atBoundary() ? 'end' : token.kind) {
      case '(':
        return this.#inDegrees(this.#group());
      case 'name':
        return this.#name();
      case 'ket':
        return kets(cursor, cursor.next());
      case 'zero':
      case 'error':
        return {
          kind: cursor.next().kind === 'zero' ? 'zero' : 'error',
          id: cursor.id(),
          span: spanOf(token),
        };
      case 'hole':
      case 'invalid':
        return hole(cursor, cursor.next());
      case 'lambda':
      case 'let':
        return this.#binder();
      case '?':
        return this.#conditional();
      case 'cast':
      case 'hd':
      case 'tl':
        return this.#prefixed();
      case 'measure':
        return this.#measure();
      case 'π':
        return this.#pi();
      case '-':
        cursor.next();
        return negated(
          cursor,
          token.from,
          this.#expression(level > Level.multiple ? level : Level.multiple),
        );
      case 'number':
        return this.#inDegrees(amount(cursor, token.from, numberValue(cursor.next().text)));
      case 'constant':
        return amount(cursor, token.from, cursor.next().text === 'i' ? numbers.I : PI);
      case 'function':
        return this.#scalarFunction();
      default:
        return this.#missing();
    }
  }

  #missing(): Term {
    const cursor = this.#cursor;
    const [dot, digits] = [cursor.peek(), cursor.peek(1)];
    if (dot.kind === '.' && digits.kind === 'number' && dot.to === digits.from) {
      cursor.fail(`A number starts with a digit. Write 0.${digits.text}.`, dot);
    } else cursor.expected(this.#scalarOnly ? 'a scalar' : 'a term');
    return hole(cursor, cursor.since(cursor.end));
  }

  #group(): Operand {
    const cursor = this.#cursor;
    const open = cursor.next();
    const inner = this.#expression(Level.binder);
    const type = cursor.eat(':') && readType(cursor);
    cursor.close(open, ')');
    const span = cursor.since(open.from);
    if (type) return { kind: 'ascribe', body: asTerm(cursor, inner), id: cursor.id(), type, span };
    return inner.kind === 'amount' ? { ...inner, span } : { ...inner, bracketed: span };
  }

  #inDegrees(operand: Operand): Operand {
    if (operand.kind !== 'amount' || !this.#cursor.eat('°')) return operand;
    const { re, im } = operand.value;
    const radians = numbers.scalar((re / 180) * Math.PI, (im / 180) * Math.PI);
    return amount(this.#cursor, operand.span.from, radians);
  }

  #scalarFunction(): Amount {
    const cursor = this.#cursor;
    const token = cursor.next();
    const name = token.text as keyof typeof numbers.SCALAR_FUNCTIONS;
    if (name !== 'sqrt' && !cursor.at('(')) cursor.expected(`a bracket, as in ${name}(pi/4)`);
    const outer = this.#scalarOnly;
    this.#scalarOnly = true;
    cursor.descend();
    const argument = asAmount(cursor, this.#operand(Level.atom));
    cursor.ascend();
    this.#scalarOnly = outer;
    return amount(cursor, token.from, numbers.SCALAR_FUNCTIONS[name](argument.value));
  }

  #name(): Term {
    const token = this.#cursor.next();
    const [id, name, span] = [this.#cursor.id(), token.text, spanOf(token)];
    const binder = this.#scope.get(name);
    return binder === undefined
      ? { kind: 'ref', id, name, span }
      : { kind: 'var', id, name, binder, span };
  }

  #binder(): Term {
    const cursor = this.#cursor;
    const keyword = cursor.next();
    const id = cursor.id();
    const param = cursor.name('the name of a variable');
    const type = this.#annotation(param);
    let value: Term | undefined;
    if (keyword.kind === 'let') {
      cursor.expect('=', '= and the value of the variable');
      value = this.term();
      cursor.expect('in', '“in” and the body of the let');
    } else cursor.expect('.', 'a full stop and the body of the function');

    const shadowed = this.#scope.get(param.text);
    this.#scope.set(param.text, id);
    const body = this.term();
    if (shadowed === undefined) this.#scope.delete(param.text);
    else this.#scope.set(param.text, shadowed);

    const span = cursor.since(keyword.from);
    return value
      ? { kind: 'let', id, param, type, value, body, span }
      : { kind: 'lambda', id, param, type, body, span };
  }

  #annotation({ text, span }: Name): TypeExpr {
    const cursor = this.#cursor;
    if (cursor.eat(':')) return readType(cursor);
    const mend = `Write ${text}:B for a base qubit, or ${text}:S(B) for any superposition.`;
    cursor.fail(`The variable ${text} needs a type annotation. ${mend}`, span ?? cursor.peek());
    return { kind: 'missing', span: cursor.since(cursor.end) };
  }

  #conditional(): Conditional {
    const cursor = this.#cursor;
    const { from } = cursor.next();
    const basis = this.#subscript();
    const first = this.term();
    if (!cursor.eat('·')) cursor.expect(':', '“:” or “·” and the second branch');
    const second = this.term();
    return { kind: 'if', id: cursor.id(), basis, first, second, span: cursor.since(from) };
  }

  #subscript(): Name {
    const token = this.#cursor.eat('subscript');
    return token
      ? { text: token.text, span: { from: token.from + 1, to: token.to } }
      : COMPUTATIONAL;
  }

  #prefixed(): Term {
    const cursor = this.#cursor;
    const { kind, text, from } = cursor.next();
    const body = this.term(Level.prefix);
    const [id, span] = [cursor.id(), cursor.since(from)];
    if (kind === 'cast') return { kind, id, side: CAST_SIDES[text], body, span };
    return { kind: kind === 'hd' ? 'head' : 'tail', id, body, span };
  }

  #measure(): Term {
    const cursor = this.#cursor;
    const { from } = cursor.next();
    const open = cursor.expect('[', 'the number of qubits, as in measure[1]');
    if (!open) return this.#measured(from, 1, COMPUTATIONAL);
    const count = readCount(cursor);
    const basis = cursor.eat(',') ? cursor.name('the name of a basis') : COMPUTATIONAL;
    cursor.close(open, ']');
    return this.#measured(from, count, basis);
  }

  #pi(): Operand {
    const cursor = this.#cursor;
    const token = cursor.next();
    if (this.#scalarOnly) return amount(cursor, token.from, PI);
    const count = readExponent(cursor);
    if (count === undefined) {
      if (!this.#atOperand() && !cursor.at('subscript')) return amount(cursor, token.from, PI);
      const mend = 'Write π¹ or measure[1] to measure one qubit, or pi for the number.';
      cursor.fail(`This π has no count. ${mend}`, token);
    }
    return this.#measured(token.from, count ?? 1, this.#subscript());
  }

  #measured(from: number, count: number, basis: Name): Term {
    const body = this.term(Level.prefix);
    const cursor = this.#cursor;
    return { kind: 'measure', id: cursor.id(), count, basis, body, span: cursor.since(from) };
  }
}
