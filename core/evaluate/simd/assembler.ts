// The few WebAssembly instructions that the kernels need, as functions that give their bytes.
// The numbers are those of the binary format in the WebAssembly 2.0 specification.

/** Instructions in the order of a stack machine: the operands, then the operation. */
export type Code = readonly number[];

export const VALUE_TYPE = { i32: 0x7f, f64: 0x7c, v128: 0x7b } as const;

/** A parameter or a local variable. */
export interface Local {
  readonly get: Code;
  set(value: Code): Code;
}

/** Declares the next parameter or local variable of a function. */
export type Declare = (type: number) => Local;

/** A function that returns nothing. It declares its parameters first, then its other variables. */
export interface Routine {
  readonly parameters: number;
  body(declare: Declare): Code;
}

function unsigned(value: number): Code {
  return value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...unsigned(value >>> 7)];
}

const operation =
  (...bytes: number[]) =>
  (...operands: Code[]): Code => [...operands.flat(), ...bytes];

const vectorOperation = (opcode: number, ...immediates: number[]): ((...of: Code[]) => Code) =>
  operation(0xfd, ...unsigned(opcode), ...immediates);

export const i32 = {
  /** From -64 to 63, which take one byte. */
  small: (value: number): Code => [0x41, value & 0x7f],
  below: operation(0x49),
  add: operation(0x6a),
  and: operation(0x71),
  or: operation(0x72),
  xor: operation(0x73),
};

export const f64 = {
  constant: (value: number): Code => [0x44, ...new Uint8Array(Float64Array.of(value).buffer)],
  negate: operation(0x9a),
};

const SIXTEEN_BYTES_ALIGNED = [4, 0];
const HALVES_EXCHANGED = Array.from({ length: 16 }, (_, byte) => byte ^ 8);

/** Two doubles side by side. */
export const f64x2 = {
  load: vectorOperation(0x00, ...SIXTEEN_BYTES_ALIGNED),
  store: vectorOperation(0x0b, ...SIXTEEN_BYTES_ALIGNED),
  twice: vectorOperation(0x14),
  withSecond: vectorOperation(0x22, 1),
  exchanged: ({ get }: Local): Code => vectorOperation(0x0d, ...HALVES_EXCHANGED)(get, get),
  below: vectorOperation(0x49),
  /** The first operand, but 0 where the second is true. */
  unless: vectorOperation(0x4f),
  abs: vectorOperation(0xec),
  add: vectorOperation(0xf0),
  subtract: vectorOperation(0xf1),
  multiply: vectorOperation(0xf2),
};

export function doWhile(body: readonly Code[], condition: Code): Code {
  const [loop, noResult, branchIf, end] = [0x03, 0x40, 0x0d, 0x0b];
  return [loop, noResult, ...body.flat(), ...condition, branchIf, 0, end];
}

const list = (items: readonly Code[]): Code => [...unsigned(items.length), ...items.flat()];
const sized = (bytes: Code): Code => [...unsigned(bytes.length), ...bytes];
const text = (ascii: string): Code => sized(Array.from(ascii, (letter) => letter.charCodeAt(0)));

function assembled({ parameters, body }: Routine): { signature: Code; code: Code } {
  const types: number[] = [];
  const instructions = body((type) => {
    const index = unsigned(types.push(type) - 1);
    return { get: [0x20, ...index], set: (value) => [...value, 0x21, ...index] };
  });
  const locals = types.slice(parameters).map((type) => [1, type]);
  return {
    signature: [0x60, ...sized(types.slice(0, parameters)), 0],
    code: sized([...list(locals), ...instructions, 0x0b]),
  };
}

/** A module that exports its routines by name, and `memory`, of so many pages of 64 KiB. */
export function assemble(routines: Readonly<Record<string, Routine>>, pages: number): BufferSource {
  const functions = Object.values(routines).map(assembled);
  const section = (id: number, items: readonly Code[]): Code => [id, ...sized(list(items))];
  const exports = Object.keys(routines).map((name, index) => [...text(name), 0, index]);
  const header = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
  const signatures = functions.map(({ signature }) => signature);
  const indices = functions.map((_, index) => [index]);
  const bodies = functions.map(({ code }) => code);
  return new Uint8Array([
    ...header,
    ...section(1, signatures),
    ...section(3, indices),
    ...section(5, [[0, ...unsigned(pages)]]),
    ...section(7, [...exports, [...text('memory'), 2, 0]]),
    ...section(10, bodies),
  ]);
}
