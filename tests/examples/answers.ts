import { expect } from 'vitest';
import { load } from '../../core/program.ts';
import { reduceFully } from '../../core/reduce/distribution.ts';
import { Runtime } from '../../core/reduce/runtime.ts';
import { runReport } from '../../core/reports/run.ts';
import { typeText } from '../../core/reports/subject.ts';
import { setParameters } from '../../core/syntax/parameters.ts';
import { printTerm } from '../../core/syntax/printer.ts';
import { expectSameOutcomes, plainForm, type Plain } from '../core/vectors.ts';
import { EXAMPLES } from './texts.ts';

export const R = Math.SQRT1_2;
export const BITS = ['00', '01', '10', '11'];

/** An example by its name, or the text of one that has been changed. */
function sourceOf(example: string): string {
  return EXAMPLES[example] ?? example;
}

export function withParameters(example: string, values: Record<string, string | number>): string {
  return setParameters(sourceOf(example), values);
}

/** The example with another text in the place of the last `before`. */
export function edited(example: string, before: string, after: string): string {
  const text = sourceOf(example);
  const at = text.lastIndexOf(before);
  expect(at).toBeGreaterThan(0);
  return text.slice(0, at) + after + text.slice(at + before.length);
}

/** By the small steps, which the evaluator must agree with. */
function reduce(example: string, term: string) {
  const program = load(`${sourceOf(example)}\ndef probe = ${term}`);
  expect(program.diagnostics).toEqual([]);
  const runtime = new Runtime(program);
  const { normalForms } = reduceFully(runtime.body('probe'), runtime);
  const outcomes = normalForms.map((form) => plainForm(form, runtime));
  expectSameOutcomes(runReport(program, { term: 'probe' }).outcomes, outcomes);
  return { normalForms, outcomes };
}

export function expectChances(example: string, term: string, chances: Record<string, number>) {
  const found = reduce(example, term).normalForms.map(({ value, weight }) => [
    printTerm(value),
    weight,
  ]);
  const possible = Object.entries(chances).filter(([, chance]) => chance > 1e-20);
  const near = possible.map(([outcome, chance]) => [outcome, expect.closeTo(chance, 9)]);
  expect(Object.fromEntries(found)).toEqual(Object.fromEntries(near));
}

/** The term has one outcome, with these coordinates in B. */
export function expectVector(
  example: string,
  term: string,
  coordinates: Record<string, number | [number, number]>,
) {
  const entries = Object.entries(coordinates).map(([at, value]) => [
    at,
    typeof value === 'number' ? [value, 0] : value,
  ]);
  const expected: Plain = {
    probability: 1,
    kind: 'state',
    amplitudes: Object.fromEntries(entries),
  };
  expectSameOutcomes(reduce(example, term).outcomes, [expected]);
}

export function typeIn(example: string, name: string) {
  const program = load(EXAMPLES[example]);
  return typeText(program.definitions.get(name)?.type, program);
}

export function errorsWith(example: string, added: string) {
  return load(`${EXAMPLES[example]}\n${added}`).diagnostics.map(({ code }) => code);
}
