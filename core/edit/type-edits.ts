import type { TypeExpr } from '../syntax/ast.ts';
import type { Path } from '../syntax/walk.ts';

/** A type with one of its parts picked out, which the next action works on. */
export interface Picked {
  readonly type: TypeExpr;
  readonly path: Path;
}

/** A longer power stays one part. */
const SPELT_OUT = 6;
const QUBIT: TypeExpr = { kind: 'basis', name: { text: 'B' } };

export function partsOf(type: TypeExpr): readonly TypeExpr[] {
  if (type.kind === 'product') return type.factors;
  if (type.kind === 'arrow') return [type.param, type.result];
  return type.kind === 'superposed' ? [type.body] : [];
}

function pickedPart({ type, path }: Picked): TypeExpr {
  return path.reduce((part, index) => partsOf(part)[index], type);
}

/** `type` with short powers as products, so that each qubit can be picked, and its first picked. */
export function startPicking(type: TypeExpr = QUBIT): Picked {
  const spelt = speltOut(type);
  const path: number[] = [];
  for (let part = spelt; partsOf(part).length > 0; part = partsOf(part)[0]) path.push(0);
  return { type: spelt, path };
}

export function replacePart({ type, path }: Picked, part: TypeExpr): Picked {
  const put = (whole: TypeExpr, depth: number): TypeExpr =>
    depth === path.length
      ? part
      : withParts(
          whole,
          partsOf(whole).with(path[depth], put(partsOf(whole)[path[depth]], depth + 1)),
        );
  return { type: put(type, 0), path };
}

/** The `S` that the picked part is, or stands directly under. */
export function superposerOf(picked: Picked): Picked | undefined {
  return [picked, parentOf(picked)].find((at) => at && pickedPart(at).kind === 'superposed');
}

export function toggleSuperposed(picked: Picked): Picked {
  const superposer = superposerOf(picked);
  if (superposer) return replacePart(superposer, partsOf(pickedPart(superposer))[0]);
  return into(replacePart(picked, { kind: 'superposed', body: pickedPart(picked) }), 0);
}

/** Adds a qubit after the picked part. */
export function addQubit(picked: Picked): Picked {
  const part = pickedPart(picked);
  const parent = parentOf(picked);
  const inProduct = parent && pickedPart(parent).kind === 'product';
  const whole = inProduct ? parent : picked;
  const factors = inProduct || part.kind === 'product' ? partsOf(pickedPart(whole)) : [part];
  const at = inProduct ? picked.path[parent.path.length] + 1 : factors.length;
  const added = part.kind === 'basis' ? part : QUBIT;
  return into(
    replacePart(whole, { kind: 'product', factors: factors.toSpliced(at, 0, added) }),
    at,
  );
}

/** Makes the qubit type around the picked part the parameter of a function. */
export function addResult(picked: Picked): Picked {
  const parent = parentOf(picked);
  if (parent && pickedPart(parent).kind !== 'arrow') return addResult(parent);
  return into(replacePart(picked, { kind: 'arrow', param: pickedPart(picked), result: QUBIT }), 1);
}

/** Undefined where nothing would be left. */
export function removePart(picked: Picked): Picked | undefined {
  const parent = parentOf(picked);
  if (!parent) return undefined;
  const rest = partsOf(pickedPart(parent)).toSpliced(picked.path[parent.path.length], 1);
  if (rest.length === 0) return removePart(parent);
  if (rest.length === 1) return replacePart(parent, rest[0]);
  return into(replacePart(parent, { kind: 'product', factors: rest }), rest.length - 1);
}

/** The number of qubits of a type, given that of each basis. A function has none. */
export function widthOf(type: TypeExpr, widthOfBasis: (name: string) => number): number {
  switch (type.kind) {
    case 'basis':
      return widthOfBasis(type.name.text);
    case 'generator':
      return 1;
    case 'superposed':
      return widthOf(type.body, widthOfBasis);
    case 'power':
      return type.count * widthOf(type.body, widthOfBasis);
    case 'product':
      return type.factors.reduce((sum, factor) => sum + widthOf(factor, widthOfBasis), 0);
    case 'arrow':
    case 'missing':
      return 0;
  }
}

/** `type` with one more qubit, if it has fewer than a pattern of so many names needs. */
export function withPartsFor(
  type: TypeExpr,
  names: number,
  widthOfBasis: (name: string) => number,
): TypeExpr {
  if (widthOf(type, widthOfBasis) >= names) return type;
  const factors = type.kind === 'product' ? type.factors : [type];
  return { kind: 'product', factors: [...factors, QUBIT] };
}

function parentOf({ type, path }: Picked): Picked | undefined {
  return path.length > 0 ? { type, path: path.slice(0, -1) } : undefined;
}

function into({ type, path }: Picked, index: number): Picked {
  return { type, path: [...path, index] };
}

function withParts(type: TypeExpr, parts: readonly TypeExpr[]): TypeExpr {
  if (type.kind === 'product') return { kind: 'product', factors: parts };
  if (type.kind === 'arrow') return { kind: 'arrow', param: parts[0], result: parts[1] };
  return type.kind === 'superposed' ? { kind: 'superposed', body: parts[0] } : type;
}

function speltOut(type: TypeExpr): TypeExpr {
  if (type.kind !== 'power') return withParts(type, partsOf(type).map(speltOut));
  if (type.count < 2 || type.count > SPELT_OUT) return type;
  return { kind: 'product', factors: Array<TypeExpr>(type.count).fill(speltOut(type.body)) };
}
