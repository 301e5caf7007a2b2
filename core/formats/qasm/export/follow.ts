// Follows the qubits of a definition through its steps, patterns and calls.
import { branchKets } from '../../../bases/table.ts';
import { openName } from '../../../evaluate/parts.ts';
import { memoised } from '../../../memo.ts';
import type { Runtime } from '../../../reduce/runtime.ts';
import type {
  ChainStep,
  Conditional,
  Lambda,
  NodeId,
  Split,
  Term,
  Variable,
} from '../../../syntax/ast.ts';
import { children } from '../../../syntax/kinds.ts';
import { isSubtype } from '../../../types/subtype.ts';
import { isBase, type Type } from '../../../types/type.ts';
import { CircuitBuilder, sameQubits, type OutputCircuit } from './circuit.ts';
import { inStep, NoCircuit, shownName, WIDEST_SYNTHESIS } from './functions.ts';

type Wires = readonly number[];

/** An argument, or the value of a variable. */
interface Held {
  readonly wires: Wires;
  readonly type: Type | undefined;
  /** It is passed by name and measures, so in a superposition each summand would measure anew. */
  readonly measures?: boolean;
  /** It is one ket whatever superposition is around it, so it can be dropped anywhere. */
  readonly classical?: boolean;
  /** The number of steps when its qubits were handed on. */
  usedAt?: number;
}

/** A function is run on `|0…0⟩`, as every circuit is. It throws a `NoCircuit` for what no circuit does. */
export function circuitOf(name: string, runtime: Runtime): OutputCircuit {
  const builder = new CircuitBuilder(runtime);
  const type = runtime.program.definitions.get(name)?.type;
  const args =
    type?.kind === 'arrow'
      ? [{ wires: builder.fresh(type.param.atoms.length), type: type.param }]
      : [];
  const result = new Follower(builder, runtime).follow(
    { kind: 'ref', id: runtime.body(name).id, name },
    args,
  );
  return { width: builder.width, steps: builder.steps, result, functions: builder.functions };
}

class Follower {
  readonly #builder: CircuitBuilder;
  readonly #runtime: Runtime;
  #variables: ReadonlyMap<NodeId, Held> = new Map();
  /** Inside a function that takes a superposition by linearity. Nothing can be measured or dropped there. */
  #spread = false;

  constructor(builder: CircuitBuilder, runtime: Runtime) {
    this.#builder = builder;
    this.#runtime = runtime;
  }

  /** The qubits that hold the result of a term, given its arguments. */
  follow(term: Term, args: readonly Held[] = []): Wires {
    this.#runtime.meter.step(2);
    if (args.length === 1 && this.#isGate(term, args[0].wires.length)) {
      const wires = this.#taken(args[0], term);
      this.#builder.aim(term, wires);
      return wires;
    }
    switch (term.kind) {
      case 'ref':
      case 'instance':
        return this.follow(this.#builder.functions.unfolded(term), args);
      case 'apply':
        return this.#orPrepared(term, args, () =>
          this.follow(term.fn, [this.#argument(term.arg), ...args]),
        );
      case 'split':
        return this.#orPrepared(term, args, () => this.#pattern(term, args));
      case 'lambda':
        return args.length > 0 ? this.#call(term, args) : refuse(term);
      case 'if':
        return args.length > 0 ? this.#conditional(term, args) : refuse(term);
      default:
        return args.length > 0 ? refuse(term) : this.#state(term);
    }
  }

  #state(term: Term): Wires {
    if (term.kind === 'var') return this.#taken(this.#variable(term), term);
    if (term.kind === 'cast') return this.follow(term.body);
    if (term.kind === 'tensor') return term.terms.flatMap((part) => this.follow(part));
    if (term.kind === 'chain')
      return term.steps.reduce(
        (wires, step) => inStep(step.span, () => this.#step(step, wires)),
        this.follow(term.input),
      );
    if (term.kind !== 'measure')
      return openName(term) || this.#measures(term) ? refuse(term) : this.#builder.prepare(term);
    const wires = this.follow(term.body);
    this.#checkWhole();
    this.#builder.measure(wires.slice(0, term.count), term.basis.text);
    return wires;
  }

  #step(step: ChainStep, wires: Wires): Wires {
    const builder = this.#builder;
    this.#runtime.meter.step();
    const start = builder.steps.push({ kind: 'start', step: step.id });
    if (step.kind === 'call') {
      const fact = this.#runtime.program.facts.get(step.id)?.step;
      return this.follow(step.fn, [{ wires, type: fact?.casts ? undefined : fact?.before }]);
    }
    const on = step.on?.map((qubit) => wires[qubit - 1]) ?? wires;
    if (step.kind === 'gate') {
      if (!openName(step.fn)) builder.aim(step.fn, on);
      else if (
        !sameQubits(
          this.#spreading(() => this.follow(step.fn, [{ wires: on, type: undefined }])),
          on,
        )
      )
        refuse(step.fn);
      return builder.control(start, builder.functions.controlsOf(step, wires))
        ? wires
        : refuse(step.fn);
    }
    if (step.kind !== 'keep' || on.length < wires.length) this.#checkWhole();
    if (step.kind === 'measure') builder.measure(on, step.basis.text);
    if (step.kind === 'reset') for (const qubit of on) builder.steps.push({ kind: 'reset', qubit });
    return step.kind === 'keep' ? on : wires;
  }

  /** A closed function that keeps the number of qubits, and has a matrix or steps to go out by. */
  #isGate(fn: Term, width: number): boolean {
    const type = this.#runtime.program.facts.get(fn.id)?.type;
    if (
      type?.kind !== 'arrow' ||
      type.result.kind !== 'qubits' ||
      type.result.atoms.length !== width
    )
      return false;
    if (this.#measures(fn) || openName(fn)) return false;
    return width <= WIDEST_SYNTHESIS || this.#builder.functions.stepsOf(fn) !== undefined;
  }

  /** A variable is passed as it is, so that a measured bit can still be tested afterwards. */
  #argument(term: Term): Held {
    if (term.kind === 'var') return this.#variable(term);
    const measures =
      this.#measures(term) ||
      [...this.#variables.values()].some((held) => held.measures && held.usedAt === undefined);
    return {
      wires: this.follow(term),
      type: this.#runtime.program.facts.get(term.id)?.type,
      measures,
    };
  }

  #call(fn: Lambda, [arg, ...rest]: readonly Held[]): Wires {
    const type = this.#runtime.parameter(fn);
    if (!isBase(type)) {
      const held = { wires: this.#taken(arg, fn), type, measures: arg.measures };
      return this.#bound([[fn.id, held]], () => this.follow(fn.body, rest), [held]);
    }
    if (arg.type && isSubtype(arg.type, type)) {
      if (arg.measures) this.#checkWhole();
      const own = this.#isNamed(arg) ? arg : { ...arg, measures: false, classical: !this.#spread };
      return this.#bound(
        [[fn.id, own]],
        () => this.follow(fn.body, rest),
        own === arg ? [] : [own],
      );
    }
    const held = { wires: this.#taken(arg, fn), type };
    return this.#spreading(() =>
      this.#bound([[fn.id, held]], () => this.follow(fn.body, rest), [held]),
    );
  }

  #pattern(term: Split, args: readonly Held[]): Wires {
    const value = this.#argument(term.value);
    const wires = [...this.#taken(value, term)];
    const opens = this.#runtime.opens(term);
    const whole = !opens && (value.classical === true || !this.#spread);
    const parts = this.#runtime.parts(term).map((type, at) => {
      const held = {
        wires: wires.splice(0, type.atoms.length),
        type,
        classical: whole && isBase(type),
      };
      return [term.names[at].id, held] as const;
    });
    const run = (): Wires =>
      this.#bound(
        parts,
        () => this.follow(term.body, args),
        parts.map(([, held]) => held),
      );
    return opens ? this.#spreading(run) : run();
  }

  /** Each branch acts under a control on its ket. All of them must leave their result on the same wires. */
  #conditional(fn: Conditional, [test, ...rest]: readonly Held[]): Wires {
    const builder = this.#builder;
    const basis = this.#runtime.table.basis(fn.basis.text);
    const qubits = test.wires;
    const isKet = test.type !== undefined && isSubtype(test.type, this.#runtime.parameter(fn));
    const lost =
      test.usedAt === undefined
        ? this.#spread && !this.#isNamed(test)
        : builder.disturbs(test.usedAt, { qubits, basis });
    if (!isKet || lost) refuse(fn);
    if (this.#measures(fn))
      throw new NoCircuit(
        `${shownName(fn)} measures in a branch, and only a gate can have a control. Change the basis under a control, and then measure.`,
      );

    const live = [...this.#variables.values(), ...rest].filter((held) => held.usedAt === undefined);
    const [{ width }, start, used] = [builder, builder.steps.length, new Set<Held>()];
    const results = branchKets(basis).map((ket, at) => {
      const from = builder.steps.length;
      builder.width = width;
      for (const held of live) held.usedAt = undefined;
      const wires = this.follow(fn.branches[at], rest);
      for (const held of live) if (held.usedAt !== undefined) used.add(held);
      if (!builder.control(from, [{ qubits, ket }])) refuse(fn);
      return [builder.width, ...wires];
    });
    for (const held of used) held.usedAt = start;
    return results.every((result) => sameQubits(result, results[0]))
      ? results[0].slice(1)
      : refuse(fn);
  }

  #bound(
    parts: readonly (readonly [NodeId, Held])[],
    body: () => Wires,
    own: readonly Held[],
  ): Wires {
    const outer = this.#variables;
    this.#variables = new Map([...outer, ...parts]);
    try {
      const result = body();
      if (this.#spread && own.some(({ usedAt, classical }) => usedAt === undefined && !classical))
        throw new NoCircuit(
          'This drops a qubit of a superposition, which is not unitary. Drop it with keep.',
        );
      return result;
    } finally {
      this.#variables = outer;
    }
  }

  #spreading(act: () => Wires): Wires {
    const outer = this.#spread;
    this.#spread = true;
    try {
      return act();
    } finally {
      this.#spread = outer;
    }
  }

  /** An application that is no circuit may still give a state that can be prepared. */
  #orPrepared(term: Term, args: readonly Held[], act: () => Wires): Wires {
    const builder = this.#builder;
    const [count, { width }] = [builder.steps.length, builder];
    try {
      return act();
    } catch (thrown) {
      if (
        !(thrown instanceof NoCircuit) ||
        thrown.span ||
        args.length > 0 ||
        this.#measures(term) ||
        openName(term)
      )
        throw thrown;
      [builder.steps.length, builder.width] = [count, width];
      return builder.prepare(term);
    }
  }

  #variable(term: Variable): Held {
    return this.#variables.get(term.binder) ?? refuse(term);
  }

  #isNamed(held: Held): boolean {
    return [...this.#variables.values()].includes(held);
  }

  #taken(held: Held, user: Term): Wires {
    if (held.usedAt !== undefined)
      throw new NoCircuit(
        `${shownName(user)} needs a qubit that is used elsewhere too, and a circuit cannot copy one. Write the copy as a CNOT onto a new qubit.`,
      );
    if (held.measures) this.#checkWhole();
    held.usedAt = this.#builder.steps.length;
    return held.wires;
  }

  #checkWhole(): void {
    if (this.#spread)
      throw new NoCircuit(
        'This measures each summand of a superposition apart, which no device can do. Give the parameter a type S(…).',
      );
  }

  readonly #measures = memoised((term: Term): boolean => {
    const { definitions, facts } = this.#runtime.program;
    const named =
      (term.kind === 'ref' || term.kind === 'instance') && definitions.get(term.name)?.measures;
    const own = term.kind === 'measure' || (term.kind === 'chain' && facts.get(term.id)?.measures);
    return Boolean(named || own) || children(term).some(this.#measures);
  });
}

function refuse(term: Term): never {
  throw new NoCircuit(
    `${shownName(term)} is not made of gates and measurements on wires. Write it as a chain of steps, as in |00⟩ ; H on 1 ; measure on 1 ; NOT on 2 if 1.`,
  );
}
