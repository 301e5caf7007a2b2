// The loops of `amplitudes/kernels.ts` in WebAssembly, where one vector holds one amplitude.
// They work on a buffer of their own, and their offsets count bytes.
import { CANCELLATION } from '../../numbers/scalar.ts';
import {
  assemble,
  doWhile,
  f64,
  f64x2,
  i32,
  VALUE_TYPE,
  type Code,
  type Declare,
  type Local,
  type Routine,
} from './assembler.ts';

/** The buffer holds a vector of this many qubits: 256 KiB, which stays in the processor's cache. */
export const BUFFER_WIDTH = 14;

/** After the offsets come the real and the imaginary part of each cell of the matrix, row by row. */
type Kernel = (end: number, mask: number, low: number, high: number, ...cells: number[]) => void;

export interface VectorKernels {
  readonly buffer: Float64Array;
  readonly multiply: Kernel;
  readonly swap: Kernel;
  readonly mixReal: Kernel;
  readonly mixComplex: Kernel;
}

/** A cell `re + i·im` as the vectors `(re, re)` and `(−im, im)`. */
interface Cell {
  readonly re: Local;
  readonly im: Local;
}

/** The addresses of the two amplitudes that one turn of a loop works on. */
type Pair = readonly [Code, Code];

const { v128 } = VALUE_TYPE;
const AMPLITUDE_BYTES = 16;

/** A loop over the offsets that have none of the bits of `mask`. */
function loop(
  cellCount: number,
  turn: (pair: Pair, cells: readonly Cell[], declare: Declare) => Code[],
): Routine {
  const body = (declare: Declare): Code => {
    const [end, mask, low, high] = [0, 1, 2, 3].map(() => declare(VALUE_TYPE.i32));
    const parts = Array.from({ length: 2 * cellCount }, () => declare(VALUE_TYPE.f64).get);
    const at = declare(VALUE_TYPE.i32);
    const cells = Array.from({ length: cellCount }, () => ({
      re: declare(v128),
      im: declare(v128),
    }));
    const prepared = cells.flatMap(({ re, im }, cell) => {
      const [real, imaginary] = parts.slice(2 * cell);
      const signed = f64x2.withSecond(f64x2.twice(f64.negate(imaginary)), imaginary);
      return [...re.set(f64x2.twice(real)), ...im.set(signed)];
    });
    const pair = [i32.or(at.get, low.get), i32.or(at.get, high.get)] as const;
    const stepped = i32.add(i32.or(at.get, mask.get), i32.small(AMPLITUDE_BYTES));
    const advance = at.set(i32.and(stepped, i32.xor(mask.get, i32.small(-1))));
    return [
      ...prepared,
      ...doWhile([...turn(pair, cells, declare), advance], i32.below(at.get, end.get)),
    ];
  };
  return { parameters: 4 + 2 * cellCount, body };
}

function realProduct({ re }: Cell, amplitude: Local): Code {
  return f64x2.multiply(re.get, amplitude.get);
}

function complexProduct(cell: Cell, amplitude: Local): Code {
  const across = f64x2.multiply(cell.im.get, f64x2.exchanged(amplitude));
  return f64x2.add(realProduct(cell, amplitude), across);
}

/** Stores `first + second`, or 0 if only rounding is left of it. */
function storeSum(address: Code, first: Code, second: Code, declare: Declare): Code[] {
  const [term, sum, excess] = [declare(v128), declare(v128), declare(v128)];
  const noise = f64x2.multiply(f64x2.twice(f64.constant(CANCELLATION)), f64x2.abs(term.get));
  const total = f64x2.add(excess.get, f64x2.exchanged(excess));
  const cancels = f64x2.below(total, f64x2.twice(f64.constant(0)));
  return [
    term.set(first),
    sum.set(f64x2.add(term.get, second)),
    excess.set(f64x2.subtract(f64x2.abs(sum.get), noise)),
    f64x2.store(address, f64x2.unless(sum.get, cancels)),
  ];
}

function mix(product: (cell: Cell, amplitude: Local) => Code): Routine {
  return loop(4, ([low, high], [a, b, c, d], declare) => {
    const [x, y] = [declare(v128), declare(v128)];
    return [
      x.set(f64x2.load(low)),
      y.set(f64x2.load(high)),
      ...storeSum(low, product(a, x), product(b, y), declare),
      ...storeSum(high, product(c, x), product(d, y), declare),
    ];
  });
}

const ROUTINES = {
  multiply: loop(1, ([low], [cell], declare) => {
    const x = declare(v128);
    return [x.set(f64x2.load(low)), f64x2.store(low, complexProduct(cell, x))];
  }),
  swap: loop(0, ([low, high], _, declare) => {
    const x = declare(v128);
    return [x.set(f64x2.load(low)), f64x2.store(low, f64x2.load(high)), f64x2.store(high, x.get)];
  }),
  mixReal: mix(realProduct),
  mixComplex: mix(complexProduct),
};

let compiled: VectorKernels | null | undefined;

/** Null where there is no WebAssembly, as under `node --jitless`, or no memory or vectors for it. */
export function vectorKernels(): VectorKernels | null {
  if (compiled !== undefined) return compiled;
  try {
    const bytes = assemble(ROUTINES, (AMPLITUDE_BYTES << BUFFER_WIDTH) / 2 ** 16);
    const { memory, ...kernels } = new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports;
    const buffer = new Float64Array((memory as WebAssembly.Memory).buffer);
    return (compiled = { ...(kernels as Record<keyof typeof ROUTINES, Kernel>), buffer });
  } catch {
    return (compiled = null);
  }
}
