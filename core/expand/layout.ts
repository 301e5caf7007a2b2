import type { BasisTable } from '../bases/table.ts';
import type { Style } from '../style.ts';
import type { BasisDeclaration, Term, TypeExpr } from '../syntax/ast.ts';
import { printKets, printType } from '../syntax/print-type.ts';
import { printTerm } from '../syntax/printer.ts';
import { walk } from '../syntax/walk.ts';
import type { ExpandedDefinition } from './names.ts';

const LINE = 100;
/** The signs before which a line may break, from the loosest. */
const BREAKS = ['?·', '+−', '⊗@', '('];

export const WIDE_MARK = '-- Not in the paper: a basis of several qubits.';
const SPLIT_MARK =
  '-- Not in the paper: a let without a type runs its term first, and names the parts (the rule split).';

/** A line for each thing in the definition that has no form in the paper. */
export function marksOf({ type, body }: ExpandedDefinition, table: BasisTable): string[] {
  const wideType = (expr?: TypeExpr): boolean => {
    if (!expr || expr.kind === 'missing') return false;
    if (expr.kind === 'basis') return table.basis(expr.name.text).width > 1;
    if (expr.kind === 'generator') return table.ket(expr.label.text).width > 1;
    if (expr.kind === 'arrow') return wideType(expr.param) || wideType(expr.result);
    return expr.kind === 'product' ? expr.factors.some(wideType) : wideType(expr.body);
  };
  const wide = (term: Term): boolean =>
    ('label' in term && table.ket(term.label).width > 1) ||
    ('basis' in term && table.basis(term.basis.text).width > 1) ||
    ('type' in term && wideType(term.type));
  const terms = walk(body);
  return [
    ...(terms.some(({ kind }) => kind === 'split') ? [SPLIT_MARK] : []),
    ...(wideType(type) || terms.some(wide) ? [WIDE_MARK] : []),
  ];
}

/** Each leading `let` gets a line, and long lines are broken. */
export function definitionText({ name, type, body }: ExpandedDefinition, style: Style): string {
  const head = `def ${name}${type ? ` : ${printType(type, style.notation)}` : ''} =`;
  const lineStarts = new Set<Term>();
  for (
    let term = body;
    term.kind === 'lambda' || term.kind === 'let' || term.kind === 'split';
    term = term.body
  )
    if (term.kind !== 'lambda') lineStarts.add(term).add(term.body);
  const cuts = new Set([0]);
  const text = printTerm(body, style, {
    onNode: (term, { from }) => lineStarts.has(term) && cuts.add(from),
  });
  const lines = [...cuts]
    .sort((a, b) => a - b)
    .flatMap((from, at, all) => wrapped(text.slice(from, all[at + 1]).trimEnd()));
  const joins =
    !lineStarts.has(body) &&
    (lines.length === 1 || cuts.size > 1) &&
    head.length + lines[0].length < LINE;
  return head + (joins ? ' ' : '\n  ') + lines.join('\n  ');
}

/** Breaks where the fewest brackets are open, and only before a sign, so that no word can start a declaration. */
function wrapped(text: string): string[] {
  const lines: string[] = [];
  let [start, depth] = [0, 0];
  let best: { at: number; cost: number } | undefined;
  for (let at = 0; at < text.length; at++) {
    if (best && at - start >= LINE - 4) {
      lines.push(text.slice(start, best.at));
      [start, best] = [best.at, undefined];
    }
    depth += Number(text[at] === '(') - Number(text[at] === ')');
    const rank = text[at] === ' ' ? BREAKS.findIndex((signs) => signs.includes(text[at + 1])) : -1;
    const cost = depth * BREAKS.length + rank;
    if (rank >= 0 && at - start > LINE / 4 && cost <= (best?.cost ?? Infinity)) best = { at, cost };
  }
  return [...lines, text.slice(start)].map((line, index) => (index > 0 ? ` ${line}` : line));
}

export function basisText({ name, kets }: BasisDeclaration, style: Style): string {
  const lines = kets.map(
    ({ label, vector }) =>
      `  ${printKets([label.text], style.notation)} = ${printTerm(vector, style)}`,
  );
  return `basis ${name.text} = {\n${lines.join(',\n')}\n}`;
}
