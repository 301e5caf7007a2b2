import { IndexedSource } from '../../edit/source.ts';
import type { Program } from '../../program.ts';
import type { Notation } from '../../style.ts';
import type { Definition, NodeId } from '../../syntax/ast.ts';
import { walk } from '../../syntax/walk.ts';
import { circuitOf } from '../../wires/circuit.ts';
import { layoutWires, type WireLayout } from '../../wires/layout.ts';
import { circuitTerm } from '../../wires/subject.ts';

/** The wires of a definition, or of the part `node` of it. None if that is a function. */
export function wireFigure(
  program: Program,
  definition: Definition,
  notation: Notation,
  node?: NodeId,
): WireLayout | undefined {
  const term = walk(definition.body).find(({ id }) => id === node) ?? circuitTerm(definition);
  if (program.facts.get(term.id)?.type.kind === 'arrow') return undefined;
  const source = new IndexedSource(program.text, program.document, notation);
  return layoutWires(
    circuitOf(source, term, ({ id }) => {
      const type = program.facts.get(id)?.type;
      return type?.kind === 'qubits' ? type.atoms.length : undefined;
    }),
  );
}
