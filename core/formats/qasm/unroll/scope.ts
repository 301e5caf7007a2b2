import { closest, distance } from 'fastest-levenshtein';
import type { Span } from '../../../span.ts';
import { QasmError } from '../errors.ts';
import { quoted, type QasmToken } from '../syntax/tokens.ts';
import type { QasmVariable } from './values.ts';

export interface BitPlace {
  readonly variable: QasmVariable;
  readonly at: number;
}

/** A variable, or some bits of variables. */
export type QasmPlace = QasmVariable | { readonly places: readonly BitPlace[] };

const QUBIT = ' ';

/** The names of one block. */
export class QasmScope {
  readonly #names = new Map<string, QasmPlace>();
  readonly #outer: QasmScope | undefined;
  /** The gate whose body this is in. It sees only the constants and inputs outside it. */
  readonly gate: string | undefined;

  constructor(outer?: QasmScope, gate = outer?.gate) {
    this.#outer = outer;
    this.gate = gate;
  }

  declare(name: QasmToken, place: QasmPlace, what = 'variable'): void {
    if (this.#names.has(name.text)) throw repeated(what, name);
    this.#names.set(name.text, place);
  }

  /** A gate's qubits are found only where a qubit is wanted. */
  declareQubit(name: QasmToken, place: QasmPlace): void {
    this.declare({ ...name, text: QUBIT + name.text }, place, 'qubit');
  }

  find(name: string, quantum: boolean): QasmPlace | undefined {
    const own =
      (quantum && this.gate ? this.#names.get(QUBIT + name) : undefined) ?? this.#names.get(name);
    if (own || !this.#outer) return own;
    const found = this.#outer.find(name, quantum);
    if (!found || this.gate === this.#outer.gate) return found;
    return 'value' in found && !found.type && found.value.kind !== 'qubits' ? found : undefined;
  }

  get names(): string[] {
    return [...this.#names.keys(), ...(this.#outer?.names ?? [])];
  }
}

export function repeated(what: string, name: QasmToken): QasmError {
  return new QasmError('scope', `There is already a ${what} called ${name.text.trim()}.`, name);
}

export function unknownName(
  what: string,
  name: Span & { readonly text: string },
  names: readonly string[],
): QasmError {
  const { text } = name;
  const near = names.length > 0 && text.length <= 64 ? closest(text.toLowerCase(), names) : text;
  const close =
    near !== text &&
    distance(text.toLowerCase(), near.toLowerCase()) <= Math.floor(text.length / 3);
  return new QasmError(
    'scope',
    `There is no ${what} called ${text.length > 64 ? quoted(text) : text}.${close ? ` Did you mean ${near}?` : ''}`,
    name,
  );
}
