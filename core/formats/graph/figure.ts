import { textWidth } from '../../drawing/text-width.ts';
import {
  LEGIBLE_SCALE,
  type EdgeLabel,
  type GraphEdge,
  type GraphNode,
  type Picture,
} from '../../graph/picture.ts';
import type {
  BoxShape,
  CurveShape,
  ShapeFigure,
  ShapeGroup,
  TextPiece,
  TextShape,
} from '../figure/shapes.ts';
import { INK } from '../svg/markup.ts';
import { lookOf, partialNote } from './look.ts';

/** In pixels. A little below the window's sizes, since the reader's font may be wider. */
const FONT = {
  term: 12.2,
  line: 17,
  tree: 11,
  treeLine: 16,
  tag: 11,
  label: 11,
  heading: 11.5,
};
const RADIUS = { term: 7, measurement: 2, value: 10, error: 0, stuck: 7 };
const NOTE_ROOM = 24;

/** The graph as the window lays it out. `notes` go under it. */
export function graphFigure(
  picture: Picture,
  title: string,
  notes: readonly string[],
): ShapeFigure {
  const { nodes, edges, direction, width, height } = picture;
  const gutter = picture.gutter / LEGIBLE_SCALE + (picture.gutter && 6);
  const [left, top] = direction === 'down' ? [-gutter, 0] : [0, -gutter];
  const captions = [...notes, partialNote(picture) ?? []].flat();
  const right = Math.max(width, ...captions.map((note) => left + textWidth(note, FONT.label)));
  const forks = new Map(edges.map(({ from, redex, fork }) => [`${from} ${redex}`, fork?.label]));
  const under = captions.map((note, at) => ({
    ...text(left, height + NOTE_ROOM * (at + 0.9), FONT.label, right - left, { text: note }),
    flushLeft: true,
  }));
  return {
    title,
    bounds: {
      left,
      top,
      right,
      bottom: height + NOTE_ROOM * (captions.length && captions.length + 0.3),
    },
    groups: [
      { shapes: [...headings(picture, gutter), ...under] },
      ...edges.map((edge, at) => ({
        id: `e${at}`,
        faded: edge.excluded,
        shapes: lines(edge, direction),
      })),
      ...[...forks.values()].flatMap((label) => (label ? { shapes: tag(label, 'choice') } : [])),
      ...edges.map(({ label, kind, chosen, excluded }) => ({
        faded: excluded,
        shapes: tag(label, chosen && kind === 'step' ? 'choice' : kind),
      })),
      ...nodes.map((node) => ({ id: `n${node.id}`, faded: node.excluded, shapes: box(node) })),
    ],
  };
}

function text(x: number, y: number, size: number, room: number, ...pieces: TextPiece[]): TextShape {
  return { kind: 'text', x, y, size, room, pieces: pieces.filter((piece) => piece.text) };
}

function headings(
  { levels, direction, width, height }: Picture,
  gutter: number,
): ShapeGroup['shapes'] {
  const down = direction === 'down';
  return levels.flatMap(({ title, lines, from, to }, index) => {
    const [x, y, room] = down ? [-gutter, from + 9, gutter - 4] : [from, 8 - gutter, to - from];
    const pieces = [
      { text: title, bold: true },
      ...lines.map((line) => ({ text: line, colour: INK.muted })),
    ];
    const words = pieces.map((piece, at) => ({
      ...text(x, y + 14 * at, FONT.heading, room, piece),
      flushLeft: true,
    }));
    const rule: CurveShape = {
      ...{ kind: 'curve', direction: down ? 'right' : 'down', stroke: INK.shaded, thickness: 1 },
      points: down
        ? [
            [-gutter, from - 1],
            [width, from - 1],
          ]
        : [
            [from - 4, -gutter],
            [from - 4, height],
          ],
    };
    return index > 0 ? [rule, ...words] : words;
  });
}

/** Dashed as far as it is a choice of redex, and as thick as its share from there on. */
function lines(
  { points, fork, chosen, thickness }: GraphEdge,
  direction: Picture['direction'],
): CurveShape[] {
  const split = fork?.points ?? (chosen ? points.length : 0);
  const curves: CurveShape[] = [
    {
      kind: 'curve',
      direction,
      points: points.slice(0, split),
      stroke: INK.line,
      thickness: 1.3,
      dashed: true,
    },
    {
      kind: 'curve',
      direction,
      points: points.slice(Math.max(0, split - 1)),
      stroke: INK.edge,
      thickness,
    },
  ];
  return curves.filter((curve) => curve.points.length > 1);
}

function tag(label: EdgeLabel, kind: GraphEdge['kind'] | 'choice'): ShapeGroup['shapes'] {
  const { detail, x, y, height } = label;
  const look = {
    step: { fill: INK.paper },
    run: { fill: INK.sunken, stroke: INK.edge },
    branch: { fill: INK.accentSoft },
    choice: { fill: INK.paper, stroke: INK.line, dashed: true, radius: 3 },
  }[kind];
  const emphasis = kind === 'branch' ? { bold: true } : { colour: INK.muted };
  const pieces = [
    { text: label.text },
    {
      text: kind === 'run' && label.text && detail && !label.stacked ? `(${detail})` : detail,
      ...emphasis,
    },
  ];
  const wanted = textWidth(label.text + detail, FONT.label) + (kind === 'step' ? 6 : 20);
  const width = Math.min(label.width, wanted);
  return [
    { kind: 'box', x, y, width, height, radius: 9, ...look },
    ...(label.stacked
      ? pieces.map((piece, at) => text(x, y - 7 + 14 * at, FONT.label, width - 4, piece))
      : [text(x, y, FONT.label, width - 4, ...pieces)]),
  ];
}

function box(node: GraphNode): ShapeGroup['shapes'] {
  const { kind, x, y, width, height, open, inTree } = node;
  const { stroke, fill, tone, title } = lookOf(node);
  const thickness = kind === 'term' || inTree?.folded ? 1 : 1.6;
  const frame: BoxShape = {
    ...{ kind: 'box', x, y, width, height, fill, stroke, thickness },
    ...{ radius: inTree?.folded ? 5 : RADIUS[kind], dashed: kind === 'stuck' },
  };
  const rows = node.lines.map((line, at): TextPiece[] => [
    { text: line, colour: at < (inTree?.valueLines ?? 0) ? INK.muted : undefined },
  ]);
  if (inTree?.note) {
    if (!inTree.noteBeside) rows.push([]);
    rows[rows.length - 1].push({ text: inTree.note, colour: tone, bold: true });
  }
  const [size, lead] = inTree ? [FONT.tree, FONT.treeLine] : [FONT.term, FONT.line];
  const first = y + (inTree ? 0 : 1) - ((rows.length - 1) * lead) / 2;

  const onBorder = (words: string, side: number): ShapeGroup['shapes'] => {
    const room = textWidth(words, FONT.tag) + 6;
    const place = { x: x + side * (width / 2 - 7 - room / 2), y: y - height / 2 };
    const patch: BoxShape = {
      kind: 'box',
      ...place,
      width: room,
      height: 12,
      radius: 4,
      fill: INK.paper,
    };
    return words && !inTree
      ? [patch, text(place.x, place.y, FONT.tag, room, { text: words, colour: tone })]
      : [];
  };
  return [
    ...(inTree?.folded ? [{ ...frame, x: x + 2, y: y + 2 }] : []),
    frame,
    ...onBorder(title, -1),
    ...onBorder(node.probabilityText, 1),
    ...rows.map((pieces, at) => text(x, first + at * lead, size, width - 6, ...pieces)),
    ...(open
      ? [text(x, y + height / 2 + 8, FONT.term, width, { text: '⋮', colour: INK.muted })]
      : []),
  ];
}
