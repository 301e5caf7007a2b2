import { expect, test } from 'vitest';
import { BasisTable } from '../../../core/bases/table.ts';
import { reading, slotPath } from '../../../core/edit/slots.ts';
import { identify } from '../../../core/tree/identity.ts';
import { layoutTree, nodeAt } from '../../../core/tree/layout.ts';
import type { OutlineOptions, TreeNode } from '../../../core/tree/outline.ts';
import { DEFAULT_STYLE } from '../../../core/style.ts';
import type { Term } from '../../../core/syntax/ast.ts';
import { parseTerm } from '../../../core/syntax/parser.ts';
import { termAt } from '../../../core/syntax/walk.ts';

const read = (text: string) => parseTerm(text).value as Term;
const lay = (term: Term, options: Partial<OutlineOptions> = {}) =>
  layoutTree(term, { style: DEFAULT_STYLE, bases: new BasisTable(), ...options });

const pathOf = ({ parent, index }: TreeNode): number[] =>
  parent ? [...pathOf(parent), ...slotPath(parent.term, index)] : [];

test('each branch is labelled with its ket', () => {
  const edges = (text: string) => lay(read(text)).nodes[0].children.map(({ edge }) => edge?.text);
  expect(edges('c ? a : b')).toEqual(['if', '|1⟩', '|0⟩']);
  expect(edges('(?_X a : b)')).toEqual(['|+⟩', '|−⟩']);
});

test('nodes do not overlap, and paths lead to them and back', () => {
  const term = read('\\x:S(B*B*B). (hd x ? longName (tl x) : 0.6|0> - |1>) @ measure[2, X] |011>');
  const tree = lay(term);
  for (const node of tree.nodes) {
    expect(termAt(term, pathOf(node))).toBe(node.term);
    expect(nodeAt(tree, pathOf(node))).toBe(node);
    for (const other of tree.nodes.filter(({ y, x }) => y === node.y && x > node.x)) {
      expect(other.x - node.x).toBeGreaterThan((other.width + node.width) / 2);
    }
  }
});

test('copies of a node have keys of their own', () => {
  const ket = read('|0>');
  const { nodes } = lay({ kind: 'sum', id: 7, terms: [ket, ket] });
  expect(nodes.map(({ key, original }) => [key, original])).toEqual([
    ['7', undefined],
    ['0', undefined],
    ['0#1', '0'],
  ]);
});

test('a wide or deep term is folded, and opens on demand', () => {
  const wide = read(Array(5000).fill('a').join(' + '));
  const { nodes } = lay(wide);
  const last = nodes[nodes.length - 1];
  expect([nodes.length, last.text]).toEqual([602, '4,400 more']);
  expect(lay(wide, { folds: new Map([[last.key, false]]) }).nodes).toHaveLength(702);

  const deep = read(`${'hd '.repeat(1000)}x`);
  expect(lay(deep).nodes).toHaveLength(61);
  expect(lay(deep, { revealed: new Set(reading(deep)) }).nodes).toHaveLength(1001);
});

test.each([
  ['f (a @ b)', 'f (cast (a @ b))', '0 1 5 2 3 4'],
  ['f (cast a)', 'f a', '0 1 3'],
  ['a + c', 'a + b + c', '0 1 3 2'],
  ['f (hd a) @ _', 'f _ @ hd a', '0 1 2 6 3 4'],
  ['\\x:B. x', '\\y:X. y', '0 1'],
])('nodes keep their keys from %s to %s', (before, after, keys) => {
  expect([...identify(read(after), identify(read(before))).keys.values()].join(' ')).toBe(keys);
});
