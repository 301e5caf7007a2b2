import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { downloadArtifact, initializeProxy } from '@electron/get';

/** A download may take any time, so long as bytes keep coming. */
const STALL_MS = 20_000;
const ATTEMPTS = 3;

interface FetchOptions {
  readonly say?: (line: string) => void;
  readonly stallMs?: number;
}

/**
 * Downloads the binary of the `electron` package in `folder` into Electron's cache, from where the
 * package's own installer unpacks it. That installer alone would be silent, and wait for ever.
 */
export async function fetchElectron(folder: string, options: FetchOptions = {}): Promise<boolean> {
  const { say = console.error, stallMs = STALL_MS } = options;
  useProxy();
  say('Downloading Electron…');
  for (let attempt = 1; ; attempt++) {
    const failure = await download(folder, say, stallMs);
    if (!failure) break;
    if (!failure.begun || attempt === ATTEMPTS) {
      say(`Electron could not be downloaded: ${failure.reason}.`);
      say('The next start tries again, unless it is `npm start -- --browser`.');
      return false;
    }
    say(`The download broke off: ${failure.reason}. Trying again…`);
  }
  const installer = join(folder, 'install.js');
  return spawnSync(process.execPath, [installer], { stdio: [0, 2, 2] }).status === 0;
}

/** Electron's downloader heeds a proxy only when told to, and never npm's own setting. */
function useProxy(): void {
  const { env } = process;
  const npmProxy = env.npm_config_https_proxy || env.npm_config_proxy;
  if (npmProxy && !env.HTTPS_PROXY && !env.https_proxy) env.HTTPS_PROXY = npmProxy;
  if (!(env.HTTPS_PROXY || env.https_proxy || env.HTTP_PROXY || env.http_proxy)) return;
  env.ELECTRON_GET_USE_PROXY = 'true';
  initializeProxy();
}

async function download(
  folder: string,
  say: (line: string) => void,
  stallMs: number,
): Promise<{ reason: string; begun: boolean } | undefined> {
  const read = <Value>(file: string): Value =>
    JSON.parse(readFileSync(join(folder, file), 'utf8')) as Value;
  const controller = new AbortController();
  const stall = setTimeout(() => controller.abort(), stallMs);
  let fifths: number | undefined;
  const progress = (transferred: number, total: number | null): void => {
    stall.refresh();
    const reached = total ? Math.floor((5 * transferred) / total) : 0;
    if (total && reached !== fifths) say(`  ${20 * reached}% of ${Math.ceil(total / 1e6)} MB`);
    fifths = reached;
  };
  try {
    await downloadArtifact({
      artifactName: 'electron',
      version: read<{ version: string }>('package.json').version,
      checksums: read<Record<string, string>>('checksums.json'),
      cacheRoot: process.env.electron_config_cache,
      downloadOptions: {
        quiet: true,
        signal: controller.signal,
        getProgressCallback: ({
          transferred,
          total,
        }: {
          transferred: number;
          total: number | null;
        }) => progress(transferred, total),
      },
    });
    return undefined;
  } catch (thrown) {
    const { message, cause } = thrown as Error & { cause?: Error };
    const silence = `nothing came for ${stallMs / 1000} s`;
    const reason = controller.signal.aborted ? silence : cause?.message || message;
    return { reason, begun: fifths !== undefined };
  } finally {
    clearTimeout(stall);
  }
}
