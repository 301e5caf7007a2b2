import { formatAngle } from '../../numbers/format.ts';
import { polar } from '../../numbers/scalar.ts';

/** One summand of a column: `exp(i phase)`, times a cosine or sine if any, times a ket of `B`. */
export type Entry = readonly [bits: string, phase: number, size?: Size];
type Size = readonly ['cos' | 'sin', angle: number];

/**
 * The body of a function of `x` that has these columns, the first for `|0…0⟩`. Angles stay in sight,
 * as in `cos(0.15) |0⟩ − i sin(0.15) |1⟩`, which is exact and can be edited.
 */
export function matrixBody(columns: readonly (readonly Entry[])[], rest = 'x'): string {
  if (columns.length === 2) return `${rest} ? ${sum(columns[1])} · ${sum(columns[0])}`;
  const half = columns.length / 2;
  const [zero, one] = [columns.slice(0, half), columns.slice(half)].map((part) =>
    matrixBody(part, `tl ${rest}`),
  );
  return `hd ${rest} ? (${one}) · (${zero})`;
}

/** `exp(i phase) x`. */
export function turned(phase: number): string {
  return sum([['', phase]], 'x');
}

function sum(entries: readonly Entry[], term?: string): string {
  return entries
    .map((entry) => summand(entry, term))
    .join('')
    .replace(/^ \+ /, '')
    .replace(/^ − /, '−');
}

/** With its sign in front. Empty if it is zero. */
function summand([bits, phase, size]: Entry, term = `|${bits}⟩`): string {
  const length = size ? polar(1, size[1])[size[0] === 'cos' ? 're' : 'im'] : 1;
  if (length === 0) return '';
  const { re, im } = polar(1, phase);
  const onAxis = re === 0 || im === 0;
  const whole = size === undefined || (length ** 2 === 1 && isQuarterTurn(size[1]));
  const factors = [
    ...(onAxis ? (re === 0 ? ['i'] : []) : [`exp(${imaginary(phase)})`]),
    ...(whole ? [] : [`${size[0]}(${formatAngle(Math.abs(size[1]))})`]),
  ];
  const sizeSign = whole ? length : size[0] === 'sin' ? size[1] : 1;
  const sign = (onAxis ? re + im : 1) * sizeSign;
  return ` ${sign < 0 ? '−' : '+'} ${[...factors, term].join(' ')}`;
}

function isQuarterTurn(angle: number): boolean {
  const { re, im } = polar(1, angle);
  return re === 0 || im === 0;
}

function imaginary(angle: number): string {
  const text = formatAngle(angle);
  return text.includes('π') ? text.replace('π', 'iπ') : `${text}i`;
}
