// The typing rules of terms, read upwards.
import type { Program } from '../program.ts';
import type { Application, Cast, Let, Projection, Split, Tensor, Term } from '../syntax/ast.ts';
import { children } from '../syntax/kinds.ts';
import { anyState } from '../types/lists.ts';
import { shownType } from '../types/show.ts';
import { isSubtype } from '../types/subtype.ts';
import { compareIntervals, product, slice, superposed, UNKNOWN, type Type } from '../types/type.ts';
import {
  applicationTypes,
  leastQubits,
  leastType,
  type Premise,
  type RuleInstance,
} from './instance.ts';
import { chainPremises } from './steps.ts';
import { between, spanned } from './views.ts';

/** The type at which each child must be proved. Undefined stands for any. */
type Goals = readonly (Type | undefined)[];

/** The term's own rule, with a conclusion that is `goal` or lies below it. */
export function termInstance(term: Term, goal: Type | undefined, program: Program): RuleInstance {
  const least = leastType(term, program);
  const rule = program.facts.get(term.id)?.rule ?? 'hole';
  const conclusion = term.kind === 'var' ? least : between(least, goal, program.bases.table);
  const alone =
    term.kind === 'ket' && conclusion.kind === 'qubits' && conclusion.atoms[0].kets.length === 1;
  return {
    rule: alone ? 'ket_Q' : rule,
    conclusion,
    premises: premisesOf(term, conclusion, program),
  };
}

function premisesOf(term: Term, type: Type, program: Program): Premise[] {
  if (term.kind === 'chain') return chainPremises(term, type, program);
  const goals = goalsOf(term, type, program);
  return children(term).flatMap((subject, at) =>
    subject.kind === 'scalar' ? [] : { subject, goal: goals.at(at) },
  );
}

function goalsOf(term: Exclude<Term, { kind: 'chain' }>, type: Type, program: Program): Goals {
  const result = type.kind === 'arrow' ? type.result : UNKNOWN;
  const leasts = (parts: readonly Term[]): Type[] => parts.map((part) => leastType(part, program));
  switch (term.kind) {
    case 'lambda':
      return [result];
    case 'splitLambda':
      return [
        program.facts.get(term.id)?.pattern?.opened ? spanned(result, leasts([term.body])) : result,
      ];
    case 'if':
      return term.branches.map(() => result);
    case 'let':
    case 'split':
      return letGoals(term, type, program);
    case 'apply':
      return applicationGoals(term, type, program);
    case 'sum':
    case 'scale': {
      const parts = children(term);
      return new Array<Type>(parts.length).fill(spanned(type, leasts(parts)));
    }
    case 'ascribe':
      return [type];
    case 'measure':
      return [anyState(leastQubits(term.body, program)?.atoms.length ?? 1, program.bases.table)];
    case 'tensor':
      return tensorGoals(term, type, program);
    case 'head':
    case 'tail':
      return projectionGoals(term, type, program);
    case 'cast':
      return castGoals(term, type, program);
    case 'instance':
      return program.definitions.get(term.name)?.formals.map((formal) => formal.type) ?? [];
    case 'var':
    case 'ref':
    case 'formal':
    case 'scalar':
    case 'ket':
    case 'zero':
    case 'error':
    case 'hole':
      return [];
  }
}

function letGoals(term: Let | Split, type: Type, program: Program): Goals {
  const { rule, bound, pattern } = program.facts.get(term.id) ?? {};
  const value = leastQubits(term.value, program) ?? UNKNOWN;
  const taken =
    bound ?? (pattern && !pattern.opened ? pattern.whole : shownType(value, program.bases.table));
  if (rule === 'let' || rule === 'split') return [taken, type];
  const body = spanned(type, [leastType(term.body, program)]);
  return [isSubtype(value, taken) ? taken : superposed(taken), body];
}

function applicationGoals(term: Application, type: Type, program: Program): Goals {
  const fn = leastType(term.fn, program);
  if (fn.kind !== 'arrow' && fn.kind !== 'open') return [];
  const overSpan = program.facts.get(term.id)?.rule === 'arrow_ES';
  return applicationTypes(fn, leastType(term.arg, program), type, overSpan, program) ?? [];
}

function tensorGoals({ terms }: Tensor, type: Type, program: Program): Goals {
  if (type.kind !== 'qubits') return [];
  let to = 0;
  return terms.map((part) =>
    slice(type, to, (to += leastQubits(part, program)?.atoms.length ?? 1)),
  );
}

function projectionGoals(term: Projection, type: Type, program: Program): Goals {
  const list = shownType(leastQubits(term.body, program) ?? UNKNOWN, program.bases.table);
  if (list.kind !== 'qubits' || type.kind !== 'qubits') return [];
  const [{ width }] = list.atoms;
  const [head, tail] = [slice(list, 0, width), slice(list, width, list.atoms.length)];
  return [product(term.kind === 'head' ? [type, tail] : [head, type])];
}

function castGoals(term: Cast, type: Type, program: Program): Goals {
  const body = leastQubits(term.body, program);
  const rule = program.facts.get(term.id)?.rule;
  if (type.kind !== 'qubits' || !body) return [];
  if (rule === 'cast_B' || rule === 'cast_base') return [type];
  if (rule !== 'cast_l' && rule !== 'cast_r') return [shownType(body, program.bases.table)];
  // Where the cast opened nothing, `≼` puts an `S` on the outer atom for it to open.
  const { atoms, intervals } = type;
  const outer =
    rule === 'cast_l'
      ? { from: atoms.length - atoms[atoms.length - 1].width, to: atoms.length }
      : { from: 0, to: atoms[0].width };
  const opened = body.intervals.find((own) =>
    intervals.every((kept) => compareIntervals(own, kept) !== 0),
  );
  return [{ ...type, intervals: [...intervals, opened ?? outer].sort(compareIntervals) }];
}
