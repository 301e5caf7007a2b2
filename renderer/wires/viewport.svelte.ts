import { on } from 'svelte/events';
import type { Box, Point } from '../../core/drawing/plane.ts';

/** What is drawn grows and shrinks by this many pixels, so that most frames of a scroll draw nothing. */
const TILE = 256;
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

  /** The stretch of the track to draw. */
  readonly from = $derived((Math.floor(this.#scrolled / TILE) - 1) * TILE);
  readonly to = $derived(this.from + this.width + 2 * TILE);

  /** An attachment for the element that scrolls. A plain wheel moves along wires that fit in height. */
  readonly scrolling = (scroller: HTMLElement): (() => void) => {
    const wheel = (event: WheelEvent): void => {
      if (event.ctrlKey || event.deltaX || scroller.scrollHeight > scroller.clientHeight) return;
      scroller.scrollLeft += event.deltaY;
    };
    const stops = [
      on(scroller, 'scroll', () => (this.#scrolled = scroller.scrollLeft)),
      on(scroller, 'wheel', wheel, { passive: true }),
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
    return { x: x - left, y: y - top };
  }

  onScreen({ left, top, right, bottom }: Box): DOMRect {
    const { x, y } = this.onTrack({ x: 0, y: 0 });
    return new DOMRect(left - x, top - y, right - left, bottom - top);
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
