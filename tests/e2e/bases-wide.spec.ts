import { button, choose, enter, openBases, textOf, undo } from './bases.ts';
import { bothWays, expect, test } from './fixtures.ts';
import { auditResults, expectOutcomes, firstProbability } from './outcomes.ts';

const GATES = `def main = (|01⟩ − |10⟩)/√2
def flat = λx:B × B. |00⟩
def Bell = λx:B × B. (λc:B. c ⊗ (c ? (tl x ? |0⟩ · |1⟩) · tl x)) (hd x ? |−⟩ · |+⟩)`;
/** How the singlet begins in each of these bases. */
const FIRST_KETS: Record<string, string> = { Bell: '|Ψ−⟩', Magic: '|m3⟩', Fourier: '|f1⟩' };

test('every preset declares its basis', async ({ studio }) => {
  test.slow();
  const page = await studio.open({ text: GATES });
  const panel = await openBases(page);
  const text = textOf(page);
  const presets = {
    'Circular (Y)': '|R⟩ = 1/√2 |0⟩ + i/√2 |1⟩',
    'Z = {|0⟩, −|1⟩}': '|z1⟩ = −|1⟩',
    Breidbart: '|b0⟩ = cos(22.5°) |0⟩',
    'CHSH pair': 'basis D',
    Bell: '|Ψ−⟩ = (|01⟩ − |10⟩)/√2',
    Magic: '|m1⟩ = (i|00⟩ − i|11⟩)/√2',
    'Partly entangled': '|e0+⟩ = cos(α) |00⟩ + sin(α) |11⟩',
    'GHZ › 3 qubits': '|G0+⟩ = (|000⟩ + |111⟩)/√2',
    'Fourier › 2 qubits': '|f1⟩ = (|00⟩ + i|01⟩ − |10⟩ − i|11⟩)/2',
    'Type the kets › 4 qubits': '|u0⟩ = 0⃗',
  };
  await bothWays(async (use) => {
    const pick = (name: string) => panel.getByRole('button', { name, exact: true });
    const added = async (written: string) => {
      await expect(text).toContainText(written);
      await undo(page);
      await expect(text).not.toContainText('basis');
    };
    const inDialog = (name: string) => page.getByRole('dialog', { name }).getByRole('button');
    for (const [preset, written] of Object.entries(presets)) {
      await choose(page, use, ...preset.split(' › '));
      const name = preset.split(' ')[0];
      if (name in FIRST_KETS) {
        await use(pick(name));
        await use(page.getByRole('group', { name: 'Amplitudes in' }).getByRole('button', { name }));
        await expect(page.getByRole('table', { name: 'Amplitudes', exact: true })).toContainText(
          FIRST_KETS[name],
        );
        await expect(panel.getByRole('table', { name: `Amplitudes of ${name}` })).toBeVisible();
      }
      await added(written);
    }
    await use(button(page, 'Add basis'));
    await added('basis U');

    const dialogs = {
      'Real rotation…': 'Real rotation',
      'Product of bases…': 'Product of bases',
      'From a unitary definition…': 'Basis from a unitary',
    };
    for (const [item, title] of Object.entries(dialogs)) {
      for (const leave of ['Cancel', 'Close']) {
        await choose(page, use, item);
        await use(inDialog(title).and(button(page, leave)));
        await expect(page.getByRole('dialog', { name: title })).toBeHidden();
      }
    }
    await choose(page, use, 'Real rotation…');
    await use(button(page, 'Add'));
    await added('|r0⟩ = √3/2 |0⟩ + 1/2 |1⟩');

    await choose(page, use, 'Product of bases…');
    await use(page.getByRole('radio', { name: '3 qubits' }));
    await use(page.getByLabel('Qubit 3', { exact: true }), 'X');
    await use(button(page, 'Add'));
    await added('|p1⟩ = |0⟩ ⊗ |+⟩ ⊗ |−⟩');

    await choose(page, use, 'From a unitary definition…');
    await expect(page.getByText('flat is not unitary')).toBeVisible();
    await use(page.getByLabel('Definition', { exact: true }), 'Bell');
    await use(button(page, 'Add'));
    await use(button(page, 'Measure main in Bell'));
    await expectOutcomes(page, [['1', '|b3⟩']]);
    await expect(panel.locator('[data-entanglement]')).toHaveText(['1', '1', '1', '1']);
    await undo(page);
    await added('|b1⟩ = (|01⟩ + |10⟩)/√2');
  });
});

test('typed kets are mended and completed, and a wide basis works as any other', async ({
  studio,
}) => {
  const page = await studio.open({
    text: `param α = 30° from 0° to 90°
basis E = { |a+⟩ = cos(α)|00⟩ + sin(α)|11⟩, |a-⟩ = sin(α)|00⟩ − cos(α)|11⟩, |b+⟩ = |01⟩ }
def main = π²_E |00⟩`,
  });
  const panel = await openBases(page);
  const text = textOf(page);
  const measured = [
    ['3/4', '|a+⟩'],
    ['1/4', '|a−⟩'],
  ];
  await expect(panel).toContainText('E lacks 1 ket of 4');
  await bothWays(async (use, by) => {
    await use(button(page, 'Complete the basis'));
    await expect(text).toContainText('|b−⟩ = |10⟩');
    await expectOutcomes(page, measured);

    await enter(page, 'Vector of |b+⟩', '|010>');
    await expect(panel.getByRole('alert')).toHaveText(
      'This has 3 qubits, but the other kets have 2.',
    );
    await enter(page, 'Vector of |b+⟩', '0.8|01> + 0.6|10>');
    await expect(panel.getByRole('alert')).toContainText('overlap of |b+⟩ and |b−⟩ is 0.6, not 0');
    if (by === 'key') await auditResults(page);
    await use(button(page, 'Use the nearest basis'));
    await expect(text).toContainText('|b+⟩ = 3/√10 |01⟩ + 1/√10 |10⟩');
    await expect(text).toContainText('cos(α)|00⟩');

    await use(button(page, 'Write it in numbers…'));
    await use(button(page, 'Cancel'));
    await use(button(page, 'Write it in numbers…'));
    await use(
      page
        .getByRole('dialog', { name: /in place of parameters/ })
        .getByRole('button', { name: 'Close' }),
    );
    await expect(text).toContainText('cos(α)|00⟩');
    await use(button(page, 'Write it in numbers…'));
    await use(button(page, 'Write the numbers'));
    await expect(text).toContainText('|a+⟩ = √3/2 |00⟩ + 1/2 |11⟩');
    await undo(page, by === 'key' ? 3 : 4);
  });

  await test.step('the grid follows the parameter, and the library takes its value', async () => {
    await expect(panel.locator('[data-entanglement]')).toHaveText(['≈0.81', '≈0.81', '0', '0']);
    await page.getByRole('slider', { name: 'α' }).press('PageUp');
    await page.getByLabel('Value of α').fill('45');
    await page.keyboard.press('Enter');
    await expect(panel.locator('[data-entanglement]')).toHaveText(['1', '1', '0', '0']);
    await expect(panel.getByRole('cell', { name: 'size 1/√2, phase 180°' })).toHaveCount(1);
    await enter(page, 'Label of ket 1', 'Φ+');
    await button(page, 'Save to your library').click();
    await expect
      .poll(() => studio.settings().library.at(0)?.kets.slice(0, 1))
      .toEqual([{ label: 'Φ+', vector: '(|00⟩ + |11⟩)/√2' }]);
  });

  await test.step('overlaps, sweeps and amplitudes', async () => {
    await panel.getByRole('tab', { name: 'Overlap' }).click();
    const overlaps = panel.getByRole('table', { name: 'Squared overlaps of E and B' });
    await expect(overlaps.getByRole('row').nth(1).getByRole('cell')).toHaveText([
      '1/2',
      '0',
      '0',
      '1/2',
    ]);
    await expect(panel).toContainText('E ≼ S(B × B)');
    await panel.getByRole('tab', { name: 'Sweep' }).click();
    await expect(panel.getByRole('list', { name: 'Probabilities at 45°' })).toContainText(
      '|Φ+⟩ 1/2',
    );

    const outcomes = page.getByRole('region', { name: 'Outcomes' });
    await text.fill(`basis E = { |a⟩ = |++⟩, |b⟩ = |+-⟩, |c⟩ = |-0⟩, |d⟩ = |-1⟩ }
def main = π²_E |+0⟩`);
    const plot = panel.getByRole('img', { name: /against Turn of \|a⟩ to \|b⟩/ });
    const { width } = (await plot.boundingBox())!;
    await plot.click({ position: { x: 30 + 0.75 * (width - 46), y: 30 } });
    await expect.poll(() => firstProbability(page)).toBeCloseTo(1, 9);
    await undo(page);
    await text.fill(
      `basis E = { |a⟩ = |++⟩, |b⟩ = |+-⟩, |c⟩ = |-0⟩, |d⟩ = |-1⟩ }\ndef main = |+01⟩`,
    );
    await outcomes.getByRole('button', { name: 'E', exact: true }).click();
    await expect(outcomes.getByRole('rowheader')).toHaveText(['|a,1⟩', '|b,1⟩']);
  });
});
