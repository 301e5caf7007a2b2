import type { Application, ChainStep, NodeId, Term } from '../syntax/ast.ts';
import { placeOf, type Context } from './context.ts';
import type { CheckedFormal, Fact } from './facts.ts';
import { elasticity, expecting, type Hint } from './hints.ts';
import type { Problem } from './problems.ts';
import { inferConditional, inferMultiple, inferSum } from './rules/alternatives.ts';
import { inferApplication, inferAscription, inferLambda, inferLet } from './rules/functions.ts';
import { inferKet, inferOpen, inferReference, inferVariable } from './rules/leaves.ts';
import { inferCast, inferMeasurement, inferProjection, inferTensor } from './rules/lists.ts';
import { inferSplit, inferSplitLambda } from './rules/patterns.ts';
import { inferChain } from './rules/steps.ts';
import { inferFormal, inferInstance, inferScalar } from './rules/templates.ts';
import { isSubtype } from './subtype.ts';
import { settled, UNKNOWN, type Qubits, type Type, type Unknown } from './type.ts';
import { discharge, type BoundVariable, type Usage } from './usage.ts';

/** What a typing rule concludes. */
export interface Judgement extends Omit<Fact, 'expected' | 'measures'> {
  readonly usage: Usage;
}

export interface QubitJudgement {
  readonly type: Qubits | Unknown;
  readonly usage: Usage;
}

/**
 * Gives each node of one definition its least type, by the rules in `rules/`. A faulty node is
 * reported, and checking goes on.
 */
export class Inference {
  readonly context: Context;
  readonly formals: readonly CheckedFormal[];
  readonly isElastic: (term: Term) => boolean;
  readonly variables = new Map<NodeId, BoundVariable>();
  /** For an application that is itself applied, the application around it. */
  readonly appliedIn = new Map<Term, Application>();
  /** How many measurements have been met. A node measures if this grows while it is checked. */
  measurements = 0;
  /** How many templates' brackets lie around the node being checked. */
  brackets = 0;

  constructor(context: Context, formals: readonly CheckedFormal[] = []) {
    this.context = context;
    this.formals = formals;
    this.isElastic = elasticity(context.definitions);
  }

  infer(term: Term, hint?: Hint): Judgement {
    const before = this.measurements;
    const judgement = this.#rule(term, hint);
    const { type, rule, bound, pattern } = judgement;
    const measures = this.measurements > before;
    const expected = hint?.pending ? undefined : hint?.type;
    this.context.facts.set(term.id, { type, rule, measures, expected, bound, pattern });
    return judgement;
  }

  /** Checks a term against a declared or ascribed type. */
  check(term: Term, expected: Type): Usage {
    const { type: found, usage } = this.infer(term, expecting(expected));
    if (!isSubtype(found, expected)) this.refuse(term, { cause: 'declared-type', found, expected });
    return usage;
  }

  /** Infers a term that must be qubits. `user` names what takes them, for the message. */
  qubits(term: Term, expected: Qubits | undefined, user: string): QubitJudgement {
    const { type, usage } = this.infer(term, expecting(expected));
    if (type.kind === 'open') return { type: settled(type, expected?.atoms.length), usage };
    if (type.kind !== 'arrow') return { type, usage };
    return { type: this.refuse(term, { cause: 'not-qubits', user, found: type }), usage };
  }

  /** Infers the body of `binder` with its variables in scope, and checks how often it uses them. */
  under(
    binder: Term & { body: Term },
    variables: readonly BoundVariable[],
    hint: Hint | undefined,
  ): Judgement {
    // In a reduct, one copy of a binder can lie inside another.
    const hidden = variables.map(({ id }) => this.variables.get(id));
    for (const variable of variables) this.variables.set(variable.id, variable);
    const body = this.infer(binder.body, hint);
    variables.forEach((variable, at) => {
      const outer = hidden[at];
      if (outer) this.variables.set(variable.id, outer);
      else this.variables.delete(variable.id);
      discharge(binder, variable, body.usage, this.context);
    });
    return body;
  }

  /** Records what a node's place asks for, where that is known only once the node is checked. */
  expect(term: Term, expected: Type): void {
    const fact = this.context.facts.get(term.id);
    if (fact) this.context.facts.set(term.id, { ...fact, expected });
  }

  refuse(node: Term | ChainStep, problem: Problem): Unknown {
    this.context.report(placeOf(node), problem);
    return UNKNOWN;
  }

  // prettier-ignore
  #rule(term: Term, hint: Hint | undefined): Judgement {
    switch (term.kind) {
      case 'var': return inferVariable(term, this);
      case 'ref': return inferReference(term, this);
      case 'ket': return inferKet(term, this);
      case 'zero': case 'error': case 'hole': return inferOpen(term, hint);
      case 'lambda': return inferLambda(term, hint, this);
      case 'let': return inferLet(term, hint, this);
      case 'apply': return inferApplication(term, hint, this);
      case 'ascribe': return inferAscription(term, this);
      case 'if': return inferConditional(term, hint, this);
      case 'sum': return inferSum(term, hint, this);
      case 'scale': return inferMultiple(term, hint, this);
      case 'tensor': return inferTensor(term, hint, this);
      case 'measure': return inferMeasurement(term, hint, this);
      case 'cast': return inferCast(term, hint, this);
      case 'head': case 'tail': return inferProjection(term, hint, this);
      case 'split': return inferSplit(term, hint, this);
      case 'splitLambda': return inferSplitLambda(term, hint, this);
      case 'instance': return inferInstance(term, this);
      case 'formal': return inferFormal(term, this);
      case 'scalar': return inferScalar(term, this);
      case 'chain': return inferChain(term, hint, this);
    }
  }
}
