import { interpolate, select, zoom, zoomIdentity, type D3ZoomEvent, type ZoomTransform } from 'd3';
import type { Attachment } from 'svelte/attachments';
import { prefersReducedMotion } from 'svelte/motion';
import type { Box, Point } from '../../../core/drawing/plane.ts';

const MARGIN = 16;
const SCALES: [number, number] = [0.02, 3];
const GLIDE_MS = 260;
/** Left to itself, the view shrinks a tree no further than this. */
const LEGIBLE = 0.7;

/** The pan and zoom of one tree. */
export class Viewport {
  transform = $state.raw(zoomIdentity);
  width = $state(0);
  height = $state(0);
  /** The user has panned or zoomed, so the view is theirs until they ask for a fit. */
  steered = false;
  element: HTMLElement | undefined;
  readonly #zoom = zoom<HTMLElement, unknown>()
    .scaleExtent(SCALES)
    .interpolate(interpolate)
    .clickDistance(4)
    .on('zoom', ({ transform, sourceEvent }: D3ZoomEvent<HTMLElement, unknown>) => {
      this.transform = transform;
      if (sourceEvent) this.steered = true;
    });

  /** The space above the root, in pixels. */
  readonly #headroom: number;

  constructor(headroom = MARGIN) {
    this.#headroom = headroom;
  }

  /** A press on what matches `unless` is not the start of a pan. */
  pannable(unless: string): Attachment<HTMLElement> {
    return (element) => {
      this.element = element;
      this.#zoom.filter(
        (event: MouseEvent) =>
          event.type === 'wheel' ||
          (event.button !== 2 && !(event.target as Element).closest(unless)),
      );
      const selection = select(element).call(this.#zoom).on('dblclick.zoom', null);
      const observer = new ResizeObserver(() => {
        [this.width, this.height] = [element.clientWidth, element.clientHeight];
      });
      observer.observe(element);
      return () => {
        observer.disconnect();
        selection.interrupt().on('.zoom', null);
      };
    };
  }

  get rect(): DOMRect {
    return this.element?.getBoundingClientRect() ?? new DOMRect();
  }

  /** Where a box of the tree lies in the window. */
  onScreen({ left, top, right, bottom }: Box): DOMRect {
    const { x, y } = this.rect;
    const { k } = this.transform;
    const corner = this.transform.apply([left, top]);
    return new DOMRect(x + corner[0], y + corner[1], k * (right - left), k * (bottom - top));
  }

  /** Where a point of the window lies in the tree. */
  inTree(point: Point): Point {
    const { left, top } = this.rect;
    const [x, y] = this.transform.invert([point.x - left, point.y - top]);
    return { x, y };
  }

  shows(box: Box): boolean {
    const [left, top] = this.transform.apply([box.left, box.top]);
    const [right, bottom] = this.transform.apply([box.right, box.bottom]);
    return left >= 0 && top >= 0 && right <= this.width && bottom <= this.height;
  }

  /** Shows all of `box`, however small that makes it. */
  fit(box: Box): void {
    this.steered = this.#scaleFor(box) < LEGIBLE;
    this.#moveTo(this.#framing(box, this.#scaleFor(box)), true);
  }

  /** Shows all of `box` if it stays legible, and otherwise the part around `focus`. */
  frame(box: Box, focus: Box, glide: boolean): void {
    const scale = Math.max(LEGIBLE, this.#scaleFor(box));
    const start = glide && this.transform.k === scale && scale === LEGIBLE;
    this.#moveTo(
      this.#including(focus, start ? this.transform : this.#framing(box, scale, focus)),
      glide,
    );
  }

  /** Pans as little as will bring `box` into view. */
  reveal(box: Box): void {
    if (!this.shows(box)) this.#moveTo(this.#including(box, this.transform), true);
  }

  zoomBy(factor: number): void {
    this.steered = true;
    const { k, x, y } = this.transform;
    const ratio = Math.min(Math.max(k * factor, SCALES[0]), SCALES[1]) / k;
    const [midX, midY] = [this.width / 2, this.height / 2];
    const corner = zoomIdentity.translate(midX + (x - midX) * ratio, midY + (y - midY) * ratio);
    this.#moveTo(corner.scale(k * ratio), true);
  }

  panBy(dx: number, dy: number): void {
    this.steered = true;
    this.#moveTo(this.transform.translate(dx / this.transform.k, dy / this.transform.k), false);
  }

  #scaleFor({ left, top, right, bottom }: Box): number {
    const across = (this.width - 2 * MARGIN) / (right - left);
    const down = (this.height - this.#headroom - MARGIN) / (bottom - top);
    return Math.max(SCALES[0], Math.min(1, across, down));
  }

  /** A tree hangs from the top, where it has room to grow. One that is too wide fills the view. */
  #framing(box: Box, scale: number, focus = box): ZoomTransform {
    const { left, top, right } = box;
    const centring = (part: Box): number => this.width / 2 - (scale * (part.left + part.right)) / 2;
    const [least, most] = [this.width - MARGIN - scale * right, MARGIN - scale * left];
    const x = least < most ? Math.min(most, Math.max(least, centring(focus))) : centring(box);
    return zoomIdentity.translate(x, this.#headroom - scale * top).scale(scale);
  }

  #including(box: Box, view: ZoomTransform): ZoomTransform {
    const shift = (low: number, high: number, size: number): number =>
      Math.max(MARGIN - low, Math.min(0, size - MARGIN - high));
    const dx = shift(view.applyX(box.left), view.applyX(box.right), this.width);
    const dy = shift(view.applyY(box.top), view.applyY(box.bottom), this.height);
    return view.translate(dx / view.k, dy / view.k);
  }

  #moveTo(transform: ZoomTransform, glide: boolean): void {
    if (!this.element) return;
    const selection = select(this.element);
    if (glide && !prefersReducedMotion.current) {
      this.#zoom.transform(selection.transition().duration(GLIDE_MS), transform);
    } else this.#zoom.transform(selection, transform);
  }
}
