import type { TypeExpr } from './ast.ts';
import { spanOf, type Cursor } from './cursor.ts';

export function readType(cursor: Cursor): TypeExpr {
  cursor.descend();
  const { from } = cursor.peek();
  const param = readProduct(cursor);
  const result = cursor.eat('=>') && readType(cursor);
  cursor.ascend();
  return result ? { kind: 'arrow', param, result, span: cursor.since(from) } : param;
}

/** A whole number, after `^` or in a superscript. Undefined where there is neither. */
export function readExponent(cursor: Cursor): number | undefined {
  if (cursor.at('superscript')) return Number(cursor.next().text);
  return cursor.eat('^') && readCount(cursor);
}

export function readCount(cursor: Cursor): number {
  const token = cursor.expect('number', 'a number of qubits');
  if (!token) return 1;
  if (/^\d+$/.test(token.text)) return Math.min(Number(token.text), Number.MAX_SAFE_INTEGER);
  cursor.fail(`A number of qubits is a whole number, and ${cursor.quote(token)} is not.`, token);
  return 1;
}

function readProduct(cursor: Cursor): TypeExpr {
  const { from } = cursor.peek();
  const factors = [readPower(cursor)];
  while (cursor.at('*') || cursor.at('×') || cursor.at('@')) {
    if (cursor.at('@')) {
      cursor.fail('Types are joined with × or *. The tensor ⊗ joins terms.', cursor.peek());
    }
    cursor.next();
    factors.push(readPower(cursor));
  }
  return factors.length === 1 ? factors[0] : { kind: 'product', factors, span: cursor.since(from) };
}

function readPower(cursor: Cursor): TypeExpr {
  const { from } = cursor.peek();
  const body = readAtom(cursor);
  const count = readExponent(cursor);
  return count === undefined ? body : { kind: 'power', body, count, span: cursor.since(from) };
}

function readAtom(cursor: Cursor): TypeExpr {
  if (cursor.at('(')) return readBracketed(cursor);
  const token = cursor.expect('name', 'a type such as B, X or S(B)');
  if (!token) return { kind: 'missing', span: cursor.since(cursor.end) };
  if (token.text === 'S' && cursor.at('(')) {
    return { kind: 'superposed', body: readBracketed(cursor), span: cursor.since(token.from) };
  }
  if (token.text === 'Q' && cursor.at('ket')) {
    const ket = cursor.next();
    if (ket.labels) cursor.fail('Q takes the ket of one qubit. Join several with ×.', ket);
    const label = { text: ket.text, span: spanOf(ket) };
    return { kind: 'generator', label, span: cursor.since(token.from) };
  }
  const span = spanOf(token);
  return { kind: 'basis', name: { text: token.text, span }, span };
}

function readBracketed(cursor: Cursor): TypeExpr {
  const open = cursor.next();
  const type = readType(cursor);
  cursor.close(open, ')');
  return { ...type, span: cursor.since(open.from) };
}
