import { z } from 'zod';
import type { JobAnswer, JobName, JobRequest } from '../engine/jobs/index.ts';
import type { CallFailure } from '../failure.ts';
import {
  type DecodedFile,
  draftId,
  draftSchema,
  type DraftSummary,
  type EncodingPreview,
  fileFilter,
  lineEnding,
  type OpenedFile,
  type RecentFile,
  type Recovered,
  type Start,
} from './documents.ts';
import { type Settings, settingsPatchSchema } from './settings.ts';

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

const menuCommand = z.object({
  id: z.string(),
  title: z.string(),
  group: z.string(),
  shortcut: z.string().optional(),
});
export type MenuCommand = z.infer<typeof menuCommand>;

const path = z.object({ path: z.string() });
const encoding = z.string().optional();
const namedBytes = z.object({ name: z.string(), bytes: z.base64() });

/** What the window may ask of its host, besides the engine's jobs. */
export const METHODS = {
  'settings.get': answering<Settings>()(z.null()),
  /** With `before`, the window's earlier values, only the entries that differ are changed. */
  'settings.update': answering<Settings>()(
    settingsPatchSchema.extend({ before: settingsPatchSchema.optional() }),
  ),

  /** What a new window opens on. */
  'documents.start': answering<Start>()(z.null()),

  /** Reads bytes that the window already holds, as from a drop. */
  'files.decode': answering<DecodedFile>()(namedBytes.extend({ encoding })),
  'files.read': answering<OpenedFile>()(path.extend({ encoding })),
  'files.encodings': answering<readonly EncodingPreview[]>()(z.union([path, namedBytes])),
  /** Changes whenever the file does. Null if there is no such file. */
  'files.stamp': answering<string | null>()(path),
  /** The new stamp. Null, with nothing written, if a file is there whose stamp is not `stamp`. */
  'files.write': answering<string | null>()(
    path.extend({ text: z.string(), lineEnding, stamp: z.string().nullable() }),
  ),
  'files.recent': answering<readonly RecentFile[]>()(z.null()),
  'files.clearRecent': answering<null>()(z.null()),

  'recovery.keep': answering<null>()(draftId.extend({ draft: draftSchema })),
  'recovery.discard': answering<null>()(draftId),
  /** The drafts that no open window is working on, newest first. */
  'recovery.list': answering<readonly DraftSummary[]>()(z.null()),
  'recovery.take': answering<Recovered>()(draftId),

  // The rest need Electron. Each dialog answers null or false if the user cancels it.
  'dialogs.open': answering<string | null>()(fileFilter),
  'dialogs.save': answering<string | null>()(z.object({ suggestion: z.string() })),
  'dialogs.import': answering<DecodedFile | null>()(fileFilter),
  'dialogs.export': answering<boolean>()(namedBytes),
  'window.describe': answering<null>()(
    z.object({ name: z.string(), path: z.string().nullable(), edited: z.boolean() }),
  ),
  /** The window's commands, from which the native menus are made. */
  'window.commands': answering<null>()(z.array(menuCommand)),
  /** Ends a `saveAndClose`. */
  'window.close': answering<null>()(z.object({ saved: z.boolean() })),
};

export type MethodName = keyof typeof METHODS;
export type { JobName };

/** Every call across the bridge. Both ends derive from this type. */
export type Contract = {
  [Name in MethodName]: {
    request: z.input<(typeof METHODS)[Name]['request']>;
    answer: Exclude<(typeof METHODS)[Name]['answer'], undefined>;
  };
} & {
  [Name in JobName]: {
    request: JobRequest<Name>;
    answer: JobAnswer<Name>;
  };
};

export type Request<Name extends keyof Contract> = Contract[Name]['request'];
export type Answer<Name extends keyof Contract> = Contract[Name]['answer'];

/** What the host tells the window unasked. */
export interface Events {
  notice: Notice;
  /** The id of a command chosen in a native menu. */
  command: string;
  /** The path of a file that the user has opened from outside the window. */
  open: string;
  /** Text from the command line, which was left as a draft. */
  recover: DraftSummary;
  /** The user is closing the window, and wants the document saved first. */
  saveAndClose: null;
}

/** Messages travel as JSON text on both hosts, so both carry exactly the same data. */
export type WindowMessage =
  | { readonly kind: 'call'; readonly id: number; readonly name: string; readonly request: unknown }
  | { readonly kind: 'cancel'; readonly id: number };

export type HostMessage =
  | { readonly kind: 'answer'; readonly id: number; readonly answer: unknown }
  | { readonly kind: 'failure'; readonly id: number; readonly failure: CallFailure }
  | { readonly kind: 'progress'; readonly id: number; readonly steps: number }
  | { readonly kind: 'event'; readonly name: keyof Events; readonly data: unknown };

/** What Electron's preload script puts on `window.lambdaSx`. */
export interface Preload {
  send(message: string): void;
  listen(receive: (message: string) => void): void;
  /** Lets the window use a dropped file, and gives its path. Null if it is no file on disk. */
  nameFile(file: File): Promise<string | null>;
}
