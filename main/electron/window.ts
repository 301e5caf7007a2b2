import { join } from 'node:path';
import { BrowserWindow, Menu, nativeTheme, type Rectangle, screen } from 'electron';
import { productName } from '../../package.json';
import type { Events, MenuCommand, Request } from '../bridge/contract.ts';
import { BridgeSession } from '../services/session.ts';
import type { Services } from '../services/services.ts';
import type { WindowState } from '../storage/window-state.ts';
import { BRIDGE_CHANNEL } from './channels.ts';
import { askToReopen, askToSave, dialogHandlers } from './dialogs.ts';
import { contextMenuTemplate } from './menu.ts';
import { APP_URL } from './security.ts';

export type Placement = Pick<WindowState, 'bounds' | 'maximized'>;

export interface WindowOwner {
  readonly dist: string;
  readonly services: Services;
  setCommands(commands: readonly MenuCommand[]): void;
  /** The window is about to go. With `reopen`, another is to take its place, on `file`. */
  closing(placement: Placement, reopen: boolean, file?: string): void;
  /** The user chose not to close it after all. */
  staying(): void;
}

/** The app's window, with its end of the bridge. */
export class StudioWindow {
  readonly native: BrowserWindow;
  readonly session: BridgeSession;
  readonly #owner: WindowOwner;
  #document: Request<'window.describe'> | undefined;
  #asking = false;
  readonly #waiting: (() => void)[] = [];

  constructor(owner: WindowOwner, placement: Placement) {
    this.#owner = owner;
    const native = (this.native = createWindow(owner.dist, placement));
    const send = (text: string): void => {
      if (!native.isDestroyed()) native.webContents.send(BRIDGE_CHANNEL, text);
    };
    this.session = new BridgeSession(owner.services, send, {
      ...dialogHandlers(native, owner.services.files, () => this.#document?.path ?? undefined),
      'window.describe': (document) => this.#describe(document),
      'window.commands': (commands) => owner.setCommands(commands),
      'window.close': ({ saved }) => (saved ? this.#closeForGood() : owner.staying()),
    });

    native.on('close', (event) => {
      event.preventDefault();
      // Destroying the window inside this event would go on with a quit, and then cancel it.
      setImmediate(() => void this.#whileAsking(() => this.#confirmClose()));
    });
    native.on('unresponsive', () => {
      void this.#whileAsking(async () => {
        if (await askToReopen(native, 'The window is not responding.', 'Wait')) this.#destroy(true);
      });
    });
    native.webContents.on('render-process-gone', () => {
      if (native.isDestroyed()) return;
      void askToReopen(native, 'The window has crashed.', 'Close').then((reopen) =>
        this.#destroy(reopen),
      );
    });
    native.webContents.on('context-menu', (_event, target) => {
      const template = contextMenuTemplate(target);
      if (template.length > 0) Menu.buildFromTemplate(template).popup({ window: native });
    });
    void native.loadURL(APP_URL);
  }

  /** Comes to the front. */
  present(): void {
    if (this.native.isMinimized()) this.native.restore();
    this.native.focus();
  }

  /** Sends an event to the page, as soon as that has a document and so is listening. */
  tell<Name extends keyof Events>(name: Name, data: Events[Name]): void {
    if (this.#document) this.session.emit(name, data);
    else this.#waiting.push(() => this.session.emit(name, data));
  }

  #describe(document: Request<'window.describe'>): void {
    this.#document = document;
    if (process.platform === 'darwin') {
      this.native.setDocumentEdited(document.edited);
      this.native.setRepresentedFilename(document.path ?? '');
    }
    for (const send of this.#waiting.splice(0)) send();
  }

  async #confirmClose(): Promise<void> {
    if (!this.#document?.edited) return this.#destroy(false);
    const answer = await askToSave(this.native, this.#document.name);
    if (answer === 'save') this.session.emit('saveAndClose', null);
    else if (answer === 'discard') this.#closeForGood();
    else this.#owner.staying();
  }

  async #whileAsking(question: () => Promise<void>): Promise<void> {
    if (this.#asking) return;
    this.#asking = true;
    await question().finally(() => (this.#asking = false));
  }

  /** The work is saved or unwanted, so there is nothing left to recover. */
  #closeForGood(): void {
    void this.#owner.services.recovery.discardAll(this.session).catch(() => undefined);
    this.#destroy(false);
  }

  #destroy(reopen: boolean): void {
    if (this.native.isDestroyed()) return;
    this.session.close();
    const placement = {
      bounds: this.native.getNormalBounds(),
      maximized: this.native.isMaximized(),
    };
    this.#owner.closing(placement, reopen, this.#document?.path ?? undefined);
    this.native.destroy();
  }
}

function createWindow(dist: string, { bounds, maximized }: Placement): BrowserWindow {
  const { width, height } = screen.getPrimaryDisplay().workAreaSize;
  const firstSize = { width: Math.min(width, 1440), height: Math.min(height, 900) };
  const window = new BrowserWindow({
    ...(bounds && isOnScreen(bounds) ? bounds : firstSize),
    minWidth: 800,
    minHeight: 500,
    title: productName,
    icon: join(dist, 'icon.png'),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#101216' : '#efeee9',
    webPreferences: {
      preload: join(dist, 'preload.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      webviewTag: false,
      spellcheck: false,
    },
  });
  if (maximized) window.maximize();
  return window;
}

/** The display that the window was on may have been unplugged. */
function isOnScreen(bounds: Rectangle): boolean {
  const { x, y, width, height } = screen.getDisplayMatching(bounds).workArea;
  const [middle, top] = [bounds.x + bounds.width / 2, bounds.y + 16];
  return middle >= x && middle <= x + width && top >= y && top <= y + height;
}
