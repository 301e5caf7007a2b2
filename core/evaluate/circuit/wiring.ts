import type { Basis } from '../../bases/table.ts';
import { memoised } from '../../memo.ts';
import type { Runtime } from '../../reduce/runtime.ts';
import type { Lambda, Projection, Term } from '../../syntax/ast.ts';
import type { Qubits } from '../../types/type.ts';
import { basesOf } from '../frames.ts';

/** What a chain of `hd` and `tl` leaves of its innermost term's qubits, taken in one cut. */
export function projected<T>(
  term: Projection,
  qubitsOf: (inner: Term) => readonly T[],
  atomWidth: (qubit: T) => number,
): T[] {
  let [body, skipped] = [term.body, 0];
  for (; body.kind === 'tail'; body = body.body) skipped++;
  const qubits = qubitsOf(body);
  let from = 0;
  for (; skipped > 0 && from < qubits.length; skipped--) from += atomWidth(qubits[from]);
  const to = from < qubits.length ? from + atomWidth(qubits[from]) : from;
  return term.kind === 'head' ? qubits.slice(from, to) : qubits.slice(to);
}

/**
 * Finds the functions that only pick, repeat and reorder their argument's qubits. On wide registers
 * those are most of a program, and each is read just once.
 */
export class Wirings {
  readonly #runtime: Runtime;

  constructor(runtime: Runtime) {
    this.#runtime = runtime;
  }

  readonly basesOf = memoised((type: Qubits): Basis[] => basesOf(type, this.#runtime.table));

  /** For each qubit of the result, its place in the argument. Empty if `fn` does more than that. */
  readonly of = memoised((fn: Lambda): readonly number[] => {
    if (!this.#runtime.takesByBase(fn)) return [];
    const bases = this.basesOf(this.#runtime.parameter(fn));
    const places = (term: Term): readonly number[] => {
      if (term.kind === 'var') return term.binder === fn.id ? this.#all(bases) : [];
      if (term.kind === 'head' || term.kind === 'tail')
        return projected(term, places, (at) => bases[at].width);
      if (term.kind === 'apply') return this.#applied(term.fn, () => places(term.arg), bases);
      if (term.kind !== 'tensor') return [];
      const parts = term.terms.map(places);
      return parts.every((part) => part.length > 0) ? parts.flat() : [];
    };
    return places(fn.body);
  });

  readonly #all = memoised((bases: readonly Basis[]) => [...bases.keys()]);

  #applied(fn: Term, arg: () => readonly number[], bases: readonly Basis[]): readonly number[] {
    if (fn.kind === 'ref') return this.#applied(this.#runtime.body(fn.name), arg, bases);
    if (fn.kind !== 'lambda' || this.of(fn).length === 0) return [];
    const given = arg();
    const wanted = this.basesOf(this.#runtime.parameter(fn));
    const unchanged = given.length > 0 && given.every((place, at) => bases[place] === wanted[at]);
    return unchanged ? this.of(fn).map((at) => given[at]) : [];
  }
}
