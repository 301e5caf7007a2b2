import { tick } from 'svelte';
import { on } from 'svelte/events';
import type { Box, Point } from '../../core/drawing/plane.ts';

/** What is drawn grows and shrinks by this many pixels, so that most frames of a scroll draw nothing. */
const TILE = 256;
const ZOOM = { least: 0.4, most: 2.5 };
const CLEARANCE = 20;
/** The band where a drag scrolls, in pixels, and its speed at the very edge, in pixels a millisecond. */
const EDGE = 26;
const SCROLL_SPEED = 0.8;

/** The scrolled view of the wires. The inputs and the ends stay put, and the track moves between them. */
export class WireViewport {
  scroller = $state<HTMLElement>();
  track = $state<HTMLElement>();
  width = $state(0);
  trackWidth = $state(0);
  #scrolled = $state(0);
  #zoom = $state(1);
  /** The width of the inputs, the track and the ends together, before the zoom. */
  fullWidth = $state(0);

  /** The stretch of the track to draw. */
  readonly from = $derived((Math.floor(this.#scrolled / this.#zoom / TILE) - 1) * TILE);
  readonly to = $derived(this.from + this.width / this.#zoom + 2 * TILE);

  get zoom(): number {
    return this.#zoom;
  }

  /** Whether steps lie out of sight under the inputs, and under the ends. */
  get hidden(): { before: boolean; after: boolean } {
    const beyond = this.fullWidth * this.#zoom - this.width - this.#scrolled;
    return { before: this.#scrolled > 0, after: beyond > 2 };
  }

  /** What is at the left edge stays there. */
  async zoomBy(factor: number): Promise<void> {
    const left = this.#scrolled / this.#zoom;
    this.#zoom = Math.max(ZOOM.least, Math.min(this.#zoom * factor, ZOOM.most));
    await tick();
    this.scroller?.scrollTo({ left: left * this.#zoom });
  }

  /** An attachment for the element that scrolls. A plain wheel moves along wires that fit in height. */
  readonly scrolling = (scroller: HTMLElement): (() => void) => {
    const wheel = (event: WheelEvent): void => {
      if (event.ctrlKey) {
        event.preventDefault();
        void this.zoomBy(Math.exp(-Math.max(-20, Math.min(event.deltaY, 20)) / 150));
      } else if (!event.deltaX && scroller.scrollHeight <= scroller.clientHeight) {
        scroller.scrollLeft += event.deltaY;
      }
    };
    const stops = [
      on(scroller, 'scroll', () => (this.#scrolled = scroller.scrollLeft)),
      on(scroller, 'wheel', wheel, { passive: false }),
    ];
    this.#scrolled = 0;
    return () => stops.forEach((stop) => stop());
  };

  focus(): void {
    this.track?.focus({ preventScroll: true });
  }

  /** The part of the window in which the track is seen. */
  get sight(): Box {
    const { top, left } = this.scroller?.getBoundingClientRect() ?? new DOMRect();
    const edge = (side: Element | null | undefined): DOMRect =>
      side?.getBoundingClientRect() ?? new DOMRect(left, top);
    return {
      left: edge(this.track?.previousElementSibling).right,
      right: edge(this.track?.nextElementSibling).left,
      top,
      bottom: top + (this.scroller?.clientHeight ?? 0),
    };
  }

  onTrack({ x, y }: Point): Point {
    const { left, top } = this.track?.getBoundingClientRect() ?? new DOMRect();
    return { x: (x - left) / this.#zoom, y: (y - top) / this.#zoom };
  }

  onScreen({ left, top, right, bottom }: Box): DOMRect {
    const { x, y } = this.track?.getBoundingClientRect() ?? new DOMRect();
    const { zoom } = this;
    return new DOMRect(
      x + left * zoom,
      y + top * zoom,
      (right - left) * zoom,
      (bottom - top) * zoom,
    );
  }

  /** Scrolls as little as brings a part of the track into sight. */
  reveal(box: Box): void {
    const [{ sight }, there] = [this, this.onScreen(box)];
    const beyond = (low: 'left' | 'top', high: 'right' | 'bottom', clear: number): number => {
      const [under, over] = [there[low] - sight[low] - clear, there[high] - sight[high] + clear];
      return under < 0 && over > 0 ? 0 : under < 0 ? under : Math.min(Math.max(over, 0), under);
    };
    this.scroller?.scrollBy(beyond('left', 'right', CLEARANCE), beyond('top', 'bottom', 0));
  }

  /** How fast a drag at this point pushes the view, in pixels a millisecond. */
  push({ x, y }: Point): Point {
    const { left, top, right, bottom } = this.sight;
    if (x < left || x > right || y < top || y > bottom) return { x: 0, y: 0 };
    const speed = (at: number, low: number, high: number): number =>
      ((Math.max(0, at - high + EDGE) - Math.max(0, low + EDGE - at)) / EDGE) * SCROLL_SPEED;
    return { x: speed(x, left, right), y: speed(y, top, bottom) };
  }
}
