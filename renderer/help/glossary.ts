// The glossary has one source, the manual's page: `## Section`, `### Word`, and a paragraph.
import page from '../../docs/glossary.md?raw';

export interface GlossaryEntry {
  readonly section: string;
  readonly word: string;
  /** Prose, with terms and types between backticks. */
  readonly meaning: string;
}

export function readGlossary(markdown: string): GlossaryEntry[] {
  const blocks = (text: string, mark: RegExp): [string, string][] =>
    text
      .split(mark)
      .slice(1)
      .map((block) => [block.split('\n', 1)[0].trim(), block.slice(block.indexOf('\n'))]);
  return blocks(markdown, /^## /m).flatMap(([section, body]) =>
    blocks(body, /^### /m).map(([word, meaning]) => ({
      section,
      word,
      meaning: meaning.trim().replace(/\s+/g, ' '),
    })),
  );
}

export const GLOSSARY: readonly GlossaryEntry[] = readGlossary(page);

/** Whether a sample is a type: it has only bases, `S`, `Q` and the signs that join types. */
export function isTypeSample(sample: string): boolean {
  return /^(?:[BXS()×⇒ ]|Q\|.⟩)+$/u.test(sample) && sample !== 'S';
}
