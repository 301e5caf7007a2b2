// What the text says of the place under the pointer.
import { formatScalar } from '../../core/numbers/format.ts';
import type { Style } from '../../core/style.ts';
import type { Binding, Definition, Span, Term } from '../../core/syntax/ast.ts';
import { bindingsOf } from '../../core/syntax/kinds.ts';
import { printFormals, printType } from '../../core/syntax/print-type.ts';
import { outerSpan } from '../../core/syntax/walk.ts';
import type { CheckedText } from '../state/analysis.svelte.ts';
import { covers, definitionAt, nodesAround } from '../state/parsed.ts';
import type { Piece } from '../ui/piece.ts';

const EXCERPT_LENGTH = 48;

export interface HoverFacts {
  readonly span: Span;
  readonly term: string;
  readonly type?: string;
  readonly expected?: string;
  /** For a step, the type of the state after it. */
  readonly leaves?: string;
  readonly note?: string;
}

function excerpt(text: string, { from, to }: Span): string {
  const start = text.slice(from, Math.min(to, from + EXCERPT_LENGTH)).replace(/\s+/g, ' ');
  return to - from > EXCERPT_LENGTH ? `${start}…` : start;
}

/** The name of a pattern that is written at a place. */
export function patternNameAt({ parsed }: CheckedText, place: Span): Binding | undefined {
  const node = nodesAround(parsed.document, place).at(-1);
  if (node?.kind !== 'split' && node?.kind !== 'splitLambda') return undefined;
  return bindingsOf(node).find(({ name }) => covers(name.span, place));
}

/** `piece` is the coloured piece at that place, which tells a parameter from any other name. */
export function describe(
  checked: CheckedText,
  place: Span,
  piece: Piece | undefined,
  style: Style,
): HoverFacts | undefined {
  const { document, text } = checked.parsed;
  if (piece?.role === 'comment') return undefined;
  const definition = definitionAt(document, place);
  const inHead = definition && place.from < outerSpan(definition.body).from;
  if (piece?.role === 'parameter' || (piece?.role === 'bound' && inHead)) {
    return describeFormal(definition, piece, style) ?? describeParameter(checked, piece, style);
  }
  if (definition?.name.span && covers(definition.name.span, place)) {
    const { name, formals } = definition;
    const type = checked.typeOfDefinition(name.text);
    const term = name.text + printFormals(formals, style.notation);
    return type === undefined ? undefined : { span: definition.name.span, term, type };
  }
  const named = patternNameAt(checked, place);
  const node = nodesAround(document, place).at(-1);
  const found = named
    ? { span: named.name.span ?? place, type: checked.typeOf(named.id) }
    : node && describeNode(checked, node, place);
  return found && (found.type ?? found.leaves)
    ? { ...found, term: excerpt(text, found.span) }
    : undefined;
}

function describeNode(checked: CheckedText, node: Term, place: Span): Omit<HoverFacts, 'term'> {
  const step = node.kind === 'chain' && node.steps.find(({ span }) => covers(span, place));
  if (step) return { span: step.span ?? place, leaves: checked.typeOf(step.id) };
  const [span, expected] = [outerSpan(node), checked.expectedOf(node.id)];
  if (node.kind === 'hole') return { span, type: expected };
  return { span, type: checked.typeOf(node.id), expected };
}

function describeFormal(
  definition: Definition | undefined,
  { from, to, name: term = '' }: Piece,
  { notation }: Style,
): HoverFacts | undefined {
  const formal = definition?.formals.find(({ name }) => name.text === term);
  if (!definition || !formal) return undefined;
  const type = formal.type && printType(formal.type, notation);
  const note = `A ${type ? 'function' : 'scalar'} that each use of ${definition.name.text} supplies.`;
  return { span: { from, to }, term, type, note };
}

function describeParameter(
  { parsed: { document, text } }: CheckedText,
  { from, to, name }: Piece,
  style: Style,
): HoverFacts | undefined {
  const parameter = document.parameters.find((one) => one.name.text === name);
  if (!parameter || parameter.broken) return undefined;
  const { scalar, range } = parameter;
  const [written, value] = [excerpt(text, scalar.span), formatScalar(scalar.value, style)];
  const worked = /^[≈~]/.test(value) ? `${value[0]} ${value.slice(1)}` : `= ${value}`;
  const plain = value === written || scalar.expr.kind === 'number';
  const note = range
    ? `A parameter, from ${excerpt(text, range.from.span)} to ${excerpt(text, range.to.span)}.`
    : 'A parameter.';
  return { span: { from, to }, term: `${name} = ${written}${plain ? '' : ` ${worked}`}`, note };
}
