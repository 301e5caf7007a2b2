/**
 * The megabytes that all the threads' heaps may take together. Electron keeps them in one space of
 * 4 GB with the main thread's, and the whole app ends if that fills.
 */
export const SHARED_HEAP_MB = 3_000;

/** Far more than there are threads, counting those that are being replaced. */
const SLOTS = 64;

/** One thread's place in the table of every thread's heap. It is handed to the worker. */
export interface HeapSlot {
  /** Megabytes by thread, in shared memory. A free slot holds 0. */
  readonly sizes: Int32Array;
  readonly index: number;
  readonly boundMb: number;
}

export function heapTable(): Int32Array {
  return new Int32Array(new SharedArrayBuffer(SLOTS * Int32Array.BYTES_PER_ELEMENT));
}

export function takeSlot(sizes: Int32Array, boundMb: number): HeapSlot {
  const index = sizes.indexOf(0);
  Atomics.store(sizes, index, 1);
  return { sizes, index, boundMb };
}

export function freeSlot({ sizes, index }: HeapSlot): void {
  Atomics.store(sizes, index, 0);
}

/**
 * Records a thread's heap, and gives the share of the bound that all of them use. A thread that
 * holds little is given 0, so that checking goes on while other lanes are at the bound.
 */
export function recordHeap({ sizes, index, boundMb }: HeapSlot, bytes: number): number {
  const own = Math.ceil(bytes / 2 ** 20);
  Atomics.store(sizes, index, own);
  return own < boundMb / 24 ? 0 : sizes.reduce((sum, size) => sum + size) / boundMb;
}
