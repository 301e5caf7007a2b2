import { textWidth } from '../../drawing/text-width.ts';
import { METRICS } from '../../tree/layout.ts';
import { INK } from '../svg/markup.ts';
import { TREE_LOOKS, type DefinitionTree } from '../svg/tree.ts';
import type { ShapeFigure, ShapeGroup, TextShape } from './shapes.ts';

const HEADING = 40;

/** A definition's tree under its name and type. `palette` has the colour of each basis. */
export function termTreeFigure(
  { title, nodes, bounds, isFaulty }: DefinitionTree,
  palette: ReadonlyMap<string, string>,
): ShapeFigure {
  const { height, font, edgeFont } = METRICS;
  const line = (x: number, y: number, size: number, text: string, colour: string): TextShape => ({
    ...{ kind: 'text', x, y, size },
    ...{ pieces: [{ text, colour }], room: textWidth(text, size) + METRICS.padding },
  });
  const edges = nodes.flatMap(({ parent, x, y }): ShapeGroup['shapes'] => {
    if (!parent) return [];
    const points = [
      [parent.x, parent.y + height / 2],
      [x, y - height / 2],
    ] as const;
    return [{ kind: 'curve', points, direction: 'down', stroke: INK.line, thickness: 1 }];
  });
  const captions = nodes.flatMap(({ edge, x, y }): ShapeGroup['shapes'] => {
    if (!edge) return [];
    const text = line(
      x,
      y - height / 2 - 9,
      edgeFont,
      edge.text,
      palette.get(edge.basis ?? '') ?? INK.muted,
    );
    const width = textWidth(edge.text, edgeFont);
    return [{ kind: 'box', x, y: text.y, width, height: 14, radius: 0, fill: INK.paper }, text];
  });
  const boxes = nodes.flatMap((node): ShapeGroup['shapes'] => {
    const { role, x, y, width, text, type = '', basis = '' } = node;
    const { fill, ink, radius } = TREE_LOOKS[role];
    const look = isFaulty(node)
      ? { fill: INK.dangerSoft, stroke: INK.danger }
      : { fill, stroke: palette.get(basis) ?? INK.line };
    const label = line(
      x,
      y,
      font,
      role === 'name' && /^\S+$/.test(text) && !text.includes('[') ? `«${text}»` : text + type,
      palette.get(basis) ?? ink,
    );
    return [{ kind: 'box', x, y, width, height, radius, ...look, dashed: role === 'hole' }, label];
  });
  return {
    title,
    bounds: { ...bounds, top: bounds.top - HEADING },
    groups: [
      { shapes: [line(0, -HEADING, font, title, INK.muted), ...edges, ...captions, ...boxes] },
    ],
  };
}
