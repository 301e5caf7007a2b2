import type { BasisTable } from '../bases/table.ts';
import { Meter } from '../limits.ts';
import { keptOn, memoised } from '../memo.ts';
import type { Program } from '../program.ts';
import type { Conditional, Lambda, NodeId, Term } from '../syntax/ast.ts';
import type { CheckedDefinition } from '../types/check-document.ts';
import { basisAtom, finalWidth, isBase, row, type Qubits } from '../types/type.ts';
import { erase } from './erase.ts';
import { TermKeys } from './keys.ts';
import { unwritten } from '../syntax/unwritten.ts';

const bodiesOf = keptOn((program: Program) =>
  memoised(({ definition }: CheckedDefinition) => erase(definition.body, program)),
);

/** What the rules need to know of a checked program, with the meter of one run. */
export class Runtime {
  readonly program: Program;
  readonly table: BasisTable;
  readonly meter: Meter;
  readonly keys: TermKeys;
  /** Terms known to have no redex. */
  readonly normal = new WeakSet<Term>();

  constructor(program: Program, meter = new Meter()) {
    this.program = program;
    this.table = program.bases.table;
    this.meter = meter;
    this.keys = new TermKeys(this.table, (binder) => this.#bound(binder));
  }

  /** The body of a sound definition, erased. */
  body(name: string): Term {
    const checked = this.program.definitions.get(name);
    if (!checked?.sound)
      throw new Error(`${name} has not passed the checker, so it cannot be reduced.`);
    return bodiesOf(this.program)(checked);
  }

  /** The binder's own annotation. A conditional takes one qubit of its basis. */
  parameter(fn: Lambda | Conditional): Qubits {
    return fn.kind === 'if'
      ? row(basisAtom(this.table.basis(fn.basis.text)), 1)
      : this.#bound(fn.id);
  }

  takesByBase(fn: Term): boolean {
    return fn.kind === 'if' || (fn.kind === 'lambda' && isBase(this.#bound(fn.id)));
  }

  /** The number of qubits that `term` gives once it has all its arguments, if anything fixes it. */
  width(term: Term): number | undefined {
    return this.#widths(term);
  }

  readonly #widths = memoised((term: Term): number | undefined => {
    switch (term.kind) {
      case 'ket':
      case 'head':
        return 1;
      case 'zero':
      case 'error':
      case 'hole':
        return term.width;
      case 'var':
        return this.#bound(term.binder).atoms.length;
      case 'ref': {
        const type = this.program.definitions.get(term.name)?.type;
        return type && finalWidth(type);
      }
      case 'apply':
        return this.width(term.fn);
      case 'if':
        return this.width(term.branches[0]) ?? this.width(term.branches[1]);
      case 'sum':
        return term.terms.reduce<number | undefined>(
          (found, part) => found ?? this.width(part),
          undefined,
        );
      case 'tensor': {
        const widths = term.terms.map((part) => this.width(part));
        return widths.every((width) => width !== undefined)
          ? widths.reduce((a, b) => a + b)
          : undefined;
      }
      case 'tail': {
        const width = this.width(term.body);
        return width && width - 1;
      }
      case 'split':
      case 'splitLambda':
      case 'instance':
      case 'scalar':
      case 'formal':
      case 'chain':
        return unwritten(term);
      default:
        return this.width(term.body);
    }
  });

  #bound(binder: NodeId): Qubits {
    const type = this.program.facts.get(binder)?.bound;
    if (type?.kind !== 'qubits') throw new Error('This function has not passed the checker.');
    return type;
  }
}
