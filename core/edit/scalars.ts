// The scalars of a term: the factor of a multiple, and a template's scalar argument.
import { scalarKey } from '../numbers/scalar.ts';
import type { Multiple, ScalarArgument } from '../syntax/ast.ts';
import { parseScalarTree, parseTerm } from '../syntax/parser.ts';
import { scalarNodes, type ScalarExpr } from '../syntax/scalar.ts';
import type { ParseScope } from '../syntax/scope.ts';
import { Refusal } from './edit.ts';
import type { SyntaxNode } from './slots.ts';

export type NamedScalar = Extract<ScalarExpr, { kind: 'parameter' | 'formal' }>;

export function hasScalar(node: SyntaxNode): node is Multiple | ScalarArgument {
  return node.kind === 'scale' || node.kind === 'scalar';
}

export function scalarOf(node: SyntaxNode): ScalarExpr | undefined {
  if (node.kind === 'scale') return node.spelling?.expr;
  return node.kind === 'scalar' ? node.expr : undefined;
}

function isNamedScalar(expr: ScalarExpr): expr is NamedScalar {
  return expr.kind === 'parameter' || expr.kind === 'formal';
}

/** The parameters and formals in the node's own scalar. */
export function namedScalarsIn(node: SyntaxNode): NamedScalar[] {
  const expr = scalarOf(node);
  return expr ? scalarNodes(expr).filter(isNamedScalar) : [];
}

/** A scalar as it was typed, for editing. */
export function scalarText(node: Multiple | ScalarArgument): string {
  if (node.kind === 'scalar') return node.text;
  const { text = '', negated = false, divides = false } = node.spelling ?? {};
  return `${negated ? '−' : ''}${divides ? '1/' : ''}${text || '1'}`;
}

/** The fields of a scalar argument that is written as `text`. */
export function spelledArgument(
  text: string,
  scope: ParseScope,
): Pick<ScalarArgument, 'kind' | 'expr' | 'value' | 'text'> {
  const { value } = readScalar(text, scope);
  for (const written of withPiSpelt(text)) {
    const { value: term, diagnostics } = parseTerm(`template_[${written}]`, scope);
    const [arg] = term?.kind === 'instance' && diagnostics.length === 0 ? term.args : [];
    if (arg?.kind !== 'scalar' || scalarKey(arg.value) !== scalarKey(value)) continue;
    return { kind: 'scalar', expr: arg.expr, value, text: arg.text };
  }
  throw notAlone();
}

/** The expression as it was typed, with brackets if it needs them before a term. */
export function spelledFactor(
  text: string,
  scope: ParseScope,
): Pick<Multiple, 'scalar' | 'spelling'> {
  const { value, expr } = readScalar(text, scope);
  // A scalar that uses a formal has no value yet, so only its shape can be compared.
  const open = scalarNodes(expr).some(({ kind }) => kind === 'formal');
  for (const factor of [text, ...withPiSpelt(text).map((written) => `(${written})`)]) {
    const { value: term, diagnostics } = parseTerm(`${factor} _`, scope);
    if (diagnostics.length > 0 || term?.kind !== 'scale' || term.body.kind !== 'hole') continue;
    if (!open && scalarKey(term.scalar) !== scalarKey(value)) continue;
    return { scalar: term.scalar, spelling: term.spelling };
  }
  throw notAlone();
}

function readScalar(text: string, scope: ParseScope): Pick<ScalarArgument, 'expr' | 'value'> {
  const { value, diagnostics } = parseScalarTree(text, scope);
  if (!value || diagnostics.length > 0) throw new Refusal(diagnostics[0].message);
  return value;
}

/** In a term, `π` before an operand is a measurement. */
function withPiSpelt(text: string): string[] {
  return [text, text.replaceAll('π', ' pi ').trim()];
}

function notAlone(): Refusal {
  return new Refusal('Write the scalar alone, such as 1/√2 or exp(iπ/4).');
}
