import { expect, test } from 'vitest';
import { edgeScroll } from '../../../renderer/editor/drag/edge-scroll.ts';

const CANVAS = [0, 300] as const;

/** Where the top of a tree 1,000 high comes to rest, with the pointer held at `at`. */
function rest(at: number, frame: number) {
  let top = -350;
  for (let count = 0; count < 2000; count++)
    top += edgeScroll(at, CANVAS, [top, top + 1000], frame);
  return top;
}

test.each([1, 16, 40, 50])('with frames of %i ms the tree stops at the same place', (frame) => {
  expect(rest(4, frame)).toBeCloseTo(28);
  expect(rest(296, frame) + 1000).toBeCloseTo(272);
  expect(rest(150, frame)).toBe(-350);
});
