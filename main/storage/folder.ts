import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

/** Where both hosts keep settings, recent files and recovery. */
export function dataFolder(): string {
  const { LAMBDA_SX_DATA, APPDATA, XDG_CONFIG_HOME } = process.env;
  if (LAMBDA_SX_DATA) return resolve(LAMBDA_SX_DATA);
  switch (process.platform) {
    case 'win32':
      return join(APPDATA || join(homedir(), 'AppData', 'Roaming'), 'lambda-sx');
    case 'darwin':
      return join(homedir(), 'Library', 'Application Support', 'lambda-sx');
    default:
      return join(XDG_CONFIG_HOME || join(homedir(), '.config'), 'lambda-sx');
  }
}
