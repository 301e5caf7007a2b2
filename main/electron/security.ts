import {
  type IpcMainEvent,
  type IpcMainInvokeEvent,
  protocol,
  session,
  type WebContents,
} from 'electron';
import { readAsset } from '../assets.ts';

const SCHEME = 'app';
export const APP_URL = `${SCHEME}://studio/`;

const LOCAL_URLS = [APP_URL, 'data:', 'blob:', 'devtools:'];
const PERMISSIONS = ['clipboard-read', 'clipboard-sanitized-write', 'fullscreen'];

/** Must be called before the app is ready. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true } },
  ]);
}

/** Serves the window's files, and nothing else. Must be called once the app is ready. */
export function serveAssets(dist: string): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const asset = url.startsWith(APP_URL) && (await readAsset(dist, new URL(url).pathname));
    return asset
      ? new Response(asset.body, { headers: asset.headers })
      : new Response('Not found.', { status: 404 });
  });
}

export function restrictSession(): void {
  const { defaultSession } = session;
  defaultSession.setPermissionRequestHandler((_contents, permission, answer) =>
    answer(PERMISSIONS.includes(permission)),
  );
  defaultSession.setPermissionCheckHandler((_contents, permission) =>
    PERMISSIONS.includes(permission),
  );
  defaultSession.webRequest.onBeforeRequest(({ url }, answer) =>
    answer({ cancel: !LOCAL_URLS.some((prefix) => url.startsWith(prefix)) }),
  );
  // The spell checker would download its dictionaries.
  defaultSession.setSpellCheckerEnabled(false);
  if (process.platform !== 'darwin') defaultSession.setSpellCheckerLanguages([]);
}

export function restrictContents(contents: WebContents): void {
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  contents.on('will-navigate', (event) => event.preventDefault());
  contents.on('will-attach-webview', (event) => event.preventDefault());
}

/** Whether a message comes from the app's own page, at the top of `contents`. */
export function isFrom(contents: WebContents, event: IpcMainEvent | IpcMainInvokeEvent): boolean {
  const frame = event.senderFrame;
  return event.sender === contents && frame?.parent === null && frame.url.startsWith(APP_URL);
}
