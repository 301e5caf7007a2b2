import { counted, errorAt, type Diagnostic } from '../diagnostic.ts';
import { formatScalar } from '../numbers/format.ts';
import { isZero, magnitude, scalar, tidied } from '../numbers/scalar.ts';
import { TIDY_STYLE } from '../style.ts';
import type { BasisDeclaration, Document, Name, Span } from '../syntax/ast.ts';
import { printKets } from '../syntax/print-type.ts';
import { isReservedLabel } from '../syntax/tokens.ts';
import { outerSpan } from '../syntax/walk.ts';
import { vectorOf } from './combination.ts';
import { BASIS_TOLERANCE, BasisTable, inner, vectorWidth, type Vector } from './table.ts';

export interface DeclaredBases {
  readonly table: BasisTable;
  readonly diagnostics: readonly Diagnostic[];
  /** The declaration of each basis in the table but `B` and `X`. */
  readonly declarations: ReadonlyMap<string, BasisDeclaration>;
  /** Declarations with an error. They are not in the table, and their uses raise no second error. */
  readonly refused: readonly BasisDeclaration[];
}

/** Works out the document's bases, and checks that each is new and orthonormal. */
export function declareBases(document: Document): DeclaredBases {
  const table = new BasisTable();
  const diagnostics: Diagnostic[] = [];
  const declarations = new Map<string, BasisDeclaration>();
  const refused: BasisDeclaration[] = [];
  for (const declaration of document.bases) {
    const errors = declaration.broken ? undefined : declare(declaration, table);
    if (errors?.length === 0) declarations.set(declaration.name.text, declaration);
    else refused.push(declaration);
    for (const error of errors ?? []) diagnostics.push(error);
  }
  return { table, diagnostics, declarations, refused };
}

function declare(declaration: BasisDeclaration, table: BasisTable): Diagnostic[] {
  const { name, kets } = declaration;
  const misread = nameErrors(declaration, table);
  const vectors = kets.map(({ vector }) => vectorOf(vector, table, misread).map(tidied));
  // Each check means something only once those before it have passed.
  const checks = [(): Diagnostic[] => misread, sizeErrors, normErrors, overlapErrors];
  for (const check of checks) {
    const errors = check(declaration, vectors);
    // Every ket of a basis that is too wide would say the same.
    const tooWide = errors.find(({ code }) => code === 'limit');
    if (errors.length > 0) return tooWide ? [tooWide] : errors;
  }
  table.add(
    name.text,
    kets.map(({ label }) => label.text),
    vectors,
  );
  return [];
}

function nameErrors({ name, kets, span }: BasisDeclaration, table: BasisTable): Diagnostic[] {
  const errors: Diagnostic[] = [];
  const clash = (at: Name, message: string): void => {
    errors.push(errorAt(at.span ?? span, 'scope', message));
  };
  if (table.findBasis(name.text)) clash(name, `There is already a basis called ${name.text}.`);
  const seen = new Set<string>();
  for (const { label } of kets) {
    const ket = shown(label.text);
    const owner = table.findKet(label.text)?.basis;
    if (isReservedLabel(label.text) || label.text.includes(',')) {
      clash(
        label,
        `${ket} stands for built-in kets or a tensor. Choose another label, such as |a⟩.`,
      );
    } else if (owner) clash(label, `${ket} is already a ket of ${owner}. Choose another label.`);
    else if (seen.has(label.text)) {
      const which = kets.length === 2 ? 'Both' : 'Two';
      clash(label, `${which} kets of ${name.text} are called ${ket}. Choose another label.`);
    }
    seen.add(label.text);
  }
  return errors;
}

/** Kets of mixed widths, or too few or too many for their width. */
function sizeErrors(
  { name, kets, span }: BasisDeclaration,
  vectors: readonly Vector[],
): Diagnostic[] {
  // A zero has no width to speak of. It is refused for its norm.
  const sized = vectors.flatMap((vector, at) =>
    vector.every(isZero) ? [] : { ...kets[at], width: vectorWidth(vector) },
  );
  const first = sized.at(0);
  const odd = sized.find(({ width }) => width !== first?.width);
  if (first && odd) {
    const message = `The kets of ${name.text} must be equally wide, but ${shown(first.label.text)} has ${counted(first.width, 'qubit')} and ${shown(odd.label.text)} has ${odd.width}.`;
    return [errorAt(outerSpan(odd.vector), 'basis', message)];
  }
  const width = first?.width ?? 1;
  if (kets.length === 2 ** width) return [];
  const message = `${name.text} has ${counted(kets.length, 'ket')}, but a basis of ${counted(width, 'qubit')} needs ${2 ** width}.`;
  return [errorAt(span, 'basis', message)];
}

function normErrors({ name, kets }: BasisDeclaration, vectors: readonly Vector[]): Diagnostic[] {
  return vectors.flatMap((vector, at) => {
    const norm = Math.hypot(...vector.map(magnitude));
    if (Math.abs(norm - 1) <= BASIS_TOLERANCE) return [];
    const mend = Math.abs(norm - 1) < 0.01 ? '. Write its amplitudes exactly, as in 1/√2' : '';
    const reason = `${shown(kets[at].label.text)} has norm ${formatScalar(scalar(norm), TIDY_STYLE)}, not 1`;
    return notOrthonormal(name, outerSpan(kets[at].vector), reason + mend);
  });
}

/** The first pair of kets that is not orthogonal. */
function overlapErrors(
  { name, kets, span }: BasisDeclaration,
  vectors: readonly Vector[],
): Diagnostic[] {
  for (let later = 1; later < kets.length; later++) {
    for (let earlier = 0; earlier < later; earlier++) {
      const overlap = inner(vectors[earlier], vectors[later]);
      if (magnitude(overlap) <= BASIS_TOLERANCE) continue;
      const pair = [earlier, later].map((at) => shown(kets[at].label.text)).join(' and ');
      const reason = `the overlap of ${pair} is ${formatScalar(overlap, TIDY_STYLE)}, not 0`;
      return [
        notOrthonormal(name, kets.length === 2 ? span : outerSpan(kets[later].vector), reason),
      ];
    }
  }
  return [];
}

function notOrthonormal(basis: Name, at: Span, reason: string): Diagnostic {
  return errorAt(at, 'basis', `${basis.text} is not orthonormal: ${reason}.`);
}

function shown(label: string): string {
  return printKets([label], 'symbols');
}
