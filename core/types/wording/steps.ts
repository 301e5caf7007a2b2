import { counted } from '../../diagnostic.ts';
import type { CallStep, GateStep } from '../../syntax/ast.ts';
import { Level } from '../../syntax/level.ts';
import type { StepProblem } from '../problems.ts';
import { ket, quoteStep, quoteTerm, type Wording } from './phrases.ts';

const nameOf = ({ fn }: GateStep | CallStep): string => quoteTerm(fn, Level.application);

// prettier-ignore
export const STEPS: Wording<StepProblem['cause']> = {
  'step-range': ['type', ({ step, qubit, width }) =>
    `${quoteStep(step)} names qubit ${qubit}, but ${qubit < 1 ? 'qubits count from 1' : `the state has only ${counted(width, 'qubit')}`}.`],
  'step-repeat': ['type', ({ step, qubit }) => `${quoteStep(step)} names qubit ${qubit} twice.`],
  'step-function': ['type', ({ found }, show) =>
    `A step applies a function, but this has type ${show(found)}. To put qubits side by side, join them with ⊗ or @.`],
  'gate-width': ['type', ({ step, found }) =>
    `${nameOf(step)} takes ${counted(found.param.atoms.length, 'qubit')}, but ${quoteStep(step)} gives it ${step.on.length}.`],
  'gate-partial': ['type', ({ step, found }, show) =>
    `A function that is aimed with “on” must take every state of its qubits, but ${nameOf(step)} takes only ${show(found.param)}.`],
  'gate-result': ['type', ({ step, found }, show) =>
    `${quoteStep(step)} must put ${counted(step.on.length, 'qubit')} back, but ${nameOf(step)} has type ${show(found)}. Without “on”, a step may change the width.`],
  'gate-measures': ['type', ({ step }) =>
    `${nameOf(step)} measures, so it cannot be aimed with “on”. Write the step measure on ${step.on.slice(0, 8).join(' ')}, or apply the function to the whole state.`],
  'control-width': ['type', ({ ket: { label, width } }) =>
    `A control tests one qubit, but ${ket(label)} has ${width}.`],
  'call-argument': ['type', ({ step, found, expected }, show) => {
    const [has, takes] = [found.atoms.length, expected.atoms.length];
    const aimed = Array.from({ length: Math.min(takes, 8) }, (_, at) => at + 1).join(' ');
    const advice = takes < has ? ` Say which ${takes === 1 ? 'qubit' : 'qubits'} it acts on, as in ${nameOf(step)} on ${aimed}.` : '';
    return `${nameOf(step)} takes ${show(expected)}, but the state has type ${show(found)}.${advice}`;
  }],
};
