import { counted, errorAt, type Diagnostic, type ErrorCode } from '../diagnostic.ts';
import { add, multiply, ZERO } from '../numbers/scalar.ts';
import type { Term } from '../syntax/ast.ts';
import { printKets } from '../syntax/print-type.ts';
import { outerSpan } from '../syntax/walk.ts';
import { vectorWidth, WIDEST_BASIS, type BasisTable, type Vector } from './table.ts';

/**
 * The vector of a term made of the table's kets by sums, multiples and tensors. Anything else in
 * it goes to `errors`. A `0⃗` that has no neighbour is `width` qubits wide.
 */
export function vectorOf(term: Term, table: BasisTable, errors: Diagnostic[], width = 1): Vector {
  const refuse = (at: Term, code: ErrorCode, message: string): undefined => {
    errors.push(errorAt(outerSpan(at), code, message));
  };

  /** Undefined for a zero of any width, which also stands in for a faulty part. */
  const evaluate = (part: Term): Vector | undefined => {
    if (part.kind === 'zero') return undefined;
    if (part.kind === 'scale') return evaluate(part.body)?.map((a) => multiply(part.scalar, a));
    if (part.kind === 'sum') return sumOf(part.terms);
    if (part.kind === 'tensor') return tensorOf(part.terms, part);
    if (part.kind !== 'ket')
      return refuse(part, 'basis', 'A basis vector is a linear combination of earlier kets.');
    const message = `${printKets([part.label], 'symbols')} is not a ket of an earlier basis, so it cannot be used here.`;
    return table.findKet(part.label)?.vector ?? refuse(part, 'scope', message);
  };

  const sumOf = (summands: readonly Term[]): Vector | undefined => {
    let sum: Vector | undefined;
    for (const summand of summands) {
      const next = evaluate(summand);
      if (!sum || !next) sum ??= next;
      else if (sum.length === next.length) sum = sum.map((a, at) => add(a, next[at]));
      else {
        const message = `This summand has ${counted(vectorWidth(next), 'qubit')}, but the one before it has ${vectorWidth(sum)}.`;
        refuse(summand, 'basis', message);
      }
    }
    return sum;
  };

  const tensorOf = (terms: readonly Term[], tensor: Term): Vector | undefined => {
    const factors = terms.map(evaluate);
    if (!factors.every((factor) => factor !== undefined)) return undefined;
    const qubits = factors.reduce((sum, factor) => sum + vectorWidth(factor), 0);
    if (qubits <= WIDEST_BASIS)
      return factors.reduce((left, right) => left.flatMap((a) => right.map((b) => multiply(a, b))));
    const message = `This has ${counted(qubits, 'qubit')}, but the kets of a basis have at most ${WIDEST_BASIS}.`;
    return refuse(tensor, 'limit', message);
  };

  return evaluate(term) ?? new Array(2 ** width).fill(ZERO);
}
