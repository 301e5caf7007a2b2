// Cuts a text into pieces by their roles. It goes by tokens alone, so that it also serves for a
// screenful of a long document, for a half-typed line and for an abbreviated term.
import { tokenize } from '../../core/syntax/lexer.ts';
import { EMPTY_SCOPE, type ParseScope } from '../../core/syntax/scope.ts';
import { markTerm } from './highlight-term.ts';
import { markType } from './highlight-type.ts';
import type { Piece } from './piece.ts';

/** `scope` says which names the document around the text declares. */
export function highlight(
  text: string,
  kind: 'term' | 'type',
  scope: ParseScope = EMPTY_SCOPE,
): Piece[] {
  const { tokens, comments } = tokenize(text);
  const marked: Piece[] = comments.map((span) => ({ ...span, role: 'comment' }));
  const start = kind === 'type' ? markType(tokens, 0, marked) : 0;
  if (tokens[start].kind !== 'end') markTerm(tokens, start, scope, marked);
  return withGaps(marked, text.length);
}

function withGaps(marked: Piece[], length: number): Piece[] {
  const pieces: Piece[] = [];
  let at = 0;
  for (const piece of marked.sort((a, b) => a.from - b.from)) {
    if (piece.from > at) pieces.push({ from: at, to: piece.from });
    pieces.push(piece);
    at = piece.to;
  }
  if (at < length) pieces.push({ from: at, to: length });
  return pieces;
}
