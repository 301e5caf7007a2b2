import fc from 'fast-check';
import { expect } from 'vitest';
import { declareBases } from '../../../core/bases/declare.ts';
import { DEGREE, type Pair } from '../../../core/geometry/angles.ts';
import { parse } from '../../../core/syntax/parser.ts';

/** Any angle up to `degrees`, with the ends, their neighbours and round values made likely. */
function angleUpTo(degrees: number) {
  return fc
    .oneof(
      fc.constantFrom(0, degrees, degrees / 2, 1e-9, degrees - 1e-9, 1e-5),
      fc.integer({ min: 0, max: degrees / 15 }).map((step) => step * 15),
      fc.integer({ min: 0, max: degrees }),
      fc.integer({ min: 0, max: 1e9 }).map((step) => (step / 1e9) * degrees),
    )
    .map((value) => value * DEGREE);
}

export const anyAngles = fc.record({
  theta: angleUpTo(180),
  phi: angleUpTo(360),
  firstPhase: angleUpTo(360),
  secondPhase: angleUpTo(360),
});

export const anyNotation = fc.constantFrom('symbols' as const, 'ascii' as const);

export function gap(a: Pair, b: Pair) {
  const [x, y] = [a, b].map((pair) => pair.flat().flatMap(({ re, im }) => [re, im]));
  return Math.hypot(...x.map((part, index) => part - y[index]));
}

export function sourceOf(text: string) {
  return { text, document: parse(text).document };
}

/** The bases of a text that has no error in them. */
export function tableOf(text: string) {
  const { document, diagnostics } = parse(text);
  const declared = declareBases(document);
  expect([...diagnostics, ...declared.diagnostics], text).toEqual([]);
  return declared.table;
}

export function pairIn(text: string, name: string): Pair {
  const [a, b] = tableOf(text).basis(name).kets;
  return [a.vector, b.vector];
}
