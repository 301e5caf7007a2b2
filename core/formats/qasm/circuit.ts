import { counted, Halt, type ErrorCode } from '../../diagnostic.ts';
import { LIMITS } from '../../limits.ts';
import type { Span } from '../../syntax/ast.ts';
import type { LibraryGate } from './library.ts';

export const QASM_LIMITS = {
  /** Gates, measurements and resets, once those on whole registers are spread out. */
  operations: 200_000,
  /** Levels of brackets, or of gates that call one another. An ordinary stack has room for them. */
  nesting: 250,
} as const;

/** Ends an import, at a place in the OpenQASM text. */
export class QasmError extends Halt {
  readonly span: Span;

  constructor(code: ErrorCode, message: string, { from, to }: Span) {
    super(code, message);
    this.span = { from, to };
  }
}

export const TOO_WIDE = `This circuit needs more than ${counted(LIMITS.width, 'qubit')}, counting its classical bits.`;

export interface Register {
  readonly name: string;
  readonly quantum: boolean;
  /** The number of its first qubit or bit, among all those of its sort. */
  readonly first: number;
  readonly size: number;
}

/** A parameter's value, from those of the gate in whose body it stands. */
export type Expression = (parameters: readonly number[]) => number;

export interface UserGate {
  readonly name: string;
  readonly parameters: number;
  readonly qubits: number;
  readonly body: readonly Call[];
  /** 1 if it calls only library gates. */
  readonly depth: number;
}

export type Gate = LibraryGate | UserGate;

/** In a gate's body, `qubits` are positions among that gate's own. */
export interface Call {
  readonly gate: Gate;
  readonly angles: readonly Expression[];
  readonly qubits: readonly number[];
}

/** `if (register == value)`. Bit 0 is the least significant. */
export interface Condition {
  readonly register: Register;
  readonly value: bigint;
}

export interface Reading {
  readonly qubit: number;
  readonly bit: number;
}

export type Action =
  | ({ readonly kind: 'gate' } & Call)
  | { readonly kind: 'reset'; readonly qubit: number }
  /** Several only under a condition, which is tested once for all of them. */
  | { readonly kind: 'measure'; readonly readings: readonly Reading[] };

export type Operation = Action & { readonly condition?: Condition; readonly span: Span };

export interface Circuit {
  /** In the order declared. */
  readonly registers: readonly Register[];
  readonly qubits: number;
  readonly bits: number;
  readonly operations: readonly Operation[];
}
