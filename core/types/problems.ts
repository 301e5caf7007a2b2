import type { Basis } from '../bases/table.ts';
import { counted, type ErrorCode } from '../diagnostic.ts';
import { LIMITS } from '../limits.ts';
import { printKets } from '../syntax/print-type.ts';
import { finalWidth, isSuperposed, isWhole, type Qubits, type Type } from './type.ts';

/** Everything that the checker can object to. `cause` travels on in the diagnostic. */
export type Problem =
  | { cause: 'unknown-name'; name: string; near?: string }
  | { cause: 'library-gate'; name: string }
  | { cause: 'unknown-basis'; name: string; near?: string }
  | { cause: 'unknown-ket'; label: string; near?: string }
  | { cause: 'repeated-name'; name: string }
  | { cause: 'recursive'; name: string; user: string }
  | { cause: 'function-parameter' }
  | { cause: 'function-factor' }
  | { cause: 'empty-power' }
  | { cause: 'too-wide' }
  /** At the function. */
  | { cause: 'not-a-function'; found: Type }
  /** At the argument; for a conditional, at the qubit that it tests. */
  | { cause: 'argument' | 'condition'; found: Type; expected: Qubits }
  /** At the term that is declared or ascribed. */
  | { cause: 'declared-type'; found: Type; expected: Type }
  /** At the first part that does not fit those before it. */
  | { cause: 'no-join'; parts: 'summands' | 'branches'; found: Type; others: Type }
  /** At the function that stands where qubits are needed. */
  | { cause: 'not-qubits'; user: string; found: Type }
  /** At the measurement. */
  | { cause: 'measure-count'; count: number; width: number }
  | { cause: 'measure-multiple'; count: number; basis: Basis }
  /** At the measured term. */
  | { cause: 'measure-cast'; found: Type }
  /** At the `hd` or `tl`. */
  | { cause: 'project-single' | 'project-superposed'; user: 'hd' | 'tl'; found: Type }
  /** At the second use. */
  | { cause: 'cloned'; name: string; type: Type; times: number }
  /** At the binder, or at the branch that lacks the variable. */
  | { cause: 'dropped' | 'dropped-in-branch'; name: string; type: Type };

type Show = (type: Type) => string;

export function wordProblem(problem: Problem, show: Show): [code: ErrorCode, message: string] {
  switch (problem.cause) {
    case 'unknown-name':
      return ['scope', `${problem.name} is not defined.${suggestion(problem.near)}`];
    case 'library-gate':
      return [
        'scope',
        `${problem.name} is a gate of the library, but this document does not define it. A document is complete in itself: add the gate from the palette, or define it with def.`,
      ];
    case 'unknown-basis':
      return [
        'scope',
        `No basis ${problem.name} is declared before this place.${suggestion(problem.near) || ' Only B and X are built in.'}`,
      ];
    case 'unknown-ket':
      return [
        'scope',
        `No basis declared before this place has the ket ${ket(problem.label)}.${suggestion(problem.near && ket(problem.near))}`,
      ];
    case 'repeated-name':
      return ['scope', `${problem.name} is defined twice. Rename one of the two.`];
    case 'recursive': {
      const loop =
        problem.name === problem.user
          ? 'uses itself'
          : `uses ${problem.name}, which leads back to it`;
      return ['scope', `${problem.user} ${loop}, but definitions cannot be recursive.`];
    }
    case 'function-parameter':
      return [
        'type',
        'A parameter cannot be a function: the calculus is first order, so functions take qubits.',
      ];
    case 'function-factor':
      return ['type', 'A product holds qubits only, and this is a function type.'];
    case 'empty-power':
      return ['type', 'A type has at least one qubit, so its power is at least 1.'];
    case 'too-wide':
      return ['limit', `This is wider than the limit of ${counted(LIMITS.width, 'qubit')}.`];
    case 'not-a-function':
      return [
        'type',
        `This has type ${show(problem.found)}, so it is not a function and takes no argument. To put qubits side by side, join them with ⊗ or @.`,
      ];
    case 'argument':
      return ['type', `The function takes ${mismatch(problem, 'its argument', show)}`];
    case 'condition':
      return ['type', `A conditional tests one qubit of type ${mismatch(problem, 'this', show)}`];
    case 'declared-type':
      return ['type', `This should have type ${mismatch(problem, 'it', show)}`];
    case 'no-join':
      return [
        'type',
        `The ${problem.parts} need a common type, but ${show(problem.others)} and ${show(problem.found)} have none. ${noJoin(problem.others, problem.found)}`,
      ];
    case 'not-qubits':
      return [
        'type',
        `${problem.user} takes qubits, but this is a function of type ${show(problem.found)}. Apply it to an argument first.`,
      ];
    case 'measure-count':
      return [
        'type',
        problem.count === 0
          ? 'A measurement takes at least one qubit.'
          : `This measures ${counted(problem.count, 'qubit')}, but the state has only ${problem.width}.`,
      ];
    case 'measure-multiple':
      return [
        'type',
        `This measures ${counted(problem.count, 'qubit')}, but ${problem.basis.name} measures ${problem.basis.width} at a time.`,
      ];
    case 'measure-cast':
      return [
        'type',
        `A measurement needs one superposition of all the qubits, but this has type ${show(problem.found)}. ${NEEDS_CAST}`,
      ];
    case 'project-single':
      return [
        'type',
        `${problem.user} needs two qubits or more, but this has type ${show(problem.found)}.`,
      ];
    case 'project-superposed':
      return [
        'type',
        `${problem.user} takes apart only qubits of a known basis, but this has type ${show(problem.found)}. Pass it to a function on a base type, and take it apart there.`,
      ];
    case 'cloned': {
      const times = problem.times === 2 ? 'twice' : `${problem.times} times`;
      return [
        'linearity',
        `${problem.name} is used ${times}, but a superposition of type ${show(problem.type)} cannot be copied.`,
      ];
    }
    case 'dropped':
    case 'dropped-in-branch': {
      const where =
        problem.cause === 'dropped'
          ? 'is never used'
          : 'is used in the other branch and not in this one';
      return [
        'linearity',
        `${problem.name} ${where}, but a superposition of type ${show(problem.type)} cannot be thrown away.`,
      ];
    }
  }
}

const NEEDS_CAST = 'A cast (⇑, ⇑ˡ or ⇑ʳ) opens the superposed part.';

function ket(label: string): string {
  return printKets([label], 'symbols');
}

function suggestion(near: string | undefined): string {
  return near ? ` Did you mean ${near}?` : '';
}

function mismatch(
  { found, expected }: { found: Type; expected: Type },
  subject: string,
  show: Show,
): string {
  const reason = difference(found, expected);
  return `${show(expected)}, but ${subject} has type ${show(found)}.${reason && ` ${reason}`}`;
}

function difference(found: Type, expected: Type): string {
  if (found.kind === 'arrow' && expected.kind === 'arrow') return '';
  if (found.kind === 'arrow') return 'A function is not a state: apply it to an argument first.';
  if (found.kind !== 'qubits' || expected.kind !== 'qubits') return '';
  const [has, needs] = [found.atoms.length, expected.atoms.length];
  if (has !== needs) return `That is ${counted(has, 'qubit')} for ${needs}.`;
  if (found.intervals.some((interval) => !isWhole(interval, found))) return NEEDS_CAST;
  const spanned = isSuperposed(found) && !isSuperposed(expected);
  return spanned && expected.atoms.every((atom) => atom.generator === undefined)
    ? 'A superposition is not a base state.'
    : '';
}

function noJoin(a: Type, b: Type): string {
  if ((a.kind === 'arrow') !== (b.kind === 'arrow'))
    return 'One is a function and the other is not.';
  if (finalWidth(a) !== finalWidth(b)) return 'Their numbers of qubits differ.';
  return a.kind === 'arrow'
    ? 'No argument and result suit both functions.'
    : `Their superposed parts overlap. ${NEEDS_CAST}`;
}
