import fc from 'fast-check';
import { expect, test } from 'vitest';
import { resultKey } from '../../../core/evaluate/identity.ts';
import { outcomesOf } from '../../../core/evaluate/outcomes.ts';
import { drawGraph, spaceFor } from '../../../core/graph/graph.ts';
import { jointReport } from '../../../core/graph/joint.ts';
import { DIRECTIONS, type GraphOptions, type Picture } from '../../../core/graph/picture.ts';
import { load, type Program } from '../../../core/program.ts';
import { Runtime } from '../../../core/reduce/runtime.ts';
import { allRedexes, nextRedex } from '../../../core/reduce/step.ts';
import { documents, FORMS } from '../generate/documents.ts';
import { expectTidy } from './pictures.ts';

const nodes = 150;

function forPrograms(numRuns: number, check: (program: Program) => void) {
  const property = fc.property(documents({ depth: 3, width: 3, forms: FORMS }), (text) =>
    check(load(text)),
  );
  fc.assert(property, { seed: 4, numRuns });
}

/** The closed Overview, each level of opening it, the same fitted to a pane, and both kinds of Steps. */
function* usualViews(program: Program): Generator<[GraphOptions, Picture]> {
  for (let opened: string[] = [], more = true; more;) {
    const picture = drawGraph(program, { nodes, opened })!;
    yield [{ nodes, opened }, picture];
    const runs = picture.edges.flatMap(({ opens }) => opens ?? []);
    [opened, more] = [[...opened, ...runs], runs.length > 0];
  }
  const viewport = { width: 500, height: 320 };
  for (const direction of DIRECTIONS) {
    const options = { nodes, viewport, direction };
    yield [options, drawGraph(program, options)!];
  }
  for (const fold of [false, true]) {
    const options = { view: 'steps', nodes, fold } as const;
    yield [options, drawGraph(program, options)!];
  }
}

/** Takes each edge again with a reducer of its own. */
function expectSteps(program: Program, options: GraphOptions, picture: Picture) {
  const { states } = spaceFor(program, options)!;
  const runtime = new Runtime(program);
  const reducts = new Map(picture.nodes.map(({ id, reduct }) => [id, states[reduct]]));
  for (const { id, from, to, redex, rule, steps, probability } of picture.edges) {
    const first = [...allRedexes(reducts.get(from)!.term, runtime)][redex];
    const branch = first.fire()[Number(id.split('.')[2])];
    let { term } = branch;
    for (let step = 1; step < steps; step++) {
      const branches = nextRedex(term, runtime)!.fire();
      expect(branches).toHaveLength(1);
      term = branches[0].term;
    }
    const found = [first.rule, branch.probability, runtime.keys.of(term)];
    expect(found).toEqual([rule, probability, runtime.keys.of(reducts.get(to)!.term)]);
  }
}

test('each edge of the Overview and of Steps holds steps of the default strategy', () => {
  forPrograms(40, (program) => {
    for (const [options, picture] of usualViews(program)) {
      expect(picture.edges.every(({ redex }) => redex === 0)).toBe(true);
      expectSteps(program, options, picture);
      expectTidy(picture);
    }
  });
});

test('All paths has each redex of a closed node as an edge, and each term once', () => {
  const options = { view: 'paths', nodes: 40 } as const;
  forPrograms(60, (program) => {
    const picture = drawGraph(program, options)!;
    const { states } = spaceFor(program, options)!;
    const runtime = new Runtime(program);
    expectSteps(program, options, picture);
    expectTidy(picture);
    expect(new Set(states.map(({ term }) => runtime.keys.of(term))).size).toBe(
      picture.nodes.length,
    );
    for (const { id, open, probability } of picture.nodes) {
      const fired = new Set(
        picture.edges.filter(({ from }) => from === id).map(({ redex }) => redex),
      );
      expect(open).toBe(fired.size < [...allRedexes(states[id].term, runtime)].length);
      expect(probability).toBeLessThan(1 + 1e-9);
    }
  });
});

test('the probabilities of the leaves are the outcomes', () => {
  let branching = 0;
  forPrograms(150, (program) => {
    const picture = drawGraph(program, { nodes })!;
    fc.pre(!picture.stop);
    const left = new Map<string | undefined, number>();
    const add = (key: string | undefined, weight: number) =>
      left.set(key, (left.get(key) ?? 0) + weight);
    for (const { value, weight } of outcomesOf(program, 'main').outcomes)
      add(resultKey(value), weight);
    if (left.size > 1) branching++;
    for (const { id, outcome, probability, inTree } of picture.nodes) {
      if (picture.edges.some(({ from }) => from === id)) continue;
      for (const end of inTree?.results ?? [{ outcome, probability: 1 }])
        add(end.outcome, -probability * end.probability);
    }
    expect([...left].filter(([, weight]) => Math.abs(weight) > 1e-9)).toEqual([]);
  });
  expect(branching).toBeGreaterThan(20);
});

test('a joint table sums to 1, and conditioning on each value of a name gives back its rows', () => {
  let named = 0;
  forPrograms(120, (program) => {
    const { available, diagnostics } = jointReport(program, { nodes });
    fc.pre(diagnostics.length === 0);
    const [{ name, values }] = available;
    const { rows } = jointReport(program, { nodes, names: [name, 'result'] });
    expect(rows.reduce((sum, row) => sum + row.probability, 0)).toBeCloseTo(1, 9);
    if (name === 'result' || !values.every((value) => /^\|[01]+⟩$/.test(value))) return;
    named++;
    for (const equals of new Set(rows.flatMap((row) => row.values[0] ?? []))) {
      const given = jointReport(program, { nodes, given: [{ kind: 'value', name, equals }] });
      const own = rows.filter((row) => row.values[0] === equals);
      expect(
        given.rows.map((row) => [row.values[0], row.probability * given.probability!]),
      ).toEqual(own.map((row) => [row.values[1], expect.closeTo(row.probability, 9)]));
    }
  });
  expect(named).toBeGreaterThan(10);
});
