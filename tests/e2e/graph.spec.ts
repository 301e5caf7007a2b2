import { readFileSync } from 'node:fs';
import type { Locator, Page } from '@playwright/test';
import { expect, expectAccessible, test } from './fixtures.ts';
import { outcomeRows } from './outcomes.ts';

const TELEPORTATION = readFileSync('examples/teleportation.lsx', 'utf8');
const ENDLESS = [
  'def f0 = \\x:B. x',
  ...Array.from({ length: 40 }, (_, n) => `def f${n + 1} = \\x:B. f${n} (f${n} x)`),
  'def main = f40 |0>',
].join('\n');

function reduction(page: Page) {
  const pane = page.getByRole('region', { name: 'Reduction' });
  const surface = pane.getByRole('application', { name: 'Reduction graph' });
  const button = (name: string | RegExp) => pane.getByRole('button', { name, exact: true });
  return {
    pane,
    surface,
    button,
    current: surface.locator('[aria-current=step]'),
    count: pane.getByTestId('step-count'),
    term: pane.getByRole('group', { name: 'Selected term' }),
    fill: () => button('Fill the window with Reduction').click(),
    async view(name: string, id: string) {
      await pane.getByRole('radio', { name }).click();
      await expect(surface).toHaveAttribute('data-view', id);
    },
  };
}

const barWidths = (page: Page) =>
  outcomeRows(page)
    .locator('[data-bar]')
    .evaluateAll((bars) => bars.map((bar) => Number.parseFloat(bar.style.width)));

async function liesIn(part: Locator, whole: Locator) {
  const [a, b] = [(await part.boundingBox())!, (await whole.boundingBox())!];
  return (
    a.x >= b.x && a.y >= b.y && a.x + a.width <= b.x + b.width && a.y + a.height <= b.y + b.height
  );
}

async function retype(page: Page, text: string) {
  await page.locator('.cm-content').click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

test('teleportation has four branches of 1/4, plays to its end, steps back and fires a redex', async ({
  studio,
}) => {
  const page = await studio.open({ text: TELEPORTATION });
  const { pane, surface, button, current, count, fill } = reduction(page);
  await expect(button(/^Branch \|[01]{2}⟩, probability 1\/4$/)).toHaveCount(4);
  const results = button(/^result: \|[01]{2}⟩ ⊗ \(0\.6\|0⟩ \+ 0\.8i\|1⟩\), probability 1\/4$/);
  await expect(results).toHaveCount(4);
  for (const result of await results.all()) expect(await liesIn(result, surface)).toBe(true);

  await expect(outcomeRows(page)).toHaveCount(4);
  const [full] = await barWidths(page);
  await pane.getByRole('slider').fill('2.5');
  await expect.poll(() => barWidths(page)).toEqual(Array(4).fill(full / 2));
  await button('Back to the start').click();
  await pane.getByLabel('Speed').selectOption('4');
  await button('Play').click();
  await expect(count).toHaveText('210 / 210');
  await expect(current).toHaveAccessibleName(/^result: \|00⟩/);
  await expect.poll(() => barWidths(page)).toEqual(Array(4).fill(full));

  await button('Step back').click();
  await expect(count).toHaveText('154 / 210');
  await expect(current).toHaveAccessibleName(/^after π²/);
  await expect.poll(() => barWidths(page)).toEqual([0, 0, 0, 0]);

  // The default strategy's redex is inside a closed run, and the next is not the default one.
  await fill();
  await button(/^Fire cast_ℓ⁺ on/).click();
  await expect(count).toHaveText('155 / 210');
  await button(/^Fire lin_r⁺ on/).click();
  await expect(surface).toHaveAttribute('data-view', 'paths');
  await expect(count).toHaveText('156 / 156');
  await expect(current).toHaveAccessibleName(/«Bob»/);
  await expect(button(/^Choice of redex/)).toHaveCount(3);
  // The minimap does not cover the node that was reached.
  await current.click({ trial: true, position: { x: 130, y: 20 } });
});

test('a run opens into definitions and then into steps, and closes again', async ({ studio }) => {
  const { surface, button, term } = reduction(await studio.open({ text: TELEPORTATION }));
  await button('Open 153 steps: Bell, Alice').click();
  await button(/^after Bell: … \(0\.6\|0⟩ \+ 0\.8i\|1⟩\) ⊗ \(1\/√2 \|00⟩/).click();
  await expect(term).toContainText(/^\s*π² ⇑ˡ \(λx:B\^3\..*1\/√2 \|11⟩\)+\s*$/);
  await button('Open 32 steps: Bell').click();
  await expect(surface).toHaveAttribute('data-nodes', '42');
  await expect(button('Step β_n').first()).toBeVisible();
  await button('Close this run').first().click();
  await expect(surface).toHaveAttribute('data-nodes', '11');
  await button('Close all runs').click();
  await expect(surface).toHaveAttribute('data-nodes', '10');
});

test('a measurement waits for a pick or a roll, and an outcome lights its paths', async ({
  studio,
}) => {
  const page = await studio.open({ text: TELEPORTATION });
  const { surface, button, current, count } = reduction(page);
  await button('Run to the next measurement').click();
  await expect(count).toHaveText('153 / 210');
  await button('Take |10⟩, probability 1/4').click();
  await expect(current).toHaveAccessibleName(/^after π²: … \|10⟩ ⊗ \(0\.6\|0⟩ − 0\.8i\|1⟩\)/);
  await button('Step back').click();
  await page.evaluate(() => void (Math.random = () => 0.3));
  await button('Roll').click();
  await expect(current).toHaveAccessibleName(/^after π²: … \|01⟩/);

  await outcomeRows(page).last().locator('[data-term]').click();
  await expect(surface.locator('.graph-edge.lit')).toHaveCount(3);
  await expect(surface.locator('.graph-node.lit').last()).toContainText('|11⟩');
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
});

test('All paths grows on demand, and shows where two orders part', async ({ studio }) => {
  const page = await studio.open({ text: TELEPORTATION });
  const { pane, surface, button, current, view } = reduction(page);
  const size = async () => Number(await surface.getAttribute('data-nodes'));
  await view('All paths', 'paths');
  await expect(pane).toContainText('The graph is partial');
  const first = await size();
  await surface.press('End');
  await surface.press('o');
  await expect.poll(size).toBeGreaterThan(first);
  await button('Go on').click();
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
});

test('a long run stops at the budget, goes on, pans by the minimap, and can be cancelled', async ({
  studio,
}) => {
  const budgets = { steps: 1000, amplitudes: 1000, outcomes: 1000, graphNodes: 200 };
  const page = await studio.open({ text: ENDLESS, settings: { budgets } });
  const { pane, surface, button, view } = reduction(page);
  await view('Steps', 'steps');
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
  await expect(slow.pane).toContainText(/Reducing…\s*[\d,]+ steps/);
  await slow.button('Cancel').click();
  await expect(slow.pane).toContainText('Cancelled.');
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
  const middle = (part: Locator) => part.boundingBox().then((box) => box!.x + box!.width / 2);
  const start = surface.locator('[data-node="0"]');
  await expect.poll(() => middle(start)).toBeCloseTo(await middle(surface), -1);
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
    await button(/^measure:/)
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
