// Moving a parameter, which is rewriting its scalar in the text.
import type { Document, ParameterDeclaration } from './ast.ts';
import { parse, parseScalarTree } from './parser.ts';
import { scalarHas, scalarNodes, type ScalarExpr } from './scalar.ts';
import { scopeAt } from './scope.ts';

/** How a parameter is written, and so how a new value should be. */
export type ParameterUnit = 'degrees' | 'pi' | 'plain';

export interface ParameterRange {
  readonly from: number;
  readonly to: number;
  readonly unit: ParameterUnit;
}

/** The range of a parameter that can be moved: one that is real, and uses no other. */
export function movableRange({
  scalar,
  range,
  broken,
}: ParameterDeclaration): ParameterRange | undefined {
  if (broken || scalar.value.im !== 0 || scalarHas(scalar.expr, 'parameter')) return undefined;
  const written = range ? [scalar, range.to, range.from] : [scalar];
  const unit =
    written.map(({ expr }) => unitOf(expr)).find((found) => found !== 'plain') ?? 'plain';
  if (range) return { from: range.from.value.re, to: range.to.value.re, unit };
  const value = scalar.value.re;
  if (unit === 'plain') {
    const size = 10 ** Math.max(0, Math.ceil(Math.log10(Math.abs(value))));
    return { from: value < 0 ? -size : 0, to: size, unit };
  }
  const turn = 2 * Math.PI;
  const size = turn * Math.max(1, Math.ceil(Math.abs(value) / turn - 1e-9));
  return { from: value < 0 ? -size : 0, to: size, unit };
}

function unitOf(expr: ScalarExpr): ParameterUnit {
  const nodes = scalarNodes(expr);
  // The angle in `cos(30°)` is no angle of the parameter's.
  const inside = new Set(nodes.filter(({ kind }) => kind === 'call').flatMap(scalarNodes));
  const outside = nodes.filter((node) => !inside.has(node));
  if (outside.some(({ kind }) => kind === 'degrees')) return 'degrees';
  return outside.some((node) => node.kind === 'constant' && node.name === 'pi') ? 'pi' : 'plain';
}

/**
 * `text` with other scalars for the named parameters. An unknown name, or a value that is no scalar,
 * throws a `RangeError` that says so.
 */
export function setParameters(
  text: string,
  values: Readonly<Record<string, string | number>>,
): string {
  const given = Object.entries(values);
  if (given.length === 0) return text;
  const { document } = parse(text);
  const changes = given.map(([name, value]) => {
    const parameter = parameterNamed(document, name);
    const typed = `${value}`.replace(/\s+/g, ' ');
    const { value: read, diagnostics } = parseScalarTree(typed, scopeAt(document, parameter));
    const rest = read ? typed.slice(read.span.to).trim() : '';
    if (read && diagnostics.length === 0 && !rest)
      return { ...parameter.scalar.span, typed: typed.trim() };
    const cause = diagnostics[0]?.message ?? `“${rest}” is a comment.`;
    throw new RangeError(`The value “${value}” of ${name} is no scalar. ${cause}`);
  });
  return changes
    .sort((a, b) => b.from - a.from)
    .reduce(
      (changed, { from, to, typed }) => changed.slice(0, from) + typed + changed.slice(to),
      text,
    );
}

function parameterNamed({ parameters }: Document, name: string): ParameterDeclaration {
  const found = parameters.find((parameter) => parameter.name.text === name.normalize());
  if (found) return found;
  const names = parameters.map((parameter) => parameter.name.text).join(', ');
  const known = names ? `Its parameters are ${names}.` : 'It has no parameters.';
  throw new RangeError(`This document has no parameter called ${name}. ${known}`);
}
