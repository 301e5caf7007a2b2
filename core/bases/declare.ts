import { errorAt, type Diagnostic } from '../diagnostic.ts';
import { formatScalar } from '../numbers/format.ts';
import { add, magnitude, multiply, scalar, tidied, ZERO } from '../numbers/scalar.ts';
import { TIDY_STYLE } from '../style.ts';
import type { BasisDeclaration, Document, Name, Span, Term } from '../syntax/ast.ts';
import { printKets } from '../syntax/print-type.ts';
import { isReservedLabel } from '../syntax/tokens.ts';
import { outerSpan } from '../syntax/walk.ts';
import { BASIS_TOLERANCE, BasisTable, inner, type Vector } from './table.ts';

export interface DeclaredBases {
  readonly table: BasisTable;
  readonly diagnostics: readonly Diagnostic[];
  /** The declaration of each basis in the table but `B` and `X`. */
  readonly declarations: ReadonlyMap<string, BasisDeclaration>;
  /** Declarations with an error. They are not in the table, and their uses raise no second error. */
  readonly refused: readonly BasisDeclaration[];
}

const NO_VECTOR: Vector = [ZERO, ZERO];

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

/** The vector of a linear combination of the table's kets. Anything else in it goes to `errors`. */
export function vectorOf(term: Term, table: BasisTable, errors: Diagnostic[]): Vector {
  switch (term.kind) {
    case 'zero':
      return NO_VECTOR;
    case 'ket': {
      const ket = table.findKet(term.label);
      if (ket) return ket.vector;
      const message = `${shown(term.label)} is not a ket of an earlier basis, so it cannot be used here.`;
      errors.push(errorAt(outerSpan(term), 'scope', message));
      return NO_VECTOR;
    }
    case 'scale': {
      const [a, b] = vectorOf(term.body, table, errors);
      return [multiply(term.scalar, a), multiply(term.scalar, b)];
    }
    case 'sum':
      return term.terms
        .map((part) => vectorOf(part, table, errors))
        .reduce((sum, part) => [add(sum[0], part[0]), add(sum[1], part[1])]);
    default: {
      const message = 'A basis vector is a linear combination of earlier kets of one qubit.';
      errors.push(errorAt(outerSpan(term), 'basis', message));
      return NO_VECTOR;
    }
  }
}

function declare(declaration: BasisDeclaration, table: BasisTable): Diagnostic[] {
  const errors = nameErrors(declaration, table);
  const [first, second] = declaration.kets.map(({ vector }): Vector => {
    const [a, b] = vectorOf(vector, table, errors);
    return [tidied(a), tidied(b)];
  });
  if (errors.length > 0) return errors;
  errors.push(...shapeErrors(declaration, [first, second]));
  const [a, b] = declaration.kets.map((ket) => ket.label.text);
  if (errors.length === 0) table.add(declaration.name.text, [a, b], [first, second]);
  return errors;
}

function nameErrors({ name, kets, span }: BasisDeclaration, table: BasisTable): Diagnostic[] {
  const errors: Diagnostic[] = [];
  const clash = (at: Name, message: string): void => {
    errors.push(errorAt(at.span ?? span, 'scope', message));
  };
  if (table.findBasis(name.text)) clash(name, `There is already a basis called ${name.text}.`);
  kets.forEach(({ label }, index) => {
    const ket = shown(label.text);
    const owner = table.findKet(label.text)?.basis;
    if (isReservedLabel(label.text) || label.text.includes(',')) {
      clash(
        label,
        `${ket} stands for built-in kets or a tensor. Choose another label, such as |a⟩.`,
      );
    } else if (owner) clash(label, `${ket} is already a ket of ${owner}. Choose another label.`);
    else if (index === 1 && label.text === kets[0].label.text) {
      clash(label, `Both kets of ${name.text} are called ${ket}. Choose another label.`);
    }
  });
  return errors;
}

function shapeErrors(
  { name, kets, span }: BasisDeclaration,
  vectors: readonly Vector[],
): Diagnostic[] {
  const refuse = (at: Span, reason: string): Diagnostic =>
    errorAt(at, 'basis', `${name.text} is not orthonormal: ${reason}.`);
  const [first, second] = kets.map(({ label }) => shown(label.text));
  const lengths = vectors.flatMap(([a, b], index) => {
    const norm = Math.hypot(magnitude(a), magnitude(b));
    if (Math.abs(norm - 1) <= BASIS_TOLERANCE) return [];
    const mend = Math.abs(norm - 1) < 0.01 ? '. Write its amplitudes exactly, as in 1/√2' : '';
    const reason = `${index === 0 ? first : second} has norm ${formatScalar(scalar(norm), TIDY_STYLE)}, not 1`;
    return refuse(outerSpan(kets[index].vector), reason + mend);
  });
  const overlap = inner(vectors[0], vectors[1]);
  if (lengths.length > 0 || magnitude(overlap) <= BASIS_TOLERANCE) return lengths;
  return [
    refuse(
      span,
      `the overlap of ${first} and ${second} is ${formatScalar(overlap, TIDY_STYLE)}, not 0`,
    ),
  ];
}

function shown(label: string): string {
  return printKets([label], 'symbols');
}
