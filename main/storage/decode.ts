import { isUtf8 } from 'node:buffer';
import { LIMITS } from '../../core/limits.ts';
import type { DecodedFile, LineEnding } from '../bridge/documents.ts';
import { HostError } from '../failure.ts';

/** Room for the longest source that the parser takes, in any of the encodings. */
export const MAX_FILE_BYTES = 4 * LIMITS.source;

/** Bytes 0x80 to 0x9F, where Windows-1252 leaves Latin-1. Some Node versions decode it as that. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

// eslint-disable-next-line no-control-regex -- Text has none of these.
const BINARY = /[\0-\x08\x0e-\x19]/;

/** In UTF-8, read byte by byte: a byte-order mark, a symbol such as `⟩`, or an accent or `λ`. */
const UTF8_TRACE = /^\xef\xbb\xbf|\xe2[\x80-\xab][\x80-\xbf]|[\xc2\xc3\xce\xcf][\x80-\xbf]/;

export function assertReadableSize(name: string, size: number): void {
  if (size <= MAX_FILE_BYTES) return;
  throw new HostError('limit', `${name} is too large. The limit is ${MAX_FILE_BYTES / 1e6} MB.`);
}

/** The one place where bytes become text. */
export function decode(name: string, bytes: Buffer): DecodedFile {
  assertReadableSize(name, bytes.length);
  const raw = characters(name, bytes).replace(/^\ufeff+/, '');
  if (BINARY.test(raw)) throw notText(name, 'is not a text file');
  return { name, text: raw.replace(/\r\n?/g, '\n'), lineEnding: commonLineEnding(raw) };
}

function characters(name: string, bytes: Buffer): string {
  const order = utf16Order(bytes);
  if (order) {
    if (bytes.length % 2 === 1) throw notText(name, 'is neither whole UTF-16 nor other text');
    return (order === 'big' ? Buffer.from(bytes).swap16() : bytes).toString('utf16le');
  }
  if (isUtf8(bytes)) return bytes.toString('utf8');
  const latin1 = bytes.toString('latin1');
  if (!BINARY.test(latin1)) assertWestern(name, latin1.split(/\r\n?|\n/));
  return latin1.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]);
}

/** Any bytes can be read as Windows-1252, and saving would then make the garbling permanent. */
function assertWestern(name: string, lines: readonly string[]): void {
  if (lines.some((line) => UTF8_TRACE.test(line))) {
    const at = lines.findIndex((line) => !isUtf8(Buffer.from(line, 'latin1')));
    throw notText(name, `mixes UTF-8 with another encoding, first on line ${at + 1}`);
  }
  // Western words never have five different accented letters in a row. Those of other scripts do.
  const at = lines.findIndex((line) =>
    line.match(/[\xa1-\xff]{5,}/g)?.some((run) => new Set(run).size >= 5),
  );
  if (at >= 0) throw notText(name, `is in a code page other than Windows-1252, on line ${at + 1}`);
}

/** Without a byte-order mark, the zero bytes of ASCII characters show UTF-16 and its order. */
function utf16Order(bytes: Buffer): 'little' | 'big' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'little';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'big';
  const zeros = [0, 0];
  const length = Math.min(bytes.length, 4096);
  for (let index = 0; index < length; index++) if (bytes[index] === 0) zeros[index % 2]++;
  const [even, odd] = zeros;
  if (Math.abs(even - odd) <= length / 16) return undefined;
  return odd > even ? 'little' : 'big';
}

function commonLineEnding(text: string): LineEnding {
  const counts = { '\n': 0, '\r\n': 0, '\r': 0 };
  for (const [ending] of text.matchAll(/\r\n?|\n/g)) counts[ending as LineEnding]++;
  const endings = Object.keys(counts) as LineEnding[];
  return endings.reduce((best, ending) => (counts[ending] > counts[best] ? ending : best));
}

function notText(name: string, fault: string): HostError {
  return new HostError('file', `${name} ${fault}. Save it as plain text in UTF-8.`);
}
