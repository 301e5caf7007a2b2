import { vectorOf } from '../bases/combination.ts';
import { BasisTable, sameVector, type Vector } from '../bases/table.ts';
import { formatScalar } from '../numbers/format.ts';
import { magnitude, phase, scalar, ZERO, type Scalar } from '../numbers/scalar.ts';
import type { Notation } from '../style.ts';
import type { Term } from '../syntax/ast.ts';
import { parseScalar, parseTerm } from '../syntax/parser.ts';
import { printKets } from '../syntax/print-type.ts';
import { GLYPHS } from '../syntax/printer.ts';
import { EMPTY_SCOPE, type ParseScope } from '../syntax/scope.ts';
import { DEGREE, NOISE } from './angles.ts';
import { normOf } from './orthonormal.ts';

/** A ket's amplitudes on `|0⟩` and `|1⟩`, as expressions. */
export type SpeltAmplitudes = readonly [string, string];

const BUILT_IN = new BasisTable();
const LEADING_MINUS = /^[-−]\s*/;

/**
 * Exact expressions for a vector of norm 1: closed forms, or else the cosine and sine of an angle.
 * A `second` ket starts with the sine, so that both kets of a basis show θ/2.
 */
export function spellAmplitudes(
  vector: Vector,
  notation: Notation,
  second = false,
): SpeltAmplitudes {
  const [cos, sin] = (second ? vector.toReversed() : vector).map(magnitude);
  const half = spellAngle(Math.atan2(sin, cos), notation);
  const [a, b] = second ? ['sin', 'cos'] : ['cos', 'sin'];
  return [spell(vector[0], `${a}(${half})`, notation), spell(vector[1], `${b}(${half})`, notation)];
}

function spell(value: Scalar, trigonometric: string, notation: Notation): string {
  if (magnitude(value) < NOISE) return '0';
  const whole = closedForm(value, notation);
  if (whole) return whole;
  const size = closedForm(scalar(magnitude(value)), notation) ?? trigonometric;
  const angle = phase(value);
  const [times, gap] = notation === 'ascii' ? ['*', '*'] : ['·', ' '];
  const minus = angle < 0 ? GLYPHS[notation].minus : '';
  const near = (to: number): boolean => Math.abs(Math.abs(angle) - to) < NOISE;
  if (near(0)) return size;
  if (near(Math.PI)) return `${GLYPHS[notation].minus}${size}`;
  if (near(Math.PI / 2)) return `${minus}i${gap}${size}`;
  const rotation = `exp(${minus}i${times}${spellAngle(Math.abs(angle), notation)})`;
  return size === '1' ? rotation : `${rotation}${gap}${size}`;
}

/** Without `cos` and `sin`, so that a drag spells all its angles in one way. */
function closedForm(value: Scalar, notation: Notation): string | undefined {
  const exact = formatScalar(value, { notation, numbers: 'exact' });
  const closed = exact === formatScalar(value, { notation, numbers: 'tidy' });
  return closed && !/cos|sin|exp/.test(exact) ? exact : undefined;
}

/** In degrees where that is short, else in radians. */
function spellAngle(angle: number, notation: Notation): string {
  const degrees = Number((angle / DEGREE).toFixed(4));
  if (Math.abs(degrees * DEGREE - angle) > 1e-14) return String(Number(angle.toPrecision(15)));
  return notation === 'ascii' ? `${degrees}*pi/180` : `${degrees}°`;
}

/** The vector with these amplitudes, each in its own spelling. They must be scalars. */
export function writeVector(
  amplitudes: SpeltAmplitudes,
  notation: Notation,
  scope: ParseScope = EMPTY_SCOPE,
): string {
  const [first, second] = amplitudes.map((text, bit) => summand(text.trim(), bit, notation, scope));
  if (!first || !second) return first || second || GLYPHS[notation].zero;
  const minus = LEADING_MINUS.exec(second);
  return minus
    ? `${first} ${minus[0].trim()} ${second.slice(minus[0].length)}`
    : `${first} + ${second}`;
}

/** The plainest way to put `text` before a ket that still means the same. */
function summand(text: string, bit: number, notation: Notation, scope: ParseScope): string {
  if (text === '0') return '';
  const ket = printKets([String(bit)], notation);
  if (/^[-−]?1$/.test(text)) return text.slice(0, -1) + ket;
  const value = parseScalar(text, scope).value ?? ZERO;
  const times = notation === 'ascii' ? '*' : /^[-−]?[\d.]*i?$/.test(text) ? '' : ' ';
  const means = (candidate: string): boolean => {
    const { value: term, diagnostics } = parseTerm(candidate, scope);
    if (!term || diagnostics.length > 0) return false;
    return sameVector(vectorOf(term, BUILT_IN, []), bit === 0 ? [value, ZERO] : [ZERO, value]);
  };
  // Outside a scalar function π can start a measurement.
  const factors = [text, `(${text})`, `(${text.replaceAll('π', ' pi ')})`];
  const found = factors.map((factor) => factor + times + ket).find(means);
  return found ?? `(${formatScalar(value, { notation, numbers: 'exact' })})${times}${ket}`;
}

/** The amplitudes of any vector: as they are spelt, where its term is written as `a|0⟩ + b|1⟩`. */
export function amplitudesOf(
  vector: Vector,
  notation: Notation,
  written?: { readonly text: string; readonly term: Term },
): SpeltAmplitudes {
  const spelt = written && writtenAmplitudes(written.text, written.term);
  if (spelt) return spelt;
  if (Math.abs(normOf(vector) - 1) < NOISE) return spellAmplitudes(vector, notation);
  const style = { notation, numbers: 'exact' } as const;
  return [formatScalar(vector[0], style), formatScalar(vector[1], style)];
}

function writtenAmplitudes(source: string, vector: Term): SpeltAmplitudes | undefined {
  const found = new Map<string, string>();
  for (const part of vector.kind === 'sum' ? vector.terms : [vector]) {
    const ket = part.kind === 'scale' ? part.body : part;
    if (ket.kind !== 'ket' || !['0', '1'].includes(ket.label) || found.has(ket.label)) return;
    if (part.kind !== 'scale') found.set(ket.label, '1');
    else if (!part.spelling || !part.span) return;
    else {
      const { text, negated, divides } = part.spelling;
      const sign = negated ? source[part.span.from] : '';
      const factor = divides ? `1/${text}` : text || '1';
      found.set(ket.label, negated ? sign + factor : unbracketed(factor));
    }
  }
  return [found.get('0') ?? '0', found.get('1') ?? '0'];
}

function unbracketed(text: string): string {
  const inside = /^\((.*)\)$/s.exec(text)?.[1];
  return inside && parseScalar(inside).diagnostics.length === 0 ? inside : text;
}
