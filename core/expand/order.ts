import { memoised } from '../memo.ts';
import type { Program } from '../program.ts';
import type { Conditional, Lambda, NodeId, Term, TypeExpr } from '../syntax/ast.ts';
import { freeVariables } from '../syntax/free.ts';
import { children } from '../syntax/kinds.ts';
import { isSubtype } from '../types/subtype.ts';
import { basisAtom, row } from '../types/type.ts';

/**
 * `let x = t in r` runs `t` first, while the paper passes a superposition by name. The two agree
 * where running `t` has no effect, or where `r` runs `x` exactly once and outside any sum. This
 * tells when that is certain, for expanded terms.
 */
export class EvaluationOrder {
  readonly #program: Program;
  readonly #bodyOf: (name: string) => Term | undefined;
  /** The variables that stand for a term which may measure or fail, and which has not yet run. */
  readonly #delayed = new Set<NodeId>();

  constructor(program: Program, bodyOf: (name: string) => Term | undefined) {
    this.#program = program;
    this.#bodyOf = bodyOf;
  }

  /** Notes a variable of this type, to which any term may be passed. */
  binds(binder: NodeId, type?: TypeExpr): void {
    if (!type || !isBaseExpr(type)) this.#delayed.add(binder);
  }

  isPure(term: Term): boolean {
    return (
      !this.#hasEffect(term) && freeVariables(term).every((binder) => !this.#delayed.has(binder))
    );
  }

  readonly #hasEffect = memoised((term: Term): boolean => {
    if (term.kind === 'measure' || term.kind === 'error' || term.kind === 'hole') return true;
    const parts = term.kind === 'ref' ? [this.#bodyOf(term.name)] : children(term);
    return parts.some((part) => !part || this.#hasEffect(part));
  });

  /** Whether `term` runs whatever stands for the variable to its value, before anything can copy it. */
  runsOnce(term: Term, binder: NodeId): boolean {
    if (!freeVariables(term).includes(binder)) return false;
    const runs = (part: Term): boolean => this.runsOnce(part, binder);
    switch (term.kind) {
      case 'var':
        return true;
      case 'measure':
      case 'cast':
      case 'head':
      case 'tail':
      case 'scale':
      case 'ascribe':
      case 'tensor':
        return children(term).some(runs);
      case 'split':
        return runs(term.value) || (this.#keepsWhole(term.id) && runs(term.body));
      case 'let':
        return runs(term.value)
          ? isBaseExpr(term.type) || this.runsOnce(term.body, term.id)
          : this.#passesWhole(term, term.value) && runs(term.body);
      case 'apply': {
        const { fn, arg } = term;
        if (runs(arg)) return this.runsArgument(fn);
        return (
          (fn.kind === 'if' || fn.kind === 'lambda') &&
          this.#passesWhole(fn, arg) &&
          children(fn).every(runs)
        );
      }
      case 'lambda':
      case 'if':
      case 'sum':
      case 'splitLambda':
      case 'instance':
      case 'chain':
      case 'ref':
      case 'formal':
      case 'scalar':
      case 'ket':
      case 'zero':
      case 'error':
      case 'hole':
        return false;
    }
  }

  runsArgument(fn: Term): boolean {
    const runs = (one: Lambda | Conditional): boolean =>
      one.kind === 'if' || isBaseExpr(one.type) || this.runsOnce(one.body, one.id);
    return this.#values(fn)?.every(runs) ?? false;
  }

  /** The functions of which `fn` is certain to become exactly one. */
  #values(fn: Term | undefined): (Lambda | Conditional)[] | undefined {
    if (fn?.kind === 'lambda' || fn?.kind === 'if') return [fn];
    if (fn?.kind === 'ref') return this.#values(this.#bodyOf(fn.name));
    if (fn?.kind === 'ascribe') return this.#values(fn.body);
    if (fn?.kind !== 'apply') return undefined;
    const callees = this.#values(fn.fn);
    if (!callees?.every((callee) => this.#passesWhole(callee, fn.arg))) return undefined;
    const found = callees.flatMap(children).map((result) => this.#values(result));
    return found.every((values) => values !== undefined) ? found.flat() : undefined;
  }

  /** The argument reaches the body in one piece, so the body is not spread over summands. */
  #passesWhole(fn: Term, arg: Term): boolean {
    if ((fn.kind === 'lambda' || fn.kind === 'let') && !isBaseExpr(fn.type)) return true;
    const { facts, bases } = this.#program;
    const param =
      fn.kind === 'if' ? row(basisAtom(bases.table.basis(fn.basis.text))) : facts.get(fn.id)?.bound;
    const given = facts.get(arg.id)?.type;
    return param !== undefined && given !== undefined && isSubtype(given, param);
  }

  #keepsWhole(split: NodeId): boolean {
    const fact = this.#program.facts.get(split);
    // A pattern with a type may be given a superposition of its values.
    return fact?.pattern?.opened === false && fact.bound === undefined;
  }
}

function isBaseExpr(type: TypeExpr): boolean {
  if (type.kind === 'product') return type.factors.every(isBaseExpr);
  return type.kind === 'power' ? isBaseExpr(type.body) : type.kind !== 'superposed';
}
