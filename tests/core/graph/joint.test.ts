import { expect, test } from 'vitest';
import { parseCondition } from '../../../core/graph/conditions.ts';
import { jointReport } from '../../../core/graph/joint.ts';
import { load } from '../../../core/program.ts';
import { drawn, example } from './pictures.ts';

const BB84 = example('bb84');
const COIN = 'def coin = π¹ |+⟩\n';

function ask(text: string, names: string, ...conditions: string[]) {
  const given = conditions.map((condition) => parseCondition(condition)!);
  const report = jointReport(load(text), { names: names.split(','), given });
  const table = report.rows.map(
    (row) => `${row.values.map(String).join(' ')} ${row.probabilityText}`,
  );
  return { ...report, table, problem: report.diagnostics.at(0)?.message };
}

test('in BB84 Bob is never wrong where Eve guessed the basis, and half of the time where she did not', () => {
  const { rows, notes } = ask(BB84, 'inX,guess,wrong');
  const errors = rows.filter(({ values }) => values[2] === '|1⟩');
  expect(
    errors.map((row) => [...row.values.slice(0, 2), row.probabilityText, row.lastGivenOthersText]),
  ).toEqual([
    ['|0⟩', '|0⟩', '0', '0'],
    ['|0⟩', '|1⟩', '1/8', '1/2'],
    ['|1⟩', '|0⟩', '1/8', '1/2'],
    ['|1⟩', '|1⟩', '0', '0'],
  ]);
  expect(notes).toEqual([]);
  expect(ask(BB84, 'result', 'guess = inX')).toMatchObject({
    probabilityText: '1/2',
    table: ['|0⟩ 1', '|1⟩ 0'],
  });
  expect(ask(BB84, 'result', 'guess != inX').table).toEqual(['|0⟩ 1/2', '|1⟩ 1/2']);
});

test('a condition on a later value tells of an earlier one', () => {
  const { probability, table } = ask(BB84, 'guess', 'wrong=1', 'inX = |0>');
  expect([probability, table]).toEqual([expect.closeTo(1 / 8), ['|0⟩ 0', '|1⟩ 1']]);
});

test('CHSH is won with cos²(π/8) whatever is asked', () => {
  const wins = ask(example('chsh'), 'x,y,win').rows.filter(({ values }) => values[2] === '|1⟩');
  expect(wins.map((row) => row.lastGivenOthers)).toEqual(
    Array(4).fill(expect.closeTo(Math.cos(Math.PI / 8) ** 2, 9)),
  );
});

test('a branch is a condition, and so is a ket of a wide basis', () => {
  expect(ask(BB84, 'read', 'branch 1 0 1 |−⟩')).toMatchObject({
    given: ['branch |1⟩ |0⟩ |1⟩ |−⟩'],
    probabilityText: '1/16',
    table: ['|0⟩ 1/2', '|1⟩ 1/2'],
  });
  const { table } = ask(example('entanglement-swapping'), 'ends', 'middle = |Ψ->');
  expect(table.filter((row) => !row.endsWith(' 0'))).toEqual(['|Ψ−⟩ 1']);
});

test('branches that meet again keep their own values', () => {
  const text = `${COIN}def main = let a = coin in let b = coin in b`;
  expect(ask(text, 'a,result', 'a=1').table).toEqual(['|1⟩ |0⟩ 1/2', '|1⟩ |1⟩ 1/2']);
});

test('a name that is bound twice on a path has a column for each time, and a condition must say which', () => {
  const text = `${COIN}def toss = let c = coin in c\ndef main = toss ⊗ toss`;
  expect(ask(text, 'c')).toMatchObject({
    names: ['c#1', 'c#2'],
    table: ['|0⟩ |0⟩ 1/4', '|0⟩ |1⟩ 1/4', '|1⟩ |0⟩ 1/4', '|1⟩ |1⟩ 1/4'],
    notes: ['c is bound up to 2 times on a path. c#1 is the first, c#2 the second.'],
  });
  expect(ask(text, 'result', 'c=1').problem).toBe(
    'c is bound more than once. Say which: c#1, c#2.',
  );
  expect(ask(text, 'c#1', 'c#2=1', 'c#1 != c#2').table).toEqual(['|0⟩ 1', '|1⟩ 0']);
});

test('one name in two definitions is two names', () => {
  const text = `${COIN}def other = let c = coin in c\ndef main = let c = coin in c ⊗ other`;
  const { names, notes } = ask(text, 'c');
  expect(names).toEqual(['main.c', 'other.c']);
  expect(notes).toContain('c names several things. other.c is the one in other.');
});

test('a name that some paths lack is not bound there, and no condition on it holds', () => {
  const text = `${COIN}def main = let a = coin in a ? (let b = coin in b) · |0⟩`;
  const { table, notes } = ask(text, 'b');
  expect(table).toEqual(['|0⟩ 1/4', '|1⟩ 1/4', 'null 1/2']);
  expect(notes[0]).toMatch(/^b is bound on some paths only/);
  expect(ask(text, 'result', 'b != 1').probabilityText).toBe('1/4');
});

test('a name that is bound inside a superposition has no one value', () => {
  const text = '(λx:B. let y = x in y ⊗ y) |+⟩';
  expect(ask(text, 'y').problem).toBe('The run names no value y. Its names are result.');
});

test('a value that never comes is said so, and a partial graph gives no numbers', () => {
  expect(ask(BB84, 'result', 'bit = +')).toMatchObject({
    probability: 0,
    rows: [],
    notes: ['bit = + never happens. bit can be |0⟩, |1⟩.', expect.stringContaining('never hold')],
  });
  expect(jointReport(load(BB84), { nodes: 10 })).toMatchObject({
    probability: null,
    rows: [],
    diagnostics: [{ code: 'limit' }],
  });
  expect(['bit', '= 1', 'bit =', 'branch'].map(parseCondition)).toEqual(Array(4).fill(undefined));
});

test('the graph marks what a condition excludes, before the name is bound as well', () => {
  const given = [parseCondition('wrong = 1')!];
  const { nodes } = drawn(BB84, { given });
  const open = nodes.filter(({ excluded, title }) => !excluded && title === 'Eve → seen');
  expect(open.map(({ inTree }) => inTree!.branch)).toEqual(['0 0 1', '0 1 0', '1 0 1', '1 1 0']);
  const ends = drawn(BB84, { given, view: 'steps' }).nodes.filter(({ kind }) => kind === 'value');
  expect(ends.map(({ lines, excluded }) => [lines[0], excluded]).sort()).toEqual([
    ['|0⟩', true],
    ['|1⟩', undefined],
  ]);
});
