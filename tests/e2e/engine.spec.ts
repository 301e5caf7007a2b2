import { append, editor } from './documents-helpers.ts';
import { editorOf } from './editing.ts';
import { expect, test } from './fixtures.ts';

/** Loaded into each thread of the host. It ends a worker that is given the word. */
const SABOTEUR = `require('node:worker_threads').parentPort?.on('message', ({ request }) => {
  if (request.text?.includes('fatal')) process.exit(1);
});`;

test('when a worker dies, the app says so and carries on', async ({ studio, host }) => {
  test.skip(host !== 'browser', 'Playwright gives Electron no NODE_OPTIONS.');
  const env = { NODE_OPTIONS: `--require ${JSON.stringify(studio.write('die.cjs', SABOTEUR))}` };
  const page = await studio.open({ text: '|0> -- ', env });
  const { outcomes, signature } = editorOf(page);
  await expect(outcomes).toContainText('|0⟩');
  await append(page, 'fatal');
  await expect(page.getByText('It has been restarted')).toHaveCount(1);
  await expect(editor(page)).toHaveText('|0> -- fatal');

  await editor(page).fill('|1> @ |+>');
  await expect(signature).toContainText('B × X');
  await expect(outcomes).toContainText('|1+⟩');
});
