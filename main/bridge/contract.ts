import { z } from 'zod';
import type { Jobs } from '../engine/jobs/index.ts';
import { type Settings, settingsPatchSchema } from './settings.ts';

/** A file's text, with `\n` for every line ending. */
export interface NamedText {
  readonly name: string;
  readonly text: string;
}

export interface Notice {
  readonly tone: 'info' | 'warning' | 'error';
  readonly message: string;
}

interface Method<Schema extends z.ZodType, Answer> {
  readonly request: Schema;
  /** Never set: it only carries the type. */
  readonly answer?: Answer;
}

function answering<Answer>(): <Schema extends z.ZodType>(
  request: Schema,
) => Method<Schema, Answer> {
  return (request) => ({ request });
}

const fileFilter = z.object({ title: z.string(), extensions: z.array(z.string()) });
export type FileFilter = z.infer<typeof fileFilter>;

/** What the window may ask of its host, besides the engine's jobs. */
export const METHODS = {
  'settings.get': answering<Settings>()(z.null()),
  'settings.update': answering<Settings>()(settingsPatchSchema),

  /** Reads bytes that the window already holds, as from a drop. */
  'files.decode': answering<NamedText>()(z.object({ name: z.string(), bytes: z.base64() })),
  /** Asks the user for a file. Null if they cancel. */
  'dialogs.import': answering<NamedText | null>()(fileFilter),
  /** Asks the user where to write. False if they cancel. */
  'dialogs.export': answering<boolean>()(z.object({ name: z.string(), bytes: z.base64() })),
};

export type MethodName = keyof typeof METHODS;
export type JobName = keyof Jobs;

/** Every call across the bridge. Both ends derive from this type. */
export type Contract = {
  [Name in MethodName]: {
    request: z.input<(typeof METHODS)[Name]['request']>;
    answer: Exclude<(typeof METHODS)[Name]['answer'], undefined>;
  };
} & {
  [Name in JobName]: {
    request: z.input<Jobs[Name]['request']>;
    answer: ReturnType<Jobs[Name]['handle']>;
  };
};

export type Request<Name extends keyof Contract> = Contract[Name]['request'];
export type Answer<Name extends keyof Contract> = Contract[Name]['answer'];

/** What the host tells the window unasked. */
export interface Events {
  notice: Notice;
  /** The id of a command chosen in a native menu. */
  command: string;
}

/**
 * - `cancelled`: the caller's signal was aborted.
 * - `invalid`: the request broke the contract.
 * - `limit`: the work ran out of memory, stack or budget.
 * - `file`: a file could not be read or written.
 * - `denied`: the user never named that file.
 * - `disconnected`: the host is gone.
 * - `internal`: a fault of the app itself.
 */
export type FailureCode =
  'cancelled' | 'invalid' | 'limit' | 'file' | 'denied' | 'disconnected' | 'internal';

export interface Failure {
  readonly code: FailureCode;
  readonly message: string;
}

/** Messages travel as JSON text on both hosts, so both carry exactly the same data. */
export type WindowMessage =
  | { readonly kind: 'call'; readonly id: number; readonly name: string; readonly request: unknown }
  | { readonly kind: 'cancel'; readonly id: number };

export type HostMessage =
  | { readonly kind: 'answer'; readonly id: number; readonly answer: unknown }
  | { readonly kind: 'failure'; readonly id: number; readonly failure: Failure }
  | { readonly kind: 'progress'; readonly id: number; readonly steps: number }
  | { readonly kind: 'event'; readonly name: keyof Events; readonly data: unknown };

/** What Electron's preload script puts on `window.lambdaSx`. */
export interface Preload {
  send(message: string): void;
  listen(receive: (message: string) => void): void;
}
