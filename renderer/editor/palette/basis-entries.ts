import { printKets } from '../../../core/syntax/print-type.ts';
import { printMeasure } from '../../../core/syntax/printer.ts';
import { forBasis, ketRule, type TypingRule } from '../../../core/types/catalog.ts';
import { plainAdoption, planAdoption } from '../../bases/adopt.ts';
import type { LibraryBasis } from '../../bridge/index.ts';
import { readable } from '../../state/colours.ts';
import type { EditorContext } from '../context.ts';
import type { DragItem } from '../state/drag-item.ts';
import type { PaletteEntry } from './entries.ts';

interface BasisLabels {
  readonly name: string;
  readonly labels: readonly string[];
}

/** The kets of a basis, its conditional and its measurement. */
export function basisEntries(app: EditorContext, { name, labels }: BasisLabels): PaletteEntry[] {
  const { bases, colours, settings } = app;
  const { notation } = settings.style;
  const width = Math.log2(labels.length);
  const kets = labels.map((label) => printKets([label], notation));
  const branches = (name === 'B' ? kets.toReversed() : kets).join(', ');
  const test = name === 'B' ? '?' : `?_${name}`;
  const measurement = { count: width, basis: { text: name } };
  const ruleOf = (index: number): TypingRule => {
    const ket = bases.table.findKet(labels[index]);
    if (ket) return ketRule(ket, bases.table);
    return width > 1 ? 'ket_wide' : index === 0 ? 'ket_up' : 'ket_down';
  };
  const entry = (
    label: string,
    text: string,
    words: string[],
    rule: TypingRule,
    summary: string,
  ): PaletteEntry => ({
    label,
    payload: { kind: 'construct', text },
    words,
    rule,
    summary,
    colour: colours.ofBasis(name),
  });
  return [
    ...labels.map((label, index) => ({
      ...entry(
        kets[index],
        kets[index],
        [label, printKets([label], 'ascii'), 'ket', 'qubit'],
        ruleOf(index),
        width > 1
          ? `A ket of the basis ${name}, ${width} qubits wide.`
          : `The ${index === 0 ? 'first' : 'second'} ket of the basis ${name}.`,
      ),
      type: name,
    })),
    entry(
      test,
      `_ ${test} ${labels.map(() => '_').join(' : ')}`,
      ['if', 'conditional', 'test'],
      width > 1 ? 'If_wide' : forBasis('If', name),
      `Tests ${width > 1 ? `${width} qubits` : 'a qubit'} in ${name} without measuring, with a branch for each ket: ${branches}.`,
    ),
    entry(
      printMeasure(measurement, notation),
      `${printMeasure(measurement, 'ascii')} _`,
      [name === 'B' ? 'measure' : `measure${name}`, 'measurement', 'π', 'pi'],
      width > 1 ? 'S_E_wide' : forBasis('S_E', name),
      `Measures the first qubits in ${name}, and leaves the rest superposed.`,
    ),
  ];
}

/** Using one of these declares its basis too. */
export function libraryEntries(app: EditorContext, basis: LibraryBasis): PaletteEntry[] {
  const { settings } = app;
  const plain = plainAdoption(app, basis);
  const named = plain ?? { name: basis.name, labels: basis.kets.map(({ label }) => label) };
  return basisEntries(app, named).map((entry, index) => ({
    ...entry,
    colour: readable(basis.colour, settings.dark),
    summary: `${entry.summary} Using it copies ${basis.name} from your library into the document.`,
    prelude: plain?.changes,
    settle: async (): Promise<DragItem | undefined> => {
      const plan = await planAdoption(app, basis);
      return plan && { ...basisEntries(app, plan)[index], prelude: plan.changes };
    },
  }));
}
