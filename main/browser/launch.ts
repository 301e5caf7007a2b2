import { spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { findChromium, profileFolder } from './chromium.ts';
import type { BrowserHost } from './server.ts';

const POLL_MS = 500;
/** Long enough for a reload. */
const LINGER_MS = 5_000;

/**
 * Shows the app, in a Chromium app window where there is one, and settles once that has closed.
 * A tab of the default browser may come back at any time, so then it never settles.
 */
export async function showWindow(
  host: BrowserHost,
  dataFolder: string,
  sandbox = true,
): Promise<void> {
  const chromium = findChromium();
  if (chromium) {
    let failed = false;
    const flags = appWindowFlags(host.access.ticketUrl(), profileFolder(chromium, dataFolder));
    run(chromium, sandbox ? flags : [...flags, '--no-sandbox'], () => (failed = true));
    while (!failed && host.windows() === 0) await pause();
    if (!failed) return allClosed(host);
    if (sandbox && process.getuid?.() === 0) {
      console.error(
        'Chromium does not start as root with its sandbox. Be an ordinary user, or add --no-sandbox.',
      );
    }
  }
  const [opener, ...flags] = defaultOpener();
  run(opener, [...flags, host.access.ticketUrl()], () =>
    console.error('No browser could be started. Open the address above in one.'),
  );
  return new Promise(() => undefined);
}

async function allClosed(host: BrowserHost): Promise<void> {
  for (let idle = 0; idle < LINGER_MS; idle = host.windows() > 0 ? 0 : idle + POLL_MS) {
    await pause();
  }
}

function pause(): Promise<void> {
  return sleep(POLL_MS, undefined, { ref: false });
}

function appWindowFlags(url: string, profile: string): string[] {
  return [
    `--app=${url}`,
    `--user-data-dir=${profile}`,
    '--no-first-run',
    '--no-default-browser-check',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
  ];
}

function defaultOpener(): string[] {
  if (process.platform === 'win32') return ['rundll32', 'url.dll,FileProtocolHandler'];
  return [process.platform === 'darwin' ? 'open' : 'xdg-open'];
}

/** Detached, so that Ctrl+C in the terminal leaves the window, and the work in it, standing. */
function run(command: string, flags: string[], onFailure: () => void): void {
  const child = spawn(command, flags, { stdio: 'ignore', detached: true });
  child.on('error', onFailure).on('exit', (status) => status !== 0 && onFailure());
  child.unref();
}
