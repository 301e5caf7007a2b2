import { closest, distance } from 'fastest-levenshtein';
import { LIMITS } from '../../limits.ts';
import { QasmError, TOO_WIDE, type Gate, type Register, type UserGate } from './circuit.ts';
import { BUILT_IN, LIBRARY } from './library.ts';
import type { Token } from './tokens.ts';

/** Words that start a statement of OpenQASM 3 alone. */
const VERSION_3 =
  /^(qubit|bit|int|uint|float|angle|bool|const|input|output|let|def|for|while|ctrl|negctrl|inv|pow|gphase|box|defcal)$/;

export function version3(sign: string, token: Token): QasmError {
  const message = `${sign} belongs to OpenQASM 3, and only OpenQASM 2 can be imported. In Qiskit, write the circuit with qasm2.dump.`;
  return new QasmError('syntax', message, token);
}

/** The registers and gates that have been declared so far. */
export class Scope {
  readonly registers = new Map<string, Register>();
  qubits = 0;
  bits = 0;
  /** Whether the file has included qelib1.inc. */
  included = false;
  readonly #gates = new Map<string, UserGate>();

  addRegister(name: Token, quantum: boolean, size: Token): void {
    if (this.registers.has(name.text)) throw repeated('register', name);
    const count = Number(size.text);
    const first = quantum ? this.qubits : this.bits;
    if (first + count > LIMITS.width) throw new QasmError('limit', TOO_WIDE, size);
    this.registers.set(name.text, { name: name.text, quantum, first, size: count });
    this[quantum ? 'qubits' : 'bits'] += count;
  }

  /** A file's own gate takes the place of a library gate: the library has grown over the years. */
  addGate(name: Token, gate: UserGate): void {
    if (this.#gates.has(name.text) || BUILT_IN.has(name.text)) throw repeated('gate', name);
    this.#gates.set(name.text, gate);
  }

  register(name: Token, quantum: boolean): Register {
    const register = this.registers.get(name.text);
    if (register?.quantum === quantum) return register;
    const [wanted, other] = quantum ? ['quantum', 'classical'] : ['classical', 'quantum'];
    if (register) {
      const message = `${name.text} is a ${other} register, but a ${wanted} one is needed here.`;
      throw new QasmError('type', message, name);
    }
    const known = [...this.registers.values()].filter((one) => one.quantum === quantum);
    const mend = suggestion(
      name,
      known.map((one) => one.name),
    );
    throw new QasmError(
      'scope',
      `There is no ${wanted} register called ${name.text}.${mend}`,
      name,
    );
  }

  gate(name: Token): Gate {
    const { text } = name;
    const library = this.included ? LIBRARY : BUILT_IN;
    const gate = this.#gates.get(text) ?? library.get(text);
    if (gate) return gate;
    if (VERSION_3.test(text)) throw version3(text, name);
    if (this.registers.get(text)?.quantum === false) throw version3(`Assigning to ${text}`, name);
    const mend = LIBRARY.has(text)
      ? ' Add the line include "qelib1.inc"; before it.'
      : suggestion(name, [...this.#gates.keys(), ...library.keys(), 'measure', 'reset', 'barrier']);
    throw new QasmError('scope', `There is no gate called ${text}.${mend}`, name);
  }
}

export function repeated(what: string, name: Token): QasmError {
  return new QasmError('scope', `There is already a ${what} called ${name.text}.`, name);
}

function suggestion({ text }: Token, names: readonly string[]): string {
  if (names.length === 0 || text.length > 64) return '';
  const near = closest(text.toLowerCase(), names);
  const close = distance(text.toLowerCase(), near.toLowerCase()) <= Math.floor(text.length / 3);
  return close ? ` Did you mean ${near}?` : '';
}
