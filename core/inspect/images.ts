import { WIDEST_BASIS, type Vector } from '../bases/table.ts';
import { counted } from '../diagnostic.ts';
import { ZERO } from '../numbers/scalar.ts';
import type { Program } from '../program.ts';
import type { RunReportOptions } from '../reports/answers.ts';
import { MAIN } from '../runnable.ts';
import { finalWidth, UNKNOWN } from '../types/type.ts';
import type { Attempt } from './answers.ts';
import { inspecting } from './details.ts';
import { exactRun } from './outcomes.ts';
import { allDigits, columnsOf, parametersOf } from './columns.ts';

/** What a unitary definition makes of each ket of `B`, or why that is no basis. */
export function imagesOf(program: Program, options: RunReportOptions): Attempt<Vector[]> {
  const { term: name = MAIN } = options;
  const { type = UNKNOWN, measures } = program.definitions.get(name) ?? {};
  const { outcomes, diagnostics } = exactRun(program, options);
  if (outcomes.length === 0) return { refusal: diagnostics[0].message };
  if (measures) return { refusal: `${name} measures, so it is not unitary.` };
  const widths = parametersOf(type).map(({ atoms }) => atoms.length);
  const width = widths.reduce((sum, one) => sum + one, 0);
  if (width !== finalWidth(type)) {
    return {
      refusal: `${name} takes ${counted(width, 'qubit')} and gives ${finalWidth(type)}, so it is not unitary.`,
    };
  }
  if (width > WIDEST_BASIS)
    return { refusal: `${name} acts on ${width} qubits, but a basis has at most ${WIDEST_BASIS}.` };

  return inspecting<Vector[]>(program, { ...options, index: 0 }, (result, meter) => {
    if (result.kind !== 'function') return { refusal: `${name} is no finished function.` };
    const kets = allDigits(width);
    const inputs = kets.map((digits) => {
      const bits = [...digits];
      return widths.map((count) => bits.splice(0, count));
    });
    const basis = program.bases.table.computational;
    const found = columnsOf(program, result.term, inputs, basis, meter, options.style);
    if ('refusal' in found) return found;
    const { rows, defect } = found.value;
    if (defect) return { refusal: `${name} is not unitary. ${defect}` };
    return {
      value: kets.map((_, column) => kets.map((row) => rows.get(row)?.get(column) ?? ZERO)),
    };
  });
}
