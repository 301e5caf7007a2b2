import { isQasm } from '../../core/formats/qasm/detect.ts';
import teleportation from '../../examples/teleportation-circuit.lsx?raw';
import type { DraftSummary } from '../../main/bridge/documents.ts';
import { bridge, engine } from '../bridge/index.ts';
import type { Replacement } from '../state/document.svelte.ts';
import type { FileContext } from './context.ts';
import { takeLastPlace } from './last-place.svelte.ts';
import { hostPlace, type FileLocation, type FileVersion } from './places.ts';

/** A circuit of more characters than this takes long enough to read that the window says so. */
const LONG_CIRCUIT = 20_000;

type LeavingAnswer = 'save' | 'discard' | undefined;

function askToSave({ current, questions }: FileContext): Promise<LeavingAnswer> {
  return questions.ask({
    title: 'Save your changes?',
    message: `Your changes to ${current.name} will be lost otherwise.`,
    answers: [
      { value: 'discard', label: 'Don’t save', variant: 'danger' },
      { value: 'save', label: 'Save', variant: 'primary' },
    ],
  });
}

function askAboutDownload({ current, questions }: FileContext): Promise<LeavingAnswer> {
  return questions.ask({
    title: 'Has the download arrived?',
    message: `The app cannot see whether your browser has saved ${current.name}. If it has not, your changes will be lost.`,
    answers: [
      { value: 'save', label: 'Download again' },
      { value: 'discard', label: 'It has arrived', variant: 'danger' },
    ],
  });
}

/** Asks about unsaved changes. Whether the document may be replaced. */
async function mayLeave(app: FileContext): Promise<boolean> {
  const { current, disk } = app;
  while (current.edited) {
    const answer = await (disk.awaitsDownload ? askAboutDownload(app) : askToSave(app));
    if (answer === 'discard') break;
    if (answer === undefined || !(await disk.save())) return false;
  }
  disk.clearWarning();
  return true;
}

/** Opens a text that is in no file yet. */
export async function openCopy(app: FileContext, { name, text }: Replacement): Promise<boolean> {
  const { current, doc } = app;
  await doc.prepare(text);
  if (!(await mayLeave(app))) return false;
  current.loadCopy(text, name);
  return true;
}

/** It is read before the question, so that a file that cannot be opened costs nothing. */
export async function openPlace(app: FileContext, place: FileLocation | null): Promise<void> {
  if (!place) return;
  const version = await place.read().catch(async (thrown: unknown) => {
    // Text in an encoding that cannot be told has readings to choose from. Other faults have none.
    const previews = await place.encodings().catch(() => []);
    if (previews.length === 0) throw thrown;
    showExampleIfEmpty(app);
    const encoding = await app.encodings.ask(place.name, previews);
    return encoding === undefined ? undefined : place.read(encoding);
  });
  if (version) await openVersion(app, place, version);
}

export async function reopenWithEncoding(app: FileContext): Promise<void> {
  const { place } = app.current.origin;
  // Asked first, since saving would change the file's encoding.
  if (!place || !(await mayLeave(app))) return;
  const previews = await place.encodings();
  if (previews.length === 0) throw new Error(`${place.name} is no longer a text file.`);
  const encoding = await app.encodings.ask(place.name, previews);
  if (encoding !== undefined) app.current.loadFile(place, await place.read(encoding));
}

async function openVersion(
  app: FileContext,
  place: FileLocation,
  version: FileVersion,
): Promise<void> {
  const { current, disk, notices } = app;
  if (!/\.lsx$/i.test(place.name) && isQasm(place.name, version.text)) {
    return void (await openCopy(app, await translation(app, place.name, version.text)));
  }
  await app.doc.prepare(version.text);
  const asks = current.edited;
  if (!(await mayLeave(app))) return;
  // Answering may have saved to this very file.
  const latest = asks ? await place.read() : version;
  current.loadFile(place, latest);
  if (!latest.guessed) return;
  disk.warnOfGuess(place.name, () => reopenWithEncoding(app).catch(notices.notifyFailure));
}

/** A circuit opens as a document of its own, so that saving never writes over the circuit. */
async function translation(
  { notices }: FileContext,
  name: string,
  source: string,
): Promise<Replacement> {
  const dismiss = source.length > LONG_CIRCUIT ? notices.notify(`Reading ${name}…`) : undefined;
  const { text, diagnostics } = await engine.call('importQasm', { source }).finally(dismiss);
  const [first] = diagnostics.map(({ line, message }) => `${name}, line ${line}: ${message}`);
  if (text === null) throw new Error(first);
  if (first) notices.notify(first, { tone: 'warning' });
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
  const { drafts, notices } = app;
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
  showExampleIfEmpty(app);
  const [other] = await bridge.call('recovery.list', null);
  if (other) offer(app, other);
}

function showExampleIfEmpty({ current, doc }: FileContext): void {
  if (doc.loads === 0 && !current.edited)
    current.loadCopy(teleportation, 'teleportation-circuit.lsx');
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
