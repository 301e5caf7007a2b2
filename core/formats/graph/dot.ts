import type { GraphEdge, GraphNode, Picture } from '../../graph/picture.ts';
import { INK, printable } from '../svg/markup.ts';
import { lookOf, partialNote, wordsOf } from './look.ts';

type Attributes = Readonly<Record<string, string | number | readonly string[] | undefined>>;

/** The graph for Graphviz, which lays it out anew. */
export function graphDot(picture: Picture, titles: readonly string[]): string {
  const font = { fontname: 'Helvetica', fontcolor: INK.text };
  const caption = [...titles, partialNote(picture) ?? []].flat();
  const statements = [
    `graph ${list({ ...font, label: caption, labelloc: 't', ranksep: 0.3, rankdir: picture.direction === 'right' ? 'LR' : undefined })}`,
    `node ${list({ ...font, fontsize: 12, shape: 'box', margin: '0.15,0.07' })}`,
    `edge ${list({ ...font, fontsize: 11, color: INK.line, arrowsize: 0.6 })}`,
    ...picture.nodes.map(node),
    ...picture.edges.map(edge),
  ];
  return `digraph reduction {\n${statements.map((one) => `  ${one};\n`).join('')}}\n`;
}

function node(one: GraphNode): string {
  const { id, kind, lines, probabilityText, open, excluded, inTree } = one;
  const { stroke, fill, title } = lookOf(one);
  const square = kind === 'measurement' || kind === 'error';
  const style = ['filled', square ? [] : 'rounded', kind === 'stuck' ? 'dashed' : []].flat();
  const heading =
    `${title && `${title}${inTree?.measures && inTree.note ? ` ${inTree.note}` : ''}, `}p = ${probabilityText}`.replace(
      '= ≤',
      '≤',
    );
  return `n${id} ${list({
    label: [heading, ...lines, ...(open ? ['⋮'] : [])],
    style: style.join(),
    color: excluded ? INK.edge : stroke,
    fillcolor: excluded ? INK.paper : fill,
    fontcolor: excluded ? INK.edge : undefined,
    peripheries: kind === 'value' ? 2 : undefined,
  })}`;
}

function edge(one: GraphEdge): string {
  const { from, to, chosen, thickness, excluded } = one;
  return `n${from} -> n${to} ${list({
    label: `  ${wordsOf(one)}  `,
    penwidth: chosen ? 1 : Number(Math.max(0.8, thickness / 2).toFixed(2)),
    style: chosen ? 'dashed' : undefined,
    ...(excluded && { color: INK.shaded, fontcolor: INK.edge }),
  })}`;
}

/** A list is the lines of one label. */
function list(attributes: Attributes): string {
  const pairs = Object.entries(attributes).flatMap(([name, value]) => {
    if (value === undefined) return [];
    return `${name}=${typeof value === 'number' ? value : `"${[value].flat().map(escaped).join('\\n')}"`}`;
  });
  return `[${pairs.join(', ')}]`;
}

/** In a label Graphviz reads commands such as `\N`, and entities such as `&lt;`. */
function escaped(text: string): string {
  return printable(text).replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;');
}
