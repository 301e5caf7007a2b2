import { warnOfDivisor, warnOfPi } from './ambiguity.ts';
import { binary, call, degrees, product, quotientOrPower, touches } from './arithmetic.ts';
import type { Term } from './ast.ts';
import { spanOf, type Cursor } from './cursor.ts';
import { ketPower } from './habits.ts';
import { Level } from './level.ts';
import { NameResolver } from './names.ts';
import {
  amount,
  asAmount,
  asTerm,
  hole,
  kets,
  multiple,
  negated,
  startOf,
  type Amount,
  type Operand,
} from './operands.ts';
import { readBinder } from './parse-binder.ts';
import {
  readConditional,
  readMeasure,
  readMeasured,
  readPrefixed,
  readSubscript,
} from './parse-prefix.ts';
import { atOn, danglingOn, readSteps } from './parse-steps.ts';
import { readExponent, readType } from './parse-type.ts';
import type { ScalarExpr, ScalarFunctionName } from './scalar.ts';
import type { ParseScope } from './scope.ts';
import type { TokenKind } from './tokens.ts';

const OPERAND_STARTS: ReadonlySet<TokenKind> = new Set([
  ...(['name', 'number', 'ket', 'constant', 'function', 'zero', 'error', 'hole'] as const),
  ...(['(', 'lambda', 'let', 'measure', 'π', 'cast', 'hd', 'tl', 'invalid'] as const),
]);
const TIMES: ReadonlySet<TokenKind> = new Set(['*', '.', '×', '·']);
const PI: ScalarExpr = { kind: 'constant', name: 'pi' };

/** Reads terms and scalars by precedence climbing. What is missing becomes a hole. */
export class TermParser {
  readonly #cursor: Cursor;
  readonly #names: NameResolver;
  readonly #read = (level: Level): Term => this.term(level);
  /** Inside a scalar function `π` is the number. */
  #scalarOnly = false;
  /** Outside brackets, the words `on`, or `from` and `to`, end what is being read. */
  #within: 'step' | 'parameter' | undefined;

  constructor(cursor: Cursor, scope: ParseScope) {
    this.#cursor = cursor;
    this.#names = new NameResolver(cursor, scope);
  }

  term(level: Level = Level.chain): Term {
    const operand = this.#expression(level);
    // A multiple where a tighter term belongs, as in `a ⊗ 2 b`, can be read in one way only.
    const whole = operand.kind === 'amount' ? this.#expression(Level.multiple, operand) : operand;
    return asTerm(this.#cursor, whole);
  }

  scalar(within?: 'parameter'): Amount {
    this.#scalarOnly = true;
    this.#within = within;
    return asAmount(this.#cursor, this.#expression(Level.sum));
  }

  #inside<T>(within: 'step' | undefined, read: () => T): T {
    const outer = this.#within;
    this.#within = within;
    const result = read();
    this.#within = outer;
    return result;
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
    const cursor = this.#cursor;
    if (!OPERAND_STARTS.has(cursor.peek().kind) || cursor.atBoundary()) return false;
    if (this.#within === 'parameter') return !cursor.atWord('from') && !cursor.atWord('to');
    if (this.#within !== 'step') return true;
    return !cursor.at('number') && !atOn(cursor) && !danglingOn(cursor, this.#names);
  }

  #sum(first: Operand): Operand {
    const cursor = this.#cursor;
    const parts = [first];
    const subtracted = new Set<number>();
    while (this.#atSign()) {
      const sign = cursor.next();
      const part = this.#expression(Level.multiple);
      if (sign.kind === '-') subtracted.add(parts.length);
      parts.push(sign.kind === '-' ? negated(cursor, sign.from, part) : part);
    }
    const from = startOf(first);
    if (parts.every((part) => part.kind === 'amount')) {
      return parts.reduce((sum, part, index) =>
        subtracted.has(index)
          ? binary(cursor, '-', sum, part.parts[0])
          : binary(cursor, '+', sum, part),
      );
    }
    const terms = parts.map((part) => asTerm(cursor, part));
    return { kind: 'sum', id: cursor.id(), terms, span: cursor.since(from) };
  }

  #afterAmount(left: Amount, level: Level): Operand | undefined {
    const cursor = this.#cursor;
    if (cursor.eat('°')) return degrees(cursor, left);
    if (cursor.eat('^')) return quotientOrPower(cursor, '^', left, this.#tightScalar());
    if (cursor.at('superscript')) return binary(cursor, '^', left, this.#number());
    if (level > Level.multiple) return undefined;
    if (cursor.eat('/')) return quotientOrPower(cursor, '/', left, this.#tightScalar());
    const sign = TIMES.has(cursor.peek().kind) ? cursor.next().kind : undefined;
    if (!sign && !this.#atOperand()) return undefined;
    if (sign === '*' && cursor.at('*'))
      cursor.fail('A power is written with ^, as in 2^3.', cursor.next());
    const right = this.#expression(Level.tensor);
    if (right.kind === 'amount') return product(cursor, left, right, sign);
    const count = sign
      ? undefined
      : /^pi\s*\^?\s*(\d+)$/.exec(cursor.slice(left.span).normalize('NFKC'));
    if (count) warnOfPi(cursor, left.span, count[1]);
    return multiple(cursor, left, right, false);
  }

  #tightScalar(): Amount {
    return asAmount(this.#cursor, this.#expression(Level.atom));
  }

  #afterTerm(left: Term, level: Level): Term | undefined {
    const cursor = this.#cursor;
    const from = startOf(left);
    const divisor =
      left.kind === 'scale' && left.spelling?.divides && !left.bracketed && left.spelling.span;
    if (divisor && this.#atOperand() && (this.#names.atScalar() || cursor.at('π'))) {
      // Factors side by side multiply from the left, so `t/2i` is `i (t/2)`.
      const factor = this.#tightScalar();
      const [whole, own] = [{ from, to: divisor.to }, factor.span];
      if (touches(cursor, divisor, own)) warnOfDivisor(cursor, whole, divisor, own);
      return multiple(cursor, factor, left, false);
    }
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
      const fn = readConditional(cursor, this.#read, this.#names.scope);
      return { kind: 'apply', id: cursor.id(), fn, arg: left, span: cursor.since(from) };
    }
    if (level <= Level.chain && cursor.at(';')) {
      const readFunction = (): Term => this.term(Level.application);
      const steps = this.#inside('step', () => readSteps(cursor, this.#names, readFunction));
      if (steps.length === 0) return undefined;
      return { kind: 'chain', id: cursor.id(), input: left, steps, span: cursor.since(from) };
    }
    if (cursor.at('*') || cursor.at('×')) {
      const mend = 'A scalar goes in front, as in 2 * t, and terms are joined with ⊗ or @.';
      cursor.fail(`Only a scalar can stand before this sign. ${mend}`, cursor.peek());
    } else if (left.kind === 'ket' && (cursor.at('^') || cursor.at('superscript'))) {
      const count = Number(cursor.peek(cursor.at('^') ? 1 : 0).text);
      cursor.fail(ketPower(left.label, count), cursor.peek());
    }
    return undefined;
  }

  #operand(level: Level): Operand {
    const cursor = this.#cursor;
    const token = cursor.peek();
    switch (cursor.atBoundary() ? 'end' : token.kind) {
      case '(':
        return this.#inside(undefined, () => this.#group());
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
        return this.#inside(undefined, () => readBinder(cursor, this.#names, () => this.term()));
      case '?':
        return readConditional(cursor, this.#read, this.#names.scope);
      case 'cast':
      case 'hd':
      case 'tl':
        return readPrefixed(cursor, this.#read);
      case 'measure':
        return readMeasure(cursor, this.#read);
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
        return this.#number();
      case 'constant':
        return amount(
          cursor,
          token.from,
          cursor.next().text === 'i' ? { kind: 'constant', name: 'i' } : PI,
        );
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
    const inner = this.#expression(Level.chain);
    const type = cursor.eat(':') && readType(cursor);
    cursor.close(open, ')');
    const span = cursor.since(open.from);
    if (type) return { kind: 'ascribe', body: asTerm(cursor, inner), id: cursor.id(), type, span };
    return inner.kind === 'amount'
      ? { ...inner, span, inBrackets: true }
      : { ...inner, bracketed: span };
  }

  #number(): Amount {
    const { from, text } = this.#cursor.next();
    return amount(this.#cursor, from, { kind: 'number', text });
  }

  #scalarFunction(): Amount {
    const cursor = this.#cursor;
    const token = cursor.next();
    const name = token.text as ScalarFunctionName;
    if (name !== 'sqrt' && !cursor.at('(')) cursor.expected(`a bracket, as in ${name}(pi/4)`);
    const outer = this.#scalarOnly;
    this.#scalarOnly = true;
    cursor.descend();
    let argument = asAmount(cursor, this.#operand(Level.atom));
    if (cursor.eat('°')) argument = degrees(cursor, argument);
    cursor.ascend();
    this.#scalarOnly = outer;
    return call(cursor, token.from, name, argument);
  }

  #name(): Operand {
    const [cursor, names] = [this.#cursor, this.#names];
    if (names.atFunction()) return this.#scalarFunction();
    const read = names.scalar() ?? names.foreign();
    if (read) return read;
    const token = cursor.peek();
    if (this.#scalarOnly && !names.isLocal(token.text)) return names.unknownScalar();
    const term = names.term();
    return cursor.at('[') ? this.#inside(undefined, () => this.#instance(term, token.text)) : term;
  }

  #instance(head: Term, name: string): Term {
    const cursor = this.#cursor;
    const open = cursor.next();
    if (head.kind !== 'ref')
      cursor.fail(`${name} is no template here, so it takes no brackets.`, open);
    const args: Term[] = [];
    do {
      const arg = this.#expression(Level.chain);
      if (arg.kind !== 'amount') args.push(arg);
      else {
        const { expr, value, span } = arg;
        args.push({ kind: 'scalar', id: cursor.id(), expr, value, text: cursor.slice(span), span });
      }
    } while (cursor.eat(','));
    cursor.close(open, ']');
    return { kind: 'instance', id: head.id, name, args, span: cursor.since(startOf(head)) };
  }

  #pi(): Operand {
    const cursor = this.#cursor;
    const token = cursor.next();
    if (this.#scalarOnly) return amount(cursor, token.from, PI);
    const pi = amount(cursor, token.from, PI);
    const count = readExponent(cursor);
    const alone = !this.#atOperand() && !cursor.at('subscript');
    if (count !== undefined && alone && (cursor.at(']') || cursor.at('/'))) {
      return binary(
        cursor,
        '^',
        pi,
        amount(cursor, token.to, { kind: 'number', text: `${count}` }),
      );
    }
    if (count === undefined) {
      if (alone || this.#names.atScalar()) return pi;
      const mend = 'Write π¹ or measure[1] to measure one qubit, or pi for the number.';
      cursor.fail(`This π has no count. ${mend}`, token);
    }
    return readMeasured(cursor, this.#read, token.from, count ?? 1, readSubscript(cursor));
  }
}
