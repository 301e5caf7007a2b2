import type { Program } from '../program.ts';
import type { ReportOptions, CheckReport } from './answers.ts';
import { MAIN, missingDefinition } from '../runnable.ts';
import { definitionReports, typeText, withReadingWarnings } from './subject.ts';

/** The type of each definition, and every error and warning on the text. A document need not have a `main`. */
export function checkReport(program: Program, { term, style }: ReportOptions = {}): CheckReport {
  const missing =
    term === undefined || program.definitions.has(term) ? [] : [missingDefinition(program, term)];
  const errors = program.diagnostics.filter(({ severity }) => severity === 'error');
  return {
    type: typeText(program.definitions.get(term ?? MAIN)?.type, program, style),
    definitions: definitionReports(program, style),
    diagnostics: withReadingWarnings(program, [...errors, ...missing]),
  };
}
