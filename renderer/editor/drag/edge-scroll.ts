/** In pixels: the band where the canvas scrolls. */
const EDGE = 28;
/** In pixels a millisecond, at the very edge. */
const SPEED = 0.7;

type Extent = readonly [low: number, high: number];

/**
 * How far to move the tree along one axis in a frame of `ms`, for a pointer at `at`. It stops where
 * the tree's end meets the band, however long the frame, so that the last node is always in reach.
 */
export function edgeScroll(at: number, canvas: Extent, drawn: Extent, ms: number): number {
  const [low, high] = [canvas[0] + EDGE, canvas[1] - EDGE];
  const travel = (depth: number, hidden: number): number =>
    Math.max(0, Math.min((depth / EDGE) * SPEED * ms, hidden));
  return travel(low - at, low - drawn[0]) - travel(at - high, drawn[1] - high);
}
