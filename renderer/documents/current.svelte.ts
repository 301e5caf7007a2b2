import type { Text } from '@codemirror/state';
import type { RecoveryDraft, LineEnding } from '../../main/bridge/documents.ts';
import { Part } from '../state/part.ts';
import type { FileContext } from './context.ts';
import { hostPlace, type FileLocation, type FileVersion } from './places.ts';

interface Origin {
  readonly name: string;
  readonly place: FileLocation | null;
  readonly lineEnding: LineEnding;
  /** Of the version on disk that the text descends from. */
  readonly stamp: string | null;
  /** The text that needs no saving. Absent when there is none, as for recovered work. */
  readonly saved?: Text;
}

export const UNTITLED_NAME = 'Untitled.lsx';
const UNTITLED = { name: UNTITLED_NAME, place: null, lineEnding: '\n', stamp: null } as const;

/** Where the document came from, and whether it differs from that. */
export class CurrentFile extends Part<FileContext> {
  #origin = $state.raw<Origin>({ ...UNTITLED, saved: this.app.doc.rope });

  readonly edited: boolean = $derived(!this.#origin.saved?.eq(this.app.doc.rope));

  /** A new object whenever any part of it changes. */
  get origin(): Origin {
    return this.#origin;
  }

  get name(): string {
    return this.#origin.name;
  }

  get draft(): RecoveryDraft {
    const { name, place, lineEnding, stamp } = this.#origin;
    const file = place?.path ? { path: place.path, stamp } : null;
    return { name, text: this.app.doc.text, lineEnding, file };
  }

  /** A text that is in no file, and is not worth asking about until it is edited. */
  loadCopy(text: string, name: string): void {
    const { doc } = this.app;
    doc.load(text);
    this.#origin = { ...UNTITLED, name, saved: doc.rope };
  }

  loadFile(place: FileLocation, version: FileVersion): void {
    this.app.doc.load(version.text);
    this.agreesWith(place, version);
  }

  loadDraft({ name, text, lineEnding, file }: RecoveryDraft): void {
    this.app.doc.load(text);
    const place = file && hostPlace(file.path);
    this.#origin = { name, place, lineEnding, stamp: file?.stamp ?? null };
  }

  /** Records that `place` holds `saved`. */
  agreesWith(
    place: FileLocation,
    { lineEnding, stamp }: Pick<FileVersion, 'lineEnding' | 'stamp'>,
    saved = this.app.doc.rope,
  ): void {
    this.#origin = { name: place.name, place, lineEnding, stamp, saved };
  }

  /** Later saves go to `place`, which is not known to hold the text yet. */
  moveTo(place: FileLocation, stamp: string): void {
    this.#origin = { ...this.#origin, name: place.name, place, stamp };
  }

  /** The file is gone, so the window holds the only copy. */
  loseFile(): void {
    this.#origin = { ...this.#origin, stamp: null, saved: undefined };
  }
}
