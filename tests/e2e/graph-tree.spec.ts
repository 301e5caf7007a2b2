import { readFileSync } from 'node:fs';
import { bothWays, expect, expectAccessible, test } from './fixtures.ts';
import { liesIn, reduction, retype, smallestText } from './graph.ts';

const BB84 = readFileSync('examples/bb84.lsx', 'utf8');
const GHZ = readFileSync('examples/ghz.lsx', 'utf8');

test('BB84 opens legibly, and is folded, turned and zoomed', async ({ studio }) => {
  const page = await studio.open({ text: BB84 });
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const { pane, surface, button } = reduction(page);
  const levels = pane.getByRole('list', { name: 'Levels' }).locator('strong');
  await expect(levels).toHaveText([
    ...['Start', 'coin → bit', 'coin → inX', 'coin → guess', 'Eve → seen', 'Bob → read', 'Result'],
  ]);
  await expect.poll(() => smallestText(pane)).toBeGreaterThanOrEqual(11);
  for (const node of await surface.locator('[data-node]').all())
    expect(await liesIn(node, surface)).toBe(true);
  const opening = (await surface.getAttribute('data-nodes'))!;
  const minimap = pane.getByRole('img', { name: 'Minimap' });

  await bothWays(async (use) => {
    const arrange = async (item: string) => {
      await use(button('Arrange the tree'));
      await use(page.getByRole('menuitem', { name: item }));
    };
    const folded = button(/^coin → inX: folded\. Ends in \|0⟩ with 3\/4, \|1⟩ with 1\/4/);
    await use(folded.locator('..').getByRole('button', { name: 'Unfold' }));
    await expect(surface).toHaveAttribute('data-nodes', `${Number(opening) + 2}`);
    await use(button('Fit the graph'));
    const unfolded = button(/^coin → inX: \|\+⟩/).last();
    await unfolded.focus();
    await use(unfolded.locator('..').getByRole('button', { name: 'Fold' }));
    await expect(folded).toBeVisible();

    await arrange('Unfold all');
    await expect(surface).toHaveAttribute('data-nodes', '48');
    const [map, drawing] = [(await minimap.boundingBox())!, (await surface.boundingBox())!];
    expect(map.x).toBeGreaterThanOrEqual(drawing.x + drawing.width);
    await use(button('Fit the graph'));
    await expect(minimap).toBeHidden();
    await expect(surface.locator('.far-labels span').first()).toHaveText('1/2');
    expect(await smallestText(pane)).toBeGreaterThanOrEqual(11);
    await expect(levels.filter({ hasText: 'Eve → seen' })).toBeVisible();
    await use(button('Zoom into the graph'));
    await expect(minimap).toBeVisible();
    await use(button('Zoom out of the graph'));
    await use(button('Zoom out of the graph'));
    await expect(minimap).toBeHidden();

    await arrange('Grow to the right');
    await expect(surface).toHaveAttribute('data-direction', 'right');
    await arrange('Grow downwards');
    await expect(surface).toHaveAttribute('data-direction', 'down');
    await arrange('List the named values in nodes');
    await expect(surface.locator('.named').first()).toContainText('bit = |');
    await arrange('Hide the named values in nodes');
    await expect(surface.locator('.named')).toHaveCount(0);
    await arrange('Fold to fit the pane');
    await expect(surface).toHaveAttribute('data-nodes', opening);
  });
});

test('a selection is shared with the tree and the wires, and outlasts a change of view', async ({
  studio,
}) => {
  const page = await studio.open({ text: BB84 });
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const { surface, button, current, view } = reduction(page);

  // The source of a node is selected, and the node stays the current one in every view.
  await button(/^Eve → seen: \|0⟩, measured in X/).click();
  const term = page.getByRole('region', { name: 'Term' });
  await expect(term.getByRole('tab', { selected: true })).toHaveText('Eve');
  await expect(term.getByRole('treeitem', { selected: true })).toContainText('π¹');
  for (const [name, id] of [
    ['Steps', 'steps'],
    ['All paths', 'paths'],
    ['Overview', 'overview'],
  ]) {
    await view(name, id);
    await expect(current).toHaveAccessibleName(/^Eve/);
    await expect(current).toBeInViewport();
  }
  await term.getByRole('tab', { name: 'coin' }).click();
  await term.getByRole('treeitem').first().click();
  await expect(surface.locator('.graph-node.linked').first()).toHaveText(/\|\+⟩\s*in B/);
  await expect(surface.locator('.graph-node.linked:has([aria-label^=Eve])')).toHaveCount(0);

  // On the wires, a step is one edge, and playback lights the one that runs.
  await retype(page, GHZ);
  const steps = term.getByRole('listbox', { name: 'Steps' }).getByRole('option');
  await steps.nth(1).click();
  await expect(surface.locator('.graph-label.linked')).toHaveText(/CNOT on 1 2/);
  await button('Step forward').click();
  await button('Step forward').click();
  await expect(steps.nth(2)).toHaveAttribute('aria-current', 'step');
  await button(/^Open \d+ steps: H on 1$/).click();
  await expect(steps.first()).toHaveAttribute('aria-selected', 'true');
});

test('conditions dim the graph and reach Outcomes, the joint table and its file', async ({
  studio,
}) => {
  const page = await studio.open({ text: BB84, name: 'bb84.lsx' });
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const { surface, button } = reduction(page);
  const given = page.getByRole('group', { name: 'Conditional outcomes' });
  const excluded = surface.locator('.graph-node.excluded');
  const dialog = page.getByRole('dialog', { name: 'Joint distribution' });
  const inDialog = (name: string) => dialog.getByRole('button', { name, exact: true });

  await bothWays(async (use, by) => {
    await use(surface.getByRole('button', { name: 'Pin guess = |1⟩' }));
    await expect(given).toContainText('which has probability 1/2');
    await expect(excluded).toHaveCount(3);
    await use(button(/^Bob → read: \|\+⟩/));
    const values = page.getByRole('group', { name: 'Named values' });
    await use(values.getByRole('button', { name: 'Pin inX = |0⟩' }));
    await expect(given.getByRole('listitem')).toHaveText([/1\/2\s*\|0⟩/, /1\/2\s*\|1⟩/]);
    await use(button('Pin this branch'));
    await expect(given).toContainText('which has probability 1/16');
    if (by === 'key') await expectAccessible(page);
    for (let left = 3; left > 0; left--)
      await use(given.getByRole('button', { name: /^Unpin/ }).first());
    await expect(given).toBeHidden();
    await expect(excluded).toHaveCount(0);
    await use(button('Hide the selected term'));
    await expect(values).toBeHidden();

    await use(button('Joint distribution'));
    for (const name of ['inX', 'guess']) await use(inDialog(name));
    const rows = dialog.getByRole('row');
    await expect(rows).toHaveCount(9);
    await expect(rows.nth(2).getByRole('cell')).toHaveText(['|0⟩', '|0⟩', '|1⟩', '0', '0']);
    await expect(rows.nth(4).getByRole('cell')).toHaveText(['|0⟩', '|1⟩', '|1⟩', '1/8', '1/2']);
    await use(dialog.getByLabel('Name', { exact: true }), 'guess');
    await use(dialog.getByLabel('Relation'), '≠');
    await use(dialog.getByLabel('Value or other name'), 'inX');
    await use(inDialog('Add the condition'));
    await expect(rows).toHaveCount(5);
    if (by === 'key') await expectAccessible(page, { part: '[role=dialog]' });
    const { name, text } = await studio.saved(() => use(inDialog('Export CSV')));
    expect(name).toBe('bb84-joint.csv');
    expect(text).toMatch(
      /^\ufeff?inX,guess,result,probability given guess ≠ inX,.*\r\n\|0⟩,\|1⟩,\|0⟩,0\.2[45]/,
    );
    await use(inDialog('Unpin guess ≠ inX'));
    for (const name of ['inX', 'guess']) await use(inDialog(name));
    await expect(rows).toHaveCount(3);
    await use(inDialog('Close'));
    await expect(dialog).toBeHidden();
  });
});

test('a presentation steps through definitions and measurements, by key or clicker', async ({
  studio,
}) => {
  const page = await studio.open({ text: readFileSync('examples/teleportation.lsx', 'utf8') });
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const { button } = reduction(page);
  const slide = page.getByRole('dialog', { name: 'Presentation' });
  const [heading, state] = [slide.getByRole('heading'), slide.getByTestId('slide-state')];

  await bothWays(async (use, by) => {
    await use(button('Present'));
    await expect(slide.getByTestId('slide-count')).toHaveText(/^1 \/ [5-9]$/);
    await use(slide.getByRole('button', { name: 'Next' }));
    await expect(heading).toHaveText('After Bell');
    await expect(state).toHaveText('(0.6|0⟩ + 0.8i|1⟩) ⊗ (1/√2 |00⟩ + 1/√2 |11⟩)');
    await page.keyboard.press('PageDown');
    await expect(heading).toHaveText('Next: Alice measures qubits 1–2 in B');
    if (by === 'key') await expectAccessible(page, { part: '[role=dialog]' });
    await use(slide.getByRole('button', { name: /^Alice: \|10⟩/ }));
    await expect(state).toHaveText('|10⟩ ⊗ (0.6|0⟩ − 0.8i|1⟩)');
    await use(slide.getByRole('button', { name: 'Previous' }));
    for (const key of ['ArrowDown', 'ArrowRight', 'End']) await page.keyboard.press(key);
    await expect(state).toHaveText('|11⟩ ⊗ (0.6|0⟩ + 0.8i|1⟩)');
    await page.keyboard.press('Home');
    await use(slide.getByRole('button', { name: 'Leave the presentation' }));
    await expect(slide).toBeHidden();
  });
  await button('Present').click();
  await page.keyboard.press('Escape');
  await expect(slide).toBeHidden();
});

test('a presentation follows the lecturer into a branch that was folded', async ({ studio }) => {
  const page = await studio.open({ text: BB84 });
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const slide = page.getByRole('dialog', { name: 'Presentation' });
  const count = slide.getByTestId('slide-count');
  await reduction(page).button('Present').click();
  await expect(count).toHaveText('1 / 13');
  await page.keyboard.press('ArrowRight');
  await slide.getByRole('button', { name: /^bit = \|1⟩/ }).click();
  await expect(count).toHaveText('3 / 13');
  await page.keyboard.press('End');
  await expect(slide.getByRole('heading')).toHaveText('Result');
  await expect(slide.locator('.values')).toContainText(/bit = \|1⟩.*read = \|1⟩.*wrong = \|0⟩/);
});

test('a slide keeps an earlier name that the new name ends with', async ({ studio }) => {
  const text = 'def main = let x = π¹ |+⟩ in let max = π¹ |+⟩ in x ⊗ max';
  const page = await studio.open({ text });
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const slide = page.getByRole('dialog', { name: 'Presentation' });
  await reduction(page).button('Present').click();
  await expect(slide.getByTestId('slide-count')).toHaveText(/^1 \/ [4-9]$/);
  await slide.getByRole('button', { name: /^x = \|0⟩/ }).click();
  await slide.getByRole('button', { name: 'Next' }).click();
  await slide.getByRole('button', { name: /^max = \|0⟩/ }).click();
  await expect(slide.locator('.result')).toContainText('max = |0⟩');
  await expect(slide.locator('.values')).toHaveText('x = |0⟩');
});
