import { app, ipcMain, Menu } from 'electron';
import type { MenuCommand } from '../bridge/contract.ts';
import { type HostOptions, Services } from '../services/services.ts';
import type { Store } from '../storage/store.ts';
import { type WindowState, windowStateStore } from '../storage/window-state.ts';
import type { LaunchRequest } from './arguments.ts';
import { BRIDGE_CHANNEL, NAME_FILE_CHANNEL } from './channels.ts';
import { menuTemplate } from './menu.ts';
import { isFrom } from './security.ts';
import { type Placement, StudioWindow, type WindowOwner } from './window.ts';

/** The running app: its services, its menus and at most one window. */
export class Desktop implements WindowOwner {
  readonly dist: string;
  readonly services: Services;
  readonly #store: Store<WindowState>;
  #placement: Placement;
  #window: StudioWindow | undefined;
  #commands: readonly MenuCommand[] = [];
  #quitting = false;

  static async start(options: HostOptions): Promise<Desktop> {
    const store = windowStateStore(options.dataFolder);
    return new Desktop(options, store, await store.get());
  }

  private constructor(options: HostOptions, store: Store<WindowState>, placement: Placement) {
    this.dist = options.dist;
    this.services = new Services(options);
    this.services.files.onRecent = () => void this.#buildMenu();
    this.#store = store;
    this.#placement = placement;
    this.#listenToWindow();
    this.#listenToApp();
    void this.#buildMenu();
  }

  /** Shows the window, on the file or the text that the user has given, if there is one. */
  show({ file, encoding, draft }: LaunchRequest = {}): StudioWindow {
    const path = file && this.services.files.name(file, encoding);
    const window = this.#window;
    if (!window) {
      // A new window finds a draft by itself.
      this.services.startFile = path;
      void this.#buildMenu();
      return (this.#window = new StudioWindow(this, this.#placement));
    }
    window.present();
    if (path) window.tell('open', path);
    if (draft) void this.#offerDraft(window, draft);
    return window;
  }

  setCommands(commands: readonly MenuCommand[]): void {
    this.#commands = commands;
    void this.#buildMenu();
  }

  closing(placement: Placement, reopen: boolean, file?: string): void {
    this.#window = undefined;
    this.#placement = placement;
    this.#store.update((state) => ({ ...state, ...placement })).catch(() => undefined);
    void this.#buildMenu();
    if (reopen) this.show({ file });
    // Preventing `close` has cancelled any quit that was under way.
    else if (this.#quitting || process.platform !== 'darwin') setImmediate(() => app.quit());
  }

  staying(): void {
    this.#quitting = false;
  }

  #listenToWindow(): void {
    const sender = (event: Parameters<typeof isFrom>[1]): StudioWindow | undefined =>
      this.#window && isFrom(this.#window.native.webContents, event) ? this.#window : undefined;
    ipcMain.on(BRIDGE_CHANNEL, (event, text: unknown) => sender(event)?.session.receive(text));
    ipcMain.handle(NAME_FILE_CHANNEL, (event, path: unknown) =>
      sender(event) && typeof path === 'string' && path ? this.services.files.name(path) : null,
    );
  }

  #listenToApp(): void {
    app.on('activate', () => this.show());
    app.on('before-quit', () => (this.#quitting = true));
    // Without a listener Electron would quit here, on macOS too. `closing` decides that.
    app.on('window-all-closed', () => undefined);
    // This can come more than once, and each time it must wait for the writes under way.
    let ending: Promise<void> | undefined;
    app.on('will-quit', (event) => {
      event.preventDefault();
      ending ??= Promise.allSettled([this.services.close(), this.#store.idle()]).then(() =>
        app.exit(),
      );
    });
  }

  async #offerDraft(window: StudioWindow, id: string): Promise<void> {
    const draft = (await this.services.recovery.list()).find((one) => one.id === id);
    if (draft) window.tell('recover', draft);
  }

  async #buildMenu(): Promise<void> {
    const { files } = this.services;
    const recent = await files.recent();
    const template = menuTemplate({
      platform: process.platform,
      commands: this.#commands,
      recent,
      hasWindow: this.#window !== undefined,
      run: (id) =>
        this.#window ? this.#window.session.emit('command', id) : this.show().tell('command', id),
      open: (file) => this.show({ file }),
      clearRecent: () => void files.clearRecent().catch(() => undefined),
    });
    Menu.setApplicationMenu(Menu.buildFromTemplate(template));
  }
}
