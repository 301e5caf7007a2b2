import { describe, expect, test } from 'vitest';
import { isQasm } from '../../../../core/formats/qasm/detect.ts';
import { importQasm } from '../../../../core/formats/qasm/import.ts';
import { load } from '../../../../core/program.ts';
import { referenceState } from './reference.ts';
import { expectChances, expectState, HEADER, imported } from './support.ts';

describe('the order of the result', () => {
  test('is that of the registers, bit 0 leftmost, and the head comment says so', () => {
    const body = `qreg a[2]; creg late[2]; qreg b[1]; creg early[3];
      x a[1]; x b; measure b[0] -> early[0]; measure a -> late;`;
    expectChances(body, { '01100': 1 });
    expect(imported(body)).toMatch(/^--.*\n--.*late\[2], early\[3].*bit 0 leftmost.*\n--.*Qiskit/);
  });

  test('with no measurement is that of the qubits', () => {
    const body = 'qreg a[2]; qreg b[1]; creg c[1]; x a[0]; y b[0];';
    expectState(body, { '101': [0, 1] });
    expect(imported(body)).toMatch(/^--.*\n--.*a\[2], b\[1], qubit 0 leftmost/);
  });

  test('an empty circuit gives its start', () => expectState('qreg q[2];', { '00': [1, 0] }));
});

describe('statements', () => {
  test('a gate on registers acts at each index', () => {
    const body =
      'qreg a[2]; qreg b[2]; qreg k[1]; x a[1]; cx a, b; x k; barrier a, b[0]; cx k[0], a;';
    expectState(body, { '10011': [1, 0] });
  });

  test('gates of the file take parameters, and call one another', () => {
    expectState(
      `qreg q[3];
      gate turn(a, b) p, r { ry(a / 2) p; barrier p, r; cu1(a - b) p, r; }
      gate nothing() p { }
      gate both(t) p, r, s { h s; turn(2 * t, -t) r, s; nothing p; turn(t, 0.5) p, r; }
      both(0.3) q[2], q[0], q[1]; both(1) q[0], q[1], q[2];`,
      referenceState(
        3,
        [
          [0.3, 2, 0, 1],
          [1, 0, 1, 2],
        ].flatMap(([t, p, r, s]) => [
          ['h', [], s],
          ['ry', [t], r],
          ['cu1', [3 * t], r, s],
          ['ry', [t / 2], p],
          ['cu1', [t - 0.5], p, r],
        ]),
      ),
    );
  });

  test.each([
    ['-2^2', -4],
    ['2^3^-1', 2 ** (1 / 3)],
    ['1 - 2 - 3', -4],
    ['8 / 4 / 2 * pi', Math.PI],
    ['1 + 2 * (3 - .5e1)', -3],
    ['sin(1.) + cos(2) * tan(3)', Math.sin(1) + Math.cos(2) * Math.tan(3)],
    ['ln(exp(sqrt(2)))', Math.SQRT2],
    ['1e-7', 1e-7],
  ])('the parameter %s', (text, value) => {
    expectState(`qreg q[1]; x q; p(${text}) q;`, { 1: [Math.cos(value), Math.sin(value)] });
  });

  test('a file may define a gate that the library has', () => {
    expectState('gate sx a { x a; } qreg q[1]; sx q;', { 1: [1, 0] });
  });

  test('U and CX need no include', () => {
    expect(importQasm('qreg q[2]; U(pi, 0, 0) q[0]; CX q[0], q[1];').diagnostics).toEqual([]);
  });

  test('a condition holds for all of a gate of the file', () => {
    expectChances(
      `gate two a, b { x a; cx a, b; } qreg q[3]; creg c[1]; creg d[2];
      h q[0]; measure q[0] -> c[0]; if (c == 1) two q[1], q[2];
      measure q[1] -> d[0]; measure q[2] -> d[1];`,
      { '000': 0.5, '111': 0.5 },
    );
  });

  test('a condition is tested once for a register that is measured into it', () => {
    expectChances('qreg q[2]; creg c[2]; x q; if (c == 0) measure q -> c;', { '11': 1 });
  });

  test('a condition reads more bits than a double has', () => {
    const set = 'x q[0]; measure q[0] -> c[0]; measure q[0] -> c[59];';
    const unset = Array.from({ length: 18 }, (_, at) => `measure q[1] -> c[${at + 1}];`).join('');
    const body = (value: bigint) =>
      `qreg q[2]; creg c[60]; ${set}${unset} if (c == ${value}) x q[1]; measure q[1] -> c[1];`;
    expectChances(body(2n ** 59n + 1n), { [`11${'0'.repeat(57)}1`]: 1 });
    expectChances(body(2n ** 59n), { [`10${'0'.repeat(57)}1`]: 1 });
  });

  test('a qubit that is not measured is traced out, even where its amplitudes cancel', () => {
    const body =
      'qreg q[7]; creg c[1]; x q[1]; h q[1]; h q[6]; cx q[6], q[0]; measure q[0] -> c[0];';
    expectChances(body, { 0: 0.5, 1: 0.5 });
  });

  test('names that mean something in Lambda-SX, or clash, stay apart', () => {
    expectChances(
      `gate let a { x a; } gate main a { let a; } gate X a { z a; } gate _g(t) a { rx(t) a; }
      qreg i[1]; qreg x[11]; qreg x1[1]; qreg _[1]; creg def[1]; creg c[1];
      main i; X i; x x[10]; _g(pi) _; cx x[10], x1[0]; ccx i[0], x1[0], x[1];
      measure x[1] -> def[0]; if (def == 1) let _; measure _ -> c;`,
      { '10': 1 },
    );
  });

  test('a byte-order mark, CRLF and no last newline change nothing', () => {
    const typed =
      '\ufeff// é\r\nOPENQASM\u00a02.0;\rinclude "qelib1.inc";/* ; */qreg q [ 1 ] ;h\tq;//';
    expect(importQasm(typed).text).toBe(imported('// é\n// ; \nqreg q[1];\nh q[0];//\n'));
  });
});

describe('the size of the text', () => {
  const chain = (width: number, gates: number) =>
    `qreg q[${width}];` +
    Array.from({ length: gates }, (_, at) => {
      const [a, b] = [at % width, (at + 1 + ((7 * at) % (width - 1))) % width];
      return `crz(${at / 7}) q[${a}], q[${b}];`;
    }).join('');

  test('grows with the gates, and hardly with the width', () => {
    const size = (width: number, gates: number) => imported(chain(width, gates)).length;
    expect(size(10, 3000)).toBeLessThan(11 * size(10, 300));
    expect(size(1000, 3000)).toBeLessThan(3 * size(10, 3000));
  });

  test('twelve thousand gates stay within the limit of nesting', () => {
    const body = `qreg q[2]; ${'h q[0]; cx q[0], q[1];'.repeat(6000)}`;
    expect(load(imported(body)).diagnostics).toEqual([]);
  });

  test('a gate that is too long for a template is defined for the angles that it is given', () => {
    const gates = Array.from(
      { length: 15 },
      (_, at) => `gate g${at + 1}(t) a { g${at}(t) a; g${at}(t) a; }`,
    );
    const body = `gate g0(t) a { rx(t) a; } ${gates.join('')} qreg q[1]; g15(pi / 2^15) q;`;
    expectState(body, { 1: [0, -1] });
  });

  test('gates that each call the one before twice are not spelt out', () => {
    const gates = Array.from(
      { length: 60 },
      (_, at) => `gate g${at + 1} a { g${at} a; g${at} a; }`,
    );
    const text = imported(`gate g0 a { h a; } ${gates.join('')} qreg q[1]; g60 q;`);
    expect(text.length).toBeLessThan(10_000);
  });
});

test('a circuit is known by its extension or its first word', () => {
  expect(isQasm('A.QASM', 'qreg q[1];')).toBe(true);
  expect(isQasm('<stdin>', `\n  // by Cirq\n\n${HEADER}`)).toBe(true);
  expect(isQasm('<text>', '/* no\nversion */ include "stdgates.inc";')).toBe(true);
  expect(isQasm('<text>', 'qubit[2] q; h q;')).toBe(true);
  expect(isQasm('<text>', 'qubit[2] |0> ; H on 1')).toBe(false);
  expect(isQasm('a.lsx', '-- OPENQASM 2.0;\ndef main = |0>')).toBe(false);
  expect(isQasm('a.qasm.lsx', 'def main = |0>')).toBe(false);
});
