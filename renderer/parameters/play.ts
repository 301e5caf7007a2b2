import type { Parameters } from './parameters.svelte.ts';

/** From one end of the range to the other. */
const CROSSING_MS = 4000;
/** Places where the user can go on pressing and typing, since nothing there edits the text. */
const WATCHING = '[data-parameters], [data-pane="Outcomes"], [data-pane="Reduction"]';

/**
 * Moves a parameter to and fro, as one undo step, until the returned function is called. Escape, any
 * other edit, and a press among the editors end it too.
 */
export function play(parameters: Parameters, name: string, onend: () => void): () => void {
  const parameter = parameters.named(name);
  const running = new AbortController();
  let frame = 0;

  function stop(): void {
    if (running.signal.aborted) return;
    running.abort();
    cancelAnimationFrame(frame);
    if (parameters.moving === name) parameters.release();
    onend();
  }
  if (!parameter) return stop;

  const { steps } = parameter;
  const { from, to } = steps.range;
  const share = Math.max(0, Math.min(1, (parameter.value - from) / (to - from)));
  const started = performance.now();
  function tick(): void {
    if (parameters.moving !== name) return stop();
    const travelled = share + (performance.now() - started) / CROSSING_MS;
    const at = 1 - Math.abs(1 - (travelled % 2));
    parameters.move(name, steps.nearest(from + at * (to - from), false));
    frame = requestAnimationFrame(tick);
  }
  parameters.move(name, parameter);
  frame = requestAnimationFrame(tick);

  const leave = ({ target }: Event): void => {
    if (!(target instanceof Element && target.closest(WATCHING))) stop();
  };
  for (const type of ['pointerdown', 'focusin'])
    addEventListener(type, leave, { capture: true, signal: running.signal });
  return stop;
}
