// Which measurements are the same one in different branches, and so share a level of the tree.
import { memoised } from '../memo.ts';
import { DEFAULT_STYLE, type Style } from '../style.ts';
import type { Span } from '../syntax/ast.ts';
import type { Captions } from './captions.ts';
import { siteOf } from './measurements.ts';
import { cutTo, measure, wrapped } from './node-text.ts';
import type { GraphDirection } from './picture.ts';
import { segmentsOf, type MeasurementFork } from './segments.ts';
import type { StateSpace } from './space.ts';

interface MeasurementLevel {
  /** The names bound, or else the step or the definition that measures. */
  readonly key: string;
  readonly forks: MeasurementFork[];
}

export interface MeasurementLevels {
  readonly levels: readonly MeasurementLevel[];
  /** Along any path it grows. */
  readonly indexOf: ReadonlyMap<MeasurementFork, number>;
}

export const levelsOf = memoised((space: StateSpace): MeasurementLevels => {
  const levels: MeasurementLevel[] = [];
  const indexOf = new Map<MeasurementFork, number>();
  const forks = [...segmentsOf(space).forks.values()];
  const below = ({ branches }: MeasurementFork): MeasurementFork[] =>
    branches.flatMap(({ segment }) => segment.fork ?? []);
  const heights = new Map<MeasurementFork, number>();
  const heightOf = (fork: MeasurementFork): number => heights.get(fork) ?? 0;
  for (const fork of forks.toReversed())
    heights.set(fork, 1 + below(fork).reduce((most, next) => Math.max(most, heightOf(next)), 0));

  // The longest paths lay down the levels, and the others skip those that they lack.
  const first = new Map<MeasurementFork, number>();
  for (const fork of forks.sort((a, b) => heightOf(b) - heightOf(a))) {
    const { step, who } = siteOf(space, fork.move, DEFAULT_STYLE);
    const names = fork.names.map(({ definition, name }) => `${definition}.${name}`).join();
    const key = step ? `;${step.id}` : names || who;
    let index = first.get(fork) ?? 0;
    while (index < levels.length && levels[index].key !== key) index++;
    (levels[index] ??= { key, forks: [] }).forks.push(fork);
    indexOf.set(fork, index);
    for (const next of below(fork)) first.set(next, Math.max(first.get(next) ?? 0, index + 1));
  }
  return { levels, indexOf };
});

export interface HeadingText {
  readonly title: string;
  readonly lines: readonly string[];
  readonly sources: readonly Span[];
  /** In pixels of the screen, where headings keep their size. */
  readonly width: number;
  readonly height: number;
}

/** In pixels. The title is bold, and so wider. */
const HEADING = { font: 11, bold: 11.6, line: 13, padding: 10, least: 76, most: 150 };
const MOST_LISTED = 3;

/** A heading for the start, for each level, and for the results. */
export function headingsOf(
  space: StateSpace,
  captions: Captions,
  style: Style,
  direction: GraphDirection,
): HeadingText[] {
  const seen = new Map<string, number>();
  const texts = levelsOf(space).levels.map(({ forks }) => {
    const distinct = [...new Map(forks.map(({ move }) => [move.term.id, move])).values()];
    const sites = distinct.map((move) => siteOf(space, move, style));
    const name = captions.measurement(distinct);
    const turn = (seen.get(name) ?? 0) + 1;
    seen.set(name, turn);
    const what = either(sites.map((site) => site.what));
    const where = `in ${either(sites.map(({ basis }) => basis).sort())}`;
    return {
      title: turn > 1 ? `${name} #${turn}` : name,
      phrases: what ? [`measures ${what}`, where] : [where],
      sources: distinct.flatMap(({ from }) => captions.sources(from)),
    };
  });

  const widthOf = (title: string): number => Math.min(HEADING.most, measure(title, HEADING.bold));
  const widest = Math.max(HEADING.least, ...texts.map(({ title }) => widthOf(title)));
  const plain = (title: string): (typeof texts)[number] => ({ title, phrases: [], sources: [] });
  return [plain('Start'), ...texts, plain('Result')].map(({ title, phrases, sources }) => {
    const width = direction === 'down' ? widest : HEADING.most;
    const limit = { width: (width * 13) / HEADING.font, lines: 3 };
    const sentence = phrases.join(' ');
    const fits = measure(sentence, HEADING.font) <= width;
    const lines = (fits ? [sentence] : phrases).flatMap((one) => (one ? wrapped(one, limit) : []));
    const needed = Math.max(widthOf(title), ...lines.map((line) => measure(line, HEADING.font)));
    return {
      title: cutTo(title, HEADING.most, HEADING.bold),
      lines,
      sources,
      width: needed + HEADING.padding,
      height: (lines.length + 1) * HEADING.line + 4,
    };
  });
}

function either(texts: readonly string[]): string {
  const distinct = [...new Set(texts)];
  return distinct.slice(0, MOST_LISTED).join(' or ') + (distinct.length > MOST_LISTED ? '…' : '');
}
