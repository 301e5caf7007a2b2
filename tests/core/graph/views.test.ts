import { describe, expect, test } from 'vitest';
import { drawGraph, stepDetail } from '../../../core/graph/graph.ts';
import { load } from '../../../core/program.ts';
import { REDUCTION_RULES } from '../../../core/reduce/catalog.ts';
import { printTerm } from '../../../core/syntax/printer.ts';
import { termAt } from '../../../core/syntax/walk.ts';
import { drawn, endings, example, expectTidy, labels } from './pictures.ts';

const TELEPORTATION = example('teleportation');
const TWO_COINS = 'π¹|+⟩ + π¹|+⟩';
/** Each definition uses the one before twice. */
const ENDLESS = [
  'def f0 = \\x:B. x',
  ...Array.from({ length: 40 }, (_, n) => `def f${n + 1} = \\x:B. f${n} (f${n} x)`),
  'def main = f40 |0>',
].join('\n');

describe('the Overview', () => {
  const closed = drawn(TELEPORTATION);

  test('shows teleportation as its start, one measurement and four results', () => {
    expect(closed.nodes).toHaveLength(10);
    expect(closed.steps).toBe(drawn(TELEPORTATION, { view: 'steps' }).edges.length);
    expect(labels(closed).slice(0, 6)).toEqual([
      'Bell, Alice 153 steps',
      ...['|00⟩', '|01⟩', '|10⟩', '|11⟩'].map((found) => `Alice: ${found} 1/4`),
      'Bob 56 steps',
    ]);
    expect(endings(closed)).toEqual(
      ['00', '01', '10', '11'].map((bits) => ['value', `|${bits}⟩ ⊗ (0.6|0⟩ + 0.8i|1⟩)`, '1/4']),
    );
  });

  test('is about as narrow in ASCII', () => {
    const ascii = drawn(TELEPORTATION, { style: { notation: 'ascii', numbers: 'tidy' } });
    expect(ascii.width).toBeLessThan(1.1 * closed.width);
  });

  test('opens a run into its definitions with the state after each, then into steps', () => {
    const opened = [closed.edges[0].opens!];
    const stages = drawn(TELEPORTATION, { opened });
    expect(labels(stages).slice(0, 2)).toEqual(['Bell 32 steps', 'Alice 121 steps']);
    expect(stages.nodes[1]).toMatchObject({
      title: 'after Bell',
      lines: ['(0.6|0⟩ + 0.8i|1⟩) ⊗ (1/√2 |00⟩ + 1/√2 |11⟩)'],
    });

    const bell = drawn(TELEPORTATION, { opened: [...opened, stages.edges[0].opens!] });
    expect(bell.edges.slice(0, 33).map(({ steps }) => steps)).toEqual([...Array(32).fill(1), 121]);
    expect(bell.edges[0].closes).toBe(stages.edges[0].opens);
    const alice = drawn(TELEPORTATION, { opened: [...opened, stages.edges[1].opens!] });
    expect(alice.edges.slice(1, 4).map(({ label }) => label.text)).toEqual([
      'CNOT12',
      'H1',
      'rest of Alice',
    ]);
  });

  test('ends a definition whose result is spliced into a tensor where it really ends', () => {
    const text = `def NOT = λx:B. x ? |0⟩ · |1⟩
      def pair = λx:B. NOT x ⊗ NOT (NOT x)
      def main = pair |0⟩ ⊗ pair |1⟩`;
    const opened = [drawn(text).edges[0].opens!];
    expect(labels(drawn(text, { opened }))).toEqual(['pair 11 steps', 'pair 11 steps']);
  });

  test('draws a pinned node that lies inside a run', () => {
    const { edges } = drawn(TELEPORTATION, { pinned: 100 });
    expect(edges.slice(0, 2).map(({ to, steps }) => [to, steps])).toEqual([
      [100, 100],
      [153, 53],
    ]);
  });

  test('shows a measurement that has one outcome', () => {
    expect(labels(drawn('(λx:B. x) (π¹ ((λx:B. x) |1⟩))'))).toEqual(['β_b', 'x = |1⟩ 1']);
  });
});

describe('probabilities', () => {
  test('are exact, and a branch is as thick as its share', () => {
    const picture = drawn('π¹ (0.6|0⟩ + 0.8|1⟩)');
    expect(labels(picture)).toEqual(['main: |0⟩ 9/25', 'main: |1⟩ 16/25']);
    expect(picture.edges[0].thickness / picture.edges[1].thickness).toBeCloseTo(9 / 16);
  });

  test('add up where branches meet, and values, errors and holes differ', () => {
    const text = 'let x:B^2 = π² |++⟩ in hd x ? (tl x ? ↯ · |1⟩) · (tl x ? |1⟩ · hd (□ : B × B))';
    expect(endings(drawn(text, { merged: true })).sort()).toEqual([
      ['error', '↯', '1/4'],
      ['stuck', 'hd □', '1/4'],
      ['value', '|1⟩', '1/2'],
    ]);
  });
});

describe('Steps', () => {
  const text = '(λx:B. x ? |−⟩ · |+⟩) (0.5 (|0⟩ + |0⟩))';

  test('names each rule, and folds the bookkeeping into the step before it', () => {
    expect(labels(drawn(text, { view: 'steps' }))).toEqual(['fact₂', 'assoc', 'one', 'β_b', 'if₀']);
    const folded = drawn(TELEPORTATION, { view: 'steps', fold: true });
    expect(folded.steps).toBe(409);
    expect(
      folded.edges.filter(({ rule }) => REDUCTION_RULES[rule].group === 'Vector space'),
    ).toEqual([]);
    expect(labels(drawn(text, { view: 'steps', fold: true }))).toEqual(['fact₂ + 2', 'β_b', 'if₀']);
  });

  test('marks the redex in a node, and not an earlier copy of it under a λ', () => {
    const { nodes } = drawn('def g = λy:B. hd |01⟩\ndef main = g (g |0⟩)', { view: 'steps' });
    expect(nodes[3].lines).toEqual(['(λy:B. hd |01⟩) (hd |01⟩)']);
    expect(nodes[3].redex).toEqual([{ from: 17, to: 24 }]);
  });

  test('abbreviates a long term visibly, and gives it whole on selection', () => {
    const program = load(TELEPORTATION);
    const options = { view: 'steps' } as const;
    for (const { id, lines } of drawGraph(program, options)!.nodes) {
      const { text, tree, redexes } = stepDetail(program, options, id)!;
      if (!/[…«]/.test(lines.join(''))) expect(lines.join(' ')).toBe(text);
      if (redexes[0]?.rule === 'head')
        expect(printTerm(termAt(tree!, redexes[0].path!))).toBe(redexes[0].text);
    }
  });
});

describe('All paths', () => {
  test('says where two orders give different distributions', () => {
    const picture = drawn(TWO_COINS, { view: 'paths' });
    const orders = picture.criticalPairs[0].orders.map(({ rule, outcomes }) => [
      rule,
      outcomes.map(({ term, probability }) => `${probability} ${term}`).sort(),
    ]);
    expect(picture.nodes.filter(({ critical }) => critical).map(({ id }) => id)).toEqual([0]);
    expect(orders).toEqual([
      ['proy', ['1/2 |0⟩ + |1⟩', '1/4 2|0⟩', '1/4 2|1⟩']],
      ['fact_2', ['1/2 2|0⟩', '1/2 2|1⟩']],
    ]);
    expect(endings(picture).map(([, , probability]) => probability)).toEqual(
      Array(3).fill('≤ 1/2'),
    );
  });

  test('sees that before the graph reaches the results', () => {
    const picture = drawn(TWO_COINS, { view: 'paths', growth: [{ kind: 'open', node: 0 }] });
    expect(endings(picture)).toEqual([]);
    expect(picture.criticalPairs).toHaveLength(1);
  });

  test('joins orders that agree, without counting their probability twice', () => {
    const picture = drawn('π¹|+⟩ ⊗ π¹|+⟩', { view: 'paths' });
    expect(picture).toMatchObject({ criticalPairs: [], uncompared: false });
    expect(endings(picture).map(([, , probability]) => probability)).toEqual(Array(4).fill('1/4'));
  });

  test('takes terms that differ in bound names or the order of a sum as one', () => {
    const renamed = drawn('π¹|+⟩ ? (λx:B. x) · (λy:B. y)', { view: 'paths' });
    const reordered = drawn('π¹|+⟩ ? |0⟩ + |1⟩ · |1⟩ + |0⟩', { view: 'paths' });
    for (const picture of [renamed, reordered])
      expect(endings(picture)).toMatchObject([{ 2: '1' }]);
  });

  test('follows a trail from the other views, through a measurement', () => {
    const node = 155;
    const { edges } = drawn(TELEPORTATION, { view: 'paths', growth: [{ kind: 'trail', node }] });
    const program = load(TELEPORTATION);
    const end = edges.at(-1)!.from;
    const there = stepDetail(program, { view: 'paths', growth: [{ kind: 'trail', node }] }, end)!;
    expect(there.text).toBe(stepDetail(program, {}, node)!.text);
    expect(edges.filter(({ from }) => from === end)).toHaveLength(there.redexes.length);
  });

  test('lays out a large lattice with nothing overlapping', () => {
    expectTidy(drawn(TELEPORTATION, { view: 'paths', nodes: 400 }));
  });
});

describe('the budget', () => {
  test('stops a long run, says so, and a larger one goes on with the same ids', () => {
    const [small, large] = [50, 100].map((nodes) => drawn(ENDLESS, { view: 'steps', nodes }));
    expect(small.stop).toEqual({ message: 'It has reached the budget of 50 nodes.', budget: true });
    expect(small.nodes.filter(({ open }) => open).map(({ id }) => id)).toEqual([49]);
    expect(labels(large).slice(0, 49)).toEqual(labels(small));
    expect(drawn(ENDLESS, { nodes: 50 }).stop?.message).toContain('250 steps');
  });

  test('stops before forty qubits are written out', () => {
    const { stop, nodes } = drawn(`(λx:B. π^40 (x ⊗ |${'+'.repeat(39)}⟩)) |0⟩`);
    expect(stop?.message).toBe('The next step needs more than the budget of 4,000 amplitudes.');
    expect(nodes).toMatchObject([{ open: true }]);
  });

  test('does not hide a cancellation', () => {
    const pulse = () => {
      throw new Error('cancelled');
    };
    const program = load(ENDLESS);
    expect(() => drawGraph(program, { pulse })).toThrow('cancelled');
    expect(drawGraph(program, { nodes: 10 })?.steps).toBe(50);
  });
});

test('a faulty or missing definition has no graph, but a sound one beside it has', () => {
  const program = load('def main = hd |0⟩ |1⟩\ndef other = |0⟩');
  expect([drawGraph(program), drawGraph(program, { term: 'none' })]).toEqual([
    undefined,
    undefined,
  ]);
  expect(drawGraph(program, { term: 'other' })?.nodes).toHaveLength(1);
});
