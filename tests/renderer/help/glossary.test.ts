import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { GLOSSARY, readGlossary } from '../../../renderer/help/glossary.ts';

const PAGE = readFileSync('docs/glossary.md', 'utf8');

test('the help has every word of the page, also in a checkout with CRLF', () => {
  const words = Array.from(PAGE.matchAll(/^### (.*)/gm), ([, word]) => word);
  expect(GLOSSARY.map(({ word }) => word)).toEqual(words);
  expect(new Set(words).size).toBe(words.length);
  expect(readGlossary(PAGE.replace(/\r?\n/g, '\r\n'))).toEqual(GLOSSARY);
});

test('a meaning uses no Markdown but backticks, which is all that the help draws', () => {
  for (const { word, meaning } of GLOSSARY) {
    expect(meaning.replace(/`[^`]+`/g, 'x'), word).toMatch(/^[^`*_[\]<>#|]+\.$/);
  }
});
