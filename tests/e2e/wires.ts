import { expect, type Locator, type Page } from '@playwright/test';
import { editorOf } from './editing.ts';

/** The wires' parts, and places on them to aim the pointer at. */
export function wiresOf(page: Page) {
  const editor = editorOf(page);
  const button = (name: string | RegExp) => editor.pane.getByRole('button', { name, exact: true });
  const steps = editor.pane.getByRole('listbox', { name: 'Steps' });
  const end = (qubit: number) => button(`End of qubit ${qubit}`);
  const step = (index: number) => steps.locator(`[data-step="${index - 1}"]`);

  const box = async (locator: Locator) => (await locator.boundingBox())!;
  async function wire(qubit: number): Promise<number> {
    const number = (text: string) =>
      box(
        editor.pane.getByRole('group', { name: 'Inputs' }).getByText(text, { exact: true }).last(),
      );
    const [first, second] = [await number('1'), await number('2')];
    return first.y + first.height / 2 + (qubit - 1) * (second.y - first.y);
  }

  return {
    ...editor,
    steps,
    /** Counts from 1. */
    step,
    end,
    button,
    input: (qubit: number) => button(new RegExp(`^Input of qubits? ${qubit}\\b`)),
    view: (name: string) => editor.pane.getByRole('radio', { name }),
    item: (name: string) => page.getByRole('menuitem', { name, exact: true }),
    state: page.locator('[data-gap-state]'),
    /** Where a wire crosses a step's column. */
    async on(index: number, qubit: number) {
      const { x, width } = await box(step(index));
      return { x: x + width / 2, y: await wire(qubit) };
    },
    /** On a wire, in the gap just after a step that is as wide as its column. */
    async after(index: number, qubit: number) {
      const { x, width } = await box(step(index));
      return { x: x + width + 6, y: await wire(qubit) };
    },
    async pull(from: { x: number; y: number }, to: { x: number; y: number }) {
      await page.mouse.move(from.x, from.y);
      await page.mouse.down();
      await page.mouse.move(to.x, to.y, { steps: 3 });
      await page.mouse.up();
    },
    /** Waits until `main` is this, on one line. */
    expectMain: (body: string) =>
      expect(page.locator('.cm-line').filter({ hasText: /^def main/ })).toHaveText(
        `def main = ${body}`,
      ),
  };
}
