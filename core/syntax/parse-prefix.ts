// The constructs that start with a sign of their own: conditionals, casts, hd, tl and measurements.
import type { CastSide, Conditional, Name, Term } from './ast.ts';
import type { Cursor } from './cursor.ts';
import { Level } from './level.ts';
import { COMPUTATIONAL } from './parse-steps.ts';
import { readCount } from './parse-type.ts';
import { branchCount, type ParseScope } from './scope.ts';

type ReadTerm = (level: Level) => Term;

const CAST_SIDES: Readonly<Record<string, CastSide>> = {
  castl: 'left',
  castr: 'right',
  cast: 'all',
};

export function readConditional(cursor: Cursor, read: ReadTerm, scope: ParseScope): Conditional {
  const { from } = cursor.next();
  const basis = readSubscript(cursor);
  const count = branchCount(scope, basis.text);
  const branches = [read(Level.chain)];
  while (branches.length < count) {
    const next =
      count === 2
        ? 'the second branch'
        : `branch ${branches.length + 1} of the ${count} that ${basis.text} needs`;
    if (!cursor.eat('·')) cursor.expect(':', `“:” or “·” and ${next}`);
    branches.push(read(branches.length === count - 1 ? Level.binder : Level.chain));
  }
  return { kind: 'if', id: cursor.id(), basis, branches, span: cursor.since(from) };
}

export function readSubscript(cursor: Cursor): Name {
  const token = cursor.eat('subscript');
  return token ? { text: token.text, span: { from: token.from + 1, to: token.to } } : COMPUTATIONAL;
}

export function readPrefixed(cursor: Cursor, read: ReadTerm): Term {
  const { kind, text, from } = cursor.next();
  const body = read(Level.prefix);
  const [id, span] = [cursor.id(), cursor.since(from)];
  if (kind === 'cast') return { kind, id, side: CAST_SIDES[text], body, span };
  return { kind: kind === 'hd' ? 'head' : 'tail', id, body, span };
}

export function readMeasure(cursor: Cursor, read: ReadTerm): Term {
  const { from } = cursor.next();
  const open = cursor.expect('[', 'the number of qubits, as in measure[1]');
  if (!open) return readMeasured(cursor, read, from, 1, COMPUTATIONAL);
  const count = readCount(cursor);
  const basis = cursor.eat(',') ? cursor.name('the name of a basis') : COMPUTATIONAL;
  cursor.close(open, ']');
  return readMeasured(cursor, read, from, count, basis);
}

export function readMeasured(
  cursor: Cursor,
  read: ReadTerm,
  from: number,
  count: number,
  basis: Name,
): Term {
  const body = read(Level.prefix);
  return { kind: 'measure', id: cursor.id(), count, basis, body, span: cursor.since(from) };
}
