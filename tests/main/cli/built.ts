import { spawnSync } from 'node:child_process';
import { CLI, PROJECT } from '../../../build/paths.ts';

/** Runs the built command at the project's root. */
export function cli(args: string[], input?: string | Buffer) {
  const options = { cwd: PROJECT, input, encoding: 'utf8', maxBuffer: 2 ** 28 } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], options);
  return { status, stdout, stderr };
}

export function json(args: string[], input?: string | Buffer) {
  const { status, stdout } = cli([...args, '--json'], input);
  return { status, ...JSON.parse(stdout) };
}
