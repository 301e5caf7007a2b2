import { counted, Halt, type ErrorCode } from '../../diagnostic.ts';
import { LIMITS } from '../../limits.ts';
import type { Span } from '../../span.ts';

export const QASM_LIMITS = {
  /** Gates, measurements and resets, once loops and whole registers are written out. */
  operations: 200_000,
  /** Statements run, with a share for each that works on a long register. */
  work: 1_000_000,
  /** Levels of brackets, blocks, or gates that call one another. An ordinary stack has room for them. */
  nesting: 250,
  /** Ways in which measured bits can decide one condition or one number. */
  cases: 4_096,
  /** Gates that one use of a gate with angles comes to. */
  template: 20_000,
} as const;

export const TOO_WIDE = `This circuit needs more than ${counted(LIMITS.width, 'qubit')}, counting its classical bits.`;

/** Ends an import, at a place in the OpenQASM text. */
export class QasmError extends Halt {
  readonly span: Span;

  constructor(code: ErrorCode, message: string, { from, to }: Span) {
    super(code, message);
    this.span = { from, to };
  }
}

/** A number is needed now, but it comes from an `input` or from the parameter of a gate. */
export class UnknownNumber extends Halt {
  constructor() {
    super(
      'type',
      'This needs a number that is known on import, but it depends on an input. An input can stand only in the angles of gates.',
    );
  }
}

/** Gives a fault its place, unless it has one. */
export function placed(thrown: unknown, span: Span): unknown {
  if (thrown instanceof RangeError && thrown.message.includes('call stack'))
    return new QasmError('limit', 'This statement is nested too deeply.', span);
  if (!(thrown instanceof Halt) || thrown instanceof QasmError) return thrown;
  const cause = new QasmError(thrown.code, thrown.message, span);
  return Object.assign(cause, { cause: thrown });
}

export function tooDeep(what: string): Halt {
  return new Halt('limit', `${what} more than ${counted(QASM_LIMITS.nesting, 'level')} deep.`);
}
