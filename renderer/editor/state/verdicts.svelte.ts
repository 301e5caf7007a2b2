import { SvelteMap } from 'svelte/reactivity';
import type { DropTarget } from '../../../core/edit/drop.ts';
import type { DropVerdict } from '../../../core/edit/fit.ts';
import { engine, isCancelled } from '../../bridge/index.ts';
import { Part } from '../../state/part.ts';
import type { EditorContext } from '../context.ts';
import type { DragItem } from './drag-item.ts';

interface Trial {
  readonly key: string;
  readonly item: DragItem;
  readonly target: DropTarget;
}

/** The engine answers as many of a batch as it can in a few frames. */
const BATCH = 60;

/** The verdicts on the first few trials: at least one. */
export function tryDrops(
  { doc, settings }: EditorContext,
  trials: readonly Omit<Trial, 'key'>[],
  signal?: AbortSignal,
): Promise<DropVerdict[]> {
  const drops = trials.map(({ item: { payload, prelude = [] }, target }) => ({
    payload,
    target,
    prelude: [...prelude],
  }));
  const request = { text: doc.good.text, style: settings.style, term: doc.running, drops };
  return engine.call('tryDrops', request, { signal });
}

/** Whether each of many drops would type-check. The answers come in as the engine finds them. */
export class Verdicts extends Part<EditorContext> {
  readonly #found = new SvelteMap<string, DropVerdict>();
  #waiting: Trial[] = [];
  #abort = new AbortController();

  get(key: string): DropVerdict | undefined {
    return this.#found.get(key);
  }

  /** Asks in this order, instead of whatever was still waiting. Known keys are not asked again. */
  ask(trials: readonly Trial[]): void {
    const { doc, notices } = this.app;
    this.stop();
    this.#waiting = trials.filter(({ key }) => !this.#found.has(key));
    this.#abort = new AbortController();
    if (doc.paused) return;
    this.#work(this.#abort.signal).catch((thrown: unknown) => {
      if (!isCancelled(thrown)) notices.notifyFailure(thrown);
    });
  }

  /** Moves a trial to the front. */
  hurry(key: string): void {
    const at = this.#waiting.findIndex((trial) => trial.key === key);
    if (at > 0) this.#waiting.unshift(...this.#waiting.splice(at, 1));
  }

  stop(): void {
    this.#abort.abort();
  }

  async #work(signal: AbortSignal): Promise<void> {
    while (this.#waiting.length > 0 && !signal.aborted) {
      const batch = this.#waiting.slice(0, BATCH);
      const answers = await tryDrops(this.app, batch, signal);
      answers.forEach((verdict, index) => this.#found.set(batch[index].key, verdict));
      this.#waiting = this.#waiting.filter(({ key }) => !this.#found.has(key));
    }
  }
}
