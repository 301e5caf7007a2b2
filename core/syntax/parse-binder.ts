import type { Binding, Name, Term, TypeExpr } from './ast.ts';
import type { Cursor } from './cursor.ts';
import type { NameResolver } from './names.ts';
import { readType } from './parse-type.ts';

/** Reads a `λ` or a `let`, of one name or of a pattern. */
export function readBinder(cursor: Cursor, resolver: NameResolver, readTerm: () => Term): Term {
  const keyword = cursor.next();
  const id = cursor.id();
  const pattern = cursor.at('(') ? readPattern(cursor) : undefined;
  const param = pattern?.[0].name ?? cursor.name('the name of a variable');

  if (keyword.kind === 'lambda') {
    const type = readAnnotation(cursor, pattern?.map(({ name }) => name) ?? [param]);
    if (cursor.at('=>'))
      cursor.fail('A full stop, not an arrow, comes before the body.', cursor.next());
    else cursor.expect('.', 'a full stop and the body of the function');
    const body = resolver.binding(pattern ?? [{ id, name: param }], readTerm);
    const span = cursor.since(keyword.from);
    return pattern
      ? { kind: 'splitLambda', id, names: pattern, type, body, span }
      : { kind: 'lambda', id, param, type, body, span };
  }

  const type = cursor.eat(':') && readType(cursor);
  const names = pattern ?? (type ? undefined : [{ id: cursor.id(), name: param }]);
  cursor.expect('=', '= and the value of the variable');
  const value = readTerm();
  cursor.expect('in', '“in” and the body of the let');
  const body = resolver.binding(names ?? [{ id, name: param }], readTerm);
  const span = cursor.since(keyword.from);
  return names
    ? { kind: 'split', id, names, type, value, body, span }
    : { kind: 'let', id, param, type: type as TypeExpr, value, body, span };
}

function readPattern(cursor: Cursor): Binding[] {
  const open = cursor.next();
  const names: Binding[] = [];
  do names.push({ id: cursor.id(), name: cursor.name('the name of a variable') });
  while (cursor.eat(','));
  if (cursor.at(':')) {
    const written = names.map(({ name }) => name.text).join(', ');
    const example = names.length > 1 ? `(${written}):B^${names.length}` : `${written}:B`;
    cursor.fail(`The type stands outside the brackets. Write ${example}.`, cursor.peek());
  }
  cursor.close(open, ')');
  return names;
}

function readAnnotation(cursor: Cursor, names: readonly Name[]): TypeExpr {
  if (cursor.eat(':')) return readType(cursor);
  const [{ text, span }] = names;
  const pattern = `(${names.map((name) => name.text).join(', ')})`;
  const message =
    names.length > 1
      ? `The pattern ${pattern} needs a type annotation, as in ${pattern}:B^${names.length}.`
      : `The variable ${text} needs a type annotation. Write ${text}:B for a base qubit, or ${text}:S(B) for any superposition.`;
  cursor.fail(message, span ?? cursor.peek());
  return { kind: 'missing', span: cursor.since(cursor.end) };
}
