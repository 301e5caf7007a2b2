import { counted } from '../../diagnostic.ts';
import { LIMITS } from '../../limits.ts';
import { Level } from '../../syntax/level.ts';
import type { TypeProblem } from '../problems.ts';
import { finalWidth, type Type } from '../type.ts';
import { mismatch, NEEDS_CAST, quoteTerm, type Wording } from './phrases.ts';

// prettier-ignore
export const TYPES: Wording<TypeProblem['cause']> = {
  'function-parameter': ['type', () =>
    'A parameter cannot be a function: the calculus is first order, so functions take qubits. A template can take one, as in def twice[U : B ⇒ B] = λx:B. U (U x).'],
  'function-factor': ['type', () => 'A product holds qubits only, and this is a function type.'],
  'empty-power': ['type', () => 'A type has at least one qubit, so its power is at least 1.'],
  'too-wide': ['limit', () => `This is wider than the limit of ${counted(LIMITS.width, 'qubit')}.`],
  'not-a-function': ['type', ({ found }, show) =>
    `This has type ${show(found)}, so it is not a function and takes no argument. To put qubits side by side, join them with ⊗ or @.`],
  argument: ['type', (problem, show) => `The function takes ${mismatch(problem, 'its argument', show)}`],
  condition: ['type', (problem, show) => {
    const { length } = problem.expected.atoms;
    return `A conditional tests ${length === 1 ? 'one qubit' : `${length} qubits`} of type ${mismatch(problem, 'this', show)}`;
  }],
  'nested-calls': ['type', ({ outer, inner, next }) => {
    const [f, g] = [quoteTerm(outer, Level.application), quoteTerm(inner, Level.application)];
    return `Calls group to the left, so this gives ${f} a function where it takes qubits. Write ${f} (${g} ${next ? quoteTerm(next, Level.atom) : '…'}).`;
  }],
  'declared-type': ['type', (problem, show) => `This should have type ${mismatch(problem, 'it', show)}`],
  'no-join': ['type', ({ parts, found, others }, show) =>
    `The ${parts} need a common type, but ${show(others)} and ${show(found)} have none. ${noJoin(others, found)}`],
  'branch-count': ['type', ({ basis, given }) =>
    `A conditional has a branch for each ket, and ${basis.name} has ${basis.kets.length}, but this one has ${given}.`],
  'not-qubits': ['type', ({ user, found }, show) =>
    `${user} takes qubits, but this is a function of type ${show(found)}. Apply it to an argument first.`],
  'measure-count': ['type', ({ count, width }) =>
    count === 0 ? 'A measurement takes at least one qubit.' : `This measures ${counted(count, 'qubit')}, but the state has only ${width}.`],
  'measure-multiple': ['type', ({ count, basis }) =>
    `This measures ${counted(count, 'qubit')}, but ${basis.name} measures ${basis.width} at a time.`],
  'measure-cast': ['type', ({ found }, show) =>
    `A measurement needs one superposition of all the qubits, but this has type ${show(found)}. ${NEEDS_CAST}`],
  'project-single': ['type', ({ user, found }, show) =>
    finalWidth(found) === 1
      ? `${user} needs two qubits or more, but this has type ${show(found)}.`
      : `${user} cannot cut through a ket of several qubits, and this has type ${show(found)}. A pattern can open it, as in let (a, b) = … in ….`],
  'project-superposed': ['type', ({ user, found }, show) =>
    `${user} takes apart only qubits of a known basis, but this has type ${show(found)}. Pass it to a function on a base type, and take it apart there.`],
  'pattern-width': ['type', ({ names, found }, show) =>
    `The pattern has ${names} names, but its value has only ${counted(found.atoms.length, 'qubit')}: it has type ${show(found)}.`],
};

function noJoin(a: Type, b: Type): string {
  if ((a.kind === 'arrow') !== (b.kind === 'arrow'))
    return 'One is a function and the other is not.';
  if (finalWidth(a) !== finalWidth(b)) return 'Their numbers of qubits differ.';
  return a.kind === 'arrow'
    ? 'No argument and result suit both functions.'
    : `Their superposed parts overlap. ${NEEDS_CAST}`;
}
