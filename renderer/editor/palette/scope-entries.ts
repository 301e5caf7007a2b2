// The names that mean something at the cursor: variables, a template's formals, and parameters.
import { isBinder, namesBoundBy, reading } from '../../../core/edit/slots.ts';
import { variablesAt } from '../../../core/edit/source.ts';
import type { Binding, Formal } from '../../../core/syntax/ast.ts';
import { printType } from '../../../core/syntax/print-type.ts';
import type { EditorContext } from '../context.ts';
import type { PaletteEntry } from './entries.ts';

/** The innermost first. */
export function scopeEntries(app: EditorContext): PaletteEntry[] {
  const { cursor, definition, source } = app.editor;
  const own = namesBoundBy(cursor).map((binding) => [binding.name.text, binding] as const);
  const variables = new Map([...variablesAt(source.site(cursor.id)), ...own]);
  const { formals, parameters } = source.scopeIn(definition);
  const entries = [
    ...[...variables.values()].map((binding) => variableEntry(app, binding)),
    ...formals.map((formal) => formalEntry(app, formal)),
    ...[...parameters.keys()].map((name) => scalarEntry(name, 'A parameter of the document.')),
  ];
  const seen = new Set<string>();
  return entries.filter(({ label }) => !seen.has(label) && seen.add(label));
}

/** Those at the cursor, and then the definition's other variables: a drag can go anywhere. */
export function draggableVariables(app: EditorContext): PaletteEntry[] {
  const entries = new Map(scopeEntries(app).map((entry) => [entry.label, entry]));
  for (const node of reading(app.editor.definition.body)) {
    for (const { name } of namesBoundBy(node)) {
      if (entries.has(name.text)) continue;
      entries.set(name.text, {
        label: name.text,
        // By name, since several binders may share it.
        payload: { kind: 'text', text: name.text },
        words: [],
        summary: 'A variable that is not in scope at the selection. Drag it under its λ or let.',
        rule: 'Ax',
        elsewhere: true,
      });
    }
  }
  return [...entries.values()];
}

function variableEntry({ editor }: EditorContext, binding: Binding): PaletteEntry {
  const { term: binder } = editor.source.site(binding.id);
  return {
    label: binding.name.text,
    payload: { kind: 'variable', binder: binding.id },
    words: [],
    get type(): string | undefined {
      if (!isBinder(binder)) return undefined;
      if ('param' in binder) return printType(binder.type, editor.source.notation);
      return editor.view?.typeOfName(binder, binder.names.indexOf(binding));
    },
    summary: 'A variable. One of a base type may be copied or dropped; any other is used once.',
    rule: 'Ax',
  };
}

function formalEntry({ editor }: EditorContext, { name, type }: Formal): PaletteEntry {
  if (!type) return scalarEntry(name.text, 'A scalar that each use of this template gives.');
  return {
    label: name.text,
    payload: { kind: 'formal', name: name.text },
    words: [],
    type: printType(type, editor.source.notation),
    summary: 'A function that each use of this template gives. It may be used any number of times.',
    rule: 'formal',
  };
}

function scalarEntry(name: string, what: string): PaletteEntry {
  return {
    label: name,
    payload: { kind: 'construct', text: `${name} _` },
    words: ['scalar', 'parameter'],
    summary: `${what} It multiplies a term, or takes the place of a template's scalar.`,
    rule: 'S_I^alpha',
  };
}
