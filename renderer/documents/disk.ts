import { doc } from '../state/document.svelte.ts';
import { announce, messageOf, notify, notifyFailure } from '../ui/notices.svelte.ts';
import { ask } from '../ui/questions.svelte.ts';
import { current } from './current.svelte.ts';
import { pickToSave } from './pickers.ts';
import type { Place, Version } from './places.ts';

const POLL_MS = 1_000;

/** Saves and looks at the disk take turns, so that neither takes the other's work for a stranger's. */
let turn: Promise<unknown> = Promise.resolve();
/** The last stamp that has been dealt with, so that one change is told once. */
let noticed: string | null | undefined;
let dismissWarning: (() => void) | undefined;

function inTurn<Result>(task: () => Promise<Result>): Promise<Result> {
  const result = turn.then(task);
  turn = result.catch(() => undefined);
  return result;
}

function warn(...notice: Parameters<typeof notify>): void {
  clearWarning();
  dismissWarning = notify(...notice);
}

/** Takes back what was said about the file, once it no longer holds. */
export function clearWarning(): void {
  dismissWarning?.();
}

/** Whether the document was written. */
export function save(): Promise<boolean> {
  return saveTo(() => current.origin.place ?? pick());
}

export function saveAs(): Promise<boolean> {
  return saveTo(pick);
}

function pick(): Promise<Place | null> {
  return pickToSave(current.name, current.origin.place?.path ?? null);
}

async function saveTo(choose: () => Place | Promise<Place | null>): Promise<boolean> {
  const { loads } = doc;
  try {
    const place = await choose();
    return place !== null && (await inTurn(async () => loads === doc.loads && write(place)));
  } catch (thrown) {
    warn(`${messageOf(thrown)} Your work is still here.`, {
      tone: 'error',
      actions: [{ label: 'Save as…', run: saveAs }],
    });
    return false;
  }
}

async function write(place: Place): Promise<boolean> {
  const { origin } = current;
  const { rope, text, loads } = doc;
  // A picker has asked about replacing the file already.
  const expected = place === origin.place ? origin.stamp : await place.stamp();
  let stamp = await place.write(text, origin.lineEnding, expected);
  while (stamp === null) {
    const found = await place.stamp();
    const theirs = await place.read().catch(() => undefined);
    if (!isAsSaved(theirs) && !(await mayOverwrite(place))) return false;
    stamp = await place.write(text, origin.lineEnding, found);
  }
  if (loads === doc.loads) current.agreesWith(place, { ...origin, stamp }, rope);
  clearWarning();
  announce(`Saved ${place.name}`);
  return true;
}

async function mayOverwrite({ name }: Place): Promise<boolean> {
  const answer = await ask({
    title: `${name} has changed on disk`,
    message:
      'Something else has written to the file since you opened it. Saving would replace those ' +
      'changes with yours. To keep both, cancel and use Save as.',
    answers: [{ value: 'overwrite', label: 'Overwrite', variant: 'danger' }],
  });
  return answer === 'overwrite';
}

/** A file may be touched without being changed. */
function isAsSaved(version: Version | undefined): boolean {
  return version !== undefined && version.text === current.origin.saved?.toString();
}

/** Watches the document's file. Returns the function that stops. */
export function watchDisk(): () => void {
  let looking = false;
  const timer = setInterval(() => {
    if (looking || doc.dragging) return;
    looking = true;
    // A file that cannot be read just now is left alone: saving checks it again.
    void inTurn(look)
      .catch(() => undefined)
      .finally(() => (looking = false));
  }, POLL_MS);
  return () => clearInterval(timer);
}

async function look(): Promise<void> {
  const { origin } = current;
  const { place } = origin;
  if (!place) return;
  const stamp = await place.stamp();
  if (stamp === origin.stamp) noticed = undefined;
  if (stamp === origin.stamp || stamp === noticed) return;
  const version = stamp === null ? undefined : await place.read();
  if (origin !== current.origin) return;
  noticed = stamp;
  clearWarning();

  if (!version) {
    current.loseFile();
    warn(`${place.name} has been deleted or moved. Save to keep it.`, { tone: 'warning' });
  } else if (version.text === doc.text) current.agreesWith(place, version);
  else if (isAsSaved(version)) current.agreesWith(place, version, origin.saved);
  else if (!current.edited) adopt(place, version);
  else {
    const reload = (): Promise<void> =>
      place.read().then((latest) => adopt(place, latest), notifyFailure);
    warn(`${place.name} has changed on disk, and you have unsaved changes.`, {
      tone: 'warning',
      actions: [{ label: 'Load from disk', run: reload }],
    });
  }
}

/** As an edit, so that Undo brings back what was in the window. */
function adopt(place: Place, version: Version): void {
  if (place !== current.origin.place) return;
  doc.apply({ from: 0, to: doc.rope.length, insert: version.text }, { label: 'Load from disk' });
  current.agreesWith(place, version);
  notify(`${place.name} was changed on disk, and has been loaded again.`);
}
