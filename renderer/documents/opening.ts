import { isQasm } from '../../core/formats/qasm/detect.ts';
import teleportation from '../../examples/teleportation.lsx?raw';
import type { DraftSummary } from '../../main/bridge/documents.ts';
import { bridge, engine } from '../bridge/index.ts';
import type { Replacement } from '../state/document.svelte.ts';
import type { FileContext } from './context.ts';
import { takeLastPlace } from './last-place.svelte.ts';
import { hostPlace, type Place } from './places.ts';

/** Asks about unsaved changes. Whether the document may be replaced. */
async function mayLeave(app: FileContext): Promise<boolean> {
  const { current, disk, questions } = app;
  while (current.edited) {
    const answer = await questions.ask({
      title: `Save the changes to ${current.name}?`,
      message: 'They will be lost otherwise.',
      answers: [
        { value: 'discard', label: 'Don’t save', variant: 'danger' },
        { value: 'save', label: 'Save', variant: 'primary' },
      ],
    });
    if (answer === 'discard') break;
    if (answer === undefined || !(await disk.save())) return false;
  }
  disk.clearWarning();
  return true;
}

/** Opens a text that is in no file yet. */
export async function openCopy(app: FileContext, { name, text }: Replacement): Promise<boolean> {
  const { current } = app;
  if (!(await mayLeave(app))) return false;
  current.loadCopy(text, name);
  return true;
}

/** It is read before the question, so that a file that cannot be opened costs nothing. */
export async function openPlace(app: FileContext, place: Place | null): Promise<void> {
  const { current } = app;
  if (!place) return;
  const version = await place.read();
  if (!/\.lsx$/i.test(place.name) && isQasm(place.name, version.text)) {
    return void (await openCopy(app, await translation(place.name, version.text)));
  }
  const asks = current.edited;
  // Answering may have saved to this very file.
  if (await mayLeave(app)) current.loadFile(place, asks ? await place.read() : version);
}

/** A circuit opens as a document of its own, so that saving never writes over the circuit. */
async function translation(name: string, source: string): Promise<Replacement> {
  const { text, diagnostics } = await engine.call('importQasm', { source });
  if (text === null)
    throw new Error(`${name}, line ${diagnostics[0].line}: ${diagnostics[0].message}`);
  return { name: `${name.replace(/\.\w+$/, '')}.lsx`, text };
}

export async function recover(
  app: FileContext,
  { id, name, suspect }: DraftSummary,
): Promise<void> {
  const { doc, drafts } = app;
  if (!(await mayLeave(app))) return;
  drafts.resume(await bridge.call('recovery.take', { id }));
  doc.paused = suspect;
  tellRecovered(app, name);
}

/** Opens unsaved work, or the file that the user named, or that of last time, or an example. */
export async function openFirst(app: FileContext): Promise<void> {
  const { current, doc, drafts, notices } = app;
  try {
    const start = await bridge.call('documents.start', null);
    if (start.kind === 'recovered') {
      drafts.resume(start);
      tellRecovered(app, start.draft.name);
    } else
      await openPlace(
        app,
        start.kind === 'file' ? hostPlace(start.path) : await takeLastPlace(app),
      );
  } catch (thrown) {
    notices.notifyFailure(thrown);
  }
  if (doc.loads === 0 && !current.edited) current.loadCopy(teleportation, 'teleportation.lsx');
  const [other] = await bridge.call('recovery.list', null);
  if (other) offer(app, other);
}

function tellRecovered({ notices }: FileContext, name: string): void {
  notices.notify(`Your unsaved work on ${name} has been recovered.`, { tone: 'success' });
}

function offer(app: FileContext, draft: DraftSummary): void {
  const { notices } = app;
  const message = draft.suspect
    ? `Unsaved work on ${draft.name} was not opened, because the app stopped while opening it.`
    : `There is unsaved work on ${draft.name} from an earlier session.`;
  const discard = (): Promise<unknown> => bridge.call('recovery.discard', { id: draft.id });
  notices.notify(message, {
    tone: 'warning',
    actions: [
      { label: 'Discard', run: () => discard().catch(notices.notifyFailure) },
      { label: 'Recover', run: () => recover(app, draft).catch(notices.notifyFailure) },
    ],
  });
}
