// The gates of the functions that steps aim, and of changes of basis.
import type { Basis, NamedKet } from '../../../bases/table.ts';
import { counted, Halt } from '../../../diagnostic.ts';
import { gatesOnParameter } from '../../../evaluate/gates/aimed.ts';
import { gateMatrix } from '../../../evaluate/parts.ts';
import type { Runtime } from '../../../reduce/runtime.ts';
import type { Span } from '../../../span.ts';
import type { GateStep, Term } from '../../../syntax/ast.ts';
import { printTerm } from '../../../syntax/printer.ts';
import { cached } from '../gates/modifiers.ts';
import { adjoint, bitOf, matrixFrom, type BitControl } from '../matrix.ts';
import { movedTo, outputGate, underControls, type OutputGate } from './gates.ts';
import { synthesised } from './synthesis.ts';

export const WIDEST_SYNTHESIS = 3;

/** A part of the document that no circuit does. */
export class NoCircuit extends Halt {
  /** The innermost step that it is in. */
  span: Span | undefined;

  constructor(message: string) {
    super('type', message);
  }
}

export function inStep<Result>(span: Span | undefined, act: () => Result): Result {
  try {
    return act();
  } catch (thrown) {
    if (thrown instanceof NoCircuit) thrown.span ??= span;
    throw thrown;
  }
}

export interface KetControl {
  /** As many as the ket is wide. */
  readonly qubits: readonly number[];
  readonly ket: NamedKet;
}

/** The bits that stand for a control's ket, once its qubits are taken from `basis` to `B`. */
export function digitsOf({ qubits, ket }: KetControl, basis: Basis): BitControl[] {
  const index = basis.kets.findIndex(({ id }) => id === ket.id);
  return qubits.map((qubit, at) => ({ qubit, one: bitOf(index, at, qubits.length) === 1 }));
}

/** What a message calls a term. */
export function shownName(term: Term): string {
  return printTerm(term, undefined, { limit: 60 });
}

export class FunctionGates {
  readonly #runtime: Runtime;
  readonly #functions = new Map<string | Term, readonly OutputGate[]>();
  readonly #changes = new Map<Basis, Record<'from' | 'to', readonly OutputGate[]>>();

  constructor(runtime: Runtime) {
    this.#runtime = runtime;
  }

  /** What a name or the use of a template stands for. */
  unfolded(term: Term): Term {
    if (term.kind === 'ref') return this.unfolded(this.#runtime.body(term.name));
    return term.kind === 'instance' ? this.unfolded(this.#runtime.unfold(term)) : term;
  }

  /** The steps of a function that only aims gates at its argument. */
  stepsOf(fn: Term): readonly GateStep[] | undefined {
    const own = this.unfolded(fn);
    if (own.kind !== 'lambda') return undefined;
    return own.body.kind === 'var' && own.body.binder === own.id ? [] : gatesOnParameter(own);
  }

  aimed(fn: Term, qubits: readonly number[]): OutputGate[] {
    const key = keyOf(fn);
    const own = cached(
      this.#functions,
      typeof key === 'string' ? `${qubits.length} ${key}` : key,
      () => this.#worked(fn, qubits.length),
    );
    return movedTo(own, qubits);
  }

  /** The gates that take the kets of a basis to those of `B`, in order, or back. */
  change(basis: Basis, way: 'from' | 'to', qubits: readonly number[]): OutputGate[] {
    const both = cached(this.#changes, basis, () => {
      const matrix = matrixFrom(basis.kets.length, (row, column) => basis.kets[column].vector[row]);
      const places = [...qubits.keys()];
      return {
        from: named(`from_${basis.name}`, places, synthesised(adjoint(matrix), places)),
        to: named(`to_${basis.name}`, places, synthesised(matrix, places)),
      };
    });
    return movedTo(both[way], qubits);
  }

  /** A control on a ket that is not in `B` is a control on a bit, between two changes of basis. */
  controlled(gates: readonly OutputGate[], controls: readonly KetControl[]): OutputGate[] {
    const { table } = this.#runtime;
    const [before, after]: OutputGate[][] = [[], []];
    const bits = controls.flatMap(({ qubits, ket }): BitControl[] => {
      const [basis] = table.holding(ket.id);
      before.push(...this.change(basis, 'from', qubits));
      after.push(...this.change(basis, 'to', qubits));
      return digitsOf({ qubits, ket }, basis);
    });
    return [...before, ...underControls(gates, bits), ...after];
  }

  controlsOf({ controls }: GateStep, wires: readonly number[]): KetControl[] {
    return controls.map(({ qubit, ket }) => ({
      qubits: [wires[qubit - 1]],
      ket: this.#runtime.table.ket(ket.text),
    }));
  }

  #worked(fn: Term, width: number): OutputGate[] {
    const places = [...Array(width).keys()];
    const name = fn.kind === 'ref' || fn.kind === 'instance' ? fn.name : 'term';
    const refused = (reason: string): NoCircuit =>
      new NoCircuit(`${shownName(fn)} cannot go out as a gate. ${reason}`);
    const steps = this.stepsOf(fn);
    if (steps) {
      const body = steps.flatMap((step) =>
        inStep(step.span, () =>
          this.controlled(
            this.aimed(
              step.fn,
              step.on.map((qubit) => qubit - 1),
            ),
            this.controlsOf(step, places),
          ),
        ),
      );
      return body.length === 0 ? [] : [outputGate({ name, width, body }, places)];
    }
    if (width > WIDEST_SYNTHESIS)
      throw refused(
        `It acts on ${counted(width, 'qubit')}, and gates are worked out from a matrix for at most ${WIDEST_SYNTHESIS}. Write it as a chain of smaller gates.`,
      );
    const matrix = gateMatrix(fn, width, this.#runtime);
    if (!matrix) throw refused('It is not unitary, since it can give an error or has a hole.');
    if (matrix.defect) throw refused(`It is not unitary. ${matrix.defect}`);
    return named(name, places, synthesised(matrix.rows, places));
  }
}

/** Several gates become one, under the name. */
function named(name: string, places: readonly number[], body: OutputGate[]): OutputGate[] {
  const real = body.filter(({ gate, controls }) => gate !== 'gphase' || controls.length > 0);
  return real.length > 1 ? [outputGate({ name, width: places.length, body }, places)] : body;
}

/** The same for uses of a template with equal arguments. */
function keyOf(term: Term): string | Term {
  if (term.kind === 'ref') return term.name;
  if (term.kind === 'scalar') return `${term.value.re} ${term.value.im}`;
  const args = term.kind === 'instance' ? term.args.map(keyOf) : [term];
  return term.kind === 'instance' && args.every((arg) => typeof arg === 'string')
    ? `${term.name}[${args.join()}]`
    : term;
}
