import type { LocatedDiagnostic } from '../../core/reports/answers.ts';

const WIDTH = 100;
/** How much of a long line is shown before the place. */
const LEAD = 40;

const NO_COLUMNS = /[\p{Mn}\p{Me}\p{Cf}]/u;
const TWO_COLUMNS =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u2329\u232a\u3000-\u303e\uff01-\uff60]/u;

/** `file:line:column`, the message, and the line with the place underlined. */
export function excerpt(
  name: string,
  lines: readonly string[],
  diagnostic: LocatedDiagnostic,
): string {
  const { severity, code, message, line, column, endLine, endColumn } = diagnostic;
  const heading = printable(`${name}:${line}:${column}: ${severity}[${code}]: ${message}`);
  const source = lines[line - 1] ?? '';
  if (source.trim() === '') return heading;

  const first = source.length > WIDTH ? Math.max(0, column - 1 - LEAD) : 0;
  const [start, end] = [first, first + WIDTH].map((count) => offsetAfter(source, count));
  const shown = Array.from(printable(source.slice(start, end)));
  const [before, after] = [start > 0 ? '... ' : '', end < source.length ? ' ...' : ''];
  const [from, to] = [column - 1 - first, endLine === line ? endColumn - 1 - first : WIDTH];
  const indent = ' '.repeat(before.length + columns(shown.slice(0, from)));
  const underline = '^'.repeat(Math.max(1, columns(shown.slice(from, to))));
  const gutter = ` ${line}`;
  return [
    heading,
    `${gutter} | ${before}${shown.join('')}${after}`,
    `${' '.repeat(gutter.length)} | ${indent}${underline}`,
  ].join('\n');
}

/** Tabs would shift the underline, and other control characters could drive the terminal. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

function offsetAfter(text: string, characters: number): number {
  if (!/[\ud800-\udbff]/.test(text)) return Math.min(characters, text.length);
  let offset = 0;
  for (let count = 0; count < characters && offset < text.length; count++) {
    offset += (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
  }
  return offset;
}

function columns(characters: readonly string[]): number {
  const width = (one: string): number => (NO_COLUMNS.test(one) ? 0 : TWO_COLUMNS.test(one) ? 2 : 1);
  return characters.reduce((sum, one) => sum + width(one), 0);
}
