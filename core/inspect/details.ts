import type { Basis } from '../bases/table.ts';
import { Halt } from '../diagnostic.ts';
import type { Result } from '../evaluate/outcomes.ts';
import { amplitudesIn, blochVectors, labelsIn } from '../evaluate/view.ts';
import type { BlochPoint } from '../geometry/bloch.ts';
import { Meter } from '../limits.ts';
import type { Program } from '../program.ts';
import type { RunReportOptions } from '../reports/answers.ts';
import { DEFAULT_STYLE } from '../style.ts';
import { printKets } from '../syntax/print-type.ts';
import type { Amplitude, Attempt, Page } from './answers.ts';
import { exactRun, resultText } from './outcomes.ts';
import { pageOf } from './page.ts';

export interface OutcomeOptions extends RunReportOptions {
  /** The outcome's place in the natural order. */
  readonly index: number;
}

const AMPLITUDES_PER_PAGE = 16;
const QUBITS_PER_PAGE = 8;
const FULL = { summands: 4096, characters: 100_000 };

/** Works something out from one outcome. A budget that runs out is a refusal. */
export function inspecting<Value>(
  program: Program,
  options: OutcomeOptions,
  inspect: (result: Result, meter: Meter) => Attempt<Value>,
): Attempt<Value> {
  const outcome = exactRun(program, options).outcomes.at(options.index);
  if (!outcome) return { refusal: 'The program no longer has this outcome.' };
  try {
    return inspect(outcome.value, new Meter(options.budgets, options.pulse));
  } catch (thrown) {
    if (thrown instanceof Halt) return { refusal: thrown.message };
    throw thrown;
  }
}

/** The basis of that name, or `B` if the document no longer has it. */
export function basisNamed({ bases: { table } }: Program, name: string): Basis {
  return table.findBasis(name) ?? table.computational;
}

/** The ket of `basis` that the digits of an amplitude stand for. */
export function ketOf(
  digits: string,
  basis: Basis,
  { style = DEFAULT_STYLE }: RunReportOptions,
): string {
  return printKets(labelsIn(digits, basis), style.notation);
}

export function amplitudePage(
  program: Program,
  options: OutcomeOptions & { readonly basis: string; readonly at: number },
): Attempt<Page<Amplitude>> {
  return inspecting<Page<Amplitude>>(program, options, (result, meter) => {
    if (result.kind !== 'state') return { refusal: 'Only a state has amplitudes.' };
    const basis = basisNamed(program, options.basis);
    const amplitudes = amplitudesIn(result.state, basis, meter);
    if (amplitudes.count > Number.MAX_SAFE_INTEGER) {
      return { refusal: `In ${basis.name} this state has over 2⁵³ amplitudes, too many to list.` };
    }
    const page = pageOf(amplitudes.count, options.at, AMPLITUDES_PER_PAGE, (place) => place);
    const items = amplitudes
      .page(page.from, page.items.length)
      .map(({ digits, amplitude }) => ({ ket: ketOf(digits, basis, options), value: amplitude }));
    return { value: { ...page, items } };
  });
}

/** Each qubit's Bloch vector. The zero vector has none. */
export function blochPoints(result: Result): BlochPoint[] {
  if (result.kind !== 'state') return [];
  return blochVectors(result.state).map(({ x, y, z }) => [x, y, z]);
}

export function qubitPage(
  program: Program,
  options: OutcomeOptions & { readonly at: number },
): Attempt<Page<BlochPoint>> {
  return inspecting(program, options, (result) => {
    const points = blochPoints(result);
    return { value: pageOf(points.length, options.at, QUBITS_PER_PAGE, (qubit) => points[qubit]) };
  });
}

export function fullTerm(program: Program, options: OutcomeOptions): Attempt<string> {
  return inspecting<string>(program, options, (result) => {
    const text = resultText(program, result, options, FULL);
    if (!text.endsWith('…')) return { value: text };
    return { refusal: 'This term is too long to show here. The command lambda-sx run prints it.' };
  });
}
