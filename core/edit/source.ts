import type { Notation } from '../style.ts';
import type { Binding, Definition, Document, NodeId, Term } from '../syntax/ast.ts';
import { lastAtOrBefore } from '../syntax/fold.ts';
import { tokenize } from '../syntax/lexer.ts';
import { declaredIn, scopeAt, type ParseScope } from '../syntax/scope.ts';
import { Refusal, type Change } from './edit.ts';
import { isTest, namesBoundBy, namesBoundIn, reading, slots, type SyntaxNode } from './slots.ts';

/** Where a node stands. */
export interface Site {
  readonly term: SyntaxNode;
  readonly definition: Definition;
  readonly parent: Site | undefined;
  /** Among the parent's slots. */
  readonly index: number;
}

/** A text that parses, indexed for editing. */
export class IndexedSource {
  readonly text: string;
  readonly document: Document;
  /** How new nodes are written. */
  readonly notation: Notation;
  /** A text without definitions has an unwritten `main`, so that there is a hole to start from. */
  readonly definitions: readonly Definition[];
  readonly #named = new Map<string, Definition>();
  readonly #firstIds: readonly NodeId[];
  readonly #sites = new Map<NodeId, Site>();
  /** Of bases that the text does not declare yet. */
  #ketCounts: ParseScope['ketCounts'] = new Map();
  #lastNewId = 0;

  constructor(text: string, document: Document, notation: Notation) {
    this.text = text;
    this.document = document;
    this.notation = notation;
    const span = { from: text.length, to: text.length };
    const body: Term = { kind: 'hole', id: document.nodeCount, span };
    this.definitions =
      document.definitions.length > 0
        ? document.definitions
        : [{ name: { text: 'main' }, formals: [], body, span, broken: false }];
    this.#firstIds = this.definitions.map((definition) => definition.body.id);
    for (const definition of this.definitions.toReversed()) {
      this.#named.set(definition.name.text, definition);
    }
  }

  get newline(): string {
    return /\r\n?|\n/.exec(this.text)?.[0] ?? '\n';
  }

  definition(name: string): Definition | undefined {
    return this.#named.get(name);
  }

  /** Whether a definition or a parameter has the name. */
  declares(name: string): boolean {
    return this.#named.has(name) || this.document.parameters.some((one) => one.name.text === name);
  }

  /** The same text, for an edit that comes with these declarations of bases. */
  declaring(declarations: readonly Change[]): IndexedSource {
    if (declarations.length === 0) return this;
    const source = new IndexedSource(this.text, this.document, this.notation);
    const { tokens } = tokenize(declarations.map(({ insert }) => insert).join('\n'));
    source.#ketCounts = declaredIn(tokens).ketCounts;
    return source;
  }

  /** How text is read in a definition, under binders of the names `bound`. */
  scopeIn(definition?: Parameters<typeof scopeAt>[1], bound?: readonly string[]): ParseScope {
    const scope = scopeAt(this.document, definition, bound);
    return { ...scope, ketCounts: new Map([...scope.ketCounts, ...this.#ketCounts]) };
  }

  /** How text is read in a node's place. */
  scopeAt(site: Site): ParseScope {
    return this.scopeIn(site.definition, [...variablesAt(site).keys()]);
  }

  /** The conditional inside `c ? t : r` stands where the whole does, and so does a pattern's name. */
  find(id: NodeId): Site | undefined {
    // Each definition has a run of ids, and its body's id lies somewhere in that run.
    const near = lastAtOrBefore(this.#firstIds, id);
    for (const definition of this.definitions.slice(near, near + 2)) {
      if (!this.#sites.has(id)) this.#index(definition);
    }
    return this.#sites.get(id);
  }

  site(id: NodeId): Site {
    const site = this.find(id);
    if (!site) throw new Refusal('That part of the term is no longer there.');
    return site;
  }

  /** An id for a node that is not in the text. */
  newId(): NodeId {
    return --this.#lastNewId;
  }

  hole(): Term {
    return { kind: 'hole', id: this.newId() };
  }

  #index(definition: Definition): void {
    const { body } = definition;
    if (this.#sites.has(body.id)) return;
    this.#sites.set(body.id, { term: body, definition, parent: undefined, index: 0 });
    for (const term of reading(body)) {
      const parent = this.#sites.get(term.id) as Site;
      if (isTest(term)) this.#sites.set(term.fn.id, parent);
      for (const { id } of namesBoundBy(term)) this.#sites.set(id, parent);
      slots(term).forEach((part, index) => {
        this.#sites.set(part.id, { term: part, definition, parent, index });
      });
    }
  }
}

/** `site` and then each node above it. */
export function* ancestry(site: Site | undefined): Generator<Site> {
  for (let at = site; at; at = at.parent) yield at;
}

export function isWithin(site: Site, id: NodeId): boolean {
  for (const { term } of ancestry(site)) if (term.id === id) return true;
  return false;
}

/** The variables that can be named at `site`, innermost first. */
export function variablesAt(site: Site): Map<string, Binding> {
  const variables = new Map<string, Binding>();
  for (const { parent, index } of ancestry(site)) {
    for (const binding of parent ? namesBoundIn(parent.term, index) : []) {
      if (!variables.has(binding.name.text)) variables.set(binding.name.text, binding);
    }
  }
  return variables;
}
