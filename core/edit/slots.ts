import { scalarKey } from '../numbers/scalar.ts';
import type { Application, Conditional, Lambda, Let, Sum, Tensor, Term } from '../syntax/ast.ts';
import { printType } from '../syntax/print-type.ts';
import { children, withChildren } from '../syntax/kinds.ts';
import { type Path } from '../syntax/walk.ts';

export type Binder = Lambda | Let;

/** `c ? t : r`. */
type Test = Application & { readonly fn: Conditional };

export function isTest(term: Term): term is Test {
  return term.kind === 'apply' && term.fn.kind === 'if';
}

export function isBinder(term: Term): term is Binder {
  return term.kind === 'lambda' || term.kind === 'let';
}

export function isList(term: Term): term is Sum | Tensor {
  return term.kind === 'sum' || term.kind === 'tensor';
}

/** The conditional that `term` is, applied or not. */
export function conditionalOf(term: Term): Conditional | undefined {
  if (isTest(term)) return term.fn;
  return term.kind === 'if' ? term : undefined;
}

/** A term's parts as a reader sees them: `c ? t : r` is one construct with three. */
export function slots(term: Term): readonly Term[] {
  return isTest(term) ? [term.arg, ...term.fn.branches] : children(term);
}

/** `term` with other slots, or `term` itself if they are the same. */
export function withSlots(term: Term, parts: readonly Term[]): Term {
  const before = slots(term);
  if (parts.length === before.length && parts.every((part, at) => part === before[at])) return term;
  if (!isTest(term)) return withChildren(term, parts);
  return { ...term, arg: parts[0], fn: { ...term.fn, branches: parts.slice(1) } };
}

/** The way to a slot through `children`. */
export function slotPath(term: Term, index: number): Path {
  if (!isTest(term)) return [index];
  return index === 0 ? [1] : [0, index - 1];
}

/** Whether the slot lies in the scope of the term's own variable. */
export function bindsIn(term: Term, index: number): term is Binder {
  return term.kind === 'lambda' || (term.kind === 'let' && index === 1);
}

/** Every node that a reader sees, in reading order. It does not recurse. */
export function* reading(root: Term): Generator<Term> {
  const pending = [root];
  for (let term = pending.pop(); term; term = pending.pop()) {
    yield term;
    const parts = slots(term);
    for (let index = parts.length - 1; index >= 0; index--) pending.push(parts[index]);
  }
}

export function firstHole(root: Term): Term | undefined {
  for (const term of reading(root)) if (term.kind === 'hole') return term;
  return undefined;
}

/** Rebuilds `root` from the leaves up. What `change` leaves alone stays the same object. */
export function rebuilt(root: Term, change: (term: Term, before: Term) => Term): Term {
  const done: Term[] = [];
  for (const term of [...reading(root)].reverse()) {
    const parts = done.splice(done.length - slots(term).length).reverse();
    done.push(change(withSlots(term, parts), term));
  }
  return done[0];
}

/** What tells a node from another with the same slots. */
export function headOf(term: Term): string {
  switch (term.kind) {
    case 'var':
    case 'ref':
      return `name ${term.name}`;
    case 'ket':
      return `ket ${term.label}`;
    case 'lambda':
    case 'let':
      return `${term.kind} ${term.param.text} ${printType(term.type, 'ascii')}`;
    case 'ascribe':
      return `ascribe ${printType(term.type, 'ascii')}`;
    case 'scale':
      return `scale ${scalarKey(term.scalar)}`;
    case 'measure':
      return `measure ${term.count} ${term.basis.text}`;
    case 'cast':
      return `cast ${term.side}`;
    default:
      return `${term.kind} ${conditionalOf(term)?.basis.text ?? ''}`;
  }
}

/** Whether two terms are the same tree, with the same names. */
export function sameTree(a: Term, b: Term): boolean {
  const others = reading(b);
  for (const term of reading(a)) {
    const other = others.next().value as Term;
    if (headOf(term) !== headOf(other) || slots(term).length !== slots(other).length) return false;
  }
  return true;
}
