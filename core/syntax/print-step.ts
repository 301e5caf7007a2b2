import type { Notation } from '../style.ts';
import type { ChainStep, StepControl } from './ast.ts';
import { printKets } from './print-type.ts';

type Aim<Step> = Step extends ChainStep ? Omit<Step, 'id' | 'span' | 'fn'> : never;

/** What a step says apart from its function. */
export type StepAim = Aim<ChainStep>;

/** All of a step but its function: ` on 3 if 1`, or `measure X on 2`. */
export function printAim(step: StepAim, notation: Notation): string {
  switch (step.kind) {
    case 'gate': {
      const controls = step.controls.map((control) => printControl(control, notation));
      return ` on ${step.on.join(' ')}${controls.length > 0 ? ` if ${controls.join(' and ')}` : ''}`;
    }
    case 'measure': {
      const basis = step.basis.text === 'B' ? '' : ` ${step.basis.text}`;
      return `measure${basis}${step.on ? ` on ${step.on.join(' ')}` : ''}`;
    }
    case 'reset':
      return `reset on ${step.on.join(' ')}`;
    case 'keep':
      return `keep ${step.on.join(' ')}`;
    case 'call':
      return '';
  }
}

function printControl({ qubit, ket }: StepControl, notation: Notation): string {
  return ket.text === '1' ? `${qubit}` : `${qubit} = ${printKets([ket.text], notation)}`;
}
