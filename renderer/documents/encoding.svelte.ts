import type { EncodingPreview } from '../../main/bridge/documents.ts';

interface EncodingQuestion {
  readonly name: string;
  readonly previews: readonly EncodingPreview[];
  readonly settle: (encoding?: string) => void;
}

/** Lets the user say which encoding a file is in, by how it reads in each. */
export class EncodingChooser {
  question = $state.raw<EncodingQuestion>();

  /** Undefined if the user cancels. */
  ask(name: string, previews: readonly EncodingPreview[]): Promise<string | undefined> {
    this.question?.settle();
    return new Promise((resolve) => {
      const settle = (encoding?: string): void => {
        this.question = undefined;
        resolve(encoding);
      };
      this.question = { name, previews, settle };
    });
  }
}
