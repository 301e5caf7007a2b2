import { describe, expect, test } from 'vitest';
import { stepDetail } from '../../../core/graph/graph.ts';
import { GRAPH_MARGIN, LEGIBLE_SCALE, type Picture } from '../../../core/graph/picture.ts';
import { load } from '../../../core/program.ts';
import { termAt } from '../../../core/syntax/walk.ts';
import { drawn, example, expectTidy } from './pictures.ts';

const BB84 = example('bb84');
/** The Reduction pane in a window of 1280×720, and the same when it fills the window. */
const PANE = { width: 508, height: 322 };
const FILLED = { width: 1262, height: 594 };
const GATES = `def H = λx:B. x ? |−⟩ · |+⟩
  def NOT = λx:B. x ? |0⟩ · |1⟩
  def Phase[θ] = λx:B. x ? exp(iθ)|1⟩ · |0⟩
  def twice[U : B ⇒ S(B)] = λx:B. U (U x)
  def coin = π¹ |+⟩\n`;

const headings = ({ levels }: Picture) =>
  levels.slice(1, -1).map(({ title, lines }) => [title, ...lines].join(' '));
const branches = (picture: Picture) => [
  ...new Set(picture.edges.flatMap(({ kind, label }) => (kind === 'branch' ? label.text : []))),
];

describe('a measurement is told in the words of the program', () => {
  test.each([
    [
      'bb84',
      ['bit', 'inX', 'guess'].map((name) => `coin → ${name} measures |+⟩ in B`),
      ['Eve → seen measures q in B or X', 'Bob → read measures q in B or X'],
    ],
    [
      'chsh',
      ['x', 'y'].map((name) => `coin → ${name} measures |+⟩ in B`),
      ['Alice → a measures qubit 1 of q in B or X', 'Bob → b measures q in C or D'],
    ],
    ['teleportation', [], ['Alice measures qubits 1–2 in B']],
    ['teleportation-circuit', [], ['measure on 1 2 in B']],
    ['teleportation-bell', [], ['Alice → found measures qubits 1–2 of q in Bell']],
    [
      'entanglement-swapping',
      [],
      ['relay → middle measures qubits 1–2 in Bell', 'verify → ends measures outer in Bell'],
    ],
  ])('%s shows every level in the pane, with legible text', (name, coins, rest) => {
    for (const viewport of [PANE, FILLED]) {
      const picture = drawn(example(name), { viewport });
      const { width, height, gutter, direction } = picture;
      expect(headings(picture)).toEqual([...coins, ...rest]);
      const [left, top] = direction === 'down' ? [gutter, 0] : [0, gutter];
      expect(left + width * LEGIBLE_SCALE + 2 * GRAPH_MARGIN).toBeLessThanOrEqual(viewport.width);
      expect(top + height * LEGIBLE_SCALE + 2 * GRAPH_MARGIN).toBeLessThanOrEqual(viewport.height);
      expectTidy(picture);
    }
  });

  test('a name that is worked out from the kets found is told with them', () => {
    expect(branches(drawn(BB84))).toEqual(
      expect.arrayContaining(['bit = |1⟩', 'seen = |−⟩', 'read = |0⟩', '|−⟩ → read = |1⟩']),
    );
  });

  test('a node has the values named so far and the state', () => {
    const node = drawn(BB84).nodes.findLast(({ inTree }) => inTree?.branch === '1 1 0')!;
    expect(node.lines).toEqual(['bit = |1⟩, inX = |1⟩', 'guess = |0⟩', '|−⟩']);
    expect(node).toMatchObject({
      title: 'Eve → seen',
      inTree: { measures: 'Eve measures q in B' },
    });
    expect(node.sources!.slice(0, 2).map(({ from, to }) => BB84.slice(from, to))).toEqual([
      'π¹ q',
      'seen',
    ]);
  });

  test('no view has a title such as "after π¹"', () => {
    for (const view of ['overview', 'steps', 'paths'] as const)
      for (const { title } of drawn(BB84, { view, nodes: 200 }).nodes)
        expect(title).not.toMatch(/π/);
  });

  test('a let is shown as it was written, and its redex is found in it', () => {
    const text = 'let x:B = hd |01⟩ in x ⊗ x';
    const [start] = drawn(text, { view: 'steps' }).nodes;
    expect(start).toMatchObject({ lines: [text], redex: [{ from: 10, to: 17 }] });
    const { tree, redexes } = stepDetail(load(text), { view: 'steps' }, 0)!;
    expect([tree!.kind, termAt(tree!, redexes[0].path!).kind]).toEqual(['let', 'head']);
  });
});

describe('levels', () => {
  test('a measurement that some branches skip has its own, and the next is level again', () => {
    const text = `${GATES} def main = let a = coin in let b = (a ? coin · |0⟩) in let c = coin in a ⊗ b ⊗ c`;
    for (const direction of ['down', 'right'] as const) {
      const picture = drawn(text, { direction });
      expect(picture.levels.map(({ title }) => title)).toEqual([
        ...['Start', 'coin → a', 'coin → b', 'coin → c', 'Result'],
      ]);
      const last = picture.nodes.filter(({ title }) => title === 'coin → c');
      const starts = last.map(({ x, y, width, height }) =>
        direction === 'down' ? y - height / 2 : x - width / 2,
      );
      expect(starts).toEqual(Array(3).fill(picture.levels[3].from));
      expectTidy(picture);
    }
  });

  test('thirty measurements of one qubit are a small graph, and a tree folded at its budget', () => {
    const picture = drawn(`|0⟩${' ; measure X ; measure'.repeat(15)}`, { nodes: 400 });
    expect(picture.stop).toBeUndefined();
    expect(picture.nodes.length).toBeLessThan(450);
    const folded = picture.nodes.filter(({ inTree }) => inTree?.folded);
    expect(folded.reduce((sum, { probability }) => sum + probability, 0)).toBeCloseTo(1);
  });
});

describe('folding', () => {
  const folded = (picture: Picture) =>
    picture.nodes.flatMap(({ inTree, lines }) =>
      inTree?.folded ? [[inTree.branch, lines.at(-1)]] : [],
    );

  test('a folded node shows the distribution from there on', () => {
    const picture = drawn(BB84, {
      depth: 3,
      folds: [
        ['1', true],
        ['0 1', true],
      ],
    });
    expect(folded(picture)).toEqual([
      ['1', '|0⟩: 3/4, |1⟩: 1/4'],
      ['0 1', '|0⟩: 3/4, |1⟩: 1/4'],
      ['0 0 0', '|0⟩: 1'],
      ['0 0 1', '|0⟩: 1/2, |1⟩: 1/2'],
    ]);
  });

  test('unfolding one node changes no other, and a place is revealed', () => {
    const before = folded(drawn(BB84, { viewport: PANE })).map(([branch]) => branch);
    const after = folded(drawn(BB84, { viewport: PANE, folds: [['1', false]] }));
    expect(after.map(([branch]) => branch).sort()).toEqual(
      [...before.filter((branch) => branch !== '1'), '1 0', '1 1'].sort(),
    );
    const goal = drawn(BB84).nodes.find(({ inTree }) => inTree?.branch === '1 1 0 1')!;
    for (const reveal of ['1 1 0 1', goal.reduct]) {
      const { nodes } = drawn(BB84, { viewport: PANE, reveal, pinned: goal.reduct });
      expect(nodes.some(({ reduct }) => reduct === goal.reduct)).toBe(true);
    }
  });
});

describe('a tree suits its place', () => {
  /** The Reduction pane at 1280×720 while Bases is open. */
  const NARROW = { width: 310, height: 290 };
  const results = ({ nodes }: Picture) =>
    nodes.filter(({ kind }) => kind === 'value').map(({ inTree }) => inTree!.state);

  test.each([
    [BB84, NARROW],
    [example('chsh'), NARROW],
    [`${GATES} def main = |000⟩ ; H on 1 ; NOT on 2 if 1 ; measure on 1 ; measure X on 2`, NARROW],
    // One of its four branches is far likelier than the others, and gets no more room for that.
    [`${GATES} def main = (3|00⟩ + |01⟩ + |10⟩ + |11⟩)/√12 ⊗ |0⟩ ; H on 3 ; measure on 1 2`, PANE],
  ])('case %# is no wider than its pane', (text, viewport) => {
    const picture = drawn(text, { viewport });
    expectTidy(picture);
    const gutter = picture.direction === 'down' ? picture.gutter : 0;
    expect(picture.width * LEGIBLE_SCALE + gutter + 2 * GRAPH_MARGIN).toBeLessThanOrEqual(
      viewport.width,
    );
  });

  test('a short tree spreads out in a tall pane, and stays within it', () => {
    const text = 'def main = π¹ |+⟩';
    const { height } = drawn(text, { viewport: PANE });
    expect(height).toBeGreaterThan(drawn(text).height);
    expect(height).toBeLessThan(PANE.height);
  });

  test('each state is written in the order of its kets', () => {
    const picture = drawn(example('teleportation-circuit'));
    expect(results(picture)).toEqual(
      ['00', '01', '10', '11'].map((bits) => `0.6|${bits}0⟩ + 0.8|${bits}1⟩`),
    );
    for (const { inTree } of picture.nodes) {
      const kets = inTree!.state.match(/\|[01]{3}⟩/g) ?? [];
      expect(kets).toEqual(kets.toSorted());
    }
  });

  test('a presentation unfolds one whole path, through the branch that it is on', () => {
    const { nodes } = drawn(BB84, { expanded: true, viewport: PANE, through: '1 0 1' });
    const open = nodes.filter(({ inTree }) => inTree?.folded === false);
    expect(open.map(({ inTree }) => inTree!.branch)).toEqual([
      ...['', '1', '1 0', '1 0 1', '1 0 1 +'],
    ]);
  });

  test('a measurement of the only qubit does not speak of qubits', () => {
    expect(branches(drawn('def main = |+⟩ ; measure'))).toEqual(['qubit: |0⟩', 'qubit: |1⟩']);
  });
});

describe('the added forms', () => {
  const CHAIN = `${GATES} def main = |00⟩ ; H on 1 ; NOT on 2 if 1 ; measure X on 2`;

  test('a step of a chain is one edge, with the state after it', () => {
    const { nodes, edges } = drawn(CHAIN, { values: false });
    expect(edges.map(({ label }) => label.text)).toEqual([
      ...['H on 1', 'NOT on 2 if 1', 'qubit 2: |+⟩', 'qubit 2: |−⟩'],
    ]);
    expect(nodes.slice(0, 3).map(({ lines }) => lines.join(' '))).toEqual([
      ...['|00⟩', '1/√2 |00⟩ + 1/√2 |10⟩', '1/√2 |00⟩ + 1/√2 |11⟩'],
    ]);
    const running = edges.map((edge) => edge.running!.map(({ from, to }) => CHAIN.slice(from, to)));
    expect([running[0], running[3]]).toEqual([['H on 1'], ['measure X on 2']]);
  });

  test.each(['overview', 'steps'] as const)('in %s it opens into the rules', (view) => {
    const [step] = drawn(CHAIN, { view }).edges;
    expect(step).toMatchObject({ kind: 'run', label: { text: 'H on 1' } });
    const { edges } = drawn(CHAIN, { view, opened: [step.opens!] });
    expect(edges[0]).toMatchObject({ rule: 'step', closes: step.opens });
    expect(edges.slice(0, step.steps).map(({ steps }) => steps)).toEqual(Array(step.steps).fill(1));
    expect(edges[step.steps].label.text).toBe('NOT on 2 if 1');
  });

  test('a template goes by its use', () => {
    const text = `${GATES} def main = NOT (twice[Phase[π/4]] |1⟩)`;
    expect(drawn(text, { expanded: true }).edges.map(({ label }) => label.text)).toContain(
      'twice[Phase[π/4]]',
    );
  });
});
