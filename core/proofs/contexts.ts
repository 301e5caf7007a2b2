// How a rule shares out the variables of its conclusion among its premises.
import type { NodeId } from '../syntax/ast.ts';
import { freeVariables } from '../syntax/free.ts';
import { bindingsOf, children, hasFunction } from '../syntax/kinds.ts';
import type { ProofSubject } from './instance.ts';

export function freeIn(subject: ProofSubject): readonly NodeId[] {
  if (subject.kind !== 'step') return freeVariables(subject);
  return hasFunction(subject.step) ? freeVariables(subject.step.fn) : [];
}

/** Branches share the context and other parts split it. A `↯` or a hole takes what nothing uses. */
export function premiseContexts(
  subject: ProofSubject,
  parts: readonly ProofSubject[],
  context: readonly NodeId[],
): NodeId[][] {
  const used = new Set(freeIn(subject));
  const spare = context.filter((binder) => !used.has(binder));
  const absorber = spare.length > 0 ? Math.max(0, parts.findIndex(absorbs)) : -1;
  const bound = subject.kind === 'step' ? [] : bindingsOf(subject).map(({ id }) => id);
  return parts.map((part, at) => {
    const free = new Set([...freeIn(part), ...(at === absorber ? spare : [])]);
    const own = context.filter((binder) => subject.kind === 'if' || free.has(binder));
    return at === parts.length - 1 ? [...own, ...bound] : own;
  });
}

function absorbs(subject: ProofSubject): boolean {
  if (subject.kind === 'hole' || subject.kind === 'error') return true;
  if (subject.kind === 'step') return subject.step.kind === 'call' && absorbs(subject.step.fn);
  if (subject.kind === 'chain')
    return (
      absorbs(subject.input) ||
      subject.steps.some((step) => step.kind === 'call' && absorbs(step.fn))
    );
  if (subject.kind === 'if') return subject.branches.every(absorbs);
  return subject.kind !== 'instance' && children(subject).some(absorbs);
}
