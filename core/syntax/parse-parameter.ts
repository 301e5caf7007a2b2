import { errorAt } from '../diagnostic.ts';
import { ONE } from '../numbers/scalar.ts';
import type { DeclaredScalar, ParameterDeclaration } from './ast.ts';
import type { Cursor } from './cursor.ts';
import { TermParser } from './parse-term.ts';
import { UNIT } from './scalar.ts';
import type { ParseScope } from './scope.ts';

/** Reads `param p = 0.3 from 0 to 1`. */
export function readParameter(cursor: Cursor, scope: ParseScope): ParameterDeclaration {
  const errorCount = (): number => cursor.faults + cursor.diagnostics.length;
  const before = errorCount();
  const { from } = cursor.next();
  const name = cursor.name('the name of the parameter');
  if (!cursor.at('=')) cursor.next();
  const scalar = readScalarAfterWord(cursor, scope);
  const range =
    cursor.atWord('from') && !cursor.atBoundary() ? readRange(cursor, scope) : undefined;
  if (!cursor.atBoundary()) cursor.leftOver();
  return { name, scalar, range, span: cursor.since(from), broken: errorCount() > before };
}

function readScalarAfterWord(cursor: Cursor, scope: ParseScope): DeclaredScalar {
  const { to } = cursor.next();
  const read = cursor.withinLimits(() => new TermParser(cursor, scope).scalar('parameter'));
  const { expr = UNIT, value = ONE, span = cursor.since(to) } = read ?? {};
  return { expr, value, span };
}

function readRange(cursor: Cursor, scope: ParseScope): ParameterDeclaration['range'] {
  const { faults } = cursor;
  const start = cursor.peek().from;
  const from = readScalarAfterWord(cursor, scope);
  if (!cursor.atWord('to')) {
    cursor.expected('“to” and the end of the range');
    return undefined;
  }
  const to = readScalarAfterWord(cursor, scope);
  if (cursor.faults > faults) return undefined;
  if (from.value.im === 0 && to.value.im === 0 && from.value.re < to.value.re) return { from, to };
  const message = 'A range runs from a real number to a larger one, as in from 0 to 1.';
  cursor.report(errorAt(cursor.since(start), 'scalar', message));
  return undefined;
}
