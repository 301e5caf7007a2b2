import { expect, test } from 'vitest';
import { check, run } from '../../../core/index.ts';
import { parse } from '../../../core/syntax/parser.ts';

const documentWith = (term: string) =>
  `param θ = 2\ndef NOT = \\x:B. x ? |0> : |1>\ndef main = ${term}\n`;
const statesOf = (text: string) => run(text).outcomes.map(({ term }) => term);

test.each([
  ['4/5i|1>', '(4/5) i|1>', '4/(5i)|1>'],
  ['1/2√2 |0>', '(1/2) √2 |0>', '1/(2√2) |0>'],
  ['exp(pi/4i)|1>', 'exp((pi/4) i)|1>', 'exp(pi/(4i))|1>'],
  ['2^3i |0>', '(2^3) i |0>', '2^(3i) |0>'],
  ['3*2^3θ |0>', '3*(2^3) θ |0>', '3*2^(3θ) |0>'],
  ['1/iθ |0>', '(1/i) θ |0>', '1/(iθ) |0>'],
  ['√2θ |0>', '(√2) θ |0>', '√(2θ) |0>'],
  ['|0>/2i', 'i (|0>/2)', '|0>/(2i)'],
  ['1 000|0>', '1 * 000|0>', '1000|0>'],
  ['2 .5|0>', '2 * 5|0>', '2.5|0>'],
  ['cos(60)|0>', 'cos(60.0)|0>', 'cos(60°)|0>'],
  ['cos(θ/2°)|0>', 'cos((θ/2)°)|0>', 'cos(θ/(2°))|0>'],
  ['pi^1 |+>', '(pi^1) |+>', 'measure[1] |+>'],
  ['|0> — i|1>', '|0> -- i|1>', '|0> − i|1>'],
  ['|0>\n  — NOT |0>', '|0>\n  -- NOT |0>', '|0>\n  − NOT |0>'],
  ['|0>--|1>', '|0> -- |1>', '|0> - -|1>'],
])('%j warns, is read as %j, and offers %j', (written, read, other) => {
  const text = documentWith(written);
  const { warnings, diagnostics } = parse(text);
  expect(diagnostics).toEqual([]);
  expect(warnings).toMatchObject([{ code: 'ambiguous', severity: 'warning' }]);
  const offered = warnings[0].rewrites!.map(
    ({ span, text: rewrite }) => text.slice(0, span.from) + rewrite + text.slice(span.to),
  );
  expect(offered).toEqual([read, other].map(documentWith));
  for (const rewritten of offered)
    expect(parse(rewritten)).toMatchObject({ warnings: [], diagnostics: [] });
  expect(statesOf(text)).toEqual(statesOf(offered[0]));
  expect(statesOf(text)).not.toEqual(statesOf(offered[1]));
  expect(check(text).diagnostics).toMatchObject([{ code: 'ambiguous', line: expect.any(Number) }]);
});

test.each([
  '4/5 i|1>',
  '4/(5)i|1>',
  '1/sqrt(2)i|1>',
  '1/2(1+i)|1>',
  '√3i|1> + √2√3|0>',
  '2²i|0>',
  '1/2|0>',
  'cos(90/2°)|0>',
  'pi^2 * |0>',
  '|0> — the ground state',
  '|0> -- i|1>',
  '|0>--note',
  '|0>\n— NOT',
])('%j has one reading', (written) => {
  expect(parse(documentWith(written))).toMatchObject({ warnings: [], diagnostics: [] });
});

test.each([
  ['\\lambda x:B. x', '\\x:B.'],
  ['\\frac{1}{2} |0>', '1/2'],
  ['/* a note */ |0>', '--'],
  ['2**3 |0>', '2^3'],
  ['(x => x) |0>', 'λx:B.'],
  ['\\x:B => x', 'a full stop'],
  ['|+>²', '|++>'],
  ['cosθ |0>', 'cos(θ)'],
  ['≈0.5|0>', 'rounded'],
  ['|0>;', 'Remove the ;'],
  ['|00> ; H 1', 'H on 1'],
  ['|00> ; CNOT on 1, 2', 'spaces'],
  ['|00> ; CNOT on 1,2', 'spaces'],
  ['|00> ; H on', 'the number of a qubit'],
  ['|00> ; H on 1.5', 'whole numbers'],
  ['|00> ; measure[1]', 'measure on 1'],
  ['|00> ; measure on 1 if 2', 'Only a gate'],
  ['|000> ; H on 1 if 2 3', '“and”'],
  ['|00> ; reset', 'reset on 1'],
  ['|00> ; \\x:B. x on 1', 'brackets'],
  ['\\(a, b). a', '(a, b):B^2'],
  ['cos(φ)|0>', 'param φ ='],
])('%j is refused, with advice that holds %j', (written, advice) => {
  expect(parse(written).diagnostics[0].message).toContain(advice);
});

test('a LaTeX command is still a name for a variable', () => {
  expect(check('(\\ket:B. \\times :B. ket) |0> |1>').diagnostics).toEqual([]);
});
