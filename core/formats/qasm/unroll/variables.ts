// Declaring variables, and assigning to them.
import { counted, Halt } from '../../../diagnostic.ts';
import type { QasmExpr, QasmType } from '../syntax/ast.ts';
import { ALWAYS, type BitCondition } from './conditions.ts';
import { contentOf, placeOf, refuseQubits, rootOf, sized, sizeOf, valueOf } from './evaluate.ts';
import { asBits, converted } from './operators.ts';
import type { BitPlace, QasmPlace } from './scope.ts';
import type { Unrolling } from './state.ts';
import { bitsOf, chosen, whole, type QasmValue, type QasmVariable } from './values.ts';

const LONGEST_ARRAY = 100_000;

/** A variable that holds zero, or an array of such. */
export function freshVariable(type: QasmType, run: Unrolling): QasmVariable {
  const own = sized(type, run);
  const zero = converted(whole(0n), own, run);
  const lengths = (type.dimensions ?? []).map((length) => sizeOf(length, run, LONGEST_ARRAY));
  const made = (depth: number): QasmVariable => {
    run.spend(1);
    if (depth === lengths.length) return { type: own, value: zero, declaredWhen: run.when };
    const items = Array.from({ length: lengths[depth] }, () => made(depth + 1));
    return { type: own, value: { kind: 'array', items }, declaredWhen: run.when };
  };
  return made(0);
}

/** The same, but it cannot be assigned to. */
export function frozen({ value }: QasmVariable): QasmVariable {
  return {
    value: value.kind === 'array' ? { ...value, items: value.items.map(frozen) } : value,
    declaredWhen: ALWAYS,
  };
}

export function assign(target: QasmExpr, source: QasmExpr, run: Unrolling): void {
  const place = placeOf(
    target,
    run,
    run.version === 2 || source.kind === 'measure' ? 'classical register' : undefined,
  );
  const root = rootOf(target);
  refuseQubits(place, root);
  initialise(place, root.text, source, run);
}

export function initialise(place: QasmPlace, name: string, source: QasmExpr, run: Unrolling): void {
  const value = valueOf(source, run);
  const old = contentOf(place, run);
  const exact = 'places' in place || place.type?.name === 'bit';
  if (
    exact &&
    value.kind === 'bits' &&
    old.kind === 'bits' &&
    value.bits.length !== old.bits.length
  ) {
    const [given, room] = [value.bits.length, counted(old.bits.length, 'bit')];
    if (source.kind === 'measure')
      throw new Halt('type', `This measures ${counted(given, 'qubit')} into ${room}.`);
    if (source.kind === 'bits')
      throw new Halt('type', `This puts ${counted(given, 'bit')} into ${room}.`);
  }
  if (value.kind === 'bits') nameResults(value.bits, place, name, run);
  store(place, value, run);
}

/** A wire that holds a result is called after the first bit that held it. */
function nameResults(
  bits: readonly BitCondition[],
  place: QasmPlace,
  name: string,
  run: Unrolling,
): void {
  for (const [index, bit] of bits.entries()) {
    const result = run.conditions.soleResult(bit);
    if (result === undefined || run.resultNames.has(result)) continue;
    const at = 'places' in place ? place.places.at(index)?.at : place.type?.size && index;
    run.resultNames.set(result, at === undefined ? name : `${name}[${at}]`);
  }
}

export function store(place: QasmPlace, value: QasmValue, run: Unrolling): void {
  if ('places' in place)
    return storeBits(place.places, bitsOf(value, place.places.length, run), run);
  if (place.value.kind === 'array') {
    const { items } = place.value;
    if (value.kind !== 'array' || value.items.length !== items.length)
      throw new Halt('type', `This needs an array of ${counted(items.length, 'element')}.`);
    run.spend(items.length);
    const values = value.items.map((item) => frozen(item).value);
    return items.forEach((item, at) => store(item, values[at], run));
  }
  if (!place.type) throw constant();
  set(place, converted(value, place.type, run), run);
}

function storeBits(
  places: readonly BitPlace[],
  bits: readonly BitCondition[],
  run: Unrolling,
): void {
  const changed = new Map<QasmVariable, BitCondition[]>();
  for (const [index, { variable, at }] of places.entries()) {
    if (!variable.type) throw constant();
    const own = changed.get(variable) ?? [...asBits(variable.value, run).bits];
    own[at] = bits[index];
    changed.set(variable, own);
  }
  for (const [variable, own] of changed) {
    run.spend(own.length / 256);
    set(variable, { ...asBits(variable.value, run), bits: own }, run);
  }
}

function set(variable: QasmVariable, value: QasmValue, run: Unrolling): void {
  variable.value =
    run.when === variable.declaredWhen ? value : chosen(run.when, value, variable.value, run);
}

function constant(): Halt {
  return new Halt('type', 'This is a constant, so it cannot be assigned to.');
}
