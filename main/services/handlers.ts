import { fileBytes } from '../../core/formats/text-file.ts';
import type { Services } from './services.ts';
import { decode, previewEncodings } from '../storage/decode.ts';
import { mergeSettings } from '../storage/merge.ts';
import type { Answer, MethodName, Request } from '../bridge/contract.ts';
import type { DraftSummary, Start } from '../bridge/documents.ts';

type Result<Name extends MethodName> = Answer<Name> extends null ? void : Answer<Name>;

export type Handlers = {
  [Name in MethodName]: (request: Request<Name>) => Result<Name> | Promise<Result<Name>>;
};

type NativeName = Extract<MethodName, `dialogs.${string}` | `window.${string}`>;
export type NativeHandlers = Pick<Handlers, NativeName>;

/** The methods that both hosts serve alike. `window` stands for the window that calls them. */
export function sharedHandlers(services: Services, window: object): Omit<Handlers, NativeName> {
  const { settings, files, recovery } = services;

  const take: Handlers['recovery.take'] = async ({ id }) => {
    const draft = await recovery.take(id, window);
    if (draft.file) files.name(draft.file.path);
    return { id, draft };
  };

  /** Unsaved work comes first, unless the user asked for another file. */
  async function start(): Promise<Start> {
    const path = services.startFile;
    const drafts = await recovery.list();
    const isOfThisRun = (one: DraftSummary): boolean => one.editedAt > performance.timeOrigin;
    const draft = drafts.find(
      (one) => !one.suspect && (!path || one.path === path || isOfThisRun(one)),
    );
    if (draft) return { kind: 'recovered', ...(await take(draft)) };
    return path ? { kind: 'file', path } : { kind: 'nothing' };
  }

  return {
    'settings.get': () => settings.get(),
    'settings.update': ({ before = {}, ...patch }) =>
      settings.update((stored) => mergeSettings(stored, before, patch)),
    'documents.start': start,
    'files.decode': ({ name, bytes, encoding }) =>
      decode(name, Buffer.from(bytes, 'base64'), encoding),
    'files.read': ({ path, encoding }) => files.read(path, encoding),
    'files.encodings': (file) =>
      'path' in file
        ? files.encodings(file.path)
        : previewEncodings(file.name, Buffer.from(file.bytes, 'base64')),
    'files.stamp': ({ path }) => files.stamp(path),
    'files.write': ({ path, text, lineEnding, stamp }) =>
      files.write(path, fileBytes(text, lineEnding), stamp),
    'files.recent': () => files.recent(),
    'files.clearRecent': () => files.clearRecent(),
    'recovery.keep': ({ id, draft }) => {
      if (draft.file) files.assertNamed(draft.file.path);
      return recovery.keep(id, draft, window);
    },
    'recovery.discard': ({ id }) => recovery.discard(id),
    'recovery.list': () => recovery.list(),
    'recovery.take': take,
  };
}
