// The values of expressions, and the places that they name.
import { counted, Halt } from '../../../diagnostic.ts';
import { LIMITS } from '../../../limits.ts';
import { placed, QasmError, TOO_WIDE } from '../errors.ts';
import { known, spelt } from '../gates/angles.ts';
import type { QasmExpr, QasmExprOf, QasmType } from '../syntax/ast.ts';
import { ALWAYS, NEVER } from './conditions.ts';
import { builtInValue, CONSTANTS } from './functions.ts';
import { arithmetic, asBits, binaryValue, converted, unaryValue, wholeFrom } from './operators.ts';
import { unknownName, type BitPlace, type QasmPlace } from './scope.ts';
import type { Unrolling } from './state.ts';
import {
  certain,
  real,
  spelling,
  truthOf,
  unsigned,
  type QasmValue,
  type QasmVariable,
  type SizedType,
} from './values.ts';

/** What a name is wanted for, which a message says if there is no such name. */
type Wanted = 'quantum register' | 'classical register' | undefined;

export const fixed = (value: QasmValue): QasmVariable => ({ value, declaredWhen: ALWAYS });

export function valueOf(expr: QasmExpr, run: Unrolling, wanted?: Wanted): QasmValue {
  try {
    return computed(expr, run, wanted);
  } catch (thrown) {
    throw placed(thrown, expr);
  }
}

function computed(expr: QasmExpr, run: Unrolling, wanted: Wanted): QasmValue {
  run.spend(1 / 8);
  switch (expr.kind) {
    case 'whole':
      return wholeFrom(expr.text);
    case 'real':
      return real(spelt(expr.text));
    case 'bits':
      if (expr.text.length > LIMITS.width) throw new Halt('limit', TOO_WIDE);
      return unsigned([...expr.text].reverse().map((digit) => (digit === '1' ? ALWAYS : NEVER)));
    case 'duration':
      return { kind: 'duration' };
    case 'physical':
      return { kind: 'qubits', qubits: [run.physicalQubit(expr.text)], single: true };
    case 'name':
    case 'index':
      return contentOf(placeOf(expr, run, wanted), run);
    case 'unary':
      return unaryValue(expr.operator, valueOf(expr.body, run), run);
    case 'binary':
      return chained(expr, run);
    case 'cast':
      return converted(valueOf(expr.body, run), sized(expr.type, run), run);
    case 'call': {
      const called = run.callSubroutine(expr);
      if (called?.value) return called.value;
      if (called) throw new Halt('type', `${expr.name.text} returns no value.`);
      return builtInValue(
        expr.name.text,
        expr.args.map((arg) => valueOf(arg, run)),
        run,
      );
    }
    case 'set':
      return { kind: 'array', items: expr.items.map((item) => fixed(valueOf(item, run))) };
    case 'measure':
      if (run.scope.gate) throw new Halt('syntax', 'A gate cannot measure. Use a subroutine.');
      return unsigned(qubitsOf(expr.body, run).qubits.map((qubit) => run.measure(qubit)));
    case 'range':
      throw new Halt('syntax', 'A range can stand only in an index or a loop.');
  }
}

/** A long sum is as deep as it is long, so its left side is walked with no recursion. */
function chained(expr: QasmExprOf<'binary'>, run: Unrolling): QasmValue {
  const links = [expr];
  let first = expr.left;
  for (; first.kind === 'binary'; first = first.left) links.push(first);
  return links.reduceRight(
    (left, link) => {
      try {
        return binary(link, left, run);
      } catch (thrown) {
        throw placed(thrown, link);
      }
    },
    valueOf(first, run),
  );
}

function binary(expr: QasmExprOf<'binary'>, a: QasmValue, run: Unrolling): QasmValue {
  const { conditions } = run;
  const { operator, left, right } = expr;
  if (operator === '&&' || operator === '||') {
    const first = truthOf(a, run);
    const undecided = conditions.and(run.when, operator === '&&' ? first : conditions.not(first));
    let second = NEVER;
    if (undecided !== NEVER)
      run.under(undecided, () => (second = truthOf(valueOf(right, run), run)));
    return unsigned([
      operator === '&&' ? conditions.and(first, second) : conditions.or(first, second),
    ]);
  }
  const b = valueOf(right, run);
  for (const value of [a, b]) if (value.kind === 'bits') run.spend(value.bits.length / 64);
  const result = binaryValue(operator, a, b, run);
  if (
    operator !== '/' ||
    result.kind !== 'whole' ||
    !run.purpose ||
    a.kind === 'cases' ||
    b.kind === 'cases'
  )
    return result;
  const [top, bottom] = [certain(a, run), certain(b, run)];
  const exact = arithmetic('/', real(spelling(top)), bottom);
  if (spelling(exact).value === Number(result.value)) return result;
  // The specification's own library has had `pow(1/2) @ z` for the gate S.
  if (run.purpose === 'exponent' && left.kind === 'whole' && right.kind === 'whole') return exact;
  const [p, q] = [top, bottom].map((part) => spelling(part).value);
  const message = `OpenQASM 3 divides whole numbers without a remainder, so ${p}/${q} is ${result.value} here. If the fraction is meant, make one of them real, as in ${p}.0/${q}.`;
  if (!run.warnings.has(expr.from) && run.warnings.size < LIMITS.warnings)
    run.warnings.set(expr.from, { severity: 'warning', code: 'ambiguous', message, span: expr });
  return result;
}

export function contentOf(place: QasmPlace, run: Unrolling): QasmValue {
  if ('value' in place) return place.value;
  return unsigned(place.places.map(({ variable, at }) => asBits(variable.value, run).bits[at]));
}

export function placeOf(expr: QasmExpr, run: Unrolling, wanted?: Wanted): QasmPlace {
  if (expr.kind === 'index') return indexed(expr, placeOf(expr.base, run, wanted), run);
  if (expr.kind === 'binary' && expr.operator === '++') {
    const [a, b] = [placeOf(expr.left, run, wanted), placeOf(expr.right, run, wanted)];
    const joined = binaryValue('++', contentOf(a, run), contentOf(b, run), run);
    return joined.kind === 'bits'
      ? { places: [...bitPlaces(a, run), ...bitPlaces(b, run)] }
      : fixed(joined);
  }
  if (expr.kind !== 'name') return fixed(valueOf(expr, run));
  const { scope } = run;
  const found = scope.find(expr.text, wanted === 'quantum register');
  if (found) return found;
  const constant = CONSTANTS.get(expr.text);
  if (constant && !wanted) return fixed(constant);
  if (scope.gate && wanted === 'quantum register')
    throw new QasmError('scope', `The gate ${scope.gate} has no qubit called ${expr.text}.`, expr);
  throw unknownName(
    wanted ?? (run.version === 2 || scope.gate ? 'parameter' : 'variable'),
    expr,
    scope.names,
  );
}

export function bitPlaces(place: QasmPlace, run: Unrolling): readonly BitPlace[] {
  if ('places' in place) return place.places;
  const { bits } = asBits(place.value, run);
  run.spend(bits.length / 64);
  return bits.map((_, at) => ({ variable: place, at }));
}

function indexed(expr: QasmExprOf<'index'>, base: QasmPlace, run: Unrolling): QasmPlace {
  const single = expr.index.kind !== 'range' && expr.index.kind !== 'set';
  if ('places' in base)
    return { places: positions(expr, base.places.length, 'bit', run).map((at) => base.places[at]) };
  const { value } = base;
  if (value.kind === 'qubits') {
    const qubits = positions(expr, value.qubits.length, 'qubit', run).map((at) => value.qubits[at]);
    return fixed({ kind: 'qubits', qubits, single });
  }
  if (value.kind === 'array') {
    const items = positions(expr, value.items.length, 'element', run).map((at) => value.items[at]);
    return single ? items[0] : fixed({ kind: 'array', items });
  }
  const { length } = asBits(value, run).bits;
  return { places: positions(expr, length, 'bit', run).map((at) => ({ variable: base, at })) };
}

/** A negative index counts from the end, and a range includes both its ends. */
function positions(
  expr: QasmExprOf<'index'>,
  length: number,
  noun: string,
  run: Unrolling,
): number[] {
  const { base, index } = expr;
  const position = (part: QasmExpr): number => {
    const given = countOf(part, run);
    const at = given < 0 && run.version === 3 ? given + length : given;
    if (at >= 0 && at < length) return at;
    const name = base.kind === 'name' ? base.text : 'this';
    const message = `${name} has ${counted(length, noun)}, counted from 0, so there is no ${name}[${given}].`;
    throw new QasmError('scope', message, expr);
  };
  if (index.kind === 'set') return index.items.map(position);
  if (index.kind !== 'range') return [position(index)];
  const step = stepOf(index, run);
  const [first, last] = step > 0 ? [0, length - 1] : [length - 1, 0];
  const [start, end] = [
    index.start ? position(index.start) : first,
    index.end ? position(index.end) : last,
  ];
  const count = Math.max(0, Math.floor((end - start) / step) + 1);
  run.spend(count / 16);
  return Array.from({ length: count }, (_, at) => start + at * step);
}

export function stepOf({ step }: QasmExprOf<'range'>, run: Unrolling): number {
  const size = step ? countOf(step, run) : 1;
  if (step && size === 0) throw new QasmError('type', 'The step of a range cannot be 0.', step);
  return size;
}

/** A whole number that is known on import. */
export function countOf(expr: QasmExpr, run: Unrolling): number {
  if (expr.kind === 'whole') return Number(expr.text);
  const { purpose } = run;
  run.purpose = undefined;
  try {
    const count = known(spelling(certain(valueOf(expr, run), run)));
    if (Number.isInteger(count)) return count;
    throw new Halt('syntax', `This must be a whole number, but it is ${count}.`);
  } catch (thrown) {
    throw placed(thrown, expr);
  } finally {
    run.purpose = purpose;
  }
}

export function sizeOf(expr: QasmExpr, run: Unrolling, most: number = LIMITS.width): number {
  const size = countOf(expr, run);
  if (size < 0) throw new QasmError('type', 'A size cannot be negative.', expr);
  if (size <= most) return size;
  throw new QasmError(
    'limit',
    most === LIMITS.width ? TOO_WIDE : `An array can have at most ${counted(most, 'element')}.`,
    expr,
  );
}

export function sized({ name, size }: QasmType, run: Unrolling): SizedType {
  return { name, size: size && sizeOf(size, run) };
}

export function qubitsOf(expr: QasmExpr, run: Unrolling): QasmValue & { kind: 'qubits' } {
  const value = valueOf(expr, run, 'quantum register');
  if (value.kind === 'qubits') return value;
  const name = rootOf(expr);
  const what = value.kind === 'bits' ? 'a classical register' : 'no qubit';
  throw new QasmError(
    'type',
    `${name.text} is ${what}, but a quantum register is needed here.`,
    name,
  );
}

/** The name that an operand starts with. */
export function rootOf(expr: QasmExpr): QasmExpr & { readonly text: string } {
  if (expr.kind === 'index') return rootOf(expr.base);
  return 'text' in expr ? expr : { ...expr, text: 'This' };
}

/** The value of a condition, or of anything else that must be classical. */
export function classicalValue(expr: QasmExpr, run: Unrolling): QasmValue {
  const subject = expr.kind === 'binary' ? expr.left : expr;
  const root = rootOf(subject);
  const place =
    root.kind === 'name' && run.version === 2
      ? placeOf(root, run, 'classical register')
      : undefined;
  if (place) refuseQubits(place, root);
  return valueOf(expr, run);
}

export function refuseQubits(place: QasmPlace, name: QasmExpr & { readonly text: string }): void {
  if ('value' in place && place.value.kind === 'qubits')
    throw new QasmError(
      'type',
      `${name.text} is a quantum register, but a classical one is needed here.`,
      name,
    );
}
