import type { Span } from '../../core/syntax/ast.ts';
import { tokenize } from '../../core/syntax/lexer.ts';
import type { Token, TokenKind } from '../../core/syntax/tokens.ts';

type Role = 'keyword' | 'scalar' | 'comment' | 'hole' | 'defined' | 'basis' | 'ket' | 'superposer';

/** A stretch of text with one look. */
export interface Piece extends Span {
  readonly role?: Role;
  /** The name of a basis, or the label of a ket. */
  readonly name?: string;
  /** It is part of a type `S(…)`. */
  readonly superposed?: boolean;
}

const ROLES: Partial<Record<TokenKind, Role>> = {
  def: 'keyword',
  basis: 'keyword',
  let: 'keyword',
  in: 'keyword',
  lambda: 'keyword',
  measure: 'keyword',
  π: 'keyword',
  cast: 'keyword',
  hd: 'keyword',
  tl: 'keyword',
  zero: 'keyword',
  error: 'keyword',
  '?': 'keyword',
  number: 'scalar',
  constant: 'scalar',
  function: 'scalar',
  '°': 'scalar',
  hole: 'hole',
  subscript: 'basis',
  ket: 'ket',
};

const TYPE_TOKENS = new Set<TokenKind>([
  'name',
  'ket',
  'number',
  'superscript',
  '(',
  ')',
  '*',
  '×',
  '^',
  '=>',
]);
const BINDERS = new Set<TokenKind | undefined>(['lambda', 'let', 'def']);

export function classOf({ role, superposed }: Piece): string {
  return [role && `sx-${role}`, superposed && 'sx-superposed'].filter(Boolean).join(' ');
}

/**
 * Cuts a text into pieces that cover it. It goes by tokens alone, so that it also serves for a
 * screenful of a long document, for a half-typed line and for an abbreviated term.
 */
export function highlight(text: string, kind: 'term' | 'type'): Piece[] {
  const { tokens, comments } = tokenize(text);
  const marked: Piece[] = comments.map((span) => ({ ...span, role: 'comment' }));
  /** For each open bracket, the conditionals that still wait for their `:`. */
  const waiting = [0];

  for (let at = kind === 'type' ? markType(tokens, 0, marked) : 0; at < tokens.length; at++) {
    const token = tokens[at];
    const top = waiting.length - 1;
    if (token.kind === '(') waiting.push(0);
    else if (token.kind === ')' && top > 0) waiting.pop();
    else if (token.kind === 'def') waiting.splice(0, Infinity, 0);
    else if (token.kind === '?') waiting[top] += 1;
    else if (token.kind === ':' || token.kind === '·') {
      const annotates = tokens[at - 1]?.kind === 'name' && BINDERS.has(tokens[at - 2]?.kind);
      if (waiting[top] > 0 && !annotates) waiting[top] -= 1;
      else if (token.kind === ':') at = markType(tokens, at + 1, marked) - 1;
    }
    marked.push(...termPieces(token, tokens[at - 1], tokens[at + 1]));
  }
  return withGaps(marked, text.length);
}

function termPieces(token: Token, before?: Token, after?: Token): Piece[] {
  const { from, to, text: name, labels } = token;
  if (labels) {
    // The bar and the bracket take the colours of the labels beside them.
    return labels.map((label, index) => ({
      from: index === 0 ? from : label.from,
      to: labels[index + 1]?.from ?? to,
      role: 'ket',
      name: label.text,
    }));
  }
  let role = ROLES[token.kind];
  if (token.kind === 'superscript' && before?.kind === 'π') role = 'keyword';
  if (token.kind === 'name' && before?.kind === 'def') role = 'defined';
  if (token.kind === 'name' && (before?.kind === 'basis' || after?.kind === ']')) role = 'basis';
  return role ? [{ from, to, role, name }] : [];
}

/** Marks the type that starts at `start`, and returns the index of the token after it. */
function markType(tokens: readonly Token[], start: number, marked: Piece[]): number {
  /** For each open bracket, whether it is that of an `S`. */
  const open: boolean[] = [];
  let depth = 0;
  let at = start;
  for (; TYPE_TOKENS.has(tokens[at].kind); at++) {
    const { kind, text: name, from, to } = tokens[at];
    if (kind === ')' && open.length === 0) break;
    const next = tokens[at + 1];
    const opens = kind === 'name' && name === 'S' && next.kind === '(';
    const closes = kind === ')' && open.pop() === true;
    if (opens || kind === '(') open.push(opens);
    if (opens) [depth, at] = [depth + 1, at + 1];

    if (opens || closes) {
      marked.push({ from, to: tokens[at].to, role: 'superposer', superposed: true });
    } else if (kind === 'name' && !(name === 'Q' && next.kind === 'ket')) {
      marked.push({ from, to, role: 'basis', name, superposed: depth > 0 });
    } else {
      marked.push({
        from,
        to,
        role: kind === 'ket' ? kind : undefined,
        name,
        superposed: depth > 0,
      });
    }
    if (closes) depth -= 1;
    const gap = { from: tokens[at].to, to: tokens[at + 1].from };
    if (depth > 0 && gap.to === gap.from + 1) marked.push({ ...gap, superposed: true });
  }
  return at;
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
