// Edits of a circuit's input: its kets, and how many wires it has.
import { counted } from '../diagnostic.ts';
import { EditDraft } from '../edit/draft.ts';
import { type Change, Refusal } from '../edit/edit.ts';
import type { Term } from '../syntax/ast.ts';
import { Level } from '../syntax/level.ts';
import { printKets } from '../syntax/print-type.ts';
import { GLYPHS, levelOf } from '../syntax/printer.ts';
import { isReservedLabel } from '../syntax/tokens.ts';
import { outerSpan } from '../syntax/walk.ts';
import { removing, rewriting } from './chain-text.ts';
import {
  type WireCircuit,
  type CircuitInput,
  textOf,
  touchedBy,
  type WrittenStep,
} from './circuit.ts';
import { readTyped, restating, rewired, type WireEdit, wireEdit } from './step-edits.ts';
import { ketWidth } from './widths.ts';

/** A factor of the input, as it is to be written. */
interface Factor {
  readonly term: Term;
  readonly text: string;
}

export function inputAt({ inputs }: WireCircuit, qubit: number): CircuitInput {
  return inputs.findLast((input) => input.qubit <= qubit) ?? inputs[0];
}

function ket({ source }: WireCircuit, label: string): Factor {
  return {
    term: { kind: 'ket', id: source.newId(), label },
    text: printKets([label], source.notation),
  };
}

/** Writes the input anew. Neighbouring kets join, unless the text has them apart. */
function writing(circuit: WireCircuit, factors: readonly Factor[]): Change[] {
  const { source, input } = circuit;
  const parts = input.kind === 'tensor' && !input.compact ? input.terms : [];
  const apart = parts.some((part, at) => part.kind === 'ket' && parts[at + 1]?.kind === 'ket');
  const groups: (string[] | string)[] = [];
  for (const { term, text } of factors) {
    const last = groups.at(-1);
    const loose = factors.length > 1 ? Level.prefix : Level.sum;
    if (term.kind !== 'ket' || apart || !isReservedLabel(term.label)) {
      groups.push(levelOf(term) < loose && !term.bracketed ? `(${text})` : text);
    } else if (Array.isArray(last)) last.push(term.label);
    else groups.push([term.label]);
  }
  const text = groups
    .map((group) => (Array.isArray(group) ? printKets(group, source.notation) : group))
    .join(` ${GLYPHS[source.notation].tensor} `);
  // With no steps the input stands in the term around it, which may bind more tightly.
  const inner = circuit.term === input && source.site(input.id).parent !== undefined;
  const atom = groups.length === 1 && factors[0].term.kind === 'ket';
  return rewriting(source, outerSpan(input), inner && !atom ? `(${text})` : text);
}

/** Puts a ket on the wires from `qubit` on. A wide ket takes as many as it needs. */
export function setInputKet(circuit: WireCircuit, qubit: number, label: string): WireEdit {
  const { inputs, source } = circuit;
  const [first, width] = [inputAt(circuit, qubit), ketWidth(source.document, label)];
  const fresh = ket(circuit, label);
  const last = inputAt(circuit, qubit + width - 1);
  if (qubit + width - 1 > circuit.width) throw tooFew(fresh.text, width, qubit, circuit.width);
  // What is left of a wider factor starts again from |0⟩.
  const zeros = (count: number): Factor[] => Array.from({ length: count }, () => ket(circuit, '0'));
  const factors = [
    ...inputs.slice(0, inputs.indexOf(first)),
    ...zeros(qubit - first.qubit),
    fresh,
    ...zeros(last.qubit + last.width - qubit - width),
    ...inputs.slice(inputs.indexOf(last) + 1),
  ];
  return wireEdit(writing(circuit, factors));
}

export function tooFew(what: string, needs: number, qubit: number, wires: number): Refusal {
  const advice =
    needs > wires ? 'Add a qubit first.' : `Aim it higher up, at qubit ${wires - needs + 1}.`;
  return new Refusal(
    `${what} takes ${counted(needs, 'qubit')}, from qubit ${qubit} down, and the last is qubit ${wires}. ${advice}`,
  );
}

export function retypeInput(circuit: WireCircuit, input: CircuitInput, typed: string): WireEdit {
  if (typed.trim() === input.text) return wireEdit([]);
  const draft = new EditDraft(circuit.source);
  const term = readTyped(circuit, typed, draft);
  const { from, to } = outerSpan(term);
  const factor = { term, text: typed.slice(from, to) };
  const factors = circuit.inputs.map((other) => (other === input ? factor : other));
  return wireEdit(writing(circuit, factors), undefined, draft);
}

export function addWire(circuit: WireCircuit): WireEdit {
  return wireEdit(writing(circuit, [...circuit.inputs, ket(circuit, '0')]));
}

/** Takes away a wire and the gates on it, and numbers the others anew. */
export function removeWire(circuit: WireCircuit, qubit: number): WireEdit {
  const { source, inputs, operations, register } = circuit;
  const input = inputAt(circuit, qubit);
  if (circuit.width === 1) throw new Refusal('A circuit needs at least one qubit.');
  if (input.width > 1) {
    const shared = textOf(source, input.term);
    throw new Refusal(`Qubit ${qubit} is a part of ${shared}. Give it a ket of its own first.`);
  }

  const changes = writing(
    circuit,
    inputs.filter((other) => other !== input),
  );
  const gone: number[] = [];
  let wire = qubit;
  for (const operation of operations) {
    const { step, index, qubits } = operation;
    if (wire === 0) break;
    if (step.kind === 'call') {
      throw new Refusal(`${step.fn} takes every qubit, so none can go. Delete that step first.`);
    }
    const at = wire;
    const others = qubits.filter((other) => other !== at);
    if (step.kind === 'gate' ? touchedBy(operation).includes(at) : others.length === 0)
      gone.push(index);
    else {
      const narrowed: WrittenStep = step.on ? { ...step, on: others } : step;
      changes.push(
        ...restating(
          circuit,
          index,
          rewired(narrowed, (other) => other - Number(other > at)),
        ),
      );
    }
    if (step.kind === 'keep' && others.length === 0) {
      throw new Refusal(`Qubit ${qubit} is the only one that step ${index + 1} keeps.`);
    }
    if (step.kind === 'keep') wire = qubits.indexOf(at) + 1;
  }
  if (register && qubit <= register.names.length) {
    changes.push(
      ...rewriting(source, register.span, register.names.toSpliced(qubit - 1, 1).join(', ')),
    );
  }
  const notes =
    gone.length > 0 ? [`${counted(gone.length, 'step')} went with qubit ${qubit}.`] : [];
  return { ...wireEdit([...changes, ...removing(circuit, gone)]), notes };
}
