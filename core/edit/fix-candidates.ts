import { counted, type Diagnostic } from '../diagnostic.ts';
import type { Program } from '../program.ts';
import type { CastSide, Instance, Reference, Term, TypeExpr } from '../syntax/ast.ts';
import { printType } from '../syntax/print-type.ts';
import { CAST_GLYPHS, printTerm } from '../syntax/printer.ts';
import { showType } from '../types/show.ts';
import type { Type } from '../types/type.ts';
import { addGate, redefine } from './definitions.ts';
import { EditDraft } from './draft.ts';
import { drop } from './drop.ts';
import type { Edit } from './edit.ts';
import { raiseParameter } from './parameters.ts';
import { initialArgument } from './payload.ts';
import { setProperties, type Properties } from './properties.ts';
import {
  conditionalOf,
  isBinder,
  isTest,
  namesBoundBy,
  reading,
  slots,
  type Binder,
  type SyntaxNode,
} from './slots.ts';
import type { IndexedSource, Site } from './source.ts';
import { addQubit, startPicking } from './type-edits.ts';

export interface FixCandidate {
  readonly title: string;
  readonly detail?: (after: Program, edit: Edit) => string | undefined;
  readonly action: () => Edit;
}

/** How many parts of a faulty term are suspected. */
const MOST_SUSPECTS = 4;

const CASTS: readonly { side: CastSide; opens: string; does: string }[] = [
  {
    side: 'left',
    opens: 'the last factor',
    does: 'Spreads the tensor over its last factor alone.',
  },
  {
    side: 'right',
    opens: 'the first factor',
    does: 'Spreads the tensor over its first factor alone.',
  },
  { side: 'all', opens: 'every qubit', does: 'Writes the whole state as one sum of kets of B.' },
];

/** The edits that might mend an error at a node, the likeliest first. */
export class FixCandidates {
  readonly #program: Program;
  readonly #source: IndexedSource;
  readonly #site: Site;

  constructor(program: Program, source: IndexedSource, site: Site) {
    this.#program = program;
    this.#source = source;
    this.#site = site;
  }

  for({ cause, code, message }: Diagnostic): FixCandidate[] {
    const { term } = this.#site;
    if (cause === 'library-gate' && 'name' in term) {
      return [
        { title: `Add the gate ${term.name}`, action: () => addGate(this.#source, term.name) },
      ];
    }
    if (cause === 'late-parameter' && 'name' in term) return [this.#raised(term.name)];
    if (cause === 'nested-calls') return this.#nested();
    if (code === 'scope') return this.#respelt(/Did you mean (.+)\?$/.exec(message)?.[1]);
    if (cause === 'measure-count' || cause === 'measure-multiple') return this.#counts();
    if (cause === 'project-single') return this.#widened();
    if (code === 'linearity') return this.#variables(cause === 'dropped-in-branch');
    if (term.kind === 'step') return this.#aims();
    return [
      ...this.#aims(this.#site.parent),
      ...this.#arguments(),
      ...this.#conditionals(),
      ...this.#casts(),
      ...this.#parameter(),
      ...this.#variables(),
      ...(cause === 'declared-type' ? this.#declaration() : []),
    ];
  }

  #typeOf({ id }: SyntaxNode, program = this.#program): Type | undefined {
    const type = program.facts.get(id)?.type;
    return type?.kind === 'unknown' ? undefined : type;
  }

  #widthOf(node: SyntaxNode | undefined): number | undefined {
    const type = node && this.#typeOf(node);
    return type?.kind === 'qubits' ? type.atoms.length : undefined;
  }

  #show(type: Type): string {
    return showType(type, this.#program.bases.table, this.#source.notation);
  }

  #set(title: string, { id }: SyntaxNode, properties: Properties): FixCandidate {
    return { title, action: () => setProperties(this.#source, id, properties) };
  }

  #replaced(title: string, node: SyntaxNode, site = this.#site): FixCandidate {
    const action = (): Edit => {
      const draft = new EditDraft(this.#source);
      draft.replace(site, () => node);
      return draft.finish(node);
    };
    return { title, action };
  }

  #respelt(near: string | undefined): FixCandidate[] {
    const { term } = this.#site;
    if (near === undefined) return [];
    const title = `Change it to ${near}`;
    const measures = (term.kind === 'step' ? term.step : term).kind === 'measure';
    if (measures || conditionalOf(term)) return [this.#set(title, term, { basis: near })];
    if (term.kind === 'instance') return [this.#replaced(title, { ...term, name: near })];
    if (term.kind !== 'ref' && term.kind !== 'ket') return [];
    const action = (): Edit => drop(this.#source, { kind: 'text', text: near }, { node: term.id });
    return [{ title, action }];
  }

  #raised(name: string): FixCandidate {
    const title = `Declare ${name} above this definition`;
    return { title, action: () => raiseParameter(this.#source, name, this.#site.definition) };
  }

  /** `f g x`, where `f (g x)` was meant. */
  #nested(): FixCandidate[] {
    const { term: inner, parent } = this.#site;
    const [first, whole] = [parent?.term, parent?.parent];
    if (first?.kind !== 'apply' || whole?.term.kind !== 'apply' || inner.kind === 'step') return [];
    const arg: Term = { kind: 'apply', id: this.#source.newId(), fn: inner, arg: whole.term.arg };
    const nested = { ...whole.term, fn: first.fn, arg };
    const text = printTerm(
      nested,
      { notation: this.#source.notation, numbers: 'exact' },
      { limit: 40 },
    );
    return [this.#replaced(`Write ${text}`, nested, whole)];
  }

  #counts(): FixCandidate[] {
    const { term } = this.#site;
    if (term.kind !== 'measure') return this.#aims();
    const group = this.#program.bases.table.findBasis(term.basis.text)?.width ?? 1;
    const most = Math.min(this.#widthOf(term.body) ?? group, Math.ceil(term.count / group) * group);
    const count = Math.max(group, most - (most % group));
    return [this.#set(`Measure ${counted(count, 'qubit')}`, term, { count })];
  }

  /** A step with too many or too few qubits, or with one that the state lacks. */
  #aims(site = this.#site): FixCandidate[] {
    const { term, parent, index } = site;
    const width = term.kind === 'step' && this.#widthOf(parent && slots(parent.term)[index - 1]);
    if (!width) return [];
    const { step } = term;
    const listed = step.kind === 'call' ? [] : (step.on ?? []);
    const fn = 'fn' in step ? this.#typeOf(step.fn) : undefined;
    const takes = fn?.kind === 'arrow' ? fn.param.atoms.length : listed.length;
    const busy = step.kind === 'gate' ? step.controls.map(({ qubit }) => qubit) : [];
    const spare = Array.from({ length: width }, (_, at) => at + 1);
    const usable = [...new Set([...listed, ...spare])].filter(
      (qubit) => qubit >= 1 && qubit <= width && !busy.includes(qubit),
    );
    const on = usable.slice(0, takes).join(' ');
    return on
      ? [this.#set(`Aim it at ${takes === 1 ? 'qubit' : 'qubits'} ${on}`, term, { on })]
      : [];
  }

  /** A template's use with too many or too few arguments. */
  #arguments(): FixCandidate[] {
    const { term } = this.#site;
    if (term.kind !== 'ref' && term.kind !== 'instance') return [];
    const formals = this.#source.definition(term.name)?.formals ?? [];
    const given = term.kind === 'instance' ? term.args : [];
    if (formals.length === given.length) return [];
    const args = formals.map((formal, at) => given.at(at) ?? initialArgument(this.#source, formal));
    const { id, name, span, bracketed } = term;
    const use: Instance | Reference =
      args.length > 0
        ? { kind: 'instance', id, name, span, bracketed, args }
        : { kind: 'ref', id, name, span, bracketed };
    const amount = args.length > 0 ? counted(args.length, 'argument') : 'no arguments';
    return [this.#replaced(`Give ${name} ${amount} in brackets`, use)];
  }

  /** Under a function, the cast belongs on its result. */
  #casts(): FixCandidate[] {
    let { term } = this.#site;
    while (term.kind === 'lambda' || term.kind === 'splitLambda') term = term.body;
    const node = term.id;
    return CASTS.map(({ side, opens, does }) => {
      const cast = CAST_GLYPHS[this.#source.notation][side];
      return {
        title: `Insert the cast ${cast}, which opens ${opens}`,
        detail: (after, { focus }) => {
          const body = focus && after.definitions.get(focus.definition)?.definition.body;
          const placed = body && [...reading(body)].at(focus.position);
          const type = placed && this.#typeOf(placed, after);
          return type ? `${does} The type becomes ${this.#show(type)}.` : does;
        },
        action: () => drop(this.#source, { kind: 'construct', text: `${cast} _` }, { node }),
      };
    });
  }

  /** Conditionals at the error or inside it that test a qubit of another basis. */
  #conditionals(): FixCandidate[] {
    const { term, parent } = this.#site;
    const tests = [...(parent ? [parent.term] : []), ...reading(term)].filter(isTest);
    const names = new Set(this.#program.bases.table.all.map(({ name }) => name));
    return tests
      .flatMap((test) => {
        const type = this.#typeOf(test.arg);
        const basis = type ? this.#show(type) : '';
        if (!names.has(basis) || basis === test.fn.basis.text) return [];
        return this.#set(`Make the conditional test in ${basis}`, test, { basis });
      })
      .slice(0, MOST_SUSPECTS);
  }

  /** The parameter that the faulty term is passed to. */
  #parameter(): FixCandidate[] {
    const { term, parent, index } = this.#site;
    let fn =
      parent && 'value' in parent.term && index === 0
        ? parent.term
        : (undefined as SyntaxNode | undefined);
    if (parent?.term.kind === 'apply' && parent.term.arg === term) fn = parent.term.fn;
    if (fn?.kind === 'ref' || fn?.kind === 'instance') fn = this.#source.definition(fn.name)?.body;
    const found = this.#typeOf(term);
    return fn && isBinder(fn) && found ? [this.#retyped(fn, this.#show(found))] : [];
  }

  /** The variables in the faulty term: at the type that their place expects, or without their `S`. */
  #variables(droppedInBranch = false): FixCandidate[] {
    const { facts } = this.#program;
    const suspects = [...reading(this.#site.term)].filter(
      (node, at) => node.kind === 'var' || (at === 0 && isBinder(node)),
    );
    return suspects.slice(0, MOST_SUSPECTS).flatMap((node) => {
      const binder = node.kind === 'var' ? this.#source.site(node.binder).term : node;
      if (!isBinder(binder)) return [];
      const fact = facts.get(binder.id);
      const bound = fact?.bound ?? ('value' in binder ? this.#typeOf(binder.value) : undefined);
      const alone = node !== binder && namesBoundBy(binder).length === 1;
      const expected = alone ? facts.get(node.id)?.expected : undefined;
      const base = bound?.kind === 'qubits' ? { ...bound, intervals: [] } : undefined;
      return [expected, base].flatMap((type) =>
        type ? this.#retyped(binder, this.#show(type), droppedInBranch) : [],
      );
    });
  }

  /** `hd x` and `tl x` need a second qubit in `x`. */
  #widened(): FixCandidate[] {
    const variable = [...reading(this.#site.term)].find((node) => node.kind === 'var');
    const binder = variable && this.#source.site(variable.binder).term;
    if (!binder || !isBinder(binder) || !binder.type) return [];
    return [this.#retyped(binder, this.#print(addQubit(startPicking(binder.type)).type))];
  }

  #print(type: TypeExpr): string {
    return printType(type, this.#source.notation);
  }

  /** A base type ends a linearity error, but changes what the function does to a superposition. */
  #retyped(binder: Binder, type: string, droppedInBranch = false): FixCandidate {
    const misuse = this.#program.diagnostics.find(({ cause, node }) => {
      if (node === undefined || (cause !== 'cloned' && cause !== 'dropped')) return false;
      const at = this.#source.find(node)?.term;
      return (at?.kind === 'var' ? this.#source.site(at.binder).term : at) === binder;
    })?.cause;
    const names = namesBoundBy(binder).map(({ name }) => name.text);
    const subject = names.length > 1 ? `(${names.join(', ')})` : names[0];
    const before = binder.type ? ` instead of ${this.#print(binder.type)}` : '';
    const title = `Give ${subject} the type ${type}${before}`;
    if (!misuse && !droppedInBranch) return this.#set(title, binder, { type });
    const [effect, detail] =
      misuse === 'cloned'
        ? [
            'which entangles and does not copy',
            'Only base kets are copied. Used twice, α|0⟩ + β|1⟩ becomes the entangled α|00⟩ + β|11⟩, and not two copies of itself.',
          ]
        : [
            'which adds up its amplitudes',
            'Only base kets are dropped. Of α|0⟩ + β|1⟩ the factor α + β stays, so the norm may change. To discard a qubit, measure it first.',
          ];
    return { ...this.#set(`${title}, ${effect}`, binder, { type }), detail: () => detail };
  }

  /** The ascription or the declaration that the faulty term does not meet. */
  #declaration(): FixCandidate[] {
    const { term, parent, definition } = this.#site;
    const found = this.#typeOf(term);
    if (!found) return [];
    const type = this.#show(found);
    const title = `Declare the type ${type}`;
    if (parent) return [this.#set(title, parent.term, { type })];
    return [
      { title, action: () => redefine(this.#source, definition, definition.name.text, type) },
    ];
  }
}
