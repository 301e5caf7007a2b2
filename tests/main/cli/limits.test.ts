import { describe, expect, it } from 'vitest';
import { LIMITS } from '../../../core/limits.ts';
import { json } from './built.ts';

const doubling = (first: string, next: (before: string) => string, main: string) =>
  [
    `def d0 = ${first}`,
    ...Array.from({ length: 60 }, (_, n) => `def d${n + 1} = ${next(`d${n}`)}`),
    `def main = ${main}`,
  ].join('\n');

describe('past a limit, the answer is a limit error with status 1', () => {
  it.each([
    ['a type of a billion qubits', 'check', '\\x:B^999999999. x'],
    ['100,000 open brackets', 'check', '('.repeat(100_000)],
    ['too long a source', 'check', `|0>${' '.repeat(LIMITS.source)}`],
    ['sixty tensors of the one before', 'run', doubling('|0>', (d) => `${d} @ ${d}`, 'd60')],
    ['forty |+> measured at once', 'run', `measure[40] |${'+'.repeat(40)}>`],
    [
      'the steps of sixty functions that call the one before twice',
      'trace --max-steps 20000',
      doubling('\\x:B. x', (d) => `\\x:B. ${d} (${d} x)`, 'd60 |0>'),
    ],
  ])('%s', (_name, command, source) => {
    const { status, diagnostics } = json([...command.split(' '), '-'], source);
    expect([status, diagnostics[0]?.code]).toEqual([1, 'limit']);
  });
});

describe('within the limits', () => {
  it('a term may be nested nearly to the limit', () => {
    const depth = LIMITS.nesting / 2 - 10;
    const source = `def f = \\x:B. x\ndef main = ${'f ('.repeat(depth)}|1>${')'.repeat(depth)}`;
    expect(json(['run', '-'], source)).toMatchObject({ status: 0, outcomes: [{ term: '|1⟩' }] });
  });

  it('a state may be 1,000 qubits wide, in 5 MB of source', () => {
    const ket = '01'.repeat(500);
    const source = `${`-- ${'.'.repeat(96)}\n`.repeat(50_000)}measure[1000] |${ket}>`;
    const outcomes = [{ probability: 1, term: `|${ket}⟩` }];
    expect(json(['run', '-'], source)).toMatchObject({ status: 0, outcomes });
  });
});
