import { expect, test } from 'vitest';
import { load } from '../../../core/program.ts';
import { analyse } from '../../../core/reports/analysis.ts';
import { DEFAULT_STYLE } from '../../../core/style.ts';
import { CheckedText } from '../../../renderer/state/analysis.svelte.ts';
import { covers, parseText } from '../../../renderer/state/parsed.ts';
import { describe } from '../../../renderer/text/describe.ts';
import { highlight } from '../../../renderer/ui/highlight.ts';

const TEXT = `param p = 0.25 from 0 to 1
param q = 1 - p
def twice[U : B ⇒ S(B), p] = λx:B. exp(i p) U (U x)
def pair = sqrt(p)|00⟩ + sqrt(q)|11⟩ -- p
def main = let (bit, rest) = π¹ pair in bit ⊗ rest ; keep 2 ; measure X`;

const checked = new CheckedText(parseText(TEXT), analyse(load(TEXT)));

test.each([
  ['p)|00', { term: 'p = 0.25', note: 'A parameter, from 0 to 1.' }],
  ['q)|11', { term: 'q = 1 - p = 3/4' }],
  ['p) U', { term: 'p', note: 'A scalar that each use of twice supplies.' }],
  ['U :', { term: 'U', type: 'B ⇒ S(B)' }],
  ['twice', { term: 'twice[U : B ⇒ S(B), p]', type: 'B ⇒ S(B)' }],
  ['bit,', { term: 'bit', type: 'B' }],
  ['rest)', { term: 'rest', type: 'S(B)' }],
  ['keep', { term: 'keep 2', leaves: 'S(B)' }],
  ['measure', { term: 'measure X', leaves: 'X' }],
])('at "%s" it says %j', (at, facts) => {
  const place = { from: TEXT.indexOf(at), to: TEXT.indexOf(at) + 1 };
  const piece = highlight(TEXT, 'term').find((one) => covers(one, place));
  expect(describe(checked, place, piece, DEFAULT_STYLE)).toMatchObject(facts);
});
