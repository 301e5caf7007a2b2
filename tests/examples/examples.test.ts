import { describe, expect, test } from 'vitest';
import { load } from '../../core/program.ts';
import { reduceFully } from '../../core/reduce/distribution.ts';
import { Runtime } from '../../core/reduce/runtime.ts';
import { coordinatesOf } from '../../core/reduce/coordinates.ts';
import { typeText } from '../../core/reports/subject.ts';
import { printTerm } from '../../core/syntax/printer.ts';
import index from '../../examples/index.json';
import { EXAMPLES } from './texts.ts';

const R = Math.SQRT1_2;
const BITS = ['00', '01', '10', '11'];
const near = (values: Record<string, number>) =>
  Object.fromEntries(Object.entries(values).map(([key, value]) => [key, expect.closeTo(value, 9)]));

function reduce(example: string, term: string) {
  const program = load(`${EXAMPLES[example]}\ndef probe = ${term}`);
  expect(program.diagnostics).toEqual([]);
  const runtime = new Runtime(program);
  return { runtime, ...reduceFully(runtime.body('probe'), runtime) };
}

function expectChances(example: string, term: string, chances: Record<string, number>) {
  const { normalForms } = reduce(example, term);
  const found = normalForms.map(({ value, weight }) => [printTerm(value), weight]);
  expect(Object.fromEntries(found)).toEqual(near(chances));
}

/** The term has one outcome, with these real coordinates in B. */
function expectVector(example: string, term: string, amplitudes: Record<string, number>) {
  const { normalForms, runtime } = reduce(example, term);
  expect(normalForms).toHaveLength(1);
  const basis = runtime.table.computational;
  const vector = [...coordinatesOf(normalForms[0].value, () => ({ basis }), runtime)];
  expect(Object.fromEntries(vector.map(([at, { re }]) => [at, re]))).toEqual(near(amplitudes));
  expect(vector.filter(([, { im }]) => im !== 0)).toEqual([]);
}

function typeIn(example: string, name: string) {
  const program = load(EXAMPLES[example]);
  return typeText(program.definitions.get(name)?.type, program);
}

function errorsWith(example: string, added: string) {
  return load(`${EXAMPLES[example]}\n${added}`).diagnostics.map(({ code }) => code);
}

describe('the gallery', () => {
  test('lists each file once', () => {
    expect(index.flatMap((group) => group.examples).sort()).toEqual(Object.keys(EXAMPLES).sort());
  });

  test.each(Object.entries(EXAMPLES))('%s has a title and says what to watch', (_, text) => {
    expect(text).toMatch(/^-- [^:\n]+: .+\n-- Watch /);
  });
});

describe('the paper', () => {
  test('call-by-base copies each summand', () => {
    expectVector('call-by-base', 'main', { '00': R, '11': R });
  });

  test('a measurement collapses by name, and not by base', () => {
    expectChances('call-by-name', 'main', { '|0⟩': 0.5, '|1⟩': 0.5 });
    expectVector('call-by-name', 'spread', { 0: R, 1: R });
  });

  test('a cast keeps the vector, and is needed for the type', () => {
    expectChances('casts', 'main', { '1/√2 |00⟩ + 1/√2 |01⟩': 1 });
    expect(errorsWith('casts', 'def bare : S(B × B) = separate')).toEqual(['type']);
  });

  test.each(['main', 'expanded'])('the measurement example, as %s', (name) => {
    expectChances('measurement', name, {
      '|0010⟩': 0.18,
      '|0110⟩': 0.18,
      '|10⟩ ⊗ (1/√2 |00⟩ − 1/√2 |10⟩)': 0.64,
    });
  });

  test('the three Hadamards are one gate, and the first can be copied', () => {
    for (const gate of ['H', 'HX', 'HS']) {
      expectVector('hadamard', `${gate} |0⟩`, { 0: R, 1: R });
      expectVector('hadamard', `${gate} |1⟩`, { 0: R, 1: -R });
    }
    expectChances('hadamard', 'main', { '|−−⟩': 1 });
    expect(errorsWith('hadamard', 'def bad : X × X = (λy:X. y ⊗ y) (HS |1⟩)')).toEqual(['type']);
  });

  test('both CNOTs have the same table', () => {
    for (const gate of ['CNOT', 'CNOTX']) {
      BITS.forEach((bits, at) =>
        expectVector('cnot', `${gate} |${bits}⟩`, { [['00', '01', '11', '10'][at]]: 1 }),
      );
    }
    for (const name of ['main', 'inB']) expectVector('cnot', name, { '00': R, '11': -R });
  });

  test('the Bell states', () => {
    for (const name of ['main', 'copied']) expectVector('bell', name, { '00': R, '11': R });
    expectVector('bell', 'Bell |11⟩', { '01': R, '10': -R });
    expectVector('bell', 'BellX |−⟩', { '00': R, '11': -R });
  });

  test('CNOT on two of three qubits', () => {
    expectVector('three-qubits', 'main', { '000': R, '101': R });
  });

  test('the basis-sensitive choice takes |0⟩ in either basis, and refuses |1⟩', () => {
    expectChances('basis-choice', 'main', { '|+⟩': 0.5, '|1⟩': 0.5 });
    expectChances('basis-choice', 'choiceB |0⟩ ⊗ choiceZ |0⟩', { '|+1⟩': 1 });
    expect(errorsWith('basis-choice', 'def bad = choice |0⟩ |1⟩')).toEqual(['type']);
  });

  test('similar types convert, and S(X) does not fit B', () => {
    expectVector('similar-types', 'main', { '0000': 0.5, '0011': 0.5, '0100': 0.5, '0111': 0.5 });
    expect(errorsWith('similar-types', 'def bad : B = (|+⟩ : S(X))')).toEqual(['type']);
  });
});

describe('copying', () => {
  test('cloning is refused, for that reason alone', () => {
    const { diagnostics, definitions } = load(EXAMPLES['no-cloning']);
    expect(diagnostics.map(({ code }) => code)).toEqual(['linearity']);
    expect([definitions.get('clone')?.sound, definitions.get('copy')?.sound]).toEqual([
      false,
      true,
    ]);
  });

  test('a ket is copied in its own basis, and entangled in another', () => {
    expectChances('copying', 'main', { '|++⟩': 1 });
    expectVector('copying', 'mistaken', { '00': R, '11': R });
  });
});

describe('protocols and algorithms', () => {
  const survives = Object.fromEntries(BITS.map((bits) => [`|${bits}⟩ ⊗ (0.6|0⟩ + 0.8i|1⟩)`, 0.25]));

  test('teleportation delivers the qubit in all four branches', () => {
    expect(typeIn('teleportation', 'teleport')).toBe('S(B) ⇒ B × B × S(B)');
    expectChances('teleportation', 'main', survives);
  });

  test.each(BITS)('superdense coding delivers %s', (bits) => {
    expectChances('superdense-coding', `send |${bits}⟩`, { [`|${bits}⟩`]: 1 });
  });

  test.each(BITS)('Deutsch judges the table %s', (bits) => {
    expectChances('deutsch', `deutsch |${bits}⟩`, { [bits[0] === bits[1] ? '|0⟩' : '|1⟩']: 1 });
  });

  test.each(BITS)('Grover finds %s', (bits) => {
    expectChances('grover', `grover |${bits}⟩`, { [`|${bits}⟩`]: 1 });
  });

  test('GHZ agrees in B, and has even parity in X', () => {
    expectChances('ghz', 'main', { '|000⟩': 0.5, '|111⟩': 0.5 });
    expectChances('ghz', 'inX', { '|+++⟩': 0.25, '|+−−⟩': 0.25, '|−+−⟩': 0.25, '|−−+⟩': 0.25 });
  });

  test('the bit-flip code names and undoes each flip', () => {
    expectChances('bit-flip-code', 'main', survives);
    ['000', '100', '010', '001'].forEach((flipped, at) => {
      const noise = `|${BITS[at]}⟩`;
      expectVector('bit-flip-code', `flip ${noise} |000⟩`, { [flipped]: 1 });
      expectVector('bit-flip-code', `protect ${noise} |−⟩`, {
        [`${BITS[at]}0`]: R,
        [`${BITS[at]}1`]: -R,
      });
    });
  });
});

describe('several bases', () => {
  test('a basis at 60° finds |0⟩ with probability cos²(30°)', () => {
    expectChances('third-basis', 'main', { '|↑⟩': 0.75, '|↓⟩': 0.25 });
    expectChances('third-basis', 'asBit', { '|0⟩': 0.75, '|1⟩': 0.25 });
  });

  test('Stern–Gerlach: a magnet along x erases the spin along z', () => {
    const quarters = { '|+0⟩': 0.25, '|+1⟩': 0.25, '|−0⟩': 0.25, '|−1⟩': 0.25 };
    expectChances('stern-gerlach', 'main', quarters);
    expectChances('stern-gerlach', 'aligned', { '|00⟩': 1 });
    expectChances('stern-gerlach', 'tilted', { '|0⟩': 5 / 8, '|1⟩': 3 / 8 });
  });

  test('BB84: Eve causes 25% errors', () => {
    expectChances('bb84', 'main', { '|0⟩': 0.75, '|1⟩': 0.25 });
    expectChances('bb84', 'undisturbed', { '|0⟩': 1 });
  });

  test.each(['main', ...BITS.map((bits) => `play |${bits}⟩`)])('CHSH: %s wins', (term) => {
    const win = Math.cos(Math.PI / 8) ** 2;
    expectChances('chsh', term, { '|1⟩': win, '|0⟩': 1 - win });
  });
});

test.each(Object.keys(EXAMPLES).filter((name) => name !== 'no-cloning'))(
  '%s measures nothing inside a superposition',
  (name) => expect(reduce(name, 'main').superposedMeasurements.size).toBe(0),
);
