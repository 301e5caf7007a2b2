// Branches, loops and subroutines.
import { counted, Halt } from '../../../diagnostic.ts';
import { QasmError } from '../errors.ts';
import type {
  QasmArgument,
  QasmExpr,
  QasmExprOf,
  QasmStatement,
  QasmStatementOf,
} from '../syntax/ast.ts';
import { NEVER, type BitCondition } from './conditions.ts';
import { classicalValue, countOf, fixed, qubitsOf, sized, stepOf, valueOf } from './evaluate.ts';
import { checkCount } from './functions.ts';
import { binaryValue, converted } from './operators.ts';
import { QasmScope, repeated } from './scope.ts';
import type { Unrolling } from './state.ts';
import { truthOf, unsigned, whole, type QasmValue, type QasmVariable } from './values.ts';
import { freshVariable, store } from './variables.ts';

type Subroutine = QasmStatementOf<'subroutine'>;
type Jump = 'break' | 'continue' | 'return';

/** Rounds of a `while` that a measurement may end, before the loop is taken to have no bound. */
const UNCERTAIN_ROUNDS = 32;

export class ControlFlow {
  readonly #run: Unrolling;
  readonly #subroutines = new Map<string, Subroutine>();
  /** For each jump that is possible here, the condition under which it has been taken. */
  #taken: Partial<Record<Jump, { when: BitCondition }>> = {};
  #result: QasmVariable | undefined;

  constructor(run: Unrolling) {
    this.#run = run;
  }

  block(body: readonly QasmStatement[], scope = new QasmScope(this.#run.scope)): void {
    this.#run.within(scope, () => this.#run.run(body));
  }

  branch({ test, yes, no }: QasmStatementOf<'if'>): void {
    const holds = truthOf(classicalValue(test, this.#run), this.#run);
    this.#choose([[holds, yes]], no);
  }

  switch({ value, cases }: QasmStatementOf<'switch'>): void {
    const run = this.#run;
    const subject = valueOf(value, run);
    const matches = (any: BitCondition, label: QasmExpr): BitCondition =>
      run.conditions.or(any, truthOf(binaryValue('==', subject, valueOf(label, run), run), run));
    const arms = cases.flatMap(({ labels, body }) =>
      labels ? [[labels.reduce(matches, NEVER), body] as const] : [],
    );
    this.#choose(arms, cases.find(({ labels }) => !labels)?.body ?? []);
  }

  #choose(
    arms: readonly (readonly [BitCondition, readonly QasmStatement[]])[],
    otherwise: readonly QasmStatement[],
  ): void {
    const run = this.#run;
    const { conditions } = run;
    let [left, after] = [run.when, NEVER];
    const take = (when: BitCondition, body: readonly QasmStatement[]): void => {
      // Version 2 has nothing that only a test makes valid, so a branch that is never taken is still checked.
      if (when !== NEVER || run.version === 2)
        after = conditions.or(
          after,
          run.under(when, () => this.block(body)),
        );
    };
    for (const [holds, body] of arms) {
      take(conditions.and(left, holds), body);
      left = conditions.and(left, conditions.not(holds));
    }
    take(left, otherwise);
    run.when = after;
  }

  for({ type, name, over, body }: QasmStatementOf<'for'>): void {
    const run = this.#run;
    const own = type && sized(type, run);
    const values = valuesIn(over, run);
    this.#loop(body, (scope) => {
      const next = values.next();
      if (next.done) return false;
      // A counter is read very often, and is faster to read as a number than as bits.
      const counts = own?.name.endsWith('int') && own.size === undefined && over.kind === 'range';
      const plain = counts && next.value.kind === 'whole' && next.value.value >= 0n;
      const value = own && !plain ? converted(next.value, own, run) : next.value;
      scope.declare(name, { type: own, value, declaredWhen: run.when });
      return true;
    });
  }

  while(loop: QasmStatementOf<'while'>): void {
    const run = this.#run;
    let [before, uncertain] = [run.when, 0];
    const unbounded = (): QasmError =>
      new QasmError(
        'limit',
        'This while loop runs until a measurement ends it, so it is no finite circuit. Use a for loop with an if inside.',
        loop,
      );
    const again = (_: QasmScope, leave: (when: BitCondition) => void): boolean => {
      leave(run.conditions.not(truthOf(valueOf(loop.test, run), run)));
      if (run.when !== before && run.when !== NEVER && ++uncertain > UNCERTAIN_ROUNDS)
        throw unbounded();
      before = run.when;
      return true;
    };
    try {
      this.#loop(loop.body, again);
    } catch (thrown) {
      if (!(thrown instanceof Halt) || thrown.code !== 'limit') throw thrown;
      throw uncertain > 0
        ? unbounded()
        : new QasmError('limit', `This while loop does not end in time. ${thrown.message}`, loop);
    }
  }

  #loop(
    body: readonly QasmStatement[],
    enter: (scope: QasmScope, leave: (when: BitCondition) => void) => boolean,
  ): void {
    const run = this.#run;
    const { conditions } = run;
    const [outer, ended, skipped] = [this.#taken, { when: NEVER }, { when: NEVER }];
    const leave = (when: BitCondition): void => {
      ended.when = conditions.or(ended.when, conditions.and(run.when, when));
      run.when = conditions.and(run.when, conditions.not(when));
    };
    this.#taken = { ...outer, break: ended, continue: skipped };
    try {
      while (run.when !== NEVER) {
        const scope = new QasmScope(run.scope);
        run.spend(1);
        if (!enter(scope, leave)) break;
        this.block(body, new QasmScope(scope));
        run.when = conditions.or(run.when, skipped.when);
        skipped.when = NEVER;
      }
    } finally {
      this.#taken = outer;
    }
    run.when = conditions.or(run.when, ended.when);
  }

  jump(kind: Jump, value?: QasmExpr): void {
    const run = this.#run;
    const taken = this.#taken[kind];
    if (!taken)
      throw new Halt(
        'syntax',
        `${kind} can stand only in a ${kind === 'return' ? 'subroutine' : 'loop'}.`,
      );
    if (value && !this.#result)
      throw new Halt('type', 'This subroutine declares no result. Add one, as in -> bit.');
    if (value && this.#result) store(this.#result, valueOf(value, run), run);
    taken.when = run.conditions.or(taken.when, run.when);
    run.when = NEVER;
  }

  define(subroutine: Subroutine): void {
    if (this.#subroutines.has(subroutine.name.text)) throw repeated('subroutine', subroutine.name);
    this.#subroutines.set(subroutine.name.text, subroutine);
  }

  call({
    name,
    args,
  }: Pick<QasmExprOf<'call'>, 'name' | 'args'>): { value?: QasmValue } | undefined {
    const run = this.#run;
    const subroutine = this.#subroutines.get(name.text);
    if (!subroutine) return undefined;
    checkCount(name.text, subroutine.args.length, args.length, 'argument');
    const [taken, outerResult, { purpose, span }] = [this.#taken, this.#result, run];
    const scope = new QasmScope(run.globals, run.scope.gate);
    subroutine.args.forEach((formal, at) =>
      scope.declare(formal.name, passed(formal, args[at], scope, run)),
    );
    const result = run.within(
      scope,
      () => subroutine.result && freshVariable(subroutine.result, run),
    );
    const returned = { when: NEVER };
    [this.#taken, this.#result, run.purpose] = [{ return: returned }, result, undefined];
    try {
      run.titled(name.text, () => this.block(subroutine.body, new QasmScope(scope)));
    } finally {
      [this.#taken, this.#result, run.purpose, run.span] = [taken, outerResult, purpose, span];
    }
    run.when = run.conditions.or(run.when, returned.when);
    return { value: result?.value };
  }
}

/** Qubits and arrays are passed themselves, and anything else as a copy. A size may use the arguments before it. */
function passed(
  { type, name }: QasmArgument,
  arg: QasmExpr,
  scope: QasmScope,
  run: Unrolling,
): QasmVariable {
  if (type.name === 'qubit') {
    const { qubits } = qubitsOf(arg, run);
    const { size } = run.within(scope, () => sized(type, run));
    if (qubits.length === (size ?? 1))
      return fixed({ kind: 'qubits', qubits, single: size === undefined });
    throw new QasmError(
      'type',
      `${name.text} stands for ${counted(size ?? 1, 'qubit')}, but is given ${qubits.length}.`,
      arg,
    );
  }
  const value = valueOf(arg, run);
  if (type.dimensions) return fixed(value);
  const variable = run.within(scope, () => freshVariable(type, run));
  store(variable, value, run);
  return variable;
}

function* valuesIn(over: QasmExpr, run: Unrolling): Generator<QasmValue, void> {
  if (over.kind === 'range') {
    if (!over.start || !over.end)
      throw new QasmError('syntax', 'The range of a loop needs both its ends, as in [0:3].', over);
    const [start, step, end] = [
      countOf(over.start, run),
      stepOf(over, run),
      countOf(over.end, run),
    ];
    if (![start, step].every(Number.isSafeInteger))
      throw new QasmError('limit', 'The numbers of this range are too large.', over);
    for (let at = start; step > 0 ? at <= end : at >= end; at += step) yield whole(BigInt(at));
    return;
  }
  const value = valueOf(over, run);
  if (value.kind === 'array') yield* value.items.map((item) => item.value);
  else if (value.kind === 'bits') yield* value.bits.map((bit) => unsigned([bit]));
  else
    throw new QasmError(
      'type',
      'A loop runs over a range such as [0:3], a set, an array or a register of bits.',
      over,
    );
}
