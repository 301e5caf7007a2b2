import { boxAt, element, escaped, svgDocument, textAt } from '../svg/markup.ts';
import { bezierOf, FADED_OPACITY, type ShapeFigure, type ShapeGroup } from './shapes.ts';

export function figureSvg({ title, bounds, groups }: ShapeFigure): string {
  const parts = groups.map(({ id, faded, shapes }) =>
    element('g', { id, opacity: faded ? FADED_OPACITY : undefined }, shapes.map(shapeSvg).join('')),
  );
  return svgDocument(title, bounds, parts);
}

function shapeSvg(shape: ShapeGroup['shapes'][number]): string {
  switch (shape.kind) {
    case 'box': {
      const { radius: rx, fill, stroke, thickness, dashed } = shape;
      const dashes = dashed ? '4 3' : undefined;
      return boxAt(shape, {
        rx,
        fill,
        stroke,
        'stroke-width': thickness,
        'stroke-dasharray': dashes,
      });
    }
    case 'text': {
      const { x, y, size, pieces, flushLeft } = shape;
      const spans = pieces.map(({ text, colour, bold }, at) => {
        const look = {
          dx: at > 0 ? 5 : undefined,
          fill: colour,
          'font-weight': bold ? 'bold' : undefined,
        };
        return at === 0 && !colour && !bold ? escaped(text) : element('tspan', look, escaped(text));
      });
      return textAt(x, y, size, spans.join(''), { 'text-anchor': flushLeft ? 'start' : undefined });
    }
    case 'curve': {
      const bends = bezierOf(shape).map((places) => `C${places.join(' ')}`);
      return element('path', {
        d: `M${shape.points[0].join()}${bends.join('')}`,
        fill: 'none',
        stroke: shape.stroke,
        'stroke-width': shape.thickness,
        'stroke-dasharray': shape.dashed ? '4 4' : undefined,
      });
    }
  }
}
