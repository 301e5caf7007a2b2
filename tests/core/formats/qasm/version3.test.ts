import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { importQasm } from '../../../../core/formats/qasm/import.ts';
import { gateDefinition, GATES } from '../../../../core/library/gates.ts';
import { load } from '../../../../core/program.ts';
import { runReport } from '../../../../core/reports/run.ts';
import { setParameters } from '../../../../core/syntax/parameters.ts';
import { expectChances, expectState, HEADER_3, imported, outcomes } from './support.ts';

const chances = (body: string, expected: Record<string, number>) =>
  expectChances(body, expected, HEADER_3);

test.each([
  ['pi / 2 ** 3', Math.PI / 8],
  ['-2 ** 2 + τ / euler', -4 + (2 * Math.PI) / Math.E],
  ['2 ** -1', 0.5],
  ['0x1F - 0b11 * 0o7 + 1_0 % 4', 12],
  ['arccos(0.5) + log(2) * floor(2.7) - ceiling(0.1)', Math.PI / 3 + 2 * Math.LN2 - 1],
  ['float(7) / 2 + int(2.9) + int(-2.9)', 3.5],
  ['int[4]("1110") + uint[4]("1110") + uint[2](7)', -2 + 14 + 3],
  ['(5 & 3 | 8 ^ 1 << 1) + (-7 >> 1)', 11 - 4],
  ['popcount("1011") + uint(rotl("1001", 1)) + uint(~"10")', 3 + 3 + 1],
  ['(2 < 3) + (2.5 >= 3) + (true && !false) + mod(7, 4) + pow(2, 3)', 13],
  ['angle(-pi / 2) / 3', Math.PI / 2],
  ['angle[3](0.9) + angle[2]("01")', (3 * Math.PI) / 4],
])('the angle %s', (text, value) => {
  expectState(`qubit q; x q; p(${text}) q;`, { 1: [Math.cos(value), Math.sin(value)] }, HEADER_3);
});

test('a division of whole numbers drops its remainder, and in an angle it says so', () => {
  const { text, diagnostics } = importQasm('qubit[3] q;\nx q[3 / 2]; rx(3 / 2) q[4 / 2];');
  expect(text).toMatch(/NOT on 2\n.*Rx\[1] on 3/);
  expect(diagnostics).toMatchObject([
    { severity: 'warning', line: 2, column: 16, message: /3.0\/2/ },
  ]);
});

test.each([
  ['for int k in [4:-2:0] x q[k];', '10101'],
  ['for k in {1, -1} { x q[k]; }', '01001'],
  ['for int k in [3:2] x q;', '00000'],
  ['for int k in [0:4] { if (k == 1) continue; if (k == 3) break; x q[k]; }', '10100'],
  ['int k = 1; while (k < 5) { x q[k]; k *= 2; }', '01101'],
  ['let a = q[{4, 0}] ++ q[1:2]; x a[0]; cx a[:1], a[2:];', '01001'],
  ['uint[5] n = 6; for uint k in [0:4] if (bool(n[k])) x q[k];', '01100'],
  [
    'array[int, 2, 2] m = {{0, 1}, {2, 3}}; m[0, 1] = 4; for int k in m[0] x q[k]; x q[sizeof(m, 1)];',
    '10101',
  ],
  [
    'def f(mutable array[int, #dim = 1] v) { v[0] = 3; } array[int, 1] m; f(m); x q[m[0]];',
    '00010',
  ],
  ['def sum(int n) -> int { if (n == 0) return 0; return n + sum(n - 1); } x q[sum(2)];', '00010'],
  ['switch (2) { case 1, 2 { x q[0]; } default { x q[1]; } } x q[2]; end; x q[3];', '10100'],
  [
    'gate g(n) a { for int k in [1:n] { sx a; } } gate two(n) a { g(2 * n) a; } g(2) q[0]; two(2) q[1]; two(1) q[2];',
    '10100',
  ],
  [
    'stretch s; duration d = 2 * durationof({ x q; }); box[d] { delay[s] q; x q[1]; barrier; }\npragma any\n@mine 1\nx q[2];',
    '01100',
  ],
])('%s', (body, bits) => expectState(`qubit[5] q; ${body}`, { [bits]: [1, 0] }, HEADER_3));

describe('measured bits', () => {
  test('decide any expression, as the same expression on their values does', () => {
    const { sum } = fc.letrec<{ sum: string }>((tie) => ({
      sum: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom('c', 'c[0]', 'c[2]', 'uint(c[1:2])', '0', '1', '3', '5'),
        fc
          .tuple(
            tie('sum'),
            fc.constantFrom(...'+ - * & | ^ == != < >= && ||'.split(' ')),
            tie('sum'),
          )
          .map((parts) => `(${parts.join(' ')})`),
        tie('sum').map((inner) => `!${inner}`),
      ),
    }));
    fc.assert(
      fc.property(sum, (condition) => {
        const plain = condition
          .replaceAll('uint(c[1:2])', '(c >> 1)')
          .replace(/c\[(\d)]/g, '(c >> $1 & 1)');
        const holds = new Function(
          'c',
          `return ${plain.replace(/&&/g, '&& !!').replace(/\|\|/g, '? 1 : !!')}`,
        );
        const expected = [...Array(8).keys()].map((c) => [
          `${c & 1}${(c >> 1) & 1}${c >> 2}${+!!holds(c)}`,
          1 / 8,
        ]);
        chances(
          `qubit[3] q; qubit t; bit[3] c; h q; c = measure q; if (${condition}) x t; bit r = measure t;`,
          Object.fromEntries(expected),
        );
      }),
      { seed: 5, numRuns: 80 },
    );
  });

  test.each<[string, string, Record<string, number>]>([
    ['are worked on', 'c[1] = !c[0]; c ^= "11";', { '10': 0.5, '01': 0.5 }],
    ['are written through an alias', 'let d = c[1:-1:0]; d[0] = c[0];', { '00': 0.5, '11': 0.5 }],
    ['outlive their qubit', 'if (c[0]) x q[0]; c[1] = measure q[0];', { '00': 0.5, '10': 0.5 }],
    [
      'decide a measurement',
      'h q[1]; if (c[0]) c[1] = measure q[1]; h q[1]; c[0] = measure q[1];',
      { '00': 5 / 8, '10': 1 / 8, '01': 1 / 8, '11': 1 / 8 },
    ],
    [
      'decide a reset',
      'x q[1]; if (c[0]) reset q[1]; c[1] = measure q[1];',
      { '01': 0.5, '10': 0.5 },
    ],
    [
      'decide an angle',
      'float a = pi / 2; if (c[0]) a += pi / 2; rx(a) q[1]; c[1] = measure q[1];',
      { '00': 0.25, '01': 0.25, '11': 0.5 },
    ],
    [
      'end a loop',
      'for int k in [1:2] { if (c[0]) break; h q[0]; c[0] = measure q[0]; }',
      { '00': 1 / 8, '10': 7 / 8 },
    ],
    [
      'end a bounded while',
      'int n = 0; while (n < 2 && !c[0]) { h q[0]; c[0] = measure q[0]; n += 1; } c[1] = n == 2;',
      { '10': 3 / 4, '11': 1 / 8, '01': 1 / 8 },
    ],
    ['end the circuit', 'if (c[0]) end; x q[1]; c[1] = measure q[1];', { '10': 0.5, '01': 0.5 }],
    [
      'end a subroutine',
      'def f(bit b, qubit u) -> bit { if (b) return 0; x u; return measure u; } c[1] = f(c[0], q[1]);',
      { '10': 0.5, '01': 0.5 },
    ],
    [
      'are compared by their pattern',
      'c[1] = 1; if (int[2](c) == 3 && int[2](c) < 0) x q[1]; c[1] = measure q[1];',
      { '00': 0.5, '11': 0.5 },
    ],
    ['are left out beside an output', 'output bit r; r = !c[0] || c[0];', { 1: 1 }],
  ])('%s', (_, body, expected) =>
    chances(`qubit[2] q; bit[2] c; h q[0]; c[0] = measure q[0]; ${body}`, expected),
  );

  test('read a phase one bit at a time', () => {
    chances(
      `qubit a; qubit v; angle[4] c = 0; x v;
      for int k in [3:-1:0] {
        reset a; h a; ctrl @ pow(2 ** k) @ p(2 * pi * 11 / 16) a, v;
        c >>= 1; inv @ p(c) a; h a; c[3] = measure a;
      }`,
      { '1101': 1 },
    );
  });

  test('correct a qubit by their parity, with a step for each', () => {
    const body = `qubit[30] q; qubit t; output bit r; bit[30] c; h q[0]; for int k in [1:28] cx q[0], q[k];
      c = measure q; bit odd = 1; for int k in [0:29] odd ^= c[k]; if (odd) x t; cx q[0], t; r = measure t;`;
    chances(body, { 1: 1 });
    expect(imported(body, HEADER_3).match(/NOT on 31 if/g)).toHaveLength(30);
  });

  test('leave no wire in the result of a circuit that keeps none of them', () => {
    expectState('qubit q; bit[2] c; x q; measure q;', { 1: [1, 0] }, HEADER_3);
    expectState('qubit q; x q; { bit b = measure q; if (b) x q; }', { 0: [1, 0] }, HEADER_3);
  });

  test('that are overwritten take no more wires round after round', () => {
    const body =
      'qubit q; bit c; for int k in [1:50] { h q; c = measure q; if (c) x q; } x q; c = measure q;';
    expect(imported(body, HEADER_3)).toContain('def main = |00⟩');
    chances(body, { 1: 1 });
  });
});

describe('the document', () => {
  const text = imported(
    `// Two turns.
    input angle θ;
    const float tilt = pi / 8;
    qubit[2] data; qubit anc; bit[2] c;
    // Turns both.
    gate turn(λ) a, b { rx(-λ / 2) a; cx a, b; } gate unused a { z a; }
    // Prepare.
    h data[0];  // a coin
    turn(2 * θ + tilt) data[0], anc;
    c[0] = measure anc;
    if (!c[0]) rz(0.250) data[1];
    c[1] = measure data[1];`,
    HEADER_3,
  );

  test('is the circuit as it was written', () => {
    expect(text.slice(text.indexOf('-- Two'), text.indexOf('def H'))).toBe(`-- Two turns.

param θ = 0 from 0 to 2π  -- an input of the circuit
param tilt = π/8

-- qubits: data[0], data[1], anc
def main = |000⟩
  -- Prepare.
  ; H on 1  -- a coin
  ; turn[2 θ + tilt] on 1 3
  ; measure on 3
  ; Rz[0.250] on 2 if 3 = |0⟩
  ; keep 3 2
  ; measure

-- Turns both.
-- qubits: a, b
def turn[lambda] = λq:B × B. q
  ; Rx[−lambda/2] on 1
  ; CNOT on 1 2

-- qubits: a
def unused = λq:B. q
  ; Z on 1

`);
  });

  test('has the gates of the palette word for word', () => {
    const used = GATES.filter(({ name }) => ['H', 'NOT', 'Z', 'Rx', 'Rz', 'CNOT'].includes(name));
    expect(text.slice(text.indexOf('def H'))).toBe(
      used.map((gate) => `${gateDefinition(gate)}\n`).join(''),
    );
  });

  test('has an input as a parameter, even one that it divides by', () => {
    const circuit = imported(
      'input float[64] _t_0_; qubit q; rx(pi / _t_0_) q; bit c = measure q;',
      HEADER_3,
    );
    expect(outcomes(circuit)).toMatchObject([{ term: '|1⟩' }]);
    expect(outcomes(setParameters(circuit, { t_0_: '0.5' }))).toMatchObject([{ term: '|0⟩' }]);
  });

  test('keeps the names of the file apart from its own', () => {
    chances(
      `const float e = 1; const float main = pi; gate H a { x a; } gate q(H, i, tan) a { H a; rx(H + i * tan - e) a; }
      gate keep a { h a; h a; } qubit u; q(main, 1, 1) u; H u; keep u; // qubits: x \u2028 def
      bit c = measure u;`,
      { 1: 1 },
    );
  });

  test.each([
    ['qubit[2] q;', 'S(B × B)'],
    ['qubit[2] q; x q;', 'S(B × B)'],
    ['qubit[2] q; bit[3] c; c[1] = measure q[0];', 'B × B × B'],
  ])('of %s has the type %s', (body, type) => {
    expect(runReport(load(imported(body, HEADER_3))).type).toBe(type);
  });
});

test('a line that comes again follows what has been declared since', () => {
  expectState('qreg q[2]; x q[0]; gate x a { z a; } x q[0]; x q[0]; x q[0];', { 10: [-1, 0] });
  const body =
    'qubit[2] q; bit[2] c; x q[1]; h q[0]; c[0] = measure q[0]; c[1] = 1; if (c[0]) end; x q[1]; c[1] = measure q[1];';
  chances(body, { '11': 0.5, '00': 0.5 });
  expect(imported('qreg q[1];\nh q[0]; // one\n// two\nh q[0];\nh q[0]; // three')).toContain(
    '; H on 1  -- one\n  -- two\n  ; H on 1\n  ; H on 1  -- three\n',
  );
});

test('a gate may be declared twice alike', () => {
  expectState('gate g(t) a { rx(t) a; } gate g(u) b { /* again */ rx(u) b; } qreg q[1]; g(pi) q;', {
    1: [0, -1],
  });
});
