import iconv from 'iconv-lite';

/** The encodings that are offered. Any other that `isEncoding` accepts may be named as well. */
export const ENCODINGS: Readonly<Record<string, string>> = {
  'utf-8': 'Unicode (UTF-8)',
  'windows-1252': 'Western (Windows-1252)',
  'windows-1250': 'Central European (Windows-1250)',
  'windows-1251': 'Cyrillic (Windows-1251)',
  gbk: 'Simplified Chinese (GBK)',
  big5: 'Traditional Chinese (Big5)',
  shift_jis: 'Japanese (Shift JIS)',
  'euc-jp': 'Japanese (EUC-JP)',
  cp949: 'Korean (CP949)',
  'windows-1253': 'Greek (Windows-1253)',
  'windows-1254': 'Turkish (Windows-1254)',
  'windows-1255': 'Hebrew (Windows-1255)',
  'windows-1256': 'Arabic (Windows-1256)',
  'windows-1257': 'Baltic (Windows-1257)',
  'windows-1258': 'Vietnamese (Windows-1258)',
  'windows-874': 'Thai (Windows-874)',
  'koi8-r': 'Cyrillic (KOI8-R)',
  macintosh: 'Western (Mac Roman)',
};

/** What stands for bytes that are no character. */
export const REPLACEMENT = '\ufffd';

export function isEncoding(name: string): boolean {
  // The library also knows these, which are no encodings of text.
  return iconv.encodingExists(name) && !/^(base\W?64|hex|_)/i.test(name);
}

/** Node's own decoder lacks most of CP949, and some versions take Windows-1252 for Latin-1. */
export function decodeAs(encoding: string, bytes: Buffer): string {
  return iconv.decode(bytes, encoding);
}
