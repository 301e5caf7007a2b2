// What each step of a chain means, as a term of the paper's calculus.
import { branchKets, type Basis, type BasisTable } from '../bases/table.ts';
import type { CastSide, ChainStep, GateStep, Lambda, NodeId, Term } from '../syntax/ast.ts';
import { typeExpr } from '../types/show.ts';
import { basisAtom, type Qubits } from '../types/type.ts';
import { listOf } from './build.ts';

/** The most functions that one step's expansion makes. */
export const BINDERS_PER_STEP = 2;

/** What an expansion needs to know of the place where its step stands. */
export interface StepSite {
  readonly table: BasisTable;
  /** The number of qubits that reach the step. */
  readonly width: number;
  /** A call needs a cast on its argument. */
  readonly casts: boolean;
  /** For the whole state and for a gate's result. The step's function uses neither. */
  readonly names: readonly [string, string];
  /** The id for one of the step's functions, whose parameter has this type. */
  readonly binder: (index: number, type: Qubits) => NodeId;
}

/** The function that puts a state through `step`. Each node that it makes has the step's id, but for a `λ`. */
export function stepExpansion(step: ChainStep, site: StepSite): (state: Term) => Term {
  const write = new StepWriter(step.id, site);
  const { computational } = site.table;
  switch (step.kind) {
    case 'call':
      return (state) => write.apply(step.fn, site.casts ? write.cast(state) : state);
    case 'gate': {
      const gate = write.gate(step);
      return (state) => write.apply(gate, write.cast(state));
    }
    case 'measure':
      return write.measurement(step.on ?? write.qubits, site.table.basis(step.basis.text));
    case 'reset':
      return write.measurement(step.on, computational, { reset: true });
    case 'keep':
      return write.measurement(write.others(step.on), computational, { kept: step.on });
  }
}

/** `f on …` as a function on base terms. */
export function gateFunction(step: GateStep, site: StepSite): Lambda {
  return new StepWriter(step.id, site).gate(step);
}

interface Parameter {
  readonly name: string;
  readonly binder: NodeId;
  readonly type: Qubits;
}

/** One qubit of a parameter, counted from 1, or a ket. */
type Source = readonly [Parameter, number] | Term;

class StepWriter {
  readonly qubits: readonly number[];
  readonly #id: NodeId;
  readonly #site: StepSite;

  constructor(id: NodeId, site: StepSite) {
    this.#id = id;
    this.#site = site;
    this.qubits = Array.from({ length: site.width }, (_, at) => at + 1);
  }

  others(listed: readonly number[]): number[] {
    const taken = new Set(listed);
    return this.qubits.filter((qubit) => !taken.has(qubit));
  }

  apply(fn: Term, arg: Term): Term {
    return { kind: 'apply', id: this.#id, fn, arg };
  }

  cast(body: Term, side: CastSide = 'all'): Term {
    return { kind: 'cast', id: this.#id, side, body };
  }

  /** Each control is read in the basis of its ket, and the result is written in `B`. */
  gate({ fn, on, controls }: GateStep): Lambda {
    const { table, names } = this.#site;
    const tests = controls.map(({ qubit, ket }) => {
      const { id } = table.ket(ket.text);
      return { qubit, id, basis: table.holding(id)[0] };
    });
    const basisAt = (qubit: number): Basis =>
      tests.find((test) => test.qubit === qubit)?.basis ?? table.computational;
    const x = this.#parameter(0, names[0], this.qubits.map(basisAt));

    let body = this.cast(this.apply(fn, this.#pick(x, on)));
    if (!this.#isAllInOrder(on)) {
      const y = this.#parameter(1, names[1], this.#bits(on));
      const placed = this.qubits.map((at): Source =>
        on.includes(at) ? [y, on.indexOf(at) + 1] : [x, at],
      );
      body = this.apply(this.#lambda(y, this.#row(placed)), body);
    }
    for (const { qubit, id, basis } of tests.toReversed()) {
      const branches = branchKets(basis).map((ket) =>
        ket.id === id ? body : this.#pick(x, this.qubits),
      );
      const conditional: Term = { kind: 'if', id: this.#id, basis: { text: basis.name }, branches };
      body = this.apply(conditional, this.#pick(x, [qubit]));
    }
    const inBits = tests.every(({ basis }) => basis === table.computational);
    return this.#lambda(x, inBits ? body : this.cast(body));
  }

  /** Moves the qubits to the front and measures them. Then it moves them back, resets them or drops them. */
  measurement(
    on: readonly number[],
    basis: Basis,
    { reset, kept }: { reset?: boolean; kept?: readonly number[] } = {},
  ): (state: Term) => Term {
    const { table, names, width } = this.#site;
    const order = [...on, ...(kept ?? this.others(on))];
    const inOrder = this.#isAllInOrder(order);
    const x = this.#parameter(0, names[0], this.#bits(order));
    const forth = inOrder ? undefined : this.#lambda(x, this.#pick(x, order));
    const moved = (state: Term): Term =>
      forth ? this.apply(forth, this.cast(state)) : this.cast(state);
    if (on.length === 0) return moved;

    const [id, count] = [this.#id, on.length];
    const measured = (state: Term): Term => ({
      kind: 'measure',
      id,
      count,
      basis: { text: basis.name },
      body: moved(state),
    });
    const opened = (state: Term): Term => {
      if (basis.width > 1) return this.cast(measured(state));
      return count < width ? this.cast(measured(state), 'left') : measured(state);
    };
    if (inOrder && !reset && !kept) {
      if (count === width) return measured;
      if (basis === table.computational || basis.width > 1) return opened;
    }

    const found = basis.width > 1 ? table.computational : basis;
    const y = this.#parameter(
      1,
      names[1],
      order.map((_, at) => (at < count ? found : table.computational)),
    );
    const places = new Map(order.map((qubit, at) => [qubit, at + 1]));
    const result = (kept ?? this.qubits).map((qubit): Source => {
      const place = places.get(qubit) ?? qubit;
      return reset && place <= count ? { kind: 'ket', id, label: '0' } : [y, place];
    });
    const back = this.#lambda(y, this.#row(result));
    return (state) => this.apply(back, opened(state));
  }

  #isAllInOrder(qubits: readonly number[]): boolean {
    return qubits.length === this.#site.width && qubits.every((qubit, at) => qubit === at + 1);
  }

  #bits(qubits: readonly number[]): Basis[] {
    return qubits.map(() => this.#site.table.computational);
  }

  #parameter(index: number, name: string, bases: readonly Basis[]): Parameter {
    const type: Qubits = {
      kind: 'qubits',
      atoms: bases.map((basis) => basisAtom(basis)),
      intervals: [],
    };
    return { name, type, binder: this.#site.binder(index, type) };
  }

  #lambda({ name, binder, type }: Parameter, body: Term): Lambda {
    return {
      kind: 'lambda',
      id: binder,
      param: { text: name },
      type: typeExpr(type, this.#site.table),
      body,
    };
  }

  #pick(from: Parameter, qubits: readonly number[]): Term {
    return this.#row(qubits.map((qubit) => [from, qubit]));
  }

  /** The tensor of the sources. A run to the end of a parameter is one `tl`, and equal `tl`s are one node. */
  #row(sources: readonly Source[]): Term {
    const id = this.#id;
    const tails = new Map<Parameter, Term[]>();
    const from = (parameter: Parameter, qubit: number): Term => {
      const { name, binder } = parameter;
      const known = tails.get(parameter) ?? [{ kind: 'var', id, name, binder }];
      tails.set(parameter, known);
      while (known.length < qubit) known.push({ kind: 'tail', id, body: known[known.length - 1] });
      return known[qubit - 1];
    };

    const factors: Term[] = [];
    let run: readonly [Parameter, number] | undefined;
    for (const source of sources.toReversed()) {
      if ('kind' in source) {
        factors.push(source);
        run = undefined;
        continue;
      }
      const [parameter, qubit] = source;
      const grows = run?.[0] === parameter && run[1] === qubit + 1;
      if (grows) factors.pop();
      run = grows || qubit === parameter.type.atoms.length ? source : undefined;
      const rest = from(parameter, qubit);
      factors.push(run ? rest : { kind: 'head', id, body: rest });
    }
    return listOf('tensor', id, factors.reverse());
  }
}
