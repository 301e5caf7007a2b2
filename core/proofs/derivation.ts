import type { Program } from '../program.ts';
import { DEFAULT_STYLE, type Style } from '../style.ts';
import type { ChainStep, NodeId, Term, TypeExpr } from '../syntax/ast.ts';
import { bindingsOf } from '../syntax/kinds.ts';
import { printType } from '../syntax/print-type.ts';
import { printStep, printTerm } from '../syntax/printer.ts';
import { walk } from '../syntax/walk.ts';
import type { TypingRule } from '../types/catalog.ts';
import type { CheckedDefinition } from '../types/check-document.ts';
import { shownType, typeExpr } from '../types/show.ts';
import { isSubtype } from '../types/subtype.ts';
import { isBase, UNKNOWN, type Type } from '../types/type.ts';
import { freeIn, premiseContexts } from './contexts.ts';
import type { ProofSubject, RuleInstance } from './instance.ts';
import { termInstance } from './premises.ts';
import { stepInstance } from './steps.ts';

/** One step of a typing proof, as plain data: `context ⊢ term : type`, by `rule`. */
export interface Derivation {
  readonly rule: TypingRule;
  readonly node: NodeId;
  readonly context: readonly { readonly name: string; readonly type: string }[];
  /** Abbreviated with `…` past `termLimit`. A step of a chain starts with its `;`. */
  readonly term: string;
  /** Where the step needs it, an atom that lies in no basis is written as its set of kets. */
  readonly type: string;
  /** Base variables that several premises use, so that rule C joins this step. */
  readonly contracted: readonly string[];
  /** The checker reported an error at this node, so the step does not hold. */
  readonly faulty: boolean;
  /** The premises were left out, past `nodeLimit`. Derive this node to see them. */
  readonly elided: boolean;
  readonly premises: readonly Derivation[];
}

/** Writes the parts of a judgement, as text or in another language such as LaTeX. */
export interface JudgementWriter {
  readonly term: (term: Term) => string;
  readonly step: (step: ChainStep) => string;
  readonly type: (type: TypeExpr) => string;
}

export interface DerivationOptions {
  readonly termLimit?: number;
  readonly nodeLimit?: number;
  readonly writer?: JudgementWriter;
}

/** The typing proof of a term or a step of the program, in the context of its free variables. */
export function derive(
  program: Program,
  node: NodeId,
  style: Style = DEFAULT_STYLE,
  options: DerivationOptions = {},
): Derivation | undefined {
  for (const { body, name } of program.document.definitions) {
    const found = subjectWithId(body, node);
    if (!found) continue;
    const named = program.definitions.get(name.text);
    const declared =
      found === named?.definition.body && named.definition.type ? named.type : undefined;
    const fact = program.facts.get(node);
    const goal = declared ?? (fact?.type.kind === 'open' ? fact.expected : undefined);
    return new Prover(program, body, style, options).prove(found, freeIn(found), goal);
  }
  return undefined;
}

/**
 * The proof of a definition at its shown type, and then of each definition that a proof relies on,
 * at each type that it is relied on at.
 */
export function deriveWithUses(
  program: Program,
  root: CheckedDefinition,
  options: DerivationOptions = {},
): { checked: CheckedDefinition; proof: Derivation }[] {
  const { table } = program.bases;
  const keyOf = (name: string, type: Type): string =>
    `${name} : ${printType(typeExpr(type, table), 'ascii')}`;
  const shown = shownType(root.type, table);
  const wanted = new Map([
    [keyOf(root.definition.name.text, shown), { checked: root, type: shown }],
  ]);
  // A Map's iterator also visits the entries that are added on the way.
  return Array.from(wanted.values(), ({ checked, type }) => {
    const { body } = checked.definition;
    const prover = new Prover(program, body, DEFAULT_STYLE, options);
    const proof = prover.prove(body, [], type);
    for (const [name, at] of prover.reliedOn) {
      const used = program.definitions.get(name);
      if (used && !wanted.has(keyOf(name, at)))
        wanted.set(keyOf(name, at), { checked: used, type: at });
    }
    return { checked, proof };
  });
}

function subjectWithId(root: Term, id: NodeId): ProofSubject | undefined {
  for (const term of walk(root)) {
    if (term.id === id) return term.kind === 'scalar' ? undefined : term;
    if (bindingsOf(term).some((binding) => binding.id === id)) return term;
    const step = term.kind === 'chain' && term.steps.find((one) => one.id === id);
    if (step) return { kind: 'step', id, step };
  }
  return undefined;
}

class Prover {
  /** The names that rule `def` or `template` gave a type. */
  readonly reliedOn: [name: string, type: Type][] = [];
  readonly #program: Program;
  readonly #names: ReadonlyMap<NodeId, string>;
  readonly #faulty: ReadonlySet<NodeId | undefined>;
  readonly #cloned = new Set<NodeId>();
  readonly #write: JudgementWriter;
  #nodesLeft: number;

  constructor(program: Program, root: Term, style: Style, options: DerivationOptions) {
    const { termLimit: limit = 160, nodeLimit = 2000 } = options;
    const errors = program.diagnostics.filter(({ severity }) => severity === 'error');
    this.#program = program;
    this.#names = new Map(
      walk(root)
        .flatMap(bindingsOf)
        .map(({ id, name }) => [id, name.text]),
    );
    this.#faulty = new Set(errors.map((error) => error.node));
    this.#write = options.writer ?? {
      term: (term): string => printTerm(term, style, { limit }),
      step: (step): string => `; ${printStep(step, style, { limit })}`,
      type: (type): string => printType(type, style.notation),
    };
    this.#nodesLeft = nodeLimit;
  }

  /** Proves `subject` at `goal`: by `W` and `≼` where they are needed, then by its own rule. */
  prove(subject: ProofSubject, context: readonly NodeId[], goal: Type | undefined): Derivation {
    const instance =
      subject.kind === 'step'
        ? stepInstance(subject, goal, this.#program)
        : termInstance(subject, goal, this.#program);
    const own = instance.conclusion;
    const target = goal && goal.kind !== 'unknown' && isSubtype(own, goal) ? goal : own;
    if (subject.kind === 'ref' || subject.kind === 'instance')
      this.reliedOn.push([subject.name, own]);
    const used = new Set(freeIn(subject));
    const kept = context.filter((binder) => used.has(binder) || this.#isLinear(binder));
    let proof = this.#byOwnRule(subject, kept, instance);
    const wrap = (rule: TypingRule, binders: readonly NodeId[]): Derivation => ({
      ...this.#judgement(rule, subject, binders, target),
      premises: [proof],
    });
    if (this.#typeText(target) !== proof.type) proof = wrap('sub', kept);
    return kept.length < context.length ? wrap('W', context) : proof;
  }

  #byOwnRule(
    subject: ProofSubject,
    context: readonly NodeId[],
    { rule, conclusion, premises }: RuleInstance,
  ): Derivation {
    // A variable's own step holds even if it is cloned. The fault is where its uses meet.
    const cloned = subject.kind === 'var' && this.#cloned.has(subject.binder);
    const faulty = !cloned && this.#faulty.has(subject.id);
    const step = { ...this.#judgement(rule, subject, context, conclusion), faulty };
    if (premises.length > this.#nodesLeft) return { ...step, elided: true };
    this.#nodesLeft -= premises.length;
    const contexts = premiseContexts(
      subject,
      premises.map((premise) => premise.subject),
      context,
    );
    const shared = (binder: NodeId): boolean =>
      contexts.filter((own) => own.includes(binder)).length > 1;
    const contracted = subject.kind === 'if' ? [] : context.filter(shared);
    const clones = contracted.filter((binder) => this.#isLinear(binder));
    for (const binder of clones) this.#cloned.add(binder);
    return {
      ...step,
      faulty: faulty || clones.length > 0,
      contracted: contracted.map((binder) => this.#nameOf(binder)),
      premises: premises.map((premise, at) =>
        this.prove(premise.subject, contexts[at], premise.goal),
      ),
    };
  }

  #judgement(
    rule: TypingRule,
    subject: ProofSubject,
    binders: readonly NodeId[],
    type: Type,
  ): Derivation {
    return {
      rule,
      node: subject.id,
      context: binders.map((binder) => ({
        name: this.#nameOf(binder),
        type: this.#typeText(this.#bound(binder)),
      })),
      term: subject.kind === 'step' ? this.#write.step(subject.step) : this.#write.term(subject),
      type: this.#typeText(type),
      contracted: [],
      faulty: false,
      elided: false,
      premises: [],
    };
  }

  #typeText(type: Type): string {
    return this.#write.type(typeExpr(type, this.#program.bases.table));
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
