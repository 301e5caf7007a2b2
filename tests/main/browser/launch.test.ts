import { readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { AccessControl } from '../../../main/browser/access.ts';
import { profileFolder } from '../../../main/browser/chromium.ts';
import { showWindow } from '../../../main/browser/launch.ts';
import { scratchFolder } from '../scratch.ts';

/** Puts scripts in the place of the machine's programs. Each records its arguments. */
function machineWith(programs: Record<string, number>) {
  const folder = scratchFolder();
  for (const [name, status] of Object.entries(programs)) {
    writeFileSync(join(folder, name), `#!/bin/sh\necho "$@" > "$0.args"\nexit ${status}`, {
      mode: 0o755,
    });
  }
  vi.stubEnv('PATH', folder).stubEnv('LAMBDA_SX_BROWSER', '');
  onTestFinished(() => void vi.unstubAllEnvs());
  const host = { access: new AccessControl(1234), windows: () => 0, close: async () => {} };
  void showWindow(host, folder);
  const argumentsOf = (name: string) =>
    vi.waitFor(() => {
      const line = readFileSync(join(folder, `${name}.args`), 'utf8');
      expect(line).toMatch(/\n$/);
      return line;
    }, 20_000);
  return { host, argumentsOf };
}

const onLinux = it.runIf(process.platform === 'linux');

onLinux('opens an app window, without the token on its command line', async () => {
  const { host, argumentsOf } = machineWith({ chromium: 0 });
  const line = await argumentsOf('chromium');
  expect(line).toContain('--app=http://127.0.0.1:1234/enter?');
  expect(line).not.toContain('--no-sandbox');
  expect(line).not.toContain(new URL(host.access.url).pathname);
});

onLinux('turns to the default browser when Chromium fails', async () => {
  const { argumentsOf } = machineWith({ chromium: 1, 'xdg-open': 0 });
  expect(await argumentsOf('xdg-open')).toContain('http://127.0.0.1:1234/enter?');
});

onLinux("keeps a Snap's profile where the Snap may write", () => {
  const wrapper = join(scratchFolder(), 'chromium-browser');
  writeFileSync(wrapper, '#!/bin/sh\nexec /snap/bin/chromium "$@"\n');
  const inSnap = join(homedir(), 'snap/chromium/common/lambda-sx');
  const browsers = ['/snap/bin/chromium', wrapper, process.execPath];
  expect(browsers.map((path) => profileFolder(path, '/data'))).toEqual([
    inSnap,
    inSnap,
    '/data/chromium',
  ]);
});
