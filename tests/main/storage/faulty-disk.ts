// Stands between the storage code and the real disk, so that a test can spoil any one call.
import type * as promises from 'node:fs/promises';

export type Call = (...args: unknown[]) => Promise<unknown>;
export type Interceptor = (name: string, real: Call, args: unknown[]) => Promise<unknown>;

export const disk: { intercept?: Interceptor } = {};

export function systemError(code: string) {
  return Object.assign(new Error(code), { code });
}

function watched(name: string, real: Call): Call {
  return (...args) => (disk.intercept ? disk.intercept(name, real, args) : real(...args));
}

export function faulty(fs: typeof promises) {
  const calls = Object.entries(fs).filter(([, value]) => typeof value === 'function');
  const open = async (...args: unknown[]) => {
    const file = (await (fs.open as Call)(...args)) as Record<string, Call>;
    for (const name of ['write', 'chown', 'chmod', 'sync']) {
      file[name] = watched(name, file[name].bind(file));
    }
    // The descriptor is given back even when closing reports a fault.
    const close = file.close.bind(file);
    file.close = () => close().then(() => watched('close', async () => {})());
    return file;
  };
  return {
    ...fs,
    ...Object.fromEntries(calls.map(([name, real]) => [name, watched(name, real as Call)])),
    open: watched('open', open),
  };
}
