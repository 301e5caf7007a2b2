import { textWidth } from '../../drawing/text-width.ts';
import { shortened } from '../../wires/labels.ts';
import { middleOf, type WireLayout, wireY } from '../../wires/layout.ts';
import { shapesOf, type WirePaint, type WireShape, wiresPath } from '../../wires/shapes.ts';
import { basisOfLabel } from '../../wires/widths.ts';
import { element, escaped, INK, svgDocument, textAt } from '../svg/markup.ts';

const INPUT_LENGTH = 40;
const TAIL = 12;

type Look = Readonly<Record<string, string | number>>;

/** `own` is the colour of the shape's basis. */
const LOOKS: Readonly<Record<Exclude<WirePaint, 'grip'>, (own?: string) => Look>> = {
  box: (own = INK.text) => ({ fill: INK.paper, stroke: own }),
  sunken: () => ({ fill: INK.sunken, stroke: INK.line }),
  line: (own = INK.text) => ({ fill: 'none', stroke: own }),
  faint: (own = INK.line) => ({ fill: 'none', stroke: own, 'stroke-dasharray': '2 3' }),
  solid: () => ({ fill: INK.text }),
  name: (own = INK.text) => ({ fill: own, 'font-size': 13, 'font-weight': 600 }),
  argument: () => ({ fill: INK.scalar, 'font-size': 11 }),
  small: (own = INK.muted) => ({ fill: own, 'font-size': 11, 'font-weight': 600 }),
};

/** A circuit as the window draws it. `palette` has each basis's colour. */
export function wiresSvg(layout: WireLayout, palette: ReadonlyMap<string, string>): string {
  const { circuit, columns, columnOf, height } = layout;
  const { inputs, register, source } = circuit;
  const shape = ({ tag, paint, geometry, text = '', basis = '' }: WireShape): string =>
    paint === 'grip'
      ? ''
      : element(tag, { ...geometry, ...LOOKS[paint](palette.get(basis)) }, escaped(text));
  const steps = circuit.operations.map((operation) => {
    const transform = `translate(${middleOf(columns[columnOf[operation.index]])})`;
    return element(
      'g',
      { transform, 'stroke-width': 1.3 },
      shapesOf(layout, operation).map(shape).join(''),
    );
  });

  const notes = columns.flatMap(({ note, left }) => {
    if (!note) return [];
    const divider = element('path', { d: `M${left - 7},3V${height}`, ...LOOKS.faint() });
    const text = textAt(left - 2, 9, 11, escaped(note.text), {
      fill: INK.muted,
      'text-anchor': 'start',
    });
    return note.heads ? [divider, text] : [text];
  });

  const labels = inputs.map(({ text }) => shortened(text, INPUT_LENGTH));
  const kets = inputs.flatMap(({ term, qubit, width }, at) => {
    const [top, bottom] = [wireY(layout, qubit), wireY(layout, qubit + width - 1)];
    const basis = term.kind === 'ket' ? basisOfLabel(source.document, term.label) : undefined;
    const look = { fill: palette.get(basis ?? ''), 'text-anchor': 'end' };
    const bracket = element('path', {
      d: `M-2,${top - 8}h-4V${bottom + 8}h4`,
      ...LOOKS.line(INK.line),
    });
    return [
      textAt(-10, (top + bottom) / 2, 15, escaped(labels[at]), look),
      ...(width > 1 ? [bracket] : []),
    ];
  });
  const edge = -20 - Math.max(...labels.map((label) => textWidth(label, 15)));
  const names = (register?.names ?? [])
    .slice(0, circuit.width)
    .map((name) => shortened(name, INPUT_LENGTH));
  const named = names.map((name, row) =>
    textAt(edge, wireY(layout, row + 1), 12, escaped(name), {
      fill: INK.muted,
      'text-anchor': 'end',
    }),
  );

  const right = layout.width + TAIL;
  const wires = element('path', {
    d: wiresPath(layout, 0, right),
    ...LOOKS.line(INK.line),
    'stroke-width': 1.2,
  });
  const left = edge - Math.max(-10, ...names.map((name) => textWidth(name, 12)));
  const bounds = { left, top: 0, right, bottom: height };
  const title = `The circuit of ${circuit.definition.name.text}`;
  return svgDocument(title, bounds, [wires, ...notes, ...named, ...kets, ...steps]);
}
