// A figure as plain shapes, which each format writes in its own way. Lengths are in pixels.
import type { Box } from '../../drawing/plane.ts';
import type { CentredBox, GraphDirection, GraphEdge } from '../../graph/picture.ts';

export interface BoxShape extends CentredBox {
  readonly kind: 'box';
  readonly radius: number;
  readonly fill: string;
  readonly stroke?: string;
  readonly thickness?: number;
  readonly dashed?: boolean;
}

export interface TextPiece {
  /** As the window prints it. */
  readonly text: string;
  readonly colour?: string;
  readonly bold?: boolean;
}

/** One line, whose middle is at `y`. Its pieces have a space between them. */
export interface TextShape {
  readonly kind: 'text';
  readonly x: number;
  readonly y: number;
  readonly size: number;
  readonly pieces: readonly TextPiece[];
  /** The width that it must not exceed. */
  readonly room: number;
  /** It starts at `x`, and is not centred there. */
  readonly flushLeft?: boolean;
}

export interface CurveShape {
  readonly kind: 'curve';
  readonly points: GraphEdge['points'];
  /** That of its tangent at each point. */
  readonly direction: GraphDirection;
  readonly stroke: string;
  readonly thickness: number;
  readonly dashed?: boolean;
}

export interface ShapeGroup {
  readonly shapes: readonly (BoxShape | TextShape | CurveShape)[];
  readonly id?: string;
  readonly faded?: boolean;
}

export interface ShapeFigure {
  readonly title: string;
  readonly bounds: Box;
  /** From the back to the front. */
  readonly groups: readonly ShapeGroup[];
}

export const FADED_OPACITY = 0.3;

type Place = CurveShape['points'][number];

/** For each stretch of a curve, its two control points and its end. */
export function bezierOf({ points, direction }: CurveShape): (readonly [Place, Place, Place])[] {
  return points.slice(1).map(([x, y], at) => {
    const [lastX, lastY] = points[at];
    const [middleX, middleY] = [(lastX + x) / 2, (lastY + y) / 2];
    return direction === 'down'
      ? [
          [lastX, middleY],
          [x, middleY],
          [x, y],
        ]
      : [
          [middleX, lastY],
          [middleX, y],
          [x, y],
        ];
  });
}
