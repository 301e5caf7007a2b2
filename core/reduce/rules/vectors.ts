import { add, isOne, isZero, multiply, ONE, type Scalar } from '../../numbers/scalar.ts';
import type { Term } from '../../syntax/ast.ts';
import { listOf, scaled } from '../build.ts';
import { becomes, certain, rewriteOn, ruleOn, type Match, type RuleCase } from './rule.ts';

/** A summand read as a scalar times a term. */
interface Reading {
  readonly scalar: Scalar;
  readonly body: Term;
}

type Reader = (summand: Term) => Reading | undefined;

const asMultiple: Reader = (summand) => (summand.kind === 'scale' ? summand : undefined);
const asItself: Reader = (body) => ({ scalar: ONE, body });

/** Merges any two summands whose readings have the same term. The result takes the earlier place. */
function merging(readOne: Reader, readOther: Reader): RuleCase {
  return ruleOn('sum', function* ({ id, terms }, { keys }): Generator<Match> {
    const others = new Map<number, [at: number, reading: Reading][]>();
    terms.forEach((summand, at) => {
      const reading = readOther(summand);
      if (!reading) return;
      const key = keys.of(reading.body);
      if (!others.has(key)) others.set(key, []);
      others.get(key)?.push([at, reading]);
    });
    for (const [at, summand] of terms.entries()) {
      const one = readOne(summand);
      if (!one) continue;
      for (const [otherAt, other] of others.get(keys.of(one.body)) ?? []) {
        if (readOne === readOther && otherAt <= at) continue;
        const [first, second] = [Math.min(at, otherAt), Math.max(at, otherAt)];
        const merged = (): Term => scaled(summand.id, add(one.scalar, other.scalar), one.body);
        yield {
          summands: [first, second],
          fire: () => certain(listOf('sum', id, terms.with(first, merged()).toSpliced(second, 1))),
        };
      }
    }
  });
}

export const VECTOR_RULES = {
  zero: ruleOn('sum', function* ({ id, terms }): Generator<Match> {
    for (let at = 0; at < terms.length; at++) {
      if (terms[at].kind !== 'zero') continue;
      yield { summands: [at], fire: () => certain(listOf('sum', id, terms.toSpliced(at, 1))) };
    }
  }),
  fact: merging(asMultiple, asMultiple),
  fact_1: merging(asMultiple, asItself),
  fact_2: merging(asItself, asItself),

  one: rewriteOn('scale', ({ scalar, body }) => isOne(scalar) && (() => body)),
  scalar_0: rewriteOn(
    'scale',
    (term, runtime) => isZero(term.scalar) && becomes('zero', term, runtime),
  ),
  zero_arg: rewriteOn('scale', ({ body }) => body.kind === 'zero' && (() => body)),
  assoc: rewriteOn(
    'scale',
    ({ id, scalar, body }) =>
      body.kind === 'scale' && (() => scaled(id, multiply(scalar, body.scalar), body.body)),
  ),
  dist: rewriteOn('scale', (term) => {
    const { body } = term;
    return (
      body.kind === 'sum' &&
      (() => ({ ...body, terms: body.terms.map((part) => ({ ...term, body: part })) }))
    );
  }),
};
