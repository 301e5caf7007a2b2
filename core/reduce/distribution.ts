import { EXACT, type Chance, type Weighted } from '../chance.ts';
import type { NodeId, Term } from '../syntax/ast.ts';
import type { Runtime } from './runtime.ts';
import { isMeasurement, nextRedex, type Branch } from './step.ts';

export interface Reduced {
  /** Distinct as terms. Two of them may still be one vector. */
  readonly normalForms: readonly Weighted<Term>[];
  /** The measurements that fired. */
  readonly measurements: ReadonlySet<NodeId>;
  /** Those that fired inside a superposition. */
  readonly superposedMeasurements: ReadonlySet<NodeId>;
}

/**
 * The normal forms of a closed term under the default strategy, step by step. This defines a term's
 * outcomes. All branches advance to their next measurement together, and equal ones merge there.
 */
export function reduceFully(start: Term, runtime: Runtime, chance: Chance = EXACT): Reduced {
  const measurements = new Set<NodeId>();
  const superposedMeasurements = new Set<NodeId>();
  const finished = new Map<number, Weighted<Term>>();
  let running = new Map([[0, { weight: chance.total, value: start }]]);

  const merge = (into: Map<number, Weighted<Term>>, value: Term, weight: number): void => {
    const key = runtime.keys.of(value);
    into.set(key, { value, weight: weight + (into.get(key)?.weight ?? 0) });
    runtime.meter.outcomes(into.size);
  };
  const advance = (from: Term): { term: Term; branches?: readonly Branch[] } => {
    for (let term = from; ;) {
      const redex = nextRedex(term, runtime);
      if (!redex) return { term };
      const branches = redex.fire();
      if (isMeasurement(redex.rule)) {
        measurements.add(redex.term.id);
        if (redex.superposed) superposedMeasurements.add(redex.term.id);
      }
      if (branches.length > 1) return { term, branches };
      term = branches[0].term;
    }
  };

  while (running.size > 0) {
    const next = new Map<number, Weighted<Term>>();
    for (const { weight, value } of running.values()) {
      const { term, branches } = advance(value);
      if (!branches) merge(finished, term, weight);
      else {
        for (const share of chance.split(weight, [branches.map((branch) => branch.probability)])) {
          merge(next, branches[share.value[0]].term, share.weight);
        }
      }
    }
    running = next;
  }
  return { normalForms: [...finished.values()], measurements, superposedMeasurements };
}
