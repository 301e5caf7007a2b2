import type { Engine } from '../engine/engine.ts';

/** What every command is given. */
export interface Cli {
  /** The folder of the built app. */
  readonly dist: string;
  readonly engine: Engine;
}

export const EXIT = { faultyProgram: 1, wrongCall: 2 } as const;
