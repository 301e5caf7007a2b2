import { Halt } from '../../diagnostic.ts';
import { latexDocument } from '../latex/document.ts';
import { printedLatex } from './printed-latex.ts';
import { bezierOf, FADED_OPACITY, type ShapeFigure, type ShapeGroup } from './shapes.ts';

/** Points for a pixel. */
const UNIT = 0.75;
/** In pixels, and in shapes. TeX has no length past 16,383 points, and little memory. */
const LARGEST = { side: 10_000, shapes: 6_000 };

const MACROS = String.raw`% A formula, scaled down if it is wider than its place.
\providecommand\fitline[2]{\resizebox{\ifdim\width>#1 #1\else\width\fi}{!}{$#2$}}
% A figure, scaled down if it is wider or taller than the page.
\providecommand\fitfigure[1]{\begin{center}%
  \resizebox{!}{\ifdim\height>0.95\textheight 0.95\textheight\else\height\fi}{%
  \resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{#1}}\end{center}}`;

/** A whole document, whose `tikzpicture` can be pasted into another. `bases` are the names of bases. */
export function figureTikz({ bounds, groups }: ShapeFigure, bases: ReadonlySet<string>): string {
  const [width, height] = [bounds.right - bounds.left, bounds.bottom - bounds.top];
  const count = groups.reduce((sum, { shapes }) => sum + shapes.length, 0);
  if (Math.max(width, height) > LARGEST.side || count > LARGEST.shapes)
    throw new Halt(
      'limit',
      'This figure is too large for TeX. Fold some of it, or export it as SVG.',
    );

  const colours = new Set<string>();
  const colour = (hex: string): string => (colours.add(hex.slice(1)), `sx${hex.slice(1)}`);
  const lines = groups.flatMap(({ shapes, faded }) => {
    const drawn = shapes.map((shape) => shapeTikz(shape, colour, bases));
    return faded ? [`\\begin{scope}[opacity=${FADED_OPACITY}]`, ...drawn, '\\end{scope}'] : drawn;
  });
  const body = [
    MACROS,
    ...Array.from(colours, (hex) => `\\definecolor{sx${hex}}{HTML}{${hex.toUpperCase()}}`),
    '\\thispagestyle{empty}',
    '\\newsavebox\\sxfigure',
    `\\begin{lrbox}{\\sxfigure}`,
    `\\begin{tikzpicture}[x=${UNIT}pt, y=-${UNIT}pt, inner sep=0pt]`,
    ...lines,
    '\\end{tikzpicture}',
    '\\end{lrbox}',
    '\\fitfigure{\\usebox\\sxfigure}',
  ];
  return latexDocument(body, width > height ? 'landscape' : 'portrait', 'tikz');
}

const number = (value: number): string => String(Number(value.toFixed(2)));
const points = (pixels: number): string => `${number(UNIT * pixels)}pt`;
const place = ([x, y]: readonly [number, number]): string => `(${number(x)},${number(y)})`;

function shapeTikz(
  shape: ShapeGroup['shapes'][number],
  colour: (hex: string) => string,
  bases: ReadonlySet<string>,
): string {
  const options = (...all: (string | false | undefined)[]): string =>
    all.filter(Boolean).join(', ');
  switch (shape.kind) {
    case 'box': {
      const { x, y, width, height, radius, fill, stroke, thickness = 1, dashed } = shape;
      const look = options(
        `fill=${colour(fill)}`,
        stroke && `draw=${colour(stroke)}, line width=${points(thickness)}`,
        dashed && 'dashed',
        radius > 0 && `rounded corners=${points(Math.min(radius, height / 2, width / 2))}`,
      );
      const [from, to] = [-1, 1].map((side) =>
        place([x + (side * width) / 2, y + (side * height) / 2]),
      );
      return `\\path[${look}] ${from} rectangle ${to};`;
    }
    case 'text': {
      const { x, y, size, pieces, room, flushLeft } = shape;
      const set = pieces.map(({ text, colour: ink, bold }) => {
        const math = printedLatex(text, bases);
        const weighted = bold ? `\\mbox{\\bfseries\\boldmath$${math}$}` : math;
        return ink ? `\\textcolor{${colour(ink)}}{${weighted}}` : weighted;
      });
      const look = options(
        `anchor=base${flushLeft ? ' west' : ''}`,
        `font=${size > 13 ? '\\normalsize' : '\\small'}`,
      );
      const line = `\\fitline{${points(room)}}{${set.join('\\ \\ ')}}`;
      return `\\node[${look}] at ${place([x, y + 0.28 * size])} {${line}};`;
    }
    case 'curve': {
      const look = options(
        colour(shape.stroke),
        `line width=${points(shape.thickness)}`,
        shape.dashed && 'dashed',
      );
      const bends = bezierOf(shape).map(
        ([first, second, end]) =>
          ` .. controls ${place(first)} and ${place(second)} .. ${place(end)}`,
      );
      return `\\draw[${look}] ${place(shape.points[0])}${bends.join('')};`;
    }
  }
}
