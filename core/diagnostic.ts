import type { NodeId, Span } from './span.ts';

export type ErrorCode =
  'syntax' | 'scope' | 'type' | 'linearity' | 'basis' | 'scalar' | 'hole' | 'limit';

export type WarningCode = 'ambiguous' | 'isometry' | 'norm' | 'superposed-measurement';

export interface Place {
  readonly span: Span;
  readonly node?: NodeId;
}

export interface Diagnostic extends Place {
  readonly severity: 'error' | 'warning';
  readonly code: ErrorCode | WarningCode;
  readonly message: string;
  /** Which of the checker's problems this is (see `types/problems.ts`), for offering fixes. */
  readonly cause?: string;
  /** Other places that take part, such as the first use of a cloned variable. */
  readonly related?: readonly (Place & { readonly message: string })[];
  /** For `ambiguous`: each reading, as a text that could replace its span. */
  readonly rewrites?: readonly { readonly span: Span; readonly text: string }[];
}

/** Ends a computation that cannot go on. Whoever started it turns this into a diagnostic. */
export class Halt extends Error {
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

export function errorAt(span: Span, code: ErrorCode, message: string): Diagnostic {
  return { severity: 'error', code, message, span };
}

/** The diagnostic for a `Halt` or an exhausted call stack. Anything else is thrown again. */
export function haltedAt(span: Span, thrown: unknown): Diagnostic {
  if (thrown instanceof Halt) return errorAt(span, thrown.code, thrown.message);
  if (thrown instanceof RangeError && /call stack/i.test(thrown.message)) {
    return errorAt(span, 'limit', 'This term is nested too deeply. Split it into definitions.');
  }
  throw thrown;
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some((diagnostic) => diagnostic.severity === 'error');
}

/** "1 qubit", "1,024 qubits". */
export function counted(count: number, noun: string): string {
  const digits = `${count}`.replace(/\B(?=(\d{3})+$)/g, ',');
  return `${digits} ${noun}${count === 1 ? '' : 's'}`;
}
