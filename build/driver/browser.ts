import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { type Browser, chromium } from '@playwright/test';
import { findChromium } from '../../main/browser/chromium.ts';
import { PROJECT } from '../paths.ts';

const DISABLED_FEATURES = [
  // A full Chrome loads these pages for every window, which costs each test a second.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'PreloadTopChromeWebUI',
  'SpareRendererForSitePerProcess',
  // The flag replaces Playwright's own list, of which these matter here.
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'PaintHolding',
  'MediaRouter',
  'OptimizationHints',
  'NetworkTimeServiceQuerying',
];

/** A headless Chromium: the one that a setting names, one on this machine, or one installed now. */
export function launchBrowser(flags: readonly string[] = []): Promise<Browser> {
  return chromium.launch({
    executablePath: findChromium() ?? installChromium(),
    args: [`--disable-features=${DISABLED_FEATURES.join()}`, ...flags],
  });
}

function installChromium(): string {
  if (process.platform === 'linux' && process.arch === 'x64') return unpackChromium();
  if (!existsSync(chromium.executablePath())) {
    const cli = createRequire(import.meta.url).resolve('@playwright/test/cli');
    execFileSync(process.execPath, [cli, 'install', 'chromium'], { stdio: 'inherit' });
  }
  return chromium.executablePath();
}

/**
 * The package unpacks straight into the temporary folder, where a second test worker, or the run after
 * an interrupted one, would find half a binary. So it gets a folder of its own, renamed when whole.
 */
function unpackChromium(): string {
  const folder = join(PROJECT, 'node_modules', '.cache', 'chromium');
  const executable = join(folder, 'chromium');
  if (existsSync(executable)) return executable;
  mkdirSync(dirname(folder), { recursive: true });
  const staging = mkdtempSync(`${folder}-`);
  try {
    const unpack = "import packaged from '@sparticuz/chromium'; await packaged.executablePath();";
    execFileSync(process.execPath, ['--input-type=module', '--eval', unpack], {
      cwd: PROJECT,
      env: { ...process.env, TMPDIR: staging },
    });
    renameSync(staging, folder);
  } catch (error) {
    const anotherWorkerWon = existsSync(executable);
    if (!anotherWorkerWon) throw error;
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
  return executable;
}
