/** Null is an empty cell. */
type Cell = string | number | null;

/** A spreadsheet takes a text that starts so for a formula. */
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;

/**
 * Rows as CSV, by RFC 4180. Numbers keep every digit. A text that a spreadsheet would run gets an
 * apostrophe in front, and the byte-order mark tells a spreadsheet that the kets are UTF-8.
 */
export function csv(rows: readonly (readonly Cell[])[]): string {
  return `\ufeff${rows.map((row) => `${row.map(field).join(',')}\r\n`).join('')}`;
}

function field(cell: Cell): string {
  if (typeof cell !== 'string') return cell === null ? '' : String(cell);
  const text = FORMULA.test(cell) ? `'${cell}` : cell;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
