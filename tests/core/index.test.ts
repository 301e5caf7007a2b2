import { expect, it } from 'vitest';
import * as api from '../../core/index.ts';

const COIN = 'def main = measure[1] (0.6|0> + 0.8|1>)\ndef other = |+> @ |0>';

it('exports four functions, and no more', () => {
  expect(Object.keys(api).sort()).toEqual(['check', 'run', 'sample', 'trace']);
});

it('takes the definition, the notation and the budgets', () => {
  expect(api.check(COIN, { term: 'other', notation: 'ascii' }).type).toBe('X * B');
  expect(api.run(COIN, { budgets: { outcomes: undefined } }).outcomes).toMatchObject([
    { probability: 0.36, term: '|0⟩' },
    { probability: 0.64, term: '|1⟩' },
  ]);
  expect(api.run(COIN, { budgets: { outcomes: 1 } }).diagnostics).toMatchObject([
    { code: 'limit' },
  ]);
  expect(api.trace(COIN).steps.map(({ outcome }) => outcome)).toEqual(['|0⟩', '|1⟩']);
});

it('samples by its seed', () => {
  const counts = (seed: number) =>
    api.sample(COIN, { shots: 1000, seed }).outcomes.map(({ count }) => count!);
  expect(counts(1)[0] + counts(1)[1]).toBe(1000);
  expect(counts(1)).toEqual(counts(1));
  expect(counts(1)).not.toEqual(counts(2));
});

it('reads a text with a byte-order mark and any line ending', () => {
  const { diagnostics } = api.check('\ufeff-- a\rdef a = |0>\r\ndef main = nope');
  expect(diagnostics).toMatchObject([{ code: 'scope', line: 3, column: 12 }]);
});

it('gives a limit error, not an exception, for a term too deep for its caller’s stack', () => {
  const deep = `${'(\\x:B. x) ('.repeat(100_000)}|0>${')'.repeat(100_000)}`;
  for (const use of [api.check, api.run, api.trace]) {
    expect(use(deep).diagnostics[0].code).toBe('limit');
  }
});

it('throws for a wrong call', () => {
  expect(() => api.run(Buffer.from(COIN) as never)).toThrow(TypeError);
  expect(() => api.run(COIN, { notation: 'latex' as never })).toThrow(/^notation/);
  expect(() => api.run(COIN, { budgets: { steps: NaN } })).toThrow(/^budgets\.steps/);
  expect(() => api.sample(COIN, { shots: 0.5, seed: 1 })).toThrow(/^shots/);
  expect(() => api.sample(COIN, { shots: 1 } as never)).toThrow(/^seed/);
});
