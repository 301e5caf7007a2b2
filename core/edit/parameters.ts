import type { Definition, NodeId, ParameterDeclaration } from '../syntax/ast.ts';
import { parse } from '../syntax/parser.ts';
import { checkedDefinitionName } from './definitions.ts';
import { EditDraft } from './draft.ts';
import { Refusal, type Edit } from './edit.ts';
import { checkedDistinct, namesIn, usualName } from './names.ts';
import { respelt, spansOf, usesInDocument } from './renaming.ts';
import {
  hasScalar,
  namedScalarsIn,
  scalarOf,
  scalarText,
  spelledArgument,
  spelledFactor,
} from './scalars.ts';
import type { SyntaxNode } from './slots.ts';
import { variablesAt, type IndexedSource } from './source.ts';

/** A free name for a parameter made of this node's scalar: one of an angle, or of an amplitude. */
export function parameterName(source: IndexedSource, id: NodeId): string {
  const { term, definition } = source.site(id);
  const used = namesIn(definition.body);
  for (const { name } of definition.formals) used.add(name.text);
  const usual = term.kind === 'scalar' ? 'θφγδ' : 'αβγδ';
  return usualName(usual, (name) => used.has(name) || source.declares(name));
}

/** Whether the node has a scalar that is more than a parameter's name. */
export function canBecomeParameter(node: SyntaxNode): boolean {
  return hasScalar(node) && scalarOf(node)?.kind !== 'parameter';
}

/** Declares a node's scalar as a parameter above its definition, and puts the name in its place. */
export function makeParameter(source: IndexedSource, id: NodeId, text: string): Edit {
  const site = source.site(id);
  const { term, definition } = site;
  if (!hasScalar(term)) throw new Refusal('Only a scalar can be made a parameter.');
  const formal = namedScalarsIn(term).find(({ kind }) => kind === 'formal');
  if (formal) {
    throw new Refusal(`This uses ${formal.name}, which has a value only in a use of the template.`);
  }
  const name = checkedDefinitionName(source, text);
  const hidden =
    variablesAt(site).has(name) || definition.formals.some((one) => one.name.text === name);
  const isTerm = usesInDocument(source.document).some(
    (use) => (use.kind === 'ref' || use.kind === 'instance') && use.name === name,
  );
  if (hidden || isTerm) {
    throw new Refusal(`${name} already stands for something else. Choose another name.`);
  }

  // The minus of `a − 0.6 b` belongs to the sum, and stays there.
  const sign = term.kind === 'scale' && term.spelling?.negated && term.spelling.text ? '−' : '';
  const value = unbracketed(scalarText(term).slice(sign.length)).replace(/\s+/g, ' ');
  const { line, parameter } = declaration(source, definition, name, value);
  const old = source.scopeAt(site);
  const scope = { ...old, parameters: new Map([...old.parameters, [name, parameter]]) };
  const minus = sign && source.notation === 'ascii' ? '-' : sign;
  const spelled = term.kind === 'scale' ? spelledFactor : spelledArgument;
  const placed = { ...term, ...spelled(minus + name, scope) };

  const draft = new EditDraft(source);
  draft.declare(parameter, ...placeFor(source, definition, line));
  draft.replace(site, () => placed);
  return draft.finish(placed);
}

/** Gives the parameters these names, in their declarations, in terms, in bases and in each other. */
export function renameParameters(source: IndexedSource, texts: readonly string[]): Edit {
  const uses = usesInDocument(source.document);
  const renamings = source.document.parameters.flatMap(({ name: { text, span } }, at) => {
    if (!span || texts[at].trim() === text) return [];
    const spans = [span, ...spansOf(uses, 'parameter', text)];
    return [[spans, checkedDefinitionName(source, texts[at])] as const];
  });
  checkedDistinct(renamings.map(([, name]) => name));
  return { changes: respelt(source, renamings), notes: [] };
}

/** Moves a parameter's declaration above a definition that uses it. */
export function raiseParameter(source: IndexedSource, name: string, user: Definition): Edit {
  const declared = source.document.parameters.find((one) => one.name.text === name);
  if (!declared || declared.span.from < user.span.from) return { changes: [], notes: [] };
  const { from, to } = declared.span;
  const [rest, comment = ''] = /^([ \t]*--[^\r\n]*)?(?:\r\n?|\n)?/.exec(source.text.slice(to)) ?? [
    '',
  ];
  const [at, insert] = placeFor(source, user, source.text.slice(from, to) + comment);
  const changes = [
    { from: at, to: at, insert },
    { from, to: to + rest.length, insert: '' },
  ];
  return { changes, notes: [] };
}

function declaration(
  source: IndexedSource,
  { span }: Definition,
  name: string,
  value: string,
): { line: string; parameter: ParameterDeclaration } {
  const line = `param ${name} = ${value}`;
  const earlier = source.document.parameters.filter((one) => one.span.from < span.from);
  const lines = earlier.map((one) => source.text.slice(one.span.from, one.span.to));
  const parameter = parse([...lines, line].join('\n')).document.parameters.at(-1);
  if (!parameter || parameter.broken) {
    throw new Refusal('This scalar has an error. Mend it first.');
  }
  return { line, parameter };
}

/** After the last parameter above the definition, or else above it and the comment on it. */
function placeFor(source: IndexedSource, { span }: Definition, line: string): [number, string] {
  const { text, newline, document } = source;
  const last = document.parameters.findLast((one) => one.span.from < span.from);
  const ending = last && /^[ \t]*(--[^\r\n]*)?(?=[\r\n])/.exec(text.slice(last.span.to, span.from));
  if (last && ending) return [last.span.to + ending[0].length, newline + line];

  let at = span.from;
  for (const comment of document.comments.toReversed()) {
    const ownLine = /(^|[\r\n])[ \t]*$/.test(
      text.slice(Math.max(0, comment.from - 80), comment.from),
    );
    if (comment.to <= at && ownLine && /^(\r\n?|\n)[ \t]*$/.test(text.slice(comment.to, at))) {
      at = comment.from;
    }
  }
  // The comment that opens a document is its title, and stays first.
  return [at === 0 ? span.from : at, line + newline];
}

function unbracketed(text: string): string {
  const inside = /^\((.*)\)$/s.exec(text)?.[1];
  if (inside === undefined) return text;
  let depth = 0;
  for (const character of inside) {
    depth += Number(character === '(') - Number(character === ')');
    if (depth < 0) return text;
  }
  return inside;
}
