import { memoised } from '../memo.ts';
import type { Runtime } from '../reduce/runtime.ts';
import type { Term } from '../syntax/ast.ts';
import { children, withChildren } from '../syntax/kinds.ts';
import { type Path } from '../syntax/walk.ts';

/** `root` and each term on the way down `path`, as far as that goes. */
export function termsAlong(root: Term, path: Path): Term[] {
  const terms = [root];
  for (const index of path) {
    const part = children(terms[terms.length - 1]).at(index);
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
    if (sound) names.set(definition.body.id, name);

  const refold: (term: Term) => Term = memoised((term: Term): Term => {
    if (term.kind === 'lambda' || term.kind === 'if') {
      const name = names.get(term.id);
      const whole = name !== undefined && runtime.body(name) === term;
      return whole ? { kind: 'ref', id: term.id, name: `«${name}»` } : term;
    }
    const parts = children(term);
    const folded = parts.map((part) => (part.kind === 'ket' ? part : refold(part)));
    return folded.every((part, at) => part === parts[at]) ? term : withChildren(term, folded);
  });
  return refold;
});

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
