import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { _electron, type BrowserContext, type Page } from '@playwright/test';
import { findElectron } from '../../main/electron/binary.ts';
import { CLI, PROJECT } from '../paths.ts';
import { browserDialogs, electronDialogs, type FileDialogs } from './dialogs.ts';

export interface Running {
  readonly page: Page;
  readonly dialogs: FileDialogs;
  /** Ends the host's process as a crash would. */
  kill(): Promise<void>;
}

/** Starts the built app. `prepare` gets the page as early as the host allows. */
export type Host = (
  args: string[],
  env: Record<string, string>,
  prepare: (page: Page) => Promise<void>,
) => Promise<Running>;

export function browserHost(context: BrowserContext, cli = CLI): Host {
  return async (args, env, prepare) => {
    const child = spawn(process.execPath, [cli, 'open', '--browser', '--no-open', ...args], {
      env,
    });
    try {
      const [url, page] = await Promise.all([printedAddress(child), context.newPage()]);
      await prepare(page);
      await page.goto(url);
      return { page, dialogs: browserDialogs(page), kill: () => kill(child) };
    } catch (thrown) {
      await kill(child);
      throw thrown;
    }
  };
}

export const electronHost: Host = async (args, env, prepare) => {
  const executablePath = findElectron(PROJECT);
  // Left to itself, Playwright would look for Electron, which starts its download.
  if (!executablePath) throw new Error("Electron's binary is not installed.");
  const app = await _electron.launch({
    executablePath,
    args: [PROJECT, ...args],
    env,
    chromiumSandbox: process.getuid?.() !== 0,
  });
  const page = await app.firstWindow();
  await prepare(page);
  // On Windows, Playwright's own child is only the shell that started Electron.
  const pid = await app.evaluate(() => process.pid);
  const child = app.process();
  return { page, dialogs: electronDialogs(app), kill: () => kill(child, pid) };
};

async function kill(child: ChildProcess, pid = child.pid): Promise<void> {
  if (pid === undefined || child.exitCode !== null || child.signalCode !== null) return;
  process.kill(pid, 'SIGKILL');
  await once(child, 'exit');
}

function printedAddress(child: ChildProcess): Promise<string> {
  let errors = '';
  child.stderr?.on('data', (chunk: Buffer) => (errors += chunk.toString()));
  return new Promise((resolve, reject) => {
    if (child.stdout) createInterface(child.stdout).once('line', resolve);
    child.once('close', () => reject(new Error(`The app did not start.\n${errors}`)));
  });
}
