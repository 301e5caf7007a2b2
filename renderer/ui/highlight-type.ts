import { startsParameter, type Token, type TokenKind } from '../../core/syntax/tokens.ts';
import type { Piece } from './piece.ts';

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

/** Marks the type that starts at `start`, and returns the index of the token after it. */
export function markType(tokens: readonly Token[], start: number, marked: Piece[]): number {
  /** For each open bracket, whether it is that of an `S`. */
  const open: boolean[] = [];
  let depth = 0;
  let at = start;
  for (; TYPE_TOKENS.has(tokens[at].kind) && !startsParameter(tokens, at); at++) {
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
