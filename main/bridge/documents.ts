import { z } from 'zod';

export const lineEnding = z.enum(['\n', '\r\n', '\r']);
export type LineEnding = z.infer<typeof lineEnding>;

export const fileFilter = z.object({ title: z.string(), extensions: z.array(z.string()) });
export type FileFilter = z.infer<typeof fileFilter>;

export interface DecodedFile {
  readonly name: string;
  /** With `\n` for every line ending. */
  readonly text: string;
  /** The ending that most of the file's lines have. */
  readonly lineEnding: LineEnding;
  /** The file is not in Unicode and no encoding was chosen, so its accents may be misread. */
  readonly guessed?: true;
}

/** How a file reads in one encoding. */
export interface EncodingPreview {
  readonly encoding: string;
  readonly label: string;
  /** From the first line that is not plain ASCII. */
  readonly sample: string;
}

export interface OpenedFile extends DecodedFile {
  readonly path: string;
  readonly stamp: string;
}

export interface RecentFile {
  readonly name: string;
  readonly path: string;
  /** In milliseconds since 1970. */
  readonly usedAt: number;
}

export const draftId = z.object({ id: z.uuid() });

/** Unsaved work. Where it has a file, `stamp` is that of the version that was being edited. */
export const draftSchema = z.object({
  name: z.string(),
  text: z.string(),
  lineEnding,
  file: z.object({ path: z.string(), stamp: z.string().nullable() }).nullable(),
});
export type RecoveryDraft = z.infer<typeof draftSchema>;

export interface Recovered {
  readonly id: string;
  readonly draft: RecoveryDraft;
}

export interface DraftSummary {
  readonly id: string;
  readonly name: string;
  readonly path: string | null;
  /** In milliseconds since 1970. */
  readonly editedAt: number;
  /** A window took this draft and was not heard from again, so it is not opened unasked. */
  readonly suspect: boolean;
}

export type Start =
  | { readonly kind: 'file'; readonly path: string }
  | ({ readonly kind: 'recovered' } & Recovered)
  | { readonly kind: 'nothing' };
