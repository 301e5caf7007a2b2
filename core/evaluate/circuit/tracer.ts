import { branchKets, type NamedKet } from '../../bases/table.ts';
import { keptOn, memoised } from '../../memo.ts';
import type { Runtime } from '../../reduce/runtime.ts';
import type { Cast, Conditional, Lambda, Multiple, Projection, Term } from '../../syntax/ast.ts';
import { isBase } from '../../types/type.ts';
import { capturedBy, lookUp, type Closure, type Scope } from '../closure.ts';
import { indexOfKet, writtenIn, type Frame } from '../frames.ts';
import { Builder, VANISHED, type Circuit, type SymbolicQubit } from './builder.ts';
import { Linearity } from './linearity.ts';
import { CONSTANT } from './ops.ts';
import { projected, Wirings } from './wiring.ts';

/** Symbolic qubits, or a term that has yet to give them. */
type Value = SymbolicQubit[] | Thunk;

interface Thunk {
  readonly term: Term;
  readonly scope?: Scope<Value>;
}

/** Arguments that wait for a function. The last is the next. */
type Arguments = readonly Value[];

const NO_ARGUMENTS: Arguments = [];

const linearityIn = keptOn((runtime: Runtime) => new Linearity(runtime));
const wiringsIn = keptOn((runtime: Runtime) => new Wirings(runtime));

/**
 * Runs a term that neither measures nor fails, once, on symbolic qubits. An argument in which the
 * function is linear is worked out first, so that branches share it; any other, where it is used.
 */
export class Tracer {
  readonly #runtime: Runtime;
  readonly #builder: Builder;
  readonly #linearity: Linearity;
  readonly #wirings: Wirings;

  constructor(runtime: Runtime) {
    this.#runtime = runtime;
    this.#builder = new Builder(runtime.meter);
    this.#linearity = linearityIn(runtime);
    this.#wirings = wiringsIn(runtime);
  }

  /** `fn`, applied to qubits in the frames `input` if there are any, and then to `stack`. */
  application(
    fn: Closure,
    stack: readonly Closure[],
    input: readonly Frame[],
  ): Circuit | undefined {
    return this.#builder.circuit(input, (qubits) => {
      const given: Value[] = qubits.length > 0 ? [...stack, qubits] : [...stack];
      const args = given.map((arg, at) =>
        this.#linearity.inArgument(fn.term, given.length - 1 - at) ? this.#force(arg) : arg,
      );
      return this.#force(fn, args);
    });
  }

  /** What the node does to its body's qubits. */
  operator(node: Multiple | Cast | Projection, input: readonly Frame[]): Circuit | undefined {
    return this.#builder.circuit(input, (qubits) => this.#operator(node, qubits));
  }

  #force(value: Value, args: Arguments = NO_ARGUMENTS): SymbolicQubit[] {
    if (Array.isArray(value)) return value;
    let { scope } = value;
    for (const [binder, captured] of capturedBy(value)) {
      if (!Array.isArray(captured) && this.#linearity.inVariable(value.term, binder))
        scope = { binder, value: this.#force(captured), outer: scope };
    }
    return this.#trace(value.term, scope, args);
  }

  #trace(term: Term, scope: Thunk['scope'], args: Arguments = NO_ARGUMENTS): SymbolicQubit[] {
    this.#builder.spend(1 / 16);
    switch (term.kind) {
      case 'var':
        return this.#force(lookUp(term.binder, scope));
      case 'ref':
        return this.#trace(this.#runtime.body(term.name), undefined, args);
      case 'ket':
        return this.#ket(this.#runtime.table.ket(term.label));
      case 'zero':
        throw VANISHED;
      case 'apply': {
        const early = this.#linearity.inArgument(term.fn, 0);
        const arg = early ? this.#trace(term.arg, scope) : { term: term.arg, scope };
        return this.#trace(term.fn, scope, [...args, arg]);
      }
      case 'lambda': {
        const value = this.#passed(term, args.at(-1) ?? unexpected(term));
        const wiring = this.#wirings.of(term);
        if (wiring.length > 0 && Array.isArray(value)) return wiring.map((at) => value[at]);
        return this.#trace(term.body, { binder: term.id, value, outer: scope }, args.slice(0, -1));
      }
      case 'if':
        return this.#conditional(term, scope, args);
      case 'sum': {
        const summands = term.terms.map((part) => () => this.#trace(part, scope, args));
        return this.#builder.choose(undefined, summands, this.#runtime.table);
      }
      case 'tensor': {
        const qubits: SymbolicQubit[] = [];
        for (const part of term.terms)
          for (const qubit of this.#trace(part, scope)) qubits.push(qubit);
        this.#builder.spend(qubits.length / 256);
        return qubits;
      }
      case 'scale':
      case 'cast':
        return this.#operator(term, this.#trace(term.body, scope, args));
      case 'head':
      case 'tail':
        return projected(term, (inner) => this.#trace(inner, scope), atomWidth);
      default:
        return unexpected(term);
    }
  }

  /** What a function's variable stands for. By base, that is the argument in the parameter's bases. */
  #passed(fn: Lambda, arg: Value): Value {
    this.#builder.spend(1);
    const type = this.#runtime.parameter(fn);
    if (!isBase(type)) return arg;
    const [qubits, bases] = [this.#force(arg), this.#wirings.basesOf(type)];
    this.#builder.spend(qubits.length / 256);
    const ready = qubits.every(
      ({ frame }, at) => frame.basis === bases[at] && frame.written === bases[at],
    );
    return ready ? qubits : this.#builder.rewrite(qubits, (at) => bases[at]);
  }

  readonly #ket = memoised((ket: NamedKet): SymbolicQubit[] => {
    const basis = this.#runtime.table.basis(ket.basis);
    const frame = { basis, kets: [ket], written: basis };
    const digits = indexOfKet(ket, basis).toString(2).padStart(basis.width, '0');
    return Array.from(digits, (digit) => ({ wire: CONSTANT[Number(digit)], frame }));
  });

  #conditional(term: Conditional, scope: Thunk['scope'], args: Arguments): SymbolicQubit[] {
    const basis = this.#runtime.table.basis(term.basis.text);
    const tested = this.#builder.rewrite(this.#force(args.at(-1) ?? unexpected(term)), () => basis);
    const [kets, rest] = [branchKets(basis), args.slice(0, -1)];
    // One choice for each digit of the ket's index.
    const from = (known: number, index: number): SymbolicQubit[] =>
      known === basis.width
        ? this.#trace(term.branches[kets.indexOf(basis.kets[index])], scope, rest)
        : this.#builder.choose(
            tested[known].wire,
            [0, 1].map((digit) => () => from(known + 1, 2 * index + digit)),
            this.#runtime.table,
          );
    return from(0, 0);
  }

  #operator(node: Multiple | Cast | Projection, qubits: SymbolicQubit[]): SymbolicQubit[] {
    switch (node.kind) {
      case 'scale':
        this.#builder.scale(node.scalar);
        return qubits;
      case 'cast': {
        if (node.side !== 'all' && qubits.length > atomWidth(qubits[0])) return qubits;
        const { computational } = this.#runtime.table;
        return qubits.map(({ wire, frame }) => ({ wire, frame: writtenIn(frame, computational) }));
      }
      case 'head':
        return qubits.slice(0, atomWidth(qubits[0]));
      case 'tail':
        return qubits.slice(atomWidth(qubits[0]));
    }
  }
}

function atomWidth({ frame }: SymbolicQubit): number {
  return frame.basis.width;
}

function unexpected({ kind }: Term): never {
  throw new Error(`A checked term that gives qubits cannot have this ${kind} here.`);
}
