import { bothWays, expect, expectAccessible, test } from './fixtures.ts';
import { wiresOf } from './wires.ts';

const MAIN = '|00⟩ ; R[π] on 1 if 2 ; measure on 2';
const OPENED = {
  text: `def main = ${MAIN}\ndef R[t] = λx:B. x ? exp(i t)|1⟩ · |0⟩\n`,
  name: 'ring.lsx',
};

test('the keyboard builds and changes a circuit, and hears what it does', async ({ studio }) => {
  const page = await studio.open({ text: 'def main = _\n' });
  const wires = wiresOf(page);
  const { entry, press, expectMain, announcement } = wires;
  await entry('Circuit').press('Enter');
  await expect(wires.steps).toBeFocused();
  await page.keyboard.type('H on 1');
  await press('Enter');
  await entry('CNOT').press('Enter');
  await press('ArrowDown', 'ArrowDown');
  await expect(announcement).toContainText('CNOT takes 2 qubits');
  await press('ArrowUp', 'ArrowUp');
  await expect(announcement).toContainText('Add CNOT on 1 2? It type-checks.');
  await press('Enter');
  await entry('Control').press('Enter');
  await press('ArrowDown', 'ArrowDown', 'Enter');
  await expectMain('|000⟩ ; H on 1 ; CNOT on 1 2 if 3');
  await expect(wires.step(2)).toHaveAccessibleName('CNOT on qubits 1, 2, if qubit 3 is |1⟩');

  for (const [keys, steps] of [
    [['Home', 'Alt+ArrowDown', 'Alt+ArrowRight'], 'CNOT on 1 2 if 3 ; H on 2'],
    [['Alt+ArrowUp', 'Alt+ArrowLeft'], 'H on 1 ; CNOT on 1 2 if 3'],
    [['Shift+Space', 'End', 'ArrowDown', 'Enter'], 'H on 1 ; CNOT on 1 2 if 3 ; H on 2'],
    [
      ['Shift+ArrowLeft', 'Alt+C'],
      'H on 1 ; CNOT on 1 2 if 3 ; H on 2 ; CNOT on 1 2 if 3 ; H on 2',
    ],
    [['ControlOrMeta+A', 'Shift+ArrowLeft', 'Delete'], 'H on 2'],
  ] as const) {
    await press(...keys);
    await expectMain(`|000⟩ ; ${steps}`);
  }
  await press('Alt+S');
  await expect(announcement).toContainText('After step 1: 1/√2 |000⟩ + 1/√2 |010⟩.');
  await expect(announcement).toContainText('Qubit 2 is at (1, 0, 0).');
  await press('Enter');
  await expect(wires.signature).toContainText('H : B ⇒ X');
});

test('every button and menu of the wires, by pointer and by key', async ({ studio }) => {
  const page = await studio.open(OPENED);
  const wires = wiresOf(page);
  const { button, item, input, step, steps, press, expectMain } = wires;
  const dialog = page.getByRole('dialog');
  const undone = async (body: string) => {
    await expectMain(body);
    await page.getByRole('button', { name: 'Undo' }).click();
    await expectMain(MAIN);
  };
  const select = (index: number) =>
    step(index)
      .locator('rect.box')
      .click({ position: { x: 4, y: 8 } });

  await bothWays(async (use) => {
    const height = async () => (await input(1).boundingBox())!.height;
    const usual = await height();
    await use(button('Zoom into the wires'));
    await expect.poll(height).toBeCloseTo(usual * 1.25, 0);
    await wires.drag(wires.entry('reset'), await wires.after(1, 2));
    await undone(MAIN.replace('; measure', '; reset on 2 ; measure'));
    await use(button('Zoom out of the wires'));
    await expect.poll(height).toBeCloseTo(usual, 0);

    await use(button('Add a qubit'));
    await undone(MAIN.replace('|00⟩', '|000⟩'));
    await use(input(2));
    await use(item('|+⟩'));
    await undone(MAIN.replace('|00⟩', '|0+⟩'));

    await select(2);
    await use(button('Edit…'));
    await page.keyboard.type('H on 3');
    await expect(wires.outcomes).toContainText('only 2 qubits');
    await use(dialog.getByRole('button', { name: 'Cancel' }));
    await use(button('Make a definition…'));
    await use(dialog.getByRole('button', { name: 'Done' }));
    await undone(MAIN.replace('measure on 2', 'part'));
    await select(2);
    await use(button('Delete'));
    await undone('|00⟩ ; R[π] on 1 if 2');

    await use(wires.end(1));
    await use(item('Measure'));
    await use(item('reset'));
    await undone(`${MAIN} ; reset on 1`);
  });

  await input(1).click();
  await item('Another state…').click();
  await page.keyboard.type('0.6|0> + 0.8|1>');
  await expectAccessible(page, { part: '[role=dialog]' });
  await dialog.getByRole('button', { name: 'Done' }).click();
  await undone(MAIN.replace('|00⟩', '(0.6|0> + 0.8|1>) ⊗ |0⟩'));
  await input(1).click();
  await item('Another state…').click();
  await dialog.getByRole('button', { name: 'Cancel' }).click();
  for (const name of ['Cancel', 'Done']) {
    await steps.press('End');
    await page.keyboard.type('keep 2');
    await dialog.getByRole('button', { name }).click();
  }
  await undone(`${MAIN} ; keep 2`);
  for (const [section, name, added] of [
    ['Gates', 'Bell', 'Bell on 1 2'],
    ['Gates', 'Phase', 'Phase[π/4] on 1'],
    ['Defined', 'R', 'R[π/2] on 1'],
  ]) {
    await wires.end(1).click();
    await item(section).click();
    await item(name).click();
    await undone(`${MAIN} ; ${added}`);
  }
  await step(1).locator('[data-handle=control]').click();
  await item('Remove the control').click();
  await undone(MAIN.replace(' if 2', ''));
  await input(1).click();
  await item('Remove this qubit').click();
  await undone('|0⟩ ; measure on 1');

  const choose = async (index: number, ...items: string[]) => {
    await select(index);
    await button('Actions').click();
    for (const name of items) await item(name).click();
  };
  await choose(2, 'Basis', 'Measure in X');
  await undone(MAIN.replace('measure', 'measure X'));
  await choose(1, 'Control on qubit 2', 'Remove the control');
  await undone(MAIN.replace(' if 2', ''));
  await choose(2, 'Show or hide the state after it');
  await expect(wires.state).toContainText(/After step 2\s+\|00⟩\s+1/);
  await press('Escape');
  await expect(wires.state).toBeHidden();
  await choose(2, 'Duplicate');
  await undone(`${MAIN} ; measure on 2`);
  await choose(2, 'Move to…');
  await input(1).click();
  await undone('|00⟩ ; measure on 1 ; R[π] on 1 if 2');
  await choose(2, 'Copy to…');
  await wires.end(1).click();
  await undone(`${MAIN} ; measure on 1`);
  await choose(1, 'Edit the angle');
  await page.keyboard.type('30°');
  await press('Enter');
  await undone(MAIN.replace('π', '30°'));
  await choose(2, 'Edit…');
  await page.keyboard.type('keep 1');
  await dialog.getByRole('button', { name: 'Done' }).click();
  await undone(MAIN.replace('measure on 2', 'keep 1'));
  await choose(1, 'Make a definition…');
  await dialog.getByRole('button', { name: 'Cancel' }).click();
  await expect(steps).toBeFocused();
  await press('Shift+F10');
  await item('Delete').press('Enter');
  await undone('|00⟩ ; measure on 2');
  await step(1).click({ button: 'right' });
  await item('Open its term').click();
  await expect(wires.signature).toContainText('R');

  // Any term of a qubit type goes on wires, and takes its first step there.
  await wires.view('Wires').click();
  await wires.drag(wires.entry('reset'), wires.end(1));
  await expect(wires.text).toContainText('|1⟩ · |0⟩ ; reset on 1');
});

test('one switch shows wires, tree and expansion, and the wires are exported', async ({
  studio,
}) => {
  const page = await studio.open(OPENED);
  const wires = wiresOf(page);
  const paper = wires.pane.getByRole('group', { name: 'In the paper’s calculus' });
  const whole = wires.pane.getByRole('switch', { name: 'Whole document' });

  await bothWays(async (use) => {
    await use(wires.view('Tree'));
    await expect(wires.tree).toBeVisible();
    await use(wires.view('Expansion'));
    await expect(paper).toContainText('def main');
    await expect(paper).not.toContainText(/def main[^-]*;/);
    await use(whole);
    await expect(whole).toBeChecked();
    await use(wires.button('Copy the expansion'));
    await expect(page.getByText(/has been copied|clipboard is closed/)).toBeVisible();
    await use(wires.view('Wires'));
    await expect(wires.step(2)).toHaveAccessibleName('measure qubit 2 in B');

    for (const [label, name, part] of [
      ['SVG', 'ring-wires.svg', '<title>The circuit of main</title>'],
      ['PNG', 'ring-wires.png', 'PNG'],
      ['quantikz', 'ring-wires.tex', '\\ctrl{-1}'],
    ]) {
      await use(page.getByRole('button', { name: 'Export', exact: true }));
      const saved = await studio.saved(() => use(wires.item(`Wires as ${label}`)));
      expect(saved).toMatchObject({ name, text: expect.stringContaining(part) });
    }
  });

  await bothWays(async (use) => {
    await page.keyboard.press('ControlOrMeta+K');
    await page.keyboard.type("Show in the paper's");
    await page.keyboard.press('Enter');
    await expect(whole).toBeChecked();
    await expect(paper).toContainText('def main');
    await use(wires.button('Open as a document'));
    await expect(page.getByTestId('document-title')).toContainText('document-expanded.lsx');
    await expect(wires.tree).toBeVisible();
  });
});
