import type { Meter } from '../../limits.ts';
import { runPass, shapeOf, type Pass } from '../amplitudes/kernels.ts';
import { BUFFER_WIDTH, vectorKernels, type VectorKernels } from './kernels.ts';

/** The lowest slots are always in the buffer, so that it is filled in runs of 2 KiB or more. */
const RUN_WIDTH = 7;
/** How far ahead to look for passes that can join a batch. */
const LOOKAHEAD = 256;
/** Below this many parts, over all passes, copying to the buffer and back costs more than it saves. */
const FEW_PARTS = 512;
const PARTS_PER_WORK = 2048;
const PART_BYTES = 8;

/** Applies the passes to a dense vector, in place. */
export function runPasses(values: Float64Array, passes: readonly Pass[], meter: Meter): void {
  const kernels = passes.length > 1 && passes.length * values.length > FEW_PARTS && vectorKernels();
  if (!kernels) {
    for (const pass of passes) {
      meter.work(values.length / PARTS_PER_WORK);
      runPass(values, pass);
    }
    return;
  }
  for (const { bits, batch } of batches(passes, values.length))
    runBatch(values, bits, batch, kernels, meter);
}

/**
 * Groups the passes so that each group moves amplitudes only along the `bits` of an offset, of which
 * there are as many as the buffer has. A pass may overtake those that share no qubit with it.
 */
function* batches(
  passes: readonly Pass[],
  length: number,
): Generator<{ bits: number; batch: readonly Pass[] }> {
  if (length <= 2 << BUFFER_WIDTH) return yield { bits: length - 1, batch: passes };
  let waiting: Pass[] = [];
  for (let next = 0; next < passes.length || waiting.length > 0;) {
    while (waiting.length < LOOKAHEAD && next < passes.length) waiting.push(passes[next++]);
    let [bits, blocked] = [(2 << RUN_WIDTH) - 1, 0];
    const batch: Pass[] = [];
    waiting = waiting.filter((pass) => {
      const wider = bits | (pass.low ^ pass.high);
      const waits = (pass.mask & blocked) !== 0 || countOnes(wider) > BUFFER_WIDTH + 1;
      if (waits) blocked |= pass.mask;
      else bits = (batch.push(pass), wider);
      return waits;
    });
    while (countOnes(bits) <= BUFFER_WIDTH) bits |= bits + 1;
    yield { bits, batch };
  }
}

/** Takes each part of the vector that varies only in `bits` through all the passes at once. */
function runBatch(
  values: Float64Array,
  bits: number,
  batch: readonly Pass[],
  kernels: VectorKernels,
  meter: Meter,
): void {
  const { buffer } = kernels;
  const run = (bits + 1) & ~bits;
  const length = 2 ** countOnes(bits);
  const between = ~bits | (run - 1);
  const inBuffer = (offset: number): number => PART_BYTES * packed(offset, bits);
  for (let start = 0; start < values.length; start = ((start | bits) + 1) & ~bits) {
    for (let to = 0, from = 0; to < length; to += run, from = ((from | between) + 1) & ~between)
      buffer.set(values.subarray(start | from, (start | from) + run), to);
    for (const { mask, low, high, cells } of batch) {
      // A bit outside the buffer is the same all over this part: the pass acts on all or none of it.
      if ((start & mask) !== (low & ~bits)) continue;
      const kernel = kernels[shapeOf(cells)];
      const [end, m] = [PART_BYTES * length, cells];
      if (cells.length === 2) kernel(end, inBuffer(mask), inBuffer(low), 0, m[0], m[1]);
      // prettier-ignore
      else kernel(end, inBuffer(mask), inBuffer(low), inBuffer(high), m[0], m[1], m[2], m[3], m[4], m[5], m[6], m[7]);
    }
    for (let from = 0, to = 0; from < length; from += run, to = ((to | between) + 1) & ~between)
      values.set(buffer.subarray(from, from + run), start | to);
    meter.work((batch.length * length) / PARTS_PER_WORK);
  }
}

function countOnes(bits: number): number {
  let count = 0;
  for (let left = bits; left !== 0; left &= left - 1) count++;
  return count;
}

/** The `bits` of an offset, with the gaps between them closed. */
function packed(offset: number, bits: number): number {
  if ((bits & (bits + 1)) === 0) return offset & bits;
  let found = 0;
  for (let left = bits, place = 1; left !== 0; left &= left - 1, place <<= 1)
    if (offset & left & -left) found |= place;
  return found;
}
