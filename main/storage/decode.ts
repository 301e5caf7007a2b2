import { isUtf8 } from 'node:buffer';
import { isQasm } from '../../core/formats/qasm/detect.ts';
import { CONTROL_CHARACTERS } from '../../core/formats/text-file.ts';
import { LIMITS } from '../../core/limits.ts';
import type { DecodedFile, EncodingPreview, LineEnding } from '../bridge/documents.ts';
import { HostError } from '../failure.ts';
import { decodeAs, ENCODINGS, isEncoding, REPLACEMENT } from './encodings.ts';

/** Room for the longest source that the parser takes, in any of the encodings. */
export const MAX_FILE_BYTES = 4 * LIMITS.source;

const LINE_BREAK = /\r\n?|\n/g;
const PREVIEW_LENGTH = 80;

/** In UTF-8, read byte by byte: a byte-order mark, a symbol such as `⟩`, or an accent or `λ`. */
const UTF8_TRACE = /^\xef\xbb\xbf|\xe2[\x80-\xab][\x80-\xbf]|[\xc2\xc3\xce\xcf][\x80-\xbf]/;

/** The file is text, and only the user can say in which encoding. */
export class UnknownEncoding extends HostError {
  constructor(name: string, fault: string) {
    super('file', `${name} ${fault}. Choose its encoding, or save it as UTF-8.`);
  }
}

export function assertReadableSize(name: string, size: number): void {
  if (size <= MAX_FILE_BYTES) return;
  throw new HostError('limit', `${name} is too large. The limit is ${MAX_FILE_BYTES / 1e6} MB.`);
}

/** The one place where bytes become text. A byte-order mark overrules `encoding`. */
export function decode(name: string, bytes: Buffer, encoding?: string): DecodedFile {
  assertReadableSize(name, bytes.length);
  const known =
    marked(name, bytes) ?? (encoding ? chosen(name, bytes, encoding) : unicode(name, bytes));
  const raw = known ?? guessed(name, bytes);
  const file = { name, text: raw.replace(/\r\n?/g, '\n'), lineEnding: commonLineEnding(raw) };
  return known === undefined ? { ...file, guessed: true } : file;
}

/** How the file reads in each encoding that fits it. A binary file has none. */
export function previewEncodings(name: string, bytes: Buffer): EncodingPreview[] {
  return Object.entries(ENCODINGS).flatMap(([encoding, label]) => {
    try {
      if (encoding !== 'utf-8' && marked(name, bytes) !== undefined) return [];
      const { text } = decode(name, bytes, encoding);
      const at = Math.max(0, text.search(/\P{ASCII}/u));
      const from = Math.max(text.lastIndexOf('\n', at) + 1, at - PREVIEW_LENGTH / 4);
      return { encoding, label, sample: text.slice(from, from + PREVIEW_LENGTH).split('\n')[0] };
    } catch {
      return [];
    }
  });
}

/** A byte-order mark vouches for the text, whatever characters it has. */
function marked(name: string, bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  if (start.startsWith('efbbbf')) return isUtf8(bytes) ? bytes.toString('utf8', 3) : undefined;
  if (start.startsWith('feff')) return utf16(name, bytes.subarray(2), 'big');
  const isUtf32 = start === 'fffe0000';
  if (start.startsWith('fffe') && !isUtf32) return utf16(name, bytes.subarray(2), 'little');
  return undefined;
}

function chosen(name: string, bytes: Buffer, encoding: string): string {
  if (!isEncoding(encoding)) throw new HostError('invalid', `There is no encoding "${encoding}".`);
  const text = unlessBinary(name, decodeAs(encoding, bytes));
  const at = text.indexOf(REPLACEMENT);
  if (at < 0 || (/^utf\W?8$/i.test(encoding) && isUtf8(bytes))) return text;
  const line = text.slice(0, at).split(LINE_BREAK).length;
  throw new UnknownEncoding(name, `is not in ${encoding}, on line ${line}`);
}

function unicode(name: string, bytes: Buffer): string | undefined {
  const order = utf16Order(bytes);
  if (order) return unlessBinary(name, utf16(name, bytes, order));
  return isUtf8(bytes) ? unlessBinary(name, bytes.toString('utf8')) : undefined;
}

/** Any bytes can be read as Windows-1252, and saving would then make the garbling permanent. */
function guessed(name: string, bytes: Buffer): string {
  const latin1 = bytes.toString('latin1');
  if (latin1.search(CONTROL_CHARACTERS) >= 0) throw notText(name, 'is not a text file');
  const western = decodeAs('windows-1252', bytes);
  const fault = whyNotWestern(latin1.split(LINE_BREAK), western.split(LINE_BREAK));
  if (!fault) return western;
  // A circuit is never saved over, and its code is ASCII, so its comments may stay unread.
  const ascii = latin1.replace(/^\xef\xbb\xbf/, '').replace(/[^\r\n]+/g, readableLine);
  if (!/\.lsx$/i.test(name) && isQasm(name, ascii)) return ascii;
  throw new UnknownEncoding(name, fault);
}

function readableLine(line: string): string {
  const bytes = Buffer.from(line, 'latin1');
  return isUtf8(bytes) ? bytes.toString('utf8') : line.replace(/[\x80-\xff]+/g, REPLACEMENT);
}

function whyNotWestern(latin1: readonly string[], western: readonly string[]): string | undefined {
  if (latin1.some((line) => UTF8_TRACE.test(line))) {
    const broken = (line: string): boolean => !isUtf8(Buffer.from(line, 'latin1'));
    // Other code pages have such pairs of bytes by chance, but hardly a whole line of UTF-8.
    const mixed = latin1.some((line) => UTF8_TRACE.test(line) && !broken(line));
    const fault = mixed ? 'mixes UTF-8 with another encoding' : 'is not in UTF-8';
    return `${fault}, first on line ${latin1.findIndex(broken) + 1}`;
  }
  // Western words never have five different accented letters in a row. Those of other scripts do.
  const at = latin1.findIndex(
    (line, index) =>
      western[index].includes(REPLACEMENT) ||
      line.match(/[\xa1-\xff]{5,}/g)?.some((run) => new Set(run).size >= 5),
  );
  return at < 0 ? undefined : `is in a code page other than Windows-1252, on line ${at + 1}`;
}

/** A stray control character, as from a paste, does not make a file binary. */
function unlessBinary(name: string, text: string): string {
  const controls = text.length - text.replace(CONTROL_CHARACTERS, '').length;
  if (controls > text.length / 16) throw notText(name, 'is not a text file');
  return text;
}

function utf16(name: string, bytes: Buffer, order: 'little' | 'big'): string {
  if (bytes.length % 2 === 1) throw notText(name, 'is neither whole UTF-16 nor other text');
  return (order === 'big' ? Buffer.from(bytes).swap16() : bytes).toString('utf16le');
}

/** Without a byte-order mark, the zero bytes of ASCII characters show UTF-16 and its order. */
function utf16Order(bytes: Buffer): 'little' | 'big' | undefined {
  const zeros = [0, 0];
  const length = Math.min(bytes.length, 4096);
  for (let index = 0; index < length; index++) if (bytes[index] === 0) zeros[index % 2]++;
  const [even, odd] = zeros;
  if (Math.abs(even - odd) <= length / 16) return undefined;
  return odd > even ? 'little' : 'big';
}

function commonLineEnding(text: string): LineEnding {
  const counts = { '\n': 0, '\r\n': 0, '\r': 0 };
  for (const [ending] of text.matchAll(LINE_BREAK)) counts[ending as LineEnding]++;
  const endings = Object.keys(counts) as LineEnding[];
  return endings.reduce((best, ending) => (counts[ending] > counts[best] ? ending : best));
}

function notText(name: string, fault: string): HostError {
  return new HostError('file', `${name} ${fault}. Save it as plain text in UTF-8.`);
}
