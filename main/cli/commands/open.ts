import { dirname, resolve } from 'node:path';
import type { Command } from 'commander';
import { showWindow } from '../../browser/launch.ts';
import { startBrowserHost } from '../../browser/server.ts';
import type { LaunchRequest } from '../../electron/arguments.ts';
import { hasDisplay } from '../../electron/binary.ts';
import { runElectron } from '../../electron/run.ts';
import type { HostOptions } from '../../services/services.ts';
import { UnknownEncoding } from '../../storage/decode.ts';
import { dataFolder } from '../../storage/folder.ts';
import { leaveDraft } from '../../storage/recovery.ts';
import type { Cli } from '../context.ts';
import { type InputFlags, readInput, readSource, withInput } from '../input.ts';

interface OpenFlags extends InputFlags {
  readonly browser?: boolean;
  readonly open: boolean;
  readonly sandbox: boolean;
}

export function addOpen(program: Command, { dist }: Cli): void {
  withInput(program.command('open', { isDefault: true }))
    .description('open the app')
    .option('--browser', 'serve the app on loopback, and print its address')
    .option('--no-open', 'serve the app, and start no browser')
    .option('--no-sandbox', 'run Electron or Chromium without its sandbox, where that cannot start')
    .action(async (file: string | undefined, flags: OpenFlags) => {
      const request = await prepare(file, flags);
      if (!flags.browser && flags.open) {
        const failure = await runElectron(dirname(dist), request, flags.sandbox);
        if (!failure) return;
        console.error(`${failure.cause}, so the app is served to a browser instead.`);
        if (failure.remedy) console.error(failure.remedy);
      }
      await serve({ ...request, dist, dataFolder: dataFolder() }, flags);
    });
}

/** Text that is in no file, or that `--set` changed, reaches the window as unsaved work. */
async function prepare(file: string | undefined, flags: InputFlags): Promise<LaunchRequest> {
  if (file === undefined && flags.eval === undefined) return {};
  if (file !== undefined && !flags.set && file !== '-') {
    // The window reads it again. One that cannot be read is better refused here,
    // unless it only wants an encoding, for which the window asks.
    await readSource(file, flags).catch((thrown: unknown) => {
      if (flags.encoding || !(thrown instanceof UnknownEncoding)) throw thrown;
    });
    return { file: resolve(file), encoding: flags.encoding };
  }
  const { text } = await readInput(file, flags);
  const draft = { name: 'Untitled.lsx', text, lineEnding: '\n', file: null } as const;
  return { draft: await leaveDraft(dataFolder(), draft) };
}

async function serve(options: HostOptions, { open, sandbox }: OpenFlags): Promise<void> {
  const host = await startBrowserHost(options);
  await new Promise((stop) => {
    process.once('SIGINT', stop).once('SIGTERM', stop);
    console.log(host.access.url);
    console.error('Lambda-SX Studio is at that address. Ctrl+C stops it.');
    if (open && hasDisplay()) void showWindow(host, options.dataFolder, sandbox).then(stop);
  });
  await host.close();
}
