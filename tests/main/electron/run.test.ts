// A shell script stands in for Electron's binary, and prints what Chromium prints as it aborts.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { fromArguments } from '../../../main/electron/arguments.ts';
import { runElectron } from '../../../main/electron/run.ts';
import { scratchFolder } from '../scratch.ts';

function installed(output: string, status: number) {
  const root = scratchFolder();
  const dist = join(root, 'node_modules', 'electron', 'dist');
  mkdirSync(dist, { recursive: true });
  writeFileSync(join(dist, '..', 'path.txt'), 'electron');
  const script = `#!/bin/sh\nprintf '%s\\n' "$@" > "$0.args"\necho '${output}' >&2\nexit ${status}`;
  writeFileSync(join(dist, 'electron'), script, { mode: 0o755 });
  vi.stubEnv('DISPLAY', ':0');
  const stderr = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => void (vi.unstubAllEnvs(), stderr.mockRestore()));
  const args = () => readFileSync(join(dist, 'electron.args'), 'utf8').trim().split('\n');
  return { root, args };
}

describe.skipIf(process.platform === 'win32')('starting Electron', () => {
  it.each([
    ['FATAL: The SUID sandbox helper binary was found', /sudo chmod 4755 '.*chrome-sandbox'/],
    ['FATAL: Running as root without --no-sandbox is not supported.', /an ordinary user/],
  ])('says what mends "%s", and leaves the sandbox on', async (output, remedy) => {
    const { root, args } = installed(output, 133);
    expect(await runElectron(root, {}, true)).toEqual({
      cause: expect.stringContaining('sandbox'),
      remedy: expect.stringMatching(remedy),
    });
    expect(args()).toEqual([root]);
  });

  it('passes on the request, and --no-sandbox if the user gave it', async () => {
    const { root, args } = installed('', 0);
    const request = { file: '/a b.lsx', encoding: 'gbk', draft: '1' };
    expect(await runElectron(root, request, false)).toBeUndefined();
    expect(args()).toContain('--no-sandbox');
    expect(fromArguments(args(), true)).toEqual(request);
  });
});
