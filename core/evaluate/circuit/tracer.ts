import { branchKets, type NamedKet } from '../../bases/table.ts';
import { memoised } from '../../memo.ts';
import type { Runtime } from '../../reduce/runtime.ts';
import { axisOf } from '../../reduce/values.ts';
import type { Cast, Conditional, Multiple, NodeId, Projection, Term } from '../../syntax/ast.ts';
import { capturedBy, type Closure } from '../closure.ts';
import { digitOf, writtenIn, type Frame } from '../frames.ts';
import { Builder, VANISHED, type Circuit, type Strand } from './builder.ts';
import { CONSTANT } from './ops.ts';

/** Arguments that wait for a function. The last is the next. */
type Arguments = readonly Strand[][];

const NO_ARGUMENTS: Arguments = [];

/**
 * Runs a term that neither measures nor fails, once, on symbolic qubits. Such a term is linear in
 * each of its arguments, so they can all be worked out first, whatever their parameters' types.
 */
export class Tracer {
  readonly #runtime: Runtime;
  readonly #builder: Builder;
  readonly #variables = new Map<NodeId, Strand[]>();

  constructor(runtime: Runtime) {
    this.#runtime = runtime;
    this.#builder = new Builder(runtime.meter);
  }

  /** `fn`, applied to qubits in the frames `input` if there are any, and then to `stack`. */
  application(
    fn: Closure,
    stack: readonly Closure[],
    input: readonly Frame[],
  ): Circuit | undefined {
    return this.#builder.circuit(input, (strands) => {
      const args = stack.map((arg) => this.#closure(arg, NO_ARGUMENTS));
      return this.#closure(fn, strands.length > 0 ? [...args, strands] : args);
    });
  }

  /** What the node does to its body's qubits. */
  operator(node: Multiple | Cast | Projection, input: readonly Frame[]): Circuit | undefined {
    return this.#builder.circuit(input, (strands) => this.#operator(node, strands));
  }

  #closure(closure: Closure, args: Arguments): Strand[] {
    const values = capturedBy(closure).map(
      ([binder, value]) => [binder, this.#closure(value, NO_ARGUMENTS)] as const,
    );
    for (const [binder, strands] of values) this.#variables.set(binder, strands);
    return this.#trace(closure.term, args);
  }

  #trace(term: Term, args: Arguments = NO_ARGUMENTS): Strand[] {
    const builder = this.#builder;
    builder.spend(1 / 16);
    switch (term.kind) {
      case 'var':
        return this.#variables.get(term.binder) ?? unexpected(term);
      case 'ref':
        return this.#trace(this.#runtime.body(term.name), args);
      case 'ket':
        return this.#ket(this.#runtime.table.ket(term.label));
      case 'zero':
        throw VANISHED;
      case 'apply':
        return this.#trace(term.fn, [...args, this.#trace(term.arg)]);
      case 'lambda': {
        const { atoms, intervals } = this.#runtime.parameter(term);
        const arg = args.at(-1) ?? unexpected(term);
        const inBases = (strand: Strand, at: number): Strand =>
          builder.rewrite(strand, axisOf(atoms[at], this.#runtime.table).basis);
        builder.spend(1 + arg.length / 64);
        const outer = this.#variables.get(term.id);
        this.#variables.set(term.id, intervals.length > 0 ? arg : arg.map(inBases));
        try {
          return this.#trace(term.body, args.slice(0, -1));
        } finally {
          // In a reduct, one copy of a function can lie inside another.
          if (outer) this.#variables.set(term.id, outer);
        }
      }
      case 'if':
        return this.#conditional(term, args);
      case 'sum':
        return builder.choose(
          undefined,
          term.terms.map((part) => () => this.#trace(part, args)),
          this.#runtime.table,
        );
      case 'tensor': {
        const strands: Strand[] = [];
        for (const part of term.terms) for (const strand of this.#trace(part)) strands.push(strand);
        return strands;
      }
      case 'scale':
      case 'cast':
        return this.#operator(term, this.#trace(term.body, args));
      case 'head':
      case 'tail':
        return this.#projection(term);
      default:
        return unexpected(term);
    }
  }

  readonly #ket = memoised((ket: NamedKet): Strand[] => {
    const basis = this.#runtime.table.basis(ket.basis);
    return [{ wire: CONSTANT[digitOf(ket, basis)], frame: { basis, kets: [ket], written: basis } }];
  });

  #conditional(term: Conditional, args: Arguments): Strand[] {
    const basis = this.#runtime.table.basis(term.basis.text);
    const { wire } = this.#builder.rewrite((args.at(-1) ?? unexpected(term))[0], basis);
    const [first] = branchKets(basis);
    const rest = args.slice(0, -1);
    return this.#builder.choose(
      wire,
      basis.kets.map((ket) => () => this.#trace(ket === first ? term.first : term.second, rest)),
      this.#runtime.table,
    );
  }

  /** A whole chain of `tl` at once, so that reaching into a wide register copies it only once. */
  #projection(term: Projection): Strand[] {
    let [body, skipped] = [term.body, 0];
    for (; body.kind === 'tail'; body = body.body) skipped++;
    const strands = this.#trace(body);
    this.#builder.spend(strands.length / 1024);
    return term.kind === 'head' ? [strands[skipped]] : strands.slice(skipped + 1);
  }

  #operator(node: Multiple | Cast | Projection, strands: Strand[]): Strand[] {
    switch (node.kind) {
      case 'scale':
        this.#builder.scale(node.scalar);
        return strands;
      case 'cast': {
        if (node.side !== 'all' && strands.length > 1) return strands;
        const { computational } = this.#runtime.table;
        return strands.map(({ wire, frame }) => ({ wire, frame: writtenIn(frame, computational) }));
      }
      case 'head':
        return strands.slice(0, 1);
      case 'tail':
        return strands.slice(1);
    }
  }
}

function unexpected({ kind }: Term): never {
  throw new Error(`A checked term that gives qubits cannot have this ${kind} here.`);
}
