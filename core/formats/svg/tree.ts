import type { Role } from '../../tree/labels.ts';
import { textWidth } from '../../drawing/text-width.ts';
import { edgePath, layoutTree, METRICS, type Tree } from '../../tree/layout.ts';
import type { TreeNode } from '../../tree/outline.ts';
import type { Program } from '../../program.ts';
import { typeText } from '../../reports/subject.ts';
import type { Style } from '../../style.ts';
import { namesBoundBy, reading } from '../../edit/slots.ts';
import { printFormals } from '../../syntax/print-type.ts';
import type { CheckedDefinition } from '../../types/check-document.ts';
import { boxAt, element, escaped, INK, svgDocument, textAt } from './markup.ts';

/** A colour for each basis, by name. */
export type Colours = readonly (readonly [basis: string, colour: string])[];

/** For `B`, `X` and then the declared bases, where the window gives none. */
const USUAL_COLOURS = ['#1560c4', '#b5480a', '#1d7a33', '#bb2585', '#007785', '#756a00', '#c01f45'];
/** Nodes in one picture. What lies deeper is drawn folded. */
const MOST_NODES = 20_000;
const HEADING = 36;

export const TREE_LOOKS: Readonly<Record<Role, { fill: string; ink: string; radius: number }>> = {
  binder: { fill: INK.sunken, ink: INK.text, radius: 6 },
  name: { fill: INK.sunken, ink: INK.text, radius: 6 },
  folded: { fill: INK.sunken, ink: INK.muted, radius: 6 },
  hole: { fill: INK.sunken, ink: INK.muted, radius: 6 },
  ket: { fill: INK.paper, ink: INK.text, radius: 6 },
  constant: { fill: INK.paper, ink: INK.text, radius: 6 },
  measure: { fill: INK.paper, ink: INK.text, radius: 2 },
  variable: { fill: INK.paper, ink: INK.text, radius: METRICS.height / 2 },
  scalar: { fill: INK.paper, ink: INK.scalar, radius: METRICS.height / 2 },
  operator: { fill: INK.shaded, ink: INK.keyword, radius: METRICS.height / 2 },
};

/** The colour of each basis. */
export function paletteOf({ bases }: Program, colours: Colours = []): Map<string, string> {
  return new Map([
    ...bases.table.all.map(({ name }, at) => [name, usualColour(at)] as const),
    ...colours,
  ]);
}

/** What the window has folded, and the calls that it draws as applications, by the ids of their nodes. */
export interface TreeFolds {
  readonly folded: readonly number[];
  readonly ladders: readonly number[];
}

export interface DefinitionTree extends Tree {
  /** Its name and type. */
  readonly title: string;
  readonly isFaulty: (node: TreeNode) => boolean;
}

/** A definition's tree, laid out. With no `folds` it is unfolded. */
export function definitionTree(
  program: Program,
  { definition, type, sound }: CheckedDefinition,
  style: Style,
  folds?: TreeFolds,
): DefinitionTree {
  const { table } = program.bases;
  const terms = [...reading(definition.body)];
  const { nodes, bounds } = layoutTree(definition.body, {
    style,
    bases: table,
    joinKets: true,
    definitionOf: (name) => program.definitions.get(name)?.definition,
    budget: MOST_NODES,
    revealed: new Set(!folds && terms.length <= MOST_NODES ? terms : []),
    folds: new Map(folds?.folded.map((id) => [String(id), true])),
    ladders: new Set(folds?.ladders.map(String)),
    expected: ({ id }) => typeText(program.facts.get(id)?.expected, program, style) ?? undefined,
  });
  const errors = program.diagnostics.filter(({ severity }) => severity === 'error');
  const blamed = new Set(errors.map(({ node }) => node));
  const isFaulty = ({ term, call }: TreeNode): boolean =>
    [term, ...namesBoundBy(term), ...(call?.rungs ?? [])].some(({ id }) => blamed.has(id));

  const shown = sound && typeText(type, program, style);
  const title =
    definition.name.text +
    printFormals(definition.formals, style.notation) +
    (shown ? ` : ${shown}` : '');
  return { nodes, bounds, title, isFaulty };
}

/** A definition's tree under its name and type. Nodes with an error are marked. */
export function treeSvg(
  { nodes, bounds, title, isFaulty }: DefinitionTree,
  palette: ReadonlyMap<string, string>,
): string {
  const colourOf = (basis: string | undefined): string | undefined => palette.get(basis ?? '');
  const reach = textWidth(title) / 2;
  const edges = nodes.flatMap((node) =>
    node.parent ? element('path', { d: edgePath(node) }) : [],
  );
  return svgDocument(
    title,
    {
      left: Math.min(bounds.left, -reach),
      top: bounds.top - HEADING,
      right: Math.max(bounds.right, reach),
      bottom: bounds.bottom,
    },
    [
      textAt(0, -HEADING - 4, METRICS.font, escaped(title), { fill: INK.muted }),
      element('g', { fill: 'none', stroke: INK.line, 'stroke-width': 1.2 }, edges.join('\n')),
      ...nodes.map((node) => edgeCaption(node, colourOf(node.edge?.basis))).filter(Boolean),
      ...nodes.map((node) => shape(node, colourOf(node.basis), isFaulty(node))),
    ],
  );
}

function usualColour(at: number): string {
  return USUAL_COLOURS[at < 2 ? at : 2 + ((at - 2) % (USUAL_COLOURS.length - 2))];
}

function edgeCaption({ edge, x, y }: TreeNode, colour: string = INK.muted): string {
  if (!edge) return '';
  const size = METRICS.edgeFont;
  const frame = { x, y: y - METRICS.height / 2 - 9, width: textWidth(edge.text, size), height: 14 };
  return (
    boxAt(frame, { fill: INK.paper }) +
    textAt(x, frame.y, size, escaped(edge.text), { fill: colour })
  );
}

function shape(node: TreeNode, colour: string | undefined, faulty: boolean): string {
  const { role, x, y, width } = node;
  const { fill, ink, radius } = TREE_LOOKS[role];
  const box = boxAt(
    { x, y, width, height: METRICS.height },
    {
      rx: radius,
      fill: faulty ? INK.dangerSoft : fill,
      stroke: faulty ? INK.danger : (colour ?? INK.line),
      'stroke-width': faulty || role === 'measure' ? 2 : 1.2,
      'stroke-dasharray': role === 'hole' ? '4 3' : undefined,
    },
  );
  const attributes = { fill: colour ?? ink, 'font-weight': role === 'name' ? 'bold' : undefined };
  return box + textAt(x, y, METRICS.font, caption(node), attributes);
}

/** The basis of a conditional or a measurement is a subscript. */
function caption({ role, text, type = '', basis }: TreeNode): string {
  if (role === 'ket' || !text.endsWith(`_${basis}`) || basis === undefined)
    return escaped(text + type);
  const sign = text.slice(0, -basis.length - 1);
  return escaped(sign) + element('tspan', { dy: 4, 'font-size': 11 }, escaped(basis));
}
