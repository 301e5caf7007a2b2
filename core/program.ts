import { declareBases, type DeclaredBases } from './bases/declare.ts';
import { counted, errorAt, haltedAt, type Diagnostic } from './diagnostic.ts';
import { LIMITS } from './limits.ts';
import type { Definition, Document, Term } from './syntax/ast.ts';
import { lastAtOrBefore } from './syntax/fold.ts';
import { parse } from './syntax/parser.ts';
import {
  checkDocument,
  checkReduct,
  type Checked,
  type CheckedDefinition,
} from './types/check-document.ts';
import type { Type } from './types/type.ts';

/** A text, parsed and checked. Its diagnostics are its errors, in the order of the text, and then its warnings. */
export interface Program extends Checked {
  readonly text: string;
  readonly document: Document;
  readonly bases: DeclaredBases;
}

/** Parses and checks a text. It never throws, whatever the text. */
export function load(text: string): Program {
  const { document, diagnostics: misread, warnings } = parse(text);
  const [bases, misdeclared] = basesOf(document);
  const checked = checkDocument(document, bases, holding(misread, document.definitions));
  const all = [...misread, ...misdeclared, ...checked.diagnostics].sort(
    (a, b) => a.span.from - b.span.from,
  );
  return { ...checked, text, document, bases, diagnostics: [...capped(all), ...warnings] };
}

/** The least type of a closed term that is not in the text, such as a reduct. */
export function typeOf(
  program: Program,
  term: Term,
): { type: Type; diagnostics: readonly Diagnostic[] } {
  return checkReduct(term, program.bases, program);
}

/** `name` and every definition that it uses, directly or not. */
export function reachable(program: Program, name: string): CheckedDefinition[] {
  const names = new Set([name]);
  const found: CheckedDefinition[] = [];
  for (const next of names) {
    const checked = program.definitions.get(next);
    if (checked) found.push(checked);
    for (const used of checked?.uses ?? []) names.add(used);
  }
  return found;
}

function basesOf(document: Document): [DeclaredBases, readonly Diagnostic[]] {
  try {
    const bases = declareBases(document);
    return [bases, bases.diagnostics];
  } catch (thrown) {
    const none = { ...declareBases({ ...document, bases: [] }), refused: document.bases };
    return [none, [haltedAt(document.bases[0].span, thrown)]];
  }
}

/** The definitions that are broken or hold one of the diagnostics. */
function holding(
  diagnostics: readonly Diagnostic[],
  definitions: readonly Definition[],
): Set<Definition> {
  const found = new Set(definitions.filter((definition) => definition.broken));
  const starts = definitions.map(({ span }) => span.from);
  for (const { span } of diagnostics) {
    const definition = definitions.at(lastAtOrBefore(starts, span.from));
    if (definition && definition.span.from <= span.from && span.from < definition.span.to)
      found.add(definition);
  }
  // Past the cap on errors, those not reported may lie anywhere further on.
  return diagnostics.length > LIMITS.errors ? new Set(definitions) : found;
}

function capped(diagnostics: readonly Diagnostic[]): readonly Diagnostic[] {
  if (diagnostics.length <= LIMITS.errors) return diagnostics;
  const message = `There are more errors from here on. Only the first ${counted(LIMITS.errors, 'error')} are listed.`;
  return [
    ...diagnostics.slice(0, LIMITS.errors),
    errorAt(diagnostics[LIMITS.errors].span, 'limit', message),
  ];
}
