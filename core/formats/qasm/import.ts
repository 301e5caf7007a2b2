import { counted, Halt, type Diagnostic } from '../../diagnostic.ts';
import { LIMITS } from '../../limits.ts';
import type { LocatedDiagnostic } from '../../reports/answers.ts';
import { locator } from '../../syntax/lines.ts';
import { placed, QasmError } from './errors.ts';
import { readCircuit } from './unroll/read.ts';
import { documentOf } from './write/document.ts';

export interface Imported {
  /** The Lambda-SX document. Null if the circuit is faulty. */
  readonly text: string | null;
  /** The first fault, or else any warnings, at their places in the OpenQASM text. */
  readonly diagnostics: readonly LocatedDiagnostic[];
}

const START = { from: 0, to: 0 };

/** Translates a circuit in OpenQASM 2 or 3. It never throws, whatever the text. */
export function importQasm(source: string): Imported {
  const located = (diagnostics: readonly Diagnostic[]): LocatedDiagnostic[] => {
    if (diagnostics.length === 0) return [];
    const locate = locator(source);
    return diagnostics.map(({ severity, code, message, span }) => {
      const end = locate(span.to);
      return {
        severity,
        code,
        message,
        ...locate(span.from),
        endLine: end.line,
        endColumn: end.column,
      };
    });
  };
  try {
    checkLength(source, 'This circuit is');
    const circuit = readCircuit(source);
    const text = documentOf(circuit);
    checkLength(text, 'Written out, this circuit is');
    return { text, diagnostics: located(circuit.warnings) };
  } catch (thrown) {
    const fault = placed(thrown, START);
    if (!(fault instanceof QasmError)) throw fault;
    const { code, message, span } = fault;
    return { text: null, diagnostics: located([{ severity: 'error', code, message, span }]) };
  }
}

function checkLength({ length }: string, subject: string): void {
  if (length > LIMITS.source)
    throw new Halt('limit', `${subject} longer than ${counted(LIMITS.source, 'character')}.`);
}
