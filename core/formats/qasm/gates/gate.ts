// The gates of an imported circuit.
import type { Span } from '../../../span.ts';
import { scalarNodes } from '../../../syntax/scalar.ts';
import type { BitControl, SquareMatrix } from '../matrix.ts';
import { Depends, type SpeltNumber } from './angles.ts';
import type { PrimitiveName } from './primitives.ts';

/** The comments that stand before an operation, and at the end of its line. */
export interface Commented {
  heading?: string[];
  remark?: string;
}

export interface GateUse extends Commented {
  readonly gate: ImportedGate;
  readonly angles: readonly SpeltNumber[];
  readonly targets: readonly number[];
  readonly controls: readonly BitControl[];
  /** In a gate's body, where each angle is written. */
  readonly spans?: readonly Span[];
}

export interface DefinedGate {
  readonly kind: 'defined';
  readonly name: string;
  readonly formals: readonly string[];
  readonly qubits: readonly string[];
  /** Its qubits are positions among the gate's own. */
  readonly body: readonly GateUse[];
  readonly comments: readonly string[];
  /** 1 if it uses no other defined gate. */
  readonly depth: number;
  /** Its gates, once those with angles are written out. */
  readonly size: number;
  readonly usesInput: boolean;
  /** Some angle in it is not a real number for every value of the parameters. */
  readonly partial: boolean;
}

export interface MatrixGate {
  readonly kind: 'matrix';
  readonly name: string;
  readonly matrix: SquareMatrix;
  readonly comments: readonly string[];
}

export type ImportedGate =
  { readonly kind: 'primitive'; readonly name: PrimitiveName } | DefinedGate | MatrixGate;

export function definedGate(
  parts: Pick<DefinedGate, 'name' | 'formals' | 'qubits' | 'body' | 'comments'>,
): DefinedGate {
  let [depth, size, usesInput, partial] = [1, 0, false, false];
  for (const { gate, angles } of parts.body) {
    const inner = gate.kind === 'defined' ? gate : undefined;
    depth = Math.max(depth, 1 + (inner?.depth ?? 0));
    size += 1 + (inner && angles.length > 0 ? inner.size : 0);
    usesInput ||= (inner?.usesInput ?? false) || angles.some(mayUseInput);
    partial ||= (inner?.partial ?? false) || angles.some(isPartial);
  }
  return { ...parts, kind: 'defined', depth, size, usesInput, partial };
}

function mayUseInput({ expr, depends }: SpeltNumber): boolean {
  return depends !== Depends.nothing && scalarNodes(expr).some(({ kind }) => kind === 'parameter');
}

function isPartial({ expr, depends }: SpeltNumber): boolean {
  if (depends !== Depends.formal) return false;
  return scalarNodes(expr).some((part) => {
    if (part.kind !== 'binary') return part.kind === 'call';
    const plain = part.right.kind === 'number' && Number(part.right.text) !== 0;
    return part.operator === '^' || (part.operator === '/' && !plain);
  });
}
