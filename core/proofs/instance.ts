import type { Program } from '../program.ts';
import type { ChainStep, NodeId, Term } from '../syntax/ast.ts';
import type { TypingRule } from '../types/catalog.ts';
import { shownType } from '../types/show.ts';
import { isSubtype } from '../types/subtype.ts';
import {
  arrow,
  settled,
  superposed,
  UNKNOWN,
  type Arrow,
  type Open,
  type Qubits,
  type Type,
} from '../types/type.ts';
import { spanned } from './views.ts';

/** A step of a chain. A proof gives it the type of a function, from the state before to that after. */
export interface StepSubject {
  readonly kind: 'step';
  readonly id: NodeId;
  readonly step: ChainStep;
  /** The cast that it needs has been accounted for. */
  readonly afterCast?: true;
}

/** What a judgement is about. */
export type ProofSubject = Term | StepSubject;

export interface Premise {
  readonly subject: ProofSubject;
  /** Absent where any type will do. */
  readonly goal?: Type;
}

/** One use of a typing rule. */
export interface RuleInstance {
  readonly rule: TypingRule;
  readonly conclusion: Type;
  readonly premises: readonly Premise[];
}

export function leastType({ id }: { readonly id: NodeId }, { facts }: Program): Type {
  return facts.get(id)?.type ?? UNKNOWN;
}

/** The least type of a term that stands where qubits must, as wide as its place made it. */
export function leastQubits(term: Term, program: Program): Qubits | undefined {
  const { type, expected } = program.facts.get(term.id) ?? {};
  if (type?.kind !== 'open') return type?.kind === 'qubits' ? type : undefined;
  return settled(type, expected?.kind === 'qubits' ? expected.atoms.length : undefined);
}

/** The types at which `⇒E`, or `⇒ES` if `overSpan`, takes a function and its argument to `result`. */
export function applicationTypes(
  fn: Arrow | Open,
  arg: Type,
  result: Type,
  overSpan: boolean,
  program: Program,
): [fn: Arrow, arg: Qubits] | undefined {
  const { table } = program.bases;
  const lift = <T extends Type>(type: T): T => (overSpan ? superposed(type) : type);
  const own = fn.kind === 'arrow' ? fn.param : undefined;
  const shown = shownType(fn, table);
  const candidates = [
    own && shown.kind === 'arrow' ? shown.param : undefined,
    shownType(arg, table),
    own,
  ].filter((type) => type?.kind === 'qubits');
  const param =
    candidates.find((type) => isSubtype(arg, lift(type)) && (!own || isSubtype(type, own))) ??
    candidates.at(0);
  const returned = overSpan ? spanned(result, fn.kind === 'arrow' ? [fn.result] : []) : result;
  return param && [lift(arrow(param, returned)), lift(param)];
}
