import type { Vector } from '../bases/table.ts';
import { tidied, ZERO } from '../numbers/scalar.ts';
import type { Notation } from '../style.ts';
import { parseScalarTree } from '../syntax/parser.ts';
import { scalarHas } from '../syntax/scalar.ts';
import { EMPTY_SCOPE, type ParseScope } from '../syntax/scope.ts';
import { anglesOfKet, pairOf, type Angles, type Pair } from './angles.ts';
import { nearestBasis, withoutRounding } from './nearest.ts';
import { flawsOf, type Flaw } from './orthonormal.ts';
import { spellAmplitudes, type SpeltAmplitudes } from './spelling.ts';

/** The four amplitudes of a basis, as typed. */
export type TypedAmplitudes = readonly SpeltAmplitudes[];

export type EntryVerdict = { readonly entry: TypedAmplitudes } & (
  | { readonly kind: 'valid' }
  | {
      readonly kind: 'unreadable';
      readonly ket: number;
      readonly bit: number;
      readonly message: string;
    }
  | { readonly kind: 'flawed'; readonly flaws: readonly Flaw[]; readonly nearest: TypedAmplitudes }
);

export function spellEntry([first, second]: Pair, notation: Notation): TypedAmplitudes {
  return [spellAmplitudes(first, notation), spellAmplitudes(second, notation, true)];
}

/**
 * Judges typed amplitudes. Given `leader`, the angles that the basis had, the second ket follows
 * the first and keeps its phase; the verdict's entry then holds its new amplitudes. It follows the
 * parameters of the first too, as its conjugate.
 */
export function judge(
  typed: TypedAmplitudes,
  notation: Notation,
  leader?: Angles,
  scope: ParseScope = EMPTY_SCOPE,
): EntryVerdict {
  const read = typed.map((amplitudes) => amplitudes.map((text) => parseScalarTree(text, scope)));
  for (const ket of leader ? [0] : [0, 1]) {
    const bit = read[ket].findIndex(({ diagnostics }) => diagnostics.length > 0);
    if (bit < 0) continue;
    return {
      kind: 'unreadable',
      entry: typed,
      ket,
      bit,
      message: read[ket][bit].diagnostics[0].message,
    };
  }
  const [first, second] = read.map(([a, b]): Vector => [
    tidied(a.value?.value ?? ZERO),
    tidied(b.value?.value ?? ZERO),
  ]);
  const followed = leader && { ...leader, ...anglesOfKet(first, leader.phi) };
  const pair: Pair = [first, followed ? pairOf(followed)[1] : second];
  const moves = read[0].some(({ value }) => value && scalarHas(value.expr, 'parameter'));
  const follower: SpeltAmplitudes = moves
    ? [`conj(${typed[0][1]})`, `-conj(${typed[0][0]})`]
    : spellAmplitudes(pair[1], notation, true);
  const entry: TypedAmplitudes = followed ? [typed[0], follower] : typed;
  const flaws = flawsOf(pair);
  if (flaws.length === 0) return { kind: 'valid', entry };
  const nearest = pairOf(withoutRounding(followed ?? nearestBasis(pair)));
  return { kind: 'flawed', entry: typed, flaws, nearest: spellEntry(nearest, notation) };
}
