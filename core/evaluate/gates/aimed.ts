// Aimed functions, made ready to run straight on their qubits.
import { Halt } from '../../diagnostic.ts';
import type { Meter } from '../../limits.ts';
import { keptOn } from '../../memo.ts';
import type { Scalar } from '../../numbers/scalar.ts';
import type { Runtime } from '../../reduce/runtime.ts';
import type { GateStep, Instance, Lambda, Term } from '../../syntax/ast.ts';
import { freeVariables } from '../../syntax/free.ts';
import type { Control } from '../amplitudes/matrix.ts';
import { Untraceable, type Circuit } from '../circuit/builder.ts';
import { Tracer } from '../circuit/tracer.ts';
import type { Closure, Scope } from '../closure.ts';
import { changeOfBasis, indexOfKet, wholeFrame } from '../frames.ts';
import { Trait, traitsIn } from '../traits.ts';
import type { GateRegister } from './gate-register.ts';
import { operatorOf } from './matrices.ts';
import { withControlsApart, type Operator, type PlacedGate } from './operator.ts';
import { templateMatrix, type TemplateMatrix } from './template-matrix.ts';

/** A function from some qubits to as many, which count from 0. `unitary` is false where in doubt. */
export type AimedFunction = { readonly unitary: boolean } & (
  | { readonly kind: 'matrix'; readonly gate: PlacedGate }
  | { readonly kind: 'steps'; readonly steps: readonly AimedStep[] }
  /** Its circuit takes a control for each of the digits, and then the function's own qubits. */
  | { readonly kind: 'circuit'; circuit(digits: readonly number[]): Circuit | undefined }
);

export interface AimedStep {
  readonly fn: AimedFunction;
  readonly targets: readonly number[];
  readonly controls: readonly Control[];
  /** The gates that take controls from `B` to the bases of their kets, and those that take them back. */
  readonly turns: readonly (readonly [PlacedGate, PlacedGate])[];
}

/** A wider function runs as a circuit. */
const WIDEST_MATRIX = 4;
const USES_TRACED = 3;
const STEPS_PER_GATE = 1 / 16;
const NONE: readonly never[] = [];

export const aimingIn = keptOn((runtime: Runtime) => new Aiming(runtime));

/** Works out each function once, however many steps aim it. It throws `Untraceable` if it cannot. */
class Aiming {
  readonly #runtime: Runtime;
  readonly #known = new Map<string | Term, AimedFunction | undefined>();
  readonly #templates = new Map<string, { uses: number; matrix?: TemplateMatrix }>();

  constructor(runtime: Runtime) {
    this.#runtime = runtime;
  }

  step({ fn, on, controls }: GateStep, scope: Scope | undefined): AimedStep {
    const { table } = this.#runtime;
    const targets = on.map((qubit) => qubit - 1);
    const aimed = this.function({ term: fn, scope }, on.length);
    if (controls.length === 0) return { fn: aimed, targets, controls: NONE, turns: NONE };
    const turns: [PlacedGate, PlacedGate][] = [];
    const tests = controls.map(({ qubit, ket: { text } }): Control => {
      const [ket, bits] = [table.ket(text), table.computational];
      const basis = indexOfKet(ket, bits) >= 0 ? bits : table.basis(ket.basis);
      const aim = { targets: [qubit - 1], controls: NONE };
      if (basis !== bits) {
        const [there, back] = [changeOfBasis(bits)(basis), changeOfBasis(basis)(bits)];
        turns.push([
          { operator: there, ...aim },
          { operator: back, ...aim },
        ]);
      }
      return { at: qubit - 1, digit: indexOfKet(ket, basis) };
    });
    return { fn: aimed, targets, controls: tests, turns };
  }

  function(closure: Closure, width: number): AimedFunction {
    const operator = closure.term.kind === 'instance' && this.#fromTemplate(closure.term, width);
    if (operator) return asMatrix(operator);
    const key = keyOf(closure.term, width);
    if (key === undefined) return this.#worked(closure, width);
    if (!this.#known.has(key)) {
      // It stays so if working it out throws.
      this.#known.set(key, undefined);
      this.#known.set(key, this.#worked({ term: closure.term }, width));
    }
    const known = this.#known.get(key);
    if (!known) throw new Untraceable();
    return known;
  }

  #worked(closure: Closure, width: number): AimedFunction {
    const runtime = this.#runtime;
    const { term, scope } = closure;
    if (this.#mayFail(closure)) throw new Untraceable();
    if (term.kind === 'ref') return this.function({ term: runtime.body(term.name) }, width);
    if (term.kind === 'instance') return this.#worked({ term: runtime.unfold(term) }, width);
    const inner = term.kind === 'lambda' && gatesOnParameter(term);
    if (inner) {
      const steps = inner.map((step) => this.step(step, scope));
      return { kind: 'steps', steps, unitary: steps.every(({ fn }) => fn.unitary) };
    }

    const circuits = new Map<string, Circuit | undefined>();
    const circuit = (digits: readonly number[]): Circuit | undefined => {
      const key = digits.join('');
      if (!circuits.has(key)) circuits.set(key, this.#circuit(closure, digits, width));
      return circuits.get(key);
    };
    const plain = circuit(NONE);
    if (width > WIDEST_MATRIX)
      return { kind: 'circuit', circuit: halting(circuit), unitary: false };
    return asMatrix(operatorOf(plain, width, runtime.meter));
  }

  /** The matrix of a use with only scalars, once enough such uses have been traced. */
  #fromTemplate(use: Instance, width: number): Operator | undefined {
    const args: Scalar[] = [];
    for (const arg of use.args) if (arg.kind === 'scalar') args.push(arg.value);
    if (args.length < use.args.length || width > WIDEST_MATRIX) return undefined;
    const runtime = this.#runtime;
    const template = this.#templates.get(use.name) ?? { uses: 0 };
    this.#templates.set(use.name, template);
    if (template.uses++ === USES_TRACED) {
      const body = runtime.unfold(use);
      const traced = (term: Term): Operator =>
        operatorOf(this.#circuit({ term }, NONE, width), width, runtime.meter);
      // A template of steps runs as its steps, and one that may fail has no matrix.
      const steps = body.kind === 'lambda' && gatesOnParameter(body);
      if (!steps && !this.#mayFail({ term: body }))
        template.matrix = templateMatrix(use, traced, runtime);
    }
    return template.matrix?.(args);
  }

  #mayFail(closure: Closure): boolean {
    return (traitsIn(this.#runtime).of([closure]) & Trait.measuresOrFails) !== 0;
  }

  #circuit(fn: Closure, digits: readonly number[], width: number): Circuit | undefined {
    const frames = new Array(digits.length + width).fill(
      wholeFrame(this.#runtime.table.computational),
    );
    return new Tracer(this.#runtime).gate(fn, digits, frames);
  }
}

function asMatrix(operator: Operator): AimedFunction {
  return { kind: 'matrix', gate: withControlsApart(operator), unitary: operator.isUnitary };
}

/** Controls are added while a state is being overwritten, when it is too late to turn to the rules. */
function halting<Input, Output>(trace: (input: Input) => Output): (input: Input) => Output {
  return (input) => {
    try {
      return trace(input);
    } catch (thrown) {
      if (!(thrown instanceof Untraceable)) throw thrown;
      throw new Halt('limit', 'A gate is too long to work out within the budget of steps.');
    }
  };
}

/** What a closed function is remembered under. Uses of a template with equal scalars are one. */
function keyOf(term: Term, width: number): string | Term | undefined {
  if (term.kind === 'ref') return `${width} ${term.name}`;
  if (term.kind !== 'instance') return freeVariables(term).length === 0 ? term : undefined;
  let key = `${width} ${term.name}[`;
  for (const arg of term.args) {
    const part = arg.kind === 'scalar' ? `${arg.value.re} ${arg.value.im}` : keyOf(arg, 0);
    if (typeof part !== 'string') return term;
    key += `${part},`;
  }
  return `${key}]`;
}

/** The steps of a function that only aims gates at its argument, `λx:T. x ; f on 1 ; …`. */
export function gatesOnParameter({ id, body }: Lambda): readonly GateStep[] | undefined {
  if (body.kind !== 'chain' || body.input.kind !== 'var' || body.input.binder !== id)
    return undefined;
  const { steps } = body;
  const plain = steps.every((step) => step.kind === 'gate' && !freeVariables(step.fn).includes(id));
  return plain ? (steps as readonly GateStep[]) : undefined;
}

/** With `places`, the step is inside a function whose qubits stand there, under these `outer` controls. */
export function applyStep(
  step: AimedStep,
  register: GateRegister,
  meter: Meter,
  places?: readonly number[],
  outer: readonly Control[] = NONE,
): void {
  meter.step(STEPS_PER_GATE);
  const { fn, turns } = step;
  const { targets, controls } = places ? placed(step, places, outer) : step;
  const turn = (gate: PlacedGate): void =>
    register.apply(places ? { ...gate, ...placed(gate, places, NONE) } : gate);
  for (const [there] of turns) turn(there);
  switch (fn.kind) {
    case 'matrix': {
      const aim = placed(fn.gate, targets, controls);
      register.apply({ operator: fn.gate.operator, targets: aim.targets, controls: aim.controls });
      break;
    }
    case 'steps':
      for (const inner of fn.steps) applyStep(inner, register, meter, targets, controls);
      break;
    case 'circuit': {
      const circuit = fn.circuit(controls.map(({ digit }) => digit));
      register.run(circuit, [...controls.map(({ at }) => at), ...targets]);
    }
  }
  for (const [, back] of turns) turn(back);
}

type Aim = Pick<PlacedGate, 'targets' | 'controls'>;

function placed(aim: Aim, places: readonly number[], outer: readonly Control[]): Aim {
  const targets = aim.targets.map((at) => places[at]);
  if (aim.controls.length === 0) return { targets, controls: outer };
  const own = aim.controls.map(({ at, digit }) => ({ at: places[at], digit }));
  return { targets, controls: outer.concat(own) };
}
