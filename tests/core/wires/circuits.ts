import { applyChanges, type Edit } from '../../../core/edit/edit.ts';
import { IndexedSource } from '../../../core/edit/source.ts';
import { parse } from '../../../core/syntax/parser.ts';
import { circuitOf, type WireCircuit } from '../../../core/wires/circuit.ts';
import { stepText } from '../../../core/wires/labels.ts';
import { circuitTerm } from '../../../core/wires/subject.ts';

/** The circuit of `main`, with no help from the checker. */
export function wired(text: string): WireCircuit {
  const { document, diagnostics } = parse(text);
  if (diagnostics.length > 0) throw new Error(`${diagnostics[0].message} in\n${text}`);
  const source = new IndexedSource(text, document, 'symbols');
  const definition = source.definition('main') ?? source.definitions[0];
  return circuitOf(source, circuitTerm(definition), () => undefined);
}

export function after(text: string, edit: (circuit: WireCircuit) => Edit): string {
  return applyChanges(text, edit(wired(text)).changes);
}

export function stepsOf(text: string): string[] {
  return wired(text).operations.map(({ step }) => stepText(step, 'symbols'));
}
