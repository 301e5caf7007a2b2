import fc from 'fast-check';
import { expect, test } from 'vitest';
import { entanglementOf, qubitEntropies } from '../../../core/geometry/entanglement.ts';
import { flawsOf, missingVectors, nearestOrthonormal } from '../../../core/geometry/orthonormal.ts';
import { scalar, type Scalar } from '../../../core/numbers/scalar.ts';

type Vectors = readonly (readonly Scalar[])[];

const real = (...parts: number[]) => parts.map((part) => scalar(part));
const HALF = Math.SQRT1_2;
const gap = (a: Vectors, b: Vectors) =>
  Math.hypot(...a.flat().flatMap(({ re, im }, at) => [re - b.flat()[at].re, im - b.flat()[at].im]));

/** Many zeros and few values, so that vectors often depend on each other. */
const part = fc.constantFrom(0, 0, 0, 1, -1, 0.5, 0.7071, 3);
const vectorsOf = (size: number, count: number) =>
  fc.array(
    fc.array(fc.record({ re: part, im: fc.oneof(fc.constant(0), part) }), {
      minLength: size,
      maxLength: size,
    }),
    {
      minLength: count,
      maxLength: count,
    },
  );
const anyShape = fc
  .constantFrom(2, 4, 4, 4, 8, 16)
  .chain((size) => fc.tuple(fc.constant(size), fc.integer({ min: 1, max: size })));

test('the nearest vectors are orthonormal, no others are nearer, and they complete to a basis', () => {
  const cases = anyShape.chain((shape) => fc.tuple(vectorsOf(...shape), vectorsOf(...shape)));
  const property = fc.property(cases, ([vectors, push]) => {
    const nearest = nearestOrthonormal(vectors);
    expect(flawsOf(nearest)).toEqual([]);
    for (const step of [0.01, -0.01, 10]) {
      const pushed = nearest.map((vector, ket) =>
        vector.map(({ re, im }, at) =>
          scalar(re + step * push[ket][at].re, im + step * push[ket][at].im),
        ),
      );
      expect(gap(nearestOrthonormal(pushed), vectors)).toBeGreaterThan(
        gap(nearest, vectors) - 1e-9,
      );
    }
    expect(gap(nearestOrthonormal(nearest), nearest)).toBeLessThan(1e-11);
    const basis = [...nearest, ...missingVectors(nearest, vectors[0].length)];
    expect(basis).toHaveLength(vectors[0].length);
    expect(flawsOf(basis)).toEqual([]);
  });
  fc.assert(property, { seed: 15, numRuns: 50 });
});

test('equal, zero, tiny and huge vectors have a nearest basis too', () => {
  for (const size of [0, 1, 1e-200, 1e200]) {
    const same = real(size, 0, 0, size);
    expect(flawsOf(nearestOrthonormal([same, same, same, same]))).toEqual([]);
  }
});

test('three Bell states lack the fourth', () => {
  const three = [real(HALF, 0, 0, HALF), real(HALF, 0, 0, -HALF), real(0, HALF, HALF, 0)];
  expect(gap(missingVectors(three, 4), [real(0, HALF, -HALF, 0)])).toBeLessThan(1e-15);
});

test('the worst overlap is named first', () => {
  expect(flawsOf([real(1, 0, 0, 0), real(0.6, 0.8, 0, 0), real(0.8, 0, 0.6, 0)])).toMatchObject([
    { kets: [0, 2], overlap: { re: 0.8 } },
    { kets: [0, 1], overlap: { re: 0.6 } },
    { kets: [1, 2] },
  ]);
});

test('entanglement has its textbook values', () => {
  expect(entanglementOf(real(HALF, 0, 0, HALF))).toBeCloseTo(1, 12);
  expect(entanglementOf(real(0.5, -0.5, 0.5, -0.5))).toBe(0);
  expect(entanglementOf(real(0, 0, 0, 0))).toBe(0);
  expect(entanglementOf(real(Math.sqrt(3), 0, 0, 1))).toBeCloseTo(0.811278, 6);
  expect(entanglementOf(real(0, 1, 1, 0, 1, 0, 0, 0))).toBeCloseTo(0.918296, 6);
  expect(qubitEntropies(real(1, 0, 0, 1, 0, 0, 0, 0))).toEqual([0, 1, 1]);
});
