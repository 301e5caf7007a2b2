import type { BasisTable } from '../bases/table.ts';
import { counted } from '../diagnostic.ts';
import { evaluate } from '../evaluate/outcomes.ts';
import { amplitudesIn } from '../evaluate/view.ts';
import { ZERO, type Scalar } from '../numbers/scalar.ts';
import type { Program } from '../program.ts';
import { listOf } from '../reduce/build.ts';
import { Runtime } from '../reduce/runtime.ts';
import { MAIN } from '../runnable.ts';
import { DEFAULT_STYLE } from '../style.ts';
import type { Term } from '../syntax/ast.ts';
import { printKets } from '../syntax/print-type.ts';
import { shownType } from '../types/show.ts';
import { finalWidth, isBase, UNKNOWN, type Atom, type Qubits, type Type } from '../types/type.ts';
import type { Attempt, MatrixPage } from './answers.ts';
import { basisNamed, inspecting, ketOf, type OutcomeOptions } from './details.ts';
import { isometryDefect } from './isometry.ts';
import { pageOf } from './page.ts';

interface MatrixOptions extends OutcomeOptions {
  /** The basis of the rows. */
  readonly basis: string;
  readonly row: number;
  readonly column: number;
}

const MOST_COLUMNS = 1024;
const MOST_ENTRIES = 2 ** 18;
/** A wider result keeps only its rows that are not zero. */
const WIDEST_IN_FULL = 10;
const PAGE_SIZE = 16;

const NO_COLUMN = {
  function: 'gives a function',
  error: 'gives an error',
  stuck: 'waits on a hole',
};

/** The matrix of a function on base types. The arguments of a curried one make one input. */
export function matrixOf(program: Program, options: MatrixOptions): Attempt<MatrixPage> {
  return inspecting<MatrixPage>(program, options, (result, meter) => {
    const { table } = program.bases;
    const { term: name = MAIN, style = DEFAULT_STYLE } = options;
    const type = shownType(program.definitions.get(name)?.type ?? UNKNOWN, table);
    const params = parametersOf(type);
    if (result.kind !== 'function' || params.length === 0 || !params.every(isBase)) {
      return {
        refusal: 'Only a function on base types has a matrix. Apply this one to see what it gives.',
      };
    }
    const choices = params.flatMap(({ atoms }) => atoms.map((atom) => labelsOf(atom, table)));
    if (choices.reduce((count, labels) => count * labels.length, 1) > MOST_COLUMNS) {
      return {
        refusal: `Its matrix has more than ${counted(MOST_COLUMNS, 'column')}, too many to work out.`,
      };
    }
    const inputs = choices.reduce<string[][]>(
      (starts, labels) => starts.flatMap((start) => labels.map((label) => [...start, label])),
      [[]],
    );
    const names = inputs.map((labels) => printKets(labels, style.notation));

    const basis = basisNamed(program, options.basis);
    const runtime = new Runtime(program, meter);
    const rows = new Map<string, Map<number, Scalar>>();
    const width = finalWidth(type) ?? 1;
    let filled = 0;
    for (const [column, labels] of inputs.entries()) {
      const { outcomes } = evaluate(applied(result.term, params, labels), runtime);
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

    const all = width > WIDEST_IN_FULL ? [...rows.keys()].sort() : allDigits(width);
    const down = pageOf(all.length, options.row, PAGE_SIZE, (row) => all[row]);
    const columns = pageOf(names.length, options.column, PAGE_SIZE, (column) => names[column]);
    return {
      value: {
        columns,
        rows: { ...down, items: down.items.map((digits) => ketOf(digits, basis, options)) },
        entries: down.items.map((digits) =>
          columns.items.map((_, step) => rows.get(digits)?.get(columns.from + step) ?? ZERO),
        ),
        square: inputs.length === 2 ** width,
        defect: isometryDefect(rows, names, meter, style),
      },
    };
  });
}

function noMatrix(input: string, reason: string): { refusal: string } {
  return { refusal: `It has no matrix: on ${input} it ${reason}.` };
}

function parametersOf(type: Type): Qubits[] {
  return type.kind === 'arrow' ? [type.param, ...parametersOf(type.result)] : [];
}

function labelsOf({ kets, basis = 'B', generator }: Atom, table: BasisTable): string[] {
  if (kets.length === 1) return [generator ?? table.ketById(kets[0]).label];
  return table.basis(basis).kets.map(({ label }) => label);
}

function applied(fn: Term, params: readonly Qubits[], labels: readonly string[]): Term {
  const { id } = fn;
  const kets = labels.map((label): Term => ({ kind: 'ket', id, label }));
  return params.reduce<Term>(
    (head, { atoms }) => ({
      kind: 'apply',
      id,
      fn: head,
      arg: listOf('tensor', id, kets.splice(0, atoms.length)),
    }),
    fn,
  );
}

function allDigits(width: number): string[] {
  return Array.from({ length: 2 ** width }, (_, row) => row.toString(2).padStart(width, '0'));
}
