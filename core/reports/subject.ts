import { errorAt, type Diagnostic } from '../diagnostic.ts';
import { reachable, type Program } from '../program.ts';
import { DEFAULT_STYLE, type Style } from '../style.ts';
import type { Span } from '../syntax/ast.ts';
import { locator } from '../syntax/lines.ts';
import type { CheckedDefinition } from '../types/check-document.ts';
import { showType } from '../types/show.ts';
import { finalResult, type Type } from '../types/type.ts';
import type { DefinitionReport, LocatedDiagnostic } from './answers.ts';

export const MAIN = 'main';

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
  return Array.from(program.definitions, ([name, { type }]) => ({
    name,
    type: typeText(type, program, style),
  }));
}

/** Where to report what concerns a whole definition. */
export function headOf({ definition }: CheckedDefinition): Span {
  return definition.name.span ?? definition.span;
}

export function missingDefinition(program: Program, name: string): Diagnostic {
  const names = [...program.definitions.keys()];
  const listed = names.length > 8 ? `${names.slice(0, 8).join(', ')} and more` : names.join(', ');
  const others =
    names.length > 0 ? `This document defines ${listed}.` : `Write a term, or define it with def.`;
  return errorAt({ from: 0, to: 0 }, 'scope', `There is no definition called ${name}. ${others}`);
}

/** Why a definition cannot run: the errors in it and in what it uses, and failing those, any. */
export function errorsStopping(program: Program, name: string): readonly Diagnostic[] {
  const { diagnostics } = program;
  if (diagnostics.length === 0) return [missingDefinition(program, name)];
  const spans = reachable(program, name).map(({ definition }) => definition.span);
  const own = diagnostics.filter(({ span }) =>
    spans.some(({ from, to }) => from <= span.from && span.from < to),
  );
  return own.length > 0 ? own : diagnostics;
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
