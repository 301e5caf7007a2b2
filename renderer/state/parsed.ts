import type { Diagnostic } from '../../core/diagnostic.ts';
import type { Definition, Document, Span, Term } from '../../core/syntax/ast.ts';
import { parse } from '../../core/syntax/parser.ts';
import { type ParseScope, scopeAt } from '../../core/syntax/scope.ts';
import { pathAt } from '../../core/syntax/walk.ts';

/** One version of the text with its syntax. Its spans and node ids hold for this version alone. */
export interface ParsedText {
  readonly text: string;
  readonly document: Document;
  readonly diagnostics: readonly Diagnostic[];
  /** All of the text was read, so that the tree says all that the text says. */
  readonly ok: boolean;
}

export function parseText(text: string): ParsedText {
  const { document, diagnostics } = parse(text);
  const ok = !diagnostics.some(({ code }) => code === 'syntax' || code === 'limit');
  return { text, document, diagnostics, ok };
}

/** A parse may also fail without this, on a term that is too deep for the window's stack. */
export function hasSyntaxError({ diagnostics }: ParsedText): boolean {
  return diagnostics.some(({ code }) => code === 'syntax');
}

/** There is nothing to run yet: no definition, or just a hole under this name. */
export function isBlank({ document, ok }: ParsedText, name: string): boolean {
  const { definitions } = document;
  const body = definitions.find((definition) => definition.name.text === name)?.body;
  return ok && (definitions.length === 0 || body?.kind === 'hole');
}

const SCOPES = new WeakMap<Document, ParseScope>();

/** The names that a version declares. */
export function scopeOf({ document }: ParsedText): ParseScope {
  const scope = SCOPES.get(document) ?? scopeAt(document);
  SCOPES.set(document, scope);
  return scope;
}

export function covers(outer: Span | undefined, inner: Span): boolean {
  return outer !== undefined && outer.from <= inner.from && inner.to <= outer.to;
}

export function definitionAt(document: Document, range: Span): Definition | undefined {
  return document.definitions.find(({ span }) => covers(span, range));
}

/** The nodes around a range, from a definition's body down to the innermost. */
export function nodesAround(document: Document, range: Span): Term[] {
  const definition = definitionAt(document, range);
  return definition ? pathAt(definition.body, range.from, range.to) : [];
}

/** What the definition `name` is called after an edit, which may have renamed it. */
export function followName(name: string, before: Document, after: Document): string {
  const index = before.definitions.findIndex((definition) => definition.name.text === name);
  const kept = after.definitions.some((definition) => definition.name.text === name);
  const renamed = index >= 0 && !kept && before.definitions.length === after.definitions.length;
  return renamed ? after.definitions[index].name.text : name;
}
