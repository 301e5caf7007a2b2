import type { Definition, TypeExpr } from '../syntax/ast.ts';
import { parseType } from '../syntax/parser.ts';
import { printType } from '../syntax/print-type.ts';
import { EditDraft } from './draft.ts';
import { Refusal, type Edit } from './edit.ts';
import { useGate } from './gates.ts';
import { checkedName } from './names.ts';
import { reading, rebuilt } from './slots.ts';
import type { IndexedSource } from './source.ts';

export function checkedDefinitionName(source: IndexedSource, text: string): string {
  const name = checkedName(text);
  if (source.definition(name)) throw new Refusal(`There is already a definition called ${name}.`);
  return name;
}

export function checkedType(text: string): TypeExpr {
  const { value, diagnostics } = parseType(text);
  if (!value || diagnostics.length > 0) throw new Refusal(diagnostics[0].message);
  return value;
}

export function addDefinition(source: IndexedSource, text: string): Edit {
  const draft = new EditDraft(source);
  const body = source.hole();
  draft.define({ name: checkedDefinitionName(source, text), body });
  return draft.finish(body);
}

export function addGate(source: IndexedSource, name: string): Edit {
  const draft = new EditDraft(source);
  useGate(draft, name);
  return draft.finish();
}

/** Renames a definition, with its uses, and declares its type. An empty type declares none. */
export function redefine(
  source: IndexedSource,
  definition: Definition,
  text: string,
  typeText: string,
): Edit {
  const { name: old, type: oldType } = definition;
  const name = text.trim() === old.text ? old.text : checkedDefinitionName(source, text);
  const type = typeText.trim() ? checkedType(typeText) : undefined;
  const [before, annotation] = [oldType, type].map((declared) =>
    declared ? ` : ${printType(declared, source.notation)}` : '',
  );
  if (name === old.text && annotation === before) return { changes: [], notes: [] };

  const draft = new EditDraft(source);
  draft.reserve(name);
  if (old.span) {
    draft.write(old.span, name);
    const span = { from: old.span.to, to: (oldType?.span ?? old.span).to };
    if (annotation !== before) draft.write(span, annotation);
  } else draft.writeHead(definition, `def ${name}${annotation} = `);
  // Of two definitions with one name, the uses belong to the first.
  const follow = name !== old.text && source.definition(old.text) === definition;
  for (const user of follow ? usersOf(source, old.text) : []) {
    draft.update(user, (body) =>
      rebuilt(body, (term) =>
        term.kind === 'ref' && term.name === old.text ? { ...term, name } : term,
      ),
    );
  }
  return draft.finish();
}

/** Its uses stay, as unknown names, and so do its comments. */
export function deleteDefinition(source: IndexedSource, definition: Definition): Edit {
  const { text } = source;
  const { name, span } = definition;
  if (span.from === span.to) throw new Refusal('This document has no definition yet.');
  const before = text.slice(Math.max(0, span.from - 4), span.from);
  const ending = /^[ \t]*(\r\n?|\n)?/.exec(text.slice(span.to, span.to + 200))?.[0] ?? '';
  const to = span.to + (/(^|[\r\n])$/.test(before) ? ending.length : 0);
  // A definition that stood between blank lines takes one of them along.
  const blank = /(?:\n(\r?\n)|\r(\r))$/.exec(before);
  const spare = blank && /^[\r\n]?$/.test(text.charAt(to)) ? (blank[1] ?? blank[2]).length : 0;
  const draft = new EditDraft(source);
  draft.write({ from: span.from - spare, to }, '');
  const users = usersOf(source, name.text).filter((user) => user !== definition);
  if (users.length > 0) {
    const names = users.slice(0, 3).map((user) => user.name.text);
    draft.note(`${name.text} is still used in ${names.join(', ')}${users.length > 3 ? '…' : '.'}`);
  }
  return draft.finish();
}

function usersOf(source: IndexedSource, name: string): Definition[] {
  return source.definitions.filter(({ body }) =>
    [...reading(body)].some((term) => term.kind === 'ref' && term.name === name),
  );
}
