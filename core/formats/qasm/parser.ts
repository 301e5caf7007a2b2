import { counted } from '../../diagnostic.ts';
import type { Span } from '../../syntax/ast.ts';
import {
  QASM_LIMITS,
  QasmError,
  type Action,
  type Call,
  type Circuit,
  type Condition,
  type Expression,
  type Gate,
  type Operation,
  type Register,
} from './circuit.ts';
import { readExpression } from './expression.ts';
import { repeated, Scope, version3 } from './scope.ts';
import { Tokens, type Token } from './tokens.ts';

/** A whole register, or one of its qubits or bits. */
interface Argument {
  readonly register: Register;
  readonly index?: number;
  readonly span: Span;
}

const NO_PARAMETERS = new Map<string, number>();
const STATEMENTS = /^(OPENQASM|include|qreg|creg|gate|opaque|if|measure|reset|barrier)$/;

/** Reads OpenQASM 2, with every name resolved. It throws a `QasmError` at the first fault. */
export function parseQasm(source: string): Circuit {
  return new Parser(new Tokens(source)).circuit();
}

class Parser {
  readonly #tokens: Tokens;
  readonly #scope = new Scope();
  readonly #operations: Operation[] = [];

  constructor(tokens: Tokens) {
    this.#tokens = tokens;
  }

  circuit(): Circuit {
    const tokens = this.#tokens;
    const first = tokens.peek();
    if (tokens.eat('OPENQASM')) this.#version();
    while (tokens.peek().kind !== 'end') this.#statement();
    const { registers, qubits, bits } = this.#scope;
    if (qubits === 0) {
      const message = 'This circuit has no qubits. Declare some, as in qreg q[2];';
      throw new QasmError('scope', message, first);
    }
    return { registers: [...registers.values()], qubits, bits, operations: this.#operations };
  }

  #version(): void {
    const version = this.#tokens.take('number', 'the version, 2.0');
    if (/^3(\.|$)/.test(version.text)) throw version3('This file', version);
    if (Number(version.text) !== 2)
      throw new QasmError('syntax', 'Only version 2.0 of OpenQASM can be imported.', version);
    this.#tokens.expect(';');
  }

  #statement(): void {
    const tokens = this.#tokens;
    const first = tokens.peek();
    if (tokens.eat(';')) return;
    if (tokens.eat('gate')) return this.#gateDefinition();
    if (tokens.eat('opaque')) {
      const { text } = tokens.take('name', 'the name of a gate');
      const message = `The gate ${text} is opaque: the file does not say what it does. Define it with gate.`;
      throw new QasmError('scope', message, tokens.since(first));
    }
    if (tokens.eat('include')) this.#include();
    else if (tokens.eat('qreg') ?? tokens.eat('creg')) this.#register(first.text === 'qreg');
    else if (tokens.eat('barrier')) this.#barrier(() => this.#argument(true));
    else this.#operation(first, tokens.eat('if') && this.#condition());
    tokens.expect(';');
  }

  #include(): void {
    const file = this.#tokens.take('string', 'a file name in double quotes');
    if (file.text === '"stdgates.inc"') throw version3('stdgates.inc', file);
    if (file.text !== '"qelib1.inc"') {
      const message = `Only qelib1.inc can be included. Paste the gates of ${file.text} here instead.`;
      throw new QasmError('scope', message, file);
    }
    this.#scope.included = true;
  }

  #register(quantum: boolean): void {
    const tokens = this.#tokens;
    const name = tokens.take('name', 'the name of a register');
    tokens.expect('[');
    this.#scope.addRegister(name, quantum, tokens.whole('its size'));
    tokens.expect(']');
  }

  /** A barrier changes nothing, but its arguments must exist. */
  #barrier(argument: () => unknown): void {
    if (!this.#tokens.at(';')) this.#tokens.list(argument);
  }

  #condition(): Condition {
    const tokens = this.#tokens;
    tokens.expect('(');
    const register = this.#scope.register(tokens.take('name', 'a classical register'), false);
    if (tokens.at('[')) throw version3('A condition on one bit', tokens.peek());
    tokens.expect('==');
    const { text } = tokens.whole('the value of the register');
    tokens.expect(')');
    // Any longer number is too large for the register too.
    return { register, value: BigInt(text.replace(/^0+(?=.)/, '').slice(0, register.size + 2)) };
  }

  #operation(first: Token, condition: Condition | undefined): void {
    const actions = this.#actions(condition !== undefined);
    const span = this.#tokens.since(first);
    for (const action of actions) this.#operations.push({ ...action, condition, span });
    if (this.#operations.length > QASM_LIMITS.operations) {
      const message = `This circuit has more than ${counted(QASM_LIMITS.operations, 'operation')}.`;
      throw new QasmError('limit', message, span);
    }
  }

  #actions(conditional: boolean): Action[] {
    const tokens = this.#tokens;
    if (tokens.eat('reset'))
      return spread([this.#argument(true)]).map(([qubit]) => ({ kind: 'reset', qubit }));
    if (tokens.eat('measure')) {
      const readings = spread(this.#measured()).map(([qubit, bit]) => ({ qubit, bit }));
      const groups = conditional ? [readings] : readings.map((reading) => [reading]);
      return readings.length === 0 ? [] : groups.map((one) => ({ kind: 'measure', readings: one }));
    }
    const { gate, angles, args, span } = this.#call(NO_PARAMETERS, () => this.#argument(true));
    for (const angle of angles) angle([]);
    return spread(args).map((qubits) => ({
      kind: 'gate',
      gate,
      angles,
      qubits: distinct(qubits, span),
    }));
  }

  #measured(): Argument[] {
    const source = this.#argument(true);
    this.#tokens.expect('->');
    const target = this.#argument(false);
    const size = ({ register, index }: Argument): number =>
      index === undefined ? register.size : 1;
    if (size(source) === size(target)) return [source, target];
    const message = `This measures ${counted(size(source), 'qubit')} into ${counted(size(target), 'bit')}.`;
    throw new QasmError('type', message, this.#tokens.since(source.span));
  }

  #argument(quantum: boolean): Argument {
    const tokens = this.#tokens;
    const noun = quantum ? 'qubit' : 'bit';
    const name = tokens.take('name', `a ${noun} or a register`);
    const register = this.#scope.register(name, quantum);
    if (!tokens.eat('[')) return { register, span: name };
    const index = Number(tokens.whole('an index').text);
    tokens.expect(']');
    const span = tokens.since(name);
    if (index < register.size) return { register, index, span };
    const message = `${name.text} has ${counted(register.size, noun)}, counted from 0, so there is no ${name.text}[${index}].`;
    throw new QasmError('scope', message, span);
  }

  #call<Arg>(
    parameters: ReadonlyMap<string, number>,
    argument: () => Arg,
  ): { gate: Gate; angles: Expression[]; args: Arg[]; span: Span } {
    const tokens = this.#tokens;
    if (STATEMENTS.test(tokens.peek().text)) throw tokens.expected('a gate');
    const name = tokens.take('name', 'a gate');
    const gate = this.#scope.gate(name);
    const angles = tokens.bracketed(() => readExpression(tokens, parameters));
    const args = tokens.list(argument);
    const span = tokens.since(name);
    // A missing comma or semicolon is the cause of any wrong count.
    if (!tokens.at(';')) tokens.expect(args.length < gate.qubits ? ',' : ';');
    const check = (found: number, wanted: number, noun: string): void => {
      if (found === wanted) return;
      const message = `${name.text} takes ${counted(wanted, noun)}, but is given ${found}.`;
      throw new QasmError('type', message, span);
    };
    check(angles.length, gate.parameters, 'parameter');
    check(args.length, gate.qubits, 'qubit');
    return { gate, angles, args, span };
  }

  #gateDefinition(): void {
    const tokens = this.#tokens;
    const name = tokens.take('name', 'the name of a gate');
    const parameters = numbered(tokens.bracketed(() => tokens.take('name', 'a parameter')));
    const qubits = numbered(tokens.list(() => tokens.take('name', 'the name of a qubit')));
    const qubit = (): number => {
      const used = tokens.take('name', `a qubit of ${name.text}`);
      const position = qubits.get(used.text);
      if (position !== undefined) return position;
      throw new QasmError('scope', `The gate ${name.text} has no qubit called ${used.text}.`, used);
    };

    const body: Call[] = [];
    let depth = 1;
    for (tokens.expect('{'); !tokens.eat('}'); tokens.expect(';')) {
      if (tokens.peek().kind === 'end') tokens.expect('}');
      if (tokens.eat('barrier') ?? tokens.at(';')) this.#barrier(qubit);
      else {
        const { gate, angles, args, span } = this.#call(parameters, qubit);
        body.push({ gate, angles, qubits: distinct(args, span) });
        if ('depth' in gate) depth = Math.max(depth, gate.depth + 1);
      }
    }
    if (depth > QASM_LIMITS.nesting) {
      const message = `These gates call one another more than ${counted(QASM_LIMITS.nesting, 'level')} deep.`;
      throw new QasmError('limit', message, name);
    }
    const sizes = { parameters: parameters.size, qubits: qubits.size };
    this.#scope.addGate(name, { name: name.text, ...sizes, body, depth });
  }
}

function numbered(names: readonly Token[]): Map<string, number> {
  const positions = new Map<string, number>();
  for (const name of names) {
    if (positions.has(name.text)) throw repeated('parameter or qubit', name);
    positions.set(name.text, positions.size);
  }
  return positions;
}

/** One row for each index of the whole registers among the arguments. */
function spread(args: readonly Argument[]): number[][] {
  const whole = args.filter(({ index }) => index === undefined);
  const length = whole.at(0)?.register.size ?? 1;
  const odd = whole.find(({ register }) => register.size !== length);
  if (odd) {
    const sizes = [whole[0], odd].map(({ register }) => `${register.name} has ${register.size}`);
    const message = `Registers that are used together need the same size, but ${sizes.join(' and ')}.`;
    throw new QasmError('type', message, odd.span);
  }
  return Array.from({ length }, (_, at) =>
    args.map(({ register, index }) => register.first + (index ?? at)),
  );
}

function distinct(qubits: number[], span: Span): number[] {
  if (new Set(qubits).size === qubits.length) return qubits;
  throw new QasmError('linearity', 'This gate is given the same qubit twice.', span);
}
