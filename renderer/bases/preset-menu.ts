import type { BasisText } from '../../core/geometry/declarations.ts';
import { freeLetter, PRESETS } from '../../core/geometry/presets.ts';
import * as wide from '../../core/geometry/wide-presets.ts';
import type { Notation } from '../../core/style.ts';
import { tokenize } from '../../core/syntax/lexer.ts';
import type { MenuItem } from '../state/menu.svelte.ts';
import { addBases, taken } from './actions.ts';
import type { BasesContext } from './context.ts';

/** The presets that need an answer first. */
export type PresetDialog = 'rotation' | 'product' | 'unitary';

export function presetMenu(app: BasesContext, ask: (dialog: PresetDialog) => void): MenuItem[] {
  const item = (label: string, make: (notation: Notation) => BasisText): MenuItem => ({
    label,
    run: () => addBases(app, [make(app.settings.style.notation)]),
  });
  const byWidth = (
    label: string,
    widths: readonly number[],
    make: (width: number, notation: Notation) => BasisText,
  ): MenuItem => ({
    label,
    items: widths.map((width) => item(`${width} qubits`, (notation) => make(width, notation))),
  });
  return [
    ...PRESETS.map(({ title, bases }) => ({
      label: title,
      run: () => addBases(app, bases(app.settings.style.notation)),
    })),
    { label: 'Real rotation…', run: () => ask('rotation') },
    'separator',
    item('Bell', wide.bellBasis),
    item('Magic', wide.magicBasis),
    { label: 'Partly entangled', run: () => addPartlyEntangled(app) },
    byWidth('GHZ', wide.WIDTHS.slice(1), wide.ghzBasis),
    byWidth('Fourier', wide.WIDTHS, wide.fourierBasis),
    { label: 'Product of bases…', run: () => ask('product') },
    'separator',
    { label: 'From a unitary definition…', run: () => ask('unitary') },
    byWidth('Type the kets', wide.WIDTHS, (width, notation) =>
      wide.blankBasis(freeLetter(taken(app)), width, notation),
    ),
  ];
}

function addPartlyEntangled(app: BasesContext): void {
  const { notation } = app.settings.style;
  const used = new Set(tokenize(app.doc.good.text).tokens.map(({ text }) => text));
  const stem = notation === 'ascii' ? 'alpha' : 'α';
  let angle = stem;
  for (let count = 2; used.has(angle); count++) angle = `${stem}${count}`;
  addBases(app, [wide.partlyEntangledBasis(angle, notation)], {
    parameter: wide.entanglingAngle(angle, notation),
  });
}
