// Renaming a parameter or a formal. Their uses lie inside scalars, so this works on the text itself.
import type { Document, Span, Term } from '../syntax/ast.ts';
import { parse } from '../syntax/parser.ts';
import { scalarNodes, type ScalarExpr } from '../syntax/scalar.ts';
import { applyChanges, Refusal, type Change } from './edit.ts';
import { scalarOf } from './scalars.ts';
import { reading } from './slots.ts';
import type { IndexedSource } from './source.ts';

type NameUse = Term | ScalarExpr;

/** The nodes of a term, and those of its scalars. */
export function usesIn(root: Term): NameUse[] {
  return [...reading(root)].flatMap((node): NameUse[] => {
    if (node.kind === 'step') return [];
    const expr = scalarOf(node);
    return expr ? [node, ...scalarNodes(expr)] : [node];
  });
}

/** The same for all the terms and scalars of a document. */
export function usesInDocument({ parameters, bases, definitions }: Document): NameUse[] {
  const scalars = parameters.flatMap(({ scalar, range }) =>
    range ? [scalar, range.from, range.to] : [scalar],
  );
  const vectors = bases.flatMap(({ kets }) => kets.map(({ vector }) => vector));
  return [
    ...scalars.flatMap(({ expr }) => scalarNodes(expr)),
    ...[...vectors, ...definitions.map(({ body }) => body)].flatMap(usesIn),
  ];
}

export function spansOf(
  uses: readonly NameUse[],
  kind: 'parameter' | 'formal',
  name: string,
): Span[] {
  return uses.flatMap((use) => (use.kind === kind && use.name === name && use.span) || []);
}

/**
 * The changes that write each name at its spans. They are refused unless the document then reads as
 * before, since a variable, a formal or the name `iθ` may take a use for itself.
 */
export function respelt(
  source: IndexedSource,
  renamings: readonly (readonly [spans: readonly Span[], name: string])[],
): Change[] {
  if (renamings.length === 0) return [];
  const before = parse(source.text);
  for (const apart of [false, true]) {
    const changes = renamings
      .flatMap(([spans, name]) =>
        spans.map(({ from, to }) => {
          const joined = apart && /[\p{L}\d]/u.test(source.text.charAt(from - 1));
          return { from, to, insert: joined ? ` ${name}` : name };
        }),
      )
      .sort((a, b) => a.from - b.from);
    const after = parse(applyChanges(source.text, changes));
    const sound = after.diagnostics.length <= before.diagnostics.length;
    if (sound && shapeOf(after.document) === shapeOf(before.document)) return changes;
  }
  const names = renamings.map(([, name]) => name).join(' or ');
  throw new Refusal(`${names} already means something else where it is used. Choose another name.`);
}

function shapeOf(document: Document): string {
  return usesInDocument(document)
    .map((use) => (use.kind === 'formal' ? use.index : use.kind))
    .join();
}
