import { timer, type Timer } from 'd3';
import type { Point } from '../../core/drawing/plane.ts';

/** In pixels: how far a press must travel to be a drag. */
const THRESHOLD = 5;
const LONGEST_FRAME_MS = 50;

/** What a drag does, once it has begun. It ends with one call of `drop` or of `cancel`. */
export interface DragHandlers {
  /** Also called when Alt or Ctrl, which ask for a copy, goes down or up. */
  move(point: Point, copy: boolean): void;
  /** Every frame, with the milliseconds since the last one and since the start. */
  tick(step: number, elapsed: number): void;
  drop(): void;
  cancel(): void;
}

/** Follows a press. Once it has moved, `begin` is asked for the drag, and may decline. */
export function followPress(press: PointerEvent, begin: () => DragHandlers | undefined): void {
  if (press.button === 0 && press.isPrimary) new DragGesture(press, begin).listen();
}

type PointerEventName = 'pointermove' | 'pointerup' | 'pointercancel';

class DragGesture {
  readonly #press: PointerEvent;
  readonly #begin: () => DragHandlers | undefined;
  readonly #listening = new AbortController();
  #began = false;
  /** Absent before the drag begins, and after Escape while the button is still down. */
  #drag: DragHandlers | undefined;
  #point: Point = { x: 0, y: 0 };
  #ticker: Timer | undefined;

  constructor(press: PointerEvent, begin: () => DragHandlers | undefined) {
    this.#press = press;
    this.#begin = begin;
  }

  listen(): void {
    const options = { capture: true, signal: this.#listening.signal };
    const follow = (type: PointerEventName, handle: (event: PointerEvent) => void): void => {
      const own = (event: PointerEvent): void => {
        if (event.pointerId === this.#press.pointerId) handle(event);
      };
      addEventListener(type, own, options);
    };
    follow('pointermove', (event) => this.#move(event));
    follow('pointerup', (event) => this.#release(event));
    follow('pointercancel', () => this.#stop());
    addEventListener('keydown', (event) => this.#key(event), options);
    addEventListener('keyup', (event) => this.#key(event), options);
    addEventListener('contextmenu', (event) => this.#menu(event), options);
    addEventListener('blur', () => this.#stop(), { signal: this.#listening.signal });
  }

  #move({ clientX: x, clientY: y, altKey, ctrlKey }: PointerEvent): void {
    if (!this.#began) {
      if (Math.hypot(x - this.#press.clientX, y - this.#press.clientY) < THRESHOLD) return;
      this.#drag = this.#begin();
      if (!this.#drag) return this.#stop();
      this.#began = true;
      let last = 0;
      this.#ticker = timer((elapsed) => {
        this.#drag?.tick(Math.min(LONGEST_FRAME_MS, elapsed - last), elapsed);
        last = elapsed;
      });
    }
    this.#point = { x, y };
    this.#drag?.move(this.#point, altKey || ctrlKey);
  }

  #key(event: KeyboardEvent): void {
    if (!this.#drag) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.key === 'Escape') this.#finish('cancel');
    else this.#drag.move(this.#point, event.altKey || event.ctrlKey);
  }

  /** A long press opens the menu instead of starting a drag. */
  #menu(event: Event): void {
    if (!this.#began) return this.#stop();
    event.preventDefault();
    event.stopPropagation();
  }

  #release(event: PointerEvent): void {
    if (this.#began) {
      this.#move(event);
      this.#finish('drop');
      swallowClick();
    }
    this.#stop();
  }

  #finish(how: 'drop' | 'cancel'): void {
    const drag = this.#drag;
    this.#drag = undefined;
    drag?.[how]();
  }

  #stop(): void {
    this.#finish('cancel');
    this.#ticker?.stop();
    this.#listening.abort();
  }
}

/** A drag that ends where it began must not also count as a click there. */
function swallowClick(): void {
  const swallow = (event: Event): void => event.stopPropagation();
  addEventListener('click', swallow, { capture: true });
  setTimeout(() => removeEventListener('click', swallow, { capture: true }));
}
