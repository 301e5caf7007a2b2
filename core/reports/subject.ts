import type { Diagnostic } from '../diagnostic.ts';
import type { Program } from '../program.ts';
import { errorsStopping } from '../runnable.ts';
import { DEFAULT_STYLE, type Style } from '../style.ts';
import { locator } from '../syntax/lines.ts';
import { printFormals } from '../syntax/print-type.ts';
import { showType } from '../types/show.ts';
import { finalResult, type Type } from '../types/type.ts';
import type { DefinitionReport, LocatedDiagnostic } from './answers.ts';

/** Null for the type of a faulty term. */
export function typeText(
  type: Type | undefined,
  program: Program,
  style: Style = DEFAULT_STYLE,
): string | null {
  return type && finalResult(type).kind !== 'unknown'
    ? showType(type, program.bases.table, style.notation)
    : null;
}

export function definitionReports(program: Program, style?: Style): DefinitionReport[] {
  return Array.from(program.definitions, ([name, { type, definition }]) => ({
    name,
    ...(definition.formals.length > 0 && {
      formals: printFormals(definition.formals, (style ?? DEFAULT_STYLE).notation),
    }),
    type: typeText(type, program, style),
  }));
}

/** Why a report cannot run `name`. An error anywhere in the document stops it. */
export function refusal(program: Program, name: string): readonly Diagnostic[] {
  const errors = program.diagnostics.filter(isError);
  return errors.length > 0 ? errors : errorsStopping(program, name);
}

/** What a run found, with the warnings on how the text was read. Errors come first. */
export function withReadingWarnings(
  program: Program,
  found: readonly Diagnostic[],
): LocatedDiagnostic[] {
  const warnings = [...program.diagnostics, ...found].filter((one) => !isError(one));
  return located(program, [...found.filter(isError), ...warnings]);
}

function isError({ severity }: Diagnostic): boolean {
  return severity === 'error';
}

export function located(program: Program, diagnostics: readonly Diagnostic[]): LocatedDiagnostic[] {
  if (diagnostics.length === 0) return [];
  const positionOf = locator(program.text);
  return diagnostics.map(({ severity, code, message, span }) => {
    const end = positionOf(span.to);
    return {
      severity,
      code,
      message,
      ...positionOf(span.from),
      endLine: end.line,
      endColumn: end.column,
    };
  });
}
