import { untrack } from 'svelte';
import type { GraphEdge, GraphNode, StepDetail } from '../../core/graph/picture.ts';
import type { Span } from '../../core/syntax/ast.ts';
import { engine } from '../bridge/index.ts';
import { Part } from '../state/part.ts';
import { Query } from '../state/query.svelte.ts';
import type { GraphContext } from './context.ts';
import { GraphIndex, rolled } from './flow.ts';
import type { DrawnGraph, GraphRequest } from './graph.svelte.ts';
import { Player } from './player.svelte.ts';

/** Ties the graphs that arrive to one player, and does what needs both. Make it while a component starts. */
export class Playback extends Part<GraphContext> {
  readonly player: Player;
  readonly detail = new Query<GraphRequest & { node: number }, StepDetail | null>(
    (request, options) => engine.call('graphStep', request, options),
  );
  /** The node that is to stay in view when the graph changes. */
  anchor: GraphNode | undefined;
  /** The node in the middle of the view, if the user has moved that. */
  lookedAt: (() => GraphNode | undefined) | undefined;

  #shown: DrawnGraph;
  /** The source that was last selected from the graph. */
  #selected = $state.raw<Span>();
  /** Where the user was along the default strategy, while All paths is shown. */
  #left: GraphNode | undefined;
  /** What to do in the graph that was last asked for. */
  #sequel: ((chart: GraphIndex) => void) | undefined;

  constructor(app: GraphContext, shown: () => DrawnGraph, wantsDetail: () => boolean) {
    super(app);
    const { graph, highlights } = app;
    this.#shown = $state.raw(shown());
    const player = (this.player = new Player(new GraphIndex(this.#shown.picture)));
    graph.beforeRearranging = () => this.#keepPlace();

    $effect.pre(() => {
      const next = shown();
      untrack(() => next !== this.#shown && this.#show(next));
    });
    $effect(() => {
      // While another graph is on its way, the engine would have to grow this one again.
      if (!wantsDetail() || graph.query.pending) return;
      const request = { ...shown().request, node: player.node.reduct };
      untrack(() => this.detail.ask(request, true));
    });
    $effect(() => {
      highlights.arrived =
        player.flowing && !graph.faulty ? player.flow.arrived(player.time) : undefined;
    });
    const running = $derived(player.running);
    $effect(() => highlights.light('running', running ? [running] : [], this.#shown.request.text));
    $effect(() => () => {
      player.pause();
      this.detail.clear();
      graph.beforeRearranging = highlights.arrived = undefined;
      highlights.light('running', []);
    });
  }

  get chart(): GraphIndex {
    return this.player.flow.chart;
  }

  /** The graph is that of the text as it stands, so its spans are the text's. */
  get current(): boolean {
    const { doc } = this.app;
    return !doc.stale && this.#shown.request.text === doc.good.text;
  }

  /** What the user has selected in the tree, the wires or the text. A caret stands for the node that it is in. */
  get selection(): Span | undefined {
    const { doc, graph } = this.app;
    const span = doc.selectedSpan;
    const own = span && span.from === this.#selected?.from && span.to === this.#selected.to;
    if (!this.current || graph.presenting || (own && this.player.inspecting)) return undefined;
    // In a chain it stands for its step, which `linkedTo` finds.
    return (span && span.from < span.to) || doc.node?.kind === 'chain' ? span : doc.node?.span;
  }

  /** Goes to a node, and selects its source in the tree, the wires and the text. */
  select(node: GraphNode): void {
    this.player.select(node.id);
    this.#showSource(node.sources);
  }

  choose(edge: GraphEdge): void {
    this.player.choose(edge);
    this.#showSource(edge.sources);
  }

  /** Opens or closes a run, by the `opens` or `closes` of one of its edges. */
  toggle(edge: GraphEdge, key: string): void {
    const first = this.chart.picture.edges.find(({ closes }) => closes === key) ?? edge;
    this.anchor = this.chart.node(first.from);
    this.player.leading = this.player.playing;
    if (key === edge.opens) this.#showSource(edge.sources);
    this.app.graph.toggle(key);
  }

  /** Folds what follows a measurement, or unfolds it. */
  fold(node: GraphNode): void {
    if (node.inTree?.folded === undefined) return;
    this.anchor = node;
    this.player.leading = false;
    this.app.graph.setFolded(node.inTree.branch, !node.inTree.folded);
  }

  /** Draws the steps that a node lacks. */
  grow(node: GraphNode): void {
    const { graph } = this.app;
    this.anchor = node;
    this.player.leading = false;
    if (graph.view !== 'paths' || this.chart.picture.stop) graph.goOn();
    else graph.grow({ kind: 'open', node: node.id });
  }

  restart(): void {
    this.player.reset();
    this.player.leading = true;
    this.app.graph.pinned = undefined;
  }

  forward(): void {
    const { node, edge } = this.player;
    if (node.inTree?.folded) {
      this.fold(node);
      this.#sequel = () => this.player.forward();
    } else if (!edge && node.open && this.app.graph.view === 'paths') this.fire(0);
    else this.player.forward();
  }

  roll(): void {
    this.player.take(rolled(this.player.branches, Math.random()));
  }

  /** Fires a redex of the current node, drawing first whatever that needs. */
  fire(redex: number): void {
    const { graph } = this.app;
    const { node } = this.player;
    const drawn = this.chart.leaving(node.id).find((edge) => edge.redex === redex);
    if (graph.query.pending) return;
    this.anchor = node;
    if (drawn && (drawn.steps === 1 || drawn.kind === 'branch')) {
      if (drawn.kind === 'branch' && drawn.redex === this.player.edge?.redex) this.roll();
      else this.#enter(drawn);
      return;
    }
    if (graph.view === 'paths' && node.open) this.grow(node);
    else if (redex > 0) graph.grow({ kind: 'trail', node: node.reduct });
    else if (drawn && this.detail.answer?.node === node.reduct) {
      // Its own node may be there only by the pin, which now moves on.
      const reduct = (graph.pinned = this.detail.answer.next) ?? -1;
      this.#sequel = (chart) => this.#resumeAt(chart.counterpart({ ...node, reduct }));
      return;
    } else return this.fold(node);
    this.#sequel = (chart) => {
      const edge = chart.leaving(this.anchor?.id ?? 0).find((edge) => edge.redex === redex);
      if (edge) this.#enter(edge);
    };
  }

  /** A measurement waits for the user to pick its branch. */
  #enter(edge: GraphEdge): void {
    if (edge.probability < 1) this.player.choose(edge);
    else this.player.take(edge);
  }

  #showSource(sources: readonly Span[] = []): void {
    if (sources.length === 0 || !this.current) return;
    this.#selected = sources[0];
    this.app.doc.select(sources[0]);
  }

  #resumeAt(node: GraphNode | undefined): void {
    if (node) this.player.select(node.id);
  }

  /** Notes the node that another view, or another arrangement of this one, must not lose. */
  #keepPlace(): GraphNode | undefined {
    const { player } = this;
    if (this.chart.picture.view === 'paths') return this.#left;
    const engaged = player.inspecting || player.flowing;
    return (this.anchor = (!engaged && this.lookedAt?.()) || player.node);
  }

  #show(next: DrawnGraph): void {
    const [before, now] = [this.#shown.request, next.request];
    const [was, is] = [before.view === 'paths', now.view === 'paths'];
    const chart = new GraphIndex(next.picture);
    const same = before.text === now.text;
    const { inspecting, flowing, node } = this.player;
    this.#shown = next;
    if (same && was === is) this.player.carryOver(chart);
    else {
      if (!was) this.#left = same ? (this.anchor ?? node) : undefined;
      this.player.reset(chart);
      this.detail.clear();
      // The terms of All paths have numbers of their own.
      const left = same ? this.#left : undefined;
      this.anchor = left && (is ? chart.node(next.picture.trailEnd ?? 0) : chart.counterpart(left));
      if (inspecting || flowing) this.#resumeAt(this.anchor);
    }
    if (same) this.#sequel?.(chart);
    this.#sequel = undefined;
  }
}
