// Running a function on kets, one column of its matrix at a time.
import type { Basis } from '../bases/table.ts';
import { counted } from '../diagnostic.ts';
import { evaluate } from '../evaluate/outcomes.ts';
import { amplitudesIn } from '../evaluate/view.ts';
import type { Meter } from '../limits.ts';
import type { Scalar } from '../numbers/scalar.ts';
import type { Program } from '../program.ts';
import { listOf } from '../reduce/build.ts';
import { Runtime } from '../reduce/runtime.ts';
import { DEFAULT_STYLE } from '../style.ts';
import type { Term } from '../syntax/ast.ts';
import { printKets } from '../syntax/print-type.ts';
import type { Qubits, Type } from '../types/type.ts';
import type { Attempt } from './answers.ts';
import { isometryDefect, type SparseRows } from '../evaluate/isometry.ts';

/** For each argument of a function, the labels of its kets. */
export type KetArguments = readonly (readonly string[])[];

interface Columns {
  readonly names: readonly string[];
  readonly rows: SparseRows;
  /** Why they are not orthonormal, if they are not. */
  readonly defect?: string;
}

const MOST_ENTRIES = 2 ** 18;

const NO_COLUMN = {
  function: 'gives a function',
  error: 'gives an error',
  stuck: 'waits on a hole',
};

/** What the value `fn` gives on each of the inputs, written in `basis`. */
export function columnsOf(
  program: Program,
  fn: Term,
  inputs: readonly KetArguments[],
  basis: Basis,
  meter: Meter,
  style = DEFAULT_STYLE,
): Attempt<Columns> {
  const names = inputs.map((input) => printKets(input.flat(), style.notation));
  const runtime = new Runtime(program, meter);
  const rows = new Map<string, Map<number, Scalar>>();
  let filled = 0;
  for (const [column, input] of inputs.entries()) {
    const { outcomes } = evaluate(applied(fn, input), runtime);
    const { value } = outcomes[0];
    if (outcomes.length > 1) return noMatrix(names[column], 'has several outcomes');
    if (value.kind !== 'state') return noMatrix(names[column], NO_COLUMN[value.kind]);
    const amplitudes = amplitudesIn(value.state, basis, meter);
    if ((filled += amplitudes.count) > MOST_ENTRIES) {
      return {
        refusal: `In ${basis.name} its matrix has more than ${counted(MOST_ENTRIES, 'amplitude')}, too many to work out.`,
      };
    }
    for (const { digits, amplitude } of amplitudes.page(0, amplitudes.count)) {
      rows.set(digits, (rows.get(digits) ?? new Map<number, Scalar>()).set(column, amplitude));
    }
  }
  return { value: { names, rows, defect: isometryDefect(rows, names, meter, style) } };
}

function noMatrix(input: string, reason: string): { refusal: string } {
  return { refusal: `It has no matrix: on ${input} it ${reason}.` };
}

function applied(fn: Term, input: KetArguments): Term {
  const { id } = fn;
  const ket = (label: string): Term => ({ kind: 'ket', id, label });
  return input.reduce<Term>(
    (head, labels) => ({ kind: 'apply', id, fn: head, arg: listOf('tensor', id, labels.map(ket)) }),
    fn,
  );
}

export function parametersOf(type: Type): Qubits[] {
  return type.kind === 'arrow' ? [type.param, ...parametersOf(type.result)] : [];
}

export function allDigits(width: number): string[] {
  return Array.from({ length: 2 ** width }, (_, row) => row.toString(2).padStart(width, '0'));
}
