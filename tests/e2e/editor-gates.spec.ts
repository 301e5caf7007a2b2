import { editorOf } from './editing.ts';
import { bothWays, expect, expectAccessible, test } from './fixtures.ts';

test('a gate on a state brings its cast or asks for its qubits, beside the Bases panel', async ({
  studio,
}) => {
  const STATE = '((|0⟩ + |1⟩)/√2) ⊗ |0⟩';
  const page = await studio.open({ text: `def main = ${STATE}` });
  const { hold, drag, entry, node, ghost, reasons, outcomes, press, expectMain } = editorOf(page);
  const qubit = (at: number) => page.getByRole('button', { name: `Qubit ${at}` });
  await page.getByRole('button', { name: 'Bases', exact: true }).click();

  await hold(entry('CNOT'), node(/^tensor/));
  await expect(reasons).toContainText('gets the cast ⇑');
  await expect(ghost.locator('[data-verdict]')).toHaveAttribute('data-tone', 'success');
  await page.mouse.up();
  await expectMain(`CNOT (⇑ (${STATE}))`);
  await expect(outcomes).toContainText('|11⟩');
  await expect(page.getByRole('dialog', { name: 'Bases' })).toBeVisible();
  await page.getByRole('button', { name: 'Bases', exact: true }).click();
  await press('ControlOrMeta+Z');

  await drag(entry('NOT'), node(/^tensor/));
  await qubit(2).hover();
  await expect(outcomes).toContainText(/Preview.*\|(11|1)⟩/s);
  await expectAccessible(page, { part: '[role=dialog]' });
  await press('Escape');
  await expect(outcomes).not.toContainText('Preview');
  await expectMain(STATE);

  await bothWays(async (use) => {
    await drag(entry('NOT'), node(/^tensor/));
    await use(qubit(2));
    await expectMain(`${STATE} ; NOT on 2`);
    await node(/^chain/).click();
    await use(entry('CNOT'));
    for (const at of [2, 1]) await use(qubit(at));
    await expectMain(`${STATE} ; NOT on 2 ; CNOT on 2 1`);
    await press('ControlOrMeta+Z', 'ControlOrMeta+Z');
    await expectMain(STATE);
  });
});

test('steps, templates, patterns and wide bases are built by drags and by typing', async ({
  studio,
}) => {
  const page = await studio.open({
    text: `param θ = 90°
basis W = { |a⟩ = |00⟩, |b⟩ = |01⟩, |c⟩ = |10⟩, |d⟩ = |11⟩ }
def main = □
def twice[U : B ⇒ S(B)] = λx:B. U (U x)`,
    viewport: { width: 1600, height: 1000 },
  });
  const { drag, centre, entry, node, hole, complete, press, palette, outcomes, expectMain } =
    editorOf(page);
  await drag(entry('|1⟩'), hole);
  await drag(entry('twice[U]'), node(/^ket/));
  await expect(hole).toHaveAccessibleName(/at \[U\]/);
  await drag(entry('Phase[θ]'), hole);
  await drag(entry('θ'), node(/^scalar π\/4, at \[θ\]/));
  await expectMain('twice[Phase[θ]] |1⟩');
  await expect(outcomes.getByRole('listitem')).toHaveText([/−\s*\|1⟩/]);

  await press('Home', 'Delete');
  await complete('|10>', 'NOT on 2');
  await expectMain('|10⟩ ; NOT on 2');
  await press(']');
  await complete('measureW');
  await expect(page.getByRole('button', { name: 'Qubit 1' })).toBeFocused();
  await press('1', '2');
  await expectMain('|10⟩ ; NOT on 2 ; measure W on 1 2');
  await expect(outcomes.getByRole('listitem')).toHaveText([/\|d⟩/]);
  const [start, first] = [await centre(node(/at start/)), await centre(node(/at step 1/))];
  await drag(node(/at step 2/), { x: (start.x + first.x) / 2 - 8, y: first.y });
  await expectMain('|10⟩ ; measure W on 1 2 ; NOT on 2');
  await drag(node(/^step NOT/), palette);
  await drag(entry('?_W'), node(/^chain/));
  await expectMain('(|10⟩ ; measure W on 1 2) ?_W □ · □ · □ · □');
  await expect(node(/^hole/, 3)).toHaveAccessibleName(/at \|d⟩/);

  await press('Home', 'Delete');
  await drag(entry('let (x, y)'), hole);
  await complete('measure[1] |+1>');
  await expect(palette.getByRole('group', { name: 'In scope' }).getByRole('button')).toHaveText([
    'x',
    'y',
    'θ',
  ]);
  await drag(entry('⊗'), hole);
  await drag(entry('x'), hole);
  await drag(node(/^let/), hole);
  await expectMain('let (x, y) = π¹ |+1⟩ in x ⊗ y');
});

test('a drop that warns gets no green tick, and its type does not flash back', async ({
  studio,
}) => {
  const page = await studio.open({ text: 'def main = |0⟩' });
  const { hold, entry, node, tree, ghost, reasons, signature, expectMain } = editorOf(page);
  await hold(entry('α'), node(/^ket/));
  await expect(ghost.locator('[data-verdict]')).toHaveAttribute('data-tone', 'warning');
  await expect(reasons).toContainText('norm');
  await expect(signature).toHaveText('main : S(B)');
  const shown = await signature.evaluateHandle((element) => {
    const texts = new Set([element.textContent]);
    new MutationObserver(() => texts.add(element.textContent)).observe(element, {
      subtree: true,
      childList: true,
      characterData: true,
    });
    return texts;
  });
  await page.mouse.up();
  await expectMain('1/√2 |0⟩');
  await expect(tree).toHaveAttribute('aria-busy', 'false');
  expect(await shown.evaluate((texts) => texts.size)).toBe(1);
  await page.getByRole('tab', { name: /Problems/ }).click();
  await expect(page.getByRole('list', { name: 'Problems' })).toContainText('norm');
});

test('in a long text the tree takes an edit right after an undo', async ({ studio }) => {
  const page = await studio.open({ text: `def main = |0⟩ ⊗ |1⟩\n${'-- filler\n'.repeat(6100)}` });
  const { node, press, expectMain } = editorOf(page);
  // The parser's thread never answers, so that the edit is sure to come first.
  await page.evaluate(() => void (Worker.prototype.postMessage = () => undefined));
  await node(/^ket \|1⟩/).click();
  await press('Delete', 'ControlOrMeta+Z', 'Home', 'ArrowDown', 'Delete');
  await expectMain('□ ⊗ |1⟩');
});
