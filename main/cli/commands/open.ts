import { spawn } from 'node:child_process';
import { dirname, resolve } from 'node:path';
import type { Command } from 'commander';
import { showWindow } from '../../browser/launch.ts';
import { startBrowserHost } from '../../browser/server.ts';
import { findElectron, hasDisplay } from '../../electron/binary.ts';
import type { HostOptions } from '../../services/services.ts';
import { dataFolder } from '../../storage/folder.ts';
import { leaveDraft } from '../../storage/recovery.ts';
import type { Cli } from '../context.ts';
import { type InputFlags, readInput, readSource, withInput } from '../input.ts';

/** An Electron that fails sooner than this never showed a window. */
const STARTUP_MS = 5_000;

interface OpenFlags extends InputFlags {
  readonly browser?: boolean;
  readonly open: boolean;
}

export function addOpen(program: Command, { dist }: Cli): void {
  withInput(program.command('open', { isDefault: true }))
    .description('open the app')
    .option('--browser', 'serve the app on loopback, and print its address')
    .option('--no-open', 'serve the app, and start no browser')
    .action(async (file: string | undefined, flags: OpenFlags) => {
      const options = { dist, dataFolder: dataFolder(), file: await prepare(file, flags) };
      if (!flags.browser && flags.open) {
        const obstacle = await runElectron(options);
        if (!obstacle) return;
        console.error(`${obstacle}, so the app is served to a browser instead.`);
      }
      await serve(options, flags.open && hasDisplay());
    });
}

/** The path of the file to open. Text that is in no file, or that `--set` changed, reaches the window as unsaved work. */
async function prepare(file: string | undefined, flags: InputFlags): Promise<string | undefined> {
  if (file === undefined && flags.eval === undefined) return undefined;
  if (file !== undefined && !flags.set && file !== '-') {
    // The window reads it again. One that cannot be read is better refused here.
    await readSource(file, flags);
    return resolve(file);
  }
  const { text } = await readInput(file, flags);
  await leaveDraft(dataFolder(), { name: 'Untitled.lsx', text, lineEnding: '\n', file: null });
  return undefined;
}

/** Settles when Electron ends, with the reason if it could not be used. */
async function runElectron({ dist, file }: HostOptions): Promise<string | undefined> {
  if (!hasDisplay()) return 'There is no display';
  const root = dirname(dist);
  const electron = findElectron(root);
  if (!electron) return "Electron's binary is not installed";
  const started = Date.now();
  // Editors built on Electron set this in their terminals.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const child = spawn(electron, file ? [root, file] : [root], { stdio: 'inherit', env });
  const status = await new Promise<number | null>((settle) =>
    child.on('error', () => settle(null)).on('exit', settle),
  );
  if (status !== 0 && Date.now() - started < STARTUP_MS) return 'Electron could not start';
  process.exitCode = status ?? 1;
  return undefined;
}

async function serve(options: HostOptions, show: boolean): Promise<void> {
  const host = await startBrowserHost(options);
  await new Promise((stop) => {
    process.once('SIGINT', stop).once('SIGTERM', stop);
    console.log(host.access.url);
    console.error('Lambda-SX Studio is at that address. Ctrl+C stops it.');
    if (show) void showWindow(host, options.dataFolder).then(stop);
  });
  await host.close();
}
