import fc from 'fast-check';
import { expect, test } from 'vitest';
import { load } from '../../../core/program.ts';
import { showType } from '../../../core/types/show.ts';
import { join } from '../../../core/types/join.ts';
import { isSubtype } from '../../../core/types/subtype.ts';
import { forPrograms } from '../generate/property.ts';

const Z = 'basis Z = { |y> = |0>, |z> = -|1> }\n';

function typesOf(texts: readonly string[]) {
  const program = load(Z + texts.map((text, at) => `def t${at} : ${text} = error`).join('\n'));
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
        );
  return fc.oneof(
    plain,
    plain.map((row) => `S(${row})`),
  );
}

const arrows = fc.tuple(rows(1), rows(2)).map((two) => two.join(' => '));
/** Types of one shape, so that many of them are related. */
const families = fc.oneof(
  ...[
    rows(1),
    rows(2),
    rows(3),
    fc.oneof(
      arrows,
      arrows.map((arrow) => `S(${arrow})`),
    ),
  ].map((type) => fc.uniqueArray(type, { minLength: 8, maxLength: 8 })),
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
  fc.assert(fc.property(families, check), { seed: 2026, numRuns: 400 });
  expect(chains).toBeGreaterThan(500);
});

test('the join is an upper bound, below every other', () => {
  const check = (texts: string[]) => {
    const { types, table } = typesOf(texts);
    for (const a of types) {
      for (const b of types) {
        const joined = join(a, b, table);
        if (joined) expect(isSubtype(a, joined) && isSubtype(b, joined)).toBe(true);
        for (const above of types.filter((c) => isSubtype(a, c) && isSubtype(b, c)))
          expect(joined && isSubtype(joined, above)).toBe(true);
      }
    }
  };
  fc.assert(fc.property(families, check), { seed: 2026, numRuns: 300 });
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
])('%s ≼ %s is %s', (a, b, holds) => {
  const { types } = typesOf([a, b]);
  expect(isSubtype(types[0], types[1])).toBe(holds);
});

test('a shown type parses, and the term checks at it', () => {
  forPrograms({ knownLimit: true }, 300, (program) => {
    const probes = [...program.definitions].map(
      ([name, { type }]) => `def ${name}' : ${showType(type, program.bases.table)} = ${name}`,
    );
    expect(load(program.text + probes.join('\n')).diagnostics).toEqual([]);
  });
});
