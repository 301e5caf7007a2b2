// A term of a qubit type, read as a circuit. A term that is no chain is a circuit with no steps.
import { EditDraft } from '../edit/draft.ts';
import { useGate } from '../edit/gates.ts';
import type { IndexedSource } from '../edit/source.ts';
import { GATE_NAMES } from '../library/gates.ts';
import type { ChainStep, Definition, Document, Term } from '../syntax/ast.ts';
import { hasFunction } from '../syntax/kinds.ts';
import type { StepAim } from '../syntax/print-step.ts';
import { printKets } from '../syntax/print-type.ts';
import { outerSpan } from '../syntax/walk.ts';
import { type CircuitComments, commentsOf, type StepComments } from './comments.ts';
import { ketWidth } from './widths.ts';

/** The gates that have a symbol of their own, and the qubits that each takes. */
const SYMBOL_WIDTHS = { NOT: 1, CNOT: 2, CZ: 2, SWAP: 2, Toffoli: 3 } as const;
export type GateSymbol = keyof typeof SYMBOL_WIDTHS;

/** A step as text edits know it: its function is the text that stands for it. */
export type WrittenStep = StepAim & { readonly fn: string };

export interface WireOperation extends StepComments {
  readonly index: number;
  readonly step: WrittenStep;
  /** Absent in the sketch of a drop. */
  readonly node?: ChainStep;
  /** The qubits that it acts on, in its own order and from 1. Controls are not among them. */
  readonly qubits: readonly number[];
  /** The number of wires on each side of it. */
  readonly before: number;
  readonly after: number;
  readonly symbol?: GateSymbol;
}

/** A factor of the input, on the wires from `qubit` on. */
export interface CircuitInput {
  readonly term: Term;
  readonly qubit: number;
  readonly width: number;
  readonly text: string;
}

export interface WireCircuit extends Omit<CircuitComments, 'steps'> {
  readonly source: IndexedSource;
  readonly definition: Definition;
  readonly term: Term;
  readonly input: Term;
  readonly inputs: readonly CircuitInput[];
  readonly operations: readonly WireOperation[];
  /** The number of wires at the start. */
  readonly width: number;
}

/** What the checker knows: the qubits in a term, or in the state after a step. */
type WidthOf = (node: Term | ChainStep) => number | undefined;

export function qubitsUpTo(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index + 1);
}

export function circuitOf(source: IndexedSource, term: Term, widthOf: WidthOf): WireCircuit {
  const { definition } = source.site(term.id);
  const [input, steps] = term.kind === 'chain' ? [term.input, term.steps] : [term, []];
  const inputs = inputsOf(source, input, steps, widthOf);
  const width = inputs.reduce((sum, factor) => sum + factor.width, 0);
  const { steps: comments, ...said } = commentsOf(source, definition, term);

  let before = width;
  const operations = steps.map((node, index): WireOperation => {
    const step = { ...node, fn: hasFunction(node) ? textOf(source, node.fn) : '' };
    const plain = operationOf(source, step, index, before);
    before = node.kind === 'call' ? (widthOf(node) ?? before) : plain.after;
    return { ...plain, node, after: before, ...comments.get(node) };
  });
  return { source, definition, term, input, inputs, operations, width, ...said };
}

/** A step as it would stand at `index`, on `before` wires. */
export function operationOf(
  source: IndexedSource,
  step: WrittenStep,
  index: number,
  before: number,
): WireOperation {
  const qubits = (step.kind === 'call' ? undefined : step.on) ?? qubitsUpTo(before);
  const after = step.kind === 'keep' ? qubits.length : before;
  return { index, step, qubits, before, after, symbol: symbolOf(source, step) };
}

/** The number of wires at the gap before the step `gap`, or at the end. */
export function widthAt({ operations, width }: WireCircuit, gap: number): number {
  return gap === 0 ? width : operations[gap - 1].after;
}

export function controlsOf({
  step,
}: Pick<WireOperation, 'step'>): { qubit: number; ket: string }[] {
  return step.kind === 'gate'
    ? step.controls.map(({ qubit, ket }) => ({ qubit, ket: ket.text }))
    : [];
}

/** Every qubit that a step names, as a target or as a control. */
export function touchedBy(operation: WireOperation): number[] {
  return [...operation.qubits, ...controlsOf(operation).map(({ qubit }) => qubit)];
}

export function textOf({ text }: IndexedSource, term: Term): string {
  const { from, to } = outerSpan(term);
  return text.slice(from, to);
}

function inputsOf(
  source: IndexedSource,
  input: Term,
  steps: readonly ChainStep[],
  widthOf: WidthOf,
): CircuitInput[] {
  const factors = factorsOf(input);
  const widths = factors.map((term) => evidentWidth(source.document, term) ?? widthOf(term));
  // A factor with no type, such as a hole, is as wide as the steps need.
  const needed = steps
    .flatMap((step) => (step.kind === 'call' ? [] : (step.on ?? [])))
    .reduce((most, qubit) => (qubit <= GUESSED_WIDTH ? Math.max(most, qubit) : most), 1);
  let spare = Math.max(0, needed - widths.reduce((sum: number, width) => sum + (width ?? 1), 0));
  let next = 1;
  return factors.map((term, index) => {
    const width = widths[index] ?? 1 + spare;
    if (widths[index] === undefined) spare = 0;
    next += width;
    const text =
      term.kind === 'ket' ? printKets([term.label], source.notation) : textOf(source, term);
    return { term, qubit: next - width, width, text };
  });
}

const GUESSED_WIDTH = 64;

function factorsOf(term: Term): Term[] {
  return term.kind === 'tensor' ? term.terms.flatMap(factorsOf) : [term];
}

/** The width of a state that is written out, which needs no checker. */
function evidentWidth(document: Document, term: Term): number | undefined {
  if (term.kind === 'ket') return ketWidth(document, term.label);
  if (term.kind === 'scale') return evidentWidth(document, term.body);
  if (term.kind === 'sum') return evidentWidth(document, term.terms[0]);
  if (term.kind !== 'tensor') return undefined;
  const widths = term.terms.map((factor) => evidentWidth(document, factor) ?? NaN);
  return widths.reduce((sum, width) => sum + width) || undefined;
}

const standard = new WeakMap<IndexedSource, Map<string, boolean>>();

/** Whether a name stands for the library's gate of that name. A document may call anything CNOT. */
export function isLibraryGate(source: IndexedSource, name: string): boolean {
  if (!GATE_NAMES.includes(name)) return false;
  const known = standard.get(source) ?? new Map<string, boolean>();
  standard.set(source, known);
  if (!known.has(name)) known.set(name, useGate(new EditDraft(source), name) === name);
  return known.get(name) === true;
}

function symbolOf(source: IndexedSource, step: WrittenStep): GateSymbol | undefined {
  if (step.kind !== 'gate' || !Object.hasOwn(SYMBOL_WIDTHS, step.fn)) return undefined;
  const name = step.fn as GateSymbol;
  const lone = name === 'NOT' && step.controls.length === 0;
  const fits = !lone && step.on.length === SYMBOL_WIDTHS[name];
  return fits && isLibraryGate(source, name) ? name : undefined;
}
