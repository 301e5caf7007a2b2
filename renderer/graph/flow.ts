import { group, least } from 'd3';
import type { GraphEdge, GraphNode, Picture } from '../../core/graph/picture.ts';

/** By node, the id of the edge that the user follows from it. Elsewhere that is the first that is neither excluded nor folded. */
export type Choices = ReadonlyMap<number, string>;

/** A picture, with the means to find one's way in it. */
export class GraphIndex {
  readonly picture: Picture;
  readonly #nodes: ReadonlyMap<number, GraphNode>;
  readonly #leaving = new Map<number, GraphEdge[]>();
  readonly #arriving = new Map<number, GraphEdge[]>();
  #byReduct: ReadonlyMap<number, readonly GraphNode[]> | undefined;

  constructor(picture: Picture) {
    this.picture = picture;
    this.#nodes = new Map(picture.nodes.map((node) => [node.id, node]));
    for (const { id } of picture.nodes) {
      this.#leaving.set(id, []);
      this.#arriving.set(id, []);
    }
    for (const edge of picture.edges) {
      this.#leaving.get(edge.from)?.push(edge);
      this.#arriving.get(edge.to)?.push(edge);
    }
  }

  node(id: number): GraphNode {
    return this.#nodes.get(id) ?? this.picture.nodes[0];
  }

  /** The node that stands for one of another view of the same run. */
  counterpart({ reduct, inTree }: Pick<GraphNode, 'reduct' | 'inTree'>): GraphNode | undefined {
    this.#byReduct ??= group(this.picture.nodes, (node) => node.reduct);
    return this.#byReduct
      .get(reduct)
      ?.find((node) => !inTree || !node.inTree || node.inTree.branch === inTree.branch);
  }

  /** The nodes that end in an outcome, or are folded and may. */
  leadingTo(key: string | undefined): number[] {
    const gives = ({ outcome, inTree }: GraphNode): boolean =>
      outcome === key || (inTree?.results?.some((result) => result.outcome === key) ?? false);
    return key === undefined ? [] : this.picture.nodes.filter(gives).map(({ id }) => id);
  }

  leaving(id: number): readonly GraphEdge[] {
    return this.#leaving.get(id) ?? [];
  }

  /** The edges on the ways to any of `goals`. */
  waysTo(goals: readonly number[]): Set<GraphEdge> {
    const edges = new Set<GraphEdge>();
    const nodes = new Set(goals);
    for (const id of nodes) {
      for (const edge of this.#arriving.get(id) ?? []) {
        edges.add(edge);
        nodes.add(edge.from);
      }
    }
    return edges;
  }

  /** `choices`, changed so that they lead through `goal`. */
  through(goal: number, choices: Choices): Choices {
    const ways = this.waysTo([goal]);
    const changed = new Map(choices);
    for (let at = 0; at !== goal;) {
      const possible = this.leaving(at).filter((edge) => ways.has(edge));
      const edge = possible.find(({ id }) => id === choices.get(at)) ?? possible.at(0);
      if (!edge) return choices;
      changed.set(at, edge.id);
      at = edge.to;
    }
    return changed;
  }
}

/** How probability runs through a chart. Time is counted in rows, and all branches advance together. */
export class Flow {
  readonly chart: GraphIndex;
  /** The one path that the user follows, from the start. */
  readonly walk: GraphEdge[] = [];
  /** The probability that takes each edge. Only one redex of a node is fired. */
  readonly shares = new Map<GraphEdge, number>();
  /** When the last of it has arrived. */
  readonly end: number;
  readonly #final: GraphEdge[] = [];

  constructor(chart: GraphIndex, choices: Choices) {
    this.chart = chart;
    const followed = (id: number): GraphEdge | undefined =>
      chart.leaving(id).find((edge) => edge.id === choices.get(id)) ??
      least(
        chart.leaving(id),
        ({ to, excluded }) => (excluded ? 2 : 0) + Number(!!chart.node(to).inTree?.folded),
      );
    for (let edge = followed(0); edge; edge = followed(edge.to)) this.walk.push(edge);

    const held = new Map([[0, 1]]);
    let end = 0;
    for (const { id, rank } of chart.picture.nodes) {
      const probability = held.get(id);
      if (probability === undefined) continue;
      end = rank;
      const fired = followed(id)?.redex;
      for (const edge of chart.leaving(id)) {
        if (edge.redex !== fired) continue;
        this.shares.set(edge, probability * edge.probability);
        held.set(edge.to, (held.get(edge.to) ?? 0) + probability * edge.probability);
        if (endingsOf(chart.node(edge.to)).length > 0) this.#final.push(edge);
      }
    }
    this.end = end;
  }

  /** How much of an edge the flow has covered, from 0 to 1. */
  progress(edge: GraphEdge, time: number): number {
    const [from, to] = [this.chart.node(edge.from).rank, this.chart.node(edge.to).rank];
    return this.shares.has(edge) ? Math.min(1, Math.max(0, (time - from) / (to - from))) : 0;
  }

  /** How many edges of the walk are behind. */
  passed(time: number): number {
    const ahead = this.walk.findIndex(({ to }) => this.chart.node(to).rank > time);
    return ahead < 0 ? this.walk.length : ahead;
  }

  /** The probability that has reached each outcome. */
  arrived(time: number): Map<string, number> {
    const arrived = new Map<string, number>();
    const add = (node: GraphNode, share: number): void => {
      for (const { outcome, probability } of endingsOf(node))
        arrived.set(outcome, (arrived.get(outcome) ?? 0) + share * probability);
    };
    add(this.chart.node(0), 1);
    for (const edge of this.#final)
      add(this.chart.node(edge.to), (this.shares.get(edge) ?? 0) * this.progress(edge, time));
    return arrived;
  }
}

/** Where the probability that reaches a node ends up, if nothing is drawn after it. */
function endingsOf({
  outcome,
  inTree,
}: GraphNode): readonly { outcome: string; probability: number }[] {
  return outcome === undefined ? (inTree?.results ?? []) : [{ outcome, probability: 1 }];
}

/** The branch on which a number drawn from [0, 1) falls. */
export function rolled(branches: readonly GraphEdge[], draw: number): GraphEdge {
  let sum = 0;
  return (
    branches.find(({ probability }) => draw < (sum += probability)) ?? branches[branches.length - 1]
  );
}
