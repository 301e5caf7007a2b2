import { Command, CommanderError } from 'commander';
import { description, version } from '../../package.json';
import { errorCode, failureOf, HostError } from '../failure.ts';
import { Engine } from '../engine/engine.ts';
import { addCheck } from './commands/check.ts';
import { addExpand } from './commands/expand.ts';
import { addExport } from './commands/export.ts';
import { addImport } from './commands/import.ts';
import { addJoint } from './commands/joint.ts';
import { addOpen } from './commands/open.ts';
import { addRun } from './commands/run.ts';
import { addTrace } from './commands/trace.ts';
import { type Cli, EXIT } from './context.ts';
import { FaultyCircuit } from './input.ts';
import { printLines, printReport } from './output.ts';

const COMMANDS = [addOpen, addCheck, addRun, addTrace, addJoint, addExpand, addExport, addImport];

async function main(): Promise<void> {
  const cli: Cli = { dist: __dirname, engine: new Engine({ dist: __dirname, spares: 0 }) };
  const program = new Command('lambda-sx')
    .description(description)
    .version(version)
    .helpCommand(true)
    .showHelpAfterError('Try lambda-sx --help.')
    .exitOverride();
  for (const add of COMMANDS) add(program, cli);
  await program.parseAsync().catch(fail);
  await cli.engine.close();
}

/** A command ended without its report. A script that asked for JSON still gets its object. */
function fail(thrown: unknown): void {
  const json = process.argv.includes('--json');
  const list =
    { check: 'definitions', trace: 'steps', joint: 'rows' }[process.argv[2]] ?? 'outcomes';
  const empty = { type: null, [list]: [] };
  if (thrown instanceof FaultyCircuit) {
    return printReport(thrown.input, { ...empty, diagnostics: thrown.diagnostics }, { json }, []);
  }
  const fromCommander = thrown instanceof CommanderError;
  if (fromCommander && thrown.exitCode === 0) return;
  const { code, message } = failureOf(
    fromCommander ? new HostError('invalid', thrown.message.replace(/^error: /, '')) : thrown,
  );
  process.exitCode = code === 'limit' ? EXIT.faultyProgram : EXIT.wrongCall;
  if (!fromCommander) console.error(`error${code === 'limit' ? '[limit]' : ''}: ${message}`);
  const place = { line: 1, column: 1, endLine: 1, endColumn: 1 };
  const diagnostics = [{ severity: 'error', code, message, ...place }];
  if (json) printLines([JSON.stringify({ ...empty, diagnostics })]);
}

// A reader such as `head` may stop listening, which is no fault.
process.stdout.on('error', (error: Error) => {
  if (errorCode(error) === 'EPIPE') return;
  console.error(`error: Cannot write the output: ${error.message}`);
  process.exit(EXIT.wrongCall);
});

void main();
