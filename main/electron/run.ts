import { spawn } from 'node:child_process';
import { dirname, join } from 'node:path';
import { type LaunchRequest, toArguments } from './arguments.ts';
import { findElectron, hasDisplay } from './binary.ts';

/** An Electron that fails sooner than this never showed a window. */
const STARTUP_MS = 5_000;
const KEPT_OUTPUT = 10_000;

/** Why Electron could not be used, and what the user can do about it. */
export interface LaunchFailure {
  readonly cause: string;
  readonly remedy?: string;
}

/** Runs the app in Electron, and settles when that ends. */
export async function runElectron(
  root: string,
  request: LaunchRequest,
  sandbox: boolean,
): Promise<LaunchFailure | undefined> {
  if (!hasDisplay()) return { cause: 'There is no display' };
  const electron = findElectron(root);
  if (!electron) return { cause: "Electron's binary is not installed" };
  const started = Date.now();
  // Editors built on Electron set this in their terminals.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const args = [root, ...(sandbox ? [] : ['--no-sandbox']), ...toArguments(request)];
  const child = spawn(electron, args, { stdio: ['ignore', 'inherit', 'pipe'], env });
  let output = '';
  child.stderr.on('data', (chunk: Buffer) => {
    process.stderr.write(chunk);
    if (output.length < KEPT_OUTPUT) output += chunk.toString();
  });
  const status = await new Promise<number | null>((settle) =>
    child.on('error', () => settle(null)).on('close', settle),
  );
  if (status === 0) return undefined;
  const failure = sandboxFailure(output, electron);
  if (failure || Date.now() - started < STARTUP_MS)
    return failure ?? { cause: 'Electron could not start' };
  process.exitCode = status ?? 1;
  return undefined;
}

function sandboxFailure(output: string, electron: string): LaunchFailure | undefined {
  const otherwise = 'Or add --no-sandbox, which gives up that protection.';
  if (output.includes('Running as root without --no-sandbox')) {
    return {
      cause: "Electron's sandbox does not work for root",
      remedy: `To use Electron, start the app as an ordinary user.\n${otherwise}`,
    };
  }
  if (!/SUID sandbox helper|No usable sandbox/.test(output)) return undefined;
  const helper = `'${join(dirname(electron), 'chrome-sandbox').replaceAll("'", "'\\''")}'`;
  return {
    cause: 'This system does not let Electron set up its sandbox',
    remedy: [
      "To use Electron, give the sandbox's helper its rights, once:",
      `  sudo chown root ${helper}`,
      `  sudo chmod 4755 ${helper}`,
      otherwise,
    ].join('\n'),
  };
}
