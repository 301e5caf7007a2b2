import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { bothWays, byKey, expect, expectAccessible, test } from './fixtures.ts';
import { liesIn, reduction, retype } from './graph.ts';
import { outcomeRows } from './outcomes.ts';

const TELEPORTATION = readFileSync('examples/teleportation.lsx', 'utf8');
const ENDLESS = [
  'def f0 = \\x:B. x',
  ...Array.from({ length: 40 }, (_, n) => `def f${n + 1} = \\x:B. f${n} (f${n} x)`),
  'def main = f40 |0>',
].join('\n');

const barWidths = (page: Page) =>
  outcomeRows(page)
    .locator('[data-bar]')
    .evaluateAll((bars) => bars.map((bar) => Number.parseFloat(bar.style.width)));

test('teleportation has four branches of 1/4, and each control of playback moves through it', async ({
  studio,
}) => {
  const page = await studio.open({ text: TELEPORTATION });
  const { pane, surface, button, current, count } = reduction(page);
  await expect(button(/^Branch Alice: \|[01]{2}⟩, probability 1\/4$/)).toHaveCount(4);
  const results = button(/^result: \|[01]{2}⟩ ⊗ \(0\.6\|0⟩ \+ 0\.8i\|1⟩\), probability 1\/4$/);
  await expect(results).toHaveCount(4);
  for (const result of await results.all()) expect(await liesIn(result, surface)).toBe(true);
  await expect(outcomeRows(page)).toHaveCount(4);
  const [full] = await barWidths(page);

  const slider = pane.getByRole('slider');
  await slider.press('End');
  for (let press = 0; press < 4; press++) await slider.press('ArrowLeft');
  await expect.poll(() => barWidths(page)).toEqual(Array(4).fill(full / 2));

  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.evaluate(() => void (Math.random = () => 0.3));
  await bothWays(async (use) => {
    await use(slider);
    await expect(count).toHaveText(/^2\d\d \/ 2\d\d$/);
    await expect.poll(() => barWidths(page)).toEqual(Array(4).fill(full));
    await use(button('Back to the start'));
    await expect(count).toHaveText(/^0 /);
    await use(button('Run to the next measurement'));
    await expect(count).toHaveText(/^153 /);
    await use(button('Take Alice: |10⟩, probability 1/4'));
    await expect(current).toHaveAccessibleName(/^after Alice: \|10⟩ ⊗ \(0\.6\|0⟩ − 0\.8i\|1⟩\)/);
    await use(button('Step back'));
    await expect.poll(() => barWidths(page)).toEqual([0, 0, 0, 0]);
    await use(button('Roll'));
    await expect(current).toHaveAccessibleName(/^after Alice: \|01⟩/);
    await use(button(/^Branch Alice: \|00⟩/));
    await use(button('Step forward'));
    await expect(count).toHaveText('154 / 210');

    await use(pane.getByLabel('Speed'), '0.25×');
    await use(button('Play'));
    await use(button('Pause'));
    await expect(button('Play')).toBeVisible();
    await use(pane.getByLabel('Speed'), '64×');
    await use(button('Play'));
    await expect(current).toHaveAccessibleName(/^result: \|00⟩/);
    await use(button('Back to the start'));
  });

  await outcomeRows(page).last().locator('[data-term]').click();
  await expect(surface.locator('.graph-edge.lit')).toHaveCount(3);
  await expect(surface.locator('.graph-node.lit').last()).toContainText('|11⟩');
});

test('a run opens into definitions and then into steps, and any redex can be fired', async ({
  studio,
}) => {
  const page = await studio.open({ text: TELEPORTATION });
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const { pane, surface, button, term, count, current } = reduction(page);
  await bothWays(async (use) => {
    await use(button('Open 153 steps: Bell, Alice'));
    await use(button(/^after Bell: \(0\.6\|0⟩ \+ 0\.8i\|1⟩\) ⊗ \(1\/√2 \|00⟩/));
    await expect(term).toContainText(/^\s*π² ⇑ˡ \(λx:B\^3\..*1\/√2 \|11⟩\)+\s*$/);
    await use(button('Show more of the term'));
    await expect(button('Show more of the term')).toHaveAttribute('aria-expanded', 'true');
    await use(button('Back to the start'));
    await use(button('Open 32 steps: Bell'));
    await expect(surface).toHaveAttribute('data-nodes', '42');
    await use(button('Step β_n').first());
    await expect(count).toHaveText('1 / 210');
    await use(button('Close this run').first());
    await expect(surface).toHaveAttribute('data-nodes', '11');
    await use(button('Arrange the tree'));
    await use(page.getByRole('menuitem', { name: 'Close all runs' }));
    await expect(surface).toHaveAttribute('data-nodes', '10');

    // The default strategy's redex is inside a closed run, and the next is not the default one.
    await use(button(/^after Alice: \|00⟩/));
    await use(button('Fill the window with Reduction'));
    await use(button('Show the step as a tree'));
    await use(button(/^Fire cast_ℓ⁺ on/));
    await expect(count).toHaveText('155 / 210');
    await use(button(/^Fire a redex/));
    await use(page.getByRole('menuitem', { name: /lin_r⁺ on/ }));
    await expect(surface).toHaveAttribute('data-view', 'paths');
    await expect(count).toHaveText('156 / 156');
    await expect(current).toHaveAccessibleName(/«Bob»/);
    await expect(button(/^Choice of redex/)).toHaveCount(3);
    await use(button(/^Choice of redex/).first());
    await expect(count).toHaveText(/^155 /);

    await use(pane.getByRole('radio', { name: 'Overview' }));
    await expect(surface).toHaveAttribute('data-view', 'overview');
    await use(button('Back to the start'));
    await use(button('Open the run of 153 steps'));
    await use(button('Close this run').first());
    await expect(button('Open 153 steps: Bell, Alice')).toBeVisible();
    await use(button('Show the step as a tree'));
    await use(button('Show all panes'));
    await expect(page.getByRole('region', { name: 'Outcomes' })).toBeVisible();
  });
});

test('Steps shows each rule beside the tree, folds, and is walked by keyboard', async ({
  studio,
}) => {
  const page = await studio.open({ text: '(λx:B. x ? |−⟩ · |+⟩) (0.5 (|0⟩ + |0⟩))' });
  const { pane, surface, button, term, count, view, fill } = reduction(page);
  await view('Steps', 'steps');
  await fill();
  await expect(button(/^Step (fact₂|assoc|one|β_b|if₀)$/)).toHaveCount(5);
  await pane.getByRole('switch', { name: 'Fold bookkeeping' }).click();
  await expect(button('Step fact₂ + 2')).toBeVisible();

  await surface.press('ArrowDown');
  await expect(count).toHaveText('3 / 5');
  const step = pane.getByRole('group', { name: 'Selected step' });
  await expect(step.locator('[data-rule=beta_b] .katex').first()).toBeVisible();
  await expect(step).toContainText('so it is copied to every use');
  await page.keyboard.press('ArrowDown');
  await expect(term).toHaveText('|0⟩ ? |−⟩ · |+⟩');
  await page.keyboard.press('End');
  await expect(step).toContainText('This is a value');

  await byKey(pane.getByRole('switch', { name: 'Fold bookkeeping' }));
  await expect(button('Step assoc')).toBeVisible();
  await button('Back to the start').click();
  await bothWays(async (use) => {
    await use(step.getByRole('group', { name: 'Rule' }).getByRole('button'));
    await expect(page.getByRole('dialog', { name: 'Help' })).toContainText('fact');
    await page.keyboard.press('Escape');
  });
});

test('All paths grows on demand, and shows where two orders part', async ({ studio }) => {
  const page = await studio.open({ text: TELEPORTATION });
  const { pane, surface, button, current } = reduction(page);
  const size = async () => Number(await surface.getAttribute('data-nodes'));
  await byKey(pane.getByRole('radio', { name: 'All paths' }));
  await expect(pane).toContainText('The graph is partial');
  const first = await size();
  await surface.press('End');
  await surface.press('o');
  await expect.poll(size).toBeGreaterThan(first);
  await bothWays(async (use) => {
    const before = await size();
    await surface.press('End');
    await use(current.locator('..').getByRole('button', { name: 'Draw the steps from here' }));
    await expect.poll(size).toBeGreaterThan(before);
  });
  await byKey(button('Go on'));
  await expect.poll(size).toBeGreaterThan(2 * first);

  await retype(page, 'π¹|+⟩ + π¹|+⟩');
  await expect(pane).toContainText('Different orders give different distributions');
  await expect(surface.locator('.graph-edge .choice').first()).toHaveCSS(
    'stroke-dasharray',
    '4px, 4px',
  );
  await button('Show where').click();
  await expect(current).toHaveAccessibleName(/^orders part/);
  const tables = page.getByRole('dialog', { name: 'Where the orders part' }).getByRole('table');
  await expect(tables.last()).toHaveText(/fact₂\s+first\s*1\/2\s*2\|0⟩\s*1\/2\s*2\|1⟩/);
  await page.keyboard.press('Escape');
  await expect(tables).toHaveCount(0);

  await retype(page, '(π¹|+⟩ + π¹|+⟩) ⊗ hd |01⟩');
  await expect(surface).toContainText('hd');
  await byKey(button('Show where'));
  await bothWays(async (use, by) => {
    await use(page.getByRole('button', { name: /^Next place/ }));
    await expect(page.getByText(`Next place (${by === 'pointer' ? 2 : 1} of 2)`)).toBeVisible();
  });
});

test('a long run stops at the budget, goes on, pans by the minimap, and can be cancelled', async ({
  studio,
}) => {
  const budgets = { steps: 1000, amplitudes: 1000, outcomes: 1000, graphNodes: 200 };
  const page = await studio.open({ text: ENDLESS, settings: { budgets } });
  const { pane, surface, button } = reduction(page);
  await byKey(pane.getByRole('radio', { name: 'Steps' }));
  await expect(pane).toContainText('The graph is partial. It has reached the budget of 200 nodes.');
  await button('Go on').click();
  await expect(surface).toHaveAttribute('data-nodes', '400');

  const minimap = pane.getByRole('img', { name: 'Minimap' });
  const { width, height } = (await minimap.boundingBox())!;
  await minimap.click({ position: { x: width / 2, y: height - 3 } });
  await expect(surface.locator('[data-node="399"]')).toBeInViewport();
  await expect(surface.locator('[data-node="0"]')).toHaveCount(0);
  await button('Fit the graph').click();
  await expect(minimap).toBeHidden();
  await expect(surface.locator('canvas')).toBeVisible();

  await studio.open({ text: ENDLESS, settings: { budgets: { ...budgets, graphNodes: 1e6 } } });
  const slow = reduction(studio.page);
  await bothWays(async (use) => {
    await expect(slow.pane).toContainText(/Reducing…\s*[\d,]+ steps/);
    await use(slow.button('Cancel reducing'));
    await expect(slow.pane).toContainText('Cancelled.');
    await use(slow.button('Run again'));
  });
  await expect(slow.pane).toContainText('Reducing…');
});

test('an error keeps the last graph, and reduced motion moves by whole rows', async ({
  studio,
}) => {
  const page = await studio.open({ text: 'π¹ |+⟩' });
  const { pane, surface, button, count } = reduction(page);
  await expect(surface).toHaveAttribute('data-nodes', '3');
  await retype(page, 'π¹ (|+⟩');
  await expect(pane).toContainText('main has an error');
  await expect(surface).toHaveAttribute('data-nodes', '3');
  // A change of height, as when a banner closes, must not strand the camera on its way.
  await retype(page, 'π⁵ |+++++⟩');
  await expect(surface).toHaveAttribute('data-nodes', '33');
  await page.setViewportSize({ width: 1280, height: 740 });
  await expect(surface.locator('[data-node="0"]')).toBeInViewport({ ratio: 1 });

  await retype(page, 'π² |++⟩');
  await expect(surface).toHaveAttribute('data-nodes', '5');

  const playsSmoothly = async () => {
    await surface.evaluate((element) => {
      element.dataset.fronts = 'false';
      const seen = () => element.querySelector('.front') && (element.dataset.fronts = 'true');
      new MutationObserver(seen).observe(element, { childList: true, subtree: true });
    });
    await button('Play').click();
    await expect(count).toHaveText('1 / 1');
    await button('Back to the start').click();
    return surface.getAttribute('data-fronts');
  };
  expect(await playsSmoothly()).toBe('true');
  await page.emulateMedia({ reducedMotion: 'reduce' });
  expect(await playsSmoothly()).toBe('false');
});

for (const theme of ['light', 'dark'] as const) {
  test(`the graph is accessible in the ${theme} theme`, async ({ studio }) => {
    const text = '(π¹|+⟩ + π¹|+⟩) ⊗ (let x:B = π¹|+⟩ in x ? ↯ · hd (□ : B × B))';
    const page = await studio.open({ text, theme });
    const { button, term, view, fill } = reduction(page);
    await button(/^main: .*measured in B/)
      .first()
      .click();
    await expect(term).toBeVisible();
    await expectAccessible(page);
    await fill();
    await view('All paths', 'paths');
    await button('Show where').click();
    await expectAccessible(page);
  });
}
