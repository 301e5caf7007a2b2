// The classical values of a circuit. Those that come from a measurement are conditions on its result.
import { Halt } from '../../../diagnostic.ts';
import { QASM_LIMITS } from '../errors.ts';
import { known, numeral, shareOfTurn, type SpeltNumber } from '../gates/angles.ts';
import type { QasmTypeName } from '../syntax/ast.ts';
import {
  ALWAYS,
  NEVER,
  tooManyCases,
  type BitCondition,
  type BitConditions,
} from './conditions.ts';

export type ClassicalNumber =
  | { readonly kind: 'whole'; readonly value: bigint }
  | { readonly kind: 'real'; readonly number: SpeltNumber };

export interface BitsValue {
  readonly kind: 'bits';
  /** From the least significant. */
  readonly bits: readonly BitCondition[];
  readonly reading: 'unsigned' | 'signed' | 'angle';
}

export interface NumberCase {
  readonly when: BitCondition;
  readonly value: ClassicalNumber;
}

export type QasmValue =
  | ClassicalNumber
  | BitsValue
  /** A number that measurements decide. */
  | { readonly kind: 'cases'; readonly cases: readonly NumberCase[] }
  /** `single` tells one qubit from a register of one. */
  | { readonly kind: 'qubits'; readonly qubits: readonly number[]; readonly single: boolean }
  | { readonly kind: 'array'; readonly items: readonly QasmVariable[] }
  | { readonly kind: 'duration' };

export interface SizedType {
  readonly name: QasmTypeName;
  readonly size?: number;
}

export interface QasmVariable {
  /** One with no type cannot be assigned to. */
  readonly type?: SizedType;
  value: QasmValue;
  /** The condition under which it was declared. Outside that, its value does not matter. */
  readonly declaredWhen: BitCondition;
}

/** Where values are worked out: the condition that holds there, and the budget. */
export interface ValueContext {
  readonly conditions: BitConditions;
  readonly when: BitCondition;
  spend(work: number): void;
}

export const whole = (value: bigint): ClassicalNumber => ({ kind: 'whole', value });
export const real = (number: SpeltNumber): ClassicalNumber => ({ kind: 'real', number });
export const unsigned = (bits: readonly BitCondition[]): BitsValue => ({
  kind: 'bits',
  bits,
  reading: 'unsigned',
});

const NOUNS = { qubits: 'a qubit', array: 'an array', duration: 'a duration' };

export function spelling(value: ClassicalNumber): SpeltNumber {
  return value.kind === 'real' ? value.number : numeral(Number(value.value));
}

/** Each number that a value can be here, with the condition under which it is. */
export function casesOf(value: QasmValue, context: ValueContext): readonly NumberCase[] {
  const { conditions } = context;
  const here = context.when === NEVER ? ALWAYS : context.when;
  switch (value.kind) {
    case 'whole':
    case 'real':
      return [{ when: here, value }];
    case 'cases':
      return value.cases
        .map(({ when, value: own }) => ({ when: conditions.and(here, when), value: own }))
        .filter(({ when }) => when !== NEVER);
    case 'bits':
      return patternsOf(value.bits, here, context).map(([when, pattern]) => ({
        when,
        value: numberOf(pattern, value),
      }));
    case 'qubits':
    case 'array':
    case 'duration':
      throw new Halt('type', `This needs a number, but is given ${NOUNS[value.kind]}.`);
  }
}

function patternsOf(
  bits: readonly BitCondition[],
  here: BitCondition,
  context: ValueContext,
): [BitCondition, bigint][] {
  const { conditions } = context;
  const ones = bits.reduce((sum, bit, at) => (bit === ALWAYS ? sum | (1n << BigInt(at)) : sum), 0n);
  let found: [BitCondition, bigint][] = [[here, ones]];
  context.spend(bits.length / 64);
  for (let at = 0; at < bits.length; at++) {
    if (bits[at] <= ALWAYS) continue;
    context.spend(found.length / 4);
    const [one, zero] = [bits[at], conditions.not(bits[at])];
    found = found
      .flatMap(([when, pattern]): [BitCondition, bigint][] => [
        [conditions.and(when, zero), pattern],
        [conditions.and(when, one), pattern | (1n << BigInt(at))],
      ])
      .filter(([when]) => when !== NEVER);
    if (found.length > QASM_LIMITS.cases) throw tooManyCases();
  }
  return found;
}

function numberOf(pattern: bigint, { bits, reading }: BitsValue): ClassicalNumber {
  if (reading === 'angle') return real(shareOfTurn(pattern, bits.length));
  return whole(reading === 'signed' ? BigInt.asIntN(bits.length, pattern) : pattern);
}

/** Each way in which the values can turn out together. */
export function jointCases(
  values: readonly QasmValue[],
  context: ValueContext,
): { when: BitCondition; numbers: ClassicalNumber[] }[] {
  if (values.every((value) => value.kind === 'real' || value.kind === 'whole'))
    return [{ when: context.when, numbers: [...values] }];
  let found = [{ when: ALWAYS, numbers: [] as ClassicalNumber[] }];
  for (const value of values) {
    const cases = casesOf(value, context);
    context.spend(found.length * cases.length);
    found = found
      .flatMap(({ when, numbers }) =>
        cases.map((own) => ({
          when: context.conditions.and(when, own.when),
          numbers: [...numbers, own.value],
        })),
      )
      .filter(({ when }) => when !== NEVER);
    if (found.length > QASM_LIMITS.cases) throw tooManyCases();
  }
  return found;
}

/** Applies a function of numbers to values that measurements may decide. */
export function lifted(
  values: readonly QasmValue[],
  context: ValueContext,
  apply: (...numbers: ClassicalNumber[]) => ClassicalNumber,
): QasmValue {
  const cases = jointCases(values, context).map(({ when, numbers }) => ({
    when,
    value: apply(...numbers),
  }));
  return fromCases(cases, context);
}

/** Cases with the same number become one. */
export function fromCases(cases: readonly NumberCase[], { conditions }: ValueContext): QasmValue {
  if (cases.length === 1) return cases[0].value;
  const merged = new Map<unknown, NumberCase>();
  for (const { when, value } of cases) {
    const key =
      value.kind === 'whole'
        ? value.value
        : value.number.depends
          ? value.number
          : value.number.value;
    if (when !== NEVER)
      merged.set(key, { value, when: conditions.or(merged.get(key)?.when ?? NEVER, when) });
  }
  const all = [...merged.values()];
  return all.length === 1 ? all[0].value : { kind: 'cases', cases: all };
}

/** A number that no measurement decides. */
export function certain(value: QasmValue, context: ValueContext): ClassicalNumber {
  const cases = casesOf(value, context);
  if (cases.length === 1) return cases[0].value;
  throw new Halt(
    'type',
    'This number must be known on import, but it depends on a measurement. Choose with if.',
  );
}

export function truncated(value: ClassicalNumber): bigint {
  return value.kind === 'whole' ? value.value : BigInt(Math.trunc(known(value.number)));
}

/** That a value is not zero. */
export function truthOf(value: QasmValue, context: ValueContext): BitCondition {
  const { conditions } = context;
  if (value.kind === 'bits') return value.bits.reduce((any, bit) => conditions.or(any, bit), NEVER);
  const holds = (own: ClassicalNumber): boolean =>
    own.kind === 'whole' ? own.value !== 0n : known(own.number) !== 0;
  if (value.kind === 'whole' || value.kind === 'real') return holds(value) ? ALWAYS : NEVER;
  return casesOf(value, context).reduce(
    (any, own) => (holds(own.value) ? conditions.or(any, own.when) : any),
    NEVER,
  );
}

/** The lowest `width` bits of a whole number, in two's complement. */
export function bitsOf(value: QasmValue, width: number, context: ValueContext): BitCondition[] {
  context.spend(width / 64);
  if (value.kind === 'bits') {
    const fill = value.reading === 'signed' ? (value.bits.at(-1) ?? NEVER) : NEVER;
    return Array.from({ length: width }, (_, at) => value.bits[at] ?? fill);
  }
  const bits = new Array<BitCondition>(width).fill(NEVER);
  const cases = casesOf(value, context);
  for (const { when, value: own } of cases) {
    const digits = BigInt.asUintN(width, truncated(own)).toString(2);
    context.spend(digits.length / 16);
    for (let at = 0; at < digits.length; at++) {
      if (digits[digits.length - 1 - at] === '1')
        bits[at] = cases.length === 1 ? ALWAYS : context.conditions.or(bits[at], when);
    }
  }
  return bits;
}

/** `yes` where the condition holds, and `no` elsewhere. Both have been given the same type. */
export function chosen(
  test: BitCondition,
  yes: QasmValue,
  no: QasmValue,
  context: ValueContext,
): QasmValue {
  const { conditions } = context;
  if (test === ALWAYS || yes.kind === 'duration') return yes;
  if (yes.kind === 'bits' && no.kind === 'bits')
    return { ...yes, bits: yes.bits.map((bit, at) => conditions.choose(test, bit, no.bits[at])) };
  const under = (when: BitCondition, value: QasmValue): readonly NumberCase[] =>
    when === NEVER
      ? []
      : casesOf(value, { conditions, when, spend: (work) => context.spend(work) });
  return fromCases([...under(test, yes), ...under(conditions.not(test), no)], context);
}
