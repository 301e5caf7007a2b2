import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { failureOf } from '../bridge/failure.ts';
import { addOpen } from './open.ts';

const program = new Command('lambda-sx').version(manifest.version).exitOverride();
addOpen(program, __dirname);
program.parseAsync().catch((thrown: unknown) => {
  if (!(thrown instanceof CommanderError)) console.error(failureOf(thrown).message);
  process.exitCode = 2;
});
