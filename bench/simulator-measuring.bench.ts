// Measurements. A Fourier transform by measurement and feed-forward is timed from its OpenQASM text to
// all its outcomes, against the plain loop with one vector for each branch. At 16 qubits that would
// take minutes, so the loop follows one of the 64 equal subtrees, and its time is multiplied by 64.
// Then two of 20 entangled qubits are measured in B and in Bell, timing the measurement alone.
import { EXACT } from '../core/chance.ts';
import { indexOf } from '../core/evaluate/amplitudes/matrix.ts';
import { Measuring } from '../core/evaluate/measure.ts';
import { Meter } from '../core/limits.ts';
import { load } from '../core/program.ts';
import type { Figure } from './figure.ts';
import { measuredFourier, randomCircuit } from './simulator/circuits.ts';
import { finalState, outcomesOfCircuit, stateIn } from './simulator/ours.ts';
import { plainBranches } from './simulator/plain-loop.ts';
import { timed } from './simulator/timing.ts';

const BELL = `basis Bell = { |a> = (|00> + |11>)/sqrt(2), |b> = (|00> - |11>)/sqrt(2),
  |c> = (|01> + |10>)/sqrt(2), |d> = (|01> - |10>)/sqrt(2) }`;

function* feedForward(width: number, pinned: number): Iterable<Figure> {
  const qasm = measuredFourier(width);
  const [loopTime, difference] = timed(() => plainBranches(qasm, width, pinned));
  const [time, outcomes] = timed(() => outcomesOfCircuit(qasm));
  for (const outcome of outcomes) {
    const reading = indexOf(stateIn(outcome).digits);
    if (reading % 2 ** pinned === 0) difference[reading] -= outcome.weight;
  }
  if (!difference.every((part) => Math.abs(part) < 1e-12))
    throw new Error('Lambda-SX disagrees with the plain loop.');
  yield { name: `QFT by measurement and feed-forward, ${width} qubits`, value: time, unit: 'ms' };
  const value = time / (loopTime * 2 ** pinned);
  yield { name: '  over the plain loop', value, unit: '×', atMost: 1.5 };
}

function* bell(): Iterable<Figure> {
  const { table } = load(BELL).bases;
  const state = finalState(randomCircuit(20));
  if (state.factors[0].amplitudes.size < 2 ** 20)
    throw new Error('The state is not all entangled.');
  const [inBits, inBell] = ['B', 'Bell'].map((name) => {
    const measuring = new Measuring([0, 1], table.basis(name), (frame) => frame);
    return timed(() => measuring.outcomes({ weight: 1, value: state }, new Meter(), EXACT))[0];
  });
  yield { name: 'Two of 20 entangled qubits, measured in Bell', value: inBell, unit: 'ms' };
  yield { name: '  over the same in B', value: inBell / inBits, unit: '×', atMost: 2 };
}

export default function* (): Iterable<Figure> {
  yield* feedForward(12, 0);
  yield* feedForward(16, 6);
  yield* bell();
}
