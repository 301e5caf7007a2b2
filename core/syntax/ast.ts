import type { Scalar } from '../numbers/scalar.ts';
import type { NodeId, Span } from '../span.ts';
import type { ScalarExpr } from './scalar.ts';

export type { NodeId, Span };

/** The name of a definition, a variable or a basis, or the label of a ket, where it is written. */
export interface Name {
  readonly text: string;
  /** Absent where nothing is written, as for the `B` of a plain `?`. */
  readonly span?: Span;
}

export type TypeExpr = { readonly span?: Span } &
  /** Only a derivation gives `kets`: the labels of a set of kets that is no basis and has no name. */
  (
    | { readonly kind: 'basis'; readonly name: Name; readonly kets?: readonly string[] }
    | { readonly kind: 'generator'; readonly label: Name }
    | { readonly kind: 'superposed'; readonly body: TypeExpr }
    | { readonly kind: 'product'; readonly factors: readonly TypeExpr[] }
    | { readonly kind: 'power'; readonly body: TypeExpr; readonly count: number }
    | { readonly kind: 'arrow'; readonly param: TypeExpr; readonly result: TypeExpr }
    /** Stands where the parser found no type. */
    | { readonly kind: 'missing' }
  );

/** How the scalar of a multiple was typed, so that printing can keep it. */
export interface Spelling {
  /** The expression with its brackets and without a leading minus. Empty for a bare `-t`. */
  readonly text: string;
  readonly expr: ScalarExpr;
  readonly span?: Span;
  /** Written `t / a`. */
  readonly divides: boolean;
  /** Written after a minus sign. */
  readonly negated: boolean;
}

export type CastSide = 'left' | 'right' | 'all';

interface Node<Kind extends string> {
  readonly kind: Kind;
  readonly id: NodeId;
  /** The node's text without the brackets around it. Only parsed terms have one. */
  readonly span?: Span;
  /** The node's text with the brackets around it, if it has any. */
  readonly bracketed?: Span;
}

/** `0⃗`, `↯` and holes fit many widths. Before reduction each is given the one that it was checked at. */
interface Sized {
  readonly width?: number;
}

/** A name that a binder introduces. */
export interface Binding {
  readonly id: NodeId;
  readonly name: Name;
}

export interface Variable extends Node<'var'> {
  readonly name: string;
  /** The id of its `Binding`: that of the `lambda` or `let`, or of a name in a pattern. */
  readonly binder: NodeId;
}
/** A name that no binder binds: a definition, or a mistake. */
export interface Reference extends Node<'ref'> {
  readonly name: string;
}
export interface Lambda extends Node<'lambda'> {
  readonly param: Name;
  readonly type: TypeExpr;
  readonly body: Term;
}
export interface Let extends Node<'let'> {
  readonly param: Name;
  readonly type: TypeExpr;
  readonly value: Term;
  readonly body: Term;
}
/** `let (x, y) = t in r`, and `let x = t in r` with no type. */
export interface Split extends Node<'split'> {
  /** One or more. */
  readonly names: readonly Binding[];
  readonly type?: TypeExpr;
  readonly value: Term;
  readonly body: Term;
}
/** `λ(x, y):T. r`. */
export interface SplitLambda extends Node<'splitLambda'> {
  readonly names: readonly Binding[];
  readonly type: TypeExpr;
  readonly body: Term;
}
/** A template's use, `Rz[π/4]`. */
export interface Instance extends Node<'instance'> {
  readonly name: string;
  readonly args: readonly Term[];
}
/** A scalar as an argument of a template. It stands nowhere else. */
export interface ScalarArgument extends Node<'scalar'> {
  readonly expr: ScalarExpr;
  /** 1 while `expr` uses a formal of the template around it. */
  readonly value: Scalar;
  readonly text: string;
}
/** In a template's body, a use of one of its formals that has a function type. */
export interface FormalUse extends Node<'formal'> {
  readonly name: string;
  readonly index: number;
}
export interface Application extends Node<'apply'> {
  readonly fn: Term;
  readonly arg: Term;
}
/**
 * The unapplied conditional `(? t : r)`. `c ? t : r` is this applied to `c`; there the
 * conditional's span runs from the `?` to the end.
 */
export interface Conditional extends Node<'if'> {
  readonly basis: Name;
  /** One for each ket, in the order declared. In `B` alone, the first belongs to `|1⟩`. */
  readonly branches: readonly Term[];
}
/** A ket of a basis, as wide as that basis. A label holds the ASCII `-`, however it was typed. */
export interface Ket extends Node<'ket'> {
  readonly label: string;
}
export interface Sum extends Node<'sum'> {
  /** Two or more. In `t - r` the second is a multiple whose span starts at the minus. */
  readonly terms: readonly Term[];
}
export interface Multiple extends Node<'scale'> {
  /** In a template's body, ±1 while the spelling uses a formal: see `instantiate`. */
  readonly scalar: Scalar;
  readonly spelling?: Spelling;
  readonly body: Term;
}
export interface Tensor extends Node<'tensor'> {
  /** Two or more. */
  readonly terms: readonly Term[];
  /** Written as one ket, `|0+1⟩`. The spans of its kets then cover their labels alone. */
  readonly compact?: boolean;
}
export interface Measurement extends Node<'measure'> {
  readonly count: number;
  readonly basis: Name;
  readonly body: Term;
}
export interface Cast extends Node<'cast'> {
  readonly side: CastSide;
  readonly body: Term;
}
export interface Projection extends Node<'head' | 'tail'> {
  readonly body: Term;
}
/** Its span includes its own brackets. */
export interface Ascription extends Node<'ascribe'> {
  readonly body: Term;
  readonly type: TypeExpr;
}
/** `t ; s ; s'`. */
export interface Chain extends Node<'chain'> {
  readonly input: Term;
  /** One or more. */
  readonly steps: readonly ChainStep[];
}
export interface Zero extends Node<'zero'>, Sized {}
export interface Failure extends Node<'error'>, Sized {}
export interface Hole extends Node<'hole'>, Sized {}

export type Term =
  | Variable
  | Reference
  | Lambda
  | Let
  | Split
  | SplitLambda
  | Instance
  | ScalarArgument
  | FormalUse
  | Application
  | Conditional
  | Ket
  | Sum
  | Multiple
  | Tensor
  | Measurement
  | Cast
  | Projection
  | Ascription
  | Chain
  | Zero
  | Failure
  | Hole;

interface StepNode<Kind extends string> {
  readonly kind: Kind;
  readonly id: NodeId;
  /** The step's text, without the `;` before it. */
  readonly span?: Span;
}

/** Qubits count from 1, here and in every `on`. */
export interface StepControl {
  readonly qubit: number;
  /** The label of the ket that it tests: `1`, with no span, for a bare control. */
  readonly ket: Name;
}

/** `f on 3 if 1 and 2 = |+⟩`. */
export interface GateStep extends StepNode<'gate'> {
  readonly fn: Term;
  readonly on: readonly number[];
  readonly controls: readonly StepControl[];
}
export interface MeasureStep extends StepNode<'measure'> {
  readonly basis: Name;
  /** Absent for all the qubits. */
  readonly on?: readonly number[];
}
export interface ResetStep extends StepNode<'reset'> {
  readonly on: readonly number[];
}
export interface KeepStep extends StepNode<'keep'> {
  readonly on: readonly number[];
}
/** A function of the whole state. */
export interface CallStep extends StepNode<'call'> {
  readonly fn: Term;
}

export type ChainStep = GateStep | MeasureStep | ResetStep | KeepStep | CallStep;

/** A name in a template's brackets. With a type it stands for a closed term, and else for a scalar. */
export interface Formal {
  readonly name: Name;
  readonly type?: TypeExpr;
}

export interface Definition {
  /** A text with no declaration is the body of `main`; its name then has no span. */
  readonly name: Name;
  /** Empty unless it is a template. */
  readonly formals: readonly Formal[];
  readonly type?: TypeExpr;
  readonly body: Term;
  readonly span: Span;
  /** It has a syntax error, and holes stand for what could not be read. */
  readonly broken: boolean;
}

export interface KetDeclaration {
  /** Its span covers the whole ket, bar and bracket included. */
  readonly label: Name;
  readonly vector: Term;
}

export interface BasisDeclaration {
  readonly name: Name;
  readonly kets: readonly KetDeclaration[];
  readonly span: Span;
  readonly broken: boolean;
}

/** A scalar that stands alone in a declaration. */
export interface DeclaredScalar {
  readonly expr: ScalarExpr;
  readonly value: Scalar;
  readonly span: Span;
}

/** `param p = 0.3 from 0 to 1`. The parser has put its value into every scalar that uses it. */
export interface ParameterDeclaration {
  readonly name: Name;
  readonly scalar: DeclaredScalar;
  readonly range?: { readonly from: DeclaredScalar; readonly to: DeclaredScalar };
  readonly span: Span;
  /** It has an error, or uses a parameter that has one. Whatever uses it is broken too. */
  readonly broken: boolean;
}

export interface Document {
  readonly parameters: readonly ParameterDeclaration[];
  readonly bases: readonly BasisDeclaration[];
  readonly definitions: readonly Definition[];
  readonly comments: readonly Span[];
  /** Every `NodeId` is below this. */
  readonly nodeCount: number;
}
