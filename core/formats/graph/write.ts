import { conditionText } from '../../graph/conditions.ts';
import { drawGraph, spaceFor } from '../../graph/graph.ts';
import { jointReport, type JointOptions, type JointReport } from '../../graph/joint.ts';
import type { GraphOptions } from '../../graph/picture.ts';
import type { Program } from '../../program.ts';
import type { LocatedDiagnostic } from '../../reports/answers.ts';
import type { Style } from '../../style.ts';
import { printTerm } from '../../syntax/printer.ts';
import { csv } from '../csv.ts';
import { figureSvg } from '../figure/svg.ts';
import { figureTikz } from '../figure/tikz.ts';
import type { Format } from '../kinds.ts';
import { graphDot } from './dot.ts';
import { graphFigure } from './figure.ts';
import { graphHtml } from './html.ts';
import { graphJson } from './json.ts';

type GraphTask = GraphOptions & JointOptions & { readonly term: string; readonly style: Style };

/** Characters in all the terms of a graph's JSON. Each has an equal share. */
const GRAPH_TEXT = 50_000_000;

export function basisNames({ bases }: Program): Set<string> {
  return new Set(bases.table.all.map(({ name }) => name));
}

/** The graph as the text of a file, or why there is none. */
export function writeGraph(
  program: Program,
  task: GraphTask,
  format: Format = 'svg',
): { content: string; shortfall?: string } | { errors: readonly LocatedDiagnostic[] } {
  const { term, given = [], view } = task;
  const style: Style = format === 'latex' ? { ...task.style, notation: 'symbols' } : task.style;
  const asked = given.length > 0 && view !== 'paths';
  const report = asked ? jointReport(program, { ...task, names: undefined, style }) : undefined;
  const errors = report?.diagnostics.filter(({ code }) => code !== 'limit') ?? [];
  if (errors.length > 0) return { errors };

  // A script wants each term once, and a page that plays has no use for folds.
  const whole = { viewport: undefined, folds: undefined, depth: undefined };
  const own = { json: { merged: true }, html: { ...whole, expanded: true } };
  const picture = drawGraph(program, { ...task, style, ...own[format as keyof typeof own] });
  const states = spaceFor(program, task)?.states;
  if (!picture || !states) return { errors };

  const title = `Reduction of ${term}`;
  const conditions = given.map((one) => conditionText(one, style.notation)).join(' and ');
  const chance = report?.probabilityText ? `, which has probability ${report.probabilityText}` : '';
  const notes = asked ? [`Given ${conditions}${chance}. What that excludes is faded.`] : [];
  const written = (): string => {
    if (format === 'dot') return graphDot(picture, [title, ...notes]);
    const limit = Math.floor(GRAPH_TEXT / picture.nodes.length);
    if (format === 'json')
      return graphJson(picture, (node) => printTerm(states[node].term, style, { limit }));
    const figure = graphFigure(picture, title, notes);
    if (format === 'latex') return figureTikz(figure, basisNames(program));
    return format === 'html' ? graphHtml(picture, figure) : figureSvg(figure);
  };
  return {
    content: written(),
    shortfall: picture.stop && `The graph is partial. ${picture.stop.message}`,
  };
}

/** A name that is not bound has an empty cell. The heading of the probabilities names the conditions. */
export function jointCsv({ names, given, rows }: JointReport): string {
  const conditions = given.length > 0 ? ` given ${given.join(' and ')}` : '';
  const others = names.length > 1 ? [`probability of ${names.at(-1)} given the others`] : [];
  return csv([
    [...names, `probability${conditions}`, ...others],
    ...rows.map(({ values, probability, lastGivenOthers }) => [
      ...values,
      probability,
      ...others.map(() => lastGivenOthers),
    ]),
  ]);
}
