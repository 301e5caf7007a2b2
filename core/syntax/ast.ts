import type { Scalar } from '../numbers/scalar.ts';
import type { NodeId, Span } from '../span.ts';

export type { NodeId, Span };

/** The name of a definition, a variable or a basis, or the label of a ket, where it is written. */
export interface Name {
  readonly text: string;
  /** Absent where nothing is written, as for the `B` of a plain `?`. */
  readonly span?: Span;
}

export type TypeExpr = { readonly span?: Span } & (
  | { readonly kind: 'basis'; readonly name: Name }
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

export interface Variable extends Node<'var'> {
  readonly name: string;
  /** The `lambda` or `let` that binds it. */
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
export interface Application extends Node<'apply'> {
  readonly fn: Term;
  readonly arg: Term;
}
/**
 * The unapplied conditional `(? first : second)`. `c ? t : r` is this applied to `c`; there the
 * conditional's span runs from the `?` to the end. In `B`, `first` belongs to `|1⟩`; in every other
 * basis it belongs to the first ket.
 */
export interface Conditional extends Node<'if'> {
  readonly basis: Name;
  readonly first: Term;
  readonly second: Term;
}
/** One qubit. A label holds the ASCII `-`, however it was typed. */
export interface Ket extends Node<'ket'> {
  readonly label: string;
}
export interface Sum extends Node<'sum'> {
  /** Two or more. In `t - r` the second is a multiple whose span starts at the minus. */
  readonly terms: readonly Term[];
}
export interface Multiple extends Node<'scale'> {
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
export interface Zero extends Node<'zero'>, Sized {}
export interface Failure extends Node<'error'>, Sized {}
export interface Hole extends Node<'hole'>, Sized {}

export type Term =
  | Variable
  | Reference
  | Lambda
  | Let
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
  | Zero
  | Failure
  | Hole;

export interface Definition {
  /** A text with no declaration is the body of `main`; its name then has no span. */
  readonly name: Name;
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
  /** Two, unless the declaration is broken. */
  readonly kets: readonly KetDeclaration[];
  readonly span: Span;
  readonly broken: boolean;
}

export interface Document {
  readonly bases: readonly BasisDeclaration[];
  readonly definitions: readonly Definition[];
  readonly comments: readonly Span[];
  /** Every `NodeId` is below this. */
  readonly nodeCount: number;
}
