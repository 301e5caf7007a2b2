import type { Document, TypeExpr } from '../syntax/ast.ts';
import { parseType } from '../syntax/parser.ts';

/** The qubits in each ket of a basis. An unknown basis counts as one. */
export function basisWidth({ bases }: Document, basis: string): number {
  const kets = bases.find(({ name }) => name.text === basis)?.kets.length ?? 2;
  return Math.max(1, Math.ceil(Math.log2(kets)));
}

/** The basis that declares a ket's label. */
export function basisOfLabel({ bases }: Document, label: string): string | undefined {
  if (label === '0' || label === '1') return 'B';
  if (label === '+' || label === '-') return 'X';
  return bases.find(({ kets }) => kets.some((ket) => ket.label.text === label))?.name.text;
}

export function ketWidth(document: Document, label: string): number {
  return basisWidth(document, basisOfLabel(document, label) ?? 'B');
}

/** The qubits in a type. A function has none. */
function widthOf(document: Document, type: TypeExpr): number | undefined {
  switch (type.kind) {
    case 'basis':
      return basisWidth(document, type.name.text);
    case 'generator':
      return ketWidth(document, type.label.text);
    case 'superposed':
      return widthOf(document, type.body);
    case 'product':
      return type.factors.reduce((sum, factor) => sum + (widthOf(document, factor) ?? 0), 0);
    case 'power':
      return type.count * (widthOf(document, type.body) ?? 0);
    case 'arrow':
    case 'missing':
      return undefined;
  }
}

/** The qubits in a printed type, which is how the window knows types. */
export function printedWidth(document: Document, printed: string | undefined): number | undefined {
  const type = printed === undefined ? undefined : parseType(printed).value;
  return type && widthOf(document, type);
}

/** How many qubits a function of this printed type takes and gives, if both are qubits. */
export function functionWidths(
  document: Document,
  printed: string | undefined,
): { readonly takes: number; readonly gives: number } | undefined {
  const type = printed === undefined ? undefined : parseType(printed).value;
  if (type?.kind !== 'arrow') return undefined;
  const [takes, gives] = [widthOf(document, type.param), widthOf(document, type.result)];
  return takes && gives ? { takes, gives } : undefined;
}
