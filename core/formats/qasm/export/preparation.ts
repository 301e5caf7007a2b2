// Gates that take |0…0⟩ to a given state.
import {
  conjugate,
  divide,
  magnitude,
  negate,
  scalar,
  ZERO,
  type Scalar,
} from '../../../numbers/scalar.ts';
import { primitiveMatrix } from '../gates/primitives.ts';
import { ROUNDING, sameMatrix, type SquareMatrix } from '../matrix.ts';
import { oneQubitGates, outputGate, underControls, type OutputGate } from './gates.ts';

type Amplitudes = ReadonlyMap<string, Scalar>;

/** Each qubit in turn is rotated by what the ones before it have come out as. The last rotations set the phases. */
export function preparation(amplitudes: Amplitudes, qubits: readonly number[]): OutputGate[] {
  const levels: OutputGate[][] = [];
  for (let [at, known] = [qubits.length - 1, amplitudes]; at >= 0; at--) {
    const pairs = new Map<string, Scalar[]>();
    for (const [digits, amplitude] of known) {
      const start = digits.slice(0, at);
      pairs.set(start, (pairs.get(start) ?? [ZERO, ZERO]).with(Number(digits[at]), amplitude));
    }
    const lengths = new Map(
      [...pairs].map(([start, pair]) => [start, scalar(Math.hypot(...pair.map(magnitude)))]),
    );
    const turns = [...pairs].map(([start, pair]) => ({
      start,
      matrix: turnTo(pair.map((part) => divide(part, lengths.get(start) ?? part))),
    }));
    levels.unshift(levelOf(turns, qubits, at));
    known = lengths;
  }
  return levels.flat();
}

function turnTo([a, b]: readonly Scalar[]): SquareMatrix {
  const plain = [primitiveMatrix('NOT', []), primitiveMatrix('H', [])].find(([[top], [bottom]]) =>
    sameMatrix([[top, bottom]], [[a, b]]),
  );
  return (
    plain ?? [
      [a, negate(conjugate(b))],
      [b, conjugate(a)],
    ]
  );
}

function levelOf(
  turns: readonly { start: string; matrix: SquareMatrix }[],
  qubits: readonly number[],
  at: number,
): OutputGate[] {
  const [{ matrix: first }] = turns;
  if (turns.every(({ matrix }) => sameMatrix(matrix, first))) {
    const isMinus =
      Math.abs(first[0][0].re - Math.SQRT1_2) + Math.abs(first[1][0].re + Math.SQRT1_2) < ROUNDING;
    return isMinus
      ? [outputGate('x', [qubits[at]]), outputGate('h', [qubits[at]])]
      : oneQubitGates(first, qubits[at]);
  }
  return turns.flatMap(({ start, matrix }) => {
    // It needs only the controls that tell its start from the others that occur.
    const needed = new Set<number>();
    for (const { start: other } of turns) {
      if (other === start || [...needed].some((place) => other[place] !== start[place])) continue;
      needed.add([...start].findLastIndex((digit, place) => digit !== other[place]));
    }
    const controls = [...needed]
      .sort((a, b) => a - b)
      .map((place) => ({ qubit: qubits[place], one: start[place] === '1' }));
    return underControls(oneQubitGates(matrix, qubits[at]), controls);
  });
}
