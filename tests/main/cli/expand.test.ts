import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../scratch.ts';
import { cli, json } from './built.ts';

test('expand writes a document that runs to the same outcomes, with the parameters that were set', () => {
  const path = join(scratchFolder(), 'expanded.lsx');
  const flags = ['examples/mach-zehnder.lsx', '--set', 'φ=120°'];
  expect(cli(['expand', ...flags, '--term', 'main', '--ascii', '-o', path])).toEqual({
    status: 0,
    stdout: '',
    stderr: '',
  });
  expect(readFileSync(path, 'utf8')).not.toMatch(/^param |;|watched/m);
  const outcomes = [
    { term: '|0⟩', probability: expect.closeTo(0.25) },
    { term: '|1⟩', probability: expect.closeTo(0.75) },
  ];
  expect(json(['run', path])).toMatchObject({ status: 0, type: 'B', outcomes });
});

test('expand writes nothing for a faulty document, and says why', () => {
  const { status, stdout, stderr } = cli(['expand', '-e', '|00> ; keep 3']);
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toContain('<text>:1:8: error[type]');
});
