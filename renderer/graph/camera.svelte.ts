import { interpolate, select, zoom, zoomIdentity, type D3ZoomEvent, type ZoomTransform } from 'd3';
import type { Attachment } from 'svelte/attachments';
import { prefersReducedMotion } from 'svelte/motion';
import type { Point } from '../../core/drawing/plane.ts';
import {
  GRAPH_MARGIN,
  LEGIBLE_SCALE,
  type CentredBox,
  type GraphDirection,
} from '../../core/graph/picture.ts';

type Size = Pick<CentredBox, 'width' | 'height'>;

/** In pixels: the column at the right that holds the minimap, while the graph is not all in view. */
export const MINIMAP_WIDTH = 76;
/** In pixels: how much of a graph's height may be out of view with no minimap, and the narrowest view that has one. */
const [SLACK, NARROWEST_MAPPED] = [130, 280];
const GLIDE_MS = 260;
/** Left to itself, the camera shows a graph whole while that is legible, and otherwise a part of it. */
const SCALE = { least: 0.0002, usual: 1.1, largest: 1.6, most: 4 };

/** The pan and zoom of a graph, which may be a thousand times taller than its pane. */
export class Camera {
  view = $state.raw(zoomIdentity);
  width = $state(0);
  height = $state(0);
  /** The user has moved it, so it stays where they put it. */
  steered = false;

  /** It was last set to show all of the graph. */
  whole = false;
  /** Where it was last sent, which a glide may not have reached yet. A gesture overrides it. */
  #aim: ZoomTransform | undefined;
  #move: ((view: ZoomTransform, glide: boolean) => void) | undefined;

  /** How much larger than usual it shows things. */
  readonly #size: () => number;

  constructor(size: () => number) {
    this.#size = size;
  }

  /** `onsteer` hears each gesture. */
  attach(onsteer: () => void): Attachment<HTMLElement> {
    return (element) => {
      const surface = select(element);
      const gestures = zoom<HTMLElement, unknown>()
        .scaleExtent([SCALE.least, SCALE.most])
        .interpolate(interpolate)
        .clickDistance(4)
        .on('start.aim zoom.aim', ({ sourceEvent }: D3ZoomEvent<HTMLElement, unknown>) => {
          if (sourceEvent) this.#aim = undefined;
        })
        .on('zoom', (event: D3ZoomEvent<HTMLElement, unknown>) => {
          this.view = event.transform;
          if (!event.sourceEvent) return;
          this.steered = true;
          onsteer();
        });
      surface.call(gestures).on('dblclick.zoom', null);
      this.#move = (view, glide) => {
        this.#aim = view;
        const smooth = glide && !prefersReducedMotion.current;
        gestures.transform(smooth ? surface.transition().duration(GLIDE_MS) : surface, view);
      };
      return () => void surface.interrupt().on('.zoom', null);
    };
  }

  /** The part of the graph that is in view. */
  get window(): CentredBox {
    return this.#windowOf(this.view);
  }

  /** All of the graph, however small that makes it. */
  fit(graph: Size): void {
    const scale = this.#scaleToFit(graph);
    this.steered = scale < LEGIBLE_SCALE;
    this.#showAll(graph, scale, true);
  }

  /** All of the graph if it stays legible, and otherwise the part from `focus` onwards. */
  frame(graph: Size & { direction: GraphDirection }, focus: Point, glide: boolean): void {
    const least = LEGIBLE_SCALE * this.#size();
    const whole = this.#scaleToFit(graph);
    this.steered = false;
    if (whole >= least - 1e-9) return this.#showAll(graph, whole, glide);
    this.whole = false;
    const down = graph.direction === 'down';
    const spare = { x: this.width - least * graph.width, y: this.height - least * graph.height };
    if (spare.x >= 2 * GRAPH_MARGIN && spare.y >= GRAPH_MARGIN - SLACK) {
      // It needs no minimap, so it has the whole width.
      const { y } = this.#within(graph, focus, least);
      return this.#centre({ x: this.#middleOf(graph, least), y }, least, glide);
    }
    const across = down ? (this.#room - 2 * GRAPH_MARGIN) / graph.width : 0;
    const scale = clamp(across, least, this.#size());
    const ahead = (0.3 * (down ? this.height : this.#room)) / scale;
    const spot = { x: focus.x + (down ? 0 : ahead), y: focus.y + (down ? ahead : 0) };
    this.#centre(this.#within(graph, spot, scale), scale, glide);
  }

  /** Pans as little as will bring a part of the graph into view, with `spare` pixels around it. */
  reveal(graph: Size, part: CentredBox, spare: Point, glide: boolean): void {
    if (this.whole && !this.steered) return;
    const view = this.#aim ?? this.view;
    const window = this.#windowOf(view);
    const nearest = (now: number, middle: number, room: number): number =>
      clamp(now, middle - Math.max(0, room) / 2, middle + Math.max(0, room) / 2);
    const across = this.#showsAcross(graph, view) && !this.needsMap(graph);
    const x = across
      ? window.x
      : nearest(window.x, part.x, window.width - part.width - (2 * spare.x) / view.k);
    const y = nearest(window.y, part.y, window.height - part.height - (2 * spare.y) / view.k);
    if (x === window.x && y === window.y) return;
    const spot = this.#within(graph, { x, y }, view.k);
    this.#centre(across ? { ...spot, x } : spot, view.k, glide);
  }

  /** By a distance in the graph. */
  panBy(dx: number, dy: number): void {
    this.#move?.(this.view.translate(-dx, -dy), false);
  }

  panTo(spot: Point): void {
    this.steered = true;
    this.#centre(spot, this.view.k, false);
  }

  zoomBy(factor: number): void {
    this.steered = true;
    this.#centre(this.window, clamp(this.view.k * factor, SCALE.least, SCALE.most), true);
  }

  shows(graph: Size): boolean {
    const { y, k } = this.view;
    return this.#showsAcross(graph, this.view) && y >= 0 && y + k * graph.height <= this.height;
  }

  /** A graph that is only a little too tall, as when a strip opens under it, would lose more by a minimap than it gains. */
  needsMap(graph: Size): boolean {
    if (!this.#mappable) return false;
    const { y, k } = this.view;
    const hidden = Math.max(0, -y) + Math.max(0, y + k * graph.height - this.height);
    return !this.#showsAcross(graph, this.view) || hidden > SLACK;
  }

  #showsAcross({ width }: Size, { x, k }: ZoomTransform): boolean {
    return x >= 0 && x + k * width <= this.width;
  }

  /** A slide has no minimap, nor has a pane that cannot spare the width. */
  get #mappable(): boolean {
    return this.#size() === 1 && this.width >= NARROWEST_MAPPED;
  }

  /** The width that the minimap leaves. */
  get #room(): number {
    return this.width - (this.#mappable ? MINIMAP_WIDTH : 0);
  }

  #showAll(graph: Size, scale: number, glide: boolean): void {
    this.whole = true;
    this.#centre({ x: this.#middleOf(graph, scale), y: graph.height / 2 }, scale, glide);
  }

  /** What to centre on, for the graph to stand in the middle when there is no minimap. */
  #middleOf({ width }: Size, scale: number): number {
    return width / 2 - (this.width - this.#room) / 2 / scale;
  }

  #windowOf(view: ZoomTransform): CentredBox {
    const [x, y] = view.invert([this.#room / 2, this.height / 2]);
    return { x, y, width: this.#room / view.k, height: this.height / view.k };
  }

  #scaleToFit({ width, height }: Size): number {
    const most = Math.min(
      (this.width - 2 * GRAPH_MARGIN) / width,
      (this.height - 2 * GRAPH_MARGIN) / height,
    );
    // A small graph grows only in a pane that is large enough to be a slide.
    return clamp(
      most,
      SCALE.least,
      this.#size() * clamp(this.width / 700, SCALE.usual, SCALE.largest),
    );
  }

  /** The centre nearest to `spot` that wastes no room beyond the graph. */
  #within(graph: Size, spot: Point, scale: number): Point {
    const along = (wanted: number, size: number, pixels: number): number => {
      const half = Math.min(size, pixels / scale) / 2;
      return clamp(wanted, half, size - half);
    };
    return {
      x: along(spot.x, graph.width, this.#room - 2 * GRAPH_MARGIN),
      y: along(spot.y, graph.height, this.height - 2 * GRAPH_MARGIN),
    };
  }

  #centre({ x, y }: Point, scale: number, glide: boolean): void {
    const view = zoomIdentity.translate(this.#room / 2, this.height / 2).scale(scale);
    this.#move?.(view.translate(-x, -y), glide);
  }
}

function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}
