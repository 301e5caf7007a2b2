import { DEFAULT_STYLE, TIDY_STYLE, type Notation, type Style } from '../style.ts';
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
  /** Its digits are not the whole number. */
  readonly rounded?: boolean;
}

interface Written extends Coefficient {
  readonly rounded?: boolean;
}

const TIDY_DIGITS = 4;
/** Closer to 1 than this many digits show, the difference is rounding. */
const MOST_DIGITS = 10;
/** A reading that is this close to its digits differs from them only by the arithmetic of doubles. */
const NOISE = 1e-12;
const ABOUT: Readonly<Record<Notation, string>> = { symbols: '≈', ascii: '~' };

/** `1/√2`, `(1+i)/2`, `exp(iπ/4)`, `0.6−0.8i`, `≈0.1235`. The parser reads back all that has no `≈`. */
export function formatScalar(value: Scalar, style: Style = DEFAULT_STYLE): string {
  const { negative, text, rounded } = asProduct(tidied(value), style) ?? asParts(value, style);
  return marked(`${negative ? '-' : ''}${text}`, rounded, style);
}

export function formatCoefficient(value: Scalar, style: Style = DEFAULT_STYLE): Coefficient {
  const clean = tidied(value);
  const { negative, text, rounded } = asProduct(clean, style) ?? inBrackets(clean, style);
  return { negative, text: marked(text, rounded, style) };
}

/** Unlike an amplitude, a probability prefers `9/25` to `0.36`. */
export function formatProbability(value: number, style: Style = DEFAULT_STYLE): string {
  const fraction = hasClosedForms(style) ? asFraction(value, 10_000) : undefined;
  const quotient = fraction ? fromFraction(fraction) : fromReal(value, style);
  return marked(joined(quotient, style), quotient.rounded, style);
}

/** `25%`, `≈85.36%`. */
export function formatPercent(probability: number, notation: Notation = 'symbols'): string {
  const shown = shortened(100 * probability, 100);
  return marked(`${shown}%`, !near(100 * probability, shown), { notation, numbers: 'decimal' });
}

/** A reading such as a coordinate or a number of degrees, to at most `places` decimals: `0.5`, `≈0.71`. */
export function formatFixed(value: number, places: number): string {
  const shown = Number(value.toFixed(places)) + 0;
  const noise = Math.abs(value - shown) <= NOISE * Math.max(1, Math.abs(shown));
  return marked(String(shown), !noise, TIDY_STYLE);
}

/** An angle in radians, as a fraction of π where it is one. */
export function formatAngle(angle: number, style: Style = DEFAULT_STYLE): string {
  const size = Math.abs(angle);
  const turn = hasClosedForms(style) ? asTurn(size) : undefined;
  const text = turn ? turnText(turn, [], style) : decimal(size, style);
  return marked(`${angle < 0 ? '-' : ''}${text}`, !turn && !near(size, Number(text)), style);
}

function hasClosedForms({ numbers }: Style): boolean {
  return numbers === 'exact' || numbers === 'tidy';
}

function asProduct({ re, im }: Scalar, style: Style): Written | undefined {
  if (im === 0 || re === 0) {
    const size = fromReal(Math.abs(re + im), style);
    const text = joined(im === 0 ? size : imaginary(size), style);
    return { negative: re + im < 0, text, rounded: size.rounded };
  }
  if (!hasClosedForms(style)) return undefined;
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

function asParts({ re, im }: Scalar, style: Style): Written {
  const [real, other] = [fromReal(Math.abs(re), style), fromReal(Math.abs(im), style)];
  return {
    negative: re < 0,
    text: `${joined(real, style)}${im < 0 ? '-' : '+'}${joined(imaginary(other), style)}`,
    rounded: real.rounded || other.rounded,
  };
}

function inBrackets(value: Scalar, style: Style): Written {
  const negative = value.re < 0;
  const { text, rounded } = asParts(negative ? negate(value) : value, style);
  return { negative, text: `(${text})`, rounded };
}

function imaginary({ top, bottom }: Quotient): Quotient {
  const leading = top.length > 0 && /^\d/.test(top[0]);
  return { top: leading ? [`${top[0]}i`, ...top.slice(1)] : ['i', ...top], bottom };
}

function fromReal(size: number, style: Style): Quotient {
  const closed = size > 0 && hasClosedForms(style) && closedForm(size, style);
  if (closed) return closed;
  const text = decimal(size, style);
  return { top: text === '1' ? [] : [text], bottom: [], rounded: !near(size, Number(text)) };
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
    return String(whole ? Math.round(size) : shortened(size, 1));
  }
  const short = Number(size.toPrecision(11));
  return String(Math.abs(short - size) <= 1e-15 * size ? short : size);
}

/** To a few digits, but with more where those would pass an almost certain value off as `whole`. */
function shortened(size: number, whole: number): number {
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

function marked(text: string, rounded: boolean | undefined, style: Style): string {
  const forReading = style.numbers === 'tidy' || style.numbers === 'decimal';
  return (rounded && forReading ? ABOUT[style.notation] : '') + spelled(text, style);
}

function spelled(text: string, style: Style): string {
  return style.notation === 'ascii'
    ? text.replace(/√(\d+)/g, 'sqrt($1)').replaceAll('π', 'pi')
    : text.replace(/(?<!e)-/g, '−');
}
