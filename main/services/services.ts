import { join } from 'node:path';
import type { Notice } from '../bridge/contract.ts';
import { DEFAULT_SETTINGS, type Settings, settingsSchema } from '../bridge/settings.ts';
import { Engine } from '../engine/engine.ts';
import { Files } from '../storage/files.ts';
import { Recovery } from '../storage/recovery.ts';
import { Store } from '../storage/store.ts';

export interface HostOptions {
  /** The folder of the built app. */
  readonly dist: string;
  /** Where settings and recovery are kept. */
  readonly dataFolder: string;
  /** The absolute path of a document to open. */
  readonly file?: string;
  /** The encoding that the user gave for that file. */
  readonly encoding?: string;
}

/** Everything that a host offers its windows. */
export class Services {
  readonly engine: Engine;
  readonly settings: Store<Settings>;
  readonly files: Files;
  readonly recovery: Recovery;
  /** The file that a new window opens. */
  startFile: string | undefined;
  readonly #listeners = new Set<(notice: Notice) => void>();

  constructor({ dist, dataFolder, file, encoding }: HostOptions) {
    const warn = (message: string): void => {
      for (const listener of this.#listeners) listener({ tone: 'warning', message });
    };
    this.engine = new Engine({ dist, spares: 2, onRestart: warn });
    this.settings = new Store({
      path: join(dataFolder, 'settings.json'),
      schema: settingsSchema,
      defaults: DEFAULT_SETTINGS,
      warn,
    });
    this.files = new Files(dataFolder);
    this.recovery = new Recovery(dataFolder, warn);
    this.startFile = file && this.files.name(file, encoding);
  }

  /** Returns the function that stops listening. */
  onNotice(listener: (notice: Notice) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Stops the engine, and waits for the writes that are under way. */
  async close(): Promise<void> {
    await Promise.all([
      this.engine.close(),
      this.settings.idle(),
      this.files.idle(),
      this.recovery.close(),
    ]);
  }
}
