import { counted, Halt, type Diagnostic } from '../../../diagnostic.ts';
import { LIMITS } from '../../../limits.ts';
import type { Span } from '../../../span.ts';
import { QASM_LIMITS, TOO_WIDE, tooDeep } from '../errors.ts';
import type { QasmExprOf, QasmStatement, QasmVersion } from '../syntax/ast.ts';
import type { QasmComment } from '../syntax/tokens.ts';
import type { QasmAction, QasmOperation } from './circuit.ts';
import { ALWAYS, BitConditions, NEVER, type BitCondition } from './conditions.ts';
import { QasmScope } from './scope.ts';
import type { QasmValue, ValueContext } from './values.ts';

/**
 * What is known while a circuit is unrolled. Both branches of a test on a measurement are run, one
 * after the other, and whatever they do is done only `when` their condition holds.
 */
export abstract class Unrolling implements ValueContext {
  readonly version: QasmVersion;
  readonly conditions = new BitConditions((work) => this.spend(work));
  readonly globals = new QasmScope();
  readonly resultNames = new Map<number, string>();
  readonly warnings = new Map<number, Diagnostic>();
  scope = this.globals;
  when: BitCondition = ALWAYS;
  /** The statement that is being run. */
  span: Span = { from: 0, to: 0 };
  /** What the expression that is being worked out is for, where that matters to a division. */
  purpose: 'angle' | 'exponent' | undefined;
  operations: QasmOperation[] = [];
  /** Whether the result of any measurement has been used. */
  measures = false;
  /** The comments that wait for the next operation. */
  protected heading: string[] = [];
  /** The first operation of the statement before, for a comment at the end of its line. */
  protected remarked: QasmOperation | undefined;
  protected readonly qubitNames: string[] = [];
  protected readonly physical = new Map<number, number>();
  #bits = 0;
  #results = 0;
  #emitted = 0;
  #work = 0;
  #depth = 0;

  constructor(version: QasmVersion) {
    this.version = version;
  }

  abstract run(body: readonly QasmStatement[]): void;

  /** Undefined if no subroutine has that name. */
  abstract callSubroutine(
    call: Pick<QasmExprOf<'call'>, 'name' | 'args'>,
  ): { readonly value?: QasmValue } | undefined;

  spend(work: number): void {
    if ((this.#work += work) <= QASM_LIMITS.work) return;
    throw new Halt(
      'limit',
      `Writing this circuit out takes more than ${counted(QASM_LIMITS.work, 'step')}.`,
    );
  }

  within<Result>(scope: QasmScope, act: () => Result): Result {
    const outer = this.scope;
    if (this.#depth > 2 * QASM_LIMITS.nesting) throw tooDeep('These blocks and calls are nested');
    this.#depth++;
    this.scope = scope;
    try {
      return act();
    } finally {
      this.#depth--;
      this.scope = outer;
    }
  }

  /** Runs `act` where `when` holds, and gives the condition under which it comes to its end. */
  under(when: BitCondition, act: () => void): BitCondition {
    const outer = this.when;
    this.when = when;
    try {
      act();
      return this.when;
    } finally {
      this.when = outer;
    }
  }

  /** The operations of a gate's body, which are no part of the circuit yet. */
  apart(scope: QasmScope, act: () => void): QasmOperation[] {
    const { operations, heading, remarked, span } = this;
    const own: QasmOperation[] = [];
    Object.assign(this, { operations: own, heading: [], remarked: undefined });
    try {
      this.under(ALWAYS, () => this.within(scope, act));
      return own;
    } finally {
      Object.assign(this, { operations, heading, remarked, span });
    }
  }

  emit(action: QasmAction, when = this.when): void {
    if (when === NEVER) return;
    if (++this.#emitted > QASM_LIMITS.operations)
      throw new Halt(
        'limit',
        `This circuit has more than ${counted(QASM_LIMITS.operations, 'operation')}.`,
      );
    const heading = this.heading.length > 0 ? this.takeHeading() : undefined;
    this.operations.push({ action, when, span: this.span, heading, remark: undefined });
  }

  measure(qubit: number): BitCondition {
    this.measures = true;
    this.emit({ kind: 'measure', qubit, result: this.#results });
    return this.conditions.result(this.#results++);
  }

  comment({ lines, trailing }: Pick<QasmComment, 'lines' | 'trailing'>): void {
    const { remarked } = this;
    if (trailing && remarked) remarked.remark = [remarked.remark ?? '', ...lines].join('');
    else for (const line of lines) this.heading.push(line);
  }

  /** Heads the operations of `act` with a comment, if it has any. */
  titled(title: string, act: () => void): void {
    const [count, at] = [this.operations.length, this.heading.push(` ${title}`) - 1];
    act();
    if (this.operations.length === count) this.heading.length = Math.min(at, this.heading.length);
  }

  takeHeading(): string[] {
    return this.heading.splice(0);
  }

  addQubits(names: readonly string[]): number[] {
    if (this.qubitNames.length + names.length > LIMITS.width) throw new Halt('limit', TOO_WIDE);
    return names.map((name) => this.qubitNames.push(name) - 1);
  }

  addBits(count: number): void {
    if ((this.#bits += count) > LIMITS.width) throw new Halt('limit', TOO_WIDE);
  }

  /** A physical qubit such as `$3` gets a wire when it is first used. */
  physicalQubit(text: string): number {
    const number = Number(text.slice(1));
    const qubit = this.physical.get(number) ?? this.addQubits([text])[0];
    this.physical.set(number, qubit);
    return qubit;
  }
}
