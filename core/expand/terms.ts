import { Halt } from '../diagnostic.ts';
import { LIMITS, type Meter } from '../limits.ts';
import type { Program } from '../program.ts';
import type { Style } from '../style.ts';
import type { Definition, Formal, Instance, Term } from '../syntax/ast.ts';
import { instantiate } from '../syntax/instantiate.ts';
import { bindingsOf, mapChildren } from '../syntax/kinds.ts';
import { printType } from '../syntax/print-type.ts';
import { printTerm } from '../syntax/printer.ts';
import { walk } from '../syntax/walk.ts';
import type { CheckedDefinition } from '../types/check-document.ts';
import { expandedChain } from './chains.ts';
import type { ExpansionContext, ExpansionScope } from './context.ts';
import { ExpansionNames, type ExpandedDefinition } from './names.ts';
import { EvaluationOrder } from './order.ts';
import { expandedPattern, renamed } from './patterns.ts';
import { ScalarWriter } from './scalars.ts';

/** Rewrites the definitions of a checked program without the added forms. A term that has none is given back itself. */
export class Expander implements ExpansionContext {
  readonly program: Program;
  readonly style: Style;
  readonly names: ExpansionNames;
  readonly order: EvaluationOrder;
  readonly #scalars: ScalarWriter;
  readonly #meter: Meter;
  #nodes = 0;

  constructor(program: Program, style: Style, meter: Meter) {
    this.program = program;
    this.style = style;
    this.names = new ExpansionNames(program);
    this.order = new EvaluationOrder(program, (name) => this.definition(name).body);
    this.#scalars = new ScalarWriter(program.document, style.notation);
    this.#meter = meter;
  }

  /** One of the text that is no template, or one that the expansion has added. */
  definition(name: string): ExpandedDefinition {
    const known = this.names.definitions.get(name);
    if (known) return known;
    const { type, body } = this.#source(name);
    const made = { name, type, body: this.whole(body, name) };
    this.names.definitions.set(name, made);
    return made;
  }

  /** A closed term. */
  whole(term: Term, owner: string): Term {
    return this.expanded(term, { owner, used: variablesOf(term), replaced: new Map() });
  }

  readonly expanded = (term: Term, scope: ExpansionScope): Term => {
    this.#meter.work();
    if (++this.#nodes > LIMITS.source / 2)
      throw new Halt('limit', 'The expansion would be too long for a document.');
    const parts = (): Term => mapChildren(term, (part) => this.expanded(part, scope));
    switch (term.kind) {
      case 'var': {
        const other = scope.replaced.get(term.binder);
        // The id finds the type that the variable was checked at.
        return other ? { ...other, id: term.id } : term;
      }
      case 'lambda':
      case 'let': {
        this.order.binds(term.id, term.type);
        const { name } = renamed(this, { id: term.id, name: term.param }, scope);
        const rebuilt = parts();
        return name === term.param ? rebuilt : ({ ...rebuilt, param: name } as Term);
      }
      case 'split':
      case 'splitLambda':
        return expandedPattern(this, term, scope);
      case 'chain':
        return expandedChain(this, term, scope);
      case 'instance':
        return this.#instance(term, scope);
      case 'scalar':
        return this.#scalars.argument(term);
      case 'scale':
        return mapChildren(this.#scalars.multiple(term), (body) => this.expanded(body, scope));
      case 'ref':
      case 'formal':
      case 'apply':
      case 'if':
      case 'ket':
      case 'sum':
      case 'tensor':
      case 'measure':
      case 'cast':
      case 'head':
      case 'tail':
      case 'ascribe':
      case 'zero':
      case 'error':
      case 'hole':
        return parts();
    }
  };

  #source(name: string): Definition {
    return (this.program.definitions.get(name) as CheckedDefinition).definition;
  }

  /** One definition for each use. */
  #instance(term: Instance, scope: ExpansionScope): Term {
    const { formals, type, body } = this.#source(term.name);
    const given = term.args.map((arg) => this.expanded(arg, scope));
    const use = printTerm({ ...term, args: given }, this.style);
    const words = given.map((arg) =>
      arg.kind === 'scalar' || arg.kind === 'ref' ? printTerm(arg) : '',
    );
    const { name } = this.names.define([term.name, ...words].join(' '), use, () => {
      const args = given.map((arg, at) => this.#argument(arg, formals[at], term.name));
      return {
        type,
        body: this.whole(instantiate(body, args), term.name),
        comment: use,
        template: term.name,
      };
    });
    return { kind: 'ref', id: term.id, name };
  }

  /** A function acts as a definition of the declared type. */
  #argument(arg: Term, { name, type }: Formal, template: string): Term {
    if (!type) return arg;
    const declared = printType(type, 'symbols');
    // A variable of the template would capture a definition of its own name.
    const usable = arg.kind === 'ref' && !variablesOf(this.#source(template).body).has(arg.name);
    const own = usable ? this.definition(arg.name).type : undefined;
    if (own && printType(own, 'symbols') === declared) return arg;
    const words = arg.kind === 'ref' ? `${arg.name} as ${name.text}` : `${template} ${name.text}`;
    return this.names.define(words, `${printTerm(arg)} : ${declared}`, () => ({
      type,
      body: arg,
      template,
    }));
  }
}

function variablesOf(term: Term): Set<string> {
  return new Set(
    walk(term)
      .flatMap(bindingsOf)
      .map(({ name }) => name.text),
  );
}
