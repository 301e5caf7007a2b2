import type { Span } from '../../../span.ts';
import { placed, QasmError } from '../errors.ts';
import type { GateModifier, QasmArgument, QasmExpr, QasmStatement, QasmType } from './ast.ts';
import { ExpressionParser, TYPE_WORDS } from './expressions.ts';
import type { QasmToken } from './tokens.ts';

const words = (text: string): Set<string> => new Set(text.split(' '));

const MODIFIERS = words('ctrl negctrl inv pow');
const PULSES = words('cal defcal defcalgrammar');
const DECLARING = new Set([...TYPE_WORDS.keys(), ...words('const input output array complex')]);
const GLOBAL = words('include qreg qubit gate opaque def input output');
const NOT_IN_GATES = new Set([...GLOBAL, ...words('creg measure return end')]);
const OLD_KEYWORDS = words('OPENQASM include qreg creg gate opaque if measure reset barrier');
/** Version 2 lets a file use these as names. */
const NEW_KEYWORDS = new Set([
  ...DECLARING,
  ...MODIFIERS,
  ...PULSES,
  ...words('let def for while switch break continue return end extern box nop pragma'),
]);
const ASSIGNMENTS = words('= += -= *= /= %= **= &= |= ^= <<= >>=');

/** Reads the statements of either version. It throws a `QasmError` at the first fault. */
export class QasmParser extends ExpressionParser {
  readonly #names = new Set<string>();
  #inside: 'file' | 'block' | 'gate' = 'file';

  /** The next statement or comment outside every block. A long file is never held as one tree. */
  next(): QasmStatement | undefined {
    const first = this.tokens.peek();
    try {
      return this.#next('');
    } catch (thrown) {
      throw placed(thrown, first);
    }
  }

  protected block(inside: 'block' | 'gate' = 'block'): QasmStatement[] {
    const body: QasmStatement[] = [];
    this.tokens.expect('{');
    this.#within(inside, () => {
      for (let next; (next = this.#next('}'));) body.push(next);
    });
    this.tokens.expect('}');
    return body;
  }

  #within<Result>(inside: 'block' | 'gate', read: () => Result): Result {
    const outside = this.#inside;
    if (outside !== 'gate') this.#inside = inside;
    const result = this.nested(read);
    this.#inside = outside;
    return result;
  }

  #next(close: string): QasmStatement | undefined {
    const { tokens } = this;
    while (tokens.eat(';'));
    const comment = tokens.takeComment();
    if (comment ?? (tokens.at(close) || tokens.peek().kind === 'end')) return comment;
    return this.#statement();
  }

  #body(): QasmStatement[] {
    if (this.tokens.at('{')) return this.block();
    return this.#within('block', () => [this.#statement()]);
  }

  #statement(): QasmStatement {
    const { tokens } = this;
    const first = tokens.peek();
    const { text, from } = first;
    if (text === '#' || text === '@') return this.#directive();
    if (text === '{') return { kind: 'block', body: this.block(), from, to: tokens.end };
    const added = NEW_KEYWORDS.has(text) && !(this.version === 2 && this.#names.has(text));
    if (!added && !OLD_KEYWORDS.has(text) && (text !== 'delay' || this.version === 2))
      return this.#ended(this.#named());
    if (added && this.version === 2) throw newer(text, first);
    if (this.#inside === 'gate' && NOT_IN_GATES.has(text)) throw tokens.expected('a gate');
    if (this.#inside === 'block' && GLOBAL.has(text))
      throw new QasmError('syntax', `${text} can stand only outside every block.`, first);
    if (MODIFIERS.has(text)) return this.#ended(this.#named());
    if (DECLARING.has(text) || text === 'qreg' || text === 'creg')
      return this.#ended(this.#declaration());
    if (text === 'pragma') return this.#directive();
    tokens.next();
    return this.#compound(first) ?? this.#ended(this.#simple(first));
  }

  #ended(statement: QasmStatement): QasmStatement {
    this.tokens.expect(';');
    return statement;
  }

  /** A pragma or an annotation stays in sight, as a comment. */
  #directive(): QasmStatement {
    const { text, from, to } = this.tokens.restOfLine();
    if (/^#?pragma\s+braket\s+unitary/.test(text)) {
      const message = 'This pragma applies a matrix, which cannot be imported. Write it as gates.';
      throw new QasmError('syntax', message, { from, to });
    }
    if (!/^(#?pragma\b|@[\p{L}_])/u.test(text))
      throw new QasmError('syntax', `A comment starts with //, not with ${text[0]}.`, { from, to });
    return { kind: 'comment', lines: [` ${text}`], trailing: false, from, to };
  }

  /** A statement that ends with a body. */
  #compound({ text, from }: QasmToken): QasmStatement | undefined {
    const { tokens } = this;
    switch (text) {
      case 'gate':
        return { ...this.#gateHead(), body: this.block('gate'), from, to: tokens.end };
      case 'def': {
        const name = tokens.take('name', 'the name of a subroutine');
        const args = tokens.bracketed(() => this.#argument());
        const result = tokens.eat('->') && this.type();
        return { kind: 'subroutine', name, args, result, body: this.block(), from, to: name.to };
      }
      case 'if': {
        const [test, to, yes] = [this.inBrackets('(', ')'), tokens.end, this.#body()];
        const no = !this.#names.has('else') && tokens.eat('else') ? this.#body() : [];
        return { kind: 'if', test, yes, no, from, to };
      }
      case 'while':
        return {
          kind: 'while',
          test: this.inBrackets('(', ')'),
          from,
          to: tokens.end,
          body: this.#body(),
        };
      case 'for': {
        const type = DECLARING.has(tokens.peek().text) ? this.type() : undefined;
        const name = tokens.take('name', 'the name of a variable');
        tokens.expect('in');
        const ranged = tokens.eat('[');
        const over = ranged ? this.rangeOrExpression() : this.expression();
        if (ranged) tokens.expect(over.kind === 'range' ? ']' : ':');
        return { kind: 'for', type, name, over, from, to: tokens.end, body: this.#body() };
      }
      case 'switch':
        return this.#switch(from);
      case 'box':
        if (tokens.at('[')) this.inBrackets('[', ']');
        return { kind: 'block', body: this.block(), from, to: tokens.end };
    }
    return undefined;
  }

  #switch(from: number): QasmStatement {
    const { tokens } = this;
    const [value, to] = [this.inBrackets('(', ')'), tokens.end];
    const cases = [];
    tokens.expect('{');
    while (tokens.eat('case'))
      cases.push({ labels: tokens.list(() => this.expression(), '{'), body: this.block() });
    if (tokens.eat('default')) cases.push({ body: this.block() });
    tokens.expect('}');
    return { kind: 'switch', value, cases, from, to };
  }

  /** A statement that starts with a keyword, without its semicolon. */
  #simple(first: QasmToken): QasmStatement {
    const { tokens } = this;
    const { text, from } = first;
    switch (text) {
      case 'include':
        return {
          kind: 'include',
          file: tokens.take('string', 'a file name in double quotes'),
          from,
          to: tokens.end,
        };
      case 'opaque':
        return { ...this.#gateHead(), from, to: tokens.end };
      case 'measure': {
        const body = this.operand();
        const target = tokens.eat('->') && this.operand('a bit or a register');
        if (!target && this.version === 2) throw tokens.missing('->');
        const value: QasmExpr = { kind: 'measure', body, from: body.from, to: tokens.end };
        const span = { from: body.from, to: tokens.end };
        return target
          ? { kind: 'assign', target, value, ...span }
          : { kind: 'evaluate', value, ...span };
      }
      case 'reset':
        return {
          kind: 'reset',
          operands: tokens.list(() => this.operand(), ';'),
          from,
          to: tokens.end,
        };
      case 'delay':
      case 'barrier':
      case 'nop':
        if (text === 'delay') this.inBrackets('[', ']');
        return { kind: 'idle', operands: this.#operands(), from, to: tokens.end };
      case 'let': {
        const name = tokens.take('name', 'a name');
        tokens.expect('=');
        return { kind: 'alias', name, value: this.expression(), from, to: tokens.end };
      }
      case 'return':
        return {
          kind: 'return',
          value: tokens.at(';') ? undefined : this.expression(),
          from,
          to: tokens.end,
        };
      case 'break':
      case 'continue':
      case 'end':
        return { kind: text, from, to: tokens.end };
    }
    const message = PULSES.has(text)
      ? `${text} describes pulses, which are not a circuit of gates. Remove it, or define the gate with gate.`
      : text === 'extern'
        ? 'extern declares a function that is not in the file, so the circuit cannot be worked out.'
        : 'The version must be the first statement of the file, and can be given only once.';
    throw new QasmError('syntax', message, first);
  }

  #gateHead(): { kind: 'gate'; name: QasmToken; angles: QasmToken[]; qubits: QasmToken[] } {
    const { tokens } = this;
    const name = tokens.take('name', 'the name of a gate');
    this.#names.add(name.text);
    const angles = tokens.bracketed(() => tokens.take('name', 'a parameter'));
    const qubits = tokens.list(() => tokens.take('name', 'the name of a qubit'), '{');
    return { kind: 'gate', name, angles, qubits };
  }

  #declaration(): QasmStatement {
    const { tokens } = this;
    const { from } = tokens.peek();
    const role = (['const', 'input', 'output'] as const).find((word) => tokens.eat(word));
    const { type, name } = this.#argument();
    this.#names.add(name.text);
    if (role === 'const' && !tokens.at('=')) throw tokens.missing('=');
    const value = role !== 'input' && tokens.eat('=') ? this.expression() : undefined;
    return { kind: 'declare', role, type, name, value, from, to: tokens.end };
  }

  /** A type and a name. The size of a register may come after its name, as it does for `qreg`. */
  #argument(): QasmArgument {
    const { tokens } = this;
    if (tokens.at('readonly') || tokens.at('mutable')) tokens.next();
    const old = tokens.eat('qreg') ?? tokens.eat('creg');
    const type: QasmType = old ? { name: old.text === 'qreg' ? 'qubit' : 'bit' } : this.type();
    const name = tokens.take('name', old ? 'the name of a register' : 'a name');
    const sized = type.name.endsWith('bit') && !type.size && (tokens.at('[') || this.version === 2);
    return { name, type: sized ? { ...type, size: this.inBrackets('[', ']') } : type };
  }

  /** A gate, an assignment or the call of a subroutine. */
  #named(): QasmStatement {
    const { tokens } = this;
    const { from } = tokens.peek();
    const modifiers: GateModifier[] = [];
    while (this.version === 3 && MODIFIERS.has(tokens.peek().text)) {
      const name = tokens.next().text as GateModifier['name'];
      const given = name === 'pow' || (name !== 'inv' && tokens.at('('));
      modifiers.push({ name, argument: given ? this.inBrackets('(', ')') : undefined });
      tokens.expect('@');
    }
    const name = tokens.take('name', 'a gate');
    if (modifiers.length === 0 && (tokens.at('[') || ASSIGNMENTS.has(tokens.peek().text)))
      return this.#assignment(name);
    const angles = this.angles();
    const operands = this.#operands();
    const to = tokens.end;
    if (tokens.at('->'))
      throw new QasmError(
        'scope',
        `Only a measurement has ->, and this is ${name.text}. Did you mean measure?`,
        name,
      );
    // Two qubits on one line lack a comma, rather than a semicolon.
    if (this.#names.has(tokens.peek().text) && tokens.onSameLine()) throw tokens.missing(',');
    return { kind: 'apply', modifiers, name, angles, operands, from, to };
  }

  #assignment(name: QasmToken): QasmStatement {
    const { tokens } = this;
    const { from } = name;
    const target = this.indexed({ ...name, kind: 'name' });
    if (!ASSIGNMENTS.has(tokens.peek().text)) throw tokens.missing('=');
    const operator = tokens.next().text.slice(0, -1);
    if (this.version === 2 && tokens.at('measure')) throw newer('A measurement with =', name);
    const right = this.expression();
    const to = tokens.end;
    const value: QasmExpr = operator
      ? { kind: 'binary', operator, left: target, right, from, to }
      : right;
    return { kind: 'assign', target, value, from, to };
  }

  #operands(): QasmExpr[] {
    return this.tokens.at(';') ? [] : this.tokens.list(() => this.operand(), ';');
  }
}

function newer(what: string, place: Span): QasmError {
  const message = `${what} belongs to OpenQASM 3, but this file is in version 2. Start it with OPENQASM 3.0;`;
  return new QasmError('syntax', message, place);
}
