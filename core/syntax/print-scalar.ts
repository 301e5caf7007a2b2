import type { Notation } from '../style.ts';
import type { ScalarExpr } from './scalar.ts';

/** How tightly a scalar's outermost operation binds, from the loosest. */
export const ScalarLevel = { sum: 0, product: 1, degrees: 2, power: 3, atom: 4 } as const;

export function scalarLevelOf(expr: ScalarExpr): number {
  if (expr.kind === 'negate') return ScalarLevel.sum;
  if (expr.kind === 'degrees') return ScalarLevel.degrees;
  if (expr.kind !== 'binary') return ScalarLevel.atom;
  if (expr.operator === '^') return ScalarLevel.power;
  return expr.operator === '+' || expr.operator === '-' ? ScalarLevel.sum : ScalarLevel.product;
}

/** Writes a scalar so that it reads back as the same value, with no warning. */
export function printScalar(expr: ScalarExpr, notation: Notation): string {
  const ascii = notation === 'ascii';
  const minus = ascii ? '-' : '−';
  const at = (level: number, part: ScalarExpr): string => {
    const text = printScalar(part, notation);
    return scalarLevelOf(part) < level ? `(${text})` : text;
  };
  switch (expr.kind) {
    case 'number':
      return expr.text;
    case 'constant':
      return expr.name === 'pi' && !ascii ? 'π' : expr.name;
    case 'parameter':
    case 'formal':
      return expr.name;
    case 'negate':
      return minus + at(ScalarLevel.product, expr.body);
    case 'degrees':
      return `${expr.body.kind === 'call' ? `(${at(0, expr.body)})` : at(ScalarLevel.atom, expr.body)}°`;
    case 'call':
      if (!ascii && expr.name === 'sqrt' && expr.body.kind === 'number')
        return `√${expr.body.text}`;
      return `${expr.name}(${at(ScalarLevel.sum, expr.body)})`;
    case 'binary':
      break;
  }
  const { operator, left, right } = expr;
  switch (operator) {
    case '+':
    case '-':
      return `${at(ScalarLevel.sum, left)} ${operator === '+' ? '+' : minus} ${at(ScalarLevel.product, right)}`;
    case '*':
      return product(at(ScalarLevel.product, left), at(ScalarLevel.degrees, right), ascii);
    case '/':
      return `${at(ScalarLevel.product, left)}/${at(ScalarLevel.power, right)}`;
    case '^':
      // `π^2` would be a measurement.
      return `${at(ScalarLevel.atom, left).replace(/^π$/, 'pi')}^${at(ScalarLevel.atom, right)}`;
  }
}

function product(left: string, right: string, ascii: boolean): string {
  if (ascii || /^\d/.test(right) || left.endsWith('π')) return `${left}*${right}`;
  const tight =
    (/^[\d.]+$/.test(left) && /^[iπ√]$/.test(right[0])) || (left === 'i' && right === 'π');
  return tight ? left + right : `${left} ${right}`;
}

/** The same, as the factor before a term or the divisor after one. */
export function printFactor(expr: ScalarExpr, notation: Notation, divides = false): string {
  const text = printScalar(expr, notation);
  const bare = expr.kind === 'binary' && expr.operator === '*' && !divides && !text.includes('/');
  // Before a term, `π` would be a measurement that lacks its count.
  const safe = (bare || scalarLevelOf(expr) === ScalarLevel.atom) && !text.endsWith('π');
  return safe ? text : `(${text})`;
}
