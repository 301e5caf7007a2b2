import { distance } from 'fastest-levenshtein';
import type { DeclaredBases } from '../bases/declare.ts';
import type { Basis, BasisTable, NamedKet } from '../bases/table.ts';
import type { Diagnostic, Place } from '../diagnostic.ts';
import { LIMITS } from '../limits.ts';
import type { ChainStep, Name, NodeId, Term } from '../syntax/ast.ts';
import type { DefinitionFact, Fact } from './facts.ts';
import type { Problem } from './problems.ts';
import { showType } from './show.ts';
import { wordProblem } from './wording/index.ts';

/** Suggestions cost a pass over all names, so only the first errors get them. */
const SUGGESTED_ERRORS = 50;

/** The place of a node, or of one name in it. */
export function placeOf(node: Term | ChainStep, name?: Name): Place {
  return { span: name?.span ?? node.span ?? { from: 0, to: 0 }, node: node.id };
}

/** What one run of the checker knows and has found. */
export class Context {
  readonly table: BasisTable;
  readonly facts = new Map<NodeId, Fact>();
  readonly diagnostics: Diagnostic[] = [];
  /** One that is not yet checked has an unknown type. */
  readonly definitions: ReadonlyMap<string, DefinitionFact>;
  /** The names of the document's parameters. */
  readonly parameters: ReadonlySet<string>;
  /** When a reduct is checked: the facts of the document that it came from. */
  readonly fixed?: ReadonlyMap<NodeId, Fact>;
  /** Set inside a definition with a syntax error, where other errors would only be echoes. */
  quiet = false;
  /** Errors met, reported or not. */
  faults = 0;
  readonly #bases: DeclaredBases;
  readonly #refusedNames: ReadonlySet<string>;
  readonly #refusedLabels: ReadonlySet<string>;

  constructor(
    bases: DeclaredBases,
    definitions: Context['definitions'],
    { parameters = new Set(), fixed }: Partial<Pick<Context, 'parameters' | 'fixed'>>,
  ) {
    this.table = bases.table;
    this.definitions = definitions;
    this.parameters = parameters;
    this.fixed = fixed;
    this.#bases = bases;
    this.#refusedNames = new Set(bases.refused.map(({ name }) => name.text));
    this.#refusedLabels = new Set(
      bases.refused.flatMap(({ kets }) => kets.map((ket) => ket.label.text)),
    );
  }

  report(place: Place, problem: Problem, related?: Diagnostic['related']): void {
    this.faults++;
    if (this.quiet || this.diagnostics.length > LIMITS.errors) return;
    const [code, message] = wordProblem(problem, (type) => showType(type, this.table));
    const diagnostic: Diagnostic = {
      severity: 'error',
      code,
      message,
      cause: problem.cause,
      ...place,
    };
    this.diagnostics.push(related ? { ...diagnostic, related } : diagnostic);
  }

  /** Reports each of `names` that an earlier one repeats. */
  refuseRepeats(names: readonly Name[], at: Place, within: 'pattern' | 'template'): void {
    const seen = new Set<string>();
    for (const { text: name, span = at.span } of names) {
      if (seen.has(name)) this.report({ ...at, span }, { cause: 'repeated-binding', name, within });
      seen.add(name);
    }
  }

  /** The basis called `name`. If there is none at that place, it reports so. */
  basis(name: Name, at: Place): Basis | undefined {
    const basis = this.table.findBasis(name.text);
    if (basis && this.#declaredBefore(basis.name, name)) return basis;
    if (this.#refusedNames.has(name.text)) this.faults++;
    else {
      const near = this.nearest(name.text, () => this.table.all.map((known) => known.name));
      this.report(
        { ...at, span: name.span ?? at.span },
        { cause: 'unknown-basis', name: name.text, near, later: basis?.name },
      );
    }
    return undefined;
  }

  /** The ket labelled `label`. If there is none at that place, it reports so. */
  ket(label: Name, at: Place): NamedKet | undefined {
    const ket = this.table.findKet(label.text);
    if (ket && this.#declaredBefore(ket.basis, label)) return ket;
    if (this.#refusedLabels.has(label.text)) this.faults++;
    else {
      const labels = (): string[] =>
        this.table.all.flatMap(({ kets }) => kets.map((known) => known.label));
      const near = this.nearest(label.text, labels);
      this.report(
        { ...at, span: label.span ?? at.span },
        { cause: 'unknown-ket', label: label.text, near, later: ket?.basis },
      );
    }
    return undefined;
  }

  /** The candidate that `word` is most likely a slip for. */
  nearest(word: string, candidates: () => Iterable<string>): string | undefined {
    if (this.diagnostics.length > SUGGESTED_ERRORS) return undefined;
    let best: string | undefined;
    let least = Math.min(3, Math.ceil(word.length / 2) - (word.length === 1 ? 1 : 0)) + 1;
    for (const candidate of candidates()) {
      if (candidate === word || Math.abs(candidate.length - word.length) >= least) continue;
      const slips = distance(word.toLowerCase(), candidate.toLowerCase());
      if (slips < least) [best, least] = [candidate, slips];
    }
    return best;
  }

  #declaredBefore(basis: string, use: Name): boolean {
    const declaration = this.#bases.declarations.get(basis);
    return !declaration || !use.span || declaration.span.from < use.span.from;
  }
}
