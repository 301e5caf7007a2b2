// Text that has two natural readings. Each keeps one reading, and gets a warning that offers both.
import type { Span } from './ast.ts';
import type { Cursor } from './cursor.ts';
import { fold } from './fold.ts';
import { KEYWORDS, type Token, type TokenKind } from './tokens.ts';

const between = (cursor: Cursor, from: number, to: number): string => cursor.slice({ from, to });

/** `4/5i`, `2^3i` and `√2π`: `whole` ends in `last`, and `factor` follows with no space. */
export function warnOfFactor(cursor: Cursor, whole: Span, last: Span, factor: Span): void {
  const [head, tail] = [between(cursor, whole.from, last.from), cursor.slice(last)];
  const [read, other] = [
    `(${head}${tail}) ${cursor.slice(factor)}`,
    `${head}(${tail}${cursor.slice(factor)})`,
  ];
  offer(cursor, { from: whole.from, to: factor.to }, read, other);
}

/** `t/2i`. A factor reads best in front of its term. */
export function warnOfDivisor(cursor: Cursor, whole: Span, divisor: Span, factor: Span): void {
  const read = `${cursor.slice(factor)} (${cursor.slice(whole)})`;
  const other = `${between(cursor, whole.from, divisor.from)}(${between(cursor, divisor.from, factor.to)})`;
  offer(cursor, { from: whole.from, to: factor.to }, read, other);
}

/** `1 000` and `2 .5`. */
export function warnOfNumbers(cursor: Cursor, left: Span, right: Span): void {
  const span = { from: left.from, to: right.to };
  const read = `${cursor.slice(left)} * ${cursor.slice(right)}`;
  offer(cursor, span, read, cursor.slice(span).replace(/\s/g, ''));
}

/** `θ/2°`, where `θ` may be an angle already. */
export function warnOfDegrees(cursor: Cursor, whole: Span, divisor: Span): void {
  const read = `(${between(cursor, whole.from, whole.to - 1)})°`;
  offer(
    cursor,
    whole,
    read,
    `${between(cursor, whole.from, divisor.from)}(${cursor.slice(divisor)})`,
  );
}

/** `cos(60)`. */
export function warnOfRadians(cursor: Cursor, call: Span, name: string, digits: string): void {
  const [degrees, radians] = [`${name}(${digits}°)`, `${name}(${digits}.0)`];
  const message = `${cursor.quote(call)} takes ${digits} in radians. For degrees write ${degrees}, and for radians ${radians}.`;
  cursor.ambiguous(call, message, radians, degrees);
}

/** `pi^1 t`. */
export function warnOfPi(cursor: Cursor, power: Span, count: string): void {
  const [number, measurement] = [`(${cursor.slice(power)})`, `measure[${count}]`];
  const message = `${cursor.quote(power)} is read as a number, which multiplies the term. To measure, write ${measurement}. To multiply, write ${number}.`;
  cursor.ambiguous(power, message, number, measurement);
}

function offer(cursor: Cursor, span: Span, read: string, other: string): void {
  const message = `${cursor.quote(span)} is read as ${read}. Write that, or ${other} if you meant the other.`;
  cursor.ambiguous(span, message, read, other);
}

const OPERAND_ENDS: ReadonlySet<TokenKind> = new Set([
  'ket',
  'name',
  'number',
  'constant',
  'π',
  ')',
  ']',
  '°',
] as const);

/**
 * `|0⟩ — i|1⟩` and `1--2`: a comment that follows an operand and could go on the sum, since it holds
 * no word but those of the code.
 */
export function warnOfComments(
  cursor: Cursor,
  tokens: readonly Token[],
  comments: readonly Span[],
): void {
  let words: Set<string> | undefined;
  let next = 0;
  for (const comment of comments) {
    while (tokens[next].from < comment.from) next++;
    const before = tokens[next - 1] as Token | undefined;
    if (!before || !OPERAND_ENDS.has(before.kind)) continue;
    const [, sign, rest] = /^(—|--)(.*)$/s.exec(fold(cursor.slice(comment)).text) ?? [];
    const joined = before.to === comment.from && /^\S/.test(rest);
    if (sign === '--' && !joined) continue;
    const outsideKets = rest.replace(/\|[^\s|>]+>/g, ' ');
    const sameLine = !between(cursor, before.to, comment.from).includes('\n');
    if (!/[\p{L}\d|]/u.test(rest) || (!sameLine && outsideKets === rest)) continue;
    const known = (words ??= new Set([...KEYWORDS.keys(), 'π', ...tokens.map(({ text }) => text)]));
    const used = outsideKets.match(/\p{L}[\p{L}\d_']*/gu) ?? [];
    if (!used.every((word) => known.has(word) || known.has(word.replace(/^i/, '')))) continue;
    const span = { from: comment.from, to: comment.from + sign.length };
    const [remark, minus] = sign === '--' ? [' -- ', ' - -'] : ['--', '−'];
    const message = `${cursor.quote(comment)} is read as a comment. To subtract, write ${minus.trim()}. For a comment, write -- after a space.`;
    cursor.ambiguous(span, message, remark, minus);
  }
}
