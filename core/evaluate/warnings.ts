// The warnings on a run, in words.
import type { Diagnostic } from '../diagnostic.ts';
import { formatScalar } from '../numbers/format.ts';
import { scalar } from '../numbers/scalar.ts';
import { reachable, type Program } from '../program.ts';
import { TIDY_STYLE } from '../style.ts';
import type { ChainStep, NodeId, Span, Term } from '../syntax/ast.ts';
import { freeVariables } from '../syntax/free.ts';
import { printTerm } from '../syntax/printer.ts';
import { walk } from '../syntax/walk.ts';
import { isBase } from '../types/type.ts';
import { NORM_TOLERANCE, type NonIsometry } from './isometry-watch.ts';
import type { Outcome } from './result.ts';
import { stateNorm } from './view.ts';

/** What a run found to warn of, by the ids of terms and steps. */
export interface Findings {
  /** The measurements that fired inside a superposition. */
  readonly superposedMeasurements: ReadonlySet<NodeId>;
  readonly nonIsometries: ReadonlyMap<NodeId, NonIsometry>;
}

const LONGEST_NAME = 40;

/** The warnings on places in the definition `name` and in those that it uses. */
export function placedWarnings(program: Program, name: string, findings: Findings): Diagnostic[] {
  const { superposedMeasurements, nonIsometries } = findings;
  if (superposedMeasurements.size + nonIsometries.size === 0) return [];
  const terms = reachable(program, name).flatMap(({ definition }) => walk(definition.body));
  const byBase = basePassedNames(terms, program);
  const warnings: Diagnostic[] = [];
  const look = ({ id, kind, span = { from: 0, to: 0 } }: Term | ChainStep, whole: Term): void => {
    const warn = (code: Diagnostic['code'], message: string): number =>
      warnings.push({ severity: 'warning', code, message, span, node: id });
    const found = nonIsometries.get(id);
    if (found) warn('isometry', isometryMessage(found));
    if (superposedMeasurements.has(id) && ['measure', 'reset', 'keep'].includes(kind))
      warn('superposed-measurement', measurementMessage(whole, byBase));
  };
  for (const term of terms) {
    look(term, term);
    if (term.kind === 'chain') for (const step of term.steps) look(step, term.input);
  }
  return warnings.sort((a, b) => a.span.from - b.span.from);
}

/** The variables that a function takes by base, by their binders. */
function basePassedNames(terms: readonly Term[], { facts }: Program): Map<NodeId, string> {
  const names = new Map<NodeId, string>();
  for (const term of terms) {
    if (term.kind !== 'lambda' && term.kind !== 'let') continue;
    const bound = facts.get(term.id)?.bound;
    if (bound?.kind === 'qubits' && isBase(bound)) names.set(term.id, term.param.text);
  }
  return names;
}

/**
 * A parameter of a type `S(…)` helps only if what is measured came in by base. It is the cause, not the
 * cure, when it carries a measurement that has yet to run into a superposition.
 */
function measurementMessage(measured: Term, byBase: ReadonlyMap<NodeId, string>): string {
  const what =
    'This measurement ends up inside a superposition, so each summand is measured on its own.';
  const runFirst = 'run it before the superposition forms, and name its result: let r = … in …';
  const free = freeVariables(measured);
  const passed = free.map((binder) => byBase.get(binder)).find((name) => name !== undefined);
  if (passed !== undefined)
    return `${what} If it is ${passed} that gets a superposition, give ${passed} a type S(…), so that it takes the whole state. If not, ${runFirst}`;
  if (free.length === 0) return `${what} To measure once, ${runFirst}`;
  return `${what} To measure once, give it the whole state, not one base term at a time, or ${runFirst}`;
}

function isometryMessage({ fn, defect }: NonIsometry): string {
  const subject =
    fn.kind === 'split'
      ? 'This pattern opens a superposition, but what it does with the qubits'
      : `${nameOf(fn)} is applied to a superposition, but it`;
  const advice =
    'A physical gate keeps norms and overlaps. To drop a qubit, measure it first, or use the step keep.';
  return `${subject} is no isometry. ${defect} ${advice}`;
}

function nameOf(fn: Term): string {
  return fn.kind === 'if' ? 'This conditional' : printTerm(fn, TIDY_STYLE, { limit: LONGEST_NAME });
}

export function normWarnings(outcomes: readonly Outcome[], span: Span): Diagnostic[] {
  const norms = outcomes.map(({ value }) => (value.kind === 'state' ? stateNorm(value.state) : 1));
  const norm = norms.find((length) => Math.abs(length - 1) > NORM_TOLERANCE);
  if (norm === undefined) return [];
  const shown = Number.isFinite(norm)
    ? `norm ${formatScalar(scalar(norm), TIDY_STYLE)}`
    : 'a huge norm';
  const message = `${outcomes.length > 1 ? 'A' : 'The'} result has ${shown}, not 1, so it is no physical state as it stands.`;
  return [{ severity: 'warning', code: 'norm', message, span }];
}
