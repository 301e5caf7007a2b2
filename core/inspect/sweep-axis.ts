// What a sweep can vary, and the text that the document has at each value.
import { applyChanges } from '../edit/edit.ts';
import { anglesOf, pairOf, rangeOf, type AngleName, type Angles } from '../geometry/angles.ts';
import { rewriting } from '../geometry/declarations.ts';
import { spellParameter } from '../geometry/parameter-steps.ts';
import { spellPair } from '../geometry/presets.ts';
import { mixedKets } from '../geometry/wide-spelling.ts';
import { parametersBehind } from '../geometry/uses.ts';
import type { Program } from '../program.ts';
import { movableRange, type ParameterRange } from '../syntax/parameters.ts';

export type SweepAxis =
  /** One angle of a basis of one qubit. The others are read from it, with φ = 0 at a pole, unless given. */
  | { readonly basis: string; readonly angle: AngleName; readonly angles?: Angles }
  /** Two kets of any basis, turned into each other. */
  | { readonly basis: string; readonly kets: readonly [number, number] }
  /** By default over the range of its slider. */
  | { readonly parameter: string; readonly range?: ParameterRange };

export interface Variation {
  readonly range: ParameterRange;
  textAt(value: number): string;
}

/** The way to vary `axis`, or why it cannot be. */
export function variationOf(program: Program, axis: SweepAxis): Variation | string {
  const { text, document, bases } = program;
  if ('parameter' in axis) {
    const declared = document.parameters.find(({ name }) => name.text === axis.parameter);
    const range = declared && (axis.range ?? movableRange(declared));
    if (!range) return `${axis.parameter} is no parameter that can be moved.`;
    const spelt = (value: number): string => spellParameter(value, range.unit, 'symbols');
    return {
      range,
      textAt: (value) => applyChanges(text, [{ ...declared.scalar.span, insert: spelt(value) }]),
    };
  }
  const declaration = bases.declarations.get(axis.basis);
  if (!declaration) return `${axis.basis} is not a valid basis.`;
  const vectors = bases.table.basis(axis.basis).kets.map(({ vector }) => vector);
  const written = (kets: readonly (string | undefined)[]): string =>
    applyChanges(text, rewriting(declaration, kets));
  if ('kets' in axis) {
    const [a, b] = axis.kets;
    if (a === b || !vectors[a] || !vectors[b]) return `${axis.basis} has no such pair of kets.`;
    return {
      range: { from: -Math.PI / 2, to: Math.PI / 2, unit: 'degrees' },
      textAt: (angle) => written(mixedKets(vectors, axis.kets, angle, 'symbols')),
    };
  }
  if (vectors.length > 2)
    return `Only a basis of one qubit has that angle, and ${axis.basis} is wider.`;
  const { angles = anglesOf([vectors[0], vectors[1]]) } = axis;
  return {
    range: { from: 0, to: rangeOf(axis.angle), unit: 'degrees' },
    textAt: (angle) => written(spellPair(pairOf({ ...angles, [axis.angle]: angle }), 'symbols')),
  };
}

/**
 * What to sweep, from the little that the command line was told, or why nothing fits. Unasked, it is
 * θ of the first basis where that is a plain one of one qubit, and else the first movable parameter.
 */
export function chosenAxis(
  { document, bases }: Program,
  asked: { readonly parameter?: string; readonly basis?: string; readonly angle?: AngleName },
): SweepAxis | string {
  const listed = (names: readonly string[]): string => names.slice(0, 8).join(', ') || 'none';
  const movable = document.parameters.filter(movableRange).map(({ name }) => name.text);
  if (asked.parameter !== undefined) {
    const parameter = asked.parameter.normalize();
    if (movable.includes(parameter)) return { parameter };
    return `A sweep moves a real parameter that uses no other, and the document has ${listed(movable)}.`;
  }
  const names = [...bases.declarations.keys()];
  const basis = asked.basis?.normalize() ?? names.at(0) ?? '';
  const declaration = bases.declarations.get(basis);
  const wide = declaration && declaration.kets.length > 2;
  const plain = declaration && !wide && parametersBehind(document, declaration).length === 0;
  const unasked = asked.basis === undefined && asked.angle === undefined;
  if (unasked && !plain && movable.length > 0) return { parameter: movable[0] };
  if (declaration && !wide) return { basis, angle: asked.angle ?? 'theta' };
  if (!declaration) {
    const parameters = unasked ? ' It has no parameter to move either.' : '';
    return `A sweep turns a basis that the document declares, and it declares ${listed(names)}.${parameters}`;
  }
  if (asked.angle === undefined) return { basis, kets: [0, 1] };
  return `${basis} has several qubits, and so no such angle. Without one, its first two kets are turned into each other.`;
}
