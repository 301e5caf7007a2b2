// What the checker records for those who come after it.
import type { Instance, Multiple } from '../syntax/ast.ts';
import type { TypingRule } from './catalog.ts';
import type { Qubits, Type, Unknown } from './type.ts';

/**
 * What the checker found out about a term, a step, or a name in a pattern. It holds for every copy
 * of the node that keeps its id: in a template's instances, and in reducts.
 */
export interface Fact {
  /** Its least type. For a step, that of the state after it. */
  readonly type: Type;
  readonly rule: TypingRule;
  /** Whether it holds a measurement, itself or through a name. A template's formal holds none. */
  readonly measures: boolean;
  /** What its place asks for, or its neighbours suggest. */
  readonly expected?: Type;
  /** The type of a variable or of a pattern's name, or the type written after a pattern. */
  readonly bound?: Qubits | Unknown;
  readonly pattern?: PatternFact;
  readonly step?: StepFact;
}

export interface PatternFact {
  /** The type of each name. */
  readonly parts: readonly Qubits[];
  /** Their product. */
  readonly whole: Qubits;
  /** The value has fewer parts than there are names, so it is cast and taken by linearity. */
  readonly opened: boolean;
}

export interface StepFact {
  /** The type of the state that the step takes. */
  readonly before: Qubits;
  /** A function of the whole state takes it only after a `⇑`. */
  readonly casts: boolean;
}

/** A name in a template's brackets. One that stands for a scalar has no type. */
export interface CheckedFormal {
  readonly name: string;
  readonly type?: Type;
}

/** What a use of a definition needs to know of it. */
export interface DefinitionFact {
  /** The declared type, else the least type of the body. A template's is at its formals' types. */
  readonly type: Type;
  /** Empty unless it is a template. */
  readonly formals: readonly CheckedFormal[];
  readonly measures: boolean;
  /** For a template with no error. */
  readonly expansion?: TemplateExpansion;
}

/** What a use of a template comes to, once every template in it is written out. */
export interface TemplateExpansion {
  /** Its nodes, not counting those of its arguments. */
  readonly size: number;
  /** For each formal, how many copies of its argument there are. */
  readonly copies: readonly number[];
  /** For each formal, whether its argument is aimed with `on`. */
  readonly aimed: readonly boolean[];
  /** The multiples, and the uses of other templates, whose scalars depend on a formal. */
  readonly dependents: readonly (Multiple | Instance)[];
}
