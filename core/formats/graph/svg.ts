import { textWidth } from '../../drawing/text-width.ts';
import type { EdgeLabel, GraphEdge, GraphNode, Picture } from '../../graph/picture.ts';
import { boxAt, element, escaped, INK, svgDocument, textAt } from '../svg/markup.ts';
import { lookOf, partialNote } from './look.ts';

/** In pixels. A little below the window's sizes, since the reader's font may be wider. */
const FONT = { term: 12.2, line: 17, tag: 10, label: 11.5 };
const RADIUS = { term: 7, measurement: 2, value: 12, error: 0, stuck: 7 };
const NOTE_ROOM = 32;

/** The graph as the window lays it out. */
export function graphSvg(picture: Picture, title: string): string {
  const { nodes, edges, width, height } = picture;
  const note = partialNote(picture);
  const forks = new Map(edges.map(({ from, redex, fork }) => [`${from} ${redex}`, fork?.label]));
  const spare = note ? Math.max(0, textWidth(note, FONT.label) - width) / 2 : 0;
  const bottom = height + (note ? NOTE_ROOM : 0);
  return svgDocument(title, { left: -spare, top: 0, right: width + spare, bottom }, [
    element('g', { fill: 'none', stroke: INK.edge }, edges.map(line).join('\n')),
    ...[...forks.values()].flatMap((label) => (label ? tag(label, 'choice') : [])),
    ...edges.map(({ label, kind, chosen }) =>
      tag(label, chosen && kind === 'step' ? 'choice' : kind),
    ),
    ...nodes.map(box),
    ...(note ? [textAt(width / 2, bottom - 8, FONT.label, note, { fill: INK.warning })] : []),
  ]);
}

/** Dashed as far as it is a choice of redex, and as thick as its share from there on. */
function line({ points, fork, chosen, thickness }: GraphEdge): string {
  const split = fork?.points ?? (chosen ? points.length : 0);
  const dashes = { stroke: INK.line, 'stroke-width': 1.3, 'stroke-dasharray': '4 4' };
  const solid = points.slice(Math.max(0, split - 1));
  return (
    (split > 0 ? element('path', { d: curve(points.slice(0, split)), ...dashes }) : '') +
    (solid.length > 1 ? element('path', { d: curve(solid), 'stroke-width': thickness }) : '')
  );
}

function curve(points: GraphEdge['points']): string {
  const bends = points.slice(1).map(([x, y], at) => {
    const [lastX, lastY] = points[at];
    const middle = (lastY + y) / 2;
    return `C${lastX},${middle} ${x},${middle} ${x},${y}`;
  });
  return `M${points[0].join()}${bends.join('')}`;
}

function tag(label: EdgeLabel, kind: GraphEdge['kind'] | 'choice'): string {
  const { text, detail, x, y } = label;
  const look = {
    step: { fill: INK.paper },
    run: { fill: INK.sunken, stroke: INK.edge },
    branch: { fill: INK.accentSoft },
    choice: { fill: INK.paper, stroke: INK.line, 'stroke-dasharray': '3 2', rx: 3 },
  }[kind];
  const emphasis = kind === 'branch' ? { 'font-weight': 'bold' } : { fill: INK.muted };
  const more =
    detail && element('tspan', { dx: text ? 5 : undefined, ...emphasis }, escaped(detail));
  const width = textWidth(text + detail, FONT.label) + (kind === 'step' ? 0 : 20);
  return (
    boxAt({ ...label, width }, { rx: 9, ...look }) + textAt(x, y, FONT.label, escaped(text) + more)
  );
}

function box(node: GraphNode): string {
  const { kind, lines, x, y, width, height, open } = node;
  const { stroke, fill, tone, title } = lookOf(node);
  const top = y - height / 2;
  const onBorder = (text: string, side: number): string => {
    const room = textWidth(text, FONT.tag) + 6;
    const frame = { x: x + side * (width / 2 - 7 - room / 2), y: top, width: room, height: 12 };
    const words = textAt(frame.x, top, FONT.tag, escaped(text), { fill: tone });
    return text && boxAt(frame, { rx: 4, fill: INK.paper }) + words;
  };
  const first = y + 1 - ((lines.length - 1) * FONT.line) / 2;
  const parts = [
    boxAt(node, {
      rx: RADIUS[kind],
      fill,
      stroke,
      'stroke-width': kind === 'term' ? 1 : 1.8,
      'stroke-dasharray': kind === 'stuck' ? '5 3' : undefined,
    }),
    onBorder(title, -1),
    onBorder(node.probabilityText, 1),
    ...lines.map((text, at) => textAt(x, first + at * FONT.line, FONT.term, escaped(text))),
    open ? textAt(x, y + height / 2 + 8, FONT.term, '⋮', { fill: INK.muted }) : '',
  ];
  return element('g', {}, parts.join(''));
}
