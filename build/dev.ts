// `npm run dev`: the browser host, with the window served by Vite and the engine rebuilt on change.
import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { createBuilder, createServer, type Rolldown, type ViteDevServer } from 'vite';
import { showWindow } from '../main/browser/launch.ts';
import { startBrowserHost } from '../main/browser/server.ts';
import { hasDisplay } from '../main/electron/binary.ts';
import { PROJECT } from './paths.ts';

const configFile = join(PROJECT, 'build', 'vite.config.ts');
/** Apart from `dist/` and from the user's own settings, so that work in progress harms neither. */
const folder = join(PROJECT, '.dev');

/** Settles after the first build of the engine's bundle, and calls `rebuilt` after each later one. */
async function watchEngine(rebuilt: () => void): Promise<void> {
  const worker = { build: { outDir: folder, watch: {} } };
  const builder = await createBuilder({ configFile, environments: { worker } });
  const watcher = (await builder.build(builder.environments.worker)) as Rolldown.RolldownWatcher;
  let built = false;
  await new Promise<void>((ready) =>
    watcher.on('event', ({ code }) => {
      if (code !== 'BUNDLE_END') return;
      if (built) rebuilt();
      built = true;
      ready();
    }),
  );
}

const { values, positionals } = parseArgs({
  options: { 'no-open': { type: 'boolean' } },
  allowPositionals: true,
});
const file = positionals[0] && resolve(process.env.INIT_CWD ?? '.', positionals[0]);
const dataFolder = process.env.LAMBDA_SX_DATA ?? join(folder, 'data');

let reload = (): void => undefined;
mkdirSync(folder, { recursive: true });
await watchEngine(() => reload());

const host = await startBrowserHost({
  dist: folder,
  dataFolder,
  file,
  pages: (request, response) => vite.middlewares(request, response),
});
const vite: ViteDevServer = await createServer({
  configFile,
  base: new URL(host.access.url).pathname,
  cacheDir: join(folder, 'vite'),
  server: { middlewareMode: true, hmr: { host: '127.0.0.1' }, fs: { allow: [PROJECT] } },
});
reload = (): void => {
  console.error('The engine has been rebuilt.');
  void host.restartEngine().then(() => vite.ws.send({ type: 'full-reload' }));
};

console.log(host.access.url);
console.error('Changes to renderer/, core/ and the jobs show as you save them. Ctrl+C stops.');
if (!values['no-open'] && hasDisplay()) void showWindow(host, dataFolder);
