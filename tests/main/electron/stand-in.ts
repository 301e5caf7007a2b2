// Runs the built Electron bundles against a stand-in for the `electron` module. That tests their
// wiring and proves nothing about Electron itself.
import { EventEmitter } from 'node:events';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import { onTestFinished, vi } from 'vitest';
import { DIST } from '../../../build/paths.ts';
import { scratchFolder } from '../scratch.ts';
import { windowEnd } from '../window-end.ts';

const SCREEN = { x: 0, y: 0, width: 1920, height: 1080 };

/** Emits an event that can be prevented, and says whether it was. */
export function prevented(emitter: EventEmitter, name: string, ...rest: unknown[]) {
  const preventDefault = vi.fn();
  emitter.emit(name, { preventDefault }, ...rest);
  return preventDefault.mock.calls.length > 0;
}

function emitterWith<Name extends string>(...names: Name[]) {
  const methods = Object.fromEntries(names.map((name) => [name, vi.fn()]));
  return Object.assign(new EventEmitter(), methods as Record<Name, ReturnType<typeof vi.fn>>);
}

function load(file: string, require: (name: string) => unknown, host: object) {
  const names = ['require', 'exports', '__dirname', '__filename', 'process'];
  compileFunction(readFileSync(join(DIST, file), 'utf8'), names)(require, {}, DIST, file, host);
}

function standInWindow(options: { webPreferences: object }) {
  const webContents = emitterWith('send', 'setWindowOpenHandler');
  const window = Object.assign(
    emitterWith('loadURL', 'focus', 'maximize', 'isMinimized', 'destroy'),
    { options, webContents, setDocumentEdited: vi.fn(), setRepresentedFilename: vi.fn() },
    { isMaximized: () => true, getNormalBounds: () => ({ x: 5, y: 6, width: 900, height: 600 }) },
  );
  return Object.assign(window, { isDestroyed: () => window.destroy.mock.calls.length > 0 });
}

export function launch({
  args = [] as string[],
  platform = 'linux',
  first = true,
  folder = '',
  env = {},
} = {}) {
  folder ||= scratchFolder();
  const windows: ReturnType<typeof standInWindow>[] = [];
  let becomeReady = () => {};
  const app = Object.assign(emitterWith('setPath', 'quit', 'exit'), {
    getPath: (name: string) => join(folder, name),
    commandLine: { hasSwitch: (name: string) => args.includes(`--${name}`) },
    requestSingleInstanceLock: vi.fn(() => first),
    whenReady: () => new Promise<void>((resolve) => (becomeReady = resolve)),
  });
  const popup = vi.fn();
  const electron = {
    app,
    ipcMain: emitterWith('handle'),
    protocol: emitterWith('registerSchemesAsPrivileged', 'handle'),
    dialog: emitterWith('showMessageBox', 'showOpenDialog', 'showSaveDialog'),
    Menu: {
      popup,
      buildFromTemplate: (template: object[]) =>
        Object.defineProperty(template, 'popup', { value: () => popup(template) }),
      setApplicationMenu: vi.fn(),
    },
    nativeTheme: {},
    screen: {
      getPrimaryDisplay: () => ({ workAreaSize: SCREEN }),
      getDisplayMatching: () => ({ workArea: SCREEN }),
    },
    session: {
      defaultSession: Object.assign(
        emitterWith('setPermissionRequestHandler', 'setPermissionCheckHandler'),
        { setSpellCheckerEnabled: vi.fn(), setSpellCheckerLanguages: vi.fn() },
        { webRequest: { onBeforeRequest: vi.fn() } },
      ),
    },
    BrowserWindow: function (options: { webPreferences: object }) {
      const window = standInWindow(options);
      app.emit('web-contents-created', {}, window.webContents);
      windows.push(window);
      return window;
    },
  };

  const require = createRequire(import.meta.url);
  const host = Object.create(process, {
    argv: { value: ['lambda-sx-studio', ...args] },
    env: { value: { ...env, LAMBDA_SX_DATA: folder } },
    platform: { value: platform },
  });
  load('electron.cjs', (name) => (name === 'electron' ? electron : require(name)), host);

  /** Ends the app as Electron would once its windows are closed. */
  async function finish() {
    // A window's `close` is dealt with just after the event.
    await new Promise(setImmediate);
    if (prevented(app, 'will-quit')) await vi.waitUntil(() => app.exit.mock.calls.length, 20_000);
  }
  onTestFinished(finish);

  /** Runs the preload script for the latest window, which may require nothing but `electron`. */
  function openPage() {
    const window = windows[windows.length - 1];
    const senderFrame = { parent: null, url: window.loadURL.mock.calls[0][0] };
    const event = { sender: window.webContents, senderFrame };
    const ipcRenderer = Object.assign(new EventEmitter(), {
      send: (channel: string, text: string) => electron.ipcMain.emit(channel, event, text),
      invoke: async (channel: string, path: string) =>
        electron.ipcMain.handle.mock.calls.find(([name]) => name === channel)?.[1](event, path),
    });
    window.webContents.send.mockImplementation((channel, text) =>
      ipcRenderer.emit(channel, {}, text),
    );
    const exposeInMainWorld = vi.fn();
    const webUtils = { getPathForFile: (file: { onDisk?: string }) => file.onDisk ?? '' };
    const sandbox = { contextBridge: { exposeInMainWorld }, ipcRenderer, webUtils };
    load('preload.cjs', (name) => (name === 'electron' ? sandbox : undefined), {});
    const preload = exposeInMainWorld.mock.calls[0][1];
    return { window, event, preload, client: windowEnd(preload.send, preload.listen) };
  }

  async function ready() {
    becomeReady();
    await vi.waitUntil(() => windows.length, 20_000);
    return openPage();
  }
  return {
    ...electron,
    folder,
    windows,
    becomeReady: () => becomeReady(),
    ready,
    openPage,
    finish,
  };
}
