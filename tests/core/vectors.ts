import { expect } from 'vitest';
import type { Weighted } from '../../core/chance.ts';
import type { Outcome } from '../../core/evaluate/outcomes.ts';
import { amplitudesIn } from '../../core/evaluate/view.ts';
import { DEFAULT_BUDGETS, Meter } from '../../core/limits.ts';
import type { Program } from '../../core/program.ts';
import { reduceFully } from '../../core/reduce/distribution.ts';
import { Runtime } from '../../core/reduce/runtime.ts';
import { coordinatesOf } from '../../core/reduce/coordinates.ts';
import type { Term } from '../../core/syntax/ast.ts';
import { children } from '../../core/syntax/kinds.ts';

/** An outcome as `lambda-sx run --json` gives it. */
export interface Plain {
  probability: number;
  kind: string;
  amplitudes?: Readonly<Record<string, readonly number[]>>;
}

const TOLERANCE = 1e-8;

function isFunction(term: Term): boolean {
  if (term.kind === 'sum' || term.kind === 'scale') return isFunction(children(term)[0]);
  return term.kind === 'lambda' || term.kind === 'if';
}

/** Reads a normal form without the evaluator. */
export function plainForm({ weight, value }: Weighted<Term>, runtime: Runtime): Plain {
  if (value.kind === 'error') return { probability: weight, kind: 'error' };
  if (isFunction(value)) return { probability: weight, kind: 'function' };
  const vector = coordinatesOf(value, () => ({ basis: runtime.table.computational }), runtime);
  const amplitudes = Object.fromEntries([...vector].map(([key, { re, im }]) => [key, [re, im]]));
  return { probability: weight, kind: 'state', amplitudes };
}

export function byRules(program: Program, name = 'main', steps = DEFAULT_BUDGETS.steps): Plain[] {
  const runtime = new Runtime(program, new Meter({ steps }));
  return reduceFully(runtime.body(name), runtime).normalForms.map((form) =>
    plainForm(form, runtime),
  );
}

export function plainOutcomes(outcomes: readonly Outcome[], program: Program): Plain[] {
  return outcomes.map(({ weight, value }) => {
    if (value.kind !== 'state') return { probability: weight, kind: value.kind };
    const listing = amplitudesIn(value.state, program.bases.table.computational, new Meter());
    const entries = listing.page(0, listing.count);
    const amplitudes = Object.fromEntries(
      entries.map(({ digits, amplitude: { re, im } }) => [digits, [re, im]]),
    );
    return { probability: weight, kind: 'state', amplitudes };
  });
}

export function sameResult(a: Plain, b: Plain): boolean {
  const keys = Object.keys({ ...a.amplitudes, ...b.amplitudes });
  const close = (key: string) => {
    const [x, y] = [a, b].map(({ amplitudes }) => amplitudes?.[key] ?? [0, 0]);
    return Math.hypot(x[0] - y[0], x[1] - y[1]) <= TOLERANCE * Math.max(1, Math.hypot(...x));
  };
  return a.kind === b.kind && keys.every(close);
}

/** Compares in any order, after merging equal vectors. */
export function expectSameOutcomes(found: readonly Plain[], expected: readonly Plain[]) {
  const share = (among: readonly Plain[], one: Plain) =>
    among.reduce((sum, other) => sum + (sameResult(one, other) ? other.probability : 0), 0);
  for (const one of [...found, ...expected]) {
    const difference = Math.abs(share(found, one) - share(expected, one));
    if (!(difference <= TOLERANCE)) expect(found).toEqual(expected);
  }
}
