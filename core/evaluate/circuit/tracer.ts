import { branchKets, type NamedKet } from '../../bases/table.ts';
import type { Meter } from '../../limits.ts';
import { keptOn, memoised } from '../../memo.ts';
import type { Runtime } from '../../reduce/runtime.ts';
import type * as Syntax from '../../syntax/ast.ts';
import { isBase } from '../../types/type.ts';
import { capturedBy, heldBy, lookUp, type Closure, type HeldState } from '../closure.ts';
import type { LazyValue, Scope } from '../closure.ts';
import { basesOfParts, indexOfKet, writtenIn, type Frame } from '../frames.ts';
import { castsBefore } from '../traits.ts';
import { aimedAt, type QubitControl } from './aim.ts';
import { Builder, framesOf, Untraceable, VANISHED } from './builder.ts';
import type { Circuit, SymbolicQubit } from './builder.ts';
import { linearityIn, type Linearity } from './linearity.ts';
import { CONSTANT } from './ops.ts';
import { projected, Wirings } from './wiring.ts';

/** Symbolic qubits, or what has yet to give them. */
type Value = SymbolicQubit[] | Thunk | HeldState;

interface Thunk {
  readonly term: Syntax.Term;
  readonly scope?: Scope<Value>;
}

/** Arguments that wait for a function. The last is the next. */
type Arguments = readonly Value[];

/** A node that only scales, casts or cuts the qubits of its body. */
export type UnaryNode = Syntax.Multiple | Syntax.Cast | Syntax.Projection;

const NO_ARGUMENTS: Arguments = [];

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
  readonly #held = new Map<HeldState, SymbolicQubit[]>();

  constructor(runtime: Runtime, meter: Meter = runtime.meter) {
    this.#runtime = runtime;
    this.#builder = new Builder(meter);
    this.#linearity = linearityIn(runtime);
    this.#wirings = wiringsIn(runtime);
  }

  /**
   * `fn`, applied to qubits in the frames `input` if there are any, and then to `stack`. The circuit
   * takes those qubits first, and then the states that `fn` and `stack` hold.
   */
  application(
    fn: Closure,
    stack: readonly LazyValue[],
    input: readonly Frame[],
  ): Circuit | undefined {
    return this.#circuit([fn, ...stack], input, (qubits) =>
      this.#applied(fn, qubits.length > 0 ? [...stack, qubits] : stack),
    );
  }

  /** The same for a pattern, whose value is the qubits in the frames `input`. */
  pattern(
    split: Syntax.Split,
    scope: Scope | undefined,
    stack: readonly LazyValue[],
    input: readonly Frame[],
  ): Circuit | undefined {
    const body = patternBody(split, scope);
    return this.#circuit([body, ...stack], input, (qubits) =>
      this.#applied({ term: split.body, scope: this.#bound(split, qubits, scope) }, stack),
    );
  }

  /** `fn` as an aimed gate. It takes a control for each of the `digits` first, and is all in `B`. */
  gate(fn: Closure, digits: readonly number[], input: readonly Frame[]): Circuit | undefined {
    const { table } = this.#runtime;
    return this.#circuit([], input, (qubits) => {
      const controls = digits.map((digit, at) => ({ at, ket: table.computational.kets[digit] }));
      const targets = [...qubits.keys()].slice(digits.length);
      this.#aim(fn, qubits, targets, controls);
      return qubits;
    });
  }

  /** What the node does to its body's qubits. */
  unary(node: UnaryNode, input: readonly Frame[]): Circuit | undefined {
    return this.#builder.circuit(input, (qubits) => this.#unary(node, qubits));
  }

  #circuit(
    operands: readonly LazyValue[],
    input: readonly Frame[],
    build: (qubits: SymbolicQubit[]) => SymbolicQubit[],
  ): Circuit | undefined {
    const held = heldBy(operands);
    return this.#builder.circuit(
      [...input, ...held.flatMap(({ state }) => state.qubits)],
      (all) => {
        const qubits = all.splice(0, input.length);
        for (const one of held) this.#held.set(one, all.splice(0, one.state.qubits.length));
        return build(qubits);
      },
    );
  }

  #applied(fn: Thunk, given: Arguments): SymbolicQubit[] {
    const args = given.map((arg, at) =>
      this.#linearity.inArgument(fn.term, given.length - 1 - at) ? this.#force(arg) : arg,
    );
    return this.#force(fn, args);
  }

  #force(value: Value, args: Arguments = NO_ARGUMENTS): SymbolicQubit[] {
    if (Array.isArray(value)) return value;
    if ('state' in value) return this.#held.get(value) ?? unexpected('held state');
    let { scope } = value;
    for (const [binder, captured] of capturedBy(value)) {
      if (!Array.isArray(captured) && this.#linearity.inVariable(value.term, binder))
        scope = { binder, value: this.#force(captured), outer: scope };
    }
    return this.#trace(value.term, scope, args);
  }

  #trace(term: Syntax.Term, scope: Thunk['scope'], args = NO_ARGUMENTS): SymbolicQubit[] {
    this.#builder.spend(1 / 16);
    switch (term.kind) {
      case 'var':
        return this.#force(lookUp(term.binder, scope));
      case 'ref':
        return this.#trace(this.#runtime.body(term.name), undefined, args);
      case 'instance':
        return this.#trace(this.#runtime.unfold(term), undefined, args);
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
        const value = this.#passed(term, args.at(-1) ?? unexpected(term.kind));
        const wiring = this.#wirings.of(term);
        if (wiring.length > 0 && Array.isArray(value)) return wiring.map((at) => value[at]);
        return this.#trace(term.body, { binder: term.id, value, outer: scope }, args.slice(0, -1));
      }
      case 'split':
        if (!this.#linearity.inNames(term)) throw new Untraceable();
        return this.#trace(
          term.body,
          this.#bound(term, this.#trace(term.value, scope), scope),
          args,
        );
      case 'chain':
        return this.#chain(term, scope, args);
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
        return this.#unary(term, this.#trace(term.body, scope, args));
      case 'head':
      case 'tail':
        return projected(term, (inner) => this.#trace(inner, scope), atomWidth);
      case 'measure':
      case 'error':
      case 'hole':
      case 'scalar':
      case 'formal':
      case 'let':
      case 'splitLambda':
      case 'ascribe':
        return unexpected(term.kind);
    }
  }

  /** What a function's variable stands for. By base, that is the argument in the parameter's bases. */
  #passed(fn: Syntax.Lambda, arg: Value): Value {
    this.#builder.spend(1);
    const type = this.#runtime.parameter(fn);
    if (!isBase(type)) return arg;
    const [qubits, bases] = [this.#force(arg), this.#wirings.basesOf(type)];
    this.#builder.spend(qubits.length / 256);
    return this.#builder.rewrite(qubits, (at) => bases[at]);
  }

  #bound(split: Syntax.Split, value: SymbolicQubit[], outer: Thunk['scope']): Thunk['scope'] {
    this.#builder.spend(1 + value.length / 256);
    const parts = this.#runtime.parts(split);
    const bases = basesOfParts(parts, framesOf(value), this.#runtime.table);
    const qubits = [...this.#builder.rewrite(value, (at) => bases[at])];
    return split.names.reduce<Thunk['scope']>(
      (scope, { id }, at) => ({
        binder: id,
        value: qubits.splice(0, parts[at].atoms.length),
        outer: scope,
      }),
      outer,
    );
  }

  #chain({ input, steps }: Syntax.Chain, scope: Thunk['scope'], args: Arguments): SymbolicQubit[] {
    const { table } = this.#runtime;
    let qubits = this.#trace(input, scope);
    steps.forEach((step, index) => {
      if (step.kind === 'call') {
        if (!this.#linearity.inArgument(step.fn, 0)) throw new Untraceable();
        const given = castsBefore(step, this.#runtime) ? this.#cast(qubits) : qubits;
        qubits = this.#trace(
          step.fn,
          scope,
          index === steps.length - 1 ? [...args, given] : [given],
        );
        return;
      }
      if (index === 0 || steps[index - 1].kind === 'call')
        qubits = [...this.#builder.rewrite(qubits, () => table.computational)];
      if (step.kind === 'keep') qubits = step.on.map((qubit) => qubits[qubit - 1]);
      else if (step.kind !== 'gate') unexpected(step.kind);
      else {
        const targets = step.on.map((qubit) => qubit - 1);
        const controls = step.controls.map(({ qubit, ket }) => ({
          at: qubit - 1,
          ket: table.ket(ket.text),
        }));
        this.#aim({ term: step.fn, scope }, qubits, targets, controls);
      }
    });
    return qubits;
  }

  #aim(
    fn: Thunk,
    qubits: SymbolicQubit[],
    targets: readonly number[],
    controls: readonly QubitControl[],
  ): void {
    const act = (given: SymbolicQubit[]): SymbolicQubit[] =>
      this.#trace(fn.term, fn.scope, [given]);
    aimedAt(act, { qubits, targets, controls }, this.#builder, this.#runtime.table);
  }

  readonly #ket = memoised((ket: NamedKet): SymbolicQubit[] => {
    const basis = this.#runtime.table.basis(ket.basis);
    const frame = { basis, kets: [ket], written: basis };
    const digits = indexOfKet(ket, basis).toString(2).padStart(basis.width, '0');
    return Array.from(digits, (digit) => ({ wire: CONSTANT[Number(digit)], frame }));
  });

  #conditional(term: Syntax.Conditional, scope: Thunk['scope'], args: Arguments): SymbolicQubit[] {
    const basis = this.#runtime.table.basis(term.basis.text);
    const arg = this.#force(args.at(-1) ?? unexpected(term.kind));
    const tested = this.#builder.rewrite(arg, () => basis);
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

  #unary(node: UnaryNode, qubits: SymbolicQubit[]): SymbolicQubit[] {
    switch (node.kind) {
      case 'scale':
        this.#builder.scale(node.scalar);
        return qubits;
      case 'cast':
        return node.side !== 'all' && qubits.length > atomWidth(qubits[0])
          ? qubits
          : this.#cast(qubits);
      case 'head':
        return qubits.slice(0, atomWidth(qubits[0]));
      case 'tail':
        return qubits.slice(atomWidth(qubits[0]));
    }
  }

  #cast(qubits: SymbolicQubit[]): SymbolicQubit[] {
    const { computational } = this.#runtime.table;
    return qubits.map(({ wire, frame }) => ({ wire, frame: writtenIn(frame, computational) }));
  }
}

/** A pattern without its value, as a closure that captures just what its body does. */
export function patternBody(split: Syntax.Split, scope: Scope | undefined): Closure {
  return { term: withoutValue(split), scope };
}

const withoutValue = memoised((split: Syntax.Split): Syntax.Split => ({
  ...split,
  value: { kind: 'zero', id: split.value.id },
}));

function atomWidth({ frame }: SymbolicQubit): number {
  return frame.basis.width;
}

function unexpected(what: string): never {
  throw new Error(`A checked term that gives qubits cannot have this ${what} here.`);
}
