import { ScalarLevel, scalarLevelOf } from '../../syntax/print-scalar.ts';
import type { ScalarExpr, ScalarFunctionName } from '../../syntax/scalar.ts';
import { latexVariable } from './notation.ts';
import { latexNumber } from './number.ts';

type Binary = ScalarExpr & { kind: 'binary' };

const CONSTANTS = { i: 'i', pi: '\\pi ', e: 'e' } as const;

const FUNCTIONS: Readonly<
  Record<Exclude<ScalarFunctionName, 'exp'>, (argument: string) => string>
> = {
  sqrt: (argument) => `\\sqrt{${argument}}`,
  abs: (argument) => `\\lvert ${argument}\\rvert `,
  conj: (argument) => `\\overline{${argument}}`,
  cos: (argument) => `\\cos(${argument})`,
  sin: (argument) => `\\sin(${argument})`,
  tan: (argument) => `\\tan(${argument})`,
  acos: (argument) => `\\arccos(${argument})`,
  asin: (argument) => `\\arcsin(${argument})`,
  atan: (argument) => `\\arctan(${argument})`,
  ln: (argument) => `\\ln(${argument})`,
};

/** A scalar as it was written, with its names and its digits. In an exponent, fractions stay on the line. */
export function latexScalar(expr: ScalarExpr, inExponent = false): string {
  switch (expr.kind) {
    case 'number':
      return latexNumber(expr.text.toLowerCase());
    case 'constant':
      return CONSTANTS[expr.name];
    case 'parameter':
    case 'formal':
      return latexVariable(expr.name);
    case 'negate':
      return `-${latexFactor(expr.body, inExponent)}`;
    case 'degrees':
      return `${base(expr.body, inExponent)}^{\\circ}`;
    case 'call':
      return expr.name === 'exp'
        ? `e^{${latexScalar(expr.body, true)}}`
        : FUNCTIONS[expr.name](latexScalar(expr.body, inExponent));
    case 'binary':
      return binary(expr, inExponent);
  }
}

/** The same, in brackets if it is a sum or has a sign. */
export function latexFactor(expr: ScalarExpr, inExponent = false): string {
  return atLeast(ScalarLevel.product, expr, inExponent);
}

function binary({ operator, left, right }: Binary, inExponent: boolean): string {
  switch (operator) {
    case '+':
    case '-':
      return `${latexScalar(left, inExponent)}${operator}${latexFactor(right, inExponent)}`;
    case '*': {
      // On the line, a factor after a fraction would seem to join its denominator.
      const onLine = inExponent && left.kind === 'binary' && left.operator === '/';
      const first = atLeast(onLine ? ScalarLevel.atom : ScalarLevel.product, left, inExponent);
      const second = latexFactor(right, inExponent);
      const gap = /^([\d.]|\\tfrac)/.test(second)
        ? ' \\cdot '
        : /^\\text/.test(second) || /^\\(text|sqrt)/.test(first)
          ? '\\,'
          : '';
      return first + gap + second;
    }
    case '/':
      return inExponent
        ? `${latexFactor(left, true)}/${atLeast(ScalarLevel.degrees, right, true)}`
        : `\\tfrac{${latexScalar(left)}}{${latexScalar(right)}}`;
    case '^':
      return `${base(left, inExponent)}^{${latexScalar(right, true)}}`;
  }
}

/** What takes a superscript must have none of its own. */
function base(expr: ScalarExpr, inExponent: boolean): string {
  const text = atLeast(ScalarLevel.atom, expr, inExponent);
  return /\^\{.*\}$/.test(text) ? `(${text})` : text;
}

function atLeast(level: number, expr: ScalarExpr, inExponent: boolean): string {
  const text = latexScalar(expr, inExponent);
  return scalarLevelOf(expr) < level ? `(${text})` : text;
}
