// Pieces that several of the checker's messages share.
import { counted, type ErrorCode } from '../../diagnostic.ts';
import { DEFAULT_STYLE } from '../../style.ts';
import type { ChainStep, Term } from '../../syntax/ast.ts';
import type { Level } from '../../syntax/level.ts';
import { printKets } from '../../syntax/print-type.ts';
import { printStep, printTerm } from '../../syntax/printer.ts';
import type { Problem } from '../problems.ts';
import { isSuperposed, isWhole, type Type } from '../type.ts';

export type ShowType = (type: Type) => string;

/** The code and the message of each of these causes. */
export type Wording<Cause extends Problem['cause']> = {
  readonly [Own in Cause]: readonly [
    ErrorCode,
    (problem: Problem & { cause: Own }, show: ShowType) => string,
  ];
};

const QUOTED = 60;

export const NEEDS_CAST = 'A cast (⇑, ⇑ˡ or ⇑ʳ) opens the superposed part.';

export function ket(label: string): string {
  return printKets([label], 'symbols');
}

export function quoteTerm(term: Term, level: Level): string {
  return printTerm(term, DEFAULT_STYLE, { limit: QUOTED, level });
}

export function quoteStep(step: ChainStep): string {
  return printStep(step, DEFAULT_STYLE, { limit: QUOTED });
}

/** "B, but `subject` has type X", with the reason if there is a plain one. */
export function mismatch(
  { found, expected }: { found: Type; expected: Type },
  subject: string,
  show: ShowType,
): string {
  const reason = difference(found, expected);
  return `${show(expected)}, but ${subject} has type ${show(found)}.${reason && ` ${reason}`}`;
}

function difference(found: Type, expected: Type): string {
  if (found.kind === 'arrow' && expected.kind === 'arrow') return '';
  if (found.kind === 'arrow') return 'A function is not a state: apply it to an argument first.';
  if (found.kind !== 'qubits' || expected.kind !== 'qubits') return '';
  const [has, needs] = [found.atoms.length, expected.atoms.length];
  if (has !== needs) return `That is ${counted(has, 'qubit')} for ${needs}.`;
  if (found.intervals.some((interval) => !isWhole(interval, found))) return NEEDS_CAST;
  const spanned = isSuperposed(found) && !isSuperposed(expected);
  return spanned && expected.atoms.every((atom) => atom.generator === undefined)
    ? 'A superposition is not a base state.'
    : '';
}
