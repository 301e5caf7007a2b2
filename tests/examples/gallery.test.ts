import { expect, test } from 'vitest';
import { drawGraph } from '../../core/graph/graph.ts';
import { GATES, gateDefinition } from '../../core/library/gates.ts';
import { load } from '../../core/program.ts';
import { runReport } from '../../core/reports/run.ts';
import { canRun } from '../../core/runnable.ts';
import index from '../../examples/index.json';
import { EXAMPLES } from './texts.ts';

const SOUND = Object.keys(EXAMPLES).filter((name) => name !== 'no-cloning');

/** The definitions whose point is a warning. */
const WARNED: Record<string, string[]> = { 'call-by-name spread': ['superposed-measurement'] };

test('the gallery lists each file once', () => {
  expect(index.flatMap((group) => group.examples).sort()).toEqual(Object.keys(EXAMPLES).sort());
});

test.each(Object.entries(EXAMPLES))('%s has a title and says what to watch', (_, text) => {
  expect(text).toMatch(/^-- [^:\n]+: .+\n-- Watch /);
});

test.each(SOUND)('nothing in %s gives a warning, unless that is its point', (name) => {
  const program = load(EXAMPLES[name]);
  for (const [term, checked] of program.definitions) {
    if (!canRun(checked)) continue;
    const codes = runReport(program, { term }).diagnostics.map(({ code }) => code);
    expect(codes, term).toEqual(WARNED[`${name} ${term}`] ?? []);
  }
});

test.each(SOUND)('the graph of %s is whole at the default budget', (name) => {
  expect(drawGraph(load(EXAMPLES[name]), {})).toMatchObject({ stop: undefined });
});

test('a chain’s gates are the library’s, which the wires know by sight', () => {
  for (const text of Object.values(EXAMPLES).filter((text) => text.includes(' ; '))) {
    const copied = GATES.filter(({ name }) => load(text).definitions.has(name));
    expect(copied.map(gateDefinition).filter((definition) => !text.includes(definition))).toEqual(
      [],
    );
  }
});
