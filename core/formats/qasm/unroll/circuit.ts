// A circuit with its loops, subroutines and classical code worked out.
import type { Diagnostic } from '../../../diagnostic.ts';
import type { Span } from '../../../span.ts';
import type { SpeltNumber } from '../gates/angles.ts';
import type { Commented, DefinedGate, GateUse } from '../gates/gate.ts';
import type { QasmVersion } from '../syntax/ast.ts';
import type { BitCondition, BitConditions } from './conditions.ts';

export type QasmAction =
  | { readonly kind: 'gate'; readonly use: GateUse }
  | { readonly kind: 'reset'; readonly qubit: number }
  /** Measurements number their results from 0. */
  | { readonly kind: 'measure'; readonly qubit: number; readonly result: number };

export interface QasmOperation extends Commented {
  readonly action: QasmAction;
  readonly when: BitCondition;
  /** Its statement. */
  readonly span: Span;
}

/** An `input`, or a real constant. */
export interface QasmParameter {
  readonly name: string;
  readonly number: SpeltNumber;
  readonly input: boolean;
}

export interface UnrolledCircuit {
  readonly version: QasmVersion;
  /** The comments before the first operation. */
  readonly preface: readonly string[];
  /** Those after the last. */
  readonly postscript: readonly string[];
  readonly parameters: readonly QasmParameter[];
  readonly gates: readonly DefinedGate[];
  /** As they are declared, such as `q[3]`. */
  readonly registers: readonly string[];
  /** In the order of the wires. */
  readonly qubits: readonly { readonly qubit: number; readonly name: string }[];
  readonly operations: readonly QasmOperation[];
  readonly conditions: BitConditions;
  /** By result: the bit that it was first stored in. */
  readonly resultNames: ReadonlyMap<number, string>;
  /** What the circuit gives. Absent if that is the state of its qubits. */
  readonly output?: {
    readonly registers: readonly string[];
    readonly bits: readonly { readonly name: string; readonly value: BitCondition }[];
  };
  readonly warnings: readonly Diagnostic[];
}
