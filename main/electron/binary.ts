import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Electron's executable, if it has been downloaded. Importing `electron` would start that. */
export function findElectron(packageRoot: string): string | undefined {
  const folder = join(packageRoot, 'node_modules', 'electron');
  const pointer = join(folder, 'path.txt');
  if (!existsSync(pointer)) return undefined;
  const path = join(folder, 'dist', readFileSync(pointer, 'utf8').trim());
  return existsSync(path) ? path : undefined;
}

export function hasDisplay(): boolean {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  return ['win32', 'darwin'].includes(process.platform) || Boolean(DISPLAY || WAYLAND_DISPLAY);
}
