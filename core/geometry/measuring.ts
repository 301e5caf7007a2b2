import type { Basis, BasisTable } from '../bases/table.ts';
import type { Change } from '../edit/edit.ts';
import type { Notation } from '../style.ts';
import type { Definition, TypeExpr } from '../syntax/ast.ts';
import { Level } from '../syntax/level.ts';
import { parseType } from '../syntax/parser.ts';
import { CAST_GLYPHS, levelOf, printMeasure } from '../syntax/printer.ts';
import { outerSpan } from '../syntax/walk.ts';

const WIDEST_MEASURED_WHOLE = 3;

/**
 * Makes a definition, whose type is printed as `type`, measure in `basis`: all its qubits if they are
 * few, and else the first. Undefined if it cannot.
 */
export function measuring(
  { body, type: declared }: Definition,
  type: string,
  basis: Basis,
  table: BasisTable,
  notation: Notation,
): Change[] | undefined {
  const width = widthOf(parseType(type).value, table);
  if (declared || !(width >= basis.width)) return undefined;
  const count = width <= WIDEST_MEASURED_WHOLE && basis.width === 1 ? width : basis.width;
  const { from, to } = outerSpan(body);
  if (body.kind === 'chain') {
    const qubits = Array.from({ length: count }, (_, at) => at + 1).join(' ');
    return [
      { from: to, to, insert: ` ; measure ${basis.name}${count < width ? ` on ${qubits}` : ''}` },
    ];
  }
  const cast = /[×*^Q]/.test(type) ? `${CAST_GLYPHS[notation].all} ` : '';
  const [open, close] = body.bracketed || levelOf(body) >= Level.prefix ? ['', ''] : '()';
  const head = printMeasure({ count, basis: { text: basis.name } }, notation);
  return [
    { from, to: from, insert: `${head} ${cast}${open}` },
    { from: to, to, insert: close },
  ];
}

/** NaN for a function. */
function widthOf(type: TypeExpr | undefined, table: BasisTable): number {
  switch (type?.kind) {
    case 'basis':
      return table.findBasis(type.name.text)?.width ?? NaN;
    case 'generator':
      return table.findKet(type.label.text)?.width ?? NaN;
    case 'superposed':
      return widthOf(type.body, table);
    case 'power':
      return type.count * widthOf(type.body, table);
    case 'product':
      return type.factors.reduce((sum, factor) => sum + widthOf(factor, table), 0);
    case 'arrow':
    case 'missing':
    case undefined:
      return NaN;
  }
}
