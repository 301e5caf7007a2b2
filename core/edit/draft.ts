import type { Definition, Span, Term, TypeExpr } from '../syntax/ast.ts';
import { printType } from '../syntax/print-type.ts';
import { outerSpan } from '../syntax/walk.ts';
import { changesOf, type SpanRewrite } from './changes.ts';
import type { Edit, Focus } from './edit.ts';
import { withoutCapture } from './names.ts';
import { reprint } from './reprint.ts';
import type { TextPiece } from './skeleton.ts';
import { isList, isTest, reading, rebuilt, slots, withSlots } from './slots.ts';
import type { Site, IndexedSource } from './source.ts';

interface Addition {
  readonly name: string;
  readonly body: Term;
  readonly type?: TypeExpr;
}

/** The changes of one action, gathered on the trees and then written to the text together. */
export class EditDraft {
  readonly source: IndexedSource;
  readonly #bodies = new Map<Definition, Term>();
  readonly #additions = new Map<string, Addition>();
  readonly #rewrites: SpanRewrite[] = [];
  readonly #reserved = new Set<string>();
  readonly #notes = new Set<string>();
  #needsHeads = false;

  constructor(source: IndexedSource) {
    this.source = source;
  }

  defines = (name: string): boolean =>
    this.#reserved.has(name) || this.#additions.has(name) || !!this.source.definition(name);

  added(name: string): Addition | undefined {
    return this.#additions.get(name);
  }

  /** Counts a name as defined, for a definition that is being renamed to it. */
  reserve(name: string): void {
    this.#reserved.add(name);
  }

  note(message: string): void {
    this.#notes.add(message);
  }

  update(definition: Definition, change: (body: Term) => Term): void {
    const body = change(this.#bodies.get(definition) ?? definition.body);
    if (body !== definition.body) this.#bodies.set(definition, body);
  }

  /** Puts something else in a node's place. A new sum in a sum, or tensor in a tensor, joins it. */
  replace({ term: { id }, definition }: Site, change: (term: Term) => Term): void {
    let joining: Term | undefined;
    this.update(definition, (body) =>
      rebuilt(body, (term) => {
        if (term.id === id) {
          const placed = change(term);
          if (placed.id !== id) joining = placed;
          return placed;
        }
        if (!isList(term) || term.kind !== joining?.kind) return term;
        const parts = term.terms.flatMap((part) => (part === joining ? slots(part) : part));
        return withSlots(term, parts);
      }),
    );
  }

  define(addition: Addition): void {
    this.#additions.set(addition.name, addition);
    this.#needsHeads = true;
  }

  /** Rewrites text outside the bodies. */
  write(span: Span, text: string): void {
    this.#rewrites.push({ span, pieces: [text] });
  }

  /** Writes `def name = ` before a term that stands alone. */
  writeHead({ span }: Definition, head: string): void {
    const opensLine = span.from < span.to || /(^|[\r\n])$/.test(this.source.text.slice(-1));
    this.write(
      { from: span.from, to: span.from },
      `${opensLine ? '' : this.source.newline}${head}`,
    );
  }

  finish(focus?: Term): Edit {
    const { source } = this;
    const [first] = source.definitions;
    const unwritten = first.span.from === first.span.to;
    const named = this.#rewrites.length > 0 && !first.name.span;
    if (!first.name.span && (this.#needsHeads || unwritten) && !named) {
      this.writeHead(first, 'def main = ');
    }
    if (unwritten) this.#bodies.set(first, this.#bodies.get(first) ?? source.hole());

    const rewrites = [...this.#rewrites];
    for (const [definition, body] of this.#bodies) {
      const ending = unwritten ? [source.newline] : [];
      rewrites.push({ span: outerSpan(definition.body), pieces: [...this.#text(body), ...ending] });
    }
    const { length } = source.text;
    const appended = [...this.#additions.values()].flatMap((addition) => this.#declared(addition));
    if (appended.length > 0) {
      const opening = unwritten || /[\r\n]$/.test(source.text) ? [] : [source.newline];
      rewrites.push({ span: { from: length, to: length }, pieces: [...opening, ...appended] });
    }
    const changes = changesOf(source, rewrites);
    const hole = focus && [...reading(focus)].find(({ kind, id }) => kind === 'hole' && id < 0);
    return {
      changes,
      focus: focus && this.#locate(focus),
      opening: hole && this.#locate(hole),
      notes: [...this.#notes],
    };
  }

  #text(body: Term): TextPiece[] {
    return reprint(this.source, withoutCapture(body, this.defines, this.#notes));
  }

  #declared({ name, type, body }: Addition): TextPiece[] {
    const { notation, newline } = this.source;
    const annotation = type ? ` : ${printType(type, notation)}` : '';
    return [`${newline}def ${name}${annotation} = `, ...this.#text(body), newline];
  }

  #locate(focus: Term): Focus | undefined {
    const bodies = [
      ...[...this.#bodies].map(([{ name }, body]) => ({ name: name.text, body })),
      ...this.#additions.values(),
    ];
    // A sum that has joined another is no longer there, but its first part is.
    for (const { id } of [focus, ...slots(focus).slice(0, 1)]) {
      for (const { name, body } of bodies) {
        const position = [...reading(body)].findIndex(
          (term) => term.id === id || (isTest(term) && term.fn.id === id),
        );
        if (position >= 0) return { definition: name, position };
      }
    }
    return undefined;
  }
}
