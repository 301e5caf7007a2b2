import { appendFileSync, chmodSync, copyFileSync, readFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig, type EnvironmentOptions } from 'vite';
import manifest from '../package.json' with { type: 'json' };
import { CLI, PROJECT } from './paths.ts';

const inProject = (path: string): string => join(PROJECT, path);

/** One file with all its libraries inside, so that the installed app needs no `node_modules`. */
function bundle(entry: string, file: string, banner?: string): EnvironmentOptions {
  return {
    consumer: 'server',
    keepProcessEnv: true,
    resolve: { noExternal: true, external: ['electron'] },
    build: {
      outDir: inProject('dist'),
      emptyOutDir: false,
      copyPublicDir: false,
      target: 'node20',
      license: { fileName: `${parse(file).name}.licences.md` },
      rolldownOptions: {
        input: inProject(entry),
        checks: { bundlerTimings: false },
        // `ws` looks for these native helpers, and works without them.
        external: ['electron', 'bufferutil', 'utf-8-validate'],
        output: {
          entryFileNames: file,
          format: file.endsWith('.cjs') ? 'cjs' : 'es',
          codeSplitting: false,
          banner,
        },
      },
    },
  };
}

const environments: Record<string, EnvironmentOptions> = {
  client: {
    build: {
      outDir: inProject('dist/renderer'),
      emptyOutDir: true,
      target: 'es2023',
      license: { fileName: 'licences.md' },
      reportCompressedSize: false,
      // The window loads from the user's own disk, where size matters little.
      chunkSizeWarningLimit: 4_000,
      rolldownOptions: { checks: { bundlerTimings: false } },
    },
  },
  worker: bundle('main/engine/worker.ts', 'worker.cjs'),
  desktop: bundle('main/electron/main.ts', 'electron.cjs'),
  preload: bundle('main/electron/preload.ts', 'preload.cjs'),
  api: bundle('core/index.ts', 'index.js'),
  cli: bundle('main/cli/main.ts', 'lambda-sx.cjs', '#!/usr/bin/env node'),
};

/** Vite lists the licences of the code that it bundles, but not those of the fonts. */
function addFontLicences(): void {
  for (const name of Object.keys(manifest.devDependencies)) {
    if (!name.startsWith('@fontsource')) continue;
    const licence = readFileSync(inProject(`node_modules/${name}/LICENSE`), 'utf8');
    appendFileSync(inProject('dist/renderer/licences.md'), `\n## ${name}\n\n${licence}`);
  }
}

export default defineConfig({
  root: inProject('renderer'),
  base: './',
  logLevel: 'warn',
  plugins: [svelte({ configFile: false })],
  environments,
  builder: {
    async buildApp(builder): Promise<void> {
      for (const name of Object.keys(environments)) await builder.build(builder.environments[name]);
      addFontLicences();
      copyFileSync(inProject('build/icon.png'), inProject('dist/icon.png'));
      chmodSync(CLI, 0o755);
    },
  },
});
