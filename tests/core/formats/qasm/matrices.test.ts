// Each gate against its matrix from the library's own description, bare and under each modifier.
import Complex from 'complex.js';
import { describe, expect, test } from 'vitest';
import { HEADER, HEADER_3, imported, outcomes } from './support.ts';

type Matrix = Complex[][];

const { PI, SQRT1_2: R, cos, sin } = Math;
const i = Complex.I;
const e = (angle: number, size = 1) => new Complex({ abs: 1, arg: angle }).mul(size);
const rows = (...all: (number | Complex)[][]): Matrix =>
  all.map((row) => row.map((x) => new Complex(x)));
const entries = (size: number, entry: (r: number, c: number) => Complex): Matrix =>
  Array.from({ length: size }, (_, r) => Array.from({ length: size }, (_, c) => entry(r, c)));
const diag = (...all: (number | Complex)[]) =>
  entries(all.length, (r, c) => new Complex(r === c ? all[r] : 0));
const unit = (size: number) => diag(...Array(size).fill(1));
const scaled = (by: Complex, m: Matrix) => entries(m.length, (r, c) => m[r][c].mul(by));
const kron = (a: Matrix, b: Matrix) => entries(4, (r, c) => a[r >> 1][c >> 1].mul(b[r & 1][c & 1]));
const dagger = (m: Matrix) => entries(m.length, (r, c) => m[c][r].conjugate());
const product = (a: Matrix, b: Matrix) =>
  entries(a.length, (r, c) => a[r].reduce((sum, x, k) => sum.add(x.mul(b[k][c])), Complex.ZERO));
const blocks = (a: Matrix, b: Matrix) => {
  const n = a.length;
  return entries(2 * n, (r, c) =>
    r < n !== c < n ? Complex.ZERO : r < n ? a[r][c] : b[r - n][c - n],
  );
};
const ctrl = (m: Matrix) => blocks(unit(m.length), m);
/** `exp(−iθP/2)`. */
const about = (p: Matrix, theta: number) =>
  entries(p.length, (r, c) => p[r][c].mul(0, -sin(theta / 2)).add(r === c ? cos(theta / 2) : 0));

const [X, Y, Z] = [rows([0, 1], [1, 0]), rows([0, i.neg()], [i, 0]), diag(1, -1)];
const H = rows([R, R], [R, -R]);
const SX = rows([e(PI / 4, R), e(-PI / 4, R)], [e(-PI / 4, R), e(PI / 4, R)]);
const swapping = (phase: Complex) =>
  rows([1, 0, 0, 0], [0, 0, phase, 0], [0, phase, 0, 0], [0, 0, 0, 1]);
const SWAP = swapping(Complex.ONE);
const axis = (phi: number) => rows([0, e(-phi)], [e(phi), 0]);
const [a, b, c, d] = [0.9, -2.3, 4.1, 0.2];
/** The built-in gate of version 3, and that of version 2. */
const U3 = scaled(
  new Complex(0.5),
  rows(
    [e(a).add(1), e(a).sub(1).mul(i).mul(e(c))],
    [
      e(a).neg().add(1).mul(i).mul(e(b)),
      e(a)
        .add(1)
        .mul(e(b + c)),
    ],
  ),
);
const U2 = (theta: number, phi: number, lambda: number) =>
  [about(Z, phi), about(Y, theta), about(Z, lambda)].reduce(product);
const [ct, st] = [cos(a / 2), sin(a / 2)];

const VERSION_3: Record<string, Matrix> = {
  ...{ id: unit(2), x: X, y: Y, z: Z, h: H, s: diag(1, i), sdg: diag(1, i.neg()), sx: SX },
  ...{ t: diag(1, e(PI / 4)), tdg: diag(1, e(-PI / 4)), swap: SWAP, cswap: ctrl(SWAP) },
  ...{ cx: ctrl(X), CX: ctrl(X), cy: ctrl(Y), cz: ctrl(Z), ch: ctrl(H), ccx: ctrl(ctrl(X)) },
  ...{ 'p(a)': diag(1, e(a)), 'phase(a)': diag(1, e(a)), 'u1(a)': diag(1, e(a)) },
  ...{ 'rx(a)': about(X, a), 'ry(a)': about(Y, a), 'rz(a)': about(Z, a) },
  ...{ 'crx(a)': ctrl(about(X, a)), 'cry(a)': ctrl(about(Y, a)), 'crz(a)': ctrl(about(Z, a)) },
  ...{ 'cp(a)': diag(1, 1, 1, e(a)), 'cphase(a)': diag(1, 1, 1, e(a)) },
  ...{ 'U(a, b, c)': U3, 'u3(a, b, c)': U2(a, b, c), 'u2(b, c)': U2(PI / 2, b, c) },
  'cu(a, b, c, d)': ctrl(scaled(e(d - a / 2), U3)),
  'xx_plus_yy(a, b)': rows(
    [1, 0, 0, 0],
    [0, ct, e(b - PI / 2, st), 0],
    [0, e(-b - PI / 2, st), ct, 0],
    [0, 0, 0, 1],
  ),
  'xx_minus_yy(a, b)': rows(
    [ct, 0, 0, e(-b - PI / 2, st)],
    [0, 1, 0, 0],
    [0, 0, 1, 0],
    [e(b - PI / 2, st), 0, 0, ct],
  ),
  // Braket's.
  ...{
    i: unit(2),
    si: diag(1, i.neg()),
    ti: diag(1, e(-PI / 4)),
    v: SX,
    vi: dagger(SX),
    cv: ctrl(SX),
  },
  ...{ cnot: ctrl(X), ccnot: ctrl(ctrl(X)), iswap: swapping(i), 'pswap(a)': swapping(e(a)) },
  ...{
    'phaseshift(a)': diag(1, e(a)),
    'cphaseshift(a)': diag(1, 1, 1, e(a)),
    'cphaseshift00(a)': diag(e(a), 1, 1, 1),
  },
  ...{ 'cphaseshift01(a)': diag(1, e(a), 1, 1), 'cphaseshift10(a)': diag(1, 1, e(a), 1) },
  ...{
    'xx(a)': about(kron(X, X), a),
    'yy(a)': about(kron(Y, Y), a),
    'zz(a)': about(kron(Z, Z), a),
  },
  'xy(a)': rows([1, 0, 0, 0], [0, ct, i.mul(st), 0], [0, i.mul(st), ct, 0], [0, 0, 0, 1]),
  ecr: scaled(
    new Complex(R),
    rows([0, 0, 1, i], [0, 0, i, 1], [1, i.neg(), 0, 0], [i.neg(), 1, 0, 0]),
  ),
  ...{ 'gpi(a)': axis(a), 'gpi2(a)': about(axis(a), PI / 2), 'prx(a, b)': about(axis(b), a) },
  'ms(a, b, c)': about(kron(axis(a), axis(b)), c),
};

/** Runs the gate on half of a maximally entangled state, whose amplitudes are then its whole matrix. */
function expectMatrix(call: string, expected: Matrix, header = HEADER_3): void {
  const width = Math.log2(expected.length);
  const qubits = Array.from({ length: width }, (_, at) => `q[${at}]`).join(', ');
  const typed = call.replace(/\b[a-d]\b(?=[,)])/g, (name) => `${{ a, b, c, d }[name]}`);
  const body = `qreg q[${width}]; qreg twin[${width}]; h twin; cx twin, q; ${typed} ${qubits};`;
  const [{ amplitudes }] = outcomes(imported(body, header));
  const bits = (index: number) => index.toString(2).padStart(width, '0');
  const errors = expected.flatMap((row, r) =>
    row.map((entry, column) =>
      new Complex(amplitudes[bits(r) + bits(column)] ?? 0)
        .mul(2 ** (width / 2))
        .sub(entry)
        .abs(),
    ),
  );
  expect(Math.max(...errors), call).toBeLessThan(1e-9);
}

test.each(Object.entries(VERSION_3))('%s, in version 3', (call, matrix) => {
  expectMatrix(call, matrix);
  expectMatrix(`ctrl @ inv @ ${call}`, ctrl(dagger(matrix)));
  expectMatrix(
    `pow(3) @ negctrl @ ${call}`,
    blocks([matrix, matrix, matrix].reduce(product), unit(matrix.length)),
  );
  const thrice = `${HEADER_3}gate root x, y, z { pow(1.0 / 3) @ ${call.replace(/\b[a-d]\b(?=[,)])/g, (name) => `${{ a, b, c, d }[name]}`)} ${['x', 'y', 'z'].slice(0, Math.log2(matrix.length)).join(', ')}; }`;
  const wide = entries(8, (r, column) => {
    const rest = 8 / matrix.length;
    return r % rest === column % rest
      ? matrix[Math.floor(r / rest)][Math.floor(column / rest)]
      : Complex.ZERO;
  });
  expectMatrix('pow(3) @ root', wide, thrice);
});

describe('a power that is not whole is the principal one', () => {
  test.each<[string, Matrix]>([
    ['pow(0.5) @ x', SX],
    ['pow(1/2) @ z', diag(1, i)],
    ['inv @ pow(0.5) @ z', diag(1, i.neg())],
    ['pow(0.5) @ inv @ z', diag(1, i)],
    ['pow(-0.5) @ sdg', diag(1, e(PI / 4))],
    ['pow(0.5) @ p(-pi)', diag(1, i)],
    ['pow(0.5) @ p(3 * pi / 2)', diag(1, e(-PI / 4))],
    ['pow(0.5) @ rx(3 * pi)', about(X, -PI / 2)],
    ['pow(0.5) @ rz(2 * pi)', diag(i, i)],
    ['pow(0.5) @ pow(2) @ h', unit(2)],
    ['pow(0.25) @ ctrl @ gphase(pi)', diag(1, e(PI / 4))],
    ['pow(0.5) @ swap', scaled(e(PI / 4), about(SWAP, PI / 2))],
    ['pow(2 ** 20) @ xx(pi / 2 ** 22)', about(kron(X, X), PI / 4)],
  ])('%s', (call, matrix) => expectMatrix(call, matrix));
});

test('a root of a gate of four qubits gives the gate back', () => {
  const gate = `gate g a, b, c, d { rx(1) a; cx a, b; U(1, 2, 3) c; ccx b, c, d; h d; cx d, a; cp(2) a, c; }
    gate root a, b, c, d { pow(0.2) @ g a, b, c, d; } gate none a, b, c, d { pow(5) @ root a, b, c, d; inv @ g a, b, c, d; }`;
  expectMatrix('none', unit(16), HEADER_3 + gate);
});

test('a global phase shows under any control', () => {
  expectMatrix('gphase(a)', scaled(e(a), unit(2)));
  expectMatrix('negctrl @ gphase(a)', diag(e(a), 1));
  expectMatrix('ctrl @ negctrl @ gphase(a)', diag(1, 1, e(a), 1));
});

test('hqslib1.inc', () => {
  const header = HEADER.replace('qelib1', 'hqslib1');
  const pairs = [about(kron(X, X), a), about(kron(Y, Y), b), about(kron(Z, Z), c)];
  expectMatrix('Rz(a)', about(Z, a), header);
  expectMatrix('U1q(a, b)', about(axis(b), a), header);
  expectMatrix('ZZ', about(kron(Z, Z), PI / 2), header);
  expectMatrix('RZZ(a)', about(kron(Z, Z), a), header);
  expectMatrix('Rxxyyzz(a, b, c)', pairs.reduce(product), header);
  expectMatrix('cu3(a, b, c)', ctrl(U2(a, b, c)), header);
});

test('with no version line, the phase of U follows the kind of file', () => {
  expectMatrix('U(a, b, c)', U3, 'include "stdgates.inc";');
  expectMatrix('U(a, b, c)', scaled(e(-a / 2), U3), 'include "qelib1.inc";');
});
