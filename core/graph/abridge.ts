import type { BasisTable } from '../bases/table.ts';
import { memoised } from '../memo.ts';
import type { Runtime } from '../reduce/runtime.ts';
import { isValue, ketsOf } from '../reduce/values.ts';
import type { Term } from '../syntax/ast.ts';
import { children, mapChildren, withChildren } from '../syntax/kinds.ts';
import type { Path } from '../syntax/walk.ts';
import { sourceIndex } from './sources.ts';

/** `root` and each term on the way down `path`, as far as that goes. */
export function termsAlong(root: Term, path: Path): Term[] {
  const terms = [root];
  for (const index of path) {
    const term = terms[terms.length - 1];
    // Listing the children of a chain costs its length.
    const part = term.kind === 'chain' && index === 0 ? term.input : children(term).at(index);
    if (!part) break;
    terms.push(part);
  }
  return terms;
}

/** The number of nodes, each copy counted. */
export const sizeOf: (term: Term) => number = memoised((term: Term) =>
  children(term).reduce((size, part) => size + (part.kind === 'ket' ? 1 : sizeOf(part)), 1),
);

/** Writes each function that is the unfolded body of a definition as `«name»`. Paths to redexes stay valid. */
export const refolder = memoised((runtime: Runtime): ((term: Term) => Term) => {
  const names = new Map<number, string>();
  for (const [name, { definition, sound }] of runtime.program.definitions)
    if (sound && definition.formals.length === 0) names.set(definition.body.id, name);

  const refold: (term: Term) => Term = memoised((term: Term): Term => {
    if (term.kind === 'lambda' || term.kind === 'if') {
      const name = names.get(term.id);
      const whole = name !== undefined && runtime.body(name) === term;
      return whole ? { kind: 'ref', id: term.id, name: `«${name}»` } : term;
    }
    return mapChildren(term, (part) => (part.kind === 'ket' ? part : refold(part)));
  });
  return refold;
});

/** A value with each sum of base terms in the order of its kets, and not in that in which the rules left it. */
export function inKetOrder(table: BasisTable): (term: Term) => Term {
  const idsOf = (term: Term): number[] | undefined =>
    ketsOf(term.kind === 'scale' ? term.body : term)?.map(({ label }) => table.ket(label).id);
  const ordered = (term: Term): Term => {
    if (!isValue(term) || term.kind === 'lambda' || term.kind === 'if') return term;
    if (term.kind !== 'sum') return mapChildren(term, ordered);
    const ids = new Map(term.terms.map((part) => [part, idsOf(part)]));
    if ([...ids.values()].includes(undefined)) return term;
    const terms = term.terms.toSorted((a, b) => {
      const [x = [], y = []] = [ids.get(a), ids.get(b)];
      return x.map((id, at) => id - (y[at] ?? 0)).find(Boolean) ?? 0;
    });
    return { ...term, terms };
  };
  return ordered;
}

/** A reduct with each `let` as it was written, and not as the application that the rules see. */
export const asWritten = memoised(({ program }: Runtime): ((term: Term) => Term) => {
  const { terms } = sourceIndex(program);
  const restore: (term: Term) => Term = memoised((term: Term): Term => {
    const own = mapChildren(term, (part) => (part.kind === 'ket' ? part : restore(part)));
    if (own.kind !== 'apply' || own.fn.kind !== 'lambda' || own.fn.id !== own.id) return own;
    const { id, param, type, body } = own.fn;
    const written = terms.get(id)?.kind;
    if (written === 'let') return { kind: 'let', id, param, type, value: own.arg, body };
    return written === 'split' && body.kind === 'split' ? { ...body, type, value: own.arg } : own;
  });
  return restore;
});

/** The way to the same part in `written`, which `asWritten` made of `root`. */
export function pathAsWritten(root: Term, written: Term, path: Path): Path {
  let [term, shown] = [root, written];
  return path.map((index) => {
    // A function comes before its argument, and a `let` has its value before its body.
    const own = term.kind === shown.kind ? index : 1 - index;
    [term, shown] = [children(term)[index] ?? term, children(shown)[own] ?? shown];
    return own;
  });
}

/** `root` refolded, but for the part at `path` and, if that is an application, its function. */
export function refoldedAround(root: Term, path: Path, runtime: Runtime): Term {
  const refold = refolder(runtime);
  const keep = (term: Term, depth: number): Term => {
    const reached = depth >= path.length;
    if (reached && term.kind !== 'apply')
      return term.kind === 'lambda' || term.kind === 'if' ? term : refold(term);
    const index = reached ? 0 : path[depth];
    return withChildren(
      term,
      children(term).map((part, at) => (at === index ? keep(part, depth + 1) : refold(part))),
    );
  };
  return keep(root, 0);
}
