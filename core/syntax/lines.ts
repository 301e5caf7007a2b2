import { lastAtOrBefore } from './fold.ts';

/** Both counted from 1. A column counts characters, not UTF-16 units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Finds the line and column of offsets in `text`. CRLF, CR and LF each end a line. */
export function locator(text: string): (offset: number) => Position {
  const ends = (pattern: RegExp): number[] => [
    0,
    ...Array.from(text.matchAll(pattern), (found) => found.index + found[0].length),
  ];
  const lines = ends(/\r\n?|\n/g);
  // Units that take no column: the second half of a surrogate pair, and a byte-order mark.
  const silent = ends(/[\ud800-\udbff][\udc00-\udfff]|^\ufeff/g);
  return (offset) => {
    const line = lastAtOrBefore(lines, offset);
    const skipped = lastAtOrBefore(silent, offset) - lastAtOrBefore(silent, lines[line]);
    return { line: line + 1, column: offset - lines[line] - skipped + 1 };
  };
}
