import { onMount } from 'svelte';
import { on } from 'svelte/events';
import { bridge, preload } from '../bridge/index.ts';
import { shortcutsOf } from '../state/commands.svelte.ts';
import type { FileContext } from './context.ts';
import { openPlace, recover } from './opening.ts';
import { hostPlace } from './places.ts';

/** Keeps the host and the window in step for as long as the calling component lives. */
export function followHost(app: FileContext): void {
  const { current } = app;
  $effect(() => {
    document.title = `${current.name}${current.edited ? ' •' : ''} – Lambda-SX Studio`;
  });
  // Another window may have added to the library meanwhile.
  $effect(() => on(window, 'focus', () => void app.settings.refresh()));
  if (preload) followElectron(app);
  else {
    followConnection(app);
    onMount(() => sizeAppWindow(app));
  }
}

/** Chromium makes its first app window narrow, and from then on remembers the size. */
function sizeAppWindow({ settings }: FileContext): void {
  if (!matchMedia('(display-mode: standalone)').matches) return;
  if (settings.recall<boolean>('window.sized', false)) return;
  resizeTo(Math.min(1440, screen.availWidth), Math.min(900, screen.availHeight));
  settings.remember('window.sized', true);
}

function followElectron(app: FileContext): void {
  const { commands, current, disk, doc, notices } = app;
  $effect(() => {
    if (doc.loads === 0) return;
    const { name, edited, origin } = current;
    const path = origin.place?.path ?? null;
    bridge.call('window.describe', { name, path, edited }).catch(notices.notifyFailure);
  });
  $effect(() => {
    const entries = commands.all.map((command) => {
      const { id, title, group } = command;
      return { id, title, group, shortcut: shortcutsOf(command).at(0) };
    });
    bridge.call('window.commands', entries).catch(notices.notifyFailure);
  });
  $effect(() =>
    bridge.on('open', (path) => openPlace(app, hostPlace(path)).catch(notices.notifyFailure)),
  );
  $effect(() => bridge.on('recover', (draft) => recover(app, draft).catch(notices.notifyFailure)));
  $effect(() =>
    bridge.on('saveAndClose', async () => {
      const saved = (await disk.save()) && !current.edited;
      await bridge.call('window.close', { saved });
    }),
  );
}

function followConnection({ disk, notices }: FileContext): void {
  let dismiss: (() => void) | undefined;
  $effect(() =>
    bridge.on('connection', (connected) => {
      dismiss?.();
      dismiss = connected
        ? notices.notify('The connection is back.', { tone: 'success' })
        : notices.notify(
            'This window has lost its connection to lambda-sx, so it cannot check or run. ' +
              'Save your latest changes here, then start the app again.',
            { tone: 'error', actions: [{ label: 'Save as…', run: () => disk.saveAs() }] },
          );
    }),
  );
}
