// Which definition runs, and what keeps one from running.
import { errorAt, type Diagnostic } from './diagnostic.ts';
import { reachable, type Program } from './program.ts';
import type { Span } from './span.ts';
import type { CheckedDefinition } from './types/check-document.ts';

export const MAIN = 'main';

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

/** It has no error, and is no template, whose scalars have values only where it is used. */
export function canRun(
  checked: CheckedDefinition | undefined,
): checked is CheckedDefinition & { sound: true } {
  return checked !== undefined && checked.sound && checked.formals.length === 0;
}

/** Why a definition cannot run: the errors in it and in what it uses, and failing those, any. */
export function errorsStopping(program: Program, name: string): readonly Diagnostic[] {
  const checked = program.definitions.get(name);
  if (checked?.sound && checked.formals.length > 0) {
    const use = `${name}[${checked.formals.map((formal) => formal.name).join(', ')}]`;
    const message = `${use} is a template, so it cannot run by itself. Run a definition that gives it its arguments.`;
    return [errorAt(headOf(checked), 'type', message)];
  }
  const diagnostics = program.diagnostics.filter(({ severity }) => severity === 'error');
  if (diagnostics.length === 0) return [missingDefinition(program, name)];
  const spans = reachable(program, name).map(({ definition }) => definition.span);
  const own = diagnostics.filter(({ span }) =>
    spans.some(({ from, to }) => from <= span.from && span.from < to),
  );
  return own.length > 0 ? own : diagnostics;
}
