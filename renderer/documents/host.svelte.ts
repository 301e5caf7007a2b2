import { onMount } from 'svelte';
import { bridge, preload } from '../bridge/index.ts';
import { commands, shortcutsOf } from '../state/commands.svelte.ts';
import { doc } from '../state/document.svelte.ts';
import { settings } from '../state/settings.svelte.ts';
import { notify, notifyFailure } from '../ui/notices.svelte.ts';
import { current } from './current.svelte.ts';
import { save, saveAs } from './disk.ts';
import { openPlace } from './opening.ts';
import { hostPlace } from './places.ts';

// From the moment that this loads: the settings are read, and may be found damaged, before any
// component exists.
bridge.on('notice', ({ tone, message }) => notify(message, { tone }));

/** Keeps the host and the window in step for as long as the calling component lives. */
export function followHost(): void {
  $effect(() => {
    document.title = `${current.name}${current.edited ? ' •' : ''} – Lambda-SX Studio`;
  });
  if (preload) followElectron();
  else {
    followConnection();
    onMount(sizeAppWindow);
  }
}

/** Chromium makes its first app window narrow, and from then on remembers the size. */
function sizeAppWindow(): void {
  if (!matchMedia('(display-mode: standalone)').matches) return;
  if (settings.recall<boolean>('window.sized', false)) return;
  resizeTo(Math.min(1440, screen.availWidth), Math.min(900, screen.availHeight));
  settings.remember('window.sized', true);
}

function followElectron(): void {
  $effect(() => {
    if (doc.loads === 0) return;
    const { name, edited, origin } = current;
    const path = origin.place?.path ?? null;
    bridge.call('window.describe', { name, path, edited }).catch(notifyFailure);
  });
  $effect(() => {
    const entries = commands.all.map((command) => {
      const { id, title, group } = command;
      return { id, title, group, shortcut: shortcutsOf(command).at(0) };
    });
    bridge.call('window.commands', entries).catch(notifyFailure);
  });
  $effect(() => bridge.on('open', (path) => openPlace(hostPlace(path)).catch(notifyFailure)));
  $effect(() =>
    bridge.on('saveAndClose', async () => {
      const saved = (await save()) && !current.edited;
      await bridge.call('window.close', { saved });
    }),
  );
}

function followConnection(): void {
  let dismiss: (() => void) | undefined;
  $effect(() =>
    bridge.on('connection', (connected) => {
      dismiss?.();
      dismiss = connected
        ? notify('The connection is back.', { tone: 'success' })
        : notify(
            'This window has lost its connection to lambda-sx, so it cannot check or run. ' +
              'Save your latest changes here, then start the app again.',
            { tone: 'error', actions: [{ label: 'Save as…', run: saveAs }] },
          );
    }),
  );
}
