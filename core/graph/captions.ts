import { counted } from '../diagnostic.ts';
import { formatProbability } from '../numbers/format.ts';
import { REDUCTION_RULES } from '../reduce/catalog.ts';
import type { Style } from '../style.ts';
import type { Span } from '../syntax/ast.ts';
import { printKets } from '../syntax/print-type.ts';
import { runningSteps } from './calls.ts';
import { measured, type Link } from './links.ts';
import { siteOf } from './measurements.ts';
import { cutTo, measure, type TextLimit } from './node-text.ts';
import type { EdgeLabel, GraphEdge, GraphNode } from './picture.ts';
import { endingOf } from './results.ts';
import { segmentsOf, type MeasurementFork } from './segments.ts';
import { sourceSpans, spansOf, type WrittenName } from './sources.ts';
import type { Move, Reduct, StateSpace } from './space.ts';
import { valueText, variablesOf } from './variables.ts';

/** In pixels. */
export const SIZES = {
  line: 17,
  padding: 7,
  gap: 5,
  tag: 12,
  label: 12,
  labelHeight: 19,
  button: 16,
};
const WIDEST = { result: 220, title: 150 };
const MOST_NAMES = 3;
const MOST_RUNNING = 200;
const ENDINGS = { value: 'result', error: 'error', stuck: 'stuck on a hole' } as const;

type Size = Pick<EdgeLabel, 'width' | 'height'>;
export type LabelText = Omit<EdgeLabel, 'x' | 'y'>;

export function kindOf({ term, next, moves }: Reduct): GraphNode['kind'] {
  if (!next) return endingOf(term);
  return moves.length === 1 && measured(moves[0]) ? 'measurement' : 'term';
}

export function edgeKind({ arrow, run }: Link): GraphEdge['kind'] {
  return run !== undefined ? 'run' : arrow.outcome ? 'branch' : 'step';
}

/** The title and the probability sit on the top border, either side of where edges come in. */
export function nodeSize(lines: readonly string[], title: string, probability: string): Size {
  const text = Math.max(...lines.map((line) => measure(line))) + 2 * SIZES.padding;
  const tags = 2 * (Math.max(measure(title, SIZES.tag), measure(probability, SIZES.tag)) + 16);
  return { width: Math.max(text, tags), height: lines.length * SIZES.line + 14 };
}

export function forkLabel({ rule }: Move): LabelText {
  const text = REDUCTION_RULES[rule].name;
  return { text, detail: '', width: measure(text, SIZES.label) + 12, height: SIZES.labelHeight };
}

/** What is written on nodes and edges, in the words of the program, and where in its text they are. */
export class Captions {
  readonly #space: StateSpace;
  readonly #style: Style;
  /** Only along the default strategy is it known which names a result goes on to get. */
  readonly #usual: boolean;
  readonly #arrow: string;

  constructor(space: StateSpace, style: Style, usual: boolean) {
    this.#space = space;
    this.#style = style;
    this.#usual = usual;
    this.#arrow = style.notation === 'ascii' ? '->' : '→';
  }

  /** `arrival` is one of the links that end at the state. */
  title(state: Reduct, arrival: Link | undefined): string {
    const kind = kindOf(state);
    if (kind !== 'term' && kind !== 'measurement') return ENDINGS[kind];
    let title = arrival ? arrival.after && `after ${arrival.after}` : 'start';
    if (kind === 'measurement') title = this.measurement(state.moves);
    else if (arrival && edgeKind(arrival) === 'branch') title = `after ${this.#who(arrival.move)}`;
    return cutTo(title ?? '', WIDEST.title, SIZES.tag);
  }

  /** `Eve → seen`, `Alice` or `measure X on 2`, for the moves that make one measurement. */
  measurement(moves: readonly Move[]): string {
    const who = [...new Set(moves.map((move) => this.#who(move)))].join(' or ');
    const names = this.#fork(moves[0])?.names.map((binder) => this.#name(binder)) ?? [];
    return names.length > 0 ? `${who} ${this.#arrow} ${names.join(', ')}` : who;
  }

  sources({ next, moves }: Reduct): Span[] {
    if (!next) return [];
    const names = (moves[0] && this.#fork(moves[0])?.names) ?? [];
    const own = sourceSpans(this.#space.runtime.program, (next.step ?? next.term).id);
    return [...own, ...names.flatMap(({ spans }) => spans)];
  }

  /** A `terse` one leaves it to the heading to say which qubits a step measures. */
  label(link: Link, limit: TextLimit, terse = false): LabelText {
    const [whole, detail] = this.#words(link, terse);
    const text = link.run ? fitted(whole, limit) : cutTo(whole, WIDEST.result, SIZES.label);
    const gap = text && detail ? SIZES.gap * (link.run ? 2 : 1) : 0;
    const inside = measure(text, SIZES.label) + gap + measure(detail, SIZES.label);
    // The button that closes a run hangs at one side, and the label stays centred.
    const buttons = (link.opens ? 1 : 0) + (link.closes ? 2.5 : 0);
    const size = { width: inside + 12 + buttons * SIZES.button, height: SIZES.labelHeight };
    return { text, detail, whole: whole === text ? undefined : whole, ...size };
  }

  /** All of an edge that does not depend on where it is drawn. `reach` is that of its start. */
  edge(link: Link, reach: number): Omit<GraphEdge, 'id' | 'from' | 'to' | 'label' | 'points'> {
    const { move, arrow, steps, opens, closes, sources } = link;
    const names = this.#fork(move)?.names.flatMap(({ spans }) => spans) ?? [];
    const rewritten = (move.redex === 0 && move.from.next?.step) || move.term;
    return {
      kind: edgeKind(link),
      redex: move.redex,
      chosen: move.from.moves.length > 1,
      rule: move.rule,
      steps,
      probability: arrow.probability,
      thickness: Math.max(THICKNESS.least, THICKNESS.full * reach * arrow.probability),
      opens,
      closes,
      sources: sources ?? [...names, ...sourceSpans(this.#space.runtime.program, rewritten.id)],
      running: this.#usual ? this.#running(link) : undefined,
    };
  }

  #running({ move, arrow, steps }: Link): Span[] | undefined {
    const running = new Set<Span>();
    let state: Reduct | undefined = move.from;
    for (let step = 0; state && step < steps && running.size < MOST_RUNNING; step++) {
      for (const span of spansOf(runningSteps(this.#space, state).at(0)?.step)) running.add(span);
      state = step === 0 ? arrow.to : state.moves[0]?.arrows[0].to;
    }
    return running.size > 0 ? [...running] : undefined;
  }

  #name(binder: WrittenName): string {
    return variablesOf(this.#space).nameOf(binder).text;
  }

  #who(move: Move): string {
    return siteOf(this.#space, move, this.#style).who;
  }

  #fork(move: Move): MeasurementFork | undefined {
    return this.#usual && measured(move) ? segmentsOf(this.#space).forks.get(move.from) : undefined;
  }

  #words({ move, arrow, steps, run }: Link, terse: boolean): [string, string] {
    if (run !== undefined) return [run, counted(steps, 'step')];
    const { outcome, probability } = arrow;
    if (!outcome) return [REDUCTION_RULES[move.rule].name, steps > 1 ? `+ ${steps - 1}` : ''];

    const found = printKets(outcome, this.#style.notation);
    const result = this.#fork(move)?.branches[move.arrows.indexOf(arrow)].result ?? [];
    const named = result.filter(({ binder }) => binder.definition !== '');
    const values = named.map(({ value }) => valueText(value, this.#style));
    const equations = named
      .map(({ binder }, at) => `${this.#name(binder)} = ${values[at]}`)
      .join(', ');
    // A name may hold something worked out from the kets found, and then both are told.
    const bare = (kets: string): string => kets.replaceAll(/[|>⟩,]/g, '');
    const { standIn, step } = siteOf(this.#space, move, this.#style);
    const unnamed = terse && step?.kind === 'measure' ? found : `${standIn}: ${found}`;
    const text =
      named.length === 0
        ? unnamed
        : bare(values.join('')) === bare(found)
          ? equations
          : `${found} ${this.#arrow} ${equations}`;
    return [text, formatProbability(probability, this.#style)];
  }
}

/** In pixels: that of an edge that the whole run takes, and the least that can be seen. */
export const THICKNESS = { full: 8, least: 1 };

/** As many of a run's names as leave its label about as wide as its nodes. */
function fitted(run: string, { width }: TextLimit): string {
  const names = run.split(/, (?![^[]*\])/);
  let text = run;
  const long = (kept: number): boolean =>
    kept >= MOST_NAMES || measure(text, SIZES.label) > 0.7 * width;
  for (let kept = names.length - 1; kept > 0 && long(kept); kept--)
    text = `${names.slice(0, kept).join(', ')}, …`;
  return text;
}
