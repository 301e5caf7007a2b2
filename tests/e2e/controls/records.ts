import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { BrowserContext, TestInfo } from '@playwright/test';
import { PROJECT } from '../../../build/paths.ts';
import { type ControlUse, watchControls } from './watch.ts';

/** One file for each test. They outlast a run, so that several partial runs add up. */
const FOLDER = join(PROJECT, 'coverage', 'controls');

export const AUDIT_FLAGS = [
  // Lets the page read the role and the name of an element from the accessibility tree.
  '--enable-blink-features=ComputedAccessibilityInfo',
  // Keeps that tree alive. Otherwise it is built anew for every question, which doubles a test's time.
  '--force-renderer-accessibility=basic',
];

/** Watches every page of the context. The function returned saves what the test saw and did. */
export async function recordControls(context: BrowserContext, test: TestInfo): Promise<() => void> {
  const uses: ControlUse[] = [];
  await context.exposeFunction('reportControls', (more: ControlUse[]) => void uses.push(...more));
  await context.addInitScript(watchControls);
  return () => {
    // A test that failed has not shown that its controls work.
    const kept = test.status === 'passed' ? uses : uses.filter(({ by }) => !by);
    mkdirSync(FOLDER, { recursive: true });
    writeFileSync(join(FOLDER, `${test.testId}.json`), JSON.stringify(kept));
  };
}

export function readRecords(): ControlUse[] {
  mkdirSync(FOLDER, { recursive: true });
  return readdirSync(FOLDER).flatMap(
    (file) => JSON.parse(readFileSync(join(FOLDER, file), 'utf8')) as ControlUse[],
  );
}

export function forgetRecords(): void {
  rmSync(FOLDER, { recursive: true, force: true });
}
