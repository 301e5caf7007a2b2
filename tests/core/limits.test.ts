import { expect, test } from 'vitest';
import { LIMITS } from '../../core/limits.ts';
import { load } from '../../core/program.ts';
import { runReport } from '../../core/reports/run.ts';
import { traceReport } from '../../core/reports/trace.ts';

function doublings(first: string, next: (before: string) => string, main: string): string {
  const rest = Array.from({ length: 60 }, (_, at) => `def d${at + 1} = ${next(`d${at}`)}`);
  return [`def d0 = ${first}`, ...rest, `def main = ${main}`].join('\n');
}

const FORTY = `|${'+'.repeat(40)}>`;

test.each([
  ['a huge power', '\\x:B^999999999. x'],
  ['a power of a power', '\\x:(B^4000)^4000. x'],
  ['100,000 open brackets', '('.repeat(100_000)],
  ['100,000 casts', `${'cast '.repeat(100_000)}|0>`],
  ['a text past the limit', ' '.repeat(LIMITS.source + 1)],
  ['sixty doublings of a tensor', doublings('|0>', (d) => `${d} @ ${d}`, 'd60')],
  ['sixty doublings of a sum', doublings('|0>', (d) => `${d} + ${d}`, 'd60')],
  [
    'sixty doublings of a gate',
    doublings('\\x:B. x ? |-> : |+>', (d) => `\\x:B. ${d} (${d} x)`, 'd60 |0>'),
  ],
  [
    'sixty doublings of a measurement',
    doublings('\\x:S(B). measure[1] x', (d) => `\\x:S(B). ${d} (${d} x)`, 'd60 |+>'),
  ],
  ['forty |+⟩ measured at once', `measure[40] ${FORTY}`],
  ['forty |+⟩ measured one by one', new Array(40).fill('measure[1] |+>').join(' @ ')],
  ['two wide summands in different bases', `${FORTY} + |${'0'.repeat(40)}>`],
])('%s is a limit error', (_, text) => {
  const { outcomes, diagnostics } = runReport(load(text), {
    budgets: { steps: 20_000, amplitudes: 2 ** 16 },
  });
  expect(outcomes).toEqual([]);
  expect(diagnostics[0]).toMatchObject({ severity: 'error', code: 'limit' });
});

test('the rules meet the budgets too', () => {
  const { diagnostics } = traceReport(load(`measure[40] ${FORTY}`));
  expect(diagnostics).toMatchObject([
    { code: 'limit', message: expect.stringMatching(/amplitudes/) },
  ]);
});

test('1,000 levels and 1,000 qubits are within the limits', () => {
  const deep = `${'(cast '.repeat(500)}|1>${')'.repeat(500)}`;
  expect(runReport(load(deep)).outcomes[0].term).toBe('|1⟩');
  const wide = `(\\x:B^1000. tl x @ hd x) |1${'0'.repeat(999)}>`;
  expect(runReport(load(wide)).outcomes[0].term).toBe(`|${'0'.repeat(999)}1⟩`);
});

test('5 MB of definitions are within the limits', () => {
  const line = (at: number) =>
    `def gate${at} = \\x:B * B. hd x @ (hd x ? (tl x ? |0> : |1>) : tl x) -- flips\n`;
  const text = Array.from({ length: 68_000 }, (_, at) => line(at)).join('');
  expect(text.length).toBeGreaterThan(5_000_000);
  expect(runReport(load(`${text}def main = gate67999 |10>`)).outcomes[0].term).toBe('|11⟩');
});
