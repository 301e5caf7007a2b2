import { append, editor, title } from './documents-helpers.ts';
import { expect, test } from './fixtures.ts';
import { visitDialogs, visitPanes } from './views.ts';

const LABEL = '<img/onerror=x';
const TEXT = `-- <img src=x> <script>x</script>
basis constructor = { |${LABEL}> = |+>, |&lt;"'> = i|-> }
def toString = \\x:constructor. x ?_constructor |${LABEL}> : |&lt;"'>
def main = toString (measure[1, constructor] (0.6|0> + 0.8|1>))
`;
const NAME = process.platform === 'win32' ? '&lt;.lsx' : '<img src=x>.lsx';
const kets = [
  { label: `${LABEL}1`, vector: '|0>' },
  { label: '<img', vector: '<img src=x>' },
];
const library = [{ name: '<img src=x>', colour: 'url(x)', kets }];

test('odd names stay text in every view, and nothing is asked of a network', async ({ studio }) => {
  test.slow();
  const settings = { library, colours: { constructor: 'url(x)' } };
  const page = await studio.open({ text: TEXT, name: NAME, settings });
  const { href: home } = new URL('.', page.url());
  const strangers = () =>
    studio.requests.filter((url) => !url.replace(/^ws/, 'http').startsWith(home));
  const expectText = async () => {
    await expect(
      page.locator('main :is(img:not(.cm-widgetBuffer), script, [onerror])'),
    ).toHaveCount(0);
  };

  await expect(title(page)).toHaveText(NAME);
  for (const name of ['Palette', 'Term', 'Text', 'Reduction', 'Outcomes']) {
    if (name === 'Term') await page.getByRole('tab', { name: 'toString' }).click();
    await expect(page.getByRole('region', { name, exact: true })).toContainText(LABEL);
  }
  await visitPanes(page, expectText);
  await visitDialogs(page, expectText);

  await page.getByRole('tab', { name: 'Text', exact: true }).click();
  await append(page, `def unknown = |${LABEL}2>`);
  await editor(page).locator('.cm-lintRange').first().hover();
  await expect(page.locator('.cm-tooltip-hover')).toContainText(`${LABEL}2`);
  await expectText();
  await page.getByRole('tab', { name: /^Problems/ }).click();
  await expect(page.getByRole('tabpanel', { name: /^Problems/ })).toContainText(`${LABEL}2`);
  await expectText();
  await page.getByRole('tab', { name: 'Text', exact: true }).click();
  await append(page, ' @ ');
  await page.keyboard.type('|<');
  await expect(page.getByRole('listbox').getByRole('option').first()).toContainText(LABEL);
  await expectText();

  expect(studio.requests.length).toBeGreaterThan(0);
  expect(strangers()).toEqual([]);
});
