import type { Meter } from '../../limits.ts';
import { transformed } from '../amplitudes/algebra.ts';
import type { Amplitudes } from '../amplitudes/amplitudes.ts';
import { Dense, passOf } from '../amplitudes/dense.ts';
import type { Pass } from '../amplitudes/kernels.ts';
import { separate, type Factor, type Separated } from '../separate.ts';
import { runPasses } from '../simd/passes.ts';
import type { PlacedGate } from './operator.ts';

const MOST_QUEUED = 1024;

/** A factor that gates are being applied to. On a dense one they queue, to be run together. */
export class OpenFactor implements Factor {
  wires: readonly number[];
  /** No gate has come since the qubits that are not entangled were taken out. */
  settled = true;
  #amplitudes: Amplitudes;
  #queue: Pass[] = [];
  /** The qubits whose entanglement may have changed. */
  #touched: Set<number> | undefined;
  readonly #meter: Meter;

  constructor({ wires, amplitudes }: Factor, meter: Meter) {
    this.wires = wires;
    this.#amplitudes = amplitudes;
    this.#meter = meter;
  }

  get amplitudes(): Amplitudes {
    if (this.#queue.length > 0) this.#runQueue();
    return this.#amplitudes;
  }

  /** The gate's qubits are all in this factor. */
  apply({ operator, targets, controls }: PlacedGate): void {
    const { wires } = this;
    const slots = targets.map((at) => wires.indexOf(at));
    const tests = controls.map(({ at, digit }) => ({ at: wires.indexOf(at), digit }));
    const blocks = this.#amplitudes instanceof Dense ? operator.blocks : undefined;
    if (blocks) for (const block of blocks) this.#queue.push(passOf(block, slots, tests));
    else
      this.#amplitudes = transformed(this.amplitudes, slots, operator.matrix, this.#meter, tests);
    if (this.#queue.length >= MOST_QUEUED) this.#runQueue();
    this.settled = false;
    // A gate on one qubit leaves it as entangled as it was.
    if (targets.length + controls.length === 1) return;
    const touched = (this.#touched ??= new Set());
    for (const at of targets) touched.add(at);
    for (const { at } of controls) touched.add(at);
  }

  /** Lets two qubits, of which one or both are here, change places. */
  exchange(a: number, b: number): void {
    const other = (at: number): number => (at === a ? b : at === b ? a : at);
    this.wires = this.wires.map(other);
    this.#touched &&= new Set(Array.from(this.#touched, other));
  }

  /** What it falls into, or nothing if it is zero. */
  separated(): Separated | undefined {
    const { wires, amplitudes } = this;
    if (amplitudes.values.every((part) => part === 0)) return undefined;
    return separate({ wires, amplitudes }, [...(this.#touched ?? [])], this.#meter);
  }

  #runQueue(): void {
    const dense = Dense.from(this.#amplitudes).writable();
    runPasses(dense.values, this.#queue, this.#meter);
    this.#amplitudes = dense;
    this.#queue = [];
  }
}
