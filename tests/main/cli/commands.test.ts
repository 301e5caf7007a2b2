import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, it, onTestFinished } from 'vitest';
import { CLI, PROJECT } from '../../../build/paths.ts';
import { scratchFolder } from '../scratch.ts';
import { cli, json } from './built.ts';

const TELEPORTATION = 'examples/teleportation.lsx';

describe('check', () => {
  it('prints the type of each definition, in ASCII if asked', () => {
    const source = 'def H = \\x:B. x ? |-> : |+>\ndef main = H |0> @ |1>';
    const stdout = 'H : B => X\nmain : X * B\n';
    expect(cli(['check', '--ascii', '-e', source])).toEqual({ status: 0, stdout, stderr: '' });
  });

  it('prints a template with its formals', () => {
    const { stdout } = cli(['check', '-e', 'def f[t, U : B => B] = t (U |0>)']);
    expect(stdout).toBe('f[t, U : B ⇒ B] : S(B)\n');
  });

  it('prints every error with its file, line, column and excerpt', () => {
    const path = join(scratchFolder(), 'a.lsx');
    writeFileSync(path, 'def a = nope\r\ndef main = \\x:S(B). x @ x\r\n');
    const { status, stdout, stderr } = cli(['check', path]);
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr).toContain(`${path}:1:9: error[scope]: `);
    expect(stderr).toContain(' 1 | def a = nope\n   |         ^^^^\n');
    expect(stderr).toMatch(/:2:\d+: error\[linearity\]: /);
  });
});

describe('run', () => {
  it('prints the type and the outcomes', () => {
    const { status, stdout } = cli(['run', TELEPORTATION]);
    expect(status).toBe(0);
    expect(stdout).toMatch(/^main : B × B × S\(B\)\n\n(1\/4 {2}25% {2}.*\n){4}$/);
  });

  it('reads UTF-16 from standard input, and runs another definition', () => {
    const source = Buffer.from('\ufeffdef main = |0⟩\r\ndef other = |1⟩', 'utf16le');
    expect(json(['run', '-', '--term', 'other'], source)).toEqual({
      status: 0,
      type: 'B',
      outcomes: [{ probability: 1, kind: 'state', term: '|1⟩', amplitudes: { 1: [1, 0] } }],
      diagnostics: [],
    });
  });

  it('gives the same sample for the seed that it reports', () => {
    const args = ['run', '-e', 'measure[1] |+>', '--shots', '1e3'];
    const first = json(args);
    expect(first.outcomes[0].count + first.outcomes[1].count).toBe(1000);
    expect(json([...args, '--seed', `${first.seed}`])).toEqual(first);
  });

  it('prints one object for a faulty program', () => {
    expect(json(['run', '-e', '|0> @ _'])).toMatchObject({
      status: 1,
      outcomes: [],
      diagnostics: [{ severity: 'error', code: 'hole', line: 1, column: 7 }],
    });
  });

  it('keeps to a budget', () => {
    const report = json(['run', TELEPORTATION, '--max-outcomes', '3']);
    expect(report).toMatchObject({ status: 1, diagnostics: [{ code: 'limit' }] });
  });
});

describe('trace', () => {
  it('prints each step, and where each branch starts', () => {
    const { stdout } = cli(['trace', '-e', '(\\x:B. x) (measure[1] (0.6|0> + 0.8|1>))']);
    expect(stdout).toMatch(/After step 0, found .*0.* with probability 9\/25:\n1 .*\n2 .* \|0⟩\n/);
    expect(stdout).toMatch(
      /After step 0, found .*1.* with probability 16\/25:\n3 .*\n4 .* \|1⟩\n$/,
    );
  });

  it('ends quietly when its reader stops listening', async () => {
    const child = spawn(process.execPath, [CLI, 'trace', TELEPORTATION], { cwd: PROJECT });
    child.stdout.destroy();
    const [errors, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
    expect([errors, status]).toEqual(['', 0]);
  });
});

describe('a circuit', () => {
  const circuit = 'OPENQASM 2.0;\ninclude "qelib1.inc";\nqreg q[1];\nx q[0];\n';

  it('runs as it is, and as it is imported', () => {
    const report = json(['run', '-'], circuit);
    expect(report).toMatchObject({ status: 0, outcomes: [{ term: '|1⟩' }] });
    expect(json(['run', '-'], cli(['import', '-'], circuit).stdout)).toEqual(report);
  });

  it('that is faulty has status 1, and its line in the original', () => {
    const faulty = `${circuit}x r[0];`;
    const stderr = expect.stringMatching(/^<stdin>:5:3: error.*\n 5 \| x r\[0\];/);
    expect(cli(['import', '-'], faulty)).toEqual({ status: 1, stdout: '', stderr });
    expect(json(['check', '-'], faulty)).toMatchObject({ status: 1, diagnostics: [{ line: 5 }] });
  });
});

describe('a wrong call', () => {
  it.each([
    ['run', 'Give a file'],
    ['run absent.lsx', 'Cannot read absent.lsx: there is no such file'],
    ['check examples', 'it is a folder'],
    ['run build/icon.png', 'not a text file'],
    ['run a.lsx -e |0>', 'not both'],
    ['run -e |0> --shots 1.5', 'whole number'],
    ['run -e |0> --seed 1', '--seed needs --shots'],
    ['absent.lsx --no-open', 'Cannot read absent.lsx'],
  ])('such as `%s` has status 2, and says why', (line, reason) => {
    const stderr = expect.stringContaining(reason);
    expect(cli(line.split(' '))).toEqual({ status: 2, stdout: '', stderr });
  });

  it('still prints one object with --json', () => {
    expect(json(['run', 'absent.lsx'])).toMatchObject({ status: 2, type: null, outcomes: [] });
  });
});

it.runIf(process.platform === 'linux')('open falls back to a browser, in one line', async () => {
  const env = { LAMBDA_SX_DATA: scratchFolder() };
  const child = spawn(process.execPath, [CLI, TELEPORTATION], { cwd: PROJECT, env });
  onTestFinished(() => void child.kill('SIGKILL'));
  const [address] = await once(child.stdout, 'data');
  expect((await fetch(`${address}`.trim())).status).toBe(200);
  child.kill('SIGINT');
  const [errors, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  expect(errors).toMatch(/^There is no display, so the app is served to a browser instead\.\n/);
  expect(status).toBe(0);
});
