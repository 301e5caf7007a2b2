// Arithmetic, comparisons and casts.
import { counted, Halt } from '../../../diagnostic.ts';
import { LIMITS } from '../../../limits.ts';
import type { ScalarOperator } from '../../../syntax/scalar.ts';
import { combine, Depends, known, minus, NotFinite, numeral, PI } from '../gates/angles.ts';
import { ALWAYS, NEVER, type BitCondition } from './conditions.ts';
import {
  bitsOf,
  certain,
  lifted,
  real,
  spelling,
  truncated,
  truthOf,
  unsigned,
  whole,
  type BitsValue,
  type ClassicalNumber,
  type QasmValue,
  type SizedType,
  type ValueContext,
} from './values.ts';

const TURN = 2 * Math.PI;
/** The width of an `int` or a `uint` that is given none. */
export const MACHINE_WIDTH = 64;
/** An angle of this many bits or more is not rounded, so that it keeps its spelling. */
const FINE_ANGLE = 32;
const LONGEST_WHOLE = 2 * LIMITS.width;

type Compare = <Part extends number | bigint>(a: Part, b: Part) => boolean;

const COMPARISONS: Partial<Record<string, Compare>> = {
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

const ON_WHOLES: Readonly<Record<string, (a: bigint, b: bigint) => bigint>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '**': (a, b) => a ** b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
};

const ON_BITS: Partial<Record<string, 'and' | 'or' | 'xor'>> = {
  '&': 'and',
  '|': 'or',
  '^': 'xor',
};
const ON_REALS: Partial<Record<string, ScalarOperator>> = {
  '+': '+',
  '-': '-',
  '*': '*',
  '/': '/',
  '**': '^',
};

export function unaryValue(operator: string, value: QasmValue, context: ValueContext): QasmValue {
  const { conditions } = context;
  if (operator === '+' || value.kind === 'duration') return value;
  if (operator === '!') return unsigned([conditions.not(truthOf(value, context))]);
  if (operator === '~' && value.kind === 'bits')
    return { ...value, bits: value.bits.map((bit) => conditions.not(bit)) };
  return lifted([value], context, (own) => {
    if (own.kind === 'whole') return whole(operator === '~' ? ~own.value : -own.value);
    if (operator === '~') throw notWhole(operator);
    return real(minus(own.number));
  });
}

export function binaryValue(
  operator: string,
  a: QasmValue,
  b: QasmValue,
  context: ValueContext,
): QasmValue {
  if (operator === '++') return joined(a, b);
  if (a.kind === 'duration' || b.kind === 'duration') return { kind: 'duration' };
  const rows = [a, b].filter((value) => value.kind === 'bits');
  const exact = [a, b].every(
    (value) => value.kind === 'whole' || (value.kind === 'bits' && value.reading !== 'angle'),
  );
  const [compare, bitwise] = [COMPARISONS[operator], ON_BITS[operator]];
  if (compare) {
    if (exact && rows.some(isMeasured))
      return unsigned([compared(operator, compare, a, b, context)]);
    const holds = lifted([a, b], context, (x, y) => {
      const found =
        x.kind === 'whole' && y.kind === 'whole'
          ? compare(x.value, y.value)
          : compare(known(spelling(x)), known(spelling(y)));
      return whole(BigInt(found));
    });
    return unsigned([truthOf(holds, context)]);
  }
  if (bitwise && (rows.length === 2 || (exact && rows.length === 1))) {
    const width = Math.max(widthOf(a), widthOf(b));
    const [x, y] = [bitsOf(a, width, context), bitsOf(b, width, context)];
    const { reading } = rows.reduce((one, other) =>
      other.bits.length > one.bits.length ? other : one,
    );
    const bits = x.map((bit, at) => context.conditions[bitwise](bit, y[at]));
    return {
      kind: 'bits',
      bits,
      reading: rows[0].bits.length < width && rows.length === 1 ? 'unsigned' : reading,
    };
  }
  if ((operator === '<<' || operator === '>>') && a.kind === 'bits' && a.reading !== 'signed') {
    const by = Number(truncated(certain(b, context))) * (operator === '<<' ? 1 : -1);
    return { ...a, bits: a.bits.map((_, at) => a.bits[at - by] ?? NEVER) };
  }
  return lifted([a, b], context, (x, y) => arithmetic(operator, x, y));
}

export function arithmetic(
  operator: string,
  a: ClassicalNumber,
  b: ClassicalNumber,
): ClassicalNumber {
  if (a.kind === 'whole' && b.kind === 'whole' && (operator !== '**' || b.value >= 0n)) {
    if ((operator === '/' || operator === '%') && b.value === 0n) throw new NotFinite();
    const [length, other] = [widthOf(a), Math.abs(Number(b.value))];
    const grown =
      operator === '**' ? (length - 1) * other : /^(<<|>>)$/.test(operator) ? other : length;
    if (grown > LONGEST_WHOLE) throw tooLong();
    return whole(ON_WHOLES[operator](a.value, b.value));
  }
  const [x, y] = [spelling(a), spelling(b)];
  if (operator === '%') return real(numeral(known(x) % known(y)));
  const own = ON_REALS[operator];
  if (!own) throw notWhole(operator);
  return real(combine(own, x, y));
}

export function wholeFrom(text: string): ClassicalNumber {
  if (text.length > LONGEST_WHOLE) throw tooLong();
  return whole(BigInt(text));
}

/** Bit by bit, since a long register has too many values to try each. */
function compared(
  operator: string,
  compare: Compare,
  a: QasmValue,
  b: QasmValue,
  context: ValueContext,
): BitCondition {
  const { conditions } = context;
  // The specification's examples test `int[2](c) == 3`, so equality accepts the unsigned reading too.
  const read = (value: QasmValue, other: QasmValue): QasmValue =>
    /^[=!]=$/.test(operator) && value.kind === 'bits' && other.kind === 'whole' && other.value >= 0n
      ? unsigned(value.bits)
      : value;
  const width = Math.max(widthOf(a), widthOf(b)) + 1;
  const [x, y] = [bitsOf(read(a, b), width, context), bitsOf(read(b, a), width, context)];
  const answer = (left: number, right: number): BitCondition =>
    compare(left, right) ? ALWAYS : NEVER;
  return x.reduce(
    (below, bit, at) => {
      const weight = at === width - 1 ? -1 : 1;
      const [ifOne, ifZero] = [
        conditions.choose(y[at], below, answer(weight, 0)),
        conditions.choose(y[at], answer(0, weight), below),
      ];
      return conditions.choose(bit, ifOne, ifZero);
    },
    answer(0, 0),
  );
}

function joined(a: QasmValue, b: QasmValue): QasmValue {
  if (a.kind === 'qubits' && b.kind === 'qubits') {
    const qubits = [...a.qubits, ...b.qubits];
    if (new Set(qubits).size < qubits.length)
      throw new Halt('linearity', 'These registers share a qubit, so they cannot be joined.');
    return { kind: 'qubits', qubits, single: false };
  }
  if (widthOf(a) + widthOf(b) > LONGEST_WHOLE) throw tooLong();
  if (a.kind === 'bits' && b.kind === 'bits') return unsigned([...a.bits, ...b.bits]);
  if (a.kind === 'array' && b.kind === 'array')
    return { kind: 'array', items: [...a.items, ...b.items] };
  throw new Halt('type', '++ joins two registers of qubits, two of bits, or two arrays.');
}

/** A value as a variable of this type holds it. */
export function converted(
  value: QasmValue,
  { name, size }: SizedType,
  context: ValueContext,
): QasmValue {
  switch (name) {
    case 'qubit':
      throw new Halt('type', 'Qubits cannot be assigned or cast. Give them another name with let.');
    case 'duration':
      return { kind: 'duration' };
    case 'bool':
      return unsigned([truthOf(value, context)]);
    case 'bit':
      return unsigned(bitsOf(value, size ?? 1, context));
    case 'int':
    case 'uint': {
      const bits = bitsOf(value, size ?? MACHINE_WIDTH, context);
      return { kind: 'bits', bits, reading: name === 'int' ? 'signed' : 'unsigned' };
    }
    case 'float':
      return lifted([value], context, (own) => real(spelling(own)));
    case 'angle':
      return angleFrom(value, size, context);
  }
}

function angleFrom(value: QasmValue, size: number | undefined, context: ValueContext): QasmValue {
  if (value.kind === 'bits' && value.reading !== 'signed' && value.bits.length === size)
    return { ...value, reading: 'angle' };
  const open = value.kind === 'real' && value.number.depends !== Depends.nothing;
  if (open) return value;
  if (size === undefined || size >= FINE_ANGLE) {
    return lifted([value], context, (own) => {
      const number = spelling(own);
      const turns = Math.floor(known(number) / TURN);
      const whole = combine('*', numeral(2 * Math.abs(turns)), PI);
      return real(turns === 0 ? number : combine(turns < 0 ? '+' : '-', number, whole));
    });
  }
  const parts = lifted([value], context, (own) =>
    whole(BigInt(Math.round(((known(spelling(own)) / TURN) % 1) * 2 ** size))),
  );
  return { kind: 'bits', bits: bitsOf(parts, size, context), reading: 'angle' };
}

/** The bits of a value that is indexed, shifted or counted. */
export function asBits(value: QasmValue, context: ValueContext): BitsValue {
  if (value.kind === 'bits') return value;
  if (value.kind === 'real')
    throw new Halt(
      'type',
      `Only registers, whole numbers and angles of fewer than ${FINE_ANGLE} bits have bits to pick.`,
    );
  return unsigned(bitsOf(value, MACHINE_WIDTH, context));
}

export function isMeasured({ bits }: BitsValue): boolean {
  return bits.some((bit) => bit > ALWAYS);
}

function widthOf(value: QasmValue): number {
  if (value.kind === 'whole') return value.value.toString(2).length;
  return value.kind === 'bits'
    ? value.bits.length
    : value.kind === 'array'
      ? value.items.length
      : 0;
}

function notWhole(operator: string): Halt {
  const advice =
    operator === '^' ? ' In OpenQASM 3 it is the exclusive or, and a power is written **.' : '';
  return new Halt('type', `${operator} needs bits or whole numbers.${advice}`);
}

function tooLong(): Halt {
  return new Halt('limit', `This value has more than ${counted(LONGEST_WHOLE, 'bit')}.`);
}
