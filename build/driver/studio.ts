import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { DEFAULT_SETTINGS, type Settings, type SettingsPatch } from '../../main/bridge/settings.ts';
import { launchBrowser } from './browser.ts';
import type { Trigger } from './dialogs.ts';
import { browserHost, type Host, type Running } from './hosts.ts';

export interface OpenOptions {
  /** Opened as the file `name`. Without one, the app starts as it does with no file. */
  readonly text?: string | Buffer;
  readonly name?: string;
  /** Laid over the defaults, with the tour marked as seen. Null leaves the data folder as it is. */
  readonly settings?: SettingsPatch | null;
  /** The system's colour scheme, which the default theme follows. */
  readonly theme?: 'light' | 'dark';
  /** Added to the host's environment. */
  readonly env?: Record<string, string>;
  readonly viewport?: { readonly width: number; readonly height: number };
}

/** The built app under Playwright, in a folder of its own. For tests, benchmarks and screenshots. */
export class Studio {
  readonly folder = realpathSync(mkdtempSync(join(tmpdir(), 'lambda-sx-')));
  readonly dataFolder = join(this.folder, 'data');
  /** Errors and warnings of the console, and uncaught exceptions. */
  readonly complaints: string[] = [];
  /** The address of every request and socket of the page. */
  readonly requests: string[] = [];
  /** The path of the document that `open` wrote. */
  file: string | undefined;
  readonly #host: Host;
  #options: OpenOptions = {};
  #running: Running | undefined;

  constructor(host: Host) {
    this.#host = host;
    mkdirSync(this.dataFolder);
  }

  get page(): Page {
    return this.#app.page;
  }

  get #app(): Running {
    if (!this.#running) throw new Error('The app is not open.');
    return this.#running;
  }

  async open(options: OpenOptions = {}): Promise<Page> {
    await this.#stop();
    const { text, name = 'document.lsx', settings } = options;
    this.#options = options;
    this.file = text === undefined ? undefined : this.write(name, text);
    if (settings !== null) {
      const stored = { ...DEFAULT_SETTINGS, tourSeen: true, ...settings };
      this.write('data/settings.json', JSON.stringify(stored));
    }
    return this.restart();
  }

  /** Kills the app, and starts it again with the same file and data folder, in a new page. */
  async restart(): Promise<Page> {
    await this.#stop();
    const env = { ...process.env, ...this.#options.env, LAMBDA_SX_DATA: this.dataFolder };
    const args = this.file ? [this.file] : [];
    this.#running = await this.#host(args, env, (page) => this.#prepare(page));
    await this.page.getByTestId('document-title').getByText(/\S/).waitFor();
    return this.page;
  }

  /** Kills the host's process and leaves the page. */
  async killHost(): Promise<void> {
    await this.#running?.kill();
  }

  /** Chooses a file in the dialog that `trigger` opens, on either host. */
  choose(path: string, trigger: Trigger): Promise<void> {
    return this.#app.dialogs.choose(path, trigger);
  }

  /** The file that `trigger` saves or exports, under the name that the app suggests. */
  async saved(trigger: Trigger): Promise<{ name: string; bytes: Buffer; text: string }> {
    const { name, path } = await this.#app.dialogs.save(this.folder, trigger);
    const bytes = readFileSync(path);
    return { name, bytes, text: bytes.toString() };
  }

  /** Writes a file in this studio's folder, and returns its path. */
  write(name: string, content: string | Buffer): string {
    const path = join(this.folder, name);
    writeFileSync(path, content);
    return path;
  }

  /** The settings as they are on disk. */
  settings(): Settings {
    return JSON.parse(readFileSync(join(this.dataFolder, 'settings.json'), 'utf8')) as Settings;
  }

  async close(): Promise<void> {
    await this.#stop();
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
  }

  async #prepare(page: Page): Promise<void> {
    const { theme = 'light', viewport = { width: 1280, height: 720 } } = this.#options;
    page.on('pageerror', (error) => this.complaints.push(error.stack ?? error.message));
    page.on('request', (request) => this.requests.push(request.url()));
    page.on('websocket', (socket) => this.requests.push(socket.url()));
    page.on('console', (message) => {
      if (['error', 'warning'].includes(message.type())) this.complaints.push(message.text());
    });
    await Promise.all([page.emulateMedia({ colorScheme: theme }), page.setViewportSize(viewport)]);
  }

  /** The host goes first, so that the window gets no chance to tidy up. */
  async #stop(): Promise<void> {
    if (!this.#running) return;
    const { page } = this.#running;
    await page.removeAllListeners('console', { behavior: 'ignoreErrors' });
    await this.killHost();
    await page.close().catch(() => undefined);
    this.#running = undefined;
  }
}

/** Opens the app in the browser host for the length of `use`, outside Playwright's test runner. */
export async function withStudio<Result>(
  options: OpenOptions & { readonly cli?: string; readonly deviceScaleFactor?: number },
  use: (page: Page, studio: Studio) => Promise<Result>,
): Promise<Result> {
  const browser = await launchBrowser();
  const context = await browser.newContext({ deviceScaleFactor: options.deviceScaleFactor });
  // tsx names inner functions through this helper, even those that are evaluated in the page.
  await context.addInitScript('globalThis.__name = (value) => value');
  const studio = new Studio(browserHost(context, options.cli));
  try {
    return await use(await studio.open(options), studio);
  } finally {
    await studio.close();
    await browser.close();
  }
}
