import type { NamedKet } from '../bases/table.ts';
import { counted, type Diagnostic } from '../diagnostic.ts';
import { applyChanges } from '../edit/edit.ts';
import { outcomesOf } from '../evaluate/outcomes.ts';
import {
  anglesOf,
  DEGREE,
  pairOf,
  rangeOf,
  type AngleName,
  type Angles,
} from '../geometry/angles.ts';
import { blochOf, distance, type BlochPoint } from '../geometry/bloch.ts';
import { rewriting } from '../geometry/declarations.ts';
import { spellPair } from '../geometry/presets.ts';
import { load, type Program } from '../program.ts';
import type { RunOptions } from '../reports/answers.ts';
import { MAIN } from '../runnable.ts';
import { DEFAULT_STYLE, type Notation } from '../style.ts';
import { printKets } from '../syntax/print-type.ts';
import { GLYPHS } from '../syntax/printer.ts';
import { shownType } from '../types/show.ts';
import { UNKNOWN } from '../types/type.ts';
import type { Sweep } from './answers.ts';
import { curvesThrough, type SampledOutcome } from './curves.ts';
import { blochPoints } from './details.ts';
import { inOrder, resultText } from './outcomes.ts';

interface SweepOptions extends RunOptions {
  readonly basis: string;
  /** All but `angle` are held. By default they are read from the basis, with φ = 0 at a pole. */
  readonly angles?: Angles;
  readonly angle: AngleName;
}

interface Found {
  readonly probability: number;
  /** For each qubit of a state, its Bloch vector and the kets that lie there, the likeliest name first. */
  readonly qubits: readonly { readonly point: BlochPoint; readonly labels: readonly string[] }[];
  /** The term of any other result. */
  readonly text: string;
}

type Failure = Pick<Diagnostic, 'code' | 'message'>;

const STEPS = 72;
const MOST_OUTCOMES = 256;
/** In radians: an angle at which no two kets meet by chance. */
const GENERIC = 1.1234567;

/** Each outcome's probability against one angle of a basis. */
export function sweepOf(program: Program, options: SweepOptions): Sweep {
  const end = Math.round(rangeOf(options.angle) / DEGREE);
  const degrees = Array.from({ length: STEPS + 1 }, (_, step) => (end * step) / STEPS);
  const declaration = program.bases.declarations.get(options.basis);
  if (!declaration)
    return { degrees, series: [], problem: `${options.basis} is not a valid basis.` };

  const [first, second] = program.bases.table.basis(options.basis).kets;
  const { angles = anglesOf([first.vector, second.vector]) } = options;
  const runAt = (angle: number): Found[] | Failure => {
    const vectors = spellPair(pairOf({ ...angles, [options.angle]: angle }), 'symbols');
    return found(load(applyChanges(program.text, rewriting(declaration, vectors))), options);
  };
  const probe = runAt(GENERIC);
  // An error that no angle mends, such as a budget, is not worth meeting again at each.
  if ('code' in probe && probe.code !== 'type' && probe.code !== 'basis') {
    return { degrees, series: [], problem: probe.message };
  }
  const names = 'code' in probe ? undefined : lastingNames(probe);
  const { notation } = options.style ?? DEFAULT_STYLE;
  let problem: string | undefined;
  const samples = degrees.map((at, step) => {
    options.pulse?.(step);
    const run = runAt(at * DEGREE);
    if (!('code' in run)) return run.map((outcome) => sighted(outcome, names, notation));
    problem ??= `At ${at}°: ${run.message}`;
    return undefined;
  });
  const series = curvesThrough(samples);
  if (series.length === 0 && 'code' in probe) problem = probe.message;
  return { degrees, series, problem };
}

/** The outcomes, or why there are none. */
function found(program: Program, options: SweepOptions): Found[] | Failure {
  const { term = MAIN, budgets, pulse } = options;
  const { outcomes, diagnostics } = inOrder(outcomesOf(program, term, { budgets, pulse }));
  if (outcomes.length === 0) return diagnostics[0];
  if (outcomes.length > MOST_OUTCOMES) {
    const message = `A sweep plots at most ${counted(MOST_OUTCOMES, 'outcome')}, and this program has more.`;
    return { code: 'limit', message };
  }
  const { table } = program.bases;
  const type = shownType(program.definitions.get(term)?.type ?? UNKNOWN, table);
  const kets = table.all.flatMap((basis) => basis.kets);
  return outcomes.map(({ weight, value }) => {
    const qubits = blochPoints(value).map((point, at) => {
      const typed = (ket: NamedKet): number =>
        Number(type.kind === 'qubits' && type.atoms[at].basis === ket.basis);
      const there = kets.filter(({ vector }) => distance(blochOf(vector), point) < 1e-7);
      return { point, labels: there.sort((a, b) => typed(b) - typed(a)).map(({ label }) => label) };
    });
    return {
      probability: weight,
      qubits,
      text: qubits.length > 0 ? '' : resultText(program, value, options),
    };
  });
}

/** For each qubit, the kets that it is at a generic angle. Any other it only passes through. */
function lastingNames(probe: readonly Found[]): Set<string>[] {
  const names: Set<string>[] = [];
  for (const { qubits } of probe) {
    qubits.forEach(
      ({ labels }, at) => labels.length > 0 && (names[at] ??= new Set()).add(labels[0]),
    );
  }
  return names;
}

function sighted(
  outcome: Found,
  names: readonly (Set<string> | undefined)[] | undefined,
  notation: Notation,
): SampledOutcome {
  const { probability, qubits, text } = outcome;
  // Neighbours that are kets make one ket, and other neighbours one `…`.
  const runs: string[][] = [];
  qubits.forEach(({ labels }, at) => {
    const label = labels.find((one) => !names || names[at]?.has(one));
    const last = runs.at(-1);
    if (!last || last.length > 0 !== (label !== undefined)) runs.push([]);
    if (label !== undefined) runs[runs.length - 1].push(label);
  });
  const factors = runs.map((labels) => (labels.length > 0 ? printKets(labels, notation) : '…'));
  const name = text || factors.join(` ${GLYPHS[notation].tensor} `);
  return { name, probability, traits: [probability, ...qubits.flatMap(({ point }) => point)] };
}
