import { expect, type Locator, test } from '@playwright/test';
import type { InputMethod } from './watch.ts';

/** Operates a control. The second argument is a key in place of the usual one, or for a `<select>` the label of an option. */
export type UseControl = (control: Locator, keyOrOption?: string) => Promise<void>;

/** Runs a whole scenario twice: first `use` is the pointer, and then it is the keyboard. */
export async function bothWays(
  scenario: (use: UseControl, by: InputMethod) => Promise<unknown>,
): Promise<void> {
  await test.step('by pointer', () => scenario(byPointer, 'pointer'));
  await test.step('by key', () => scenario(byKey, 'key'));
}

const kindOf = (control: Locator) =>
  control.evaluate((element) => {
    if (element.matches('select')) return 'select';
    if (element.matches('[type=range], [role=slider]')) return 'slider';
    const toggles = '[type=checkbox], [type=radio], [role=switch], [role=radio], [role=checkbox]';
    return element.matches(toggles) ? 'toggle' : 'button';
  });

/** A click. A slider is clicked at its right end, or at its left end for the key Home. */
export const byPointer: UseControl = async (control, keyOrOption) => {
  const kind = await kindOf(control);
  if (kind === 'slider') {
    const { width, height } = (await control.boundingBox())!;
    const x = keyOrOption === 'Home' ? 1 : width - 1;
    return control.click({ position: { x, y: height / 2 } });
  }
  await control.click();
  if (kind !== 'select') return;
  // The list of a <select> is the browser's own window, where a test's pointer cannot go.
  await control.press('Escape');
  await control.selectOption({ label: keyOrOption });
};

export const byKey: UseControl = async (control, keyOrOption) => {
  await expect(control).toBeEnabled();
  const kind = await kindOf(control);
  if (kind === 'select') {
    const moves = await control.evaluate((select: HTMLSelectElement, label) => {
      return [...select.options].findIndex((one) => one.label === label) - select.selectedIndex;
    }, keyOrOption);
    const arrow = moves > 0 ? 'ArrowDown' : 'ArrowUp';
    for (let move = 0; move < Math.abs(moves); move++) await control.press(arrow);
    return;
  }
  await control.focus();
  await expect(control).toBeFocused();
  const usual = { slider: 'End', toggle: 'Space', button: 'Enter' }[kind];
  await control.page().keyboard.press(keyOrOption ?? usual);
};
