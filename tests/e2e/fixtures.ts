import AxeBuilder from '@axe-core/playwright';
import { type Browser, test as base, expect, type Page } from '@playwright/test';
import { launchBrowser } from '../../build/driver/browser.ts';
import { browserHost, electronHost } from '../../build/driver/hosts.ts';
import { PROJECT } from '../../build/paths.ts';
import { Studio } from '../../build/driver/studio.ts';
import { findElectron, hasDisplay } from '../../main/electron/binary.ts';
import { AUDIT_FLAGS, recordControls } from './controls/records.ts';

export { expect };
export { bothWays, byKey, byPointer } from './controls/operate.ts';

/** Lists the controls of each page once more before it goes. */
class AuditedStudio extends Studio {
  override async killHost(): Promise<void> {
    if (!this.page.isClosed()) await this.page.evaluate(() => globalThis.listControls?.());
    await super.killHost();
  }
}

interface TestFixtures {
  studio: Studio;
}

interface WorkerFixtures {
  host: 'browser' | 'electron';
  chromium: () => Promise<Browser>;
}

export const test = base.extend<TestFixtures, WorkerFixtures>({
  host: ['browser', { option: true, scope: 'worker' }],

  chromium: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from it.
    async ({}, use) => {
      let browser: Promise<Browser> | undefined;
      await use(() => (browser ??= launchBrowser(AUDIT_FLAGS)));
      await (await browser)?.close();
    },
    { scope: 'worker' },
  ],

  studio: async ({ host, chromium, hasTouch }, use, info) => {
    if (host === 'electron' && !process.env.LAMBDA_SX_REQUIRE_ELECTRON) {
      test.skip(!findElectron(PROJECT), "Electron's binary is not installed.");
      test.skip(!hasDisplay(), 'Electron needs a display.');
    }
    const context = host === 'browser' && (await (await chromium()).newContext({ hasTouch }));
    const saveControls = context && (await recordControls(context, info));
    const studio = new AuditedStudio(context ? browserHost(context) : electronHost);
    await use(studio);
    await studio.close();
    if (context) await context.close();
    if (saveControls) saveControls();
    expect(studio.complaints, 'the console').toEqual([]);
  },
});

/** Fails on any violation that axe finds in the page as it stands, or in the part selected. */
export async function expectAccessible(page: Page, { part = 'html', coloursOnly = false } = {}) {
  // Electron cannot open the second page that axe's default mode uses.
  const axe = new AxeBuilder({ page }).setLegacyMode().include(part);
  if (coloursOnly) axe.withRules(['color-contrast', 'link-in-text-block']);
  const { violations } = await axe.analyze();
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id} at ${node.target.join(' ')}: ${node.failureSummary}`),
  );
  expect(found).toEqual([]);
}
