// Conditions on the results of measurements, as ordered binary decision diagrams.
import { counted, Halt } from '../../../diagnostic.ts';
import { QASM_LIMITS } from '../errors.ts';

/** Equal conditions are the same number. */
export type BitCondition = number;

export const NEVER: BitCondition = 0;
export const ALWAYS: BitCondition = 1;

/** One measurement's result, by its number, and the value that it must have. */
export interface ResultTest {
  readonly result: number;
  readonly one: boolean;
}

interface Branch {
  readonly result: number;
  readonly zero: BitCondition;
  readonly one: BitCondition;
}

const LEAF: Branch = { result: -1, zero: NEVER, one: NEVER };

/** The latest result is tested first, so a condition grows at its root as the circuit goes on. */
export class BitConditions {
  readonly #branches: Branch[] = [LEAF, LEAF];
  readonly #unique = new Map<string, BitCondition>();
  readonly #chosen = new Map<string, BitCondition>();
  readonly #cases = new Map<BitCondition, readonly (readonly ResultTest[])[]>();
  readonly #spend: (work: number) => void;

  constructor(spend: (work: number) => void) {
    this.#spend = spend;
  }

  /** That the measurement with this number gave 1. */
  result(result: number): BitCondition {
    return this.#branch(result, NEVER, ALWAYS);
  }

  /** The inverse of `result`. */
  soleResult(condition: BitCondition): number | undefined {
    const { result, zero, one } = this.#branches[condition];
    return zero === NEVER && one === ALWAYS ? result : undefined;
  }

  not(a: BitCondition): BitCondition {
    return this.choose(a, NEVER, ALWAYS);
  }

  and(a: BitCondition, b: BitCondition): BitCondition {
    return this.choose(a, b, NEVER);
  }

  or(a: BitCondition, b: BitCondition): BitCondition {
    return this.choose(a, ALWAYS, b);
  }

  xor(a: BitCondition, b: BitCondition): BitCondition {
    return this.choose(a, this.not(b), b);
  }

  choose(test: BitCondition, yes: BitCondition, no: BitCondition): BitCondition {
    if (test === ALWAYS || yes === no) return yes;
    if (test === NEVER) return no;
    if (yes === ALWAYS && no === NEVER) return test;
    const key = `${test} ${yes} ${no}`;
    const known = this.#chosen.get(key);
    if (known !== undefined) return known;
    this.#spend(2);
    const result = Math.max(...[test, yes, no].map((part) => this.#branches[part].result));
    const given = (side: 'zero' | 'one'): BitCondition => {
      const [a, b, c] = [test, yes, no].map((part) =>
        this.#branches[part].result === result ? this.#branches[part][side] : part,
      );
      return this.choose(a, b, c);
    };
    const found = this.#branch(result, given('zero'), given('one'));
    this.#chosen.set(key, found);
    return found;
  }

  /** The ways in which a condition can hold. No two of them hold together. */
  cases(condition: BitCondition): readonly (readonly ResultTest[])[] {
    const known = this.#cases.get(condition);
    if (known) return known;
    const found: ResultTest[][] = [];
    const pending: [BitCondition, ResultTest[]][] = [[condition, []]];
    for (let next; (next = pending.pop());) {
      const [at, tests] = next;
      if (at === ALWAYS && found.push(tests) > QASM_LIMITS.cases) throw tooManyCases();
      if (at <= ALWAYS) continue;
      this.#spend(tests.length / 64);
      const { result, zero, one } = this.#branches[at];
      pending.push(
        [one, [{ result, one: true }, ...tests]],
        [zero, [{ result, one: false }, ...tests]],
      );
    }
    this.#cases.set(condition, found);
    return found;
  }

  /** Tests of which an odd number hold just when the condition does. A parity has one for each of its bits. */
  parityCases(condition: BitCondition): readonly (readonly ResultTest[])[] {
    const peeled: ResultTest[][] = [];
    let rest = condition;
    for (
      let top;
      (top = this.#branches[rest]).zero > ALWAYS && top.one === this.not(top.zero);
      rest = top.zero
    )
      peeled.push([{ result: top.result, one: true }]);
    return peeled.length === 0 ? this.cases(rest) : [...this.cases(rest), ...peeled.reverse()];
  }

  #branch(result: number, zero: BitCondition, one: BitCondition): BitCondition {
    if (zero === one) return zero;
    const key = `${result} ${zero} ${one}`;
    const found = this.#unique.get(key) ?? this.#branches.push({ result, zero, one }) - 1;
    this.#unique.set(key, found);
    return found;
  }
}

export function tooManyCases(): Halt {
  const message = `This depends on measured bits in more than ${counted(QASM_LIMITS.cases, 'way')}. Test fewer bits at a time.`;
  return new Halt('limit', message);
}
