import { describe, expect, test } from 'vitest';
import { BITS, edited, expectChances, expectVector, R, typeIn, withParameters } from './answers.ts';

const SENT = { 0: 0.6, 1: [0, 0.8] as [number, number] };
const BELL = ['Φ+', 'Φ−', 'Ψ+', 'Ψ−'];
const each = (outcomes: string[]) =>
  Object.fromEntries(outcomes.map((outcome) => [outcome, 1 / outcomes.length]));
const bit = (one: number) => ({ '|1⟩': one, '|0⟩': 1 - one });
const radians = (degrees: number) => (degrees * Math.PI) / 180;
const ket = (value: number) => `|${value.toString(2).padStart(3, '0')}⟩`;

describe('protocols', () => {
  test('teleportation delivers the qubit in all four branches', () => {
    expect(typeIn('teleportation', 'teleport')).toBe('S(B) ⇒ B × B × S(B)');
    expectChances(
      'teleportation',
      'main',
      each(BITS.map((bits) => `|${bits}⟩ ⊗ (0.6|0⟩ + 0.8i|1⟩)`)),
    );
  });

  test('so does its circuit', () => {
    expectVector('teleportation-circuit', 'main ; keep 3', { 0: 0.6, 1: 0.8 });
    const bits = BITS.map((pair) => `|${pair}⟩`);
    expectChances('teleportation-circuit', 'main ; keep 1 2 ; measure', each(bits));
  });

  test('so does a Bell measurement, whose four results are equally likely', () => {
    expectVector('teleportation-bell', 'main', SENT);
    expectVector('teleportation-bell', 'teleport |−⟩', { 0: R, 1: -R });
    const found = 'let (found, half) = Alice (|0⟩ ⊗ |Φ+⟩) in found ⊗ π¹ Bob found half';
    expectChances('teleportation-bell', found, each(BELL.map((label) => `|${label},0⟩`)));
  });

  test.each(BITS)('superdense coding delivers %s', (bits) => {
    expectChances('superdense-coding', `send |${bits}⟩`, { [`|${bits}⟩`]: 1 });
  });

  test('entanglement swapping leaves the outer qubits in the Bell state that the relay found', () => {
    expectChances(
      'entanglement-swapping',
      'main',
      each(BELL.map((label) => `|${label},${label}⟩`)),
    );
  });

  test('BB84: Eve causes 25% errors, none where she guessed the basis and half where she did not', () => {
    expectChances('bb84', 'main', bit(0.25));
    expectChances('bb84', 'undisturbed', bit(0));
    const joint = edited('bb84', '  wrong\n', '  XOR inX guess ⊗ wrong\n');
    expectChances(joint, 'main', { '|00⟩': 0.5, '|10⟩': 0.25, '|11⟩': 0.25 });
  });
});

describe('circuits and algorithms', () => {
  test('GHZ agrees in B, and has even parity in X', () => {
    expectChances('ghz', 'main', each(['|000⟩', '|111⟩']));
    expectChances('ghz', 'inX', each(['|+++⟩', '|+−−⟩', '|−+−⟩', '|−−+⟩']));
  });

  test.each([0, 60, 135, 180])(
    'Mach–Zehnder at %d° has a fringe, unless it is watched',
    (phase) => {
      const text = withParameters('mach-zehnder', { φ: `${phase}°` });
      expectChances(text, 'main', bit(Math.sin(radians(phase / 2)) ** 2));
      expectChances(text, 'watched', bit(0.5));
    },
  );

  test.each(Object.entries({ never: 0, always: 0, same: 1, opposite: 1 }))(
    'Deutsch judges %s',
    (oracle, balanced) => {
      expectChances('deutsch', `deutsch[${oracle}]`, bit(balanced));
    },
  );

  test.each(BITS)('Grover finds %s', (bits) => {
    expectChances(edited('grover', '|10⟩', `|${bits}⟩`), 'main', { [`|${bits}⟩`]: 1 });
  });

  test('the bit-flip code names and undoes each flip', () => {
    expectVector('bit-flip-code', 'main', SENT);
    const syndrome = edited('bit-flip-code', 'keep 1', 'keep 4 5');
    ['000', '100', '010', '001'].forEach((flipped, at) => {
      const noise = `|${BITS[at]}⟩`;
      expectVector('bit-flip-code', `flip ${noise} |000⟩`, { [flipped]: 1 });
      expectChances(
        edited(edited(syndrome, 'π² |++⟩', noise), 'keep 4 5', 'keep 4 5 ; measure'),
        'main',
        { [noise]: 1 },
      );
    });
  });

  test.each([0, 1, 2, 5, 7])('the Fourier transform of %d', (input) => {
    const amplitudes = Array.from({ length: 8 }, (_, at) => {
      const angle = (2 * Math.PI * input * at) / 8;
      return [
        ket(at).slice(1, -1),
        [Math.cos(angle) / Math.sqrt(8), Math.sin(angle) / Math.sqrt(8)],
      ];
    });
    expectVector(edited('fourier', '|001⟩', ket(input)), 'main', Object.fromEntries(amplitudes));
  });

  test('phase estimation reads eighths exactly, and spreads any other phase by the textbook’s formula', () => {
    expectChances('phase-estimation', 'main', { '|101⟩': 1 });
    expectChances(withParameters('phase-estimation', { turns: '3/8' }), 'main', { '|011⟩': 1 });
    const chances = Array.from({ length: 8 }, (_, at) => {
      const miss = Math.PI * (0.3 - at / 8);
      return [ket(at), (Math.sin(8 * miss) / (8 * Math.sin(miss))) ** 2];
    });
    expectChances(
      withParameters('phase-estimation', { turns: 0.3 }),
      'main',
      Object.fromEntries(chances),
    );
  });

  test('the quantum switch tells gates that anticommute from gates that commute', () => {
    expectChances('quantum-switch', 'main', { '|−⟩': 1 });
    expectChances('quantum-switch', 'commuting', { '|+⟩': 1 });
    expectChances('quantum-switch', 'compare[NOT, Phase[π/2]]', each(['|+⟩', '|−⟩']));
  });
});

describe('several bases', () => {
  const win = Math.cos(Math.PI / 8) ** 2;

  test('a basis at 60° finds |0⟩ with probability cos²(30°)', () => {
    expectChances('third-basis', 'main', { '|↑⟩': 0.75, '|↓⟩': 0.25 });
    expectChances('third-basis', 'asBit', bit(0.25));
  });

  test('Stern–Gerlach: a magnet along x erases the spin along z', () => {
    expectChances('stern-gerlach', 'main', each(['|+0⟩', '|+1⟩', '|−0⟩', '|−1⟩']));
    expectChances('stern-gerlach', 'aligned', { '|00⟩': 1 });
    expectChances('stern-gerlach', 'tilted', bit(3 / 8));
  });

  test('steering: Bob agrees in Alice’s basis, and tosses a coin in the other', () => {
    expectChances('steering', 'main', { '|00⟩': 0.5, '|1+⟩': 0.25, '|1−⟩': 0.25 });
  });

  test.each(['chsh', 'chsh-angles'])(
    '%s is won with probability cos²(π/8), whatever is asked',
    (name) => {
      expectChances(name, 'main', bit(win));
      for (const [x, y] of BITS) {
        const asked = edited(
          edited(name, 'x = coin', `x = (|${x}⟩ : B)`),
          'y = coin',
          `y = (|${y}⟩ : B)`,
        );
        expectChances(asked, 'main', bit(win));
      }
    },
  );

  test.each([
    [0, 0, 0, 0],
    [10, 100, 70, -20],
  ])('CHSH at %d°, %d°, %d° and %d°', (α0, α1, β0, β1) => {
    const agree = (a: number, b: number) => Math.cos(radians(a - b) / 2) ** 2;
    const text = withParameters('chsh-angles', {
      α0: `${α0}°`,
      α1: `${α1}°`,
      β0: `${β0}°`,
      β1: `${β1}°`,
    });
    expectChances(
      text,
      'main',
      bit((agree(α0, β0) + agree(α0, β1) + agree(α1, β0) + 1 - agree(α1, β1)) / 4),
    );
  });

  test.each([0, 15, 40, 45])(
    'a basis entangled by %d° finds the pair with probability (1 + sin 2θ)/2',
    (angle) => {
      const found = (1 + Math.sin(radians(2 * angle))) / 2;
      expectChances(withParameters('partly-entangled', { θ: `${angle}°` }), 'main', {
        '|e0⟩': found,
        '|e1⟩': 1 - found,
      });
    },
  );
});
