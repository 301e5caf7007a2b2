import { pathToFileURL } from 'node:url';
import type { Page } from '@playwright/test';
import type { Studio } from '../../build/driver/studio.ts';
import { bothWays, byPointer, expect, expectAccessible, test } from './fixtures.ts';
import { reduction } from './graph.ts';

const COIN = 'def main = measure[1] H |0>\ndef H = \\x:B. x ? |-> : |+>\n';

async function choose(page: Page, item: string, use = byPointer) {
  await use(page.getByRole('button', { name: 'Export', exact: true }));
  await use(page.getByRole('menuitem', { name: item }));
}

const exported = (studio: Studio, item: string, use = byPointer) =>
  studio.saved(() => choose(studio.page, item, use));

test('each item of the menu saves its file', async ({ studio }) => {
  const page = await studio.open({ text: COIN, name: 'coin.lsx' });
  await bothWays(async (use) => {
    for (const [item, name, part] of [
      ['Term as LaTeX', 'coin-term.tex', '\\lambda x^{\\B}'],
      ['Derivation as LaTeX', 'coin-derivation.tex', '\\infer[S_{E}]'],
      ['Trace as LaTeX', 'coin-trace.tex', '\\longrightarrow (\\beta_b)'],
      ['Tree as TikZ', 'coin-tree.tex', '\\textbf{H}'],
      ['Graph as TikZ', 'coin-graph.tex', '\\begin{tikzpicture}'],
      ['Graph as HTML', 'coin-graph.html', '<title>Reduction of main</title>'],
      ['Graph as DOT', 'coin-graph.dot', 'digraph'],
      ['Graph as JSON', 'coin-graph.json', '"view": "overview"'],
      ['Outcomes as CSV', 'coin-outcomes.csv', '|1⟩,state,0.5'],
      ['Joint table as CSV', 'coin-joint.csv', 'result,probability'],
    ]) {
      const text = expect.stringContaining(part);
      expect(await exported(studio, item, use)).toMatchObject({ name, text });
    }
    for (const what of ['Tree', 'Graph']) {
      const [, width] = /^<svg [^>]*width="(\d+)"/.exec(
        (await exported(studio, `${what} as SVG`, use)).text,
      )!;
      const { name, bytes } = await exported(studio, `${what} as PNG`, use);
      expect([name, bytes.toString('latin1', 1, 4), bytes.readUInt32BE(16)]).toEqual([
        `coin-${what.toLowerCase()}.png`,
        'PNG',
        3 * Number(width),
      ]);
    }
  });
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  await expectAccessible(page, { part: '[role=menu]' });
});

test('the tree is that of the open tab, and the graph the view on screen', async ({ studio }) => {
  const page = await studio.open({ text: COIN, name: 'coin.lsx' });
  const term = page.getByRole('region', { name: 'Term' });
  await term.getByRole('tab', { name: 'H' }).click();
  expect(await exported(studio, 'Tree as SVG')).toMatchObject({
    name: 'coin-H-tree.svg',
    text: expect.stringContaining('<title>H : B ⇒ X</title>'),
  });
  const boxes = async (item: string) => (await exported(studio, item)).text.match(/draw=/g)!.length;
  expect(await boxes('Tree as TikZ')).toBe(5);
  await term.getByRole('treeitem').first().click();
  await term.getByRole('button', { name: 'Actions' }).click();
  await page.getByRole('menuitem', { name: 'Fold or unfold' }).click();
  await expect(term.getByRole('treeitem')).toHaveCount(1);
  expect(await boxes('Tree as TikZ')).toBe(1);

  const { surface, button, view } = reduction(page);
  await button('Pin main = |1⟩').click();
  await expect(surface.locator('.graph-node.excluded')).toHaveCount(1);
  expect((await exported(studio, 'Graph as TikZ')).text).toContain('\\begin{scope}[opacity');
  await button('Fold').press('Enter');
  await expect(surface).toHaveAttribute('data-nodes', '2');
  expect((await exported(studio, 'Graph as SVG')).text).toContain('|0⟩: 1/2, |1⟩: 1/2');
  await view('Steps', 'steps');
  expect(JSON.parse((await exported(studio, 'Graph as JSON')).text).view).toBe('steps');
});

test('the HTML file plays and steps with no network, and keeps odd names as text', async ({
  studio,
  chromium,
}) => {
  await studio.open({
    text: `basis N = { |</script⟩ = |0⟩, |<img/onerror=x⟩ = |1⟩ }
      def main = let found = π¹_N (0.6|0⟩ + 0.8|1⟩) in found ⊗ found`,
  });
  const file = studio.write('graph.html', (await exported(studio, 'Graph as HTML')).bytes);
  const context = await (await chromium()).newContext({ offline: true });
  const page = await context.newPage();
  const noise: string[] = [];
  page.on('request', (request) => request.isNavigationRequest() || noise.push(request.url()));
  page.on('pageerror', (error) => noise.push(error.message));
  await page.clock.install();
  await page.goto(pathToFileURL(file).href);

  const [heading, values] = [page.locator('#heading'), page.locator('#values')];
  await expect(heading).toContainText('main measures 1 qubit in N');
  for (const key of ['ArrowDown', 'ArrowRight']) await page.keyboard.press(key);
  await expect(values).toHaveText('found = |<img/onerror=x⟩');
  await page.getByRole('button', { name: 'Step back' }).click();
  await page.getByRole('button', { name: 'found = |</script⟩ 9/25' }).click();
  await expect(heading).toContainText('probability 9/25');
  await page.getByRole('button', { name: 'Start again' }).click();
  await page.getByRole('button', { name: 'Play' }).click();
  await page.clock.runFor(10_000);
  await expect(heading).toContainText('result');
  await expect(page.locator('img')).toHaveCount(0);
  expect(noise).toEqual([]);
  await context.close();
});

test('an ill-typed term has a tree, and says why it has no outcomes', async ({ studio }) => {
  const page = await studio.open({ text: '\n(\\x:S(B). x @ x) |0>' });
  expect((await exported(studio, 'Tree as SVG')).text).toContain('λx:S(B)');
  await choose(page, 'Outcomes as CSV');
  await expect(page.getByText('Cannot export the outcomes. Line 2: x is used twice')).toBeVisible();
});
