import { button, openBases, textOf, undo } from './bases.ts';
import { bothWays, expect, expectAccessible, test } from './fixtures.ts';
import { expectOutcomes, firstProbability } from './outcomes.ts';

const MACH_ZEHNDER = `param φ = 60°
param p = 0.5 from 0 to 1
param β = sqrt(1 - p) exp(iφ)
def H = λx:B. x ? |−⟩ · |+⟩
def main = π¹ H (sqrt(p)|0⟩ + β|1⟩)`;
const fringe = (degrees: number) => Math.cos((degrees * Math.PI) / 360) ** 2;
const START = [
  ['3/4', '|0⟩'],
  ['1/4', '|1⟩'],
];

test('a parameter is dragged, typed, played and swept, each as one undo step', async ({
  studio,
}) => {
  const page = await studio.open({ text: MACH_ZEHNDER });
  const bar = page.getByRole('region', { name: 'Parameters' });
  const slider = (name: string) => bar.getByRole('slider', { name, exact: true });
  const field = bar.getByLabel('Value of φ');
  const text = textOf(page);
  await expectOutcomes(page, START);
  await expect(bar.getByRole('slider')).toHaveCount(2);

  const box = (await slider('φ').boundingBox())!;
  const moveTo = (share: number) =>
    page.mouse.move(box.x + 7 + (box.width - 14) * share, box.y + box.height / 2, { steps: 3 });

  await test.step('everything follows a drag, which snaps', async () => {
    await moveTo(1 / 6);
    await page.mouse.down();
    await moveTo(0.338);
    await expect(text).toContainText('param φ = 120°');
    await expect.poll(() => firstProbability(page)).toBeCloseTo(fringe(120), 9);
    await expect(page.getByRole('region', { name: 'Reduction' })).toContainText('exp(2iπ/3)');
    await expect(bar).toContainText('β = exp(2iπ/3)/√2');
    await moveTo(0.25);
    await page.mouse.up();
    await expect(field).toHaveValue('90°');
    await undo(page);
    await expect(text).toContainText('param φ = 60°');
    await expect(button(page, 'Undo')).toBeDisabled();
  });

  await test.step('Escape cancels it for good', async () => {
    await moveTo(1 / 6);
    await page.mouse.down();
    await moveTo(0.5);
    await page.keyboard.press('Escape');
    await moveTo(0.75);
    await page.mouse.up();
    await expect(slider('φ')).toHaveValue('60');
    await expect(button(page, 'Undo')).toBeDisabled();
  });

  await bothWays(async (use) => {
    await use(slider('p'), 'End');
    await expect(text).toContainText('param p = 1 from 0 to 1');
    await use(slider('p'), 'Home');
    await expect(text).toContainText('param p = 0 from 0 to 1');
    await expect.poll(() => firstProbability(page)).toBeCloseTo(0.5, 9);
    await undo(page, 2);

    await use(button(page, 'Play φ'));
    await expect.poll(() => firstProbability(page)).toBeLessThan(0.7);
    await use(button(page, 'Pause φ'));
    const reached = parseFloat(await field.inputValue());
    await expect(text).toContainText(`param φ = ${reached}°`);
    await expect.poll(() => firstProbability(page)).toBeCloseTo(fringe(reached), 9);
    await undo(page);
    await expectOutcomes(page, START);

    await use(button(page, 'Sweep φ'));
    await expect(page.getByRole('list', { name: 'Probabilities at 60°' })).toContainText('|0⟩ 3/4');
    const saved = await studio.saved(() => use(button(page, 'Export CSV')));
    const rows = saved.text.trim().split('\r\n').slice(1);
    expect(rows.map((row) => row.split(',').slice(0, 2).map(Number))).toEqual(
      Array.from({ length: 73 }, (_, step) => [5 * step, expect.closeTo(fringe(5 * step), 9)]),
    );
    await use(button(page, 'Close the sweep'));
    await expect(page.getByRole('group', { name: 'Sweep' })).toBeHidden();
  });

  await test.step('keys step, the field takes an exact value, and the plot follows and sets it', async () => {
    await button(page, 'Sweep φ').click();
    await slider('φ').press('PageDown');
    await slider('φ').press('ArrowLeft');
    await expect(field).toHaveValue('44°');
    await field.fill('2i');
    await field.press('Enter');
    await expect(bar.getByRole('alert')).toContainText('a real number');
    await field.fill('41');
    await field.press('Enter');
    await expect(text).toContainText('param φ = 41°');
    await expect(page.getByRole('list', { name: 'Probabilities at 41°' })).toContainText(
      '|0⟩ ≈0.8774',
    );
    await expectAccessible(page, { part: '[data-parameters], [data-pane="Outcomes"]' });
    const plot = page.getByRole('img', { name: /against φ/ });
    const { width } = (await plot.boundingBox())!;
    await plot.click({ position: { x: width / 2 + 7, y: 30 } });
    await expectOutcomes(page, [['1', '|1⟩']]);
  });

  await test.step('a range that is not written holds still, and a basis follows its parameter', async () => {
    await text.fill(`param t = 2
basis U = { |u⟩ = cos(t)|0⟩ + sin(t)|1⟩, |v⟩ = sin(t)|0⟩ − cos(t)|1⟩ }
def main = π¹_U |0⟩`);
    const panel = await openBases(page);
    await expect(panel).toContainText('U follows t');
    await expect(panel.getByRole('slider')).toHaveCount(0);
    await slider('t').press('Home');
    await expectOutcomes(page, [['1', '|u⟩']]);
    await slider('t').press('End');
    await expect(text).toContainText('param t = 10');
    await expect.poll(() => firstProbability(page)).toBeCloseTo(Math.cos(10) ** 2, 9);
  });
});
