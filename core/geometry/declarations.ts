import type { Change } from '../edit/edit.ts';
import type { Notation } from '../style.ts';
import type { BasisDeclaration, Document, Span } from '../syntax/ast.ts';
import { printKets } from '../syntax/print-type.ts';
import { outerSpan } from '../syntax/walk.ts';
import { usesOf } from './uses.ts';

/** A text with its parse. */
export interface DocumentText {
  readonly text: string;
  readonly document: Document;
}

export interface KetText {
  readonly label: string;
  readonly vector: string;
}

/** A basis as it is to be written. */
export interface BasisText {
  readonly name: string;
  readonly kets: readonly KetText[];
}

export function printBasis({ name, kets }: BasisText, notation: Notation): string {
  return `basis ${name} = {\n  ${kets.map((ket) => printKet(ket, notation)).join(',\n  ')}\n}`;
}

function printKet({ label, vector }: KetText, notation: Notation): string {
  return `${printKets([label], notation)} = ${vector}`;
}

/** What new bases need before them. */
export interface Prerequisites {
  /** Declarations of the document whose kets or parameters they use. */
  readonly after?: readonly BasisDeclaration[];
  /** The declaration of a new parameter. */
  readonly parameter?: string;
}

/** Declares bases ahead of every definition, or as early as their prerequisites allow. */
export function adding(
  source: DocumentText,
  bases: readonly BasisText[],
  notation: Notation,
  { after = [], parameter }: Prerequisites = {},
): Change[] {
  const { text, document } = source;
  const declared = bases.map((basis) => printBasis(basis, notation));
  const printed = (parameter ? [parameter, ...declared] : declared).join('\n');
  const first = document.definitions.at(0);
  const last = document.bases.findLast(
    (basis) => !first || basis.span.from < first.span.from || after.includes(basis),
  );
  const insert = (at: number, added: string): Change => ({ from: at, to: at, insert: added });
  // Beside a declaration, a bare term needs its name.
  const bare = first && !first.name.span && !first.broken && document.bases.length === 0;
  const naming = bare ? [insert(first.span.from, 'def main = ')] : [];
  if (last) return [insert(endOfLine(text, last.span.to), `\n${printed}`)];
  if (!first) return [insert(text.length, `${/(^|\n)$/.test(text) ? '' : '\n'}${printed}\n`)];
  return [insert(aboveComments(source, first.span.from), `${printed}\n\n`), ...naming];
}

/** Past the comment that follows `at` on its line, if nothing else does. */
function endOfLine(text: string, at: number): number {
  return at + (/^[ \t]*(?:--.*)?(?=[\r\n]|$)/.exec(text.slice(at))?.[0].length ?? 0);
}

/** The start of the comment lines that lead up to `at`, unless they head the whole text. */
function aboveComments({ text, document }: DocumentText, at: number): number {
  let start = at;
  for (const comment of document.comments.filter(({ to }) => to <= at).reverse()) {
    if (!/^\r?\n[ \t]*$/.test(text.slice(comment.to, start))) break;
    start = comment.from;
  }
  return text.slice(0, start).trim() === '' ? at : start;
}

/** Writes new vectors. A ket without one keeps its own. */
export function rewriting(
  { kets }: BasisDeclaration,
  vectors: readonly (string | undefined)[],
): Change[] {
  return kets.flatMap(({ vector }, index) => {
    const insert = vectors[index];
    return insert === undefined ? [] : { ...outerSpan(vector), insert };
  });
}

/** Adds kets after the last. */
export function appending(
  { kets }: BasisDeclaration,
  added: readonly KetText[],
  notation: Notation,
): Change[] {
  const { to } = outerSpan(kets[kets.length - 1].vector);
  const insert = added.map((ket) => `,\n  ${printKet(ket, notation)}`).join('');
  return insert ? [{ from: to, to, insert }] : [];
}

/** The basis as it is written in `text`. */
export function writtenBasis(text: string, { name, kets }: BasisDeclaration): BasisText {
  return {
    name: name.text,
    kets: kets.map(({ label, vector }) => ({
      label: label.text,
      vector: text.slice(outerSpan(vector).from, outerSpan(vector).to),
    })),
  };
}

export function removing(text: string, { span }: BasisDeclaration): Change[] {
  const before = text.slice(0, span.from);
  const gap = /(^|\n\r?\n)$/.test(before) ? /^\s*/ : /(^|\n)$/.test(before) ? /^[ \t]*\r?\n?/ : /^/;
  const to = span.to + (gap.exec(text.slice(span.to))?.[0].length ?? 0);
  return [{ from: span.from, to, insert: '' }];
}

/** Gives the basis a name and its kets labels, in the declaration and in every use. */
export function renaming(
  { text, document }: DocumentText,
  declaration: BasisDeclaration,
  name: string,
  labels: readonly string[],
): Change[] {
  const old = declaration.kets.map((ket) => ket.label.text);
  const relabel = (span: Span | undefined, index: number, bare = false): Change[] => {
    if (!span || labels[index] === old[index]) return [];
    const notation = text.slice(span.from, span.to).includes('>') ? 'ascii' : 'symbols';
    return [{ ...span, insert: bare ? labels[index] : printKets([labels[index]], notation) }];
  };
  const rename = (span: Span | undefined): Change[] =>
    span && name !== declaration.name.text ? [{ ...span, insert: name }] : [];
  return [
    ...rename(declaration.name.span),
    ...declaration.kets.flatMap(({ label }, index) => relabel(label.span, index)),
    ...usesOf(document, declaration).flatMap((use) =>
      use.kind === 'basis' ? rename(use.span) : relabel(use.span, old.indexOf(use.name), use.bare),
    ),
  ].sort((a, b) => a.from - b.from);
}
