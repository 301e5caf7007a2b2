import type { Span } from '../../core/syntax/ast.ts';

export type PieceRole =
  | 'keyword'
  | 'scalar'
  /** A parameter of the document, or a template's formal that stands for a scalar. */
  | 'parameter'
  | 'comment'
  | 'hole'
  /** The name after `def`. */
  | 'defined'
  /** A variable or a formal, where it is introduced. */
  | 'bound'
  | 'basis'
  | 'ket'
  /** The number of a qubit, in a step. */
  | 'qubit'
  /** The `S(` of a type, or its closing bracket. */
  | 'superposer';

/** A stretch of text with one look. */
export interface Piece extends Span {
  readonly role?: PieceRole;
  /** The name of a basis or a parameter, or the label of a ket. */
  readonly name?: string;
  /** It is part of a type `S(…)`. */
  readonly superposed?: boolean;
}

export function classOf({ role, superposed }: Piece): string {
  return [role && `sx-${role}`, superposed && 'sx-superposed'].filter(Boolean).join(' ');
}
