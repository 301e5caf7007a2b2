import { GATE_NAMES } from '../library/gates.ts';
import type * as Ast from '../syntax/ast.ts';
import { KEYWORDS } from '../syntax/tokens.ts';
import { forBasis, ketRule, type TypingRule } from './catalog.ts';
import { placeOf, type Context, type Fact } from './context.ts';
import {
  afterArgument,
  beforeArgument,
  elasticity,
  expecting,
  hintWidth,
  type Hint,
} from './hints.ts';
import { inferCast, inferMeasurement, inferProjection, inferTensor } from './infer-lists.ts';
import type { Problem } from './problems.ts';
import { resolveParameter, resolveType } from './resolve.ts';
import { withWideStraysSuperposed } from './atoms.ts';
import { join } from './join.ts';
import { isSubtype } from './subtype.ts';
import {
  basisAtom,
  finalWidth,
  isBase,
  ketType,
  row,
  settled,
  superposed,
  UNKNOWN,
  type Qubits,
  type Type,
  type Unknown,
} from './type.ts';
import { ABSORBING, both, discharge, either, UNUSED, useOf, type Usage } from './usage.ts';
import { unwritten } from '../syntax/unwritten.ts';

export interface Judgement extends Omit<Fact, 'expected'> {
  readonly usage: Usage;
}

/** Gives each node its least type. A faulty node is reported, and checking goes on. */
export class Inference {
  readonly context: Context;
  readonly isElastic: (term: Ast.Term) => boolean;
  readonly #variables = new Map<Ast.NodeId, { name: string; type: Qubits | Unknown }>();

  constructor(context: Context) {
    this.context = context;
    this.isElastic = elasticity(context.definitions);
  }

  infer(term: Ast.Term, hint?: Hint): Judgement {
    const judgement = this.#rule(term, hint);
    const { type, rule, bound } = judgement;
    this.context.facts.set(term.id, {
      type,
      rule,
      bound,
      expected: hint?.pending ? undefined : hint?.type,
    });
    return judgement;
  }

  /** Checks a term against a declared or ascribed type. */
  check(term: Ast.Term, expected: Type): Usage {
    const { type: found, usage } = this.infer(term, expecting(expected));
    if (!isSubtype(found, expected)) this.refuse(term, { cause: 'declared-type', found, expected });
    return usage;
  }

  refuse(term: Ast.Term, problem: Problem): Unknown {
    this.context.report(placeOf(term), problem);
    return UNKNOWN;
  }

  #rule(term: Ast.Term, hint: Hint | undefined): Judgement {
    switch (term.kind) {
      case 'var':
        return this.#variable(term);
      case 'ref':
        return this.#reference(term);
      case 'ket': {
        const ket = this.context.ket({ text: term.label, span: term.span }, placeOf(term));
        return {
          type: ket ? ketType(ket) : UNKNOWN,
          rule: ketRule(ket, this.context.table),
          usage: UNUSED,
        };
      }
      case 'zero':
      case 'error':
      case 'hole': {
        const zero = term.kind === 'zero';
        const type: Type = { kind: 'open', superposed: zero, width: term.width ?? hintWidth(hint) };
        return {
          type,
          rule: term.kind === 'error' ? 'e' : term.kind,
          usage: zero ? UNUSED : ABSORBING,
        };
      }
      case 'lambda':
        return this.#function(term, resolveParameter(term.type, placeOf(term), this.context), hint);
      case 'let': {
        const bound = resolveParameter(term.type, placeOf(term), this.context);
        const fn = this.#function(term, bound, beforeArgument(hint));
        return { ...this.#applied(term, fn, term.value), rule: 'let', bound };
      }
      case 'apply':
        return this.#applied(term.fn, this.infer(term.fn, beforeArgument(hint)), term.arg, hint);
      case 'if':
        return this.#conditional(term, hint);
      case 'sum': {
        const { type, parts } = this.#alternatives(term.terms, hint, 'summands');
        return {
          type: superposed(type),
          rule: 'S_I^+',
          usage: parts.map((part) => part.usage).reduce(both),
        };
      }
      case 'scale': {
        const { type, usage } = this.infer(term.body, hint);
        return { type: superposed(type), rule: 'S_I^alpha', usage };
      }
      case 'split':
      case 'splitLambda':
      case 'instance':
      case 'scalar':
      case 'formal':
      case 'chain':
        return unwritten(term);
      case 'ascribe': {
        const type = resolveType(term.type, placeOf(term), this.context);
        return { type, rule: 'ascription', usage: this.check(term.body, type) };
      }
      case 'tensor':
        return inferTensor(term, hint, this);
      case 'measure':
        return inferMeasurement(term, hint, this);
      case 'cast':
        return inferCast(term, hint, this);
      case 'head':
      case 'tail':
        return inferProjection(term, hint, this);
    }
  }

  #variable(term: Ast.Variable): Judgement {
    const type = this.#variables.get(term.binder)?.type ?? UNKNOWN;
    return { type, rule: 'Ax', usage: isLinear(type) ? useOf(term, type) : UNUSED };
  }

  #reference(term: Ast.Reference): Judgement {
    const { name } = term;
    const type = this.context.definitions.get(name);
    if (type) return { type, rule: 'def', usage: UNUSED };
    const near = this.context.nearest(name, () => [
      ...[...this.#variables.values()].map((variable) => variable.name),
      ...this.context.definitions.keys(),
      ...KEYWORDS.keys(),
    ]);
    const gate = GATE_NAMES.includes(name) && near?.toLowerCase() !== name.toLowerCase();
    this.refuse(
      term,
      gate ? { cause: 'library-gate', name } : { cause: 'unknown-name', name, near },
    );
    // It may be a slip for a linear variable, which should not also be reported as dropped.
    return { type: UNKNOWN, rule: 'def', usage: ABSORBING };
  }

  #function(
    term: Ast.Lambda | Ast.Let,
    bound: Qubits | Unknown,
    hint: Hint | undefined,
  ): Judgement {
    const outer = this.#variables.get(term.id);
    this.#variables.set(term.id, { name: term.param.text, type: bound });
    const body = this.infer(term.body, afterArgument(hint));
    // In a reduct, one copy of a function can lie inside another.
    if (outer) this.#variables.set(term.id, outer);
    else this.#variables.delete(term.id);
    return {
      type: bound.kind === 'unknown' ? bound : arrow(bound, body.type),
      rule: 'arrow_I',
      bound,
      usage: isLinear(bound) ? discharge(term, bound, body.usage, this.context) : body.usage,
    };
  }

  /** `⇒E` where the argument fits the parameter, else `⇒ES` where it fits its span. */
  #applied(fnTerm: Ast.Term, fn: Judgement, argTerm: Ast.Term, hint?: Hint): Judgement {
    const arg = this.infer(
      argTerm,
      expecting(fn.type.kind === 'arrow' ? fn.type.param : undefined),
    );
    const usage = both(fn.usage, arg.usage);
    const conclude = (type: Type, rule: TypingRule = 'arrow_E'): Judgement => ({
      type,
      rule,
      usage,
    });
    switch (fn.type.kind) {
      case 'unknown':
        return conclude(UNKNOWN);
      case 'qubits':
        return conclude(this.refuse(fnTerm, { cause: 'not-a-function', found: fn.type }));
      case 'open': {
        const param = arg.type.kind === 'open' ? settled(arg.type) : arg.type;
        if (param.kind === 'arrow')
          this.refuse(argTerm, { cause: 'not-qubits', user: 'A function', found: param });
        if (param.kind === 'qubits') {
          const result = hint && !hint.pending ? hint.type : { ...fn.type, superposed: false };
          this.context.facts.set(fnTerm.id, {
            type: fn.type,
            rule: fn.rule,
            expected: arrow(param, result),
          });
        }
        return conclude(fn.type, fn.type.superposed ? 'arrow_ES' : 'arrow_E');
      }
      case 'arrow': {
        const { param, result } = fn.type;
        if (!fn.type.superposed && isSubtype(arg.type, param)) return conclude(result);
        if (isSubtype(arg.type, superposed(param))) return conclude(superposed(result), 'arrow_ES');
        const cause = fnTerm.kind === 'if' ? 'condition' : 'argument';
        this.refuse(argTerm, { cause, found: arg.type, expected: param });
        return conclude(result);
      }
    }
  }

  #conditional(term: Ast.Conditional, hint: Hint | undefined): Judgement {
    const basis = this.context.basis(term.basis, placeOf(term));
    const { type, parts } = this.#alternatives(
      [term.branches[0], term.branches[1]],
      afterArgument(hint),
      'branches',
    );
    return {
      type: basis ? arrow(row(basisAtom(basis)), type) : UNKNOWN,
      rule: forBasis('If', term.basis.text),
      usage: either(term, parts[0].usage, parts[1].usage, this.context),
    };
  }

  /** The join of summands or branches. Those with no width of their own take their neighbours'. */
  #alternatives(
    terms: readonly Ast.Term[],
    hint: Hint | undefined,
    what: 'summands' | 'branches',
  ): { type: Type; parts: Judgement[] } {
    const reported = this.context.diagnostics.length;
    const faults = this.context.faults;
    const rigid = terms.map((term) => (this.isElastic(term) ? undefined : this.infer(term, hint)));
    const neighbour = rigid.find((part) => part)?.type;
    const fits = hint && (!neighbour || hintWidth(hint) === finalWidth(neighbour));
    const parts = terms.map(
      (term, at) => rigid[at] ?? this.infer(term, fits ? hint : expecting(neighbour)),
    );

    const widths = parts.map((part) => finalWidth(part.type) ?? 0);
    const widest = widths.reduce((a, b) => Math.max(a, b));
    if (!neighbour && widest > (hintWidth(hint) ?? 0) && widths.some((width) => width < widest)) {
      // None has a width of its own, and one needs more than the rest were given.
      [this.context.diagnostics.length, this.context.faults] = [reported, faults];
      return this.#alternatives(terms, expecting(parts[widths.indexOf(widest)].type), what);
    }

    let others: Type = UNKNOWN;
    for (const [at, { type: found }] of parts.entries()) {
      const joined = join(others, found, this.context.table);
      if (!joined)
        return {
          type: this.refuse(terms[at], { cause: 'no-join', parts: what, found, others }),
          parts,
        };
      others = joined;
    }
    // Summands go under their `S` first, so that a sum never needs a second one.
    const joined = what === 'summands' ? superposed(others) : others;
    return { type: withWideStraysSuperposed(joined, this.context.table), parts };
  }
}

function arrow(param: Qubits, result: Type): Type {
  return { kind: 'arrow', param, result, superposed: false };
}

function isLinear(type: Qubits | Unknown): boolean {
  return type.kind === 'qubits' && !isBase(type);
}
