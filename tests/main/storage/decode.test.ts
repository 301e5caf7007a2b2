import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decode, MAX_FILE_BYTES } from '../../../main/storage/decode.ts';

const TEXT = '-- café\ndef main = λx:𝔹. x ⊗ |0⟩\n';
const utf16le = (text: string) => Buffer.from(text, 'utf16le');

const ENCODINGS = {
  'UTF-8': (text: string) => Buffer.from(text),
  'UTF-8 with a mark': (text: string) => Buffer.from(`\ufeff${text}`),
  'UTF-16 LE': utf16le,
  'UTF-16 LE with a mark': (text: string) => utf16le(`\ufeff${text}`),
  'UTF-16 BE': (text: string) => utf16le(text).swap16(),
  'UTF-16 BE with a mark': (text: string) => utf16le(`\ufeff${text}`).swap16(),
};

describe.each(Object.entries(ENCODINGS))('%s', (_name, encode) => {
  it.each(['\n', '\r\n', '\r'])('with lines ending in %j gives the clean text', (lineEnding) => {
    const decoded = decode('a.lsx', encode(TEXT.replaceAll('\n', lineEnding)));
    expect(decoded).toEqual({ name: 'a.lsx', text: TEXT, lineEnding });
  });

  it.each(['', '|0⟩', '_'])('reads a text as short as %j', (text) => {
    expect(decode('a.lsx', encode(text)).text).toBe(text);
  });
});

it('reads Windows-1252, with the bytes where it leaves Latin-1', () => {
  const bytes = Buffer.from('-- caf\xe9 \x80\x85\x93\x94\x9f\nB \xd7 B \x96 45\xb0', 'latin1');
  expect(decode('a.lsx', bytes).text).toBe('-- café €…“”Ÿ\nB × B – 45°');
});

it('keeps the ending that most lines have', () => {
  expect(decode('a.lsx', Buffer.from('a\r\nb\nc\r\n')).lineEnding).toBe('\r\n');
  expect(decode('a.lsx', Buffer.from('a')).lineEnding).toBe('\n');
});

it.each(['|0⟩', 'λx', 'copié'])(
  'names the line that breaks UTF-8, and never garbles %s',
  (text) => {
    const bytes = Buffer.concat([Buffer.from(`${text}\n`), Buffer.from('-- caf\xe9', 'latin1')]);
    expect(() => decode('a.lsx', bytes)).toThrow(/a\.lsx mixes UTF-8 .* line 2/);
  },
);

it('tells another code page from French punctuation and a ruled line', () => {
  const read = (text: string) => decode('a.lsx', Buffer.from(text, 'latin1')).text;
  const russian = '|0>\n-- \xea\xf3\xe1\xe8\xf2';
  expect(() => read(russian)).toThrow(/code page other than Windows-1252, on line 2/);
  expect(read('-- mesur\xe9\x85\xa0\xbb \x97\x97\x97\x97\x97')).toBe('-- mesuré…\xa0» —————');
});

it.each([
  ['an image', Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex')],
  ['an archive', Buffer.from('504b030414000600080000002100', 'hex')],
  ['UTF-32', Buffer.from('fffe00007c000000300000003e000000', 'hex')],
])('refuses %s', (_kind, bytes) => {
  expect(() => decode('a.lsx', bytes)).toThrow(/^a\.lsx is .* Save it as plain text/);
});

it('refuses a file past the limit', () => {
  expect(() => decode('a.lsx', Buffer.alloc(MAX_FILE_BYTES + 1))).toThrow(/too large.*32 MB/);
});

it('gives any bytes either a text or a message', () => {
  const property = fc.property(fc.uint8Array({ maxLength: 40 }), (bytes) => {
    let result;
    try {
      result = decode('a.lsx', Buffer.from(bytes));
    } catch (thrown) {
      return void expect(thrown).toMatchObject({ code: 'file' });
    }
    expect(result.text).not.toContain('\r');
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
