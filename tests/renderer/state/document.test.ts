import { EditorState } from '@codemirror/state';
import { expect, test } from 'vitest';
import { DocumentStore } from '../../../renderer/state/document.svelte.ts';
import { parseText } from '../../../renderer/state/parsed.ts';

const TEXT = 'def main = flip |0>\ndef flip = \\x:B. x ? |0> : |1>\n';

function holding(text = TEXT) {
  const doc = new DocumentStore();
  doc.load(text);
  return doc;
}

function spanOf(doc: DocumentStore, part: string) {
  const from = doc.text.indexOf(part);
  return { from, to: from + part.length };
}

function retype(doc: DocumentStore, part: string, insert: string) {
  const changes = { ...spanOf(doc, part), insert };
  const selection = { anchor: changes.from + insert.length };
  doc.type(EditorState.create({ doc: doc.rope }).update({ changes, selection }));
}

test('keeps the last good parse while the text has a syntax error', () => {
  const doc = holding();
  retype(doc, 'flip |0>', 'flip (|0>');
  expect([doc.parsed.ok, doc.stale, doc.good.text]).toEqual([false, true, TEXT]);
  retype(doc, '(|0>', '(|1>)');
  expect([doc.stale, doc.good.text]).toEqual([false, doc.text]);
});

test('a document that never parsed is stale, with a tree that follows the text', () => {
  const doc = holding('def main = (');
  retype(doc, '(', '((');
  expect([doc.stale, doc.good.text]).toEqual([true, 'def main = ((']);
});

test('maps positions from an earlier good parse, across texts that did not parse', () => {
  const doc = holding();
  const earlier = doc.good;
  const flip = spanOf(doc, 'def flip').from;
  retype(doc, '|0>', '(|0>');
  retype(doc, '(|0>', '(|0> )');
  retype(doc, 'main', 'mainly');
  expect(doc.changesFrom(earlier)?.mapPos(flip)).toBe(spanOf(doc, 'def flip').from);
  doc.load(TEXT);
  expect(doc.changesFrom(earlier)).toBeUndefined();
});

test('a selection in the text selects its node and shows its definition', () => {
  const doc = holding();
  expect([doc.node, doc.shown?.name.text]).toEqual([undefined, 'main']);
  doc.select(spanOf(doc, '|1>'));
  expect(doc.node).toMatchObject({ kind: 'ket', label: '1' });
  expect(doc.shown?.name.text).toBe('flip');
  doc.show('main');
  expect([doc.node, doc.shown?.name.text]).toEqual([undefined, 'main']);
});

test('an edit that selects nothing leaves the shown definition in view', () => {
  const doc = holding();
  doc.select(spanOf(doc, '|0>'));
  doc.show('flip');
  doc.apply({ ...spanOf(doc, '|1>'), insert: '|+>' }, { label: 'Replace' });
  expect([doc.node, doc.shown?.name.text]).toEqual([undefined, 'flip']);
});

test('undo shows the definition that it changed', () => {
  const doc = holding();
  doc.apply({ ...spanOf(doc, '|1>'), insert: '|+>' }, { label: 'Replace' });
  doc.undo();
  expect(doc.shown?.name.text).toBe('flip');
});

test('a node picked in the tree is selected in the text, even a text that has moved on', () => {
  const doc = holding();
  const { body } = doc.good.document.definitions[1];
  retype(doc, 'main =', 'main = ((');
  doc.selectNode(body);
  const { from, to } = doc.selection.main;
  expect(doc.text.slice(from, to)).toBe('\\x:B. x ? |0> : |1>');
  expect(doc.node).toBe(body);
});

test('the definition that runs follows a rename, and falls back to main', () => {
  const doc = holding();
  doc.run('flip');
  retype(doc, 'def flip', 'def not');
  expect(doc.running).toBe('not');
  doc.apply({ from: spanOf(doc, 'def not').from, to: doc.text.length }, { label: 'Delete' });
  expect(doc.running).toBe('main');
});

test('a long document is parsed behind the typing, and only its latest text', () => {
  const waiting = new Set<() => void>();
  const doc = new DocumentStore((text, done) => {
    const finish = () => done(parseText(text()));
    waiting.add(finish);
    return () => waiting.delete(finish);
  });
  doc.load(`${TEXT}-- ${'x'.repeat(100_000)}`);
  retype(doc, '|1>', '|+>');
  retype(doc, '|+>', '|->');
  expect([doc.stale, waiting.size]).toEqual([true, 1]);
  for (const finish of waiting) finish();
  expect([doc.stale, doc.good.text]).toEqual([false, doc.text]);
});
