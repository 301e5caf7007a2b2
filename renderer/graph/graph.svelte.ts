import { untrack } from 'svelte';
import type { GraphOptions, Growth, Picture, View } from '../../core/graph/picture.ts';
import { type CallOptions, engine } from '../bridge/index.ts';
import { keepAsking, runRequest } from '../state/live.svelte.ts';
import { Part } from '../state/part.ts';
import { Query } from '../state/query.svelte.ts';
import type { GraphContext } from './context.ts';

export type GraphRequest = GraphOptions & { readonly text: string };

export interface DrawnGraph {
  readonly request: GraphRequest;
  readonly picture: Picture;
}

/** After an edit the graph lets the type and the outcomes go first, and waits longer if it is slow. */
const WAIT_MS = { least: 80, most: 600 };
/** The nodes that All paths starts with. */
const FIRST_PATHS = 24;
const FIRST_GROWTH: readonly Growth[] = [{ kind: 'spread', nodes: FIRST_PATHS }];

/** Waits for `ms`, and then for as long as a basis keeps turning. */
async function lull({ bases }: GraphContext, ms: number, signal?: AbortSignal): Promise<void> {
  const turning = (): unknown => untrack(() => bases.turning);
  let before: unknown;
  do {
    before = turning();
    await new Promise((resolve) => setTimeout(resolve, ms));
  } while (turning() && turning() !== before && !signal?.aborted);
}

/** Which graph the user has asked for, and the engine's answer. */
export class GraphStore extends Part<GraphContext> {
  view = $state<View>('overview');
  readonly fold = $derived(this.app.settings.recall<boolean>('graph.fold', false));
  opened = $state.raw<readonly string[]>([]);
  pinned = $state<number>();
  /** The last graph. It stays while the program has an error. */
  shown = $state.raw<DrawnGraph>();
  readonly query = new Query<GraphRequest, Picture | null>((request, options) =>
    this.#draw(request, options),
  );

  #growth = $state.raw(FIRST_GROWTH);
  /** How often the user has asked to go on. Each time doubles the budget. */
  #doublings = $state(0);
  #last = { text: '', took: 0 };

  /** The running definition is missing or has an error. */
  get faulty(): boolean {
    return this.query.answer === null;
  }

  /** Follows the document for as long as the calling component lives. */
  follow(): void {
    const { doc } = this.app;
    const program = $derived(doc.parsed.text);
    const running = $derived(doc.running);
    $effect.pre(() => {
      void [doc.loads, running];
      untrack(() => {
        this.opened = [];
        this.shown = undefined;
      });
    });
    $effect.pre(() => {
      void [program, running];
      this.pinned = undefined;
      this.#growth = FIRST_GROWTH;
      this.#doublings = 0;
    });
    keepAsking(this.app, this.query, () => this.#request());
    $effect.pre(() => {
      const { answer: picture, answered: request } = this.query;
      if (picture && request) this.shown = { request, picture };
    });
  }

  toggle(run: string): void {
    const others = this.opened.filter((key) => key !== run);
    this.opened = others.length < this.opened.length ? others : [...others, run];
    this.pinned = undefined;
  }

  grow(step: Growth): void {
    this.#growth = step.kind === 'trail' ? [step] : [...this.#growth, step];
    this.view = 'paths';
  }

  /** Draws as many nodes again. */
  goOn(): void {
    const { stop, nodes = [] } = this.shown?.picture ?? {};
    if (stop) this.#doublings++;
    else this.grow({ kind: 'spread', nodes: Math.max(FIRST_PATHS, nodes.length) });
  }

  #request(): GraphRequest {
    const { text, term, style } = runRequest(this.app);
    const { view, opened, fold, pinned } = this;
    const nodes = this.app.settings.current.budgets.graphNodes * 2 ** this.#doublings;
    const own = {
      overview: { opened, pinned },
      steps: { fold, pinned: fold ? pinned : undefined },
      paths: { growth: this.#growth },
    };
    return { text, term, style, view, nodes, ...own[view] };
  }

  async #draw(request: GraphRequest, options: CallOptions): Promise<Picture | null> {
    const { text, took } = this.#last;
    if (untrack(() => this.shown) && request.text !== text) {
      await lull(this.app, Math.min(WAIT_MS.most, Math.max(WAIT_MS.least, took)), options.signal);
    }
    const start = performance.now();
    const picture = await engine.call('graph', request, options);
    if (picture) this.#last = { text: request.text, took: performance.now() - start };
    return picture;
  }
}
