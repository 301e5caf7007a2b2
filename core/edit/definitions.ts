import type { Definition, Term } from '../syntax/ast.ts';
import { printFormals, printType } from '../syntax/print-type.ts';
import { EditDraft } from './draft.ts';
import { Refusal, type Edit } from './edit.ts';
import { bracketsOf, formalFields, rewriteFormals, type FormalField } from './formals.ts';
import { useGate } from './gates.ts';
import { checkedName, checkedType } from './names.ts';
import { usesInDocument } from './renaming.ts';
import { reading, rebuilt, type SyntaxNode } from './slots.ts';
import type { IndexedSource } from './source.ts';

/** A name for a new definition or parameter. The two share their names. */
export function checkedDefinitionName(source: IndexedSource, text: string): string {
  const name = checkedName(text);
  if (source.declares(name)) {
    const kind = source.definition(name) ? 'definition' : 'parameter';
    throw new Refusal(`There is already a ${kind} called ${name}.`);
  }
  // `e`, `tan` and `iθ` are scalars only while nothing has such a name.
  const imaginary = name.startsWith('i') && source.text.includes(name) && name.slice(1);
  const isScalar = usesInDocument(source.document).some((use) =>
    use.kind === 'constant' || use.kind === 'call'
      ? use.name === name
      : (use.kind === 'parameter' || use.kind === 'formal') && use.name === imaginary,
  );
  if (isScalar) throw new Refusal(`This document uses ${name} as a scalar. Choose another name.`);
  return name;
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

/**
 * Renames a definition, declares its type and sets its formals. Its uses follow. An empty type
 * declares none.
 */
export function redefine(
  source: IndexedSource,
  definition: Definition,
  text: string,
  typeText: string,
  fields: readonly FormalField[] = formalFields(source, definition),
): Edit {
  const { name: old, type: oldType } = definition;
  const name = text.trim() === old.text ? old.text : checkedDefinitionName(source, text);
  const type = typeText.trim() ? checkedType(typeText) : undefined;
  const [before, annotation] = [oldType, type].map((declared) =>
    declared ? ` : ${printType(declared, source.notation)}` : '',
  );

  const draft = new EditDraft(source);
  draft.reserve(name);
  if (old.span && name !== old.text) draft.writeName(old.span, name);
  const { formals, argumentsFor } = rewriteFormals(draft, definition, fields);
  const brackets = bracketsOf(source, definition);
  if (brackets && annotation !== before) {
    draft.write({ from: brackets.to, to: (oldType?.span ?? brackets).to }, annotation);
  } else if (!brackets) {
    const head = `def ${name}${printFormals(formals, source.notation)}${annotation} = `;
    if (head === 'def main = ') return { changes: [], notes: [] };
    draft.writeHead(definition, head);
  }

  // Of two definitions with one name, the uses belong to the first.
  const follow = (name !== old.text || argumentsFor) && source.definition(old.text) === definition;
  const renewed = (use: SyntaxNode): SyntaxNode => {
    if (!isUseOf(use, old.text)) return use;
    const given = use.kind === 'instance' ? use.args : [];
    const args = argumentsFor?.(given) ?? given;
    const { id, span, bracketed } = use;
    const node = { id, span, bracketed, name };
    return args.length > 0 ? { ...node, kind: 'instance', args } : { ...node, kind: 'ref' };
  };
  for (const user of follow ? usersOf(source, old.text) : []) {
    // A template that uses itself is faulty anyway, and its body's text may be changing already.
    if (user === definition && definition.formals.length > 0) continue;
    draft.update(user, (body) => rebuilt(body, renewed));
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

function isUseOf(node: SyntaxNode, name: string): node is Term & { kind: 'ref' | 'instance' } {
  return (node.kind === 'ref' || node.kind === 'instance') && node.name === name;
}

function usersOf(source: IndexedSource, name: string): Definition[] {
  return source.definitions.filter(({ body }) =>
    [...reading(body)].some((node) => isUseOf(node, name)),
  );
}
