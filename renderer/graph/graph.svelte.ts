import { untrack } from 'svelte';
import type { GraphNode, GraphOptions, Growth, Picture, View } from '../../core/graph/picture.ts';
import { type CallOptions, engine } from '../bridge/index.ts';
import { keepAsking, runRequest } from '../state/live.svelte.ts';
import { Part } from '../state/part.ts';
import { Query } from '../state/query.svelte.ts';
import type { GraphContext } from './context.ts';
import { GraphQuestions } from './questions.svelte.ts';

export type GraphRequest = GraphOptions & { readonly text: string };

export interface DrawnGraph {
  readonly request: GraphRequest;
  readonly picture: Picture;
}

type TreeShape = Pick<GraphOptions, 'direction' | 'values' | 'depth' | 'folds' | 'reveal'>;

/** After an edit the graph lets the type and the outcomes go first, and waits longer if it is slow. */
const WAIT_MS = { least: 80, most: 600 };
/** Half of a projector's picture, as the large type of a slide sees it. */
const SLIDE_VIEWPORT = { width: 520, height: 500 };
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
  readonly questions = new GraphQuestions();
  presenting = $state(false);
  /** The branch that the presentation is on. All else is folded there. */
  presented = $state('');
  /** Tells the node that is to stay in view. */
  beforeRearranging: (() => GraphNode | undefined) | undefined;
  readonly fold = $derived(this.app.settings.recall<boolean>('graph.fold', false));
  opened = $state.raw<readonly string[]>([]);
  pinned = $state<number>();
  /** The last graph. It stays while the program has an error. */
  shown = $state.raw<DrawnGraph>();
  readonly query = new Query<GraphRequest, Picture | null>((request, options) =>
    this.#draw(request, options),
  );

  #view = $state<View>('overview');
  /** What the user has said of the tree's shape. The rest is chosen to fit the viewport. */
  #shape = $state.raw<TreeShape>({});
  #viewport = $state.raw<GraphOptions['viewport']>();
  #growth = $state.raw(FIRST_GROWTH);
  /** How often the user has asked to go on. Each time doubles the budget. */
  #doublings = $state(0);
  #last = { text: '', took: 0 };

  get view(): View {
    return this.#view;
  }

  /** The current node stays drawn, even in a view that would hide it inside a run or a fold. */
  set view(view: View) {
    if (view === this.#view) return;
    const place = this.#keepPlace();
    this.pinned = place?.reduct || undefined;
    if (view === 'paths')
      this.#growth = this.pinned ? [{ kind: 'trail', node: this.pinned }] : FIRST_GROWTH;
    this.#view = view;
  }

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
        this.#shape = {};
        this.questions.clear();
      });
    });
    $effect.pre(() => {
      void [program, running];
      this.pinned = undefined;
      this.#growth = FIRST_GROWTH;
      this.#doublings = 0;
      // A branch outlasts an edit, but the number of a term does not.
      const shape = untrack(() => this.#shape);
      if (typeof shape.reveal === 'number') this.#shape = { ...shape, reveal: undefined };
    });
    keepAsking(this.app, this.query, () => this.#request());
    $effect.pre(() => {
      const { answer: picture, answered: request } = this.query;
      if (picture && request) this.shown = { request, picture };
    });
  }

  /** The size of the pane's drawing area. The tree waits for it. */
  resize(viewport: GraphOptions['viewport']): void {
    if (this.#view === 'overview') this.#keepPlace();
    this.#viewport = viewport;
  }

  shape(change: TreeShape): void {
    this.#keepPlace();
    this.#shape = { ...this.#shape, ...change };
  }

  setFolded(branch: string, folded: boolean): void {
    const folds = new Map(this.#shape.folds).set(branch, folded);
    this.#shape = { ...this.#shape, folds: [...folds] };
  }

  unfoldAll(): void {
    this.shape({
      depth: Number.MAX_SAFE_INTEGER,
      folds: [],
      direction: this.shown?.picture.direction,
    });
  }

  /** Forgets all that the user has said of the tree's shape. */
  refit(): void {
    this.#keepPlace();
    this.#shape = {};
  }

  present(): void {
    this.view = 'overview';
    this.presented = this.beforeRearranging?.()?.inTree?.branch ?? '';
    this.presenting = true;
  }

  /** What a question about the run needs, beside its names. */
  question(): Pick<GraphRequest, 'text' | 'term' | 'style' | 'nodes' | 'given'> {
    const { text, term, style } = runRequest(this.app);
    const nodes = this.app.settings.current.budgets.graphNodes * 2 ** this.#doublings;
    return { text, term, style, nodes, given: this.questions.given };
  }

  doubleBudget(): void {
    this.#doublings++;
  }

  toggle(run: string): void {
    const others = this.opened.filter((key) => key !== run);
    this.opened = others.length < this.opened.length ? others : [...others, run];
    this.pinned = undefined;
  }

  grow(step: Growth): void {
    this.#growth = step.kind === 'trail' ? [step] : [...this.#growth, step];
    this.#view = 'paths';
  }

  /** Draws as many nodes again. */
  goOn(): void {
    const { stop, nodes = [] } = this.shown?.picture ?? {};
    if (stop) this.doubleBudget();
    else this.grow({ kind: 'spread', nodes: Math.max(FIRST_PATHS, nodes.length) });
  }

  #keepPlace(): GraphNode | undefined {
    const place = this.beforeRearranging?.();
    const reveal = place?.inTree?.branch ?? place?.reduct;
    if (place && place.id > 0) this.#shape = { ...this.#shape, reveal };
    return place;
  }

  #request(): GraphRequest | undefined {
    const { view, opened, fold, pinned } = this;
    const own = {
      overview: this.presenting
        ? { expanded: true, through: this.presented, viewport: SLIDE_VIEWPORT }
        : this.#viewport && { ...this.#shape, opened, pinned, viewport: this.#viewport },
      steps: { fold, opened, pinned },
      paths: { growth: this.#growth },
    }[view];
    return own && { ...this.question(), view, ...own };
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
