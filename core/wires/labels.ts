// The words of a step: on its box, and for a screen reader.
import { counted } from '../diagnostic.ts';
import type { Notation } from '../style.ts';
import { printAim } from '../syntax/print-step.ts';
import { printKets } from '../syntax/print-type.ts';
import { controlsOf, type WireOperation, type WrittenStep } from './circuit.ts';

const LONGEST = { name: 16, argument: 14 };

export function shortened(text: string, limit: number): string {
  const characters = [...text.replace(/\s+/g, ' ')];
  return characters.length > limit
    ? `${characters.slice(0, limit - 1).join('')}…`
    : characters.join('');
}

/** `Rz[π/4]` is the name `Rz` over the argument `π/4`. */
export function splitFunction(fn: string): { name: string; argument?: string } {
  const use = /^([^\s()[\]]+)\[(.*)\]$/su.exec(fn);
  return use
    ? { name: use[1], argument: use[2].trim() }
    : { name: fn.replace(/^\((.*)\)$/su, '$1') };
}

export function boxLabel({ step }: WireOperation): { name: string; argument?: string } {
  const { name, argument } = splitFunction(step.fn);
  return {
    name: shortened(name, LONGEST.name),
    argument: argument && shortened(argument, LONGEST.argument),
  };
}

export function stepText(step: WrittenStep, notation: Notation): string {
  return step.fn + printAim(step, notation);
}

/** Such as "H on qubit 2, if qubit 1 is |1⟩". */
export function spoken(operation: WireOperation): string {
  const { step, qubits, before } = operation;
  const where = `qubit${qubits.length > 1 ? 's' : ''} ${qubits.join(', ')}`;
  const fn = shortened(step.fn, 60);
  switch (step.kind) {
    case 'gate': {
      const tests = controlsOf(operation).map(
        ({ qubit, ket }) => `qubit ${qubit} is ${printKets([ket], 'symbols')}`,
      );
      return `${fn} on ${where}${tests.length > 0 ? `, if ${tests.join(' and ')}` : ''}`;
    }
    case 'measure':
      return `measure ${step.on ? where : 'every qubit'} in ${step.basis.text}`;
    case 'reset':
      return `reset ${where}`;
    case 'keep':
      return `keep ${where} of ${before}`;
    case 'call':
      return `${fn} on the whole state of ${counted(before, 'qubit')}`;
  }
}
