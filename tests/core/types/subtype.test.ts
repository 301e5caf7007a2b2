import fc from 'fast-check';
import { expect, test } from 'vitest';
import { load } from '../../../core/program.ts';
import { showType } from '../../../core/types/show.ts';
import { withWideStraysSuperposed } from '../../../core/types/atoms.ts';
import { join } from '../../../core/types/join.ts';
import { isSubtype } from '../../../core/types/subtype.ts';
import { FORMS } from '../generate/documents.ts';
import { forPrograms } from '../generate/property.ts';
import { below, readType } from '../proofs/types.ts';
import { BASES } from './support.ts';

function typesOf(texts: readonly string[]) {
  const program = load(BASES + texts.map((text, at) => `def t${at} : ${text} = error`).join('\n'));
  expect(program.diagnostics).toEqual([]);
  return { types: [...program.definitions.values()].map(({ type }) => type), ...program.bases };
}

function rows(width: number): fc.Arbitrary<string> {
  const cuts = Array.from({ length: width - 1 }, (_, at) => at + 1);
  const plain =
    width === 1
      ? fc.constantFrom('B', 'X', 'Z', 'Q|0>', 'Q|+>')
      : fc.oneof(
          ...cuts.map((cut) =>
            fc.tuple(rows(cut), rows(width - cut)).map((two) => two.join(' * ')),
          ),
          ...(width === 2 ? [fc.constantFrom('Bell', 'W', 'Q|Φ+>', 'Q|Ψ+>', 'Q|a>')] : []),
        );
  return fc.oneof(
    plain,
    plain.map((row) => `S(${row})`),
  );
}

const arrows = (from: number, to: number): fc.Arbitrary<string> =>
  fc
    .tuple(rows(from), rows(to), fc.boolean())
    .map(([a, b, spanned]) => (spanned ? `S(${a} => ${b})` : `${a} => ${b}`));
/** Types of one shape, so that many of them are related. */
const families = fc.oneof(
  ...[rows(1), rows(2), rows(3), rows(4), arrows(1, 2), arrows(2, 1)].map((type) =>
    fc.uniqueArray(type, { minLength: 8, maxLength: 8 }),
  ),
);

test('subtyping is a preorder', () => {
  let chains = 0;
  const check = (texts: string[]) => {
    const { types } = typesOf(texts);
    for (const a of types) {
      expect(isSubtype(a, structuredClone(a))).toBe(true);
      for (const b of types.filter((b) => b !== a && isSubtype(a, b))) {
        for (const c of types.filter((c) => c !== b && isSubtype(b, c))) {
          chains++;
          expect(isSubtype(a, c)).toBe(true);
        }
      }
    }
  };
  fc.assert(fc.property(families, check), { seed: 2026, numRuns: 300 });
  expect(chains).toBeGreaterThan(200);
});

test('the join is an upper bound, below every other', () => {
  const check = (texts: string[]) => {
    const { types, table } = typesOf(texts);
    for (const a of types) {
      for (const b of types) {
        const joined = join(a, b, table);
        if (joined) expect(isSubtype(a, joined) && isSubtype(b, joined)).toBe(true);
        // The checker goes on to put under an `S` the wide atoms that lie in no basis.
        if (joined) expect(isSubtype(joined, withWideStraysSuperposed(joined, table))).toBe(true);
        for (const above of types.filter((c) => isSubtype(a, c) && isSubtype(b, c)))
          expect(joined && isSubtype(joined, above)).toBe(true);
      }
    }
  };
  fc.assert(fc.property(families, check), { seed: 2026, numRuns: 120 });
});

test('subtyping agrees with a second account of it, by recursion on printed types', () => {
  const check = (texts: string[]) => {
    const { types, table } = typesOf(texts);
    const trees = types.map((type) => readType(showType(type, table), table));
    expect(types.map((a) => types.map((b) => isSubtype(a, b)))).toEqual(
      trees.map((a) => trees.map((b) => below(a, b))),
    );
  };
  fc.assert(fc.property(families, check), { seed: 2026, numRuns: 120 });
});

test.each([
  ['X * S(B)', 'S(B * S(B))', true],
  ['S(S(B))', 'S(X)', true],
  ['Q|0>', 'Z', true],
  ['Q|1>', 'Z', false],
  ['S(B) * B', 'S(B * B)', false],
  ['S(B)', 'S(Q|0>)', false],
  ['S(B) => B', 'X => S(B)', true],
  ['B => B', 'S(B) => B', false],
  ['Bell', 'S(B * B)', true],
  ['B * B', 'S(Bell)', true],
  ['S(Bell)', 'S(B * B)', true],
  ['S(B * B)', 'S(Bell)', true],
  ['B * Bell', 'S(Bell * B)', true],
  ['Q|Ψ+>', 'W', true],
  ['Q|Φ+>', 'W', false],
  ['Q|0> * Q|0>', 'W', false],
  ['Bell', 'B * B', false],
  ['Bell', 'S(B) * S(B)', false],
  ['Bell', 'S(B * Q|0>)', false],
  ['Bell * B', 'B * S(B * B)', false],
])('%s ≼ %s is %s', (a, b, holds) => {
  const { types } = typesOf([a, b]);
  expect(isSubtype(types[0], types[1])).toBe(holds);
});

test('a shown type parses, and the term checks at it', () => {
  forPrograms({ knownLimit: true, forms: FORMS }, 200, (program) => {
    const probes = [...program.definitions]
      .filter(([, { formals }]) => formals.length === 0)
      .map(([name, { type }]) => `def ${name}' : ${showType(type, program.bases.table)} = ${name}`);
    expect(load(program.text + probes.join('\n')).diagnostics).toEqual([]);
  });
});
