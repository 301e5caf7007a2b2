import { untrack } from 'svelte';
import { bridge } from '../bridge/index.ts';
import type { FileContext } from './context.ts';
import { hostPlace, type FileLocation } from './places.ts';

const KEY = 'file';

function recalled({ settings }: FileContext): string {
  return untrack(() => settings.recall<string>(KEY, ''));
}

/** Notes the document's file once it has been checked, while the calling component lives. */
export function rememberPlace(app: FileContext): void {
  const { analysis, current, doc, settings } = app;
  $effect(() => {
    const path = current.origin.place?.path ?? '';
    const settled = doc.loads > 0 && analysis.latest?.parsed === doc.parsed;
    if (settled && path !== recalled(app)) settings.remember(KEY, path);
  });
}

/** The file of last time, if it is still there. It is forgotten, in case it hangs this start. */
export async function takeLastPlace(app: FileContext): Promise<FileLocation | null> {
  const { settings } = app;
  const path = recalled(app);
  if (!path) return null;
  settings.remember(KEY, '');
  // Listing the recent files is what lets the window use them.
  const recent = await bridge.call('files.recent', null);
  if (!recent.some((file) => file.path === path)) return null;
  const place = hostPlace(path);
  return (await place.stamp()) === null ? null : place;
}
