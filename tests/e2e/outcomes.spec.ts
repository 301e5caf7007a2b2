import type { Page } from '@playwright/test';
import { DEFAULT_SETTINGS } from '../../main/bridge/settings.ts';
import { openBases } from './bases.ts';
import { bothWays, expect, test } from './fixtures.ts';
import { auditResults, expectOutcomes, outcomeRows } from './outcomes.ts';

const paneOf = (page: Page) => page.getByRole('region', { name: 'Outcomes' });
const type = (page: Page, text: string) =>
  page.getByRole('region', { name: 'Text' }).getByRole('textbox').fill(text);
const pluses = (count: number) => `|${'+'.repeat(count)}>`;

test('a state opens into amplitudes and Bloch vectors, and shots follow their seed', async ({
  studio,
}) => {
  const page = await studio.open({ text: 'measure[1] cast (|+> @ (0.6|0> + 0.8i|1>))' });
  const pane = paneOf(page);
  await expect(outcomeRows(page).locator('[data-probability]')).toHaveText(['1/2', '1/2']);
  await pane.getByRole('button', { name: 'Details' }).last().click();
  const amplitudes = pane.getByRole('table', { name: 'Amplitudes' }).locator('tbody :is(th, td)');
  await expect(amplitudes).toHaveText(['|10⟩', '0.6', '0.6', '0°', '|11⟩', '0.8i', '0.8', '90°']);
  await expect(pane.getByRole('figure')).toContainText(['(0, 0, −1)', '(0, 0.96, −0.28)']);
  await pane.getByRole('button', { name: 'X', exact: true }).click();
  await expect(amplitudes.first()).toHaveText('|++⟩');
  await expect(amplitudes.nth(1)).toHaveText('0.3+0.4i');

  await pane.getByRole('button', { name: 'Shots' }).click();
  const counts = () =>
    pane
      .locator('[data-shots]')
      .evaluateAll((all) => all.map((count) => Number(count.dataset.shots)));
  await expect.poll(async () => (await counts()).reduce((a, b) => a + b, 0)).toBe(1000);
  const first = await counts();
  expect(Math.abs(first[0] - 500)).toBeLessThan(80);
  await pane.getByRole('button', { name: 'Next seed' }).click();
  await expect.poll(counts).not.toEqual(first);
  await pane.getByLabel('Seed', { exact: true }).fill('1');
  await page.keyboard.press('Enter');
  await expect.poll(counts).toEqual(first);

  const panel = await openBases(page);
  await outcomeRows(page).last().locator('[data-term]').first().click();
  await panel.getByLabel('Qubit on the sphere').selectOption('Qubit 2');
  await expect(panel).toContainText('Its Bloch vector is (0, 0.96, −0.28)');
  await expect(panel.locator('[data-qubit]')).toBeVisible();
  await auditResults(page);
});

test('functions, errors, holes and warnings each show as what they are', async ({ studio }) => {
  const page = await studio.open({ text: '\\x:B. x ? |-> : |+>' });
  const pane = paneOf(page);
  await expect(pane.getByRole('table', { name: 'Matrix' }).locator('tbody td')).toHaveText([
    '1/√2',
    '1/√2',
    '1/√2',
    '−1/√2',
  ]);
  await expect(pane).toContainText('Isometry, unitary');
  await auditResults(page);
  await type(page, '\\x:B. |0>');
  await expect(pane).toContainText('Not an isometry');

  await type(page, 'measure[1, X] ((\\x:B * B. hd x) ((|00> + |11>)/sqrt(2)))');
  await expect(pane.getByRole('status')).toContainText('isometry');
  await type(page, '|0> + |1>');
  await expect(pane.getByRole('status')).toContainText('norm');
  await type(page, 'measure[1] |+> + measure[1] |+>');
  await expect(pane.getByText('inside a superposition')).toHaveCount(1);
  await auditResults(page);
  const kinds = () =>
    outcomeRows(page).evaluateAll((rows) => rows.map((row) => row.dataset.outcome));
  await outcomeRows(page).first().locator('[data-term]').click();
  await type(page, 'measure[1] (cos(pi/8)|0> + sin(pi/8)|1>) ? error : |0>');
  await expect(outcomeRows(page)).toContainText([/\(2\+√2\)\/4\s*≈85\.36%/, 'error']);
  await expect(outcomeRows(page).getByRole('button', { pressed: true })).toHaveCount(0);
  const tracks = await pane.locator('.track').evaluateAll((all) => all.map((t) => t.clientWidth));
  expect(tracks[1]).toBe(tracks[0]);
  await type(page, 'measure[1] zero');
  await expect.poll(kinds).toEqual(['error']);
  await type(page, '(\\x:B. x @ x) _');
  await expect.poll(kinds).toEqual(['stuck']);
  await type(page, '\\x:S(B). x @ x');
  await expect(pane).toContainText('x is used twice');

  await type(page, '|1>');
  await expectOutcomes(page, [['1', '|1⟩']]);
  await type(page, '(|0>');
  await expect(pane).toContainText('These outcomes are from before it');
  await expectOutcomes(page, [['1', '|1⟩']]);
});

test('131,072 outcomes or amplitudes come a page at a time', async ({ studio }) => {
  const page = await studio.open({ text: `measure[17] ${pluses(17)}` });
  const pane = paneOf(page);
  await expect(pane).toContainText('of 131,072 outcomes', { timeout: 30_000 });
  await pane.getByLabel('Go to a place among the outcomes').fill('131072');
  await page.keyboard.press('Enter');
  await expect(outcomeRows(page).last()).toContainText(`|${'1'.repeat(17)}⟩`);

  await type(page, `cast ${pluses(17)}`);
  await pane.getByLabel('Go to a place among the amplitudes').fill('131072');
  await page.keyboard.press('Enter');
  await expect(pane.getByRole('rowheader').last()).toHaveText(`|${'1'.repeat(17)}⟩`);
});

test('shots still come where the outcomes are too many to list', async ({ studio }) => {
  const page = await studio.open({ text: `measure[40] ${pluses(40)}` });
  await paneOf(page).getByRole('button', { name: 'Take shots instead' }).click({ timeout: 30_000 });
  await expect(paneOf(page)).toContainText('of 1,000 outcomes');
});

test('each control of Outcomes works by pointer and by key', async ({ studio }) => {
  const budgets = { ...DEFAULT_SETTINGS.budgets, outcomes: 100 };
  const page = await studio.open({ text: '|0>', settings: { budgets } });
  const pane = paneOf(page);
  const button = (name: string) => pane.getByRole('button', { name, exact: true });
  const terms = outcomeRows(page).locator('[data-term]');
  const counts = () => pane.locator('[data-shots]').allTextContents();

  await bothWays(async (use) => {
    const turn = async (noun: string, last: string) => {
      await use(button(`Next ${noun}`));
      await expect(pane.getByRole('group', { name: `Pages of ${noun}` })).toContainText(
        `to ${last} of`,
      );
      await use(button(`Previous ${noun}`));
      await expect(pane.getByLabel(`Go to a place among the ${noun}`)).toHaveValue('1');
    };
    await type(page, 'measure[1] (0.6|0> + 4/5i |1>)');
    await expect(pane.getByRole('status')).toContainText('4/5');
    await use(button('Show in the text'));
    await expect(page.getByRole('treeitem', { selected: true })).toHaveAccessibleName(/4\/5/);
    await use(button('Likeliest first'));
    await expect(terms).toHaveText(['|1⟩', '|0⟩']);
    await use(button('Likeliest first'));
    await expect(terms).toHaveText(['|0⟩', '|1⟩']);
    await use(outcomeRows(page).last().getByRole('button').first());
    await expect(outcomeRows(page).getByRole('button', { pressed: true })).toContainText('|1⟩');
    await use(button('Details').last());
    await use(button('X'));
    await expect(pane.getByRole('rowheader')).toHaveText(['|+⟩', '|−⟩']);
    await use(button('B'));
    await use(button('Details').last());
    await use(button('Shots'));
    await expect.poll(counts).toHaveLength(2);
    const before = await counts();
    await use(button('Next seed'));
    await expect.poll(counts).not.toEqual(before);
    await use(button('Shots'));

    await type(page, `measure[6] ${pluses(6)}`);
    await turn('outcomes', '64');
    await type(page, `cast ${pluses(9)} + |000000000>`);
    await turn('amplitudes', '32');
    await turn('qubits', '9');
    await use(pane.getByText('The term in full'));
    await expect(pane.getByRole('group').getByText('|111111111⟩')).toBeAttached();
    await type(page, '\\x:B^5. x');
    await turn('columns', '32');
    await turn('rows', '32');

    await type(page, `measure[7] ${pluses(7)}`);
    await use(button('Budgets…'));
    await expect(page.getByRole('dialog', { name: 'Settings' })).toBeVisible();
    await page.keyboard.press('Escape');
    await use(button('Take shots instead'));
    await expect(button('Shots')).toHaveAttribute('aria-pressed', 'true');
    await use(button('Shots'));

    await type(page, 'basis U = { |u> = |0>, |v> = |0> }\ndef main = |u>');
    await use(button('Open Bases'));
    await expect(page.getByRole('dialog', { name: 'Bases' })).toContainText('Not orthonormal');
    await page.keyboard.press('Escape');
    await type(page, 'nothing');
    await use(button('Show problems'));
    await expect(page.getByRole('tab', { name: /^Problems/, selected: true })).toBeVisible();
    await page.getByRole('tab', { name: 'Text' }).click();
  });
});
