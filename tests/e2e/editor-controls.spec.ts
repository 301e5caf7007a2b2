// Each control of the Palette, Term, Problems and Derivation panes, by pointer and by key.
import type { Locator, Page } from '@playwright/test';
import { editorOf } from './editing.ts';
import { bothWays, expect, test } from './fixtures.ts';

const button = (within: Page | Locator, name: string | RegExp) =>
  within.getByRole('button', { name, exact: true });

test("each item of a node's menu", async ({ studio, host }) => {
  const MAIN = 'f |0⟩ ⊗ (p hd |1⟩) ⊗ (2 □)';
  const page = await studio.open({ text: `param p = 1\ndef main = ${MAIN}\ndef f = λx:B. x` });
  if (host === 'browser') {
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  }
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const { node, tree, pane, press, signature, expectMain } = editorOf(page);
  const form = page.getByRole('dialog');
  const CALL = /^application/;
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
  const becomes = async (from: string, to: string) => {
    await expectMain(MAIN.replace(from, to));
    await press('ControlOrMeta+Z');
    await expectMain(MAIN);
  };
  const opens = async (name: string) => {
    await expect(form).toHaveAccessibleName(name);
    await press('Escape');
  };
  const shows = async (tab: string | RegExp) => {
    await expect(page.getByRole('tab', { name: tab })).toHaveAttribute('aria-selected', 'true');
    await page.getByRole('tab', { name: 'Text' }).click();
  };
  const carries = async (to: string) => {
    await node(/^hole/).click();
    await becomes(MAIN, to);
  };

  await bothWays(async (use, by) => {
    const choose = async (name: RegExp, item: string) => {
      await node(name).click({
        button: by === 'key' ? 'left' : 'right',
        position: { x: 14, y: 14 },
      });
      if (by === 'key') await press('Shift+F10');
      await use(page.getByRole('menuitem', { name: new RegExp(`^${item}(?! \\w\\w)`) }));
    };
    /** The forms share their buttons, so that one try of Cancel in each is enough. */
    const reopen = async (name: RegExp, item: string) => {
      await choose(name, item);
      if (by === 'key') return;
      await use(button(form, 'Cancel'));
      await choose(name, item);
    };
    await choose(/^multiple by 2/, 'Edit…');
    await opens('Edit the node');
    await choose(CALL, 'Wrap, replace or fill…');
    await opens('Complete');
    await reopen(/^multiple by 2/, 'Make it a parameter…');
    await use(button(form, 'Done'));
    await expect(page.getByRole('slider', { name: 'α' })).toBeVisible();
    await becomes('2 □', 'α □');
    await reopen(/^multiple by p/, 'Rename the parameters…');
    await page.keyboard.type('q');
    await use(button(form, 'Done'));
    await becomes('(p', '(q');
    await reopen(CALL, 'Extract to a definition…');
    await use(button(form, 'Done'));
    await becomes('f |0⟩', 'part');

    for (const [item, to] of [
      ['Insert before', '□ ⊗ f |0⟩'],
      ['Insert after', 'f |0⟩ ⊗ □'],
      ['Unwrap', '|0⟩'],
      ['Duplicate', 'f |0⟩ ⊗ f |0⟩'],
      ['Inline', '(λx:B. x) |0⟩'],
      ['Delete', '□'],
      ['Cut', '□'],
    ]) {
      await choose(CALL, item);
      await becomes('f |0⟩', to);
    }
    expect(await clipboard()).toBe('f |0⟩');
    await choose(/^ket \|1⟩/, 'Copy(?! to)');
    await expect.poll(clipboard).toBe('|1⟩');
    await choose(/^hole/, 'Paste');
    await becomes('□', '|1⟩');
    await choose(CALL, 'Move to…');
    await carries('□ ⊗ (p hd |1⟩) ⊗ (2 f |0⟩)');
    await choose(CALL, 'Copy to…');
    await carries('f |0⟩ ⊗ (p hd |1⟩) ⊗ (2 f |0⟩)');

    await choose(CALL, 'Open the ladder of applications');
    await expect(node(/^name f/)).toBeVisible();
    await choose(CALL, 'Close the ladder');
    await expect(node(/^ket \|0⟩/)).toHaveAccessibleName(/at x/);
    for (const open of ['false', 'true']) {
      await choose(CALL, 'Fold or unfold');
      await expect(node(CALL)).toHaveAttribute('aria-expanded', open);
    }
    await choose(/^head/, 'Show its problem');
    await shows(/Problems/);
    await choose(CALL, 'Show its derivation');
    await shows('Derivation');
    await choose(CALL, 'Show on wires');
    await expect(tree).toBeHidden();
    await pane.getByRole('radio', { name: 'Tree' }).click();
    await choose(CALL, 'Open its definition');
    await expect(signature).toHaveText('f : B ⇒ B');
    await pane.getByRole('tab', { name: 'main' }).click();
  });
});

test("each control of a node's form", async ({ studio }) => {
  const MAIN = 'λx:B. let y = (⇑ x : S(B)) in 2 π¹ (y ⊗ |0⟩ ; measure on 1)';
  const page = await studio.open({
    text: `def main = ${MAIN}`,
    viewport: { width: 1600, height: 1000 },
  });
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const { node, press, expectMain } = editorOf(page);
  const form = page.getByRole('dialog');
  const field = (name: string) => form.getByRole('textbox', { name, exact: true });

  await bothWays(async (use) => {
    const edit = async (name: RegExp) => {
      await node(name).click();
      await press('Enter');
    };
    const done = async (from: string, to: string) => {
      await use(button(form, 'Done'));
      await expectMain(MAIN.replace(from, to));
      await press('ControlOrMeta+Z');
    };

    await edit(/^function/);
    await use(button(form, 'Add a name'));
    await use(button(form, 'Pick B').last());
    await use(button(form, 'X'));
    await use(button(form, 'Superposed'));
    await expect(form.locator('[data-bound-type]')).toHaveText([': B', ': S(X)']);
    await use(button(form, 'Remove z'));
    await use(button(form, 'Pick S(X)'));
    await use(button(form, 'Remove'));
    await use(button(form, 'Add a qubit'));
    await use(button(form, 'One ket…'));
    await use(button(form, 'Q|1⟩'));
    await done('x:B', 'x:B × Q|1⟩');

    await edit(/^let/);
    await use(form.getByRole('switch', { name: 'Declare its type' }));
    await done('let y', 'let y:S(B)');

    await edit(/^ascription/);
    await use(button(form, 'Function'));
    await expect(field('Type')).toHaveValue('S(B) ⇒ B');
    await use(button(form, 'Cancel'));
    await expect(form).toBeHidden();

    await edit(/^cast/);
    await use(form.getByRole('radio', { name: '⇑ˡ' }));
    await done('⇑', '⇑ˡ');

    await edit(/^multiple/);
    await use(button(form, '1/√2'));
    await expect(form.locator('[data-value]')).toHaveText(/^≈\s?0\.707/);
    await done('2 π', '1/√2 π');

    await edit(/^measurement/);
    for (const name of ['One more', 'One more', 'One fewer', 'X']) await use(button(form, name));
    await done('π¹', 'π²_X');

    await edit(/^step/);
    for (const name of ['Qubit 2', 'X']) await use(button(form, name));
    await done('measure on 1', 'measure X on 1 2');
  });
});

test("the definitions' tabs, menus and form, and the pane's buttons", async ({ studio }) => {
  const others = Array.from({ length: 11 }, (_, at) => `def other${at} = |1⟩`).join(' ');
  const page = await studio.open({ text: `def main = g\ndef g = |+⟩\n${others}` });
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const { node, entry, tree, pane, palette, text, press, signature, outcomes, expectMain } =
    editorOf(page);
  const form = page.getByRole('dialog');
  const tab = (name: string) => pane.getByRole('tab', { name, exact: true });
  const item = (name: string | RegExp) => page.getByRole('menuitem', { name });
  const width = async () => Math.round((await node(/./).boundingBox())!.width);

  await bothWays(async (use, by) => {
    const choose = async (name: string) => {
      await use(button(pane, 'Actions'));
      await use(item(/^Definition/));
      await use(item(name));
    };
    await use(button(pane, 'All definitions'));
    await use(button(form, 'g'));
    await expect(signature).toHaveText('g : X');
    await use(signature);
    await use(button(form, 'Cancel'));
    await choose('Rename or annotate…');
    for (const name of ['A scalar', 'A function', 'Remove θ', 'A scalar'])
      await use(button(form, name));
    await use(form.getByRole('switch', { name: 'Declare its type' }));
    for (const name of ['Add a qubit', 'Remove', 'Superposed', 'Function', 'One ket…']) {
      await use(button(form, name));
    }
    await use(button(form, 'Done'));
    await expect(text).toContainText('def g[U : B ⇒ S(B), θ] : S(X) ⇒ B = |+⟩');
    await expectMain('g[□, π/2]');
    await press('ControlOrMeta+Z');

    await use(tab('other0'));
    await use(button(pane, 'Run this'));
    await expect(outcomes).toContainText('|1⟩');
    await choose('Delete the definition');
    await expect(tab('other0')).toBeHidden();
    await press('ControlOrMeta+Z');
    await use(tab('g'));
    await choose('Run this definition');
    await expect(outcomes).toContainText('|+⟩');
    await use(button(pane, 'Add a definition'));
    await expect(form.getByRole('textbox', { name: 'Name' })).toHaveValue('f');
    await press('Escape');

    await use(entry('Circuit'));
    await expect(text).toContainText('def f = |000⟩');
    await press('ControlOrMeta+Z', 'ControlOrMeta+Z');
    await expect(tree).toBeVisible();
    await use(tab('main'));
    const fitted = await width();
    await use(button(pane, 'Zoom out of the tree'));
    await expect.poll(width).toBeLessThan(fitted);
    await use(button(pane, 'Fit the tree'));
    await expect.poll(width).toBe(fitted);
    await use(button(pane, 'Zoom into the tree'));
    await expect.poll(width).toBeGreaterThan(fitted);
    await use(button(pane, 'Fit the tree'));

    await node(/^name g/).click();
    await page.keyboard.type('other1');
    if (by === 'key') await press('ArrowDown', 'Enter');
    else await page.getByRole('option', { name: /^other10/ }).click();
    await expectMain('other10');
    await press('ControlOrMeta+Z');

    await use(button(pane, 'Fill the window with Term'));
    await expect(palette).toBeHidden();
    await use(button(pane, 'Show the palette'));
    await expect(palette).toBeVisible();

    await text.click();
    await press('ControlOrMeta+End', ')');
    await use(button(pane, 'Show where'));
    await expect(text).toBeFocused();
    await press('Delete');
    await expect(button(pane, 'Show where')).toBeHidden();
  });
});

test('the Problems and Derivation panes', async ({ studio }) => {
  const faults = `def bad = ${Array(51).fill('unknown').join(' ⊗ ')}`;
  const page = await studio.open({
    text: `def main = λx:B. ⇑ ⇑ ⇑ ⇑ ⇑ (4/4i |0⟩)\n${faults}`,
  });
  const { node, tree, pane, text, press, selected } = editorOf(page);
  const region = page.getByRole('region', { name: 'Text' });
  const problems = region.getByRole('list', { name: 'Problems' }).getByRole('listitem');
  const judgements = region.locator('.judgement');

  await tree.locator('[data-mark]').click();
  await expect(selected).toHaveAccessibleName(/^multiple/);
  await expect(problems.and(page.locator('[aria-current]'))).toContainText('is read as');

  await bothWays(async (use) => {
    await use(region.getByRole('tab', { name: /Problems/ }));
    await use(problems.first().getByRole('button'));
    await expect(tree).toHaveAccessibleName('The term of bad');
    await use(button(region, 'Show more of the 52 problems'));
    await expect(problems).toHaveCount(52);
    await use(button(region, 'Write 4/(4i)'));
    await expect(text).toContainText('(4/(4i) |0⟩)');
    await press('ControlOrMeta+Z');

    await use(region.getByRole('tab', { name: 'Derivation' }));
    await pane.getByRole('tab', { name: 'main' }).click();
    await node(/^function/).click();
    await press('ArrowDown');
    await use(button(region, 'Whole definition'));
    await expect(judgements.last()).toContainText('λx:B');
    const folded = await judgements.count();
    await use(button(region, 'Unfold all'));
    await expect.poll(() => judgements.count()).toBeGreaterThan(folded);
    await use(button(region, 'Fold'));
    await expect(judgements).toHaveCount(folded);
    await use(button(region, /^Premises of λx/));
    await expect(judgements).toHaveCount(1);
    await use(
      region.getByRole('group', { name: 'Derivation' }).getByRole('button', { name: '⇒I' }),
    );
    await expect(page.getByRole('dialog')).toContainText('⇒I');
    await press('Escape');
  });
});
