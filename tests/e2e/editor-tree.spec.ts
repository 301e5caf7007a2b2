import { editorOf } from './editing.ts';
import { expect, expectAccessible, test } from './fixtures.ts';

test('the tree shows types and ties, folds, zooms and pans', async ({ studio }) => {
  const page = await studio.open({ text: 'def main = λx:X. x ?_X |0⟩ · ⇑ |1⟩' });
  const { node, tree, card, pane, centre } = editorOf(page);
  await expect(node(/^ket \|0⟩/)).toHaveAccessibleName('ket |0⟩, at |+⟩, of type B');
  await node(/^variable/).hover();
  await expect(card).toHaveText('x : X');
  await expect(tree.locator('.tie')).toHaveCount(1);

  await node(/^conditional/).hover();
  await tree.locator('[data-fold]').click();
  await expect(tree.getByRole('treeitem')).toHaveCount(2);
  await node(/^conditional/).dblclick();
  await expect(tree.getByRole('treeitem')).toHaveCount(6);

  const root = node(/^function/).locator('text');
  const start = await centre(node(/^function/));
  await page.mouse.move(start.x - 180, start.y);
  await page.mouse.down();
  await page.mouse.move(start.x - 120, start.y + 40);
  await page.mouse.up();
  expect((await centre(node(/^function/))).x).toBeCloseTo(start.x + 60, 0);
  const width = async () => Math.round((await root.boundingBox())!.width);
  const fitted = await width();
  await page.mouse.wheel(0, -400);
  await expect.poll(width).toBeGreaterThan(fitted + 10);
  await pane.getByRole('button', { name: 'Fit the tree' }).click();
  await expect.poll(width).toBe(fitted);
});

test('definitions are extracted, opened, renamed, annotated, run and inlined', async ({
  studio,
}) => {
  const page = await studio.open({ text: 'def main = ⇑ |+⟩ ⊗ |1⟩', theme: 'dark' });
  const { node, pane, choose, complete, press, signature, outcomes, expectText } = editorOf(page);
  await choose(node(/^cast/), 'Extract');
  await expect(page.getByRole('textbox', { name: /^Name/ })).toBeFocused();
  await complete('coin');
  await expectText('def main = coin ⊗ |1⟩', 'def coin = ⇑ |+⟩');

  await node('name coin').dblclick();
  await expect(signature).toHaveText('coin : S(B)');
  await pane.getByRole('button', { name: 'Run this' }).click();
  await signature.click();
  await page.keyboard.type('toss');
  await page.getByRole('switch', { name: 'Declare its type' }).click();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Done' }).click();
  await expectText('def main = toss ⊗ |1⟩', 'def toss : S(B) = ⇑ |+⟩');
  await expect(outcomes).toContainText('|0⟩');
  await expect(outcomes).not.toContainText(/⊗|\|01⟩/);

  await pane.getByRole('tab', { name: 'main' }).click();
  await choose(node('name toss'), 'Inline');
  await choose(node(/^cast/), 'Unwrap');
  await choose(node(/^ket \|1⟩/), 'Duplicate');
  await choose(pane.getByRole('tab', { name: 'toss' }), 'Delete');
  await expect(pane.getByRole('tree')).toBeFocused();
  await pane.getByRole('button', { name: 'Add a definition' }).click();
  await press('Enter');
  await expectText('def main = |+⟩ ⊗ |1⟩ ⊗ |1⟩', 'def f = □');
});

test('a type is picked with no syntax, and a basis with a click', async ({ studio }) => {
  const page = await studio.open({ text: 'def main = λx:B. π¹ ⇑ x' });
  const { node, signature, expectText } = editorOf(page);
  const click = (name: string) =>
    page.getByRole('dialog').getByRole('button', { name, exact: true }).click();
  await node(/^function/).dblclick();
  await page.keyboard.type('pair');
  for (const name of ['X', 'Add a qubit', 'B', 'Superposed']) await click(name);
  await expect(signature).toHaveText('main : X × S(B) ⇒ B × S(B)');
  await expectAccessible(page);
  await click('Done');
  await node(/^measurement/).dblclick();
  for (const name of ['X', 'Done']) await click(name);
  await expectText('def main = λpair:X × S(B). π¹_X ⇑ pair');
});

test('text and tree share a selection and a history, and broken text is safe', async ({
  studio,
}) => {
  const page = await studio.open({ text: 'def main = |0⟩ ⊗ |1⟩' });
  const { node, tree, pane, text, selected, drag, entry, press, expectText } = editorOf(page);
  await text.getByText('|1⟩').click();
  await expect(selected).toHaveAccessibleName(/^ket \|1⟩/);
  await drag(entry('⇑'), node(/^ket \|0⟩/));
  await text.click();
  await press('ControlOrMeta+End');
  await page.keyboard.type(' )');
  await expect(pane).toContainText('This is its last good tree');
  await expect(tree.getByRole('treeitem')).toHaveCount(4);
  await expectAccessible(page);

  await drag(entry('|+⟩'), node(/^tensor/));
  await expect(page.getByText('the tree cannot be edited')).toBeVisible();
  await expectText('def main = ⇑ |0⟩ ⊗ |1⟩ )');
  await tree.focus();
  await press('ControlOrMeta+Z', 'ControlOrMeta+Z');
  await expectText('def main = |0⟩ ⊗ |1⟩');
  await expect(pane).not.toContainText('last good tree');
});

for (const theme of ['light', 'dark'] as const) {
  test(`errors are marked, explained and fixed, in the ${theme} theme`, async ({ studio }) => {
    const page = await studio.open({ text: 'def main = λx:S(B). x ⊗ x', theme });
    const { node, tree, card, signature, expectText } = editorOf(page);
    await expect(tree.locator('[aria-invalid=true]')).toHaveText(['x', 'x']);
    await node(/^variable/, 1).hover();
    await expect(card).toContainText('x is used twice');
    await page.getByRole('tab', { name: /Problems/ }).click();
    const fix = page.getByRole('button', { name: 'Give x the type B instead of S(B)' });
    await expect(fix).toBeVisible();
    await expectAccessible(page);
    await fix.click();
    await expect(signature).toHaveText('main : B ⇒ B × B');

    await page.getByRole('tab', { name: 'Derivation' }).click();
    await node(/^tensor/).click();
    const judgements = page.getByRole('group', { name: 'Derivation' }).locator('.judgement');
    await expect(judgements).toHaveText(['x:B ⊢ x : B', 'x:B ⊢ x : B', 'x:B ⊢ x ⊗ x : B × B']);
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Premises of x ⊗ x' }).click();
    await expect(judgements).toHaveCount(1);
    await page.getByRole('tab', { name: 'Text' }).click();
    await expectText('def main = λx:B. x ⊗ x');
  });
}
