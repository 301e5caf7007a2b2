import type { GraphEdge, GraphNode } from '../../core/graph/picture.ts';
import type { Flow } from './flow.ts';

/** A place at which a lecture stops. */
export interface Slide {
  readonly node: GraphNode;
  /** What has just happened. */
  readonly heading: string;
  /** For a measurement that comes next, the definitions that have led up to it. */
  readonly after?: string;
  /** The branch that was just taken. */
  readonly result?: GraphEdge['label'];
  /** The names that this branch gives a value, which its label tells. */
  readonly told?: GraphEdge['values'];
}

/** The start, and the state after each definition and measurement of the walk. Bare rules get no slide. */
export function slidesOf({ chart, walk }: Flow): Slide[] {
  const slides: Slide[] = [{ node: chart.node(0), heading: 'Start' }];
  for (const { from, to, kind, label, values } of walk) {
    const node = chart.node(to);
    const applied = kind === 'run' && (label.whole ?? label.text);
    if (kind === 'branch') {
      const heading = chart.node(from).inTree?.measures ?? 'Measured';
      slides.push({ node, heading, result: label, told: values });
    } else if (node.outcome !== undefined) {
      slides.push({ node, heading: applied ? `Result, after ${applied}` : 'Result' });
    } else if (node.kind === 'measurement') {
      slides.push({ node, heading: `Next: ${node.inTree?.measures}`, after: applied || undefined });
    } else if (applied && node.title) slides.push({ node, heading: `After ${applied}` });
  }
  return slides;
}
