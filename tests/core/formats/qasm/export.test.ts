import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../../core/chance.ts';
import { exportReport } from '../../../../core/formats/export.ts';
import { gateDefinition, GATES } from '../../../../core/library/gates.ts';
import { runReport } from '../../../../core/reports/run.ts';
import { load } from '../../../../core/program.ts';
import { documents, FORMS } from '../../generate/documents.ts';
import { circuits } from '../../generate/circuits.ts';
import { expectChances, expectState, imported, outcomes } from './support.ts';

const FORMATS = ['qasm', 'qasm2'] as const;
const LIBRARY = `
basis Pairs = { |Φ+⟩ = (|00⟩ + |11⟩)/√2, |Φ-⟩ = (|00⟩ − |11⟩)/√2, |Ψ+⟩ = (|01⟩ + |10⟩)/√2, |Ψ-⟩ = (|01⟩ − |10⟩)/√2 }
${GATES.map(gateDefinition).join('\n')}`;

const report = (text: string, format = 'qasm', term = 'main') =>
  exportReport(load(text), { what: 'circuit', format, term });

function exported(text: string, format = 'qasm'): string {
  const { content, diagnostics } = report(text, format);
  expect(diagnostics).toEqual([]);
  return content;
}

/** Version 3 gives the state back with its phase, and version 2 up to a phase. */
function expectSameState(text: string): void {
  const [{ amplitudes }] = outcomes(text);
  expectState(exported(text), amplitudes, '');
  const [{ amplitudes: old }] = outcomes(imported(exported(text, 'qasm2'), ''));
  const overlap = Object.entries(amplitudes).reduce(
    ([re, im], [bits, [a, b]]) => {
      const [c, d] = old[bits] ?? [0, 0];
      return [re + a * c + b * d, im + a * d - b * c];
    },
    [0, 0],
  );
  expect(Math.hypot(...overlap)).toBeCloseTo(1, 10);
}

test('a chain goes out step by step', () => {
  const text = `param a = 0.3 def main = |0+0⟩
    ; Ry[a] on 1  -- the message
    ; CNOT on 2 3 ; Rz[π/4] on 1 if 2 = |0⟩ and 3 ; measure X on 1 ; Z on 3 if 1 = |−⟩ ; reset on 2 ; measure ${LIBRARY}`;
  expect(exported(text).split('\n').slice(2).join('\n'))
    .toBe(`// The parameters are fixed at a = 0.3. A gate that then does nothing is left out.
OPENQASM 3.0;
include "stdgates.inc";

qubit[3] q;
bit[3] c;

h q[1];
// the message
ry(0.3) q[0];
cx q[1], q[2];
negctrl @ ctrl @ rz(pi/4) q[1], q[2], q[0];
// In the basis X: 0 is |+>, 1 is |->.
h q[0];
c[0] = measure q[0];
h q[0];
if (c[0]) { z q[2]; }
reset q[1];
c[0] = measure q[0];
c[1] = measure q[1];
c[2] = measure q[2];
`);
  expect(exported(text, 'qasm2')).toMatch(
    /^OPENQASM 2.0;[^]*^creg c0\[1];[^]*^if \(c0 == 1\) z q\[2];/m,
  );
});

test('a rotation under a control means the same to a reader that takes angles modulo a turn', () => {
  const text = `def main = |++⟩ ; Ry[−1] on 2 if 1 ; Rz[2π] on 2 if 1 ${LIBRARY}`;
  expect(exported(text)).toMatch(/\ninv @ cry\(1\) q\[0], q\[1];\np\(pi\) q\[0];\n$/);
  expectSameState(text);
});

test('out and in again, a random chain has the outcomes of a plain state vector', () => {
  fc.assert(
    fc.property(circuits, fc.constantFrom(...FORMATS), ({ text, outcomes: expected }, format) => {
      const chances: Record<string, number> = {};
      for (const { probability, amplitudes } of expected)
        for (const [bits, [re, im]] of Object.entries(amplitudes))
          chances[bits] = (chances[bits] ?? 0) + probability * (re * re + im * im);
      expectChances(exported(`${text} ; measure`, format), chances, '');
      if (!/measure|reset|keep/.test(text)) expectSameState(text);
    }),
    { seed: 17, numRuns: 60 },
  );
});

test('whatever random term goes out comes back with its outcomes', () => {
  let count = 0;
  fc.assert(
    fc.property(
      documents({ forms: FORMS, depth: 3 }),
      fc.constantFrom(...FORMATS),
      (document, format) => {
        const text = `${document}def measured = main ; measure`;
        const { content } = report(text, format, 'measured');
        if (content === null) return;
        const { outcomes: expected } = runReport(load(text), { term: 'measured' });
        const chances = expected.map(({ amplitudes, probability }) => [
          Object.keys(amplitudes)[0],
          probability,
        ]);
        expectChances(content, Object.fromEntries(chances), '');
        count++;
      },
    ),
    { seed: 8, numRuns: 150 },
  );
  expect(count).toBeGreaterThan(20);
});

test('a conditional on a measured name goes out as a test of its bits', () => {
  const text = `${LIBRARY} def Bob = λfound:Pairs. λq:S(B). found ?_Pairs q · Z q · NOT q · Z (NOT q)
    def main = let (found, half) = π²_Pairs ⇑((0.6|0⟩ + 0.8|1⟩) ⊗ |Φ+⟩) in found ⊗ Bob found half ; measure`;
  expect(exported(text.replace('found ⊗ ', '').replace(' ; measure', ''))).toContain(
    'if (!c[0]) { if (c[1]) { z q[2]; } }',
  );
  for (const format of FORMATS)
    expectChances(
      exported(text.replace('; measure', '; keep 3 ; measure'), format),
      { 0: 0.36, 1: 0.64 },
      '',
    );
});

test('results that outnumber the bits still reach their controls', () => {
  const step = fc
    .shuffledSubarray([1, 2, 3, 4], { minLength: 4 })
    .chain(([a, b, c, d]) =>
      fc.constantFrom(
        ...[
          `measure on ${a} ${b}`,
          `measure X on ${a}`,
          `measure Pairs on ${a} ${b}`,
          `reset on ${a}`,
          `CNOT on ${a} ${b}`,
        ],
        ...[
          `Ry[1] on ${a} if ${b}`,
          `H on ${a} if ${b} = |0⟩ and ${c} and ${d}`,
          `Rx[2] on ${a} if ${b} = |+⟩ and ${c}`,
        ],
      ),
    );
  const kept = fc.shuffledSubarray([1, 2, 3, 4], { minLength: 1, maxLength: 2 });
  fc.assert(
    fc.property(
      fc.array(step, { minLength: 4, maxLength: 8 }),
      kept,
      fc.constantFrom(...FORMATS),
      (steps, keep, format) => {
        const text = `${LIBRARY} def main = |0+1+⟩ ; Ry[1] on 1 ; Rx[2] on 3 if 2 ; ${steps.join(' ; ')} ; keep ${keep.join(' ')} ; measure`;
        const chances = outcomes(text).map(({ amplitudes, probability }) => [
          Object.keys(amplitudes)[0],
          probability,
        ]);
        expectChances(exported(text, format), Object.fromEntries(chances), '');
      },
    ),
    { seed: 4, numRuns: 25 },
  );
});

describe('a function is synthesised from its matrix', () => {
  /** Orthonormal columns, as terms. With few nonzero entries at first, many stay zero. */
  function columns(width: number, seed: number, density = 1): string[] {
    const random = seededRandom(seed);
    const found: number[][][] = [];
    while (found.length < 2 ** width) {
      let vector = Array.from({ length: 2 ** width }, () =>
        random() < density ? [random() - 0.5, random() - 0.5] : [0, 0],
      );
      for (const other of [...found, ...found]) {
        const [re, im] = other.reduce(
          ([x, y], [a, b], at) => [
            x + a * vector[at][0] + b * vector[at][1],
            y + a * vector[at][1] - b * vector[at][0],
          ],
          [0, 0],
        );
        vector = vector.map(([x, y], at) => [
          x - re * other[at][0] + im * other[at][1],
          y - re * other[at][1] - im * other[at][0],
        ]);
      }
      const length = Math.hypot(...vector.flat());
      if (length > 0.05) found.push(vector.map((entry) => entry.map((part) => part / length)));
    }
    return found.map(
      (vector) =>
        `(${vector.map(([re, im], at) => `(${re} + (${im}) i) |${at.toString(2).padStart(width, '0')}⟩`).join(' + ')})`,
    );
  }
  const cases = (all: string[], x = 'x'): string =>
    all.length === 2
      ? `(${x} ? ${all[1]} · ${all[0]})`
      : `(hd ${x} ? ${cases(all.slice(all.length / 2), `tl ${x}`)} · ${cases(all.slice(0, all.length / 2), `tl ${x}`)})`;

  test.each([
    [1, 1],
    [2, 1],
    [2, 0.3],
    [3, 1],
    [3, 0.15],
  ])('on %i qubits, of density %d, with its phase under a control', (width, density) => {
    const on = [3, 1, 4].slice(0, width).join(' ');
    expectSameState(`def f = λx:B^${width}. ${cases(columns(width, width, density))}
      def main = ${columns(4, 9)[0]} ; f on ${on} if 2 = |−⟩ ; f on ${on}`);
  });

  test('for every gate of the palette, under up to four controls', () => {
    for (const { name, angles, type } of GATES) {
      const width = type.startsWith('B^3') ? 3 : type.startsWith('B ×') ? 2 : 1;
      const use = `${name}${angles ? `[${angles.map((_, at) => 7 - 2.5 * at).join(', ')}]` : ''} on ${[5, 6, 7].slice(0, width).join(' ')}`;
      expectSameState(
        `def main = |++++⟩ ⊗ ${columns(3, 2)[0]} ; ${use} ; ${use} if 1 ; ${use} if 2 and 1 = |0⟩ ; ${use} if 1 and 2 and 3 and 4 ${LIBRARY}`,
      );
    }
  });

  test('and so is a basis of four qubits', () => {
    const kets = columns(4, 5, 0.1);
    const text = `basis W = { ${kets.map((ket, at) => `|w${at}⟩ = ${ket}`).join(', ')} } def main = 0.6|w3⟩ + 0.8i|w12⟩ ; measure W`;
    expectChances(exported(text), { '0011': 0.36, '1100': 0.64 }, '');
  });

  test('with few gates where few will do', () => {
    const body = (main: string) =>
      exported(`${LIBRARY} def main = ${main}`)
        .split('\n')
        .filter((line) => /^ *(h|x|cx|swap|cswap|ccx|.*@|.*\().* q/.test(line));
    expect(body('|00⟩ ; Bell on 1 2')).toEqual(['  h q0;', '  cx q0, q1;']);
    expect(body('(|000⟩ + |111⟩)/√2')).toEqual(['h q[0];', 'cx q[0], q[1];', 'cx q[1], q[2];']);
    expect(body('|00⟩ ; measure Pairs')).toHaveLength(6);
  });
});

test.each([
  ['π² (CNOT (H |0⟩ ⊗ |1⟩))', { '01': 0.5, '10': 0.5 }],
  ['|+⟩ ; (λq:S(B). q ⊗ |0⟩ ; CNOT on 1 2) ; (λq:S(B × B). π² q)', { '00': 0.5, '11': 0.5 }],
  ['let (a, b) = π¹ |Ψ+⟩ in b ⊗ a ⊗ |1⟩ ; measure', { '011': 0.5, '101': 0.5 }],
  ['(λx:B. x ⊗ x) |+⟩ ; measure Pairs', { '00': 1 }],
  ['λq:S(B × B). q ; NOT on 2 ; measure', { '01': 1 }],
  [
    'let n = π² |+1⟩ in |00⟩ ; (λ(a, b):B × B. a ? NOT · Z) n on 1 ; measure',
    { '00': 0.5, '10': 0.5 },
  ],
  ['|+1⟩ ; measure on 2 ; H on 2', { 1: 1 }],
])('%s gives the bits %j', (main, chances) => {
  for (const format of FORMATS)
    expectChances(exported(`${LIBRARY} def main = ${main}`, format), chances, '');
});

test('version 2 refuses more controls than it can build', () => {
  const controls = Array.from({ length: 40 }, (_, at) => at + 2).join(' and ');
  const text = `${LIBRARY} def main = |${'1'.repeat(41)}⟩ ; NOT on 1 if ${controls}`;
  expect(exported(text)).toContain('ctrl(40) @ x');
  expect(report(text, 'qasm2').diagnostics).toMatchObject([{ code: 'limit' }]);
});

test('qubits that are put in another order, and names that OpenQASM reserves, go out', () => {
  expectSameState(`def gate = λx:B × B. x ; H on 1 ; T on 1 ; CNOT on 1 2 def Ψ = λx:B^3. x ; gate on 3 1 if 2 def q0 = λx:B. x ; S on 1
    def main = |01+⟩ ; Ψ on 1 2 3 ; q0 on 3 ; keep 3 1 2 ${LIBRARY}`);
});

test.each([
  [
    'def copy = λx:B × B. hd x ⊗ hd x def main = |+0⟩\n ; copy on 1 2',
    /^copy cannot go out as a gate. It is not unitary. .*\|00⟩/,
  ],
  [
    'def g = λx:B. x\n ; (λy:B. 2 y) on 1 def main = |0⟩ ; g on 1',
    /^λy:B. 2 ?y cannot go out .* not unitary/,
  ],
  [
    'def wide = λx:B^4. tl x ⊗ hd x def main = |0000⟩\n ; wide on 1 2 3 4',
    /^wide cannot .* 4 qubits.* at most 3/,
  ],
  ['\ndef main = |0⟩ + |1⟩ ; measure', /cannot be prepared. Its norm is .*1.414/],
  ['def each = λx:B. π¹_X x def main = |+⟩\n ; each', /measures each summand/],
  ['\ndef main = π¹ |+⟩ ? |0⟩ · π¹ |+⟩', /measures in a branch/],
  ['\ndef main = π¹ |+⟩ + π¹ |−⟩', /not made of gates/],
  ['\ndef main = (λx:B. λy:B. x ⊗ y) |+⟩ (π¹ |+⟩)', /measures each summand/],
  ['def main = |++⟩\n ; (λ(a, b):B × B. b)', /drops a qubit of a superposition/],
  ['\ndef main[t] = exp(i t) |0⟩', /is a template/],
])('%s is refused', (text, message) => {
  const { content, diagnostics } = report(text);
  expect([content, diagnostics]).toMatchObject([
    null,
    [{ line: 2, message: expect.stringMatching(message) }],
  ]);
});

test('the file says what each parameter was fixed at', () => {
  const text = `param t = 0 from 0 to π\ndef main = |+⟩ ; Phase[t] on 1 ; H on 1${LIBRARY}`;
  expect(exported(text)).toContain('// The parameters are fixed at t = 0. A gate that then');
  expect(exported(`def main = |0⟩ ; H on 1${LIBRARY}`)).not.toContain('parameters');
});
