import { mkdtempSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { type ElectronApplication, expect, type Page } from '@playwright/test';

/** Does what opens the dialog, such as a click on a button. */
export type Trigger = () => Promise<unknown>;

/** Answers a host's file dialogs, which no test can reach with the pointer. */
export interface FileDialogs {
  choose(path: string, trigger: Trigger): Promise<void>;
  /** Accepts the suggested name, and settles once the file is written. It may go in `folder`. */
  save(folder: string, trigger: Trigger): Promise<{ name: string; path: string }>;
}

/** Playwright cannot answer Chromium's own pickers, so the page is left with uploads and downloads. */
export function browserDialogs(page: Page): FileDialogs {
  const withoutPickers = (): Promise<void> =>
    page.evaluate(() => void (window.showOpenFilePicker = window.showSaveFilePicker = undefined));
  return {
    async choose(path, trigger): Promise<void> {
      await withoutPickers();
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), trigger()]);
      await chooser.setFiles(path);
    },
    async save(_folder, trigger): Promise<{ name: string; path: string }> {
      await withoutPickers();
      const [download] = await Promise.all([page.waitForEvent('download'), trigger()]);
      return { name: download.suggestedFilename(), path: await download.path() };
    },
  };
}

/** Replaces the functions of `dialog` in the main process. */
export function electronDialogs(app: ElectronApplication): FileDialogs {
  return {
    async choose(path, trigger): Promise<void> {
      await app.evaluate(({ dialog }, chosen) => {
        dialog.showOpenDialog = () => Promise.resolve({ canceled: false, filePaths: [chosen] });
      }, path);
      await trigger();
    },
    async save(folder, trigger): Promise<{ name: string; path: string }> {
      const empty = mkdtempSync(join(folder, 'saved-'));
      await app.evaluate(({ dialog }, into) => {
        dialog.showSaveDialog = (...args: unknown[]) => {
          const name = (args.at(-1) as { defaultPath: string }).defaultPath.split(/[\\/]/).at(-1);
          return Promise.resolve({ canceled: false, filePath: `${into}/${name}` });
        };
      }, empty);
      await trigger();
      const written = (): string[] => readdirSync(empty).filter((name) => !name.startsWith('.'));
      await expect.poll(written).toHaveLength(1);
      const [name] = written();
      return { name, path: join(empty, name) };
    },
  };
}
