import { DEFAULT_STYLE, type Style } from '../style.ts';
import {
  asFraction,
  asQuadratic,
  asSurds,
  asTurn,
  near,
  type Fraction,
  type Surd,
} from './recognise.ts';
import { magnitude, negate, phase, tidied, type Scalar } from './scalar.ts';

/** A number with its sign apart, written so that it can stand as a factor without brackets. */
export interface Coefficient {
  readonly negative: boolean;
  readonly text: string;
}

/** Factors over factors, each in symbols. */
interface Quotient {
  readonly top: readonly string[];
  readonly bottom: readonly string[];
}

const TIDY_DIGITS = 4;
/** Closer to 1 than this many digits show, the difference is rounding. */
const MOST_DIGITS = 10;

/** `1/√2`, `(1+i)/2`, `exp(iπ/4)`, `0.6−0.8i`. The parser reads all of it back. */
export function formatScalar(value: Scalar, style: Style = DEFAULT_STYLE): string {
  const product = asProduct(tidied(value), style);
  const text = product ? `${product.negative ? '-' : ''}${product.text}` : asParts(value, style);
  return spelled(text, style);
}

export function formatCoefficient(value: Scalar, style: Style = DEFAULT_STYLE): Coefficient {
  const clean = tidied(value);
  const negative = clean.re < 0;
  const product = asProduct(clean, style) ?? {
    negative,
    text: `(${asParts(negative ? negate(clean) : clean, style)})`,
  };
  return { negative: product.negative, text: spelled(product.text, style) };
}

/** Unlike an amplitude, a probability prefers `9/25` to `0.36`. */
export function formatProbability(value: number, style: Style = DEFAULT_STYLE): string {
  const fraction = style.numbers === 'decimal' ? undefined : asFraction(value, 10_000);
  return spelled(joined(fraction ? fromFraction(fraction) : fromReal(value, style), style), style);
}

export function formatPercent(probability: number): string {
  return `${rounded(100 * probability, 100)}%`;
}

/** An angle in radians, as a fraction of π where it is one. */
export function formatAngle(angle: number, style: Style = DEFAULT_STYLE): string {
  const turn = style.numbers === 'decimal' ? undefined : asTurn(Math.abs(angle));
  const text = turn ? turnText(turn, [], style) : decimal(Math.abs(angle), style);
  return spelled(`${angle < 0 ? '-' : ''}${text}`, style);
}

function asProduct({ re, im }: Scalar, style: Style): Coefficient | undefined {
  if (im === 0) return { negative: re < 0, text: joined(fromReal(Math.abs(re), style), style) };
  if (re === 0) return { negative: im < 0, text: imaginary(Math.abs(im), style) };
  if (style.numbers === 'decimal') return undefined;
  const length = magnitude({ re, im });
  const common = near(length, 1) ? undefined : withCommonFactor({ re, im }, style);
  if (common) return common;
  const angle = phase({ re, im });
  const turn = asTurn(Math.abs(angle));
  const size = turn && closedForm(length, style);
  if (!size) return undefined;
  const rotation = `exp(${angle < 0 ? '-' : ''}${turnText(turn, ['i'], style)})`;
  return { negative: false, text: joined({ ...size, top: [...size.top, rotation] }, style) };
}

/** `(1+i)/2`: both parts are small multiples of one number below 1. */
function withCommonFactor({ re, im }: Scalar, style: Style): Coefficient | undefined {
  const ratio = asFraction(Math.abs(re / im), 4);
  const unit = ratio && ratio.bottom <= 4 && closedForm(Math.abs(im) / ratio.bottom, style);
  if (!unit || unit.top.length > 0 || unit.bottom.length === 0) return undefined;
  const sign = re < 0 === im < 0 ? '+' : '-';
  const top = [`(${ratio.top}${sign}${ratio.bottom === 1 ? '' : ratio.bottom}i)`];
  return { negative: re < 0, text: joined({ top, bottom: unit.bottom }, style) };
}

function asParts({ re, im }: Scalar, style: Style): string {
  const real = joined(fromReal(Math.abs(re), style), style);
  return `${re < 0 ? '-' : ''}${real}${im < 0 ? '-' : '+'}${imaginary(Math.abs(im), style)}`;
}

function imaginary(size: number, style: Style): string {
  const { top, bottom } = fromReal(size, style);
  const leading = top.length > 0 && /^\d/.test(top[0]);
  return joined({ top: leading ? [`${top[0]}i`, ...top.slice(1)] : ['i', ...top], bottom }, style);
}

function fromReal(size: number, style: Style): Quotient {
  const closed = size > 0 && style.numbers !== 'decimal' && closedForm(size, style);
  return closed || { top: [decimal(size, style)].filter((text) => text !== '1'), bottom: [] };
}

function closedForm(size: number, style: Style): Quotient | undefined {
  const fraction = asFraction(size, 1000);
  const short = Number(size.toPrecision(TIDY_DIGITS));
  // What was typed as 0.6 stays so; halves and thirds read better as fractions.
  if (near(size, short) && !(fraction && fraction.bottom % 5 !== 0)) {
    return { top: [String(short)], bottom: [] };
  }
  if (fraction) return fromFraction(fraction);
  const surds = asSurds(size);
  if (surds) return { top: surdFactors(surds.top), bottom: surdFactors(surds.bottom) };
  return fromQuadratic(size, style) ?? fromCosine(size, style);
}

function fromFraction({ top, bottom }: Fraction): Quotient {
  return { top: top === 1 ? [] : [String(top)], bottom: bottom === 1 ? [] : [String(bottom)] };
}

function surdFactors({ whole, root }: Surd): string[] {
  return [...(whole === 1 ? [] : [String(whole)]), ...(root === 1 ? [] : [`√${root}`])];
}

function fromQuadratic(size: number, style: Style): Quotient | undefined {
  const found = asQuadratic(size);
  if (!found) return undefined;
  const surd = product(surdFactors({ whole: Math.abs(found.factor), root: found.root }), style);
  const sum =
    found.whole < 0
      ? `${surd}${found.whole}`
      : `${found.whole}${found.factor < 0 ? '-' : '+'}${surd}`;
  return { top: [`(${sum})`], bottom: found.bottom === 1 ? [] : [String(found.bottom)] };
}

function fromCosine(size: number, style: Style): Quotient | undefined {
  if (size >= 1) return undefined;
  const name = size > Math.SQRT1_2 ? 'cos' : 'sin';
  const turn = asTurn(name === 'cos' ? Math.acos(size) : Math.asin(size));
  if (!turn || turn.bottom > 32) return undefined;
  return { top: [`${name}(${turnText(turn, [], style)})`], bottom: [] };
}

function turnText(turn: Fraction, unit: readonly string[], style: Style): string {
  const { top, bottom } = fromFraction(turn);
  return joined({ top: [...top, ...unit, 'π'], bottom }, style);
}

function decimal(size: number, style: Style): string {
  if (style.numbers !== 'exact') {
    const whole = size >= 10 ** TIDY_DIGITS && size < 1e21;
    return String(whole ? Math.round(size) : rounded(size, 1));
  }
  const short = Number(size.toPrecision(11));
  return String(Math.abs(short - size) <= 1e-15 * size ? short : size);
}

/** To a few digits, but with more where those would pass an almost certain value off as `whole`. */
function rounded(size: number, whole: number): number {
  for (let digits = TIDY_DIGITS; digits <= MOST_DIGITS; digits++) {
    const short = Number(size.toPrecision(digits));
    if (short !== whole) return short;
  }
  return whole;
}

function product(factors: readonly string[], style: Style): string {
  if (factors.length === 0) return '1';
  if (style.notation === 'ascii') return factors.join('*');
  return factors.reduce(
    (text, factor) => text + (/^(exp|cos|sin)/.test(factor) ? ' ' : '') + factor,
  );
}

function joined({ top, bottom }: Quotient, style: Style): string {
  if (bottom.length === 0) return product(top, style);
  const below = product(bottom, style);
  return `${product(top, style)}/${bottom.length > 1 ? `(${below})` : below}`;
}

function spelled(text: string, style: Style): string {
  return style.notation === 'ascii'
    ? text.replace(/√(\d+)/g, 'sqrt($1)').replaceAll('π', 'pi')
    : text.replace(/(?<!e)-/g, '−');
}
