// Does what docs/tutorial.md says, with the pointer, and holds the app to what the page shows.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, type Locator, type Page } from '@playwright/test';
import { PROJECT } from '../../build/paths.ts';
import { button, pane } from './documents-helpers.ts';
import { wiresOf } from './wires.ts';

/** Called where the page has a picture, with the parts of the window that it shows. */
type TakePicture = (name: string, ...parts: Locator[]) => Promise<void>;

const PAGE = readFileSync(join(PROJECT, 'docs', 'tutorial.md'), 'utf8');

/** The lines of the sample under a heading. */
function sample(heading: string): string[] {
  const section = PAGE.split(/^## /m).find((one) => one.startsWith(heading)) ?? '';
  const [, code] = /^```lsx.*\r?\n([^]*?)^```/m.exec(section)!;
  return code.split(/\r?\n/).filter((line) => line !== '');
}

export async function followTutorial(page: Page, picture: TakePicture = async () => {}) {
  const wires = wiresOf(page);
  const { drag, end, entry, expectText, hold, hole, node, outcomes, text, view } = wires;
  const press = (name: string) => button(page, name).click();
  const rows = outcomes.locator('[data-outcome]');
  const reduction = pane(page, 'Reduction');
  const rest = () => page.mouse.move(0, 0);
  const discard = () => page.getByRole('button', { name: /^Don.t save$/ }).click();

  await expect(reduction).toContainText('1/4');
  await press('Skip the tour');
  await rest();
  await picture('studio');

  await press('New');
  await drag(entry('Circuit'), hole);
  await drag(entry('H'), end(1));
  await drag(entry('CNOT'), end(1));
  await hold(entry('CNOT'), end(2));
  await expect(outcomes).toContainText('1/√2 |000⟩ + 1/√2 |111⟩');
  await picture('wires');
  await page.mouse.up();
  await expectText(...sample('Build a circuit'));
  const gap = await wires.after(1, 1);
  await page.mouse.move(gap.x, gap.y);
  await expect(wires.state).toContainText('|100⟩');

  await drag(entry('π¹'), end(1));
  await expect(rows).toContainText([/1\/2.*\|000⟩/s, /1\/2.*\|111⟩/s]);
  await press('Undo');
  await drag(entry('π¹_X'), end(1));
  await expect(rows).toContainText([/\|\+.*00⟩.*11⟩/s, /\|−.*00⟩.*11⟩/s]);

  await view('Tree').click();
  await expect(node(/^step measure X on 1/)).toBeVisible();
  await view('Expansion').click();
  await expect(wires.pane).toContainText('H_on_1');
  await view('Wires').click();
  await wires.step(1).dblclick();
  await expect(wires.signature).toContainText('H : B ⇒ X');

  await press('New');
  await discard();
  for (const name of ['apply', 'λx:B', '⊗', 'x', 'x']) await drag(entry(name), hole);
  await hold(entry('|+⟩'), hole);
  await expect(outcomes).toContainText('|11⟩');
  await picture('drag');
  await page.mouse.up();
  await expectText(...sample('Build a term'));

  await text.locator('.sx-basis').dblclick();
  await page.keyboard.type('S(B)');
  await expectText(...sample('Try to clone'));
  await page.getByRole('tab', { name: /^Problems/ }).click();
  const fix = page.getByRole('group', { name: 'Fixes' }).getByRole('button', { name: /\bB\b/ });
  await expect(fix.first()).toBeVisible();
  await rest();
  await picture('problem', wires.pane, pane(page, 'Text'));
  await fix.first().click();
  await expect(outcomes).toContainText('|11⟩');

  await drag(entry('π¹'), node(/^application/));
  await expect(rows).toHaveCount(2);
  await press('Fill the window with Reduction');
  await reduction.getByRole('radio', { name: 'Steps' }).click();
  await expect(reduction).toContainText('basis');
  await press('Step forward');
  await rest();
  await picture('steps', reduction);
  await reduction.getByRole('radio', { name: 'Overview' }).click();
  await press('Show all panes');

  await page.getByRole('tab', { name: 'Text', exact: true }).click();
  await expectText(...sample('Watch it reduce'));
  await text.fill('def main = |0>');
  for (const name of ['Bases', 'Add basis', 'Measure main in U']) await press(name);
  await expect(outcomes).toContainText('3/4');
  await expectText(...sample('Define a basis'));
  await rest();
  await picture('basis');
  await page.getByRole('slider', { name: 'θ', exact: true }).click();
  await expect(outcomes.getByText('1/2', { exact: true })).toHaveCount(2);

  for (const name of ['Examples', 'Mach–Zehnder']) await press(name);
  await discard();
  await expect(text).toContainText(sample('Vary a number')[0]);
  await pane(page, 'Parameters').getByRole('slider', { name: 'φ' }).click();
  await expect(rows).toHaveText([/\|1⟩/]);
  await press('Sweep φ');
  await expect(outcomes.getByRole('img', { name: /φ/ })).toBeVisible();
}
