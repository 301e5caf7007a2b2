// eslint-disable-next-line no-control-regex -- These are what marks a file as binary.
export const CONTROL_CHARACTERS = /[\0-\x08\x0e-\x19]/g;

const BYTE_ORDER_MARK = '\ufeff';

/**
 * The bytes that a document is saved as. Any text reads back from them unchanged: it is plain
 * UTF-8, but gets a byte-order mark if it could be taken for a binary file or for UTF-16.
 */
export function fileBytes(text: string, lineEnding: string): Uint8Array<ArrayBuffer> {
  const content = text.replaceAll('\n', lineEnding);
  // UTF-8 cannot hold half of a surrogate pair.
  if (/\p{Surrogate}/u.test(content)) return utf16BigEndian(BYTE_ORDER_MARK + content);
  const marked = content.startsWith(BYTE_ORDER_MARK) || content.search(CONTROL_CHARACTERS) >= 0;
  return new TextEncoder().encode(marked ? BYTE_ORDER_MARK + content : content);
}

function utf16BigEndian(text: string): Uint8Array<ArrayBuffer> {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let at = 0; at < text.length; at++) view.setUint16(2 * at, text.charCodeAt(at));
  return new Uint8Array(view.buffer);
}
