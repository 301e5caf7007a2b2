// The nodes and labels along one path of the tree, worded and sized but not yet placed.
import { isFunction } from '../evaluate/result.ts';
import { memoised } from '../memo.ts';
import { formatProbability } from '../numbers/format.ts';
import type { Style } from '../style.ts';
import type { Term } from '../syntax/ast.ts';
import { printTerm } from '../syntax/printer.ts';
import { asWritten, inKetOrder, refolder } from './abridge.ts';
import { isCall, runningSteps } from './calls.ts';
import { Captions, kindOf, type LabelText } from './captions.ts';
import { levelsOf } from './levels.ts';
import { measured, type Link } from './links.ts';
import { siteOf } from './measurements.ts';
import { cutTo, measure, textOf, valueLeft, wrapped, type TextLimit } from './node-text.ts';
import type { GraphNode, NameAndValue, TreeFacts } from './picture.ts';
import { resultText } from './results.ts';
import { measuringStep, runLinks, type RunChoices } from './runs.ts';
import type { Reduct, StateSpace } from './space.ts';
import {
  distributionLines,
  labelFor,
  limitFor,
  nodeSize,
  valueLines,
  type TreeDetail,
} from './tree-lines.ts';
import type { TreeCell } from './tree-layout.ts';
import { resultLister, valueLister, type KnownValue, type TreePath } from './tree-paths.ts';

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

/** Makes the cells of paths. Only `opened` and `pinned` are the user's. */
export class TreeCells {
  readonly captions: Captions;
  readonly valuesOf: (path: TreePath) => KnownValue[];
  readonly #space: StateSpace;
  readonly #style: Style;
  readonly #results: ReturnType<typeof resultLister>;
  readonly #printed: (term: Term) => string;
  readonly #outcome: (term: Term) => string;
  readonly #across: number;

  /** `across` is the width of the viewport, in pixels. */
  constructor(space: StateSpace, style: Style, across = 560) {
    this.#across = across;
    this.#space = space;
    this.#style = style;
    this.captions = new Captions(space, style, true);
    this.valuesOf = valueLister(space, style);
    this.#outcome = memoised((term: Term) => resultText(term, space, style));
    this.#results = resultLister(space, style, this.#outcome);
    const refold = refolder(space.runtime);
    const ordered = inKetOrder(space.runtime.table);
    this.#printed = memoised((term: Term) =>
      printTerm(asWritten(space.runtime)(refold(ordered(term))), style, { limit: LONGEST_STATE }),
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
      const noteBeside =
        body.lines.length === 1 &&
        !(detail.narrow && !state.next) &&
        !(detail.fitTo && measure(`${body.lines[0]} ${note}`) > limit.width);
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
      const wording = labelFor(plain, { branch, run: !!link.run, below: !!above }, detail, limit);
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
    const lined = (text: string): StateText => ({ lines: wrapped(text, limit), state: text });
    const written = (part: Term): StateText => lined(this.#printed(part));
    if (!next) {
      // A result reads as it does in Outcomes, unless that would shorten it.
      const text = kindOf(state) === 'value' && !isFunction(term) && this.#outcome(term);
      return text && !text.endsWith('…') ? lined(text) : written(term);
    }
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
