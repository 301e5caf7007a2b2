import type { GraphEdge, GraphNode, Picture } from '../../graph/picture.ts';
import { INK } from '../svg/markup.ts';

interface Look {
  readonly stroke: string;
  readonly fill: string;
  /** Of its title. */
  readonly tone: string;
}

const LOOKS: Readonly<Record<GraphNode['kind'], Look>> = {
  term: { stroke: INK.line, fill: INK.paper, tone: INK.muted },
  measurement: { stroke: INK.accent, fill: INK.accentSoft, tone: INK.accent },
  value: { stroke: INK.success, fill: INK.successSoft, tone: INK.success },
  error: { stroke: INK.danger, fill: INK.dangerSoft, tone: INK.danger },
  stuck: { stroke: INK.warning, fill: INK.warningSoft, tone: INK.warning },
};

const FOLDED = { stroke: INK.line, fill: INK.sunken };

export function lookOf({
  kind,
  critical,
  title,
  inTree,
}: GraphNode): Look & { readonly title: string } {
  const parted = { stroke: INK.warning, tone: INK.warning, title: 'orders part' };
  return { ...LOOKS[kind], ...(inTree?.folded && FOLDED), title, ...(critical && parted) };
}

/** All that is written on an edge. */
export function wordsOf({ fork, label }: GraphEdge): string {
  return [fork?.label.text, label.whole ?? label.text, label.detail].filter(Boolean).join('  ');
}

/** What a figure must say if the graph goes on beyond it. */
export function partialNote({ stop, nodes }: Picture): string | undefined {
  return stop || nodes.some(({ open }) => open) ? 'This graph is partial.' : undefined;
}
