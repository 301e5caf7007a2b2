import fc from 'fast-check';
import { expect, test } from 'vitest';
import { qasmOf, referenceChances, referenceState, type Call } from './reference.ts';
import { expectChances, expectState, imported } from './support.ts';

/** By qubits, then by angles: all of qelib1.inc, and the further gates that Qiskit writes. */
const LIBRARY = [
  ['id x y z h s sdg t tdg sx sxdg', 'rx ry rz p u0 u1', 'r u2', 'U u u3'],
  [
    'CX cx cy cz ch cs csdg csx swap iswap dcx ecr',
    'crx cry crz cp cu1 rxx ryy rzz rzx',
    '',
    'cu3',
    'cu',
  ],
  ['ccx ccz cswap rccx'],
  ['c3x c3sqrtx c3sx rc3x rcccx'],
  ['c4x'],
].flatMap((row, at) =>
  row.flatMap((names, parameters) =>
    (names.match(/\S+/g) ?? []).map((name) => ({ name, parameters, qubits: at + 1 })),
  ),
);

function expectSameState(width: number, calls: Call[]) {
  const body = calls.map((call) => qasmOf({ call })).join('\n');
  expectState(`qreg q[${width}];\n${body}`, referenceState(width, calls));
}

/** No amplitude is zero and no two are alike, so any wrong entry of a matrix shows. */
const scrambled = (width: number): Call[] =>
  Array.from({ length: width }, (_, at) => ['u3', [0.7 + 0.3 * at, 0.4 + 0.9 * at, 0], at]);

const angle = fc.oneof(
  fc.integer({ min: -16, max: 16 }).map((eighths) => (eighths * Math.PI) / 4),
  fc.integer({ min: -7000, max: 7000 }).map((count) => count / 997),
);

const callOn = (width: number) =>
  fc
    .constantFrom(...LIBRARY.filter(({ qubits }) => qubits <= width))
    .chain(({ name, parameters, qubits }) =>
      fc
        .tuple(
          fc.array(angle, { minLength: parameters, maxLength: parameters }),
          fc.shuffledSubarray([...Array(width).keys()], { minLength: qubits, maxLength: qubits }),
        )
        .map(([angles, wires]): Call => [name, angles, ...wires]),
    );

test.each(LIBRARY)('$name has its matrix, phase included', (gate) => {
  const wires = [...Array(gate.qubits).keys()];
  const { PI } = Math;
  const choices = [
    [0.9, -2.3, 4.1, 0.2],
    [PI, PI / 2, -PI / 4, PI],
    [-PI, 0, 3 * PI, 0],
    [0, 0, 0, 0],
  ];
  for (const angles of choices.slice(0, gate.parameters > 0 ? undefined : 1)) {
    const call: Call = [gate.name, angles.slice(0, gate.parameters), ...wires];
    expectSameState(gate.qubits, [...scrambled(gate.qubits), call]);
  }
});

test('random circuits give the same state as the quantum-circuit package', () => {
  fc.assert(
    fc.property(fc.array(callOn(4), { minLength: 3, maxLength: 8 }), (calls) =>
      expectSameState(4, [...scrambled(4), ...calls]),
    ),
    { seed: 7, numRuns: 20 },
  );
});

test('random circuits with measure, reset and if give the same probabilities', () => {
  const index = fc.nat(2);
  const action = fc.oneof(
    { weight: 3, arbitrary: fc.record({ call: callOn(3) }) },
    { weight: 3, arbitrary: fc.record({ measure: fc.tuple(index, index) }) },
    { weight: 1, arbitrary: fc.record({ reset: index }) },
  );
  const when = fc.option(fc.constantFrom(0, 0, 1, 2, 4, 5, 8), { nil: undefined, freq: 2 });
  const statement = fc.tuple(action, when).map(([one, when]) => ({ ...one, when }));
  fc.assert(
    fc.property(fc.array(statement, { minLength: 2, maxLength: 9 }), index, (middle, last) => {
      const all = [...scrambled(3).map((call) => ({ call })), ...middle, { measure: [last, 1] }];
      const body = `qreg q[3]; creg c[3];\n${all.map(qasmOf).join('\n')}`;
      expectChances(body, referenceChances(3, 3, all));
    }),
    { seed: 11, numRuns: 60 },
  );
});

test('many qubits that are not measured change nothing, though their amplitudes add up to 0', () => {
  const singlet = (a: number, b: number): Call[] => [
    ['x', [], a],
    ['x', [], b],
    ['h', [], a],
    ['cx', [], a, b],
  ];
  const calls: Call[] = [
    ...[0, 2, 4, 9].flatMap((wire) => singlet(wire, wire + 1)),
    ['ry', [-Math.PI / 2], 6],
    ['cry', [0.8], 4, 7],
    ['crx', [1.9], 7, 10],
  ];
  const measures = [
    [10, 0],
    [7, 2],
    [10, 3],
  ].map((measure) => ({ measure }));
  const all = [...calls.map((call) => ({ call })), ...measures];
  const body = `qreg q[11]; creg c[4];\n${all.map(qasmOf).join('\n')}`;
  expect(imported(body)).toMatch(/; keep 11 \d+ 8 \d+\n/);
  expectChances(body, referenceChances(11, 4, all));
});
