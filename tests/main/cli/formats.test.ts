import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { scratchFolder } from '../scratch.ts';
import { cli, json } from './built.ts';

const BELL =
  'OPENQASM 2.0;\ninclude "qelib1.inc";\nqreg q[2];\ncreg c[2];\nh q[0];\ncx q[0], q[1];\nmeasure q -> c;\n';

function circuitFile(text = BELL) {
  const path = join(scratchFolder(), 'bell.qasm');
  writeFileSync(path, text);
  return path;
}

describe('import', () => {
  it('writes a document that runs as the circuit itself does', () => {
    const path = circuitFile();
    expect(cli(['import', path, '-o', `${path}.lsx`])).toEqual({
      status: 0,
      stdout: '',
      stderr: '',
    });
    const report = json(['run', path]);
    expect(report.outcomes.map(({ term }) => term)).toEqual(['|00⟩', '|11⟩']);
    expect(json(['run', `${path}.lsx`])).toEqual(report);
  });

  it('reports a fault at its line in the original, from any command', () => {
    const faulty = BELL.replace('h q[0]', 'h r[0]');
    const { status, stdout, stderr } = cli(['import', circuitFile(faulty)]);
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr).toMatch(/bell\.qasm:5:3: error\[scope\]: .*\n 5 \| h r\[0\];\n {3}\| {3}\^\n/);
    expect(json(['check', '-'], faulty)).toMatchObject({ status: 1, diagnostics: [{ line: 5 }] });
  });

  it('sets an input, and warns at its line in the original', () => {
    const circuit = 'OPENQASM 3;\ninput angle a; qubit q;\nrx(a + 1/2) q; bit c = measure q;';
    expect(cli(['run', '-e', circuit, '--set', 'a=pi'])).toEqual({
      status: 0,
      stdout: expect.stringMatching(/^(?![^]*\|0⟩)[^]*\|1⟩/),
      stderr: expect.stringContaining('<text>:3:8: warning[ambiguous]'),
    });
  });

  it('does not write over its input', () => {
    const path = circuitFile();
    expect(cli(['import', path, '-o', path]).status).toBe(2);
    expect(readFileSync(path, 'utf8')).toBe(BELL);
  });
});

describe('export', () => {
  it('takes the format from the name of the output', () => {
    const path = circuitFile();
    expect(cli(['export', path, '-o', `${path}.dot`]).status).toBe(0);
    expect(readFileSync(`${path}.dot`, 'utf8')).toMatch(/^digraph /);
  });

  it('writes a circuit in version 3, or in 2 on request, that runs as the document does', () => {
    const path = circuitFile();
    expect(cli(['export', path, '-o', `${path}.out.qasm`]).status).toBe(0);
    expect(readFileSync(`${path}.out.qasm`, 'utf8')).toContain('\nOPENQASM 3.0;\n');
    const { stdout } = cli([
      'export',
      `${path}.out.qasm`,
      '--what',
      'circuit',
      '--format',
      'qasm2',
    ]);
    expect(stdout).toContain('\nOPENQASM 2.0;\n');
    expect(json(['run', '-'], stdout)).toEqual(json(['run', path]));
  });

  it('sweeps the basis and the angle that are asked for', () => {
    const flags = ['--what', 'sweep', '--basis', 'N', '--angle', 'first-phase'];
    const { stdout } = cli(['export', 'examples/third-basis.lsx', ...flags]);
    expect(stdout).toMatch(/^\ufefffirst-phase \(degrees\),.*\r\n0,0\.7(5|49)[^]*\n360,0\.7(5|49)/);
  });

  it('sweeps a parameter, and names the ones there are', () => {
    const sweep = ['export', 'examples/mach-zehnder.lsx', '--what', 'sweep', '--param'];
    expect(cli([...sweep, 'φ']).stdout).toMatch(/^\ufeffφ \(degrees\),[^]*\n120,0\.2(5|49)/);
    expect(cli([...sweep, 'θ'])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('has φ'),
    });
  });

  it('writes the proof of an ill-typed term, and fails', () => {
    expect(cli(['export', 'examples/no-cloning.lsx', '--what', 'derivation'])).toEqual({
      status: 1,
      stdout: expect.stringContaining('\\textbf{fails}'),
      stderr: expect.stringContaining('error[linearity]'),
    });
  });

  it.each([
    [['--what', 'trace', '--format', 'dot'], 'can be written as latex'],
    [['--what', 'graph', '--format', 'png'], 'Only the app'],
    [['--max-nodes', '9'], '--max-nodes needs --what graph'],
  ])('refuses %j', (flags, words) => {
    const stderr = expect.stringContaining(words);
    expect(cli(['export', '-e', '|0>', ...flags])).toEqual({ status: 2, stdout: '', stderr });
  });
});
