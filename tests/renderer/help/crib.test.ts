import { expect, test } from 'vitest';
import { parse, parseTerm, parseType } from '../../../core/syntax/parser.ts';
import { CRIB } from '../../../renderer/help/crib.ts';

const READERS = { declaration: parse, term: parseTerm, type: parseType };
const samples = CRIB.flatMap(({ kind, entries }) =>
  entries.flatMap(({ ascii, symbols }) =>
    [ascii, symbols ?? []].flat().map((text) => ({ kind, text })),
  ),
);

test.each(samples)('the $kind $text parses', ({ kind, text }) => {
  expect(READERS[kind](text).diagnostics).toEqual([]);
});
