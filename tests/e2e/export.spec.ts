import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { expect, expectAccessible, test } from './fixtures.ts';

const COIN = 'def main = measure[1] H |0>\ndef H = \\x:B. x ? |-> : |+>\n';

test.skip(({ host }) => host === 'electron', 'Electron saves through a native dialog.');

async function choose(page: Page, item: string) {
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  await page.getByRole('menuitem', { name: item }).click();
}

async function exported(page: Page, item: string) {
  const [download] = await Promise.all([page.waitForEvent('download'), choose(page, item)]);
  const bytes = readFileSync(await download.path());
  return { name: download.suggestedFilename(), bytes, text: bytes.toString() };
}

test('each item of the menu saves its file', async ({ studio }) => {
  const page = await studio.open({ text: COIN, name: 'coin.lsx' });
  for (const [item, name, part] of [
    ['Term as LaTeX', 'coin-term.tex', '\\lambda x^{\\B}'],
    ['Derivation as LaTeX', 'coin-derivation.tex', '\\infer[S_{E}]'],
    ['Trace as LaTeX', 'coin-trace.tex', '\\longrightarrow (\\beta_b)'],
    ['Graph as DOT', 'coin-graph.dot', 'digraph'],
    ['Graph as JSON', 'coin-graph.json', '"view": "overview"'],
    ['Outcomes as CSV', 'coin-outcomes.csv', '|1⟩,state,0.5'],
  ]) {
    expect(await exported(page, item)).toMatchObject({ name, text: expect.stringContaining(part) });
  }
  for (const what of ['Tree', 'Graph']) {
    const [, width] = /^<svg [^>]*width="(\d+)"/.exec(
      (await exported(page, `${what} as SVG`)).text,
    );
    const { name, bytes } = await exported(page, `${what} as PNG`);
    expect([name, bytes.toString('latin1', 1, 4), bytes.readUInt32BE(16)]).toEqual([
      `coin-${what.toLowerCase()}.png`,
      'PNG',
      3 * Number(width),
    ]);
  }
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  await expectAccessible(page, { part: '[role=menu]' });
});

test('the tree is that of the open tab, and the graph the view on screen', async ({ studio }) => {
  const page = await studio.open({ text: COIN, name: 'coin.lsx' });
  await page.getByRole('region', { name: 'Term' }).getByRole('tab', { name: 'H' }).click();
  expect(await exported(page, 'Tree as SVG')).toMatchObject({
    name: 'coin-H-tree.svg',
    text: expect.stringContaining('<title>H : B ⇒ X</title>'),
  });
  await page.getByRole('region', { name: 'Reduction' }).getByText('Steps', { exact: true }).click();
  expect(JSON.parse((await exported(page, 'Graph as JSON')).text).view).toBe('steps');
});

test('an ill-typed term has a tree, and says why it has no outcomes', async ({ studio }) => {
  const page = await studio.open({ text: '\n(\\x:S(B). x @ x) |0>' });
  expect((await exported(page, 'Tree as SVG')).text).toContain('λx:S(B)');
  await choose(page, 'Outcomes as CSV');
  await expect(page.getByText('Cannot export the outcomes. Line 2: x is used twice')).toBeVisible();
});
