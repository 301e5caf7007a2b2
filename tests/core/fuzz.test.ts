import fc from 'fast-check';
import { expect, test } from 'vitest';
import { outcomesOf } from '../../core/evaluate/outcomes.ts';
import { load } from '../../core/program.ts';
import { analyse } from '../../core/reports/analysis.ts';
import { derive } from '../../core/proofs/derivation.ts';
import { printTerm } from '../../core/syntax/printer.ts';
import { documents } from './generate/documents.ts';
import { byRules, expectSameOutcomes, plainOutcomes } from './vectors.ts';

const PIECES = [
  ...'def basis let in hd tl cast castl castr zero error measure[1] measure[2,X] main x f B X S Q'.split(
    ' ',
  ),
  ...'( ) { } [ ] \\ λx:B. λx:S(B). : . , = ? ?_X · + - * / ^ @ => _ π π² ⇑ˡ √ exp i 0 2 1e999 45°'.split(
    ' ',
  ),
  ...['|0>', '|+1>', '|R>', '|', '>', '--', '\n', '\ud800', '\0', 'B^0', 'B^3'],
];
const piece = fc.constantFrom(...PIECES);

/** A sound document with a few stretches of its `main` replaced. */
const damaged = fc
  .tuple(
    documents({ depth: 2 }),
    fc.array(fc.tuple(fc.nat(), fc.nat(3), piece), { minLength: 1, maxLength: 2 }),
  )
  .map(([text, edits]) => {
    const start = text.indexOf('def ');
    const words = text.slice(start).match(/\|[^>]*>|\w+|./gs)!;
    for (const [at, length, put] of edits) words.splice(at % words.length, length, ` ${put} `);
    return text.slice(0, start) + words.join('');
  });

test.each([
  ['any characters', fc.string({ unit: 'binary', maxLength: 60 })],
  ['pieces of the language', fc.array(piece, { maxLength: 14 }).map((all) => all.join(' '))],
  ['damaged documents', damaged],
])('%s get diagnostics or answers, and never an exception', (_, texts) => {
  let refused = 0;
  const check = (text: string) => {
    const program = load(text);
    for (const { span, message } of analyse(program).diagnostics) {
      expect(0 <= span.from && span.from <= span.to && span.to <= text.length, message).toBe(true);
    }
    if (program.diagnostics.length > 0) refused++;
    for (const { body } of program.document.definitions) {
      printTerm(body);
      derive(program, body.id);
    }
    const { outcomes } = outcomesOf(program, 'main', { budgets: { steps: 4000 } });
    if (outcomes.length > 0 && outcomes.every(({ value }) => value.kind !== 'stuck'))
      expectSameOutcomes(plainOutcomes(outcomes, program), byRules(program));
  };
  fc.assert(fc.property(texts, check), { seed: 2026, numRuns: 1000 });
  expect(refused).toBeGreaterThan(500);
});
