import { expect, expectAccessible, test } from './fixtures.ts';
import { wiresOf } from './wires.ts';

const BLANK = { text: 'def main = _\n' };

test('GHZ is four drags, and each further gesture is previewed and is one undo step', async ({
  studio,
}) => {
  const page = await studio.open(BLANK);
  const wires = wiresOf(page);
  const { drag, hold, pull, entry, end, on, after, expectMain, outcomes, ghost, press } = wires;
  await drag(entry('Circuit'), wires.hole);
  await drag(entry('H'), end(1));
  await drag(entry('CNOT'), end(1));
  await drag(entry('CNOT'), end(2));
  const GHZ = '|000⟩ ; H on 1 ; CNOT on 1 2 ; CNOT on 2 3';
  await expectMain(GHZ);
  await expect(outcomes).toContainText('1/√2 |000⟩ + 1/√2 |111⟩');

  const gap = await after(2, 3);
  await page.mouse.move(gap.x, gap.y);
  await expect(wires.state).toContainText(/After step 2\s+\|000⟩\s+1\/√2\s+\|110⟩\s+1\/√2/);
  await expect(wires.state.locator('figure')).toHaveCount(3);

  await hold(entry('π¹_X'), end(2));
  await expect(ghost).toContainText('measure X on 2');
  await expect(outcomes.locator('[data-outcome]')).toHaveCount(2);
  await expectMain(GHZ);
  await page.mouse.up();
  await expectMain(`${GHZ} ; measure X on 2`);
  await expectAccessible(page, { part: '[data-pane=Term]' });
  await press('ControlOrMeta+Z');

  await hold(entry('CNOT'), end(3));
  await expect(wires.reasons).toContainText('CNOT takes 2 qubits');
  await press('Escape');
  await page.mouse.up();

  const below = async () => ({ x: (await on(1, 1)).x, y: (await on(1, 7)).y });
  const gestures: [() => Promise<void>, string][] = [
    [
      async () => drag(entry('Z'), await after(1, 1)),
      'H on 1 ; Z on 1 ; CNOT on 1 2 ; CNOT on 2 3',
    ],
    [async () => pull(await on(1, 1), await after(2, 3)), 'CNOT on 1 2 ; H on 3 ; CNOT on 2 3'],
    [async () => pull(await on(2, 2), await on(2, 3)), 'H on 1 ; CNOT on 1 3 ; CNOT on 2 3'],
    [async () => pull(await on(2, 1), await after(3, 2)), 'H on 1 ; CNOT on 2 3 ; CNOT on 2 3'],
    [async () => pull(await on(1, 1), await below()), 'CNOT on 1 2 ; CNOT on 2 3'],
    [
      async () => drag(entry('if |+⟩'), await on(1, 3)),
      'H on 1 if 3 = |+⟩ ; CNOT on 1 2 ; CNOT on 2 3',
    ],
    [
      async () => {
        await page.keyboard.down('Alt');
        await pull(await on(1, 1), await wires.centre(end(3)));
        await page.keyboard.up('Alt');
      },
      'H on 1 ; CNOT on 1 2 ; CNOT on 2 3 ; H on 3',
    ],
  ];
  for (const [gesture, steps] of gestures) {
    await gesture();
    await expectMain(`|000⟩ ; ${steps}`);
    await press('ControlOrMeta+Z');
    await expectMain(GHZ);
  }

  await drag(entry('Control'), await on(1, 3));
  const control = await on(1, 3);
  await page.mouse.click(control.x, control.y);
  await wires.item('if |0⟩').click();
  await expectMain(GHZ.replace('H on 1', 'H on 1 if 3 = |0⟩'));
  await pull(control, await below());
  await expectMain(GHZ);

  await pull(await after(1, 3), await after(3, 3));
  await expect(wires.steps.getByRole('option', { selected: true })).toHaveCount(2);
  await wires.button('Make a definition…').click();
  await page.getByRole('button', { name: 'Done' }).click();
  await expectMain('|000⟩ ; H on 1 ; part on 1 2 3');
  await expect(outcomes).toContainText('1/√2 |000⟩ + 1/√2 |111⟩');

  await wires.step(1).dblclick();
  await expect(wires.signature).toContainText('H : B ⇒ X');
  await expect(wires.tree).toBeFocused();
});

test('the pointer alone builds teleportation from nothing in twelve drags', async ({ studio }) => {
  const page = await studio.open(BLANK);
  const wires = wiresOf(page);
  const { drag, entry, end, on } = wires;
  await drag(entry('Circuit'), wires.hole);
  const drops = [
    ['Ry', 1],
    ['H', 2],
    ['CNOT', 2],
    ['CNOT', 1],
    ['H', 1],
    ['π¹', 1],
    ['π¹', 2],
    ['CNOT', 2],
    ['CZ', 1],
  ] as const;
  for (const [name, qubit] of drops) await drag(entry(name), end(qubit));
  await wires.pull(await on(9, 2), await on(9, 3));
  await drag(entry('keep'), end(3));
  await wires.expectMain(
    '|000⟩ ; Ry[π/2] on 1 ; H on 2 ; CNOT on 2 3 ; CNOT on 1 2 ; H on 1 ; measure on 1 ; measure on 2 ; CNOT on 2 3 ; CZ on 1 3 ; keep 3',
  );

  // The state that is sent is set in place, and arrives whatever was measured.
  await wires.step(1).getByText('π/2').click();
  await page.keyboard.type('pi/3');
  await expect(wires.outcomes.locator('[data-outcome]')).toHaveCount(1);
  await expect(wires.outcomes).toContainText('√3/2 |0⟩ + 1/2 |1⟩');
  await wires.press('Enter');
  await expect(wires.step(1)).toHaveAccessibleName('Ry[pi/3] on qubit 1');

  const reduction = page.getByRole('region', { name: 'Reduction' });
  await expect(reduction).toContainText(/Ry\[(pi|π)\/3\]/);
  await reduction.getByRole('button', { name: 'Step forward' }).click();
  await expect(wires.steps.locator('[aria-current=step]')).toHaveCount(1);
});

test('a long circuit draws only what is in sight, and shows its names and comments', async ({
  studio,
}) => {
  const names = Array.from({ length: 20 }, (_, at) => `r[${at}]`);
  const steps = Array.from({ length: 2000 }, (_, at) => `  ; id on ${(at % 19) + 2} if 1`);
  const text = [
    'def id = λx:B. x',
    `-- qubits: ${names.join(', ')}`,
    `def main = |${'0'.repeat(20)}⟩`,
    '  -- the <first> round',
    ...steps,
  ].join('\n');
  const wires = wiresOf(await studio.open({ text }));
  await expect(wires.input(2)).toHaveAccessibleName('Input of qubit 2 (r[1]): |0⟩');
  await expect(wires.steps.getByText('the <first> round')).toBeInViewport();
  await wires.steps.press('End');
  await expect(wires.step(2000)).toBeInViewport();
  await expect(wires.step(1990)).toBeAttached();
  await expect(wires.step(1)).toHaveCount(0);
  expect(await wires.steps.getByRole('option').count()).toBeLessThan(40);
  await wires.drag(wires.entry('reset'), wires.end(3));
  await expect(wires.step(2001)).toHaveAccessibleName('reset qubit 3');

  // A drag that rests at the edge scrolls.
  const edge = (await wires.pane.getByRole('group', { name: 'Inputs' }).boundingBox())!;
  const { y } = await wires.centre(wires.end(3));
  await wires.hold(wires.entry('reset'), { x: edge.x + edge.width + 3, y });
  await expect(wires.step(1995)).not.toBeInViewport();
});

test('the proof of a long circuit is read a step at a time', async ({ studio }) => {
  const text = `def main = |0⟩${' ; Z on 1'.repeat(400)}\ndef Z = λx:B. x ? −|1⟩ · |0⟩`;
  const page = await studio.open({ text });
  await page.getByRole('tab', { name: 'Derivation' }).click();
  const proof = page.getByRole('group', { name: 'Derivation' });
  await proof.getByRole('button', { name: /^Premises of/ }).click();
  await expect(page.getByText('Select one part to see its proof.').first()).toBeVisible();
  await wiresOf(page).step(2).click();
  await expect(proof).toContainText(/⊢\s*; Z on 1 :/);
});
