// Types as a derivation prints them, read and compared with none of the checker's code.
import type { BasisTable } from '../../../core/bases/table.ts';

/** A set of kets, an `S` around a row, or an `S`-less function. A row is a flat product. */
export type Factor = { kets: number[]; width: number } | { span: Row };
export type Row = Factor[];
export type Tree = Row | { from: Row; to: Tree; spanned: boolean };

export const isRow = (type: Tree): type is Row => Array.isArray(type);

export function widthOf(row: Row): number {
  return row.reduce((sum, one) => sum + ('span' in one ? widthOf(one.span) : one.width), 0);
}

export function isSpan(type: Tree): boolean {
  return isRow(type) ? type.length === 1 && 'span' in type[0] : type.spanned;
}

export function S(type: Tree): Tree {
  if (isSpan(type)) return type;
  return isRow(type) ? [{ span: type }] : { ...type, spanned: true };
}

export const fn = (from: Row, to: Tree): Tree => ({ from, to, spanned: false });
export const isBaseRow = (row: Row): boolean => row.every((one) => 'kets' in one);
export const same = (a: Tree, b: Tree): boolean => JSON.stringify(a) === JSON.stringify(b);

export function readType(text: string, table: BasisTable): Tree {
  const tokens = text.match(/\|[^⟩]+⟩|S\(|Q(?=\|)|[()×⇒^{},∅]|[^\s()×⇒^{},∅|]+/g) ?? [];
  let at = 0;
  const take = (token: string): boolean => tokens[at] === token && ++at > 0;
  const atom = (kets: readonly { id: number; width: number }[]): Row => [
    { kets: kets.map(({ id }) => id).sort((a, b) => a - b), width: kets.at(0)?.width ?? 1 },
  ];
  const ket = () => table.ket(tokens[at++].slice(1, -1).replaceAll('−', '-'));
  const closed = (type: Tree): Tree => {
    if (!take(')')) throw new Error(`A bracket is open in ${text}`);
    return type;
  };
  const primary = (): Tree => {
    if (take('S(')) return S(closed(arrow()));
    if (take('(')) return closed(arrow());
    if (take('Q')) return atom([ket()]);
    if (take('∅')) return atom([]);
    if (!take('{')) return atom(table.basis(tokens[at++]).kets);
    const kets = [ket()];
    while (take(',')) kets.push(ket());
    take('}');
    return atom(kets);
  };
  const power = (): Tree => {
    const body = primary();
    return take('^') ? new Array<Row>(Number(tokens[at++])).fill(body as Row).flat() : body;
  };
  const arrow = (): Tree => {
    let left = power();
    while (take('×')) left = [...(left as Row), ...(power() as Row)];
    return take('⇒') ? fn(left as Row, arrow()) : left;
  };
  const type = arrow();
  if (at !== tokens.length) throw new Error(`${text} is not a type`);
  return type;
}

/** `a ≼ b`, by recursion on the two trees. */
export function below(a: Tree, b: Tree): boolean {
  if (isRow(a) || isRow(b)) return isRow(a) && isRow(b) && rowBelow(a, b, false);
  return (b.spanned || !a.spanned) && below(b.from, a.from) && below(a.to, b.to);
}

/** Cuts both rows wherever both can be cut, and compares the pieces. */
function rowBelow(a: Row, b: Row, underS: boolean): boolean {
  if (widthOf(a) !== widthOf(b)) return false;
  for (let [i, j] = [1, 1]; i < a.length && j < b.length;) {
    const [left, right] = [widthOf(a.slice(0, i)), widthOf(b.slice(0, j))];
    if (left === right) {
      const head = rowBelow(a.slice(0, i), b.slice(0, j), underS);
      return head && rowBelow(a.slice(i), b.slice(j), underS);
    }
    if (left < right) i++;
    else j++;
  }
  const [[x], [y]] = [a, b];
  if (b.length === 1 && 'span' in y)
    return rowBelow(a.length === 1 && 'span' in x ? x.span : a, y.span, true);
  if (a.length === 1 && b.length === 1 && 'kets' in x && 'kets' in y)
    if (x.kets.every((ket) => y.kets.includes(ket))) return true;
  if (a.every((one) => 'kets' in one && one.kets.length === 0)) return true;
  return underS && freeBelow(a, b);
}

/** Under an `S` the basis is free, but each `S` of `a` must be one of `b`, and no `Q` may be met. */
function freeBelow(a: Row, b: Row): boolean {
  const [mine, theirs] = [flatten(a), flatten(b)];
  return (
    mine.spans.every((span) => theirs.spans.includes(span)) &&
    mine.atoms.every(({ from, to, kets }) =>
      theirs.atoms
        .filter((other) => other.from < to && from < other.to)
        .every(
          (other) =>
            other.kets.length > 1 ||
            kets.every((ket) => other.from === from && other.kets.includes(ket)),
        ),
    )
  );
}

function flatten(row: Row): {
  spans: string[];
  atoms: { from: number; to: number; kets: number[] }[];
} {
  const found: ReturnType<typeof flatten> = { spans: [], atoms: [] };
  let at = 0;
  const visit = (one: Factor): void => {
    const from = at;
    if ('kets' in one) found.atoms.push({ from, to: (at += one.width), kets: one.kets });
    else {
      one.span.forEach(visit);
      found.spans.push(`${from} to ${at}`);
    }
  };
  row.forEach(visit);
  return found;
}
