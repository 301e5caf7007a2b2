import { errorAt, type Diagnostic } from '../../diagnostic.ts';
import { IndexedSource } from '../../edit/source.ts';
import type { Meter } from '../../limits.ts';
import type { Program } from '../../program.ts';
import { Runtime } from '../../reduce/runtime.ts';
import { headOf } from '../../runnable.ts';
import type { Definition, NodeId } from '../../syntax/ast.ts';
import { printScalar } from '../../syntax/print-scalar.ts';
import type { CheckedDefinition } from '../../types/check-document.ts';
import { commentsOf } from '../../wires/comments.ts';
import { resultOf } from '../../wires/subject.ts';
import { circuitOf } from './export/follow.ts';
import { NoCircuit } from './export/functions.ts';
import { qasmFile } from './export/write.ts';
import type { QasmVersion } from './syntax/ast.ts';

/** A definition that can run, as an OpenQASM file, or why it is no circuit. It may throw a `Halt`. */
export function exportQasm(
  program: Program,
  subject: CheckedDefinition,
  version: QasmVersion,
  meter: Meter,
): string | Diagnostic {
  const name = subject.definition.name.text;
  try {
    const circuit = circuitOf(name, new Runtime(program, meter));
    return qasmFile(circuit, {
      version,
      name,
      parameters: program.document.parameters
        .filter(({ broken }) => !broken)
        .map(({ name, scalar }) => `${name.text} = ${printScalar(scalar.expr, 'ascii')}`),
      comments: stepComments(program, subject.definition),
    });
  } catch (thrown) {
    if (!(thrown instanceof NoCircuit)) throw thrown;
    return errorAt(thrown.span ?? headOf(subject), thrown.code, thrown.message);
  }
}

function stepComments({ text, document }: Program, definition: Definition): Map<NodeId, string> {
  const { steps } = commentsOf(
    new IndexedSource(text, document, 'symbols'),
    definition,
    resultOf(definition),
  );
  return new Map(
    [...steps].map(([{ id }, { heading = '', remark = '' }]) => [
      id,
      `${heading} ${remark}`.trim(),
    ]),
  );
}
