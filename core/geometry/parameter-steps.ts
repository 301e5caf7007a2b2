// The values that a parameter's slider stops at, each with the way that it is written.
import type { Notation } from '../style.ts';
import type { ParameterRange, ParameterUnit } from '../syntax/parameters.ts';
import { GLYPHS } from '../syntax/printer.ts';
import { DEGREE } from './angles.ts';

/** A value of a parameter, with its text. */
export interface ParameterValue {
  readonly value: number;
  readonly text: string;
}

/** The size of 1°, of π and of 1. Every step below is counted in these. */
const UNITS: Readonly<Record<ParameterUnit, number>> = { degrees: DEGREE, pi: Math.PI, plain: 1 };

/** The simple values are the multiples of these. */
const SIMPLE: Readonly<Record<ParameterUnit, readonly number[]>> = {
  degrees: [90, 45, 30, 22.5, 15, 5],
  pi: [1, 1 / 2, 1 / 3, 1 / 4, 1 / 6, 1 / 8, 1 / 12],
  plain: [1, 1 / 2, 1 / 3, 1 / 4],
};
const MOST_DENOMINATOR = 12;
/** As shares of the range: how near a simple value draws the slider in, and how close two may lie. */
const [REACH, SPACING] = [0.01, 0.04];

/** The number that a person would say for `value`: degrees for an angle that is written in them. */
export function shownValue(value: number, unit: ParameterUnit): number {
  return unit === 'degrees' ? Number((value / DEGREE).toPrecision(14)) : value;
}

export function fromShownValue(shown: number, unit: ParameterUnit): number {
  return unit === 'degrees' ? shown * DEGREE : shown;
}

/** The stops of a slider over one range. */
export class ParameterSteps {
  readonly range: ParameterRange;
  readonly #notation: Notation;
  readonly #fine: number;
  readonly #simple: readonly number[];

  constructor(range: ParameterRange, notation: Notation) {
    this.range = range;
    this.#notation = notation;
    const span = (range.to - range.from) / UNITS[range.unit];
    this.#fine = 10 ** Math.round(Math.log10(span / 150));
    const simple = SIMPLE[range.unit].filter((step) => step >= span * SPACING && step <= span);
    this.#simple = simple.length > 0 ? simple : [10 ** Math.round(Math.log10(span / 8))];
  }

  /** A simple value if one is near and `snapping` is on, and else the nearest fine step. */
  nearest(value: number, snapping: boolean): ParameterValue {
    const { from, to, unit } = this.range;
    const at = value / UNITS[unit];
    if (value <= from || value >= to) return this.#stop(at);
    const [simple] = this.#simple
      .map((step) => Math.round(at / step) * step)
      .sort((a, b) => Math.abs(a - at) - Math.abs(b - at));
    const drawn = snapping && Math.abs(simple - at) * UNITS[unit] <= REACH * (to - from);
    const fine = snapping ? this.#fine : this.#fine / 10;
    return this.#stop(drawn ? simple : Math.round(at / fine) * fine);
  }

  /** The next fine step from `value`, or with `simple` the next simple value. */
  next(value: number, direction: 1 | -1, simple = false): ParameterValue {
    const ahead = (direction * value) / UNITS[this.range.unit];
    const steps = simple ? this.#simple : [this.#fine];
    const next = Math.min(...steps.map((step) => (Math.floor(ahead / step + 1e-9) + 1) * step));
    return this.#stop(direction * next);
  }

  #stop(count: number): ParameterValue {
    const { from, to, unit } = this.range;
    const value = Math.min(to, Math.max(from, count * UNITS[unit]));
    return { value, text: spellParameter(value, unit, this.#notation) };
  }
}

/** `45°`, `2π/3`, `1/3` or `0.37`. An angle keeps its unit even at 0, since its range depends on that. */
export function spellParameter(value: number, unit: ParameterUnit, notation: Notation): string {
  const size = Number((Math.abs(value) / UNITS[unit]).toPrecision(14));
  const sign = value < 0 ? GLYPHS[notation].minus : '';
  if (unit === 'degrees') return `${sign}${size}°`;
  let [top, bottom] = [size, 1];
  for (let under = MOST_DENOMINATOR; under > 1 && !Number.isInteger(size); under--) {
    const whole = Math.round(size * under);
    // Fifths and tenths read better as decimals.
    if (under % 5 !== 0 && Math.abs(size * under - whole) < 1e-12 * size)
      [top, bottom] = [whole, under];
  }
  const pi = notation === 'ascii' ? (top === 1 ? 'pi' : `${top}*pi`) : top === 1 ? 'π' : `${top}π`;
  return `${sign}${unit === 'pi' ? pi : top}${bottom === 1 ? '' : `/${bottom}`}`;
}
