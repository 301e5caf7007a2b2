import { expect, test } from 'vitest';
import { GraphIndex, Flow, rolled } from '../../../renderer/graph/flow.ts';
import { drawn, example } from '../../core/graph/pictures.ts';

const shares = (flow: Flow, time: number) =>
  [...flow.arrived(time).values()].map((share) => Number(share.toFixed(9))).sort();

test('probability splits at a measurement, and arrives along the last edges', () => {
  const flow = new Flow(new GraphIndex(drawn(example('teleportation'))), new Map());
  expect(flow.end).toBe(3);
  expect(shares(flow, 2)).toEqual([0, 0, 0, 0]);
  expect(shares(flow, 2.5)).toEqual([0.125, 0.125, 0.125, 0.125]);
  expect(shares(flow, 3)).toEqual([0.25, 0.25, 0.25, 0.25]);
});

test('the flow follows the chosen redex', () => {
  const chart = new GraphIndex(drawn('π¹|+⟩ + π¹|+⟩', { view: 'paths' }));
  const merging = chart.leaving(0).find(({ rule }) => rule === 'fact_2')!;
  const [usual, other] = [new Map(), new Map([[0, merging.id]])].map(
    (choices) => new Flow(chart, choices),
  );
  expect(shares(usual, usual.end)).toEqual([0.25, 0.25, 0.5]);
  expect(shares(other, other.end)).toEqual([0.5, 0.5]);
});

test('the walk can be led through any node', () => {
  const chart = new GraphIndex(drawn(example('bb84')));
  let choices = chart.through(0, new Map());
  for (const { id } of chart.picture.nodes.slice(1)) {
    choices = chart.through(id, choices);
    expect(new Flow(chart, choices).walk.map(({ to }) => to)).toContain(id);
  }
});

test('a roll falls on each branch by its probability', () => {
  const { edges } = drawn('π¹ (0.6|0⟩ + 0.8|1⟩)');
  const found = [0, 0.359, 0.361, 1 - 1e-16].map((draw) => rolled(edges, draw).label.text);
  expect(found).toEqual(['0', '0', '1', '1'].map((bit) => `main: |${bit}⟩`));
});
