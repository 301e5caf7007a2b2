import type { Binding, CastSide, ChainStep, Conditional, NodeId, Term } from '../syntax/ast.ts';
import { hasFunction } from '../syntax/kinds.ts';
import { parseTerm } from '../syntax/parser.ts';
import { printAim } from '../syntax/print-step.ts';
import { printType } from '../syntax/print-type.ts';
import { branchCount, type ParseScope } from '../syntax/scope.ts';
import { findCaptures } from './capture.ts';
import { EditDraft } from './draft.ts';
import { Refusal, type Edit } from './edit.ts';
import { checkedDistinct, checkedName, checkedType } from './names.ts';
import { hasScalar, scalarText, spelledArgument, spelledFactor } from './scalars.ts';
import {
  conditionalOf,
  isBinder,
  isTest,
  namesBoundBy,
  rebuilt,
  stepNode,
  type Binder,
  type SyntaxNode,
} from './slots.ts';
import type { IndexedSource } from './source.ts';

/** A name of a binder. With the id of one that it has, that name's variables follow it. */
export interface BoundName {
  readonly id?: NodeId;
  readonly text: string;
}

/** What can be changed in place. A node takes those that it has. */
export interface Properties {
  /** The first name of a binder. */
  readonly name?: string;
  /** All the names of a binder. Two or more are a pattern. */
  readonly names?: readonly BoundName[];
  /** Empty for a `let` without a type. */
  readonly type?: string;
  readonly scalar?: string;
  readonly count?: number;
  readonly basis?: string;
  readonly side?: CastSide;
  /** The qubits of a step, as in `3 1`. Empty for all of them. */
  readonly on?: string;
  /** The controls of a gate, as in `1 and 2 = |+⟩`. */
  readonly controls?: string;
}

export function setProperties(source: IndexedSource, id: NodeId, properties: Properties): Edit {
  const site = source.site(id);
  const draft = new EditDraft(source);
  const node = isBinder(site.term)
    ? changedBinder(draft, site.term, properties)
    : changed(source, site.term, properties, source.scopeAt(site));
  draft.replace(site, () => node);
  return draft.finish(node);
}

/** Whether `setProperties` can change anything in the node. */
export function hasProperties(node: SyntaxNode): boolean {
  const settable = ['ascribe', 'measure', 'cast', 'step'].includes(node.kind);
  return settable || isBinder(node) || hasScalar(node) || !!conditionalOf(node);
}

/** The qubits and the controls of a step, as `Properties` has them. */
export function aimOf(source: IndexedSource, step: ChainStep): { on: string; controls: string } {
  const on = step.kind === 'call' ? [] : (step.on ?? []);
  return { on: on.join(' '), controls: printAim(step, source.notation).split(' if ')[1] ?? '' };
}

function changed(
  source: IndexedSource,
  node: SyntaxNode,
  properties: Properties,
  scope: ParseScope,
): SyntaxNode {
  const { type, scalar, count, basis, side } = properties;
  if (node.kind === 'step') return stepNode(changedStep(source, node.step, properties));
  if (node.kind === 'ascribe' && type !== undefined) return withType(node, type);
  if (hasScalar(node) && scalar !== undefined) {
    const text = scalar.trim();
    if (text === scalarText(node)) return node;
    return { ...node, ...(node.kind === 'scale' ? spelledFactor : spelledArgument)(text, scope) };
  }
  if (node.kind === 'cast' && side) return { ...node, side };
  if (node.kind === 'measure') {
    if (count !== undefined && !(Number.isSafeInteger(count) && count > 0)) {
      throw new Refusal('A measurement takes a whole number of qubits, one or more.');
    }
    return { ...node, count: count ?? node.count, basis: basis ? { text: basis } : node.basis };
  }
  if (basis && isTest(node)) return { ...node, fn: inBasis(source, node.fn, basis, scope) };
  return basis && node.kind === 'if' ? inBasis(source, node, basis, scope) : node;
}

function withType<T extends Term & Pick<Binder, 'type'>>(term: T, text: string): T {
  const type = checkedType(text);
  const same = term.type && printType(type, 'ascii') === printType(term.type, 'ascii');
  return same ? term : { ...term, type };
}

/** A wider basis brings holes for its further kets. */
function inBasis(
  source: IndexedSource,
  test: Conditional,
  basis: string,
  scope: ParseScope,
): Conditional {
  const length = branchCount(scope, basis);
  if (test.branches.slice(length).some(({ kind }) => kind !== 'hole')) {
    throw new Refusal(`${basis} has only ${length} kets. Delete the further branches first.`);
  }
  const branches = Array.from({ length }, (_, at) => test.branches.at(at) ?? source.hole());
  return { ...test, basis: { text: basis }, branches };
}

function changedStep(source: IndexedSource, step: ChainStep, properties: Properties): ChainStep {
  const old = aimOf(source, step);
  const { on = old.on, controls = old.controls } = properties;
  const qubits = on.replaceAll(',', ' ').trim();
  if (/[^\d\s]/.test(qubits)) throw new Refusal('List the qubits by their numbers, as in 3 1.');
  if (!qubits && (controls.trim() || !(hasFunction(step) || step.kind === 'measure'))) {
    throw new Refusal('Choose at least one qubit.');
  }
  const tail = (qubits && ` on ${qubits}`) + (controls.trim() && ` if ${controls}`);
  const head = hasFunction(step) ? '_' : step.kind;
  const text = step.kind === 'keep' ? `keep ${qubits}` : head + tail;
  const { value, diagnostics } = parseTerm(`_ ; ${text}`);
  if (diagnostics.length > 0) throw new Refusal(diagnostics[0].message);
  if (value?.kind !== 'chain' || value.steps.length > 1) throw new Refusal('Write one step only.');
  const basis = step.kind === 'measure' && { basis: { text: properties.basis ?? step.basis.text } };
  const fn = hasFunction(step) && { fn: step.fn };
  const made = { ...value.steps[0], id: step.id, span: step.span, ...basis, ...fn };
  return printAim(made, 'ascii') === printAim(step, 'ascii') ? step : made;
}

/** One name with a type is the paper's `λ` or `let`. Anything else is a pattern. */
function changedBinder(draft: EditDraft, binder: Binder, properties: Properties): Term {
  const { source } = draft;
  const olds = namesBoundBy(binder);
  const listed = (
    properties.names ??
    olds.map(({ id, name }, at) => ({ id, text: (at === 0 && properties.name) || name.text }))
  ).map(({ id, text }) => ({ id, text: checkedName(text) }));
  if (listed.length === 0) throw new Refusal('A binder has at least one name.');
  checkedDistinct(listed.map(({ text }) => text));

  const { id, span, bracketed } = binder;
  const value = 'value' in binder ? binder.value : undefined;
  const untyped = value && properties.type?.trim() === '';
  const retyped =
    properties.type === undefined || untyped ? binder : withType(binder, properties.type);
  const type = untyped ? undefined : retyped.type;
  const sameNames =
    listed.length === olds.length &&
    listed.every((one, at) => one.id === olds[at].id && one.text === olds[at].name.text);
  if (sameNames && type === binder.type) return binder;

  const plain = listed.length === 1 && !!type;
  const names = listed.map((one): Binding => {
    const own = one.id === undefined || one.id === id ? source.newId() : one.id;
    return { id: plain ? id : own, name: { text: one.text } };
  });
  const successors = new Map(listed.map((one, at) => [one.id, names[at]]));
  const body = rebuilt(binder.body, (node) => {
    if (node.kind !== 'var' || !olds.some((old) => old.id === node.binder)) return node;
    const next = successors.get(node.binder);
    if (next) return { ...node, binder: next.id, name: next.name.text };
    throw new Refusal(`${node.name} is still used in the body. Delete its uses first.`);
  });
  const kind = value ? (plain ? 'let' : 'split') : plain ? 'lambda' : 'splitLambda';
  const bound = plain ? { param: names[0].name } : { names };
  const term = { kind, id, span, bracketed, ...bound, type, ...(value && { value }), body } as Term;

  const [captured] = findCaptures(term, draft.defines).bindings.values();
  if (!captured) return term;
  const name = captured.name.text;
  throw new Refusal(`${name} already means something else inside this. Choose another name.`);
}
