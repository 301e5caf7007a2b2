import { button, openBases, textOf, tipOf, undo } from './bases.ts';
import { bothWays, expect, test } from './fixtures.ts';
import { expectOutcomes } from './outcomes.ts';

const Z = 'basis Z = { |u⟩ = |0⟩, |v⟩ = −|1⟩ }';

test('each control of a basis of one qubit works by pointer and by key', async ({ studio }) => {
  test.slow();
  const page = await studio.open({ text: `${Z}\ndef main = π¹_Z |0⟩ ⊗ |+⟩` });
  const text = textOf(page);
  const panel = page.getByRole('dialog', { name: 'Bases', exact: true });
  const tab = (name: string) => panel.getByRole('tab', { name });
  const field = (name: string) => panel.getByRole('textbox', { name, exact: true });
  const pick = (name: string) =>
    panel.getByRole('list', { name: 'The document’s bases' }).getByRole('button', { name });

  await bothWays(async (use, by) => {
    await openBases(page);
    await use(pick('B (fixed)'));
    await expect(field('Phase |1⟩ in degrees')).toHaveValue('0°');
    await use(pick('Z'));
    await expect(field('Phase |v⟩ in degrees')).toHaveValue('180°');

    await use(panel.getByRole('slider', { name: 'θ' }), 'End');
    await expectOutcomes(page, [['1', '|v,+⟩']]);
    await undo(page);
    await use(panel.getByRole('slider', { name: 'Phase |v⟩' }), 'Home');
    await expect(text).toContainText('|v⟩ = |1⟩');
    await undo(page);

    await use(panel.getByRole('switch'));
    await field('Amplitude of |u⟩ on |0⟩').fill('2');
    await page.keyboard.press('Enter');
    await expect(panel.getByRole('switch')).not.toBeChecked();
    await use(button(page, 'Use the nearest basis'));
    await expect(field('Amplitude of |u⟩ on |0⟩')).toHaveValue('1');

    const snap = panel.getByRole('button', { name: /^Snap/ });
    await use(snap);
    await expect(snap).toHaveAttribute('aria-pressed', String(by === 'key'));
    const home = await tipOf(page, '+');
    await panel.getByRole('application').press('ArrowLeft');
    await expect.poll(() => tipOf(page, '+')).not.toEqual(home);
    await use(button(page, 'Reset the view'));
    await expect.poll(() => tipOf(page, '+')).toEqual(home);
    await use(panel.getByLabel('Qubit on the sphere'), 'Qubit 2');
    await expect(panel).toContainText('Its Bloch vector is (1, 0, 0)');

    await use(button(page, 'Colour'));
    const colours = {
      Magenta: '#bb2585',
      Teal: '#007785',
      Olive: '#756a00',
      Crimson: '#c01f45',
      Brown: '#85553c',
      Slate: '#4f6580',
      Green: '#1d7a33',
    };
    for (const [name, colour] of Object.entries(colours)) {
      await use(button(page, name));
      await expect(page.getByLabel('Other')).toHaveValue(colour);
    }
    await use(page.getByLabel('Other'));
    await page.getByLabel('Other').fill('#123456');
    await expect.poll(() => studio.settings().colours.Z).toBe('#123456');
    await button(page, 'Colour').click();

    await use(button(page, 'Duplicate'));
    await expect(text).toContainText('basis Z2');
    await undo(page);
    await use(pick('Z'));

    const asking = page.getByRole('dialog', { name: 'Delete this basis?' });
    for (const answer of ['Cancel', 'Close', /^main, line/, 'Delete anyway']) {
      await expect(text).toContainText('basis Z');
      await use(button(page, 'Delete'));
      await use(asking.getByRole('button', { name: answer }));
      await expect(asking).toBeHidden();
      if (answer instanceof RegExp)
        await expect(page.getByRole('treeitem', { selected: true })).toHaveAccessibleName(/Z/);
    }
    await expect(text).not.toContainText('basis Z');
    await undo(page);
    await use(pick('Z'));

    await use(tab('Overlap'));
    await use(panel.getByLabel('Columns'), 'X');
    await expect(panel.getByText('Mutually unbiased')).toBeVisible();
    await use(panel.getByLabel('Rows'), 'X');
    await expect(panel.getByRole('cell')).toHaveText(['1', '0', '0', '1']);
    await use(button(page, 'Align |v⟩ with |1⟩'));
    await expect(text).toContainText('|v⟩ = |1⟩');
    await undo(page);

    await use(tab('Sweep'));
    await use(panel.getByLabel('Probability against'), 'Phase |v⟩');
    await expect(panel.getByRole('list', { name: 'Probabilities at 180°' })).toBeVisible();
    const sweep = await studio.saved(() => use(button(page, 'Export CSV')));
    expect(sweep.text).toContain('Phase |v⟩ (degrees)');

    await use(tab('Define'));
    await use(button(page, 'Save to your library'));
    await use(button(page, 'Saved in your library'));
    await expect.poll(() => studio.settings().library).toHaveLength(1);
    await use(tab('Library'));
    expect((await studio.saved(() => use(button(page, 'Export…')))).text).toContain('|v⟩ = −|1⟩');
    const theirs = studio.write('theirs.lsx', 'basis Z = { |p⟩ = |+⟩, |q⟩ = |−⟩ }');
    for (const answer of ['Cancel', 'Close', 'Keep both, as Z2', 'Replace it']) {
      await studio.choose(theirs, () => use(button(page, 'Import…')));
      await use(
        page.getByRole('dialog', { name: /already has/ }).getByRole('button', { name: answer }),
      );
    }
    await expect
      .poll(() => studio.settings().library.map(({ name, kets }) => name + kets[0].label))
      .toEqual(['Zp', 'Z2p']);

    const clash = page.getByRole('dialog', { name: /^Two bases/ });
    const answers = {
      Cancel: Z,
      Close: Z,
      'Keep it': Z,
      'Add as Z2': 'basis Z2',
      'Replace it': '|p⟩ = |+⟩',
    };
    for (const [answer, written] of Object.entries(answers)) {
      await use(button(page, 'Use Z'));
      await use(clash.getByRole('button', { name: answer }));
      await expect(clash).toBeHidden();
      await expect(text).toContainText(written);
      if (written !== Z) await undo(page);
    }
    for (const name of ['Z', 'Z2']) await use(button(page, `Remove ${name} from your library`));
    await expect(panel).toContainText('Your library is empty');
    await use(panel.getByRole('button', { name: 'Close' }));
    await expect(panel).toBeHidden();
  });
});
