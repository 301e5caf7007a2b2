import type { Text } from '@codemirror/state';
import { preload } from '../bridge/index.ts';
import { messageOf, type Notices } from '../state/notices.svelte.ts';
import { Part } from '../state/part.ts';
import type { FileContext } from './context.ts';
import { pickToSave } from './pickers.ts';
import type { FileLocation, FileVersion } from './places.ts';

const POLL_MS = 1_000;

/** Saves the document, and watches its file for changes by others. */
export class Disk extends Part<FileContext> {
  /** Saves and looks at the disk take turns, so that neither takes the other's work for a stranger's. */
  #turn: Promise<unknown> = Promise.resolve();
  /** The last stamp that has been dealt with, so that one change is told once. */
  #noticed: string | null | undefined;
  #dismissWarning: (() => void) | undefined;
  #downloaded: Text | undefined;

  /** Whether the text, as it stands, was last saved as a download that may not have arrived. */
  get awaitsDownload(): boolean {
    return this.#downloaded === this.app.doc.rope;
  }

  #inTurn<Result>(task: () => Promise<Result>): Promise<Result> {
    const result = this.#turn.then(task);
    this.#turn = result.catch(() => undefined);
    return result;
  }

  #warn(...notice: Parameters<Notices['notify']>): void {
    this.clearWarning();
    this.#dismissWarning = this.app.notices.notify(...notice);
  }

  /** Says that the file was read in an encoding that may be the wrong one. */
  warnOfGuess(name: string, reopen: () => unknown): void {
    this.#warn(`${name} is not in UTF-8, and was read as Western (Windows-1252).`, {
      actions: [{ label: 'Reopen with encoding…', run: reopen }],
    });
  }

  /** Takes back what was said about the file, once it no longer holds. */
  clearWarning(): void {
    this.#dismissWarning?.();
  }

  /** Whether the document was written, or handed to the browser as a download. */
  save(): Promise<boolean> {
    return this.#saveTo(() => this.app.current.origin.place ?? this.#pick());
  }

  saveAs(): Promise<boolean> {
    return this.#saveTo(() => this.#pick());
  }

  #pick(): Promise<FileLocation | null> {
    const { current } = this.app;
    return pickToSave(current.name, current.origin.place?.path ?? null);
  }

  async #saveTo(choose: () => FileLocation | Promise<FileLocation | null>): Promise<boolean> {
    const { doc } = this.app;
    const { loads } = doc;
    try {
      const place = await choose();
      return (
        place !== null &&
        (await this.#inTurn(async () => loads === doc.loads && this.#write(place)))
      );
    } catch (thrown) {
      this.#warn(`${messageOf(thrown)} Your work is still here.`, {
        tone: 'error',
        actions: [{ label: 'Save as…', run: () => this.saveAs() }],
      });
      return false;
    }
  }

  async #write(place: FileLocation): Promise<boolean> {
    const { current, doc, notices } = this.app;
    const { origin } = current;
    const { rope, text, loads } = doc;
    // A picker has asked about replacing the file already.
    const expected = place === origin.place ? origin.stamp : await place.stamp();
    let stamp = await place.write(text, origin.lineEnding, expected);
    while (stamp === null) {
      const found = await place.stamp();
      const theirs = await place.read().catch(() => undefined);
      if (!this.#isAsSaved(theirs) && !(await this.#mayOverwrite(place))) return false;
      stamp = await place.write(text, origin.lineEnding, found);
    }
    const version = { ...origin, stamp };
    const confirm = (): void => {
      if (loads === doc.loads) current.agreesWith(place, version, rope);
      this.clearWarning();
      notices.announce(`Saved ${place.name}`);
    };
    if (!place.downloads || preload) confirm();
    else if (loads === doc.loads) {
      // The document stays unsaved, and so its draft stays, until the user has seen the file.
      current.moveTo(place, stamp);
      this.#downloaded = rope;
      this.#warn(
        `Your browser is downloading ${place.name}. Until you confirm that it has arrived, the app keeps a copy.`,
        {
          actions: [{ label: 'It has arrived', run: confirm }],
        },
      );
    }
    return true;
  }

  async #mayOverwrite({ name }: FileLocation): Promise<boolean> {
    const answer = await this.app.questions.ask({
      title: 'The file has changed on disk',
      message:
        `Something else has written to ${name} since you opened it. Saving would replace those ` +
        'changes with yours. To keep both, cancel and use Save as.',
      answers: [{ value: 'overwrite', label: 'Overwrite', variant: 'danger' }],
    });
    return answer === 'overwrite';
  }

  /** A file may be touched without being changed. */
  #isAsSaved(version: FileVersion | undefined): boolean {
    return version !== undefined && version.text === this.app.current.origin.saved?.toString();
  }

  /** Watches the document's file. Returns the function that stops. */
  watch(): () => void {
    let looking = false;
    const timer = setInterval(() => {
      if (looking || this.app.doc.dragging) return;
      looking = true;
      // A file that cannot be read just now is left alone: saving checks it again.
      void this.#inTurn(() => this.#look())
        .catch(() => undefined)
        .finally(() => (looking = false));
    }, POLL_MS);
    return () => clearInterval(timer);
  }

  async #look(): Promise<void> {
    const { current, doc, notices } = this.app;
    const { origin } = current;
    const { place } = origin;
    if (!place) return;
    const stamp = await place.stamp();
    if (stamp === origin.stamp) this.#noticed = undefined;
    if (stamp === origin.stamp || stamp === this.#noticed) return;
    const version = stamp === null ? undefined : await place.read();
    if (origin !== current.origin) return;
    this.#noticed = stamp;
    this.clearWarning();

    if (!version) {
      current.loseFile();
      this.#warn(`${place.name} has been deleted or moved. Save to keep it.`, { tone: 'warning' });
    } else if (version.text === doc.text) current.agreesWith(place, version);
    else if (this.#isAsSaved(version)) current.agreesWith(place, version, origin.saved);
    else if (!current.edited) this.#adopt(place, version);
    else {
      const reload = (): Promise<void> =>
        place.read().then((latest) => this.#adopt(place, latest), notices.notifyFailure);
      this.#warn(`${place.name} has changed on disk, and you have unsaved changes.`, {
        tone: 'warning',
        actions: [{ label: 'Load from disk', run: reload }],
      });
    }
  }

  /** As an edit, so that Undo brings back what was in the window. */
  #adopt(place: FileLocation, version: FileVersion): void {
    const { current, doc, notices } = this.app;
    if (place !== current.origin.place) return;
    doc.apply({ from: 0, to: doc.rope.length, insert: version.text }, { label: 'Load from disk' });
    current.agreesWith(place, version);
    notices.notify(`${place.name} was changed on disk, and has been loaded again.`);
  }
}
