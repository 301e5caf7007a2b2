import { Halt } from '../diagnostic.ts';
import type { Program } from '../program.ts';
import type { Style } from '../style.ts';
import type { NodeId, Term, TypeExpr } from '../syntax/ast.ts';
import type { Fact } from '../types/facts.ts';
import { exactTypeExpr } from '../types/show.ts';
import type { Type } from '../types/type.ts';
import type { ExpansionNames } from './names.ts';
import type { EvaluationOrder } from './order.ts';

/** The variables around a term that is being expanded. */
export interface ExpansionScope {
  /** The definition that it is part of. */
  readonly owner: string;
  /** The names of all the variables of that definition. It grows. */
  readonly used: Set<string>;
  /** What stands for a variable that is renamed, or that a pattern named. */
  readonly replaced: Map<NodeId, Term>;
}

/** What the expansion of each form shares. */
export interface ExpansionContext {
  readonly program: Program;
  readonly style: Style;
  readonly names: ExpansionNames;
  readonly order: EvaluationOrder;
  readonly expanded: (term: Term, scope: ExpansionScope) => Term;
}

export function factOf({ program }: ExpansionContext, id: NodeId): Fact {
  const fact = program.facts.get(id);
  if (!fact) throw new Halt('type', 'This term has not been checked, so it cannot be expanded.');
  return fact;
}

/** A type as it can be written. A known ket stays a `Q`, since the term may depend on it. */
export function written({ program }: ExpansionContext, type: Type): TypeExpr {
  return exactTypeExpr(type, program.bases.table);
}

/** A variable that is new in the definition. */
export function newVariable(
  { names }: ExpansionContext,
  wanted: string,
  { used }: ExpansionScope,
  binder = names.id(),
): Term & { kind: 'var' } {
  const name = names.variable(wanted, used);
  used.add(name);
  return { kind: 'var', id: names.id(), name, binder };
}
