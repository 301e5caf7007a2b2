import { untrack } from 'svelte';
import type { GraphEdge, StepDetail } from '../../core/graph/picture.ts';
import { engine } from '../bridge/index.ts';
import { Part } from '../state/part.ts';
import { Query } from '../state/query.svelte.ts';
import type { GraphContext } from './context.ts';
import { GraphIndex, rolled } from './flow.ts';
import type { GraphRequest, DrawnGraph } from './graph.svelte.ts';
import { Player } from './player.svelte.ts';

/** Ties the graphs that arrive to one player, and does what needs both. Make it while a component starts. */
export class Playback extends Part<GraphContext> {
  readonly player: Player;
  readonly detail = new Query<GraphRequest & { node: number }, StepDetail | null>(
    (request, options) => engine.call('graphStep', request, options),
  );
  /** The node that is to stay in view when the graph changes. */
  anchor = 0;

  #shown: DrawnGraph;
  /** What to do in the graph that was last asked for. */
  #sequel: ((chart: GraphIndex) => void) | undefined;

  constructor(app: GraphContext, shown: () => DrawnGraph, wantsDetail: () => boolean) {
    super(app);
    this.#shown = shown();
    const player = (this.player = new Player(new GraphIndex(this.#shown.picture)));

    $effect.pre(() => {
      const next = shown();
      untrack(() => next !== this.#shown && this.#show(next));
    });
    $effect.pre(() => {
      // The current node stays drawn in a view that would hide it inside a run.
      const usual = this.app.graph.view !== 'paths';
      untrack(() => {
        this.anchor = usual && this.chart.picture.view !== 'paths' ? player.node.id : 0;
        this.app.graph.pinned = this.anchor || undefined;
      });
    });
    $effect(() => {
      // While another graph is on its way, the engine would have to grow this one again.
      if (!wantsDetail() || this.app.graph.query.pending) return;
      const request = { ...shown().request, node: player.node.id };
      untrack(() => this.detail.ask(request, true));
    });
    $effect(() => {
      this.app.highlights.arrived =
        player.flowing && !this.app.graph.faulty ? player.flow.arrived(player.time) : undefined;
    });
    $effect(() => () => {
      player.pause();
      this.detail.clear();
      this.app.highlights.arrived = undefined;
    });
  }

  get chart(): GraphIndex {
    return this.player.flow.chart;
  }

  /** Opens or closes a run. Its key begins with its first node. */
  toggle(key: string): void {
    this.anchor = Number.parseInt(key);
    this.player.leading = this.player.playing;
    this.app.graph.toggle(key);
  }

  /** Draws the steps that a node lacks. */
  grow(node: number): void {
    const { graph } = this.app;
    this.anchor = node;
    this.player.leading = false;
    if (graph.view === 'paths' && !this.chart.picture.stop) graph.grow({ kind: 'open', node });
    else graph.goOn();
  }

  restart(): void {
    this.player.reset();
    this.player.leading = true;
    this.app.graph.pinned = undefined;
  }

  forward(): void {
    const { node, edge } = this.player;
    if (!edge && node.open && this.app.graph.view === 'paths') this.fire(0);
    else this.player.forward();
  }

  roll(): void {
    this.player.take(rolled(this.player.branches, Math.random()));
  }

  /** Fires a redex of the current node, drawing first whatever that needs. */
  fire(redex: number): void {
    const { graph } = this.app;
    const { id, open } = this.player.node;
    const drawn = this.chart.leaving(id).find((edge) => edge.redex === redex);
    if (graph.query.pending) return;
    this.anchor = id;
    if (drawn?.steps === 1) {
      if (drawn.kind === 'branch' && drawn.redex === this.player.edge?.redex) this.roll();
      else this.#enter(drawn);
      return;
    }
    let from = (_: GraphIndex): number => id;
    if (graph.view === 'paths' && open) this.grow(id);
    else if (redex > 0) {
      graph.grow({ kind: 'trail', node: id });
      from = ({ picture }) => picture.edges.find(({ chosen }) => chosen)?.from ?? 0;
    } else if (drawn && this.detail.answer?.node === id) {
      graph.pinned = this.detail.answer.next;
      // Its own node may be there only by the pin, which has just moved on.
      const goal = graph.pinned;
      this.#sequel = (chart) => goal !== undefined && chart.has(goal) && this.player.select(goal);
      return;
    } else return;
    this.#sequel = (chart) => {
      this.anchor = from(chart);
      const edge = chart.leaving(this.anchor).find((edge) => edge.redex === redex);
      if (edge) this.#enter(edge);
    };
  }

  /** A measurement waits for the user to pick its branch. */
  #enter(edge: GraphEdge): void {
    if (edge.probability < 1) this.player.choose(edge);
    else this.player.take(edge);
  }

  #show(next: DrawnGraph): void {
    const [before, now] = [this.#shown.request, next.request];
    const chart = new GraphIndex(next.picture);
    const alike = before.text === now.text && (before.view === 'paths') === (now.view === 'paths');
    this.#shown = next;
    if (alike) this.player.carryOver(chart);
    else {
      this.player.reset(chart);
      this.detail.clear();
      this.anchor = 0;
    }
    if (before.text === now.text) this.#sequel?.(chart);
    this.#sequel = undefined;
  }
}
