// Naming the outcomes of a sweep, so that each keeps its name while its amplitudes move.
import type { Basis, NamedKet } from '../bases/table.ts';
import type { Result } from '../evaluate/outcomes.ts';
import { amplitudesIn } from '../evaluate/view.ts';
import { blochOf, distance, type BlochPoint } from '../geometry/bloch.ts';
import { normOf } from '../geometry/orthonormal.ts';
import { Meter } from '../limits.ts';
import { add, conjugate, multiply, ZERO, type Scalar } from '../numbers/scalar.ts';
import type { Program } from '../program.ts';
import type { Notation } from '../style.ts';
import { printKets } from '../syntax/print-type.ts';
import { GLYPHS } from '../syntax/printer.ts';
import type { Type } from '../types/type.ts';

/** For each qubit of a state, the kets that begin there and that the state is in, the best name first. */
export type KetsFound = readonly (readonly NamedKet[])[];

/** A wider state is not searched for wide kets. */
const WIDEST_SEARCHED = 10;

export function ketsIn(
  { bases: { table } }: Program,
  result: Result,
  points: readonly BlochPoint[],
  type: Type,
): KetsFound {
  const kets = table.all.flatMap((basis) => basis.kets);
  const searched = kets.some(({ width }) => width > 1) && points.length <= WIDEST_SEARCHED;
  const amplitudes = searched ? amplitudesOf(result, table.computational) : [];
  return points.map((point, at) => {
    const there = kets.filter((ket) =>
      ket.width === 1
        ? distance(blochOf(ket.vector), point) < 1e-7
        : searched && at + ket.width <= points.length && holds(amplitudes, ket, at),
    );
    const typed = (ket: NamedKet): number =>
      Number(type.kind === 'qubits' && type.atoms[at].basis === ket.basis);
    return there.sort((a, b) => typed(b) - typed(a) || a.width - b.width);
  });
}

type Summand = readonly [bits: string, amplitude: Scalar];

function amplitudesOf(result: Result, computational: Basis): Summand[] {
  if (result.kind !== 'state') return [];
  const listing = amplitudesIn(result.state, computational, new Meter());
  return listing.page(0, listing.count).map(({ digits, amplitude }) => [digits, amplitude]);
}

/** Whether the qubits from `at` on are in `ket`: projecting on it then loses nothing. */
function holds(state: readonly Summand[], ket: NamedKet, at: number): boolean {
  const rest = new Map<string, Scalar>();
  for (const [bits, amplitude] of state) {
    const others = bits.slice(0, at) + bits.slice(at + ket.width);
    const weight = conjugate(ket.vector[parseInt(bits.slice(at, at + ket.width), 2)]);
    rest.set(others, add(rest.get(others) ?? ZERO, multiply(weight, amplitude)));
  }
  return normOf([...rest.values()]) > (1 - 1e-12) * normOf(state.map(([, value]) => value));
}

/** For each qubit, the kets that it is at a generic value. Any other it only passes through. */
export function lastingLabels(generic: readonly KetsFound[]): Set<string>[] {
  const labels: Set<string>[] = [];
  for (const found of generic) {
    found.forEach(([best], at) => best && (labels[at] ??= new Set()).add(best.label));
  }
  return labels;
}

/** Neighbours that are kets make one ket, and other neighbours one `…`. */
export function nameOf(
  found: KetsFound,
  lasting: readonly (Set<string> | undefined)[] | undefined,
  notation: Notation,
): string {
  const runs: string[][] = [];
  for (let at = 0; at < found.length;) {
    const ket = found[at].find(({ label }) => !lasting || lasting[at]?.has(label));
    const last = runs.at(-1);
    if (!last || last.length > 0 !== (ket !== undefined)) runs.push([]);
    if (ket) runs[runs.length - 1].push(ket.label);
    at += ket?.width ?? 1;
  }
  const factors = runs.map((labels) => (labels.length > 0 ? printKets(labels, notation) : '…'));
  return factors.join(` ${GLYPHS[notation].tensor} `);
}
