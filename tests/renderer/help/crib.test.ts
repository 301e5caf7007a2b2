import { expect, test } from 'vitest';
import { parse, parseScalar, parseType } from '../../../core/syntax/parser.ts';
import { walk } from '../../../core/syntax/walk.ts';
import { CRIB } from '../../../renderer/help/crib.ts';

const BELL = 'basis Bell = { |a> = |00>, |b> = |01>, |c> = |10>, |d> = |11> }';
const term = (text: string) => parse(`${BELL} def main = ${text}`);
const READERS = {
  declaration: parse,
  term,
  step: (text: string) => term(`t ${text}`),
  scalar: parseScalar,
  type: parseType,
};
const samples = CRIB.flatMap(({ kind, entries }) =>
  entries.flatMap(({ ascii, symbols }) =>
    [ascii, symbols ?? []].flat().map((text) => ({ kind, text })),
  ),
);

test.each(samples)('the $kind $text parses', ({ kind, text }) => {
  expect(READERS[kind](text).diagnostics).toEqual([]);
});

test('the crib has each added kind of term and of step', () => {
  const kinds = samples
    .flatMap(({ kind, text }) => (kind === 'term' || kind === 'step' ? READERS[kind](text) : []))
    .flatMap(({ document }) => walk(document.definitions[0].body))
    .flatMap((node) => (node.kind === 'chain' ? node.steps : [node]))
    .map(({ kind }) => kind);
  const added = ['split', 'splitLambda', 'instance', 'gate', 'measure', 'reset', 'keep', 'call'];
  expect(kinds).toEqual(expect.arrayContaining(added));
});
