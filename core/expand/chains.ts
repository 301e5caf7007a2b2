import { gateFunction, stepExpansion, type StepSite } from '../reduce/step-expansion.ts';
import type { CallStep, Chain, ChainStep, Lambda, Let, Term } from '../syntax/ast.ts';
import { freeVariables } from '../syntax/free.ts';
import { hasFunction } from '../syntax/kinds.ts';
import { printStep } from '../syntax/printer.ts';
import { basisAtom, row, superposed, type Qubits } from '../types/type.ts';
import { isSubtype } from '../types/subtype.ts';
import {
  factOf,
  newVariable,
  written,
  type ExpansionContext,
  type ExpansionScope,
} from './context.ts';
import { boundFirst } from './patterns.ts';

/** A longer chain is cut into definitions of this many steps, so that it nests no deeper. */
const STEPS_PER_DEFINITION = 50;

/** One step, or a run of them. */
interface Passage {
  readonly before: Qubits;
  /** It uses no variable, so it can go into a definition. */
  readonly closed: boolean;
  readonly applyTo: (state: Term) => Term;
}

/** A chain as applications. Each step that uses no variable gets a definition. */
export function expandedChain(
  context: ExpansionContext,
  chain: Chain,
  scope: ExpansionScope,
): Term {
  let input = context.expanded(chain.input, scope);
  let passages = chain.steps.map((step, at) =>
    passageOf(context, step, chain.steps[at - 1], scope),
  );
  if (factOf(context, chain.input.id).type.kind === 'open')
    input = {
      kind: 'ascribe',
      id: context.names.id(),
      body: input,
      type: written(context, passages[0].before),
    };
  for (let count = Infinity; STEPS_PER_DEFINITION < passages.length && passages.length < count;) {
    count = passages.length;
    passages = gathered(context, passages, scope);
  }
  return through(context, passages, input, scope);
}

/** Three steps or more are written in their order, with a `let` for the state after each. */
function through(
  context: ExpansionContext,
  passages: readonly Passage[],
  input: Term,
  scope: ExpansionScope,
): Term {
  if (passages.length < 3) return passages.reduce((term, { applyTo }) => applyTo(term), input);
  const { names, order } = context;
  const { name } = newVariable(context, 'state', scope);
  const lets: Omit<Let, 'body'>[] = [];
  let value = passages[0].applyTo(input);
  for (const { before, applyTo } of passages.slice(1)) {
    const [id, type] = [names.id(), written(context, before)];
    if (!order.isPure(value)) order.binds(id, type);
    lets.push({ kind: 'let', id, param: { text: name }, type, value });
    value = applyTo({ kind: 'var', id: names.id(), name, binder: id });
  }
  return lets.reduceRight<Term>((body, head) => ({ ...head, body }), value);
}

function passageOf(
  context: ExpansionContext,
  given: ChainStep,
  previous: ChainStep | undefined,
  scope: ExpansionScope,
): Passage {
  const { names, program, style } = context;
  const { type: after, step: fact } = factOf(context, given.id);
  const { before, casts } = fact as NonNullable<typeof fact>;
  const id = names.id();
  const step = hasFunction(given)
    ? { ...given, id, fn: context.expanded(given.fn, scope) }
    : { ...given, id };
  const closed = !hasFunction(step) || freeVariables(step.fn).length === 0;
  if (step.kind === 'call')
    return {
      before,
      closed,
      applyTo: (state) => called(context, step, before, casts, state, scope),
    };

  const { table } = program.bases;
  const width = before.atoms.length;
  const bits = row(basisAtom(table.computational), width);
  const used = closed ? new Set<string>() : scope.used;
  const site: StepSite = {
    table,
    width,
    casts,
    names: [names.variable('x', used), names.variable('y', used)],
    binder: () => names.id(),
  };
  const make = (): Lambda => {
    if (step.kind === 'gate') return gateFunction(step, site);
    const { name, binder, ...q } = newVariable(context, 'q', { ...scope, used });
    const body = stepExpansion(step, site)({ ...q, name, binder });
    return {
      kind: 'lambda',
      id: binder,
      param: { text: name },
      type: written(context, superposed(bits)),
      body,
    };
  };

  // A gate is spread over the summands as they are written, so those must be in `B`.
  const ready =
    isSubtype(before, step.kind === 'gate' ? bits : superposed(bits)) || leavesBits(previous);
  const applied = (fn: Term, state: Term): Term => ({
    kind: 'apply',
    id,
    fn,
    arg: ready ? state : cast(context, state),
  });
  const type = written(context, after);
  if (!closed)
    return {
      before,
      closed,
      applyTo: (state) => ({ kind: 'ascribe', id, body: applied(make(), state), type }),
    };

  const text = printStep(step, style);
  const fn = names.define(
    step.kind === 'measure' && !step.on ? `${text} all` : text,
    `; ${text} of ${width}`,
    () => {
      const body = make();
      return { body, type: { kind: 'arrow', param: body.type, result: type }, comment: text };
    },
  );
  return { before, closed, applyTo: (state) => applied(fn, state) };
}

function leavesBits(step: ChainStep | undefined): boolean {
  return (
    step !== undefined &&
    step.kind !== 'call' &&
    (step.kind !== 'measure' || step.basis.text === 'B')
  );
}

function cast({ names }: ExpansionContext, body: Term): Term {
  return { kind: 'cast', id: names.id(), side: 'all', body };
}

/** `let x = state in f x`, or just `f state` where that is the same. */
function called(
  context: ExpansionContext,
  { id, fn }: CallStep,
  before: Qubits,
  casts: boolean,
  state: Term,
  scope: ExpansionScope,
): Term {
  const { order, names } = context;
  const applied = (arg: Term): Term => ({
    kind: 'apply',
    id,
    fn,
    arg: casts ? cast(context, arg) : arg,
  });
  if (order.runsArgument(fn) || order.isPure(state)) return applied(state);
  const x = newVariable(context, 'state', scope);
  const binding = { id: x.binder, name: { text: x.name } };
  const body = applied(x);
  return (
    boundFirst(context, binding, before, state, body) ?? {
      kind: 'split',
      id: names.id(),
      names: [binding],
      value: state,
      body,
    }
  );
}

/** Makes a definition of each run of closed steps. */
function gathered(
  context: ExpansionContext,
  passages: readonly Passage[],
  scope: ExpansionScope,
): Passage[] {
  const runs: Passage[][] = [];
  for (const passage of passages) {
    const run = runs.at(-1);
    if (run?.[0].closed && passage.closed && run.length < STEPS_PER_DEFINITION) run.push(passage);
    else runs.push([passage]);
  }
  return runs.map((run): Passage => {
    if (run.length === 1) return run[0];
    const { names, order } = context;
    const [{ before }] = run;
    const own = { ...scope, used: new Set<string>() };
    const q = newVariable(context, 'q', own);
    const type = written(context, before);
    order.binds(q.binder, type);
    const body: Term = {
      kind: 'lambda',
      id: q.binder,
      param: { text: q.name },
      type,
      body: through(context, run, q, own),
    };
    const fn = names.define(`${scope.owner} steps`, `run ${q.binder}`, () => ({ body }));
    return { before, closed: true, applyTo: (arg) => ({ kind: 'apply', id: names.id(), fn, arg }) };
  });
}
