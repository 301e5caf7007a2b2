import { easeCubicInOut, timer, type Timer } from 'd3';
import { prefersReducedMotion } from 'svelte/motion';
import type { GraphEdge, GraphNode } from '../../core/graph/picture.ts';
import type { Span } from '../../core/syntax/ast.ts';
import { type GraphIndex, type Choices, Flow } from './flow.ts';

/** At normal speed, in milliseconds: a row of playback by the kind of its edge, and a move by hand. */
const PACE = { step: 900, run: 1500, branch: 1500, glide: 320, leap: 900 };

/** The moment and the path that are shown of one chart after another. */
export class Player {
  #chart: GraphIndex;
  #choices = $state.raw<Choices>(new Map());
  #timer: Timer | undefined;
  /** Where a glide under way will end. */
  #goal = $state<number>();

  /** In rows. */
  time = $state(0);
  speed = $state(1);
  playing = $state(false);
  /** Playback has begun, so the flow is drawn and the outcome bars follow it. */
  flowing = $state(false);
  /** The user has picked the current node, and wants to see it whole. */
  inspecting = $state(false);
  /** The view keeps the flow in sight, until the user moves it. */
  leading = $state(false);

  readonly flow: Flow;
  readonly #passed: number;
  /** The last node of the walk that the flow has reached. */
  readonly node: GraphNode;
  /** The edge of the walk that leaves it. */
  readonly edge: GraphEdge | undefined;
  /** The single steps that lead to it. */
  readonly steps: number;

  constructor(chart: GraphIndex) {
    this.#chart = $state.raw(chart);
    this.flow = $derived(new Flow(this.#chart, this.#choices));
    this.#passed = $derived(this.flow.passed(this.time));
    this.node = $derived(this.#chart.node(this.flow.walk[this.#passed - 1]?.to ?? 0));
    this.edge = $derived(this.flow.walk.at(this.#passed));
    this.steps = $derived(stepsIn(this.flow.walk.slice(0, this.#passed)));
  }

  /** The branches of the redex that the walk fires next. */
  get branches(): readonly GraphEdge[] {
    return this.#chart.leaving(this.node.id).filter(({ redex }) => redex === this.edge?.redex);
  }

  /** The time, or where it is gliding to. */
  get destination(): number {
    return this.#goal ?? this.time;
  }

  /** The step of a chain that the flow is in, or that comes next. */
  get running(): Span | undefined {
    const { edge, flow, time } = this;
    if (!edge?.running || !(this.flowing || this.inspecting)) return undefined;
    return edge.running[Math.floor(flow.progress(edge, time) * edge.running.length)];
  }

  /** Goes on in another chart of the same states, at the last node of the walk that it has too. */
  carryOver(chart: GraphIndex): void {
    const kept = (edges: readonly GraphEdge[]): number[] =>
      edges.flatMap(({ to }) => chart.counterpart(this.#chart.node(to))?.id ?? []);
    const { walk } = this.flow;
    const id = kept(walk.slice(0, this.flow.passed(this.destination))).at(-1) ?? 0;
    const chosen = kept(walk.filter(({ from }) => this.#choices.has(from))).at(-1) ?? 0;
    if (!this.playing) this.pause();
    this.#chart = chart;
    this.#choices = chart.through(id, chart.through(chosen, new Map()));
    this.time = chart.node(id).rank;
  }

  /** Leaves playback, in this chart or in an unrelated one. */
  reset(chart = this.#chart): void {
    this.pause();
    if (chart !== this.#chart) this.#choices = new Map();
    this.#chart = chart;
    this.time = 0;
    this.flowing = this.inspecting = this.leading = false;
  }

  select(id: number): void {
    this.pause();
    this.#choices = this.#chart.through(id, this.#choices);
    this.time = this.#chart.node(id).rank;
    this.inspecting = true;
  }

  /** Selects the node that `edge` leaves, with `edge` as its next step. */
  choose(edge: GraphEdge): void {
    this.select(edge.from);
    this.#choices = new Map(this.#choices).set(edge.from, edge.id);
  }

  take(edge: GraphEdge): void {
    this.choose(edge);
    this.forward();
  }

  play(): void {
    this.#begin();
    if (this.time >= this.flow.end) this.time = 0;
    this.playing = true;
    this.inspecting = false;
    let [before, owed] = [0, 0];
    this.#timer = timer((now) => {
      owed += ((now - before) * this.speed) / PACE[this.edge?.kind ?? 'step'];
      before = now;
      // With reduced motion the flow moves by whole rows.
      const rows = prefersReducedMotion.current ? Math.floor(owed) : owed;
      owed -= rows;
      this.time = Math.min(this.flow.end, this.time + rows);
      if (this.time >= this.flow.end) this.pause();
    });
  }

  pause(): void {
    this.#timer?.stop();
    this.#goal = undefined;
    this.playing = false;
  }

  scrub(time: number): void {
    this.#begin();
    this.time = time;
  }

  forward(): void {
    const now = this.destination;
    this.#glide(this.#stops().find((rank) => rank > now) ?? this.flow.end, PACE.glide);
  }

  back(): void {
    const now = this.destination;
    this.#glide(this.#stops().findLast((rank) => rank < now) ?? 0, PACE.glide);
  }

  glideTo(rank: number): void {
    this.#glide(rank, PACE.glide);
  }

  /** Runs to where the walk next measures, or else to the end. */
  toMeasurement(): void {
    const now = this.destination;
    const measuring = this.flow.walk.filter(({ rule }) => rule.startsWith('proy'));
    const ranks = measuring.map(({ from }) => this.#chart.node(from).rank);
    this.#glide(ranks.find((rank) => rank > now) ?? this.flow.end, PACE.leap);
  }

  #stops(): number[] {
    return this.flow.walk.map(({ to }) => this.#chart.node(to).rank);
  }

  #begin(): void {
    this.pause();
    this.flowing = this.leading = true;
  }

  #glide(goal: number, duration: number): void {
    const from = this.time;
    this.#begin();
    this.inspecting = true;
    if (prefersReducedMotion.current) {
      this.time = goal;
      return;
    }
    this.#goal = goal;
    this.#timer = timer((elapsed) => {
      const done = elapsed >= duration;
      this.time = done ? goal : from + (goal - from) * easeCubicInOut(elapsed / duration);
      if (done) this.pause();
    });
  }
}

export function stepsIn(edges: readonly GraphEdge[]): number {
  return edges.reduce((sum, { steps }) => sum + steps, 0);
}
