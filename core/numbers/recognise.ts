/** How far, relative to its size, a double may be from the closed form that it is shown as. */
const TOLERANCE = 2e-13;

export interface Fraction {
  readonly top: number;
  readonly bottom: number;
}

/** `whole × √root`, where `root` has no square factor. */
export interface Surd {
  readonly whole: number;
  readonly root: number;
}

/** `(whole + factor × √root) / bottom`. */
export interface Quadratic extends Surd {
  readonly factor: number;
  readonly bottom: number;
}

export function near(value: number, exact: number): boolean {
  return Math.abs(value - exact) <= TOLERANCE * Math.abs(exact);
}

/** A positive `value` as a fraction whose parts are at most `largest`, or as a small number over a power of two. */
export function asFraction(value: number, largest: number): Fraction | undefined {
  let [top, bottom, lastTop, lastBottom] = [1, 0, 0, 1];
  for (let rest = value; Number.isFinite(rest); rest = 1 / (rest - Math.floor(rest))) {
    const whole = Math.floor(rest);
    [top, bottom, lastTop, lastBottom] = [
      whole * top + lastTop,
      whole * bottom + lastBottom,
      top,
      bottom,
    ];
    if (top > largest || bottom > 2 ** 40) break;
    const small = bottom <= largest || Number.isInteger(Math.log2(bottom));
    if (small && near(value, top / bottom)) return { top, bottom };
  }
  return undefined;
}

/** A positive `value` as a quotient of surds, with a root on one side at most. */
export function asSurds(value: number): { readonly top: Surd; readonly bottom: Surd } | undefined {
  const square = asFraction(value * value, 1000);
  if (!square || square.top === 0) return undefined;
  const [top, bottom] = [rootOf(square.top), rootOf(square.bottom)];
  if (top.root === 1 || bottom.root === 1) return { top, bottom };
  return {
    top: { whole: top.whole, root: top.root * bottom.root },
    bottom: { whole: bottom.whole * bottom.root, root: 1 },
  };
}

/** Such as cos²(π/8), which is `(2+√2)/4`. */
export function asQuadratic(value: number): Quadratic | undefined {
  if (value > 100) return undefined;
  for (const bottom of [1, 2, 3, 4, 6, 8, 16, 32]) {
    for (const root of [2, 3, 5]) {
      for (const factor of [1, -1, 2, -2, 3, -3]) {
        const whole = Math.round(value * bottom - factor * Math.sqrt(root));
        const exact = (whole + factor * Math.sqrt(root)) / bottom;
        if (whole !== 0 && near(value, exact)) return { whole, factor, root, bottom };
      }
    }
  }
  return undefined;
}

/** A positive angle as a fraction of π. */
export function asTurn(angle: number): Fraction | undefined {
  const fraction = asFraction(angle / Math.PI, 64);
  return fraction && fraction.top > 0 && fraction.bottom <= 2 ** 20 ? fraction : undefined;
}

function rootOf(square: number): Surd {
  let [whole, root] = [1, square];
  for (let factor = 2; factor * factor <= root; factor++) {
    while (root % (factor * factor) === 0)
      [whole, root] = [whole * factor, root / (factor * factor)];
  }
  return { whole, root };
}
