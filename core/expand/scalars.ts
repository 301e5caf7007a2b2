import type { Notation } from '../style.ts';
import type { Document, Multiple, ScalarArgument } from '../syntax/ast.ts';
import { printFactor, printScalar } from '../syntax/print-scalar.ts';
import { literalScalar, mapScalarLeaves, type ScalarExpr } from '../syntax/scalar.ts';

/** A longer parameter goes in as its value, so that one built from others cannot double in size. */
const LONGEST_SPELLING = 60;

/** Writes scalars with each parameter's own expression in its place. */
export class ScalarWriter {
  readonly #notation: Notation;
  readonly #parameters = new Map<string, ScalarExpr>();

  constructor({ parameters }: Document, notation: Notation) {
    this.#notation = notation;
    for (const { name, scalar } of parameters) {
      const expr = this.#written(scalar.expr);
      const short = printScalar(expr, notation).length <= LONGEST_SPELLING;
      this.#parameters.set(name.text, short ? expr : literalScalar(scalar.value));
    }
  }

  multiple(term: Multiple): Multiple {
    const { spelling } = term;
    if (!spelling) return term;
    const expr = this.#written(spelling.expr);
    // A template's argument has been written in symbols, and has no place in the text.
    if (expr === spelling.expr && (spelling.span || spelling.text === '')) return term;
    return {
      ...term,
      spelling: { ...spelling, expr, text: printFactor(expr, this.#notation, spelling.divides) },
    };
  }

  argument(term: ScalarArgument): ScalarArgument {
    const expr = this.#written(term.expr);
    return { ...term, expr, text: printScalar(expr, this.#notation) };
  }

  #written(expr: ScalarExpr): ScalarExpr {
    return mapScalarLeaves(expr, (leaf) =>
      leaf.kind === 'parameter'
        ? (this.#parameters.get(leaf.name) ?? literalScalar(leaf.value))
        : leaf,
    );
  }
}
