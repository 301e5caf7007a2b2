// How the words of the tree are broken into lines, and how large that makes a node or a label.
import { counted } from '../diagnostic.ts';
import { SIZES, type LabelText } from './captions.ts';
import { cutTo, measure, wrapped, type TextLimit } from './node-text.ts';
import type { FoldedResult, GraphDirection, NameAndValue } from './picture.ts';
import type { RunChoices } from './runs.ts';
import type { TreeCell } from './tree-layout.ts';
import type { KnownValue, TreePath } from './tree-paths.ts';

/** How much a tree spells out. */
export interface TreeDetail {
  readonly direction: GraphDirection;
  /** The state after each measurement is a node, and the run from there an edge. */
  readonly runs: boolean;
  readonly values: boolean;
  readonly parts: RunChoices['parts'];
  /** Probabilities go on lines of their own, so that more branches fit side by side. */
  readonly narrow?: boolean;
  /** With `narrow`, for a pane too small even for that: the pixels that all texts are cut to fit. */
  readonly fitTo?: number;
}

const FOLDED_LINES = 4;
/** In pixels: a text that is cut any shorter says nothing. */
const LEAST_WIDTH = 84;
/** In pixels. */
export const NODE = {
  font: 12,
  line: 16,
  padding: 5,
  border: 4,
  gap: 6,
  branchLabel: 17,
  stackedLabel: 30,
};

/** A label as the tree's shape has room for it. `below` is for an edge under a measurement. */
export function labelFor(
  label: LabelText,
  { branch, run, below }: Readonly<Record<'branch' | 'run' | 'below', boolean>>,
  { narrow, fitTo }: TreeDetail,
  limit: TextLimit,
): LabelText {
  if (narrow && below && (branch || run)) return stacked(label);
  if (branch) return { ...label, height: NODE.branchLabel };
  return fitTo && run ? nameOnly(label, limit) : label;
}

/** A run's label that has no room for its number of steps. */
function nameOnly(label: LabelText, { width }: TextLimit): LabelText {
  if (!label.text || label.width <= width) return label;
  const text = cutTo(label.text, width - SIZES.button, SIZES.label);
  const saved = measure(label.text + label.detail, SIZES.label) - measure(text, SIZES.label);
  const whole = label.whole ?? label.text;
  return { ...label, text, whole, detail: '', width: label.width - saved - 2 * SIZES.gap };
}

function stacked(label: LabelText): LabelText {
  const shorter = Math.min(...[label.text, label.detail].map((line) => measure(line, SIZES.label)));
  return {
    ...label,
    width: label.width - shorter - SIZES.gap,
    height: NODE.stackedLabel,
    stacked: true,
  };
}

/** The more nodes stand beside one, the narrower it must be. */
export function limitFor(
  { abreast, parent }: TreePath,
  { direction, narrow, fitTo }: TreeDetail,
  across: number,
): TextLimit {
  if (direction === 'right')
    return abreast === 1 ? { width: 170, lines: 6 } : { width: 210, lines: 2 };
  if (fitTo !== undefined) {
    const siblings = abreast === 1 ? 1 : Math.max(2, abreast / (parent?.abreast ?? 1));
    return { width: Math.max(LEAST_WIDTH, fitTo / siblings - 3 * NODE.padding), lines: 3 };
  }
  return abreast === 1
    ? { width: Math.min(520, Math.max(200, across - 110)), lines: 3 }
    : { width: abreast === 2 ? 200 : narrow ? 114 : 124, lines: 3 };
}

/** The latest values that fit. What stands in for a name is on its branch already. */
export function valueLines(
  values: readonly NameAndValue[],
  { abreast }: TreePath,
  known: readonly KnownValue[],
  { width }: TextLimit,
): string[] {
  const lines: string[] = [];
  const most = abreast === 1 ? 2 : 3;
  for (const [at, { name, value }] of values.entries()) {
    if (known[at].named.binder.definition === '') continue;
    const equation = cutTo(`${name} = ${value}`, width + 40);
    const joined = `${lines.at(-1)}, ${equation}`;
    if (lines.length > 0 && measure(joined) <= width + 40) lines[lines.length - 1] = joined;
    else lines.push(equation);
  }
  return lines.length > most
    ? [`…, ${lines[lines.length - most]}`, ...lines.slice(1 - most)]
    : lines;
}

export function distributionLines(
  results: readonly FoldedResult[],
  { width }: TextLimit,
  { narrow, fitTo }: TreeDetail,
): string[] {
  if (narrow && results.length === 1)
    return [
      ...wrapped(results[0].text, { width: width - 30, lines: 3 }),
      `with p = ${results[0].probabilityText}`,
    ];
  const room = (least: number): number =>
    fitTo ? width - SIZES.button / 2 : Math.max(width, least);
  const entries = results.map(({ text, probabilityText }) => {
    const tail = `: ${probabilityText}`;
    return cutTo(text, room(170) - measure(tail)) + tail;
  });
  if (entries.length === 0) return ['not yet reduced'];
  if (measure(entries.join(', ')) <= room(140)) return [entries.join(', ')];
  if (entries.length <= FOLDED_LINES) return entries;
  const more = `and ${counted(entries.length - FOLDED_LINES + 1, 'other')}`;
  return [...entries.slice(0, FOLDED_LINES - 1), more];
}

export function nodeSize(
  text: readonly string[],
  note: string,
  beside: boolean,
  folded: boolean,
): Pick<TreeCell, 'width' | 'height'> {
  const lines = beside || !note ? text : [...text, note];
  const widths = lines.map((line) => measure(line, NODE.font));
  if (beside && note) widths[lines.length - 1] += measure(note, NODE.font) + NODE.gap;
  return {
    width: Math.max(...widths) + 2 * NODE.padding + (folded ? SIZES.button + 2 : 0),
    height: lines.length * NODE.line + NODE.border,
  };
}
