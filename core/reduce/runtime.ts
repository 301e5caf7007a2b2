import type { BasisTable } from '../bases/table.ts';
import { Meter } from '../limits.ts';
import { keptOn, memoised } from '../memo.ts';
import type { Program } from '../program.ts';
import type {
  ChainStep,
  Conditional,
  Instance,
  Lambda,
  NodeId,
  Split,
  Term,
} from '../syntax/ast.ts';
import { children } from '../syntax/kinds.ts';
import type { CheckedDefinition } from '../types/check-document.ts';
import { basisAtom, finalWidth, isBase, row, type Qubits } from '../types/type.ts';
import { erase, freshName } from './erase.ts';
import { TermKeys } from './keys.ts';
import { BINDERS_PER_STEP, stepExpansion } from './step-expansion.ts';

/** What all the runs of one program share, so that a term from one is a term in the others. */
const sharedBy = keptOn((program: Program) => {
  /** The parameters of the functions that steps expand into. */
  const generated = new Map<NodeId, Qubits>();
  return {
    generated,
    body: memoised(({ definition }: CheckedDefinition) => erase(definition.body, program)),
    unfolded: memoised(({ name, args }: Instance) =>
      erase(soundIn(program, name).definition.body, program, args),
    ),
  };
});

function soundIn(program: Program, name: string): CheckedDefinition {
  const checked = program.definitions.get(name);
  return checked?.sound ? checked : unchecked(name);
}

function unchecked(what: string): never {
  throw new Error(`${what} has not passed the checker, so it cannot be reduced.`);
}

/** What the rules need to know of a checked program, with the meter of one run. */
export class Runtime {
  readonly program: Program;
  readonly table: BasisTable;
  readonly meter: Meter;
  readonly keys: TermKeys;
  /** Terms known to have no redex. */
  readonly normal = new WeakSet<Term>();
  readonly #shared: ReturnType<typeof sharedBy>;

  constructor(program: Program, meter = new Meter()) {
    this.program = program;
    this.table = program.bases.table;
    this.meter = meter;
    this.#shared = sharedBy(program);
    this.keys = new TermKeys(program, (binder) => this.#bound(binder));
  }

  /** The body of a sound definition, erased. */
  body(name: string): Term {
    return this.#shared.body(soundIn(this.program, name));
  }

  /** The body of the template with the arguments in it, erased. One use always gives the same object. */
  unfold(instance: Instance): Term {
    return this.#shared.unfolded(instance);
  }

  /** The type that the checker fixed for each name. Those of a value that is opened are all `B`s. */
  parts({ names }: Split): Qubits[] {
    return names.map(({ id }) => this.#bound(id));
  }

  /** Whether the value has fewer parts than there are names, and so is cast to qubits of `B`. */
  opens({ id }: Split): boolean {
    return this.program.facts.get(id)?.pattern?.opened ?? false;
  }

  /** `state ; step`, in the paper's calculus. */
  expansion(step: ChainStep, state: Term): Term {
    const { facts, definitions, document } = this.program;
    const { before, casts } = facts.get(step.id)?.step ?? unchecked('This step');
    const width = before.atoms.length;
    // Each qubit is picked out by its own run of `tl`s.
    if (step.kind !== 'call') this.meter.step(width ** 2 / 8);
    const fresh = (name: string): string => freshName(name, (one) => definitions.has(one));
    const binder = (index: number, type: Qubits): NodeId => {
      const id = document.nodeCount + step.id * BINDERS_PER_STEP + index;
      this.#shared.generated.set(id, type);
      return id;
    };
    const site = { table: this.table, width, casts, binder };
    return stepExpansion(step, { ...site, names: [fresh('x'), fresh('y')] })(state);
  }

  /** The node of the text behind an id: for a function that a step expands into, that step. */
  sourceOf(id: NodeId): NodeId {
    const { nodeCount } = this.program.document;
    return id < nodeCount ? id : Math.floor((id - nodeCount) / BINDERS_PER_STEP);
  }

  /** The binder's own annotation. A conditional takes one ket of its basis. */
  parameter(fn: Lambda | Conditional): Qubits {
    return fn.kind === 'if' ? row(basisAtom(this.table.basis(fn.basis.text))) : this.#bound(fn.id);
  }

  takesByBase(fn: Term): boolean {
    return fn.kind === 'if' || (fn.kind === 'lambda' && isBase(this.#bound(fn.id)));
  }

  /** The number of qubits that `term` gives once it has all its arguments, if anything fixes it. */
  width(term: Term): number | undefined {
    return term.kind === 'ket' ? this.table.ket(term.label).width : this.#widths(term);
  }

  readonly #widths = memoised((term: Term): number | undefined => {
    switch (term.kind) {
      case 'ket':
        return this.width(term);
      case 'zero':
      case 'error':
      case 'hole':
        return term.width;
      case 'var':
        return this.#bound(term.binder).atoms.length;
      case 'ref':
      case 'instance': {
        const type = this.program.definitions.get(term.name)?.type;
        return type && finalWidth(type);
      }
      case 'formal':
      case 'scalar':
        return this.#checkedWidth(term.id);
      case 'chain':
        return this.#checkedWidth(term.steps[term.steps.length - 1].id);
      case 'apply':
        return this.width(term.fn);
      case 'if':
      case 'sum':
        return children(term).reduce<number | undefined>(
          (found, part) => found ?? this.width(part),
          undefined,
        );
      case 'tensor': {
        const widths = term.terms.map((part) => this.width(part));
        return widths.every((width) => width !== undefined)
          ? widths.reduce((a, b) => a + b)
          : undefined;
      }
      case 'head':
        return this.#projectedWidth(term.id) ?? 1;
      case 'tail': {
        const width = this.width(term.body);
        return this.#projectedWidth(term.id) ?? (width && width - 1);
      }
      case 'lambda':
      case 'let':
      case 'split':
      case 'splitLambda':
      case 'scale':
      case 'measure':
      case 'cast':
      case 'ascribe':
        return this.width(term.body);
    }
  });

  #checkedWidth(id: NodeId): number | undefined {
    const type = this.program.facts.get(id)?.type;
    return type && finalWidth(type);
  }

  /** A `hd` or `tl` of the text may take a wide atom. Those of a step have its id, and take one qubit. */
  #projectedWidth(id: NodeId): number | undefined {
    return this.program.facts.get(id)?.step ? undefined : this.#checkedWidth(id);
  }

  #bound(binder: NodeId): Qubits {
    const type = this.program.facts.get(binder)?.bound ?? this.#shared.generated.get(binder);
    return type?.kind === 'qubits' ? type : unchecked('This function');
  }
}
