import { expect, type Locator, type Page } from '@playwright/test';

/** The editor's parts, and gestures on them with a real pointer. */
export function editorOf(page: Page) {
  const palette = page.getByRole('region', { name: 'Palette' });
  const pane = page.getByRole('region', { name: 'Term' });
  const tree = pane.getByRole('tree');

  /** Where an element comes to rest. A node moves again when the checker gives a hole its type. */
  async function centre(locator: Locator) {
    await expect(pane.locator('[role=tree][aria-busy=true]')).toHaveCount(0);
    await locator.hover({ trial: true });
    const box = await locator.boundingBox();
    if (!box) throw new Error('The element is not drawn.');
    return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  }

  async function hold(from: Locator, onto: Locator | { x: number; y: number }) {
    const end = 'x' in onto ? onto : await centre(onto);
    const start = await centre(from);
    await page.mouse.move(start.x, start.y);
    await page.mouse.down();
    await page.mouse.move(end.x, end.y, { steps: 3 });
  }

  return {
    palette,
    pane,
    tree,
    centre,
    hold,
    async drag(from: Locator, onto: Locator | { x: number; y: number }) {
      await hold(from, onto);
      await page.mouse.up();
    },
    entry: (name: string) => palette.getByRole('button', { name, exact: true }).first(),
    node: (name: string | RegExp, nth = 0) => tree.getByRole('treeitem', { name }).nth(nth),
    hole: tree.getByRole('treeitem', { name: /^hole/ }).first(),
    selected: tree.getByRole('treeitem', { selected: true }),
    signature: pane.locator('[data-signature]'),
    ghost: page.locator('[data-ghost]'),
    reasons: page.locator('[data-reasons]'),
    card: page.locator('[data-node-card]'),
    announcement: page.getByTestId('announcement'),
    /** Waits until the text pane holds these lines, blank ones aside. */
    expectText: (...lines: string[]) =>
      expect(page.locator('.cm-line').filter({ hasText: /\S/ })).toHaveText(lines),
    /** Waits until `main` has this body. */
    expectMain: (body: string) =>
      expect(page.locator('.cm-line').filter({ hasText: /^def main/ })).toHaveText(
        `def main = ${body}`,
      ),
    /** Types into the tree, and takes the first suggestion of each word. */
    async complete(...words: string[]) {
      for (const word of words) {
        await page.keyboard.type(word);
        await page.keyboard.press('Enter');
      }
    },
    async press(...keys: string[]) {
      for (const key of keys) await page.keyboard.press(key);
    },
    async choose(node: Locator, item: string) {
      await node.click({ button: 'right' });
      await page.getByRole('menuitem', { name: item }).click();
    },
    text: page.getByRole('region', { name: 'Text' }).locator('.cm-content'),
    outcomes: page.getByRole('region', { name: 'Outcomes' }),
  };
}
