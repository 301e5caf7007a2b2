import type { Notation } from '../style.ts';
import type { Formal, TypeExpr } from './ast.ts';
import { isReservedLabel } from './tokens.ts';

/** One ket, or several as a tensor: `|0⟩`, `|0+1⟩`, `|0,R⟩`. */
export function printKets(labels: readonly string[], notation: Notation): string {
  const inside = labels.join(labels.every(isReservedLabel) ? '' : ',');
  return notation === 'ascii' ? `|${inside}>` : `|${inside.replaceAll('-', '−')}⟩`;
}

export function printType(type: TypeExpr, notation: Notation): string {
  const print = (part: TypeExpr, ...bracketed: TypeExpr['kind'][]): string =>
    bracketed.includes(part.kind) ? `(${printType(part, notation)})` : printType(part, notation);
  const ascii = notation === 'ascii';
  switch (type.kind) {
    case 'basis':
      if (!type.kets) return type.name.text;
      if (type.kets.length === 0 && !ascii) return '∅';
      return `{${type.kets.map((label) => printKets([label], notation)).join(', ')}}`;
    case 'generator':
      return `Q${printKets([type.label.text], notation)}`;
    case 'superposed':
      return `S(${print(type.body)})`;
    case 'product':
      return type.factors.map((factor) => print(factor, 'arrow')).join(ascii ? ' * ' : ' × ');
    case 'power':
      return `${print(type.body, 'arrow', 'product', 'power')}^${type.count}`;
    case 'arrow':
      return `${print(type.param, 'arrow')} ${ascii ? '=>' : '⇒'} ${print(type.result)}`;
    case 'missing':
      return '?';
  }
}

/** A template's brackets, `[θ, U : B ⇒ B]`, or nothing for a plain definition. */
export function printFormals(formals: readonly Formal[], notation: Notation): string {
  const printed = formals.map(
    ({ name, type }) => name.text + (type ? ` : ${printType(type, notation)}` : ''),
  );
  return printed.length > 0 ? `[${printed.join(', ')}]` : '';
}
