import type { Program } from '../program.ts';
import type { CheckOptions, CheckReport } from './answers.ts';
import { MAIN, missingDefinition } from '../runnable.ts';
import { definitionReports, located, typeText } from './subject.ts';

/** The type of each definition, and every error. A document need not have a `main`. */
export function checkReport(program: Program, { term, style }: CheckOptions = {}): CheckReport {
  const missing =
    term === undefined || program.definitions.has(term) ? [] : [missingDefinition(program, term)];
  return {
    type: typeText(program.definitions.get(term ?? MAIN)?.type, program, style),
    definitions: definitionReports(program, style),
    diagnostics: located(program, [...program.diagnostics, ...missing]),
  };
}
