import { bridge, preload } from '../bridge/index.ts';
import type { MenuItem } from '../state/menu.svelte.ts';
import type { FileContext } from './context.ts';
import { forgetHandles, MAX_RECENT, recentHandles } from './handles.ts';
import { openPlace, recover } from './opening.ts';
import { handlePlace, hostPlace } from './places.ts';

function action({ notices }: FileContext, label: string, run: () => Promise<unknown>): MenuItem {
  return { label, run: () => run().catch(notices.notifyFailure) };
}

/** The submenus of recent files and of unsaved work, each if it has anything in it. */
export async function recentMenus(app: FileContext): Promise<MenuItem[]> {
  const [files, handles, drafts] = await Promise.all([
    bridge.call('files.recent', null),
    preload ? [] : recentHandles(),
    bridge.call('recovery.list', null),
  ]);
  const places = [
    ...files.map(({ path, usedAt }) => ({ place: hostPlace(path), usedAt })),
    ...handles.map(({ handle, usedAt }) => ({ place: handlePlace(handle), usedAt })),
  ]
    .sort((a, b) => b.usedAt - a.usedAt)
    .slice(0, MAX_RECENT)
    .map(({ place }) => place);

  const recent = places.map((place) => {
    const ambiguous = places.some((other) => other !== place && other.name === place.name);
    return action(app, (ambiguous && place.path) || place.name, () => openPlace(app, place));
  });
  const clear = action(app, 'Clear recent', () =>
    Promise.all([bridge.call('files.clearRecent', null), forgetHandles()]),
  );
  const unsaved = drafts.map((draft) => {
    const when = new Date(draft.editedAt).toLocaleString([], {
      dateStyle: 'medium',
      timeStyle: 'short',
    });
    return action(app, `${draft.name}, ${when}`, () => recover(app, draft));
  });

  const menus: MenuItem[] = [];
  if (recent.length > 0)
    menus.push({ label: 'Open recent', items: [...recent, 'separator', clear] });
  if (unsaved.length > 0) menus.push({ label: 'Recover unsaved work', items: unsaved });
  return menus;
}
