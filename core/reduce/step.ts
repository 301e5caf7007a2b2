import type { ChainStep, Term } from '../syntax/ast.ts';
import { children } from '../syntax/kinds.ts';
import type { Path } from '../syntax/walk.ts';
import { withChild } from './build.ts';
import type { ReductionRule } from './catalog.ts';
import type { Branch, Match } from './rules/rule.ts';
import { rulesFor } from './rules/table.ts';
import type { Runtime } from './runtime.ts';

export type { Branch } from './rules/rule.ts';

/** A place in a term where a rule applies. */
export interface Redex {
  readonly rule: ReductionRule;
  readonly path: Path;
  /** The part of the term at `path`. */
  readonly term: Term;
  /** The summands that take part, where the rule picks some out of a sum. */
  readonly summands?: readonly number[];
  /** For the rule `step`, the step of the chain that it starts. */
  readonly step?: ChainStep;
  /** It lies inside a summand. A measurement there acts on that summand alone. */
  readonly superposed: boolean;
  /** Takes the step. Each branch has the whole term after it. */
  readonly fire: () => readonly Branch[];
}

/** A node on the way down to a redex, and the child that was taken. */
interface Frame {
  readonly term: Term;
  readonly index: number;
}

/** The step of the default strategy: children first, from the left, then the node's own first rule. */
export function nextRedex(term: Term, runtime: Runtime): Redex | undefined {
  const frames: Frame[] = [];
  const search = (part: Term): Redex | undefined => {
    const parts = openParts(part, runtime);
    for (let index = 0; index < parts.length; index++) {
      if (parts[index].kind === 'ket' || runtime.normal.has(parts[index])) continue;
      frames.push({ term: part, index });
      const found = search(parts[index]);
      if (found) return found;
      frames.pop();
    }
    for (const [name, rule] of rulesFor(part)) {
      for (const match of rule.matches(part, runtime))
        return redex(name, part, match, frames, runtime);
    }
    runtime.normal.add(part);
    return undefined;
  };
  return search(term);
}

/** Every redex, in the default strategy's order: the first is its step. */
export function* allRedexes(
  term: Term,
  runtime: Runtime,
  frames: readonly Frame[] = [],
): Generator<Redex> {
  if (runtime.normal.has(term)) return;
  for (const [index, part] of openParts(term, runtime).entries()) {
    if (part.kind !== 'ket') yield* allRedexes(part, runtime, [...frames, { term, index }]);
  }
  for (const [name, rule] of rulesFor(term)) {
    for (const match of rule.matches(term, runtime))
      yield redex(name, term, match, frames, runtime);
  }
}

export function isMeasurement(rule: ReductionRule): boolean {
  return rule === 'proy' || rule === 'proy_X' || rule === 'proy_Bi' || rule === 'proy_wide';
}

/**
 * Whether `later` is part of the step of a chain that `start` began, given that every redex between
 * them was. The first that is not comes when the step's expansion has reached its value.
 */
export function withinStep(start: Redex, later: Redex): boolean {
  const isLast = start.term.kind === 'chain' && start.term.steps.length === 1;
  const place = isLast ? start.path : [...start.path, 0];
  return place.every((index, depth) => later.path[depth] === index);
}

/**
 * The context rules, as the leading children in which a step may happen: none under a `λ` or in a
 * branch, and an argument only once its function is known to take it by base. Of the added forms,
 * only the value of a split and the input of a chain.
 */
function openParts(term: Term, runtime: Runtime): readonly Term[] {
  if (term.kind === 'lambda' || term.kind === 'if' || term.kind === 'instance') return [];
  if (term.kind === 'split') return [term.value];
  if (term.kind === 'chain') return [term.input];
  return term.kind === 'apply' && !runtime.takesByBase(term.fn) ? [term.fn] : children(term);
}

function redex(
  rule: ReductionRule,
  term: Term,
  match: Match,
  frames: readonly Frame[],
  runtime: Runtime,
): Redex {
  const plug = (part: Term): Term =>
    frames.reduceRight((child, frame) => withChild(frame.term, frame.index, child), part);
  return {
    rule,
    path: frames.map((frame) => frame.index),
    term,
    summands: match.summands,
    step: rule === 'step' && term.kind === 'chain' ? term.steps[0] : undefined,
    superposed: frames.some((frame) => frame.term.kind === 'sum'),
    fire: () => {
      const branches = match.fire();
      runtime.meter.step(branches.length * effort([term, ...frames.map((frame) => frame.term)]));
      return branches.map((branch) => ({ ...branch, term: plug(branch.term) }));
    },
  };
}

/** A step in a deep or wide term rebuilds much of it, and counts as several, so that the budget bounds time. */
function effort(spine: readonly Term[]): number {
  const touched = spine.reduce((sum, term) => sum + ('terms' in term ? term.terms.length : 2), 0);
  return Math.max(1, touched / 16);
}
