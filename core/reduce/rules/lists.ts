import type { Cast, Tensor, Term } from '../../syntax/ast.ts';
import { ketRule, type TypingRule } from '../../types/catalog.ts';
import { listOf, withChild } from '../build.ts';
import { rewrittenIn } from '../coordinates.ts';
import type { Runtime } from '../runtime.ts';
import { isValue } from '../values.ts';
import { becomes, rewriteOn, type Rewrite, type RuleCase } from './rule.ts';

/** A one-sided cast of a tensor, seen from the factor that it opens. */
interface Opening {
  readonly cast: Cast;
  readonly tensor: Tensor;
  readonly factor: Term;
  /** The same cast with another term for that factor. */
  readonly around: (factor: Term) => Term;
}

function opening(
  side: 'left' | 'right',
  rule: (opening: Opening, runtime: Runtime) => Rewrite,
): RuleCase {
  return rewriteOn('cast', (cast, runtime) => {
    const tensor = cast.body;
    if (cast.side !== side || tensor.kind !== 'tensor') return false;
    const at = side === 'left' ? tensor.terms.length - 1 : 0;
    const around = (factor: Term): Term => ({ ...cast, body: withChild(tensor, at, factor) });
    return rule({ cast, tensor, factor: tensor.terms[at], around }, runtime);
  });
}

function overSum({ factor, around }: Opening): Rewrite {
  return factor.kind === 'sum' && (() => ({ ...factor, terms: factor.terms.map(around) }));
}

function overMultiple({ factor, around }: Opening): Rewrite {
  return factor.kind === 'scale' && (() => ({ ...factor, body: around(factor.body) }));
}

function overZero({ cast, tensor, factor }: Opening, runtime: Runtime): Rewrite {
  return factor.kind === 'zero' && isValue(tensor) && becomes('zero', cast, runtime);
}

function neutral({ tensor, factor }: Opening): Rewrite {
  return factor.kind === 'ket' && isValue(tensor) && (() => tensor);
}

function inBits(value: Term, runtime: Runtime): () => Term {
  return () => rewrittenIn(value, () => ({ basis: runtime.table.computational }), runtime);
}

/** A ket with several labels follows the rule of the first. */
function castsKet(which: TypingRule): RuleCase {
  return rewriteOn('cast', ({ body }, runtime) => {
    const { table } = runtime;
    return (
      body.kind === 'ket' &&
      runtime.width(body) === 1 &&
      ketRule(table.ketById(table.ket(body.label).id), table) === which &&
      inBits(body, runtime)
    );
  });
}

function startsWithKet(term: Term): term is Tensor {
  return term.kind === 'tensor' && term.terms[0].kind === 'ket';
}

export const LIST_RULES = {
  head: rewriteOn('head', ({ body }) => startsWithKet(body) && (() => body.terms[0])),
  tail: rewriteOn(
    'tail',
    ({ body }) => startsWithKet(body) && (() => listOf('tensor', body.id, body.terms.slice(1))),
  ),

  'cast_l^+': opening('left', overSum),
  'cast_r^+': opening('right', overSum),
  'cast_l^alpha': opening('left', overMultiple),
  'cast_r^alpha': opening('right', overMultiple),
  'cast_l^0': opening('left', overZero),
  'cast_r^0': opening('right', overZero),
  neut_l: opening('left', neutral),
  neut_r: opening('right', neutral),

  'cast^+': rewriteOn('cast', (cast) => {
    const { body } = cast;
    return (
      body.kind === 'sum' &&
      (() => ({ ...body, terms: body.terms.map((part) => ({ ...cast, body: part })) }))
    );
  }),
  'cast^alpha': rewriteOn('cast', (cast) => {
    const { body } = cast;
    return body.kind === 'scale' && (() => ({ ...body, body: { ...cast, body: body.body } }));
  }),
  neut_0: rewriteOn('cast', ({ body }) => body.kind === 'zero' && (() => body)),

  cast_0: castsKet('ket_0'),
  cast_1: castsKet('ket_1'),
  'cast_+': castsKet('ket_+'),
  'cast_-': castsKet('ket_-'),
  cast_up: castsKet('ket_up'),
  cast_down: castsKet('ket_down'),
  cast_wide: rewriteOn(
    'cast',
    ({ body }, runtime) =>
      body.kind === 'ket' && runtime.width(body) !== 1 && inBits(body, runtime),
  ),
  cast_all: rewriteOn(
    'cast',
    ({ side, body }, runtime) =>
      side === 'all' && body.kind === 'tensor' && isValue(body) && inBits(body, runtime),
  ),
};
