// The peer: a state vector in one Float64Array, with a loop for each kind of gate and nothing else.

const STATEMENT =
  /^(?:if\(c(\d+)==1\) )?(\w+)(?:\((.+)\))? q\[(\d+)\](?:,q\[(\d+)\]| -> c\d+\[0\])?;$/gm;
const { cos, sin, SQRT1_2: HALF } = Math;

/** Real and imaginary parts in turn. Qubit `k` is bit `k` of an index. */
export function plainLoop(qasm: string, width: number): Float64Array {
  const state = new Float64Array(2 << width);
  state[0] = 1;
  for (const statement of qasm.matchAll(STATEMENT)) applyGate(state, statement);
  return state;
}

/**
 * The probability of each reading, where qubit `k` is measured into the register `ck`, which is bit `k`
 * of an index. Each branch has its own vector. The first `pinned` measurements follow only the bit 0.
 */
export function plainBranches(qasm: string, width: number, pinned: number): Float64Array {
  const statements = [...qasm.matchAll(STATEMENT)];
  const probabilities = new Float64Array(2 ** width);
  const follow = (state: Float64Array, from: number, bits: number, measured: number): void => {
    for (let at = from; at < statements.length; at++) {
      const [, condition, name, , qubit] = statements[at];
      if (name === 'measure') {
        const one = measured < pinned ? undefined : project(state.slice(), 2 << +qubit, 1);
        follow(project(state, 2 << +qubit, 0), at + 1, bits, measured + 1);
        if (one) follow(one, at + 1, bits | (1 << +qubit), measured + 1);
        return;
      }
      if (condition === undefined || bits & (1 << +condition)) applyGate(state, statements[at]);
    }
    probabilities[bits] = state[2 * bits] ** 2 + state[2 * bits + 1] ** 2;
  };
  const start = new Float64Array(2 << width);
  start[0] = 1;
  follow(start, 0, 0, 0);
  return probabilities;
}

function applyGate(state: Float64Array, [, , name, parameter, first, second]: string[]): void {
  const [a, b, angle] = [2 << Number(first), 2 << Number(second), Number(parameter)];
  const [c, s] = [cos(angle / 2), sin(angle / 2)];
  if (name === 'h') single(state, a, [HALF, 0, HALF, 0, HALF, 0, -HALF, 0]);
  else if (name === 'rx') single(state, a, [c, 0, 0, -s, 0, -s, c, 0]);
  else if (name === 'ry') single(state, a, [c, 0, -s, 0, s, 0, c, 0]);
  else if (name === 'x') flip(state, 0, a);
  else if (name === 'cx') flip(state, a, b);
  else if (name === 't') phase(state, a, Math.PI / 4);
  else if (name === 'u1') phase(state, a, angle);
  else if (name === 'cu1') phase(state, a | b, angle);
  else if (name !== 'qreg') throw new Error(`The plain loop has no gate ${name}.`);
}

function project(state: Float64Array, bit: number, digit: number): Float64Array {
  for (let i = 0; i < state.length; i++) if ((i & bit) !== digit * bit) state[i] = 0;
  return state;
}

function single(state: Float64Array, bit: number, matrix: readonly number[]): void {
  const [ar, ai, br, bi, cr, ci, dr, di] = Float64Array.from(matrix);
  for (let block = 0; block < state.length; block += 2 * bit) {
    for (let i = block; i < block + bit; i += 2) {
      const xr = state[i];
      const xi = state[i + 1];
      const yr = state[i + bit];
      const yi = state[i + bit + 1];
      state[i] = ar * xr - ai * xi + br * yr - bi * yi;
      state[i + 1] = ar * xi + ai * xr + br * yi + bi * yr;
      state[i + bit] = cr * xr - ci * xi + dr * yr - di * yi;
      state[i + bit + 1] = cr * xi + ci * xr + dr * yi + di * yr;
    }
  }
}

function flip(state: Float64Array, control: number, bit: number): void {
  for (let i = 0; i < state.length; i += 2) {
    if ((i & (control | bit)) !== control) continue;
    const re = state[i];
    const im = state[i + 1];
    state[i] = state[i + bit];
    state[i + 1] = state[i + bit + 1];
    state[i + bit] = re;
    state[i + bit + 1] = im;
  }
}

function phase(state: Float64Array, mask: number, angle: number): void {
  const [c, s] = [cos(angle), sin(angle)];
  for (let i = 0; i < state.length; i += 2) {
    if ((i & mask) !== mask) continue;
    const re = state[i];
    state[i] = c * re - s * state[i + 1];
    state[i + 1] = s * re + c * state[i + 1];
  }
}
