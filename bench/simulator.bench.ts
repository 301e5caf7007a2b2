// Times each circuit from its OpenQASM text to its final state, here and on two peers, and checks
// that every amplitude agrees. Each of the three repeats its run for three seconds, as the app's engine
// does while the user edits, and its time is the median. Then 40,000 gates go through the built
// command, against the plain loop in a process of its own: the median of five runs each.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { BasisTable } from '../core/bases/table.ts';
import { indexOf } from '../core/evaluate/amplitudes/matrix.ts';
import type { State } from '../core/evaluate/state.ts';
import { amplitudesIn } from '../core/evaluate/view.ts';
import { Meter } from '../core/limits.ts';
import type { Scalar } from '../core/numbers/scalar.ts';
import type { Figure } from './figure.ts';
import { CIRCUITS } from './simulator/circuits.ts';
import { wholeCommand } from './simulator/command.ts';
import { finalState } from './simulator/ours.ts';
import { plainLoop } from './simulator/plain-loop.ts';
import { timed } from './simulator/timing.ts';

interface Peer {
  importQASM(text: string, onErrors: (errors: unknown[]) => void): void;
  run(): void;
  state: Record<number, Scalar>;
}

const QuantumCircuit = createRequire(import.meta.url)('quantum-circuit') as new () => Peer;
const WIDTHS = [12, 16, 20];
const MINUTE = 60_000;
/** Our time over the plain loop's, by the circuit and its width. */
const TARGETS: Readonly<Record<string, number>> = { 'Random 12': 3, 'Random 20': 0.5 };
const PAGE = 65_536;

function quantumCircuit(qasm: string): Peer['state'] {
  const circuit = new QuantumCircuit();
  circuit.importQASM(qasm, (errors) => {
    if (errors.length > 0) throw new Error(JSON.stringify(errors));
  });
  circuit.run();
  return circuit.state;
}

function* ourEntries(state: State): Iterable<[number, Scalar]> {
  const listing = amplitudesIn(state, new BasisTable().computational, new Meter());
  for (let offset = 0; offset < listing.count; offset += PAGE)
    for (const { digits, amplitude } of listing.page(offset, PAGE))
      yield [indexOf(digits), amplitude];
}

function expectEqual(
  who: string,
  entries: Iterable<[number, Scalar]>,
  expected: Float64Array,
): void {
  const difference = expected.slice();
  for (const [index, { re, im }] of entries) {
    difference[2 * index] -= re;
    difference[2 * index + 1] -= im;
  }
  if (!difference.every((part) => Math.abs(part) < 1e-9))
    throw new Error(`${who} disagrees with the plain loop.`);
}

export default async function* (): AsyncIterable<Figure> {
  for (const [title, circuit] of Object.entries(CIRCUITS)) {
    let peerTime = 0;
    for (const width of WIDTHS) {
      const [qasm, name] = [circuit(width), `${title}, ${width} qubits`];
      const [loopTime, vector] = timed(() => plainLoop(qasm, width));
      const [time, state] = timed(() => finalState(qasm));
      expectEqual('Lambda-SX', ourEntries(state), vector);
      yield { name, value: time, unit: 'ms' };
      yield {
        name: '  over the plain loop',
        value: time / loopTime,
        unit: '×',
        atMost: TARGETS[`${title} ${width}`] ?? (width === 20 ? 2 : undefined),
      };
      // Four more qubits take it at least sixteen times as long.
      if (16 * peerTime > MINUTE) continue;
      const [took, found] = timed(() => quantumCircuit(qasm));
      peerTime = took;
      const entries = Object.entries(found).map(([at, value]): [number, Scalar] => [+at, value]);
      expectEqual('quantum-circuit', entries, vector);
      yield {
        name: '  faster than quantum-circuit',
        value: took / time,
        unit: '×',
        atLeast: width === 16 ? 15 : undefined,
      };
    }
  }
  yield* wholeCommand();
  const script = fileURLToPath(new URL('simulator/memory.ts', import.meta.url));
  const bytes = Number(execFileSync(process.execPath, ['--import', 'tsx', script, '22']));
  yield {
    name: 'Random, 22 qubits: peak memory in state vectors',
    value: bytes / (16 * 2 ** 22),
    unit: '×',
    atMost: 2.5,
  };
}
