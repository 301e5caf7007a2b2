import { addPreset, button, enter, openBases, textOf, tipOf } from './bases.ts';
import { editorOf } from './editing.ts';
import { expect, test } from './fixtures.ts';
import { auditResults, expectOutcomes, outcomeRows } from './outcomes.ts';

const Y = 'basis Y = { |R> = (|0> + i*|1>)/sqrt(2), |L> = (|0> - i*|1>)/sqrt(2) }';
const halves = (a: string, b: string) => [
  ['1/2', a],
  ['1/2', b],
];

test('a dragged basis measures |0⟩ with cos²(θ/2), live and as one undo step', async ({
  studio,
}) => {
  const page = await studio.open({ text: '|0>' });
  const panel = await openBases(page);
  await button(page, 'Add basis').click();
  await button(page, 'Measure main in U').click();
  const start = [
    ['3/4', '|u+⟩'],
    ['1/4', '|u−⟩'],
  ];
  await expectOutcomes(page, start);

  const theta = panel.getByRole('textbox', { name: 'θ in degrees' });
  const tip = await tipOf(page, 'u+');
  await page.mouse.move(tip.x, tip.y);
  await page.mouse.down();
  for (const down of [20, 70]) {
    const before = await theta.inputValue();
    await page.mouse.move(tip.x - 10, tip.y + down, { steps: 4 });
    await expect(theta).not.toHaveValue(before);
    const chance = Math.cos((parseFloat(await theta.inputValue()) * Math.PI) / 360) ** 2;
    const shown = outcomeRows(page).first().locator('[data-probability]');
    await expect
      .poll(async () => Number(await shown.getAttribute('data-probability')))
      .toBeCloseTo(chance, 9);
  }
  await page.mouse.up();
  await page.keyboard.press('ControlOrMeta+z');
  await expectOutcomes(page, start);

  await test.step('an undo at the first move takes the turn alone', async () => {
    await page.mouse.move(tip.x, tip.y);
    await page.mouse.down();
    // In one task, so that no timer can come between the move and the undo.
    await panel.getByRole('application').evaluate((sphere, { x, y }) => {
      const event = { bubbles: true, isPrimary: true, clientX: x, clientY: y + 40 };
      sphere.dispatchEvent(new PointerEvent('pointermove', event));
      const mac = navigator.platform.startsWith('Mac');
      sphere.dispatchEvent(
        new KeyboardEvent('keydown', {
          bubbles: true,
          key: 'z',
          code: 'KeyZ',
          ctrlKey: !mac,
          metaKey: mac,
        }),
      );
    }, tip);
    await page.mouse.up();
    await expect(page.getByTestId('announcement')).toContainText('Turn U');
    await expect(theta).toHaveValue('60°');
    await expectOutcomes(page, start);
  });

  await test.step('it snaps to an axis, and Escape cancels', async () => {
    const plus = await tipOf(page, '+');
    await page.mouse.move(tip.x, tip.y);
    await page.mouse.down();
    await page.mouse.move(plus.x + 4, plus.y - 3, { steps: 4 });
    await expect(textOf(page)).toContainText('|u+⟩ = 1/√2 |0⟩ + 1/√2 |1⟩');
    await page.keyboard.press('Escape');
    await page.mouse.move(plus.x + 30, plus.y);
    await page.mouse.up();
    await expectOutcomes(page, start);
    await expect(panel).toBeVisible();
  });

  await test.step('the overlaps follow the drag', async () => {
    await panel.getByRole('tab', { name: 'Overlap' }).click();
    await expect(panel.getByRole('cell').first()).toHaveText('3/4');
    const pole = await tipOf(page, '0');
    await page.mouse.move(tip.x, tip.y);
    await page.mouse.down();
    await page.mouse.move(pole.x, pole.y);
    await expect(panel.getByRole('cell')).toHaveText(['1', '0', '0', '1']);
    await page.keyboard.press('Escape');
    await page.mouse.up();
    await panel.getByRole('tab', { name: 'Define' }).click();
  });

  await test.step('the sphere rotates without changing the basis', async () => {
    const box = (await panel.getByRole('application').boundingBox())!;
    await page.mouse.move(box.x + box.width - 50, box.y + box.height - 20);
    await page.mouse.down();
    await page.mouse.move(box.x + box.width - 120, box.y + box.height - 20);
    await page.mouse.up();
    expect((await tipOf(page, 'u+')).x).toBeLessThan(tip.x - 20);
    await expect(theta).toHaveValue('60°');
  });

  await test.step('a drag that ends an entry in a field goes on', async () => {
    await theta.fill('61');
    const { x, y } = await tipOf(page, 'u+');
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x, y + 30, { steps: 2 });
    await page.mouse.up();
    await expect(textOf(page)).not.toContainText('30.5°');
    await page.keyboard.press('ControlOrMeta+z');
    await expect(textOf(page)).toContainText('cos(30.5°)');
    await page.keyboard.press('ControlOrMeta+z');
  });

  await test.step('a slider is one undo step too', async () => {
    const box = (await panel.getByRole('slider', { name: 'θ' }).boundingBox())!;
    await page.mouse.move(box.x + box.width / 2, box.y + box.height / 2);
    await page.mouse.down();
    await page.mouse.move(box.x + box.width + 5, box.y + box.height / 2, { steps: 4 });
    await page.mouse.up();
    await expect(theta).toHaveValue('180°');
    await page.keyboard.press('ControlOrMeta+z');
    await expectOutcomes(page, start);
  });
});

test('a typed basis is checked, kept as spelt, and found again after a restart', async ({
  studio,
}) => {
  let page = await studio.open({ text: `${Y}\ndef main = measure[1, Y] |0>` });
  const panel = await openBases(page);
  await enter(page, 'φ in degrees', 'left');
  await expect(panel.getByRole('alert')).toContainText('Write an angle such as');
  await enter(page, 'θ in degrees', '2π/3');
  await expect(panel.getByRole('textbox', { name: 'φ in degrees' })).toHaveValue('90°');
  await expectOutcomes(page, [
    ['1/4', '|R⟩'],
    ['3/4', '|L⟩'],
  ]);

  await enter(page, 'Amplitude of |R⟩ on |0⟩', '0.7071');
  await enter(page, 'Amplitude of |R⟩ on |1⟩', '0.7071i');
  await expect(panel.getByRole('alert')).toContainText('|R⟩ has norm ≈0.9999904, not 1');
  await expect(textOf(page)).not.toContainText('0.7071');
  await auditResults(page);
  await button(page, 'Use the nearest basis').click();
  await expectOutcomes(page, halves('|R⟩', '|L⟩'));

  await enter(page, 'Amplitude of |R⟩ on |0⟩', '0.60');
  await enter(page, 'Amplitude of |R⟩ on |1⟩', 'sqrt(0.64)');
  const typed = [
    ['9/25', '|R⟩'],
    ['16/25', '|L⟩'],
  ];
  await expectOutcomes(page, typed);
  await expect(textOf(page)).toContainText('|R> = 0.60|0⟩ + sqrt(0.64) |1⟩, |L> = 0.8|0⟩ − 0.6|1⟩');
  await expect(panel.getByRole('textbox', { name: 'θ in degrees' })).toHaveValue('≈106.26°');

  await enter(page, 'Amplitude of |L⟩ on |1⟩', '0.6');
  await expect(panel.getByRole('switch')).not.toBeChecked();
  await expect(panel.getByRole('alert')).toContainText('overlap of |R⟩ and |L⟩ is 0.96, not 0');
  await page.keyboard.press('Escape');

  await button(page, 'Save to your library').click();
  await expect.poll(() => studio.settings().library).toHaveLength(1);
  page = await studio.restart();
  await textOf(page).fill('def main = measure[1, Y] |0>');
  if (!(await page.getByRole('dialog', { name: 'Bases' }).isVisible())) await openBases(page);
  await page.getByRole('tab', { name: 'Library' }).click();
  await button(page, 'Use Y').click();
  await expectOutcomes(page, typed);
});

test('the paper’s basis-sensitive choice runs on the Z preset', async ({ studio }) => {
  const page = await studio.open({ text: '' });
  const panel = await openBases(page);
  await addPreset(page, 'Z = {|0⟩, −|1⟩}');
  await textOf(page).press('ControlOrMeta+End');
  await page.keyboard.insertText(`
def f : B => S(B) = \\x:B. x ? |-> : |+>
def g : Z => S(B) = \\x:Z. x ?_Z |1> : |0>
def choice : B => Q|0> => S(B) = \\y:B. \\x:Q|0>. y ? f x : g x
def main = choice |1> |0> @ choice |0> |0>`);
  await expectOutcomes(page, [['1', '|+1⟩']]);

  await panel.getByRole('tab', { name: 'Overlap' }).click();
  await expect(panel.getByRole('img', { name: 'Q|0⟩ ≼ B, Q|0⟩ ≼ Z' })).toBeVisible();
  await expect(panel).toContainText('|z1⟩ = −|1⟩');
  await expect(panel.getByText('Mutually unbiased')).toBeHidden();
  await panel.getByLabel('Columns').selectOption('X');
  await expect(panel.getByRole('cell')).toHaveText(['1/2', '1/2', '1/2', '1/2']);
  await expect(panel.getByText('Mutually unbiased')).toBeVisible();
  await auditResults(page);
  await button(page, 'Align |z1⟩ with |1⟩').click();
  await expect(panel.getByRole('img', { name: 'Q|1⟩ ≼ B, Q|1⟩ ≼ Z' })).toBeVisible();
});

test('renaming rewrites the uses, deleting shows them, and a sweep exports', async ({ studio }) => {
  const page = await studio.open({ text: `${Y}\ndef main = measure[1, Y] |0> @ |R>` });
  const panel = await openBases(page);
  await enter(page, 'Name', 'X');
  await expect(panel.getByRole('alert')).toHaveText('There is already a basis called X.');
  await enter(page, 'Name', 'Circ');
  await enter(page, 'Label of the first ket', '↑');
  await expect(textOf(page)).toContainText('def main = measure[1, Circ] |0> @ |↑>');
  await expectOutcomes(page, halves('|↑,↑⟩', '|L,↑⟩'));

  await button(page, 'Colour').click();
  await button(page, 'Magenta').click();
  await page.keyboard.press('Escape');
  await expect.poll(() => studio.settings().colours.Circ).toBe('#bb2585');

  await button(page, 'Delete').click();
  await expect(page.getByRole('list', { name: 'Uses' }).locator('mark')).toHaveText([
    'Circ',
    '|↑>',
  ]);
  await button(page, 'Cancel').click();

  await panel.getByRole('tab', { name: 'Sweep' }).click();
  await expect(panel.getByRole('list', { name: 'Probabilities at 90°' })).toContainText(
    '|↑,↑⟩ 1/2',
  );
  await panel.getByRole('tab', { name: 'Define' }).click();
  await enter(page, 'θ in degrees', '41');
  await panel.getByRole('tab', { name: 'Sweep' }).click();
  await expect(panel.getByRole('list', { name: 'Probabilities at 41°' })).toContainText(
    '|↑,↑⟩ ≈0.8774',
  );
  await expect(outcomeRows(page).first()).toContainText('≈0.8774');
  await panel.getByRole('tab', { name: 'Define' }).click();
  await enter(page, 'θ in degrees', '45');
  await expect(outcomeRows(page).first().getByText('≈85.36%')).toBeInViewport({ ratio: 1 });
  await panel.getByRole('tab', { name: 'Sweep' }).click();
  await auditResults(page);
  const { text } = await studio.saved(() => button(page, 'Export CSV').click());
  const lines = text.split(/\r?\n/);
  expect(lines[0]).toContain('θ (degrees),"|↑,↑⟩","|L,↑⟩"');
  const row = lines.find((line) => line.startsWith('60,'))!.split(',');
  expect(row.map(Number)).toEqual([60, expect.closeTo(0.75, 9), expect.closeTo(0.25, 9)]);
});

test('a clash with the library is put to the user', async ({ studio }) => {
  const page = await studio.open({ text: `${Y}\ndef main = measure[1, Y] |0> @ |R>` });
  const panel = await openBases(page);
  await panel.getByRole('tab', { name: 'Library' }).click();
  const theirs = 'basis Y = { |p> = 0.6|0> + 0.8|1>, |q> = 0.8|0> - 0.6|1> }';
  await studio.choose(studio.write('theirs.lsx', theirs), () => button(page, 'Import…').click());
  await expect(panel.getByText('Differs from the document’s')).toBeVisible();
  await auditResults(page);

  await button(page, 'Use Y').click();
  await button(page, 'Cancel').click();
  await expect(textOf(page)).toContainText(Y);
  await button(page, 'Use Y').click();
  await button(page, 'Replace it').click();
  await expectOutcomes(page, [
    ['9/25', '|p,p⟩'],
    ['16/25', '|q,p⟩'],
  ]);

  const { text } = await studio.saved(() => button(page, 'Export…').click());
  expect(text).toContain('|p⟩ = 0.6|0> + 0.8|1>');
});

test('a new basis is at once in the palette, picker, completion and amplitudes', async ({
  studio,
}) => {
  const text = 'def main = (\\x:B. x) |0>';
  const page = await studio.open({ text, viewport: { width: 1600, height: 1000 } });
  const editor = editorOf(page);
  const panel = await openBases(page);
  await addPreset(page, 'Circular (Y)');
  const colour = await panel
    .locator('[data-ket="R"]')
    .evaluate((tip) => getComputedStyle(tip).color);

  await expect(editor.entry('|R⟩')).toHaveCSS('color', colour);
  await editor.outcomes.getByRole('button', { name: 'Y', exact: true }).click();
  await expect(editor.outcomes.getByRole('rowheader').getByText('|R⟩')).toHaveCSS('color', colour);

  await editor.node(/^function|^λ/).dblclick();
  const picker = page.getByRole('group', { name: 'Type picker' });
  await expect(picker.getByText('Y', { exact: true })).toHaveCSS('color', colour);
  await page.keyboard.press('Escape');

  await textOf(page).press('ControlOrMeta+End');
  await page.keyboard.type(' @ |R');
  await expect(page.getByRole('option', { name: '|R' }).getByText('|R').first()).toHaveCSS(
    'color',
    colour,
  );
});
