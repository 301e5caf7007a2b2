import { expect, test } from 'vitest';
import { declareBases } from '../../../core/bases/declare.ts';
import { BasisTable } from '../../../core/bases/table.ts';
import { reading, slotPath } from '../../../core/edit/slots.ts';
import { identify } from '../../../core/tree/identity.ts';
import { layoutTree, nodeAt } from '../../../core/tree/layout.ts';
import type { OutlineOptions, TreeNode } from '../../../core/tree/outline.ts';
import { DEFAULT_STYLE } from '../../../core/style.ts';
import type { Term } from '../../../core/syntax/ast.ts';
import { parseTerm } from '../../../core/syntax/parser.ts';
import { termAt } from '../../../core/syntax/walk.ts';
import { idOf, open } from './helpers.ts';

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

/** The drawn tree of `main`, as `label(edge: part, …)`. */
function drawn(text: string, ladders: string[] = []) {
  const source = open(text);
  const print = ({ edge, text: label, type = '', children }: TreeNode): string =>
    `${edge ? `${edge.text}: ` : ''}${label}${type}${children.length > 0 ? `(${children.map(print).join(', ')})` : ''}`;
  const { nodes } = lay(source.definition('main')!.body, {
    bases: declareBases(source.document).table,
    definitionOf: (name) => source.definition(name),
    ladders: new Set(ladders.map((written) => String(idOf(source, written)))),
  });
  return print(nodes[0]);
}

const CALLS = `def XOR = λa:B. λb:B. a  def Bob = λinX:B. λ(q, r):B^2. q  def flip = XOR |1⟩
def twice[U : B ⇒ B, θ] = λx:B. U x  basis W = { |a⟩ = |00⟩, |b⟩ = |01⟩, |c⟩ = |10⟩, |d⟩ = |11⟩ }
def main = `;

test.each([
  ['XOR bit (Bob y z)', 'XOR(a: bit, b: Bob(inX: y, (q, r): z))'],
  ['flip (unknown y z)', 'flip(b: unknown(1st: y, 2nd: z))'],
  ['twice[flip, π/4] y', 'twice([U]: flip, [θ]: π/4, x: y)'],
  ['let (a, b) = y in λ(c, d):B^2. a', 'let (a, b)(=: y, in: λ(c, d):B^2(a))'],
  ['y ?_W a · b · c · d', '?_W(if: y, |a⟩: a, |b⟩: b, |c⟩: c, |d⟩: d)'],
  [
    'y ; flip on 1 if 2 ; twice[□, 1] on 2 ; measure X on 1 ; (λx:B. x) ; keep 1',
    'chain(start: y, step 1: flip on 1 if 2, step 2: twice on 2([U]: □, [θ]: 1), step 3: measure X on 1, step 4: on all(λx:B(x)), step 5: keep 1)',
  ],
])('%s is drawn with a label on each place', (main, picture) => {
  expect(drawn(CALLS + main)).toBe(picture);
});

test('a ladder opens for one call, and not for those in its arguments', () => {
  expect(drawn(`${CALLS}XOR y (flip z)`, ['XOR y (flip z)'])).toBe(
    'apply(apply(XOR, y), flip(b: z))',
  );
});

test('a path through a chain leads past the steps that have no function', () => {
  const term = read('a ; measure ; (λx:B. x) on 1 ; H on 2');
  expect([[1, 0], [2]].map((path) => nodeAt(lay(term), path).text)).toEqual(['x', 'H on 2']);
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
