import type { Program } from '../program.ts';
import { DEFAULT_STYLE, type Style } from '../style.ts';
import type { NodeId, Term, TypeExpr } from '../syntax/ast.ts';
import { freeVariables } from '../syntax/free.ts';
import { printType } from '../syntax/print-type.ts';
import { printTerm } from '../syntax/printer.ts';
import { children } from '../syntax/kinds.ts';
import { walk } from '../syntax/walk.ts';
import type { TypingRule } from '../types/catalog.ts';
import { premiseTypes } from './premises.ts';
import { shownType, typeExpr } from '../types/show.ts';
import { isSubtype } from '../types/subtype.ts';
import { isBase, UNKNOWN, type Type } from '../types/type.ts';

/** One step of a typing proof, as plain data: `context ⊢ term : type`, by `rule`. */
export interface Derivation {
  readonly rule: TypingRule;
  readonly node: NodeId;
  readonly context: readonly { readonly name: string; readonly type: string }[];
  /** Abbreviated with `…` past `termLimit`. */
  readonly term: string;
  readonly type: string;
  /** Base variables that several premises use, so that rule C joins this step. */
  readonly contracted: readonly string[];
  /** The checker reported an error at this node, so the step does not hold. */
  readonly faulty: boolean;
  /** The premises were left out, past `nodeLimit`. Derive this node to see them. */
  readonly elided: boolean;
  readonly premises: readonly Derivation[];
}

export interface DerivationOptions {
  readonly termLimit?: number;
  readonly nodeLimit?: number;
  /** Write terms and types in another language, such as LaTeX. */
  readonly writeTerm?: (term: Term) => string;
  readonly writeType?: (type: TypeExpr) => string;
}

/** The typing proof of a node of the program, in the context of its free variables. */
export function derive(
  program: Program,
  node: NodeId,
  style: Style = DEFAULT_STYLE,
  options: DerivationOptions = {},
): Derivation | undefined {
  for (const { body, name } of program.document.definitions) {
    const names = new Map<NodeId, string>();
    let found: Term | undefined;
    for (const term of walk(body)) {
      if (term.kind === 'lambda' || term.kind === 'let') names.set(term.id, term.param.text);
      if (term.id === node) found = term;
    }
    if (!found) continue;
    const named = program.definitions.get(name.text);
    const declared =
      found === named?.definition.body && named.definition.type ? named.type : undefined;
    const fact = program.facts.get(node);
    const goal = declared ?? (fact?.type.kind === 'open' ? fact.expected : undefined);
    return new Prover(program, names, style, options).prove(found, freeVariables(found), goal);
  }
  return undefined;
}

class Prover {
  readonly #program: Program;
  readonly #names: ReadonlyMap<NodeId, string>;
  readonly #faulty: ReadonlySet<NodeId | undefined>;
  readonly #cloned = new Set<NodeId>();
  readonly #writeTerm: (term: Term) => string;
  readonly #writeType: (type: TypeExpr) => string;
  #room: number;

  constructor(
    program: Program,
    names: ReadonlyMap<NodeId, string>,
    style: Style,
    options: DerivationOptions,
  ) {
    const { termLimit: limit = 160, nodeLimit = 2000 } = options;
    this.#program = program;
    this.#names = names;
    this.#faulty = new Set(program.diagnostics.map((diagnostic) => diagnostic.node));
    this.#writeTerm = options.writeTerm ?? ((term): string => printTerm(term, style, { limit }));
    this.#writeType = options.writeType ?? ((type): string => printType(type, style.notation));
    this.#room = nodeLimit;
  }

  /** Proves `term` at `goal`: by `W` and `≼` where they are needed, then by the term's own rule. */
  prove(term: Term, context: readonly NodeId[], goal: Type | undefined): Derivation {
    const own = this.#conclusion(term, goal);
    const target = goal && goal.kind !== 'unknown' && isSubtype(own, goal) ? goal : own;
    const used = new Set(freeVariables(term));
    const kept = context.filter((binder) => used.has(binder) || this.#isLinear(binder));
    let proof = this.#byOwnRule(term, kept, own);
    const wrap = (rule: TypingRule, binders: readonly NodeId[]): Derivation => ({
      ...this.#judgement(rule, term, binders, target),
      premises: [proof],
    });
    if (this.#typeText(target) !== proof.type) proof = wrap('sub', kept);
    return kept.length < context.length ? wrap('W', context) : proof;
  }

  /** The type as it is shown, unless that is too coarse for the goal. */
  #conclusion(term: Term, goal: Type | undefined): Type {
    const least = this.#program.facts.get(term.id)?.type ?? UNKNOWN;
    const { table } = this.#program.bases;
    if (!goal || goal.kind === 'unknown' || !isSubtype(least, goal)) return shownType(least, table);
    if (least.kind === 'open') return goal;
    const candidates = [shownType(least, table), shownType(least, table, true)];
    return candidates.find((type) => isSubtype(type, goal)) ?? goal;
  }

  #byOwnRule(term: Term, context: readonly NodeId[], type: Type): Derivation {
    const parts = children(term);
    const rule = this.#program.facts.get(term.id)?.rule ?? 'hole';
    // A variable's own step holds even if it is cloned. The fault is where its uses meet.
    const cloned = term.kind === 'var' && this.#cloned.has(term.binder);
    const faulty = !cloned && this.#faulty.has(term.id);
    const step = { ...this.#judgement(rule, term, context, type), faulty };
    if (parts.length > this.#room) return { ...step, elided: true };
    this.#room -= parts.length;
    const goals = premiseTypes(term, type, this.#program);
    const contexts = this.#contexts(term, context);
    const shared = (binder: NodeId): boolean =>
      contexts.filter((own) => own.includes(binder)).length > 1;
    const contracted = term.kind === 'if' ? [] : context.filter(shared);
    const clones = contracted.filter((binder) => this.#isLinear(binder));
    for (const binder of clones) this.#cloned.add(binder);
    return {
      ...step,
      faulty: faulty || clones.length > 0,
      contracted: contracted.map((binder) => this.#nameOf(binder)),
      premises: parts.map((part, at) => this.prove(part, contexts[at], goals[at])),
    };
  }

  /** Branches share the context and other parts split it. A `↯` or a hole takes what nothing uses. */
  #contexts(term: Term, context: readonly NodeId[]): NodeId[][] {
    const parts = children(term);
    const used = new Set(freeVariables(term));
    const spare = context.filter((binder) => !used.has(binder));
    const absorber = spare.length > 0 ? Math.max(0, parts.findIndex(absorbs)) : -1;
    return parts.map((part, at) => {
      const free = new Set([...freeVariables(part), ...(at === absorber ? spare : [])]);
      const own = context.filter((binder) => term.kind === 'if' || free.has(binder));
      const binds = (term.kind === 'lambda' || term.kind === 'let') && part === term.body;
      return binds ? [...own, term.id] : own;
    });
  }

  #judgement(rule: TypingRule, term: Term, binders: readonly NodeId[], type: Type): Derivation {
    return {
      rule,
      node: term.id,
      context: binders.map((binder) => ({
        name: this.#nameOf(binder),
        type: this.#typeText(this.#bound(binder)),
      })),
      term: this.#writeTerm(term),
      type: this.#typeText(type),
      contracted: [],
      faulty: false,
      elided: false,
      premises: [],
    };
  }

  #typeText(type: Type): string {
    const { table } = this.#program.bases;
    return this.#writeType(typeExpr(shownType(type, table, true), table));
  }

  #nameOf(binder: NodeId): string {
    return this.#names.get(binder) ?? '';
  }

  #bound(binder: NodeId): Type {
    return this.#program.facts.get(binder)?.bound ?? UNKNOWN;
  }

  #isLinear(binder: NodeId): boolean {
    const type = this.#bound(binder);
    return type.kind === 'qubits' && !isBase(type);
  }
}

function absorbs(term: Term): boolean {
  if (term.kind === 'hole' || term.kind === 'error') return true;
  return term.kind === 'if' ? children(term).every(absorbs) : children(term).some(absorbs);
}
