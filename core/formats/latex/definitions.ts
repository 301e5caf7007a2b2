import { reachable, type Program } from '../../program.ts';
import type { NumberFormat } from '../../style.ts';
import type { BasisDeclaration, Definition, ParameterDeclaration } from '../../syntax/ast.ts';
import type { CheckedDefinition } from '../../types/check-document.ts';
import { shownType, typeExpr } from '../../types/show.ts';
import { latexDocument } from './document.ts';
import { latexBasis, latexDefined, latexKets, latexType, latexVariable } from './notation.ts';
import { latexScalar } from './scalar.ts';
import { latexTerm } from './term.ts';

/** A definition with its type, then all that it uses, after the document's parameters and bases. */
export function termLatex(program: Program, name: string, numbers: NumberFormat): string {
  const formulas = [
    ...program.document.parameters.map(parameterFormula),
    ...program.document.bases.map((declaration) => basis(declaration, numbers)),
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
  const head = latexHead(definition);
  return sound
    ? `${head} : ${latexType(definition.type ?? typeExpr(shownType(type, table), table))}`
    : head;
}

/** A definition's name, with its brackets if it is a template. */
export function latexHead({ name, formals }: Definition): string {
  const written = formals.map(
    (formal) =>
      latexVariable(formal.name.text) + (formal.type ? ` : ${latexType(formal.type)}` : ''),
  );
  return latexDefined(name.text) + (written.length > 0 ? `[${written.join(', ')}]` : '');
}

export function parameterFormula({ name, scalar, range }: ParameterDeclaration): string {
  const ends = range && [range.from, range.to].map(({ expr }) => latexScalar(expr));
  const within = ends ? `\\quad \\text{from } ${ends[0]} \\text{ to } ${ends[1]}` : '';
  return `${latexVariable(name.text)} = ${latexScalar(scalar.expr)}${within}`;
}

function basis({ name, kets }: BasisDeclaration, numbers: NumberFormat): string {
  const all = kets.map(
    ({ label, vector }) => `${latexKets([label.text])} = ${latexTerm(vector, numbers)}`,
  );
  return `${latexBasis(name.text)} = \\{\\, ${all.join(',\\allowbreak\\quad ')} \\,\\}`;
}
