import { expect, it } from 'vitest';
import { excerpt } from '../../../main/cli/excerpt.ts';

function shown(source: string, column: number, endColumn: number, endLine = 1) {
  const place = { line: 1, column, endLine, endColumn };
  const diagnostic = { severity: 'error', code: 'scope', message: 'No.', ...place } as const;
  return excerpt('a.lsx', [source], diagnostic).split('\n');
}

it('names the place and underlines it', () => {
  expect(shown('def main = nope', 12, 16)).toEqual([
    'a.lsx:1:12: error[scope]: No.',
    ' 1 | def main = nope',
    '   |            ^^^^',
  ]);
});

it('underlines to the end of the line, and past it at the end of the text', () => {
  expect(shown('f (x', 3, 2, 5)[2]).toBe('   |   ^^');
  expect(shown('f (x', 5, 5)[2]).toBe('   |     ^');
});

it('counts columns as a terminal does', () => {
  expect(shown('\t𝔹e\u0301量 x', 7, 8).slice(1)).toEqual([' 1 |  𝔹e\u0301量 x', '   |       ^']);
});

it('shows only the surroundings in a huge line', () => {
  const side = '|0> @ '.repeat(100_000);
  const [, line, underline] = shown(`${side}nope${side}`, side.length + 1, side.length + 5);
  expect(line.length).toBeLessThan(120);
  expect(line.indexOf('nope')).toBe(underline.indexOf('^^^^'));
});

it('lets no escape sequence reach the terminal', () => {
  expect(shown('\x1b[2Jx', 1, 2).join('')).not.toContain('\x1b');
});
