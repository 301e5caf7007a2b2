import { counted } from '../../core/diagnostic.ts';
import type { LocatedDiagnostic } from '../../core/reports/answers.ts';
import { EXIT } from './context.ts';
import { excerpt } from './excerpt.ts';
import type { Input } from './input.ts';

const MAX_EXCERPTS = 100;
const CHUNK = 1 << 16;

interface Report {
  readonly diagnostics: readonly LocatedDiagnostic[];
}

/** Prints a report as JSON, or as `lines` and diagnostics, and sets the exit status. */
export function printReport(
  input: Input,
  report: Report,
  flags: { readonly json?: boolean },
  lines: Iterable<string>,
): void {
  if (flags.json) printLines([JSON.stringify(report)]);
  else {
    printLines(lines);
    printDiagnostics(input, report.diagnostics);
  }
  if (isFaulty(report)) process.exitCode = EXIT.faultyProgram;
}

export function isFaulty({ diagnostics }: Report): boolean {
  return diagnostics.some(({ severity }) => severity === 'error');
}

export function printLines(lines: Iterable<string>): void {
  let chunk = '';
  for (const line of lines) {
    chunk += `${line}\n`;
    if (chunk.length < CHUNK) continue;
    process.stdout.write(chunk);
    chunk = '';
  }
  process.stdout.write(chunk);
}

/** Every diagnostic is named. Only the first hundred get an excerpt. */
function printDiagnostics(input: Input, diagnostics: readonly LocatedDiagnostic[]): void {
  if (diagnostics.length === 0) return;
  const lines = input.text.split('\n');
  diagnostics.forEach((diagnostic, index) =>
    console.error(excerpt(input.name, index < MAX_EXCERPTS ? lines : [], diagnostic)),
  );
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  if (errors > 1) console.error(`${counted(errors, 'error')}.`);
}

/** Lines whose cells are padded into columns. The last cell is left as it is. */
export function* table(rows: readonly (readonly string[])[]): Iterable<string> {
  const widths: number[] = [];
  for (const row of rows) {
    row.slice(0, -1).forEach((cell, at) => (widths[at] = Math.max(widths[at] ?? 0, cell.length)));
  }
  for (const row of rows) yield row.map((cell, at) => cell.padEnd(widths[at] ?? 0)).join('  ');
}
