import { existsSync, readFileSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';

const COMMANDS = [
  'google-chrome',
  'google-chrome-stable',
  'chromium',
  'chromium-browser',
  'microsoft-edge',
];

/** The browser that `LAMBDA_SX_BROWSER` names, or else Chrome, Chromium or Edge on this machine. */
export function findChromium(): string | undefined {
  return process.env.LAMBDA_SX_BROWSER || candidates().find((path) => existsSync(path));
}

/** Where the app window keeps its profile. A Snap may not write to hidden folders such as `.config`. */
export function profileFolder(browser: string, dataFolder: string): string {
  const snap = /\/snap\/bin\/([\w-]+)/.exec(`${browser}\n${launcherScript(browser)}`)?.[1];
  return snap ? join(homedir(), 'snap', snap, 'common', 'lambda-sx') : join(dataFolder, 'chromium');
}

/** On Ubuntu, `chromium-browser` is a short script that starts the Snap. */
function launcherScript(path: string): string {
  try {
    return statSync(path).size < 20_000 ? readFileSync(path, 'latin1') : '';
  } catch {
    return '';
  }
}

function candidates(): string[] {
  const { env, platform } = process;
  if (platform === 'darwin') {
    return ['Google Chrome', 'Chromium', 'Microsoft Edge'].map(
      (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
    );
  }
  if (platform === 'win32') {
    const roots = [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA];
    return [
      'Google/Chrome/Application/chrome.exe',
      'Microsoft/Edge/Application/msedge.exe',
    ].flatMap((path) => roots.flatMap((root) => (root ? [join(root, path)] : [])));
  }
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean);
  return COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)));
}
