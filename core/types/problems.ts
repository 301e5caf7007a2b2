// Everything that the checker can object to. `wording/` has the messages.
import type { Basis, NamedKet } from '../bases/table.ts';
import type { CallStep, ChainStep, GateStep, Term } from '../syntax/ast.ts';
import type { CheckedFormal } from './facts.ts';
import type { Arrow, Qubits, Type } from './type.ts';
import type { BoundVariable } from './usage.ts';

/** `cause` travels on in the diagnostic, for offering fixes. */
export type Problem = NameProblem | TypeProblem | LinearityProblem | TemplateProblem | StepProblem;

export type NameProblem =
  | { cause: 'unknown-name'; name: string; near?: string }
  | { cause: 'library-gate' | 'late-parameter' | 'repeated-name' | 'parameter-clash'; name: string }
  /** `later` is the basis, if it is declared further down. */
  | { cause: 'unknown-basis'; name: string; near?: string; later?: string }
  | { cause: 'unknown-ket'; label: string; near?: string; later?: string }
  | { cause: 'repeated-binding'; name: string; within: 'pattern' | 'template' }
  | { cause: 'recursive'; name: string; user: string };

export type TypeProblem =
  | { cause: 'function-parameter' | 'function-factor' | 'empty-power' | 'too-wide' }
  /** At the function. */
  | { cause: 'not-a-function'; found: Type }
  /** At the argument; for a conditional, at the qubit that it tests. */
  | { cause: 'argument' | 'condition'; found: Type; expected: Qubits }
  /** At the `g` of `f g x`. `next` is `x`, unless more arguments follow. */
  | { cause: 'nested-calls'; outer: Term; inner: Term; next?: Term }
  /** At the term that is declared or ascribed. */
  | { cause: 'declared-type'; found: Type; expected: Type }
  /** At the first part that does not fit those before it. */
  | { cause: 'no-join'; parts: 'summands' | 'branches'; found: Type; others: Type }
  | { cause: 'branch-count'; basis: Basis; given: number }
  /** At the function that stands where qubits are needed. */
  | { cause: 'not-qubits'; user: string; found: Type }
  /** At the measurement. */
  | { cause: 'measure-count'; count: number; width: number }
  | { cause: 'measure-multiple'; count: number; basis: Basis }
  /** At the measured term. */
  | { cause: 'measure-cast'; found: Type }
  /** At the `hd` or `tl`. */
  | { cause: 'project-single' | 'project-superposed'; user: 'hd' | 'tl'; found: Type }
  /** At the first name that gets no qubit. */
  | { cause: 'pattern-width'; names: number; found: Qubits };

export type LinearityProblem =
  /** At the second use. */
  | { cause: 'cloned'; variable: BoundVariable; times: number }
  /** At the name in its binder. */
  | { cause: 'dropped'; variable: BoundVariable }
  /** At the branch that lacks the variable. */
  | { cause: 'dropped-in-branch'; variable: BoundVariable; branches: number }
  /** At the use. */
  | { cause: 'gate-linear'; variable: BoundVariable; step: GateStep };

/** `name` is the template's, but for `formal-type`. */
export type TemplateProblem =
  | { cause: 'formal-type'; name: string; found: Type }
  /** At the use. */
  | { cause: 'template-count'; name: string; formals: readonly CheckedFormal[]; given: number }
  | { cause: 'template-scalar'; name: string; text: string }
  | { cause: 'template-size'; name: string }
  /** At the argument. One that is a scalar has no type. */
  | { cause: 'template-argument'; name: string; formal: CheckedFormal; found?: Type }
  | { cause: 'template-measures'; name: string; formal: CheckedFormal }
  /** At the variable. */
  | { cause: 'template-variable'; name: string; variable: string }
  | { cause: 'stray-scalar'; text: string };

export type StepProblem =
  /** At the step. */
  | { cause: 'step-range'; step: ChainStep; qubit: number; width: number }
  | { cause: 'step-repeat'; step: ChainStep; qubit: number }
  | { cause: 'control-width'; ket: NamedKet }
  | { cause: 'call-argument'; step: CallStep; found: Qubits; expected: Qubits }
  /** At its function. */
  | { cause: 'step-function'; found: Type }
  | { cause: 'gate-width' | 'gate-partial'; step: GateStep; found: Arrow }
  | { cause: 'gate-result'; step: GateStep; found: Type }
  | { cause: 'gate-measures'; step: GateStep };
