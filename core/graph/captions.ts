import { counted } from '../diagnostic.ts';
import { formatProbability } from '../numbers/format.ts';
import { REDUCTION_RULES } from '../reduce/catalog.ts';
import { isMeasurement } from '../reduce/step.ts';
import type { Style } from '../style.ts';
import { printKets } from '../syntax/print-type.ts';
import { printMeasure } from '../syntax/printer.ts';
import type { Link } from './links.ts';
import type { EdgeLabel, GraphEdge, GraphNode } from './picture.ts';
import { endingOf } from './results.ts';
import type { Move, Reduct } from './space.ts';
import { measure, type TextLimit } from './node-text.ts';

/** In pixels. */
const SIZES = { line: 17, padding: 7, tag: 10.5, label: 12, labelHeight: 19, button: 16 };
const MOST_KETS = 12;
/** In characters. A title widens its node by twice its own width, and every branch has this one. */
const LONGEST_MEASURE = 6;
const ENDINGS = { value: 'result', error: 'error', stuck: 'stuck on a hole' } as const;

type Size = Pick<EdgeLabel, 'width' | 'height'>;
export type LabelText = Omit<EdgeLabel, 'x' | 'y'>;

export function kindOf({ term, next, moves }: Reduct): GraphNode['kind'] {
  if (!next) return endingOf(term);
  return moves.length === 1 && isMeasurement(moves[0].rule) ? 'measurement' : 'term';
}

/** `arrival` is one of the links that end at the state. */
export function titleOf(state: Reduct, arrival: Link | undefined, style: Style): string {
  const kind = kindOf(state);
  if (kind !== 'term') return kind === 'measurement' ? 'measure' : ENDINGS[kind];
  if (!arrival) return 'start';
  const redex = arrival.move.from.next?.term;
  const measured = arrival.move.redex === 0 && edgeKind(arrival) === 'branch';
  if (measured && redex?.kind === 'measure') {
    const name = printMeasure(redex, style.notation);
    return name.length > LONGEST_MEASURE ? 'measured' : `after ${name}`;
  }
  return arrival.after ? `after ${arrival.after}` : '';
}

/** The title and the probability sit on the top border, either side of where edges come in. */
export function nodeSize(lines: readonly string[], title: string, probability: string): Size {
  const text = Math.max(...lines.map((line) => measure(line))) + 2 * SIZES.padding;
  const tags = 2 * (Math.max(measure(title, SIZES.tag), measure(probability, SIZES.tag)) + 16);
  return { width: Math.max(text, tags), height: lines.length * SIZES.line + 14 };
}

export function edgeKind({ arrow, run }: Link): GraphEdge['kind'] {
  return run !== undefined ? 'run' : arrow.outcome ? 'branch' : 'step';
}

export function forkLabel({ rule }: Move): LabelText {
  const text = REDUCTION_RULES[rule].name;
  return { text, detail: '', width: measure(text, SIZES.label) + 12, height: SIZES.labelHeight };
}

export function labelOf(link: Link, room: TextLimit, style: Style): LabelText {
  const [text, detail] = words(link, room, style);
  const gap = text && detail ? 5 : 0;
  const inside = measure(text, SIZES.label) + gap + measure(detail, SIZES.label);
  // The button that closes a run hangs at one side, and the label stays centred.
  const buttons = (link.opens ? 1 : 0) + (link.closes ? 2.5 : 0);
  return { text, detail, width: inside + 12 + buttons * SIZES.button, height: SIZES.labelHeight };
}

/** As many of a run's names as leave its label about as wide as its nodes. */
function fitted(run: string, { width }: TextLimit): string {
  const names = run.split(', ');
  let text = run;
  for (let kept = names.length - 1; kept > 0 && measure(text, SIZES.label) > 0.7 * width; kept--)
    text = `${names.slice(0, kept).join(', ')}, …`;
  return text;
}

function words({ move, arrow, steps, run }: Link, room: TextLimit, style: Style): [string, string] {
  if (run !== undefined) return [fitted(run, room), counted(steps, 'step')];
  const { outcome, probability } = arrow;
  if (!outcome) return [REDUCTION_RULES[move.rule].name, steps > 1 ? `+ ${steps - 1}` : ''];
  const kets = printKets(outcome.slice(0, MOST_KETS), style.notation);
  return [outcome.length > MOST_KETS ? `${kets}…` : kets, formatProbability(probability, style)];
}
