import { counted, type Diagnostic } from '../diagnostic.ts';
import type { Program } from '../program.ts';
import type { Term } from '../syntax/ast.ts';
import { printType } from '../syntax/print-type.ts';
import { CAST_GLYPHS } from '../syntax/printer.ts';
import { showType } from '../types/show.ts';
import type { Type } from '../types/type.ts';
import { addGate, redefine } from './definitions.ts';
import { drop } from './drop.ts';
import { attempt, Refusal, type Edit } from './edit.ts';
import { setProperties, type Properties } from './properties.ts';
import { conditionalOf, isBinder, isTest, reading, type Binder } from './slots.ts';
import type { Site, IndexedSource } from './source.ts';
import { addQubit, startPicking } from './type-edits.ts';
import { recheck } from './verify.ts';

export interface Fix {
  readonly title: string;
  readonly edit: Edit;
}

type Candidate = readonly [title: string, action: () => Edit];

/** For one error: how many fixes are offered, and how many of its parts are suspected. */
const MOST = { fixes: 4, suspects: 4 };

/** Edits that mend an error. Each is guessed from the error's kind, and proved by checking again. */
export function fixesFor(
  program: Program,
  source: IndexedSource,
  error: Diagnostic,
  beforeEach: () => void = () => undefined,
): Fix[] {
  const site = error.node === undefined ? undefined : source.find(error.node);
  const fixes = new Map<string, Fix>();
  for (const [title, action] of site ? new Guesses(program, source, site).for(error) : []) {
    if (fixes.has(title) || fixes.size === MOST.fixes) continue;
    beforeEach();
    const edit = attempt(action);
    if (edit instanceof Refusal || edit.changes.length === 0) continue;
    // An unknown name hides the errors around it, so mending one may well bring others to light.
    const mends =
      error.code === 'scope' ||
      recheck(program, edit.changes).all.length < program.diagnostics.length;
    if (mends) fixes.set(title, { title, edit });
  }
  return [...fixes.values()];
}

class Guesses {
  readonly #program: Program;
  readonly #source: IndexedSource;
  readonly #site: Site;

  constructor(program: Program, source: IndexedSource, site: Site) {
    this.#program = program;
    this.#source = source;
    this.#site = site;
  }

  for({ cause, code, message }: Diagnostic): Candidate[] {
    const { term } = this.#site;
    if (cause === 'library-gate' && term.kind === 'ref') {
      return [[`Add the gate ${term.name}`, () => addGate(this.#source, term.name)]];
    }
    if (code === 'scope') return this.#respelt(/Did you mean (.+)\?$/.exec(message)?.[1]);
    if (cause === 'measure-count') return this.#counts();
    if (cause === 'project-single') return this.#widened();
    if (code === 'linearity') return this.#variables();
    const mends = [...this.#conditionals(), ...this.#casts(), ...this.#parameter()];
    return [
      ...mends,
      ...this.#variables(),
      ...(cause === 'declared-type' ? this.#declaration() : []),
    ];
  }

  #typeOf(term: Term): Type | undefined {
    const type = this.#program.facts.get(term.id)?.type;
    return type?.kind === 'unknown' ? undefined : type;
  }

  #show(type: Type): string {
    return showType(type, this.#program.bases.table, this.#source.notation);
  }

  #set(term: Term, properties: Properties): () => Edit {
    return () => setProperties(this.#source, term.id, properties);
  }

  #respelt(near: string | undefined): Candidate[] {
    const { term } = this.#site;
    if (near === undefined) return [];
    const title = `Change it to ${near}`;
    if (term.kind === 'measure' || conditionalOf(term))
      return [[title, this.#set(term, { basis: near })]];
    if (term.kind !== 'ref' && term.kind !== 'ket') return [];
    return [[title, () => drop(this.#source, { kind: 'text', text: near }, { node: term.id })]];
  }

  #counts(): Candidate[] {
    const { term } = this.#site;
    const state = term.kind === 'measure' ? this.#typeOf(term.body) : undefined;
    const count = state?.kind === 'qubits' ? state.atoms.length : 1;
    return [[`Measure ${counted(count, 'qubit')}`, this.#set(term, { count })]];
  }

  /** Under a function, the cast belongs on its result. */
  #casts(): Candidate[] {
    let { term } = this.#site;
    while (term.kind === 'lambda') term = term.body;
    const node = term.id;
    return (['left', 'right', 'all'] as const).map((side) => {
      const cast = CAST_GLYPHS[this.#source.notation][side];
      const payload = { kind: 'construct', text: `${cast} _` } as const;
      return [`Insert the cast ${cast}`, () => drop(this.#source, payload, { node })];
    });
  }

  /** Conditionals at the error or inside it that test a qubit of another basis. */
  #conditionals(): Candidate[] {
    const { term, parent } = this.#site;
    const tests = [...(parent ? [parent.term] : []), ...reading(term)].filter(isTest);
    const names = new Set(this.#program.bases.table.all.map(({ name }) => name));
    return tests
      .flatMap((test): Candidate[] => {
        const type = this.#typeOf(test.arg);
        const basis = type ? this.#show(type) : '';
        if (!names.has(basis) || basis === test.fn.basis.text) return [];
        return [[`Make the conditional test in ${basis}`, this.#set(test, { basis })]];
      })
      .slice(0, MOST.suspects);
  }

  /** The parameter that the faulty term is passed to. */
  #parameter(): Candidate[] {
    const { term, parent, index } = this.#site;
    let fn =
      parent?.term.kind === 'let' && index === 0 ? parent.term : (undefined as Term | undefined);
    if (parent?.term.kind === 'apply' && parent.term.arg === term) fn = parent.term.fn;
    if (fn?.kind === 'ref') fn = this.#source.definition(fn.name)?.body;
    const found = this.#typeOf(term);
    return fn && isBinder(fn) && found ? [this.#retyped(fn, this.#show(found))] : [];
  }

  /** The variables in the faulty term: at the type that their place expects, or without their `S`. */
  #variables(): Candidate[] {
    const suspects = [...reading(this.#site.term)].filter(
      (term, at) => term.kind === 'var' || (at === 0 && isBinder(term)),
    );
    return suspects.slice(0, MOST.suspects).flatMap((term) => {
      const binder = term.kind === 'var' ? this.#source.site(term.binder).term : term;
      if (!isBinder(binder)) return [];
      const { bound } = this.#program.facts.get(binder.id) ?? {};
      const expected = term === binder ? undefined : this.#program.facts.get(term.id)?.expected;
      const base = bound?.kind === 'qubits' ? { ...bound, intervals: [] } : undefined;
      return [expected, base].flatMap((type) =>
        type ? [this.#retyped(binder, this.#show(type))] : [],
      );
    });
  }

  /** `hd x` and `tl x` need a second qubit in `x`. */
  #widened(): Candidate[] {
    const variable = [...reading(this.#site.term)].find((term) => term.kind === 'var');
    const binder = variable && this.#source.site(variable.binder).term;
    if (!binder || !isBinder(binder)) return [];
    const { notation } = this.#source;
    const { type } = addQubit(startPicking(binder.type));
    return [this.#retyped(binder, printType(type, notation))];
  }

  #retyped(binder: Binder, type: string): Candidate {
    const before = printType(binder.type, this.#source.notation);
    return [
      `Give ${binder.param.text} the type ${type} instead of ${before}`,
      this.#set(binder, { type }),
    ];
  }

  /** The ascription or the declaration that the faulty term does not meet. */
  #declaration(): Candidate[] {
    const { term, parent, definition } = this.#site;
    const found = this.#typeOf(term);
    if (!found) return [];
    const type = this.#show(found);
    const action = parent
      ? this.#set(parent.term, { type })
      : (): Edit => redefine(this.#source, definition, definition.name.text, type);
    return [[`Declare the type ${type}`, action]];
  }
}
