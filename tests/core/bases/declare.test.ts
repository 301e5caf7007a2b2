import { expect, test } from 'vitest';
import { coordinates } from '../../../core/bases/table.ts';
import { load } from '../../../core/program.ts';
import { BASES } from '../types/support.ts';

const basis = (...vectors: string[]): string =>
  `basis E = { ${vectors.map((vector, at) => `|e${at}⟩ = ${vector}`).join(', ')} }`;
const bitsOf = (width: number): string[] =>
  Array.from({ length: 2 ** width }, (_, at) => `|${at.toString(2).padStart(width, '0')}⟩`);

test('a wide ket is shared when the vectors are equal, and is never a tensor', () => {
  const { table } = load(BASES).bases;
  expect(table.ket('c').id).toBe(table.ket('Ψ+').id);
  expect(table.holding(table.ket('c').id).map(({ name }) => name)).toEqual(['Bell', 'W']);
  expect(table.holding(table.ket('a').id).map(({ name }) => name)).toEqual(['W']);
});

test('the first qubit of a tensor is the highest bit, and coordinates conjugate', () => {
  const { table } = load(BASES + basis('i|01⟩', '|00⟩', '|1⟩ ⊗ |+⟩', '|1−⟩')).bases;
  expect(table.ket('e0').vector.map(({ im }) => im)).toEqual([0, 1, 0, 0]);
  expect(coordinates(table.ket('Ψ+'), table.basis('E'))[0].im).toBeCloseTo(-Math.SQRT1_2);
});

test('a basis may have four qubits', () => {
  const { diagnostics, bases } = load(basis(...bitsOf(4)));
  expect(diagnostics).toEqual([]);
  expect(bases.table.basis('E').width).toBe(4);
});

test.each([
  [['|00⟩', '|01⟩', '|10⟩'], 'basis', 'E has 3 kets, but a basis of 2 qubits needs 4.'],
  [['|0⟩', '|1⟩', '|+⟩'], 'basis', 'E has 3 kets, but a basis of 1 qubit needs 2.'],
  [['|00⟩', '|01⟩', '|1⟩', '|11⟩'], 'basis', '|e0⟩ has 2 qubits and |e2⟩ has 1'],
  [['|00⟩', '|01⟩', '|10⟩', '|1⟩ + |11⟩'], 'basis', 'has 2 qubits, but the one before it has 1'],
  [['|00⟩', '|01⟩', '|10⟩', '|+1⟩'], 'basis', 'the overlap of |e1⟩ and |e3⟩ is 1/√2, not 0'],
  [['|00⟩', '|01⟩', '|10⟩', '2|11⟩'], 'basis', '|e3⟩ has norm 2, not 1'],
  [['0⃗', '|01⟩', '|10⟩', '|11⟩'], 'basis', '|e0⟩ has norm 0, not 1'],
  [['|0⟩', '⇑ |1⟩'], 'basis', 'a linear combination of earlier kets'],
  [bitsOf(5), 'limit', 'the kets of a basis have at most 4'],
])('%j is refused', (vectors, code, says) => {
  const { diagnostics } = load(`${basis(...vectors)}\ndef main = |e0⟩`);
  expect(diagnostics).toMatchObject([{ code, message: expect.stringContaining(says) }]);
});
