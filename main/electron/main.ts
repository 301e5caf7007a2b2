import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { app } from 'electron';
import { dataFolder } from '../storage/folder.ts';
import { Desktop } from './desktop.ts';
import { registerScheme, restrictContents, restrictSession, serveAssets } from './security.ts';

/** Unpackaged, the first argument is the app's own folder. A Linux desktop may pass a URL. */
function fileArgument(): string | undefined {
  const names = process.argv.slice(1).filter((argument) => !argument.startsWith('-'));
  const file: string | undefined = names[process.defaultApp ? 1 : 0];
  return file?.startsWith('file://') ? fileURLToPath(file) : file && resolve(file);
}

function run(file: string | undefined): void {
  let desktop: Desktop | undefined;
  const show = (path: string | undefined): void => {
    if (desktop) desktop.show(path);
    else file = path ?? file;
  };

  registerScheme();
  app.on('web-contents-created', (_event, contents) => restrictContents(contents));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    show(path);
  });
  app.on('second-instance', (_event, _argv, _folder, data) =>
    show((data as { file?: string } | null)?.file || undefined),
  );

  void app.whenReady().then(async () => {
    serveAssets(__dirname);
    restrictSession();
    desktop = await Desktop.start({ dist: __dirname, dataFolder: dataFolder() });
    desktop.show(file);
  });
}

// The single-instance lock belongs to this folder, so it is set first.
const profile = join(dataFolder(), 'electron');
mkdirSync(profile, { recursive: true, mode: 0o700 });
app.setPath('userData', profile);

const file = fileArgument();
if (app.requestSingleInstanceLock({ file: file ?? '' })) run(file);
else app.quit();
