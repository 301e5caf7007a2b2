import type { BasisTable } from '../bases/table.ts';
import { counted } from '../diagnostic.ts';
import { ZERO } from '../numbers/scalar.ts';
import type { Program } from '../program.ts';
import { MAIN } from '../runnable.ts';
import { shownType } from '../types/show.ts';
import { finalWidth, isBase, placedAtoms, UNKNOWN, type Atom } from '../types/type.ts';
import type { Attempt, MatrixPage } from './answers.ts';
import { allDigits, columnsOf, parametersOf } from './columns.ts';
import { basisNamed, inspecting, ketOf, type OutcomeOptions } from './details.ts';
import { pageOf } from './page.ts';

interface MatrixOptions extends OutcomeOptions {
  /** The basis of the rows. */
  readonly basis: string;
  readonly row: number;
  readonly column: number;
}

const MOST_COLUMNS = 1024;
/** A wider result keeps only its rows that are not zero. */
const WIDEST_IN_FULL = 10;
const PAGE_SIZE = 16;

/** The matrix of a function on base types. The arguments of a curried one make one input. */
export function matrixOf(program: Program, options: MatrixOptions): Attempt<MatrixPage> {
  return inspecting<MatrixPage>(program, options, (result, meter) => {
    const { table } = program.bases;
    const { term: name = MAIN, style } = options;
    const type = shownType(program.definitions.get(name)?.type ?? UNKNOWN, table);
    const params = parametersOf(type);
    if (result.kind !== 'function' || params.length === 0 || !params.every(isBase)) {
      return {
        refusal: 'Only a function on base types has a matrix. Apply this one to see what it gives.',
      };
    }
    const choices = params.map((param) =>
      placedAtoms(param).map(({ atom }) => labelsOf(atom, table)),
    );
    if (choices.flat().reduce((count, labels) => count * labels.length, 1) > MOST_COLUMNS) {
      return {
        refusal: `Its matrix has more than ${counted(MOST_COLUMNS, 'column')}, too many to work out.`,
      };
    }
    const inputs = everyChoice(choices.map(everyChoice));
    const basis = basisNamed(program, options.basis);
    const found = columnsOf(program, result.term, inputs, basis, meter, style);
    if ('refusal' in found) return found;

    const { names, rows, defect } = found.value;
    const width = finalWidth(type) ?? 1;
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
        defect,
      },
    };
  });
}

function labelsOf({ kets, basis = 'B', generator }: Atom, table: BasisTable): string[] {
  if (kets.length === 1) return [generator ?? table.ketById(kets[0]).label];
  return table.basis(basis).kets.map(({ label }) => label);
}

/** Each way to take one item of every list. */
function everyChoice<Item>(lists: readonly (readonly Item[])[]): Item[][] {
  return lists.reduce<Item[][]>(
    (starts, items) => starts.flatMap((start) => items.map((item) => [...start, item])),
    [[]],
  );
}
