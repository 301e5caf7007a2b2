import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import type { Studio } from '../../build/driver/studio.ts';
import type { UseControl } from './controls/operate.ts';

export const editor = (page: Page) => page.locator('.cm-content');
export const pane = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
export const title = (page: Page) => page.getByTestId('document-title');
export const unsavedMark = (page: Page) => page.getByRole('img', { name: 'Unsaved changes' });
export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

export async function append(page: Page, text: string) {
  await editor(page).click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.insertText(text);
}

export async function chooseInFileMenu(page: Page, use: UseControl, ...names: (string | RegExp)[]) {
  await use(button(page, 'File'));
  for (const name of names) await use(page.getByRole('menuitem', { name }));
}

/** The unsaved work that is on disk. */
export function keptDrafts({ dataFolder }: Studio) {
  const folder = join(dataFolder, 'recovery');
  return (existsSync(folder) ? readdirSync(folder) : [])
    .filter((name) => name.endsWith('.json'))
    .flatMap((name) => {
      // The app may discard it between the listing and the reading.
      try {
        return [JSON.parse(readFileSync(join(folder, name), 'utf8'))];
      } catch {
        return [];
      }
    });
}
