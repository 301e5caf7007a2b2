import { editorOf } from './editing.ts';
import { expect, expectAccessible, test } from './fixtures.ts';

test('the pointer alone builds the Bell term from nothing, and measures it', async ({ studio }) => {
  const page = await studio.open({ text: '' });
  const { drag, entry, hole, node, signature, outcomes, expectText } = editorOf(page);
  for (const name of ['λx:X', 'apply', 'λx:B', '⊗']) await drag(entry(name), hole);
  await expect(hole).toHaveAccessibleName(/^hole expecting B/);
  await drag(node(/^function of y/), hole);
  for (const name of ['y', '⇑', 'x']) await drag(entry(name), hole);
  await expectText('def main = λx:X. (λy:B. y ⊗ y) (⇑ x)');
  await expect(signature).toHaveText('main : X ⇒ S(B × B)');

  await drag(entry('apply'), node(/^function of x/));
  await drag(entry('|+⟩'), hole);
  await drag(entry('π¹'), node(/^application/));
  await node(/^measurement/).dblclick();
  await page.getByRole('button', { name: 'One more' }).click();
  await page.getByRole('button', { name: 'Done' }).click();
  await expectText('def main = π² (λx:X. (λy:B. y ⊗ y) (⇑ x)) |+⟩');
  await expect(signature).toHaveText('main : B × B');
  await expect(outcomes.getByRole('listitem')).toHaveText([/1\/2.*\|00⟩/s, /1\/2.*\|11⟩/s]);
});

test('a drag lights what fits, previews the drop, and is one undo step', async ({ studio }) => {
  const page = await studio.open({ text: 'def main = |0⟩ ⊗ |1⟩' });
  const { hold, entry, node, tree, ghost, reasons, signature, outcomes, expectText } =
    editorOf(page);
  const lights = tree.locator('[data-fits]');

  await hold(entry('CNOT'), node(/^ket \|0⟩/));
  await expect(ghost).toHaveText(/Wrap in\s+CNOT/);
  await expect(reasons).toContainText('B × B');
  // Of the three nodes only the tensor has two qubits, and a new factor fits in each of its gaps.
  await expect(lights).toHaveCount(4);
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await expectText('def main = |0⟩ ⊗ |1⟩');

  await hold(entry('H'), node(/^ket \|1⟩/));
  await expect(signature).toHaveText('main : B × X');
  await expect(outcomes).toContainText('−⟩');
  await expectText('def main = |0⟩ ⊗ |1⟩');
  await expectAccessible(page);
  await page.mouse.up();
  await expectText('def main = |0⟩ ⊗ H |1⟩', 'def H : B ⇒ X = λx:B. x ? |−⟩ · |+⟩');
  await page.keyboard.press('ControlOrMeta+Z');
  await expectText('def main = |0⟩ ⊗ |1⟩');
  await expect(signature).toHaveText('main : B × B');

  await hold(entry('hd'), node(/^ket \|0⟩/));
  await expect(reasons).toContainText('hd');
  await page.mouse.up();
  await expect(node(/^head/)).toHaveAttribute('aria-invalid', 'true');
});

test('subtrees move, copy, go between factors and are deleted', async ({ studio }) => {
  const page = await studio.open({ text: 'def main = sqrt(0.250) |0⟩ ⊗ |1⟩ + □ -- half' });
  const { drag, hold, centre, entry, node, hole, ghost, palette, outcomes, expectText } =
    editorOf(page);
  const [zero, one] = [await centre(node(/^ket \|0⟩/)), await centre(node(/^ket \|1⟩/))];
  await hold(entry('|+⟩'), { x: (zero.x + one.x) / 2, y: zero.y });
  await expect(ghost).toContainText('Insert');
  await page.mouse.up();
  await expectText('def main = sqrt(0.250) |0⟩ ⊗ |+⟩ ⊗ |1⟩ + □ -- half');
  await expect(outcomes).toContainText('□');

  await drag(entry('|−⟩'), node(/^ket \|\+⟩/));
  const near = await centre(hole);
  await drag(node(/^multiple/), { x: near.x + 90, y: near.y });
  await expectText('def main = □ + sqrt(0.250) |0⟩ ⊗ |−⟩ ⊗ |1⟩ -- half');

  for (const key of ['Alt', 'Control']) {
    await hold(node(/^ket \|1⟩/), hole);
    await page.keyboard.down(key);
    await expect(ghost).toContainText('Copy');
    await page.mouse.up();
    await page.keyboard.up(key);
    await expectText('def main = |1⟩ + sqrt(0.250) |0⟩ ⊗ |−⟩ ⊗ |1⟩ -- half');
    await drag(node(/^ket \|1⟩/), palette);
    await expectText('def main = □ + sqrt(0.250) |0⟩ ⊗ |−⟩ ⊗ |1⟩ -- half');
  }
});

test('a move that would capture a variable says so, and renames', async ({ studio }) => {
  const page = await studio.open({ text: 'def main = λx:B. x ⊗ (λx:X. □) |+⟩' });
  const { hold, node, hole, reasons, expectText } = editorOf(page);
  await hold(node(/^variable x/), hole);
  await expect(reasons).toContainText("λx is renamed to λx'");
  await page.mouse.up();
  await expectText("def main = λx:B. □ ⊗ (λx':X. x) |+⟩");
});

test('the canvas scrolls at its edge, and a tab opens under a drag', async ({ studio }) => {
  const text = `def main = |1⟩\ndef deep = ${'⇑ '.repeat(16)}□`;
  const page = await studio.open({ text });
  const { hold, node, pane, tree, ghost, expectText } = editorOf(page);
  await hold(node(/^ket/), pane.getByRole('tab', { name: 'deep' }));
  await expect(tree).toHaveAccessibleName('The term of deep');
  const root = node(/^cast/);
  await expect(root).not.toBeInViewport();
  const { x, y, width } = (await tree.boundingBox())!;
  await page.mouse.move(x + width / 2, y + 4);
  // It scrolls until the root has left the band at the edge, and no further.
  await expect
    .poll(async () => Math.round((await root.boundingBox())!.y - y))
    .toBeGreaterThanOrEqual(26);
  await expect(root).toBeInViewport({ ratio: 1 });
  await expect(ghost).toContainText('Replace');
  await page.mouse.up();
  await expectText('def main = □', 'def deep = |1⟩');
});

test('clicks alone place an entry, without dragging', async ({ studio }) => {
  const page = await studio.open({ text: 'def main = |0⟩ ⊗ |1⟩' });
  const { entry, node, palette, expectText } = editorOf(page);
  await palette.getByRole('searchbox').fill('cx');
  await expect(entry('CNOT')).toBeVisible();
  await expect(entry('NOT')).toBeHidden();
  await palette.getByRole('searchbox').fill('measure');
  await expect(entry('CNOT')).toBeHidden();
  await entry('π¹_X').hover();
  await expect(page.locator('[data-entry-card]')).toContainText('Measures the first qubits in X');
  await expect(page.locator('[data-entry-card] .katex')).toBeVisible();
  await entry('π¹_X').click();
  await node(/^ket \|1⟩/).click();
  await expectText('def main = |0⟩ ⊗ π¹_X |1⟩');
  await palette.getByRole('searchbox').clear();
  await entry('⇑').click();
  await expectText('def main = |0⟩ ⊗ ⇑ π¹_X |1⟩');

  // The selection moves to the let's value, where its variable is not in scope.
  await page.keyboard.press('Delete');
  for (const name of ['let', 'x']) await entry(name).click();
  await node(/^hole/, 1).click();
  await expectText('def main = |0⟩ ⊗ (let x:B = □ in x)');
});

test('a ket of a library basis brings its declaration, in the same undo step', async ({
  studio,
}) => {
  const page = await studio.open({
    text: '□',
    settings: {
      library: [
        {
          name: 'Z',
          colour: '#2a7f62',
          kets: [
            { label: 'up', vector: '|0⟩' },
            { label: 'down', vector: '−|1⟩' },
          ],
        },
      ],
    },
  });
  const { drag, entry, hole, text, signature, press, expectText } = editorOf(page);
  await drag(entry('|down⟩'), hole);
  await expect(text).toContainText(/basis Z.*def main = \|down⟩/);
  await expect(signature).toHaveText('main : Z');
  await press('ControlOrMeta+Z');
  await expectText('□');
});

test.describe(() => {
  test.use({ hasTouch: true });

  test('a finger and a pen drag too', async ({ studio }) => {
    const page = await studio.open({ text: 'def main = □ ⊗ □' });
    const { centre, entry, node, hole, selected, palette, expectText } = editorOf(page);
    const session = await page.context().newCDPSession(page);
    type Point = { x: number; y: number };
    const path = (from: Point, to: Point) =>
      [0.1, 0.3, 0.6, 1].map((part) => ({
        x: from.x + part * (to.x - from.x),
        y: from.y + part * (to.y - from.y),
      }));
    async function touch(from: Point, to: Point) {
      await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [from] });
      for (const point of path(from, to)) {
        await session.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [point] });
      }
      await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    }
    async function pen(from: Point, to: Point) {
      const send = (type: 'mousePressed' | 'mouseMoved' | 'mouseReleased', point: Point) =>
        session.send('Input.dispatchMouseEvent', {
          type,
          ...point,
          pointerType: 'pen',
          button: 'left',
          buttons: type === 'mouseReleased' ? 0 : 1,
        });
      await send('mousePressed', from);
      for (const point of path(from, to)) await send('mouseMoved', point);
      await send('mouseReleased', to);
    }

    await node(/^tensor/).tap();
    await expect(selected).toHaveAccessibleName(/^tensor/);
    // From the foot of the palette the way is steep, and must not be taken for a scroll.
    await touch(await centre(entry('Bell')), await centre(hole));
    await expect(node('name Bell')).toBeVisible();
    await page.getByRole('button', { name: 'Undo' }).click();
    await pen(await centre(entry('|+⟩')), await centre(hole));
    await expectText('def main = |+⟩ ⊗ □');
    await touch(await centre(node(/^ket/)), await centre(hole));
    await expectText('def main = □ ⊗ |+⟩');
    await pen(await centre(node(/^ket/)), await centre(palette));
    await expectText('def main = □ ⊗ □');
  });
});
