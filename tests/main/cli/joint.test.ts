import { expect, it } from 'vitest';
import { cli, json } from './built.ts';

const BB84 = 'examples/bb84.lsx';

it('gives a conditional table as JSON and as CSV', () => {
  const question = ['--names', 'guess,wrong', '--given', 'inX=0', '--given', 'bit != |1>'];
  const report = json(['joint', BB84, ...question]);
  expect(report).toMatchObject({ status: 0, probability: expect.closeTo(1 / 4), diagnostics: [] });
  expect(report.rows.map((row: { probabilityText: string }) => row.probabilityText)).toEqual([
    ...['1/2', '0', '1/4', '1/4'],
  ]);
  const lines = cli(['export', BB84, '--what', 'joint', ...question]).stdout.split('\r\n');
  expect(lines[0]).toContain('guess,wrong,probability given inX = 0 and bit ≠ |1>,');
  expect(lines[2]).toBe('|0⟩,|1⟩,0,0');
});

it('tells an unknown name from a condition that cannot be read', () => {
  const unknown = { code: 'scope', message: expect.stringContaining('bit, inX, guess') };
  expect(json(['joint', BB84, '--names', 'gess'])).toMatchObject({
    status: 1,
    rows: [],
    diagnostics: [unknown],
  });
  expect(json(['joint', BB84, '--given', 'guess'])).toMatchObject({
    status: 2,
    rows: [],
    diagnostics: [{ code: 'invalid' }],
  });
  expect(cli(['export', BB84, '--format', 'tikz', '--given', 'gess=1'])).toMatchObject({
    status: 1,
    stdout: '',
  });
});
