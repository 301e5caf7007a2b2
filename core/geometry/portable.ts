import { declareBases } from '../bases/declare.ts';
import { sameVector, type Basis } from '../bases/table.ts';
import type { Notation } from '../style.ts';
import type { BasisDeclaration } from '../syntax/ast.ts';
import { locator } from '../syntax/lines.ts';
import { parse } from '../syntax/parser.ts';
import { isReservedLabel } from '../syntax/tokens.ts';
import { outerSpan, walk } from '../syntax/walk.ts';
import { printBasis, type BasisText } from './declarations.ts';
import { parametersIn } from './uses.ts';
import { spellVector } from './wide-spelling.ts';

export interface ColouredBasis extends BasisText {
  readonly colour?: string;
}

/** A basis taken out of its document. A ket keeps its spelling unless that uses another basis or a parameter. */
export function detached(
  text: string,
  basis: Basis,
  declaration: BasisDeclaration | undefined,
  notation: Notation,
): BasisText {
  const kets = basis.kets.map(({ label, vector }, index) => {
    const term = declaration?.kets[index].vector;
    if (
      !term ||
      parametersIn(term).length > 0 ||
      walk(term).some((ket) => ket.kind === 'ket' && !isReservedLabel(ket.label))
    ) {
      return { label, vector: spellVector(vector, notation) };
    }
    return { label, vector: text.slice(outerSpan(term).from, outerSpan(term).to) };
  });
  return { name: basis.name, kets };
}

/** Undefined if the text is not that of one valid basis. */
export function resolved(basis: BasisText): Basis | undefined {
  const { document, diagnostics } = parse(printBasis(basis, 'ascii'));
  const alone = document.bases.length === 1 && document.definitions.length === 0;
  if (diagnostics.length > 0 || !alone) return undefined;
  return declareBases(document).table.all.at(2);
}

/** Whether the two have the same labels for the same vectors. */
export function sameKets(a: Basis | undefined, b: Basis | undefined): boolean {
  if (!a || a.width !== b?.width) return false;
  return a.kets.every(
    ({ label, vector }, index) =>
      label === b.kets[index].label && sameVector(vector, b.kets[index].vector),
  );
}

/** A library as `.lsx` text, with each colour in a comment. */
export function printLibrary(library: readonly ColouredBasis[], notation: Notation): string {
  return library
    .map((basis) => `${printBasis(basis, notation)}${basis.colour ? ` -- ${basis.colour}` : ''}\n`)
    .join('\n');
}

/**
 * The bases of an exported library, or of any document. Those of a library may share labels, so
 * one that the document as a whole refuses is tried on its own.
 */
export function readLibrary(
  text: string,
  notation: Notation,
): { readonly bases: ColouredBasis[]; readonly problems: string[] } {
  const { document, diagnostics } = parse(text);
  const whole = declareBases(document);
  const locate = locator(text);
  const bases: ColouredBasis[] = [];
  const problems: string[] = [];
  for (const declaration of document.bases) {
    const { name, span } = declaration;
    const accepted = whole.declarations.get(name.text) === declaration;
    const declared = accepted ? whole : declareBases({ ...document, bases: [declaration] });
    const fault = [...diagnostics, ...declared.diagnostics].find(
      (found) => span.from <= found.span.from && found.span.from <= span.to,
    );
    if (fault || declared.refused.includes(declaration)) {
      const reason = fault?.message ?? 'This basis cannot be read.';
      problems.push(`Line ${locate((fault?.span ?? span).from).line}: ${reason}`);
      continue;
    }
    const colour = /^[ \t]*--[ \t]*(#[0-9a-f]{6})\b/i.exec(text.slice(span.to, span.to + 80))?.[1];
    bases.push({
      ...detached(text, declared.table.basis(name.text), declaration, notation),
      colour,
    });
  }
  return { bases, problems };
}
