import { untrack } from 'svelte';
import { bridge } from '../bridge/index.ts';
import { analysis } from '../state/analysis.svelte.ts';
import { doc } from '../state/document.svelte.ts';
import { settings } from '../state/settings.svelte.ts';
import { current } from './current.svelte.ts';
import { hostPlace, type Place } from './places.ts';

const KEY = 'file';

const recalled = (): string => untrack(() => settings.recall<string>(KEY, ''));

/** Notes the document's file once it has been checked, while the calling component lives. */
export function rememberPlace(): void {
  $effect(() => {
    const path = current.origin.place?.path ?? '';
    const settled = doc.loads > 0 && analysis.latest?.parsed === doc.parsed;
    if (settled && path !== recalled()) settings.remember(KEY, path);
  });
}

/** The file of last time, if it is still there. It is forgotten, in case it hangs this start. */
export async function takeLastPlace(): Promise<Place | null> {
  const path = recalled();
  if (!path) return null;
  settings.remember(KEY, '');
  // Listing the recent files is what lets the window use them.
  const recent = await bridge.call('files.recent', null);
  if (!recent.some((file) => file.path === path)) return null;
  const place = hostPlace(path);
  return (await place.stamp()) === null ? null : place;
}
