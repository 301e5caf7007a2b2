import type { Notation } from '../style.ts';
import type { Definition, Document, NodeId, Term } from '../syntax/ast.ts';
import { lastAtOrBefore } from '../syntax/fold.ts';
import { Refusal } from './edit.ts';
import { bindsIn, isTest, reading, slots, type Binder } from './slots.ts';

/** Where a node stands. */
export interface Site {
  readonly term: Term;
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

  /** The conditional inside `c ? t : r` stands where the whole does. */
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

/** The binders whose variables can be named at `site`, innermost first. */
export function scopeAt(site: Site): Map<string, Binder> {
  const scope = new Map<string, Binder>();
  for (const { parent, index } of ancestry(site)) {
    const above = parent?.term;
    if (above && bindsIn(above, index) && !scope.has(above.param.text)) {
      scope.set(above.param.text, above);
    }
  }
  return scope;
}
