// A basis whose kets are typed one by one, and so may be incomplete or not yet orthonormal.
import { vectorOf } from '../bases/combination.ts';
import { declareBases } from '../bases/declare.ts';
import { sameVector, vectorWidth, WIDEST_BASIS, type Vector } from '../bases/table.ts';
import { counted, type Diagnostic } from '../diagnostic.ts';
import type { Change } from '../edit/edit.ts';
import { isZero } from '../numbers/scalar.ts';
import type { Notation } from '../style.ts';
import type { BasisDeclaration, Document, Term } from '../syntax/ast.ts';
import { parseTerm } from '../syntax/parser.ts';
import { GLYPHS } from '../syntax/printer.ts';
import { scopeAt } from '../syntax/scope.ts';
import { outerSpan } from '../syntax/walk.ts';
import { appending, rewriting } from './declarations.ts';
import { labelProblem, takenBy } from './names.ts';
import { flawsOf, missingVectors, nearestOrthonormal, type Flaw } from './orthonormal.ts';
import { spellVector } from './wide-spelling.ts';

/** How far a declaration is from being a basis. */
export interface KetSurvey {
  readonly width: number;
  /** One for each declared ket. There is none for a zero, or for a ket that cannot be read. */
  readonly vectors: readonly (Vector | undefined)[];
  /** Every ket can be read and has that width, and they are not too many. Only then can it be mended. */
  readonly fits: boolean;
  readonly flaws: readonly Flaw[];
  /** The number of kets that are zero or not declared. */
  readonly lacking: number;
}

/** Reads vectors as `declaration` would: with the kets of the bases before it. */
function readerAt(document: Document, declaration: BasisDeclaration) {
  const bases = document.bases.slice(0, document.bases.indexOf(declaration));
  const { table } = declareBases({ ...document, bases });
  return (term: Term, errors: Diagnostic[]): Vector | undefined => {
    const vector = vectorOf(term, table, errors);
    return vector.every(isZero) ? undefined : vector;
  };
}

export function surveyKets(document: Document, declaration: BasisDeclaration): KetSurvey {
  const errors: Diagnostic[] = [];
  const read = readerAt(document, declaration);
  const vectors = declaration.kets.map(({ vector }) => read(vector, errors));
  const present = vectors.filter((vector) => vector !== undefined);
  const byCount = Math.min(WIDEST_BASIS, Math.ceil(Math.log2(Math.max(2, vectors.length))));
  const width = present.length > 0 ? vectorWidth(present[0]) : byCount;
  const fits =
    !declaration.broken &&
    errors.length === 0 &&
    vectors.length <= 2 ** width &&
    present.every((vector) => vectorWidth(vector) === width);
  const places = [...vectors.keys()].filter((at) => vectors[at]);
  const flaws = (fits ? flawsOf(present) : []).map((flaw): Flaw =>
    flaw.kind === 'norm'
      ? { ...flaw, ket: places[flaw.ket] }
      : { ...flaw, kets: [places[flaw.kets[0]], places[flaw.kets[1]]] },
  );
  return { width, vectors, fits, flaws, lacking: Math.max(0, 2 ** width - present.length) };
}

/** The text for ket number `ket` from what was typed for it, or why that will not do. Nothing is zero. */
export function readKet(
  document: Document,
  declaration: BasisDeclaration,
  ket: number,
  typed: string,
  notation: Notation,
): { readonly vector: string } | { readonly problem: string } {
  if (typed.trim() === '') return { vector: GLYPHS[notation].zero };
  const { value: term, diagnostics } = parseTerm(typed, scopeAt(document, declaration));
  const errors = [...diagnostics];
  const vector = term && errors.length === 0 && readerAt(document, declaration)(term, errors);
  if (!term || errors.length > 0) return { problem: errors[0].message };
  // A comment would swallow the comma after the ket.
  const { from, to } = outerSpan(term);
  if (typed.slice(0, from).trim() || typed.slice(to).trim())
    return { problem: 'A comment cannot stand in this field. Write it in the text.' };
  const other = surveyKets(document, declaration).vectors.find((one, at) => one && at !== ket);
  if (!vector || !other || other.length === vector.length) return { vector: typed.trim() };
  const own = counted(vectorWidth(vector), 'qubit');
  return { problem: `This has ${own}, but the other kets have ${vectorWidth(other)}.` };
}

/** The nearest orthonormal kets, as texts. A ket that is already right has none, and keeps its own. */
export function nearestKets({ vectors }: KetSurvey, notation: Notation): (string | undefined)[] {
  const nearest = nearestOrthonormal(vectors.filter((vector) => vector !== undefined));
  return vectors.map((vector) => {
    const next = vector && nearest.shift();
    return next && !sameVector(vector, next) ? spellVector(next, notation) : undefined;
  });
}

/** Fills in the kets that orthonormal ones lack: first the zeros, and then new ones at the end. */
export function completing(
  document: Document,
  declaration: BasisDeclaration,
  notation: Notation,
): Change[] {
  const { vectors, width } = surveyKets(document, declaration);
  const present = vectors.filter((vector) => vector !== undefined);
  const spare = missingVectors(present, 2 ** width).map((one) => spellVector(one, notation));
  const filled = vectors.map((vector) => (vector ? undefined : spare.shift()));
  const taken = takenBy(document.bases);
  const labels = declaration.kets.map(({ label }) => label.text);
  const added = spare.map((vector) => {
    const free = (label: string): boolean => !labels.includes(label) && !labelProblem(label, taken);
    labels.push(nextLabel(labels, free));
    return { label: labels[labels.length - 1], vector };
  });
  return [...rewriting(declaration, filled), ...appending(declaration, added, notation)];
}

/** `Ψ-` after `Ψ+`, and `k3` after `k2`. */
function nextLabel(labels: readonly string[], free: (label: string) => boolean): string {
  const last = labels[labels.length - 1];
  const partner = last.replace(/\+$/, '-');
  if (free(partner)) return partner;
  const stem = last.replace(/[\d+-]+$/, '') || 'k';
  let number = labels.length;
  while (!free(stem + number)) number++;
  return stem + number;
}
