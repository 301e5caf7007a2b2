import { reachable, type Program } from '../../program.ts';
import type { NumberFormat } from '../../style.ts';
import type { BasisDeclaration } from '../../syntax/ast.ts';
import type { CheckedDefinition } from '../../types/check-document.ts';
import { shownType, typeExpr } from '../../types/show.ts';
import { latexDocument } from './document.ts';
import { latexBasis, latexDefined, latexKets, latexTerm, latexType } from './notation.ts';

/** A definition with its type, then all that it uses, after the document's bases. */
export function termLatex(program: Program, name: string, numbers: NumberFormat): string {
  const basis = ({ name, kets }: BasisDeclaration): string => {
    const both = kets.map(
      ({ label, vector }) => `${latexKets([label.text])} = ${latexTerm(vector, numbers)}`,
    );
    return `${latexBasis(name.text)} = \\{\\, ${both.join(',\\allowbreak\\quad ')} \\,\\}`;
  };
  const formulas = [
    ...program.document.bases.map(basis),
    ...reachable(program, name).map(
      (checked) =>
        `${signature(program, checked)} \\;=\\; ${latexTerm(checked.definition.body, numbers)}`,
    ),
  ];
  return latexDocument(
    formulas.map((formula) => `\\longterm{}{${formula}}`),
    'portrait',
  );
}

/** `name : type`, or the name alone if it has an error. */
export function signature(
  program: Program,
  { definition, type, sound }: CheckedDefinition,
): string {
  const { table } = program.bases;
  const name = latexDefined(definition.name.text);
  if (!sound) return name;
  return `${name} : ${latexType(definition.type ?? typeExpr(shownType(type, table), table))}`;
}
