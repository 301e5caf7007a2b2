import type { CallFailure } from '../failure.ts';
import type { HeapSlot } from './heap.ts';

export interface WorkerData {
  /** Shared with the main thread. It holds the id of the job that is to stop. */
  readonly cancelled: Int32Array;
  readonly heap: HeapSlot;
}

export interface JobMessage {
  readonly id: number;
  readonly name: string;
  readonly request: unknown;
}

export type JobResult = { readonly json: string } | { readonly failure: CallFailure };

export type WorkerMessage =
  | { readonly kind: 'progress'; readonly steps: number }
  /** A worker that is `bloated` holds so much memory that a fresh one should take over. */
  | { readonly kind: 'done'; readonly result: JobResult; readonly bloated: boolean };

export const CANCELLED: CallFailure = { code: 'cancelled', message: 'Cancelled.' };
export const OUT_OF_MEMORY = 'This needs more memory than the engine may use.';
