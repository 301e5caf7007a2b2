import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { app } from 'electron';
import { dataFolder } from '../storage/folder.ts';
import { fromArguments, type LaunchRequest, launchRequest } from './arguments.ts';
import { Desktop } from './desktop.ts';
import { askToRunUnsandboxed } from './dialogs.ts';
import { registerScheme, restrictContents, restrictSession, serveAssets } from './security.ts';

function run(first: LaunchRequest): void {
  let desktop: Desktop | undefined;
  const show = (request: LaunchRequest): void => {
    if (desktop) desktop.show(request);
    else if (request.file || request.draft) first = request;
  };

  registerScheme();
  app.on('web-contents-created', (_event, contents) => restrictContents(contents));
  app.on('open-file', (event, file) => {
    event.preventDefault();
    show({ file });
  });
  app.on('second-instance', (_event, _argv, _folder, data) =>
    show(launchRequest.safeParse(data).data ?? {}),
  );

  void app.whenReady().then(async () => {
    // An AppImage's own launcher adds this switch where the system forbids the sandbox.
    const unsandboxed = process.env.APPIMAGE && app.commandLine.hasSwitch('no-sandbox');
    if (unsandboxed && !(await askToRunUnsandboxed())) return app.quit();
    serveAssets(__dirname);
    restrictSession();
    desktop = await Desktop.start({ dist: __dirname, dataFolder: dataFolder() });
    desktop.show(first);
  });
}

// The single-instance lock belongs to this folder, so it is set first.
const profile = join(dataFolder(), 'electron');
mkdirSync(profile, { recursive: true, mode: 0o700 });
app.setPath('userData', profile);

const request = fromArguments(process.argv.slice(1), Boolean(process.defaultApp));
if (app.requestSingleInstanceLock(request)) run(request);
else app.quit();
