import { expect, it } from 'vitest';
import { cli, json } from './built.ts';

const SOURCE = ['-e', 'param p = 0\nparam θ = 0°\ndef main = sqrt(p)|0> + sqrt(1 - p) exp(iθ)|1>'];
const SET = ['--set', 'p=1/4', '--set', 'θ = 90°'];

it('gives every parameter that is set its value', () => {
  expect(json(['run', ...SOURCE, ...SET]).outcomes).toMatchObject([
    { term: '1/2 |0⟩ + i√3/2 |1⟩' },
  ]);
});

it.each(['check', 'run', 'trace', 'export', 'expand', 'open'])(
  '%s lists the parameters for an unknown name',
  (command) => {
    const { status, stderr } = cli([command, ...SOURCE, '--set', 'q=1']);
    expect(status).toBe(2);
    expect(stderr).toContain('no parameter called q. Its parameters are p, θ.');
  },
);

it.each(['p', 'p=', 'p=|0>'])('refuses --set %s as a wrong call', (setting) => {
  expect(json(['run', ...SOURCE, '--set', setting])).toMatchObject({
    status: 2,
    diagnostics: [{ code: 'invalid' }],
  });
});
