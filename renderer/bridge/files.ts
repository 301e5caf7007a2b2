import { LIMITS } from '../../core/limits.ts';
import type { DecodedFile, EncodingPreview, FileFilter } from '../../main/bridge/documents.ts';
import { bridge, preload } from './index.ts';

/** Offers text or bytes for saving under a suggested name. False if the user cancels. */
export async function saveExport(name: string, content: string | Blob): Promise<boolean> {
  const blob = new Blob([content]);
  if (preload) return bridge.call('dialogs.export', { name, bytes: await toBase64(blob) });
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([blob], { type: 'application/octet-stream' }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  return true;
}

/** Asks for a text file, with extensions such as `qasm`. Null if the user cancels. */
export async function pickImport(filter: FileFilter): Promise<DecodedFile | null> {
  if (preload) return bridge.call('dialogs.import', filter);
  const file = await pickFile(filter);
  return file && decodeFile(file);
}

export async function decodeFile(file: File, encoding?: string): Promise<DecodedFile> {
  return bridge.call('files.decode', { ...(await namedBytes(file)), encoding });
}

export async function encodingsOf(file: File): Promise<readonly EncodingPreview[]> {
  return bridge.call('files.encodings', await namedBytes(file));
}

async function namedBytes(file: File): Promise<{ name: string; bytes: string }> {
  // That much is enough for the host to refuse a file that is too large.
  return { name: file.name, bytes: await toBase64(file.slice(0, 4 * LIMITS.source + 1)) };
}

export function pickFile(filter: FileFilter): Promise<File | null> {
  const input = document.createElement('input');
  input.type = 'file';
  input.accept = filter.extensions.map((extension) => `.${extension}`).join(',');
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve(input.files?.[0] ?? null);
    input.click();
  });
}

function toBase64(blob: Blob): Promise<string> {
  const reader = new FileReader();
  return new Promise((resolve, reject) => {
    reader.onload = () => resolve((reader.result as string).replace(/^[^,]*,?/, ''));
    reader.onerror = () => reject(reader.error ?? new Error('The file could not be read.'));
    reader.readAsDataURL(blob);
  });
}
