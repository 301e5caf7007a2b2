// A circuit may use `Rx[θ]` with thousands of angles, and tracing each use would take most of its time.
import { divide, magnitude, negate, ONE, polar, subtract, ZERO } from '../../numbers/scalar.ts';
import type { Scalar } from '../../numbers/scalar.ts';
import { notFinite } from '../../reduce/build.ts';
import type { Runtime } from '../../reduce/runtime.ts';
import type { Instance, Multiple, Term } from '../../syntax/ast.ts';
import { mapChildren } from '../../syntax/kinds.ts';
import { evaluateScalar } from '../../syntax/scalar.ts';
import { addAt } from '../amplitudes/kernels.ts';
import { Operator } from './operator.ts';

/** The matrix of a template, from the values of its scalars. */
export type TemplateMatrix = (args: readonly Scalar[]) => Operator;

const MOST_MULTIPLES = 16;
const TOLERANCE = 1e-14;
/** Of the arbitrary points. The large one shows a part that is lost beside the constant at 1. */
const SCALES = [1, 1e50];

/**
 * Most templates' matrices are a constant one plus, for each multiple `a t` that depends on the
 * arguments, `a` times another. This finds those by tracing the body with one `a` at 1 and the rest at
 * 0. It gives nothing if their sum is wrong at an arbitrary point, as when two such `a` are multiplied.
 */
export function templateMatrix(
  use: Instance,
  operatorOf: (body: Term) => Operator,
  runtime: Runtime,
): TemplateMatrix | undefined {
  const dependents = runtime.program.definitions.get(use.name)?.expansion?.dependents ?? [];
  const multiples = dependents.filter((node) => node.kind === 'scale');
  if (multiples.length < dependents.length || multiples.length > MOST_MULTIPLES) return undefined;

  const at = (values: readonly Scalar[]): Operator => {
    const visit = (term: Term): Term => {
      const index = term.kind === 'scale' ? multiples.findIndex(({ id }) => id === term.id) : -1;
      const rebuilt = mapChildren(term, visit);
      return index < 0 ? rebuilt : ({ ...rebuilt, scalar: values[index] } as Multiple);
    };
    return operatorOf(visit(runtime.unfold(use)));
  };
  const constant = at(multiples.map(() => ZERO));
  const { width, size } = constant;
  const terms = multiples.flatMap((one, multiple) => {
    const raised = at(multiples.map((other) => (other === one ? ONE : ZERO)));
    return Array.from({ length: size * size }, (_, cell) => {
      const [row, column] = [cell >> width, cell % size];
      return { multiple, cell, ...subtract(raised.at(row, column), constant.at(row, column)) };
    }).filter(({ re, im }) => re !== 0 || im !== 0);
  });
  const summed = (values: readonly Scalar[]): Operator => {
    const cells = constant.cells.slice();
    for (const { multiple, cell, re, im } of terms) {
      const by = values[multiple];
      addAt(cells, 2 * cell, re * by.re - im * by.im, re * by.im + im * by.re);
    }
    return new Operator(width, cells);
  };

  for (const scale of SCALES) {
    const arbitrary = multiples.map((_, index) =>
      polar(scale * (1 + 1 / (index + 2)), Math.sqrt(index + 2)),
    );
    if (!agree(summed(arbitrary), at(arbitrary))) return undefined;
  }
  return (args) => summed(multiples.map((multiple) => scalarOf(multiple, args)));
}

function scalarOf({ scalar, spelling }: Multiple, args: readonly Scalar[]): Scalar {
  if (!spelling) return scalar;
  const value = evaluateScalar(spelling.expr, args);
  if (!value) throw notFinite();
  const size = spelling.divides ? divide(ONE, value) : value;
  return spelling.negated ? negate(size) : size;
}

function agree(a: Operator, b: Operator): boolean {
  for (let row = 0; row < a.size; row++) {
    for (let column = 0; column < a.size; column++) {
      const [x, y] = [a.at(row, column), b.at(row, column)];
      if (!(Math.hypot(x.re - y.re, x.im - y.im) <= TOLERANCE * magnitude(y))) return false;
    }
  }
  return true;
}
