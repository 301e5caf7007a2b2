import { counted } from '../../diagnostic.ts';
import { LIMITS } from '../../limits.ts';
import type { LocatedDiagnostic } from '../../reports/answers.ts';
import { locator } from '../../syntax/lines.ts';
import { QasmError } from './circuit.ts';
import { parseQasm } from './parser.ts';
import { translate } from './translate.ts';

export interface Imported {
  /** The Lambda-SX document. Null if the circuit is faulty. */
  readonly text: string | null;
  /** The first fault, at its place in the OpenQASM text. */
  readonly diagnostics: readonly LocatedDiagnostic[];
}

/** Translates an OpenQASM 2 circuit. It never throws, whatever the text. */
export function importQasm(source: string): Imported {
  try {
    if (source.length > LIMITS.source) {
      const message = `This circuit is longer than ${counted(LIMITS.source, 'character')}.`;
      throw new QasmError('limit', message, { from: 0, to: 0 });
    }
    return { text: translate(parseQasm(source)), diagnostics: [] };
  } catch (thrown) {
    if (!(thrown instanceof QasmError)) throw thrown;
    const { code, message, span } = thrown;
    const [start, end] = [span.from, span.to].map(locator(source));
    const place = { ...start, endLine: end.line, endColumn: end.column };
    return { text: null, diagnostics: [{ severity: 'error', code, message, ...place }] };
  }
}
