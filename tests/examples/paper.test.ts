import { describe, expect, test } from 'vitest';
import { load } from '../../core/program.ts';
import { BITS, errorsWith, expectChances, expectVector, R } from './answers.ts';
import { EXAMPLES } from './texts.ts';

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
