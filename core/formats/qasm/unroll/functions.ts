// The constants and functions that every circuit may use.
import { counted, Halt } from '../../../diagnostic.ts';
import type { ScalarFunctionName } from '../../../syntax/scalar.ts';
import { applied, combine, known, numeral, PI } from '../gates/angles.ts';
import { ALWAYS, NEVER } from './conditions.ts';
import { asBits, binaryValue } from './operators.ts';
import {
  certain,
  lifted,
  real,
  spelling,
  truncated,
  unsigned,
  whole,
  type QasmValue,
  type ValueContext,
} from './values.ts';

const TAU = real(combine('*', numeral(2), PI));
const EULER = real(applied('exp', numeral(1)));

export const CONSTANTS: ReadonlyMap<string, QasmValue> = new Map<string, QasmValue>([
  ['pi', real(PI)],
  ['π', real(PI)],
  ['tau', TAU],
  ['τ', TAU],
  ['euler', EULER],
  ['ℇ', EULER],
  ['true', unsigned([ALWAYS])],
  ['false', unsigned([NEVER])],
]);

type BuiltIn = (args: readonly QasmValue[], context: ValueContext) => QasmValue;

const smooth =
  (name: ScalarFunctionName): BuiltIn =>
  (args, context) =>
    lifted(args, context, (own) => real(applied(name, spelling(own))));

const rounding =
  (round: (value: number) => number): BuiltIn =>
  (args, context) =>
    lifted(args, context, (own) => real(numeral(round(known(spelling(own))))));

const rotating =
  (direction: number): BuiltIn =>
  ([value, distance], context) => {
    const row = asBits(value, context);
    const { length } = row.bits;
    const by = direction * Number(truncated(certain(distance, context)) % BigInt(length || 1));
    return { ...row, bits: row.bits.map((_, at) => row.bits[(at - by + length) % length]) };
  };

const popcount: BuiltIn = ([value], context) =>
  asBits(value, context).bits.reduce<QasmValue>(
    (sum, bit) => binaryValue('+', sum, unsigned([bit]), context),
    whole(0n),
  );

const sizeof: BuiltIn = ([value, dimension = whole(0n)], context) => {
  let part: QasmValue | undefined = value;
  for (let left = truncated(certain(dimension, context)); left > 0n && part; left--)
    part = part.kind === 'array' ? part.items.at(0)?.value : undefined;
  if (part?.kind === 'array') return whole(BigInt(part.items.length));
  if (part?.kind === 'qubits') return whole(BigInt(part.qubits.length));
  if (part?.kind === 'bits') return whole(BigInt(part.bits.length));
  throw new Halt('type', 'sizeof needs an array that has this dimension, or a register.');
};

/** Each with the number of its arguments. */
const FUNCTIONS = new Map<string, readonly [number, BuiltIn]>([
  ...(['sin', 'cos', 'tan', 'asin', 'acos', 'atan', 'exp', 'ln', 'sqrt', 'abs'] as const).map(
    (name) => [name, [1, smooth(name)]] as const,
  ),
  ['arcsin', [1, smooth('asin')]],
  ['arccos', [1, smooth('acos')]],
  ['arctan', [1, smooth('atan')]],
  ['log', [1, smooth('ln')]],
  ['floor', [1, rounding(Math.floor)]],
  ['ceiling', [1, rounding(Math.ceil)]],
  ['mod', [2, ([a, b], context) => binaryValue('%', a, b, context)]],
  ['pow', [2, ([a, b], context) => binaryValue('**', a, b, context)]],
  ['rotl', [2, rotating(1)]],
  ['rotr', [2, rotating(-1)]],
  ['popcount', [1, popcount]],
  ['sizeof', [2, sizeof]],
]);

export function builtInValue(
  name: string,
  args: readonly QasmValue[],
  context: ValueContext,
): QasmValue {
  const found = FUNCTIONS.get(name);
  if (!found) throw new Halt('scope', `There is no function or subroutine called ${name}.`);
  const [count, apply] = found;
  if (name !== 'sizeof' || args.length !== 1) checkCount(name, count, args.length, 'argument');
  return apply(args, context);
}

export function checkCount(name: string, wanted: number, given: number, noun: string): void {
  if (given !== wanted)
    throw new Halt('type', `${name} takes ${counted(wanted, noun)}, but is given ${given}.`);
}
