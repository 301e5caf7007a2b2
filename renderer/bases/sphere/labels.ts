import type { ViewPoint } from './view.ts';

interface Box extends ViewPoint {
  readonly width: number;
  readonly height: number;
}

const HEIGHT = 17;
const CHARACTER_WIDTH = 6.6;
/** From straight outwards to straight inwards. */
const TURNS = [0, 1, -1, 2, -2, 3, -3, 4].map((eighths) => (eighths * Math.PI) / 4);
const GAPS = [10, 28];

/**
 * The centre of each mark's label, clear of all marks and of the labels before it, and within
 * `bounds` of the centre. A label for which there is no room has none.
 */
export function placeLabels(
  marks: readonly (ViewPoint & { readonly text: string })[],
  bounds: ViewPoint,
): (ViewPoint | undefined)[] {
  const boxes: Box[] = marks.map(({ x, y }) => ({ x, y, width: 10, height: 10 }));
  const fits = (box: Box): boolean =>
    Math.abs(box.x) + box.width / 2 <= bounds.x &&
    Math.abs(box.y) + box.height / 2 <= bounds.y &&
    boxes.every(
      (other) =>
        Math.abs(box.x - other.x) >= (box.width + other.width) / 2 ||
        Math.abs(box.y - other.y) >= (box.height + other.height) / 2,
    );
  return marks.map(({ x, y, text }) => {
    const width = text.length * CHARACTER_WIDTH + 2;
    const candidates = GAPS.flatMap((gap) =>
      TURNS.map((turn) => {
        const angle = Math.atan2(y, x) + turn;
        const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
        const reach = gap + Math.min(width / 2 / Math.abs(cos), HEIGHT / 2 / Math.abs(sin));
        return { x: x + cos * reach, y: y + sin * reach, width, height: HEIGHT };
      }),
    );
    const box = candidates.find(fits);
    if (box) boxes.push(box);
    return box;
  });
}
