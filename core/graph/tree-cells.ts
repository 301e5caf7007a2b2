// The nodes and labels along one path of the tree, worded and sized but not yet placed.
import { counted } from '../diagnostic.ts';
import { memoised } from '../memo.ts';
import { formatProbability } from '../numbers/format.ts';
import type { Style } from '../style.ts';
import type { Term } from '../syntax/ast.ts';
import { printTerm } from '../syntax/printer.ts';
import { asWritten, refolder } from './abridge.ts';
import { isCall, runningSteps } from './calls.ts';
import { Captions, kindOf, SIZES, type LabelText } from './captions.ts';
import { levelsOf } from './levels.ts';
import { measured, type Link } from './links.ts';
import { siteOf } from './measurements.ts';
import { cutTo, measure, textOf, valueLeft, wrapped, type TextLimit } from './node-text.ts';
import type {
  FoldedResult,
  GraphDirection,
  GraphNode,
  NameAndValue,
  TreeFacts,
} from './picture.ts';
import { measuringStep, runLinks, type RunChoices } from './runs.ts';
import type { Reduct, StateSpace } from './space.ts';
import type { TreeCell } from './tree-layout.ts';
import { resultLister, valueLister, type KnownValue, type TreePath } from './tree-paths.ts';

/** How much a tree spells out. */
export interface TreeDetail {
  readonly direction: GraphDirection;
  /** The state after each measurement is a node, and the run from there an edge. */
  readonly runs: boolean;
  readonly values: boolean;
  readonly parts: RunChoices['parts'];
  /** Probabilities go on lines of their own, so that more branches fit side by side. */
  readonly narrow?: boolean;
}

export interface NodeCell extends TreeCell, Pick<GraphNode, 'lines' | 'redex'> {
  readonly label: false;
  readonly state: Reduct;
  readonly facts: TreeFacts;
}

export interface LabelCell extends TreeCell {
  readonly label: true;
  readonly link: Link;
  readonly wording: LabelText;
}

export type PathCell = NodeCell | LabelCell;

type StateText = Pick<NodeCell, 'lines' | 'redex'> & Pick<TreeFacts, 'state'>;

const LONGEST_STATE = 2000;
const FOLDED_LINES = 4;
/** In pixels. */
const NODE = {
  font: 12,
  line: 16,
  padding: 5,
  border: 4,
  gap: 6,
  branchLabel: 17,
  stackedLabel: 30,
};

/** Makes the cells of paths. Only `opened` and `pinned` are the user's. */
export class TreeCells {
  readonly captions: Captions;
  readonly valuesOf: (path: TreePath) => KnownValue[];
  readonly #space: StateSpace;
  readonly #style: Style;
  readonly #results: ReturnType<typeof resultLister>;
  readonly #printed: (term: Term) => string;

  readonly #across: number;

  /** `across` is the width of the viewport, in pixels. */
  constructor(space: StateSpace, style: Style, across = 560) {
    this.#across = across;
    this.#space = space;
    this.#style = style;
    this.captions = new Captions(space, style, true);
    this.valuesOf = valueLister(space, style);
    this.#results = resultLister(space, style);
    const refold = refolder(space.runtime);
    this.#printed = memoised((term: Term) =>
      printTerm(asWritten(space.runtime)(refold(term)), style, { limit: LONGEST_STATE }),
    );
  }

  /** Levels count from that of the start, so the first measurement has level 1. */
  of(path: TreePath, folded: boolean, detail: TreeDetail, choices: RunChoices): PathCell[] {
    const { levels, indexOf } = levelsOf(this.#space);
    const { states, fork } = path.segment;
    const above = path.parent?.segment.fork;
    const level = above ? 1 + (indexOf.get(above) ?? 0) : 0;
    const limit = limitFor(path, detail, this.#across);
    const links = this.#links(path, detail, choices);

    const cells: PathCell[] = [];
    const addNode = (state: Reduct, index: number, arrival?: Link, departure?: Link): void => {
      const ends = !departure && (fork !== undefined || !state.next);
      const row = ends
        ? { level: 1 + (fork ? (indexOf.get(fork) ?? 0) : levels.length), place: 0 }
        : { level, place: cells.length + Number(above !== undefined) };
      const known = this.valuesOf(path);
      const text = this.#text(path, state, limit, arrival, departure);
      const facts = { ...this.#facts(path, state, index), state: text.state };
      const results = !departure && folded ? this.#results(path.segment) : undefined;
      // A result that is just the last name's value goes by that name.
      const last = known.at(-1)?.named;
      const own =
        !state.next && last?.value === state.term && last.known > 0 ? facts.values.slice(-1) : [];
      const equation = own.map(({ name, value }) => cutTo(`${name} = ${value}`, limit.width));
      const body = results
        ? { lines: distributionLines(results, limit, detail) }
        : own.length > 0
          ? { lines: equation }
          : text;
      const earlier = facts.values.slice(0, facts.values.length - own.length);
      const listed = detail.values ? valueLines(earlier, path, known, limit) : [];
      const lines = [...listed, ...body.lines];
      const redex = 'redex' in body && body.redex?.length ? body.redex : undefined;
      const note = results ? '' : facts.note;
      const noteBeside = body.lines.length === 1 && !(detail.narrow && !state.next);
      cells.push({
        ...{
          label: false,
          state,
          lines,
          ...row,
          ...nodeSize(lines, note, noteBeside, results !== undefined),
        },
        redex: redex && [...listed.map(() => ({ from: 0, to: 0 })), ...redex],
        facts: {
          ...{ ...facts, note, noteBeside, valueLines: listed.length, results },
          folded: !departure && fork ? folded : undefined,
        },
      });
    };

    let index = above ? -1 : 0;
    if (!above) addNode(states[0], 0, undefined, links.at(0));
    links.forEach((link, at) => {
      const branch = above !== undefined && at === 0;
      const plain = this.captions.label(
        branch ? { ...link, opens: undefined } : link,
        limit,
        detail.narrow,
      );
      const stacks = detail.narrow && above && (branch || link.run);
      const wording = stacks
        ? stacked(plain)
        : branch
          ? { ...plain, height: NODE.branchLabel }
          : plain;
      const { width, height } = wording;
      const place = cells.length + Number(above !== undefined);
      cells.push({ label: true, link, wording, level, place, width, height });
      addNode(link.to, (index += link.steps), link, links.at(at + 1));
    });
    return cells;
  }

  /** The names that the last branch of a path gives a value. */
  resultOf(path: TreePath): NameAndValue[] {
    const { result = [] } = path.via ?? {};
    const known = this.valuesOf(path).filter(({ named }) => result.includes(named));
    return known.slice(-result.length).map(({ name, value }) => ({ name, value }));
  }

  #links(
    { segment: { states }, parent, via }: TreePath,
    detail: TreeDetail,
    choices: RunChoices,
  ): Link[] {
    const space = this.#space;
    const move = parent?.segment.fork?.move;
    if (!move || !via) return runLinks(space, states, choices);

    // A step of a chain is one edge, with whatever it does around its `π`.
    const last = states.length - 1;
    const [own, coming] = [move.from, states[last]].map((state) => measuringStep(space, state));
    let after = 0;
    while (own && after < last && runningSteps(space, states[after]).includes(own)) after++;
    if (coming?.start === states[after]) after = last;

    const key = `${states[0].id}+`;
    const rest = states.slice(after);
    const needed =
      (detail.runs && (choices.parts === 'all' || rest.some(({ next }) => next && isCall(next)))) ||
      rest.slice(0, -1).some(({ id }) => id === choices.pinned) ||
      (choices.parts !== 'none' &&
        rest.some((state) => state.next?.step && state !== coming?.start));
    const open = needed || choices.opened.has(key);
    const end = open ? after : last;
    const branch: Link = { move, arrow: via.arrow, to: states[end], steps: end + 1 };
    if (!open) return [{ ...branch, opens: after < last ? key : undefined }];
    const links = runLinks(space, rest, choices);
    if (!needed && links.length > 0) links[0] = { closes: key, ...links[0] };
    return [branch, ...links];
  }

  #facts(
    path: TreePath,
    state: Reduct,
    index: number,
  ): Pick<TreeFacts, 'branch' | 'values' | 'note' | 'measures'> {
    const own = path.via?.values ?? path.segment.values;
    const all = this.valuesOf(path);
    const later = own.filter(({ classical, known }) => classical && known > index).length;
    const values = all.slice(0, all.length - later).map(({ name, value }) => ({ name, value }));
    const facts = { branch: path.branch, values };
    if (measured(state.moves[0])) {
      const { who, what, basis } = siteOf(this.#space, state.moves[0], this.#style);
      return {
        ...facts,
        note: `in ${basis}`,
        measures: what ? `${who} measures ${what} in ${basis}` : who,
      };
    }
    const reach = `p = ${formatProbability(path.reach, this.#style)}`.replace(/= ([≈~])/, '$1 ');
    const notes = [
      kindOf(state) === 'stuck' && 'stuck',
      !state.next && path.reach < 1 - 1e-9 && reach,
    ];
    return { ...facts, note: notes.filter(Boolean).join(', ') };
  }

  /** The quantum state at a node. Between single steps there is none, and the redex is shown. */
  #text(
    path: TreePath,
    state: Reduct,
    limit: TextLimit,
    arrival?: Link,
    departure?: Link,
  ): StateText {
    const { term, next } = state;
    const written = (part: Term): StateText => {
      const text = this.#printed(part);
      return { lines: wrapped(text, limit), state: text };
    };
    if (!next) return written(term);
    if (!departure && path.segment.fork && next.term.kind === 'measure') {
      const chain = measuringStep(this.#space, state)?.term;
      return written(chain?.kind === 'chain' ? chain.input : next.term.body);
    }
    const stepwise = departure && departure.run === undefined && !arrival?.arrow.outcome;
    if (!arrival) {
      const start = written(term.kind === 'chain' ? term.input : term);
      const short =
        start.lines.length === 1 || (!path.segment.fork && !start.lines.at(-1)?.endsWith('…'));
      if (!stepwise || !short) return short ? start : { ...start, lines: [this.#space.name] };
    }
    const left = next.step && next.term.kind === 'chain' ? next.term.input : valueLeft(state);
    if (left && (!stepwise || arrival?.after !== undefined)) return written(left);
    const text = textOf(state, 'redex', limit, this.#space.runtime, this.#style);
    return { ...text, state: this.#printed(term) };
  }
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

/** The less likely a node is, the more stand beside it, and the narrower it must be. */
function limitFor(
  { reach }: TreePath,
  { direction, narrow }: TreeDetail,
  across: number,
): TextLimit {
  if (direction === 'right')
    return { width: reach > 0.99 ? 170 : 210, lines: reach > 0.99 ? 6 : 2 };
  return reach > 0.99
    ? { width: Math.min(520, Math.max(200, across - 110)), lines: 3 }
    : { width: reach > 0.4 ? 200 : narrow ? 114 : 124, lines: 3 };
}

/** The latest values that fit. What stands in for a name is on its branch already. */
function valueLines(
  values: readonly NameAndValue[],
  { reach }: TreePath,
  known: readonly KnownValue[],
  { width }: TextLimit,
): string[] {
  const lines: string[] = [];
  const most = reach > 0.99 ? 2 : 3;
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

function distributionLines(
  results: readonly FoldedResult[],
  { width }: TextLimit,
  { narrow }: TreeDetail,
): string[] {
  if (narrow && results.length === 1)
    return [
      ...wrapped(results[0].text, { width: width - 30, lines: 3 }),
      `with p = ${results[0].probabilityText}`,
    ];
  const entries = results.map(({ text, probabilityText }) => {
    const tail = `: ${probabilityText}`;
    return cutTo(text, Math.max(width, 170) - measure(tail)) + tail;
  });
  if (entries.length === 0) return ['not yet reduced'];
  if (measure(entries.join(', ')) <= Math.max(width, 140)) return [entries.join(', ')];
  if (entries.length <= FOLDED_LINES) return entries;
  const more = `and ${counted(entries.length - FOLDED_LINES + 1, 'other')}`;
  return [...entries.slice(0, FOLDED_LINES - 1), more];
}

function nodeSize(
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
