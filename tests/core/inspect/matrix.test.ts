import { expect, test } from 'vitest';
import { spellVector } from '../../../core/geometry/wide-spelling.ts';
import { imagesOf } from '../../../core/inspect/images.ts';
import { matrixOf } from '../../../core/inspect/matrix.ts';
import { formatScalar } from '../../../core/numbers/format.ts';
import { load } from '../../../core/program.ts';

function matrix(text: string, basis = 'B') {
  const answer = matrixOf(load(text), { index: 0, basis, row: 0, column: 0 });
  if ('refusal' in answer) return answer.refusal;
  const { entries, columns, square, defect } = answer.value;
  const rows = entries.map((row) => row.map((entry) => formatScalar(entry)).join(' '));
  return { columns: columns.items.join(' '), rows, square, defect };
}

test('a column is the image of its ket', () => {
  expect(matrix('\\x:B. x ? -i|0> : i|1>')).toEqual({
    columns: '|0⟩ |1⟩',
    rows: ['0 −i', 'i 0'],
    square: true,
  });
});

test('the columns are the parameter’s kets, and the rows those of the chosen basis', () => {
  expect(matrix('\\x:X. x')).toMatchObject({
    columns: '|+⟩ |−⟩',
    rows: ['1/√2 1/√2', '1/√2 −1/√2'],
  });
  expect(matrix('\\x:X. x', 'X')).toMatchObject({ rows: ['1 0', '0 1'] });
});

test('copying is an isometry, and not square', () => {
  expect(matrix('\\x:B. x @ x')).toEqual({
    columns: '|0⟩ |1⟩',
    rows: ['1 0', '0 0', '0 0', '0 1'],
    square: false,
  });
});

test('a function that gives zero still has every row', () => {
  expect(matrix('\\x:B. (zero : S(B * B))')).toHaveProperty('rows', Array(4).fill('0 0'));
});

test('a curried function takes its arguments as one input', () => {
  expect(matrix('\\x:B. \\y:Q|1>. y @ x')).toMatchObject({
    columns: '|01⟩ |11⟩',
    rows: ['0 0', '0 0', '1 0', '0 1'],
  });
});

test.each([
  ['\\x:B. x ? 2|1> : |0>', 'The image of |1⟩ has norm 2, not 1.'],
  ['\\x:B. x ? zero : |0>', 'The image of |1⟩ has norm 0, not 1.'],
  ['\\x:B. x ? i|+> : |0>', 'The images of |0⟩ and |1⟩ have overlap i/√2, not 0.'],
])('%s is no isometry', (text, defect) => expect(matrix(text)).toHaveProperty('defect', defect));

test.each([
  ['\\x:S(B). x', 'on base types'],
  ['\\x:B. measure[1, X] x', 'on |0⟩ it has several outcomes'],
  ['\\x:B. x ? error : |0>', 'on |1⟩ it gives an error'],
  ['\\x:B^11. x', 'more than 1,024 columns'],
])('%s has no matrix', (text, reason) => expect(matrix(text)).toContain(reason));

test('the images of a unitary definition are a basis, and any other is refused with the reason', () => {
  const program = load(`def H = \\x:B. x ? |-> : |+>
def Bell = \\x:B * B. (\\c:B. c @ (c ? (tl x ? |0> : |1>) : tl x)) (H (hd x))
def curried = \\a:B. \\b:S(B). b @ a
def flat = \\x:B * B. |00>
def copy = \\x:B. x @ x
def read = \\x:S(B). measure[1] x`);
  const images = (term: string) => {
    const found = imagesOf(program, { term });
    return 'refusal' in found
      ? found.refusal
      : found.value.map((one) => spellVector(one, 'symbols'));
  };
  expect(images('Bell')).toEqual([
    '(|00⟩ + |11⟩)/√2',
    '(|01⟩ + |10⟩)/√2',
    '(|00⟩ − |11⟩)/√2',
    '(|01⟩ − |10⟩)/√2',
  ]);
  expect(images('curried')).toEqual(['|00⟩', '|10⟩', '|01⟩', '|11⟩']);
  expect(images('flat')).toContain('|00⟩ and |01⟩ have overlap 1');
  expect(images('copy')).toContain('takes 1 qubit and gives 2');
  expect(images('read')).toContain('measures');
});
