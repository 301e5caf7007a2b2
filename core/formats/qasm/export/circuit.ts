// Follows the qubits of a definition through its steps.
import type { Basis } from '../../../bases/table.ts';
import { counted } from '../../../diagnostic.ts';
import { openName, outcomesOfPart } from '../../../evaluate/parts.ts';
import { amplitudesIn, stateNorm } from '../../../evaluate/view.ts';
import { formatFixed } from '../../../numbers/format.ts';
import type { Runtime } from '../../../reduce/runtime.ts';
import type { Application, ChainStep, NodeId, Split, Term } from '../../../syntax/ast.ts';
import { walk } from '../../../syntax/walk.ts';
import { isSubtype } from '../../../types/subtype.ts';
import { isBase, type Type } from '../../../types/type.ts';
import {
  FunctionGates,
  inStep,
  NoCircuit,
  shownName,
  WIDEST_SYNTHESIS,
  type KetControl,
} from './functions.ts';
import type { OutputGate } from './gates.ts';
import { preparation } from './preparation.ts';

/** One measurement of as many qubits as its basis is wide. */
export interface BasisReading {
  readonly qubits: readonly number[];
  readonly basis: Basis;
}

export type OutputStep =
  | {
      readonly kind: 'gates';
      readonly gates: readonly OutputGate[];
      readonly controls: readonly KetControl[];
    }
  | { readonly kind: 'measure'; readonly reading: BasisReading }
  | { readonly kind: 'reset'; readonly qubit: number }
  /** Where a step of the text starts. */
  | { readonly kind: 'start'; readonly step: NodeId };

export interface OutputCircuit {
  readonly width: number;
  readonly steps: readonly OutputStep[];
  /** The qubits of the result, in its order. */
  readonly result: readonly number[];
  readonly functions: FunctionGates;
}

const MOST_AMPLITUDES = 1024;
const NORM_TOLERANCE = 1e-7;

/** A function is run on `|0…0⟩`, as every circuit is. It throws a `NoCircuit` for what no circuit does. */
export function circuitOf(name: string, runtime: Runtime): OutputCircuit {
  const follower = new Follower(runtime);
  const term: Term = { kind: 'ref', id: runtime.body(name).id, name };
  const type = runtime.program.definitions.get(name)?.type;
  const result =
    type?.kind === 'arrow'
      ? follower.call(term, follower.fresh(type.param.atoms.length), type.param)
      : follower.state(term);
  return { width: follower.width, steps: follower.steps, result, functions: follower.functions };
}

class Follower {
  readonly functions: FunctionGates;
  readonly steps: OutputStep[] = [];
  width = 0;
  readonly #runtime: Runtime;
  /** The qubits of each variable that is still to be used. */
  readonly #variables = new Map<NodeId, readonly number[]>();

  constructor(runtime: Runtime) {
    this.#runtime = runtime;
    this.functions = new FunctionGates(runtime);
  }

  fresh(count: number): number[] {
    return Array.from({ length: count }, () => this.width++);
  }

  /** The qubits that hold a term's result. */
  state(term: Term): readonly number[] {
    this.#runtime.meter.step(1 / 16);
    switch (term.kind) {
      case 'chain':
        return term.steps.reduce(
          (wires, step) => inStep(step.span, () => this.#step(step, wires)),
          this.state(term.input),
        );
      case 'ref':
      case 'instance':
        return this.state(this.functions.unfolded(term));
      case 'cast':
        return this.state(term.body);
      case 'tensor':
        return term.terms.flatMap((part) => this.state(part));
      case 'measure': {
        const wires = this.state(term.body);
        this.#measure(wires.slice(0, term.count), term.basis.text);
        return wires;
      }
      case 'var': {
        const wires = this.#variables.get(term.binder);
        if (!wires)
          throw new NoCircuit(
            `${term.name} is used twice, and a circuit cannot copy a qubit. Write the copy as a CNOT onto a new one.`,
          );
        this.#variables.delete(term.binder);
        return wires;
      }
      case 'apply':
      case 'split':
        return this.#followed(term);
      case 'ket':
      case 'sum':
      case 'scale':
      case 'head':
      case 'tail':
      case 'zero':
      case 'error':
      case 'hole':
      case 'if':
      case 'lambda':
      case 'let':
      case 'splitLambda':
      case 'ascribe':
      case 'scalar':
      case 'formal':
        return this.#prepared(term);
    }
  }

  /** `given` is the type of the argument, where that is passed with no cast. */
  call(fn: Term, wires: readonly number[], given: Type | undefined): readonly number[] {
    const own = this.functions.unfolded(fn);
    const measures = this.#measures(own);
    const type = this.#runtime.program.facts.get(fn.id)?.type;
    const result = type?.kind === 'arrow' ? type.result : undefined;
    const keepsWidth = result?.kind === 'qubits' && result.atoms.length === wires.length;
    const isGate =
      keepsWidth &&
      !measures &&
      (wires.length <= WIDEST_SYNTHESIS || own.kind !== 'lambda' || this.functions.stepsOf(own));
    if (isGate) {
      this.steps.push({ kind: 'gates', gates: this.functions.aimed(fn, wires), controls: [] });
      return wires;
    }
    if (own.kind !== 'lambda' || result?.kind === 'arrow') throw notSteps(fn);
    const parameter = this.#runtime.parameter(own);
    const whole = !isBase(parameter) || (given !== undefined && isSubtype(given, parameter));
    if (measures && !whole)
      throw new NoCircuit(
        `${shownName(fn)} measures each summand of its argument apart, which no device can do. Give its parameter a type S(…).`,
      );
    return this.#bound(own.body, [[own.id, wires]], whole);
  }

  /** An application that is no circuit may still give a state that can be prepared. */
  #followed(term: Application | Split): readonly number[] {
    const [count, width] = [this.steps.length, this.width];
    try {
      if (term.kind === 'apply')
        return this.call(
          term.fn,
          this.state(term.arg),
          this.#runtime.program.facts.get(term.arg.id)?.type,
        );
      const wires = [...this.state(term.value)];
      const whole = !this.#runtime.opens(term);
      if (!whole && this.#measures(term.body)) throw notSteps(term);
      const parts = this.#runtime
        .parts(term)
        .map(({ atoms }, at) => [term.names[at].id, wires.splice(0, atoms.length)] as const);
      return this.#bound(term.body, parts, whole);
    } catch (thrown) {
      if (!(thrown instanceof NoCircuit) || thrown.span || this.#measures(term) || openName(term))
        throw thrown;
      [this.steps.length, this.width] = [count, width];
      return this.#prepared(term);
    }
  }

  /** A part that is a ket of its own can be dropped. One that is taken by linearity cannot. */
  #bound(
    body: Term,
    parts: readonly (readonly [NodeId, readonly number[]])[],
    droppable: boolean,
  ): readonly number[] {
    for (const [binder, wires] of parts) this.#variables.set(binder, wires);
    const result = this.state(body);
    const dropped = parts.filter(([binder]) => this.#variables.delete(binder));
    if (dropped.length > 0 && !droppable)
      throw new NoCircuit(
        `${shownName(body)} drops a superposed qubit, which is not unitary. Use keep.`,
      );
    return result;
  }

  #step(step: ChainStep, wires: readonly number[]): readonly number[] {
    this.steps.push({ kind: 'start', step: step.id });
    if (step.kind === 'call') {
      const fact = this.#runtime.program.facts.get(step.id)?.step;
      return this.call(step.fn, wires, fact?.casts ? undefined : fact?.before);
    }
    const on = step.on?.map((qubit) => wires[qubit - 1]) ?? wires;
    if (step.kind === 'keep') return on;
    if (step.kind === 'measure') this.#measure(on, step.basis.text);
    else if (step.kind === 'reset')
      for (const qubit of on) this.steps.push({ kind: 'reset', qubit });
    else
      this.steps.push({
        kind: 'gates',
        gates: this.functions.aimed(step.fn, on),
        controls: this.functions.controlsOf(step, wires),
      });
    return wires;
  }

  #measure(wires: readonly number[], name: string): void {
    const basis = this.#runtime.table.basis(name);
    for (let at = 0; at < wires.length; at += basis.width)
      this.steps.push({
        kind: 'measure',
        reading: { basis, qubits: wires.slice(at, at + basis.width) },
      });
  }

  #prepared(term: Term): readonly number[] {
    if (openName(term) || this.#measures(term)) throw notSteps(term);
    const { meter, table } = this.#runtime;
    const [{ value }] = outcomesOfPart(term, this.#runtime);
    const refused = (reason: string): NoCircuit =>
      new NoCircuit(`${shownName(term)} cannot be prepared. ${reason}`);
    if (value.kind !== 'state')
      throw refused(`It ${value.kind === 'stuck' ? 'has a hole' : 'is no state'}.`);
    const norm = stateNorm(value.state);
    if (Math.abs(norm - 1) > NORM_TOLERANCE)
      throw refused(`Its norm is ${formatFixed(norm, 7)}, and a device needs 1.`);
    const listing = amplitudesIn(value.state, table.computational, meter);
    if (listing.count > MOST_AMPLITUDES)
      throw refused(
        `It has more than ${counted(MOST_AMPLITUDES, 'amplitude')}. Build it with steps.`,
      );
    const entries = listing.page(0, listing.count);
    const wires = this.fresh(entries[0].digits.length);
    const gates = preparation(
      new Map(entries.map(({ digits, amplitude }) => [digits, amplitude])),
      wires,
    );
    this.steps.push({ kind: 'gates', gates, controls: [] });
    return wires;
  }

  #measures(term: Term): boolean {
    const { definitions, facts } = this.#runtime.program;
    return walk(term).some((part) =>
      part.kind === 'ref' || part.kind === 'instance'
        ? definitions.get(part.name)?.measures
        : part.kind === 'measure' || (part.kind === 'chain' && facts.get(part.id)?.measures),
    );
  }
}

function notSteps(term: Term): NoCircuit {
  return new NoCircuit(
    `${shownName(term)} is not made of gates and measurements on wires. Write it as a chain of steps, as in |00⟩ ; H on 1 ; measure on 1 ; NOT on 2 if 1.`,
  );
}
