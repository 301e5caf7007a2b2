import type {
  Definition,
  Formal,
  ParameterDeclaration,
  Span,
  Term,
  TypeExpr,
} from '../syntax/ast.ts';
import { printFormals, printType } from '../syntax/print-type.ts';
import type { ParseScope } from '../syntax/scope.ts';
import { outerSpan } from '../syntax/walk.ts';
import { changesOf, type SpanRewrite } from './changes.ts';
import type { Edit, Focus } from './edit.ts';
import { withoutCapture } from './capture.ts';
import { reprint } from './reprint.ts';
import type { ReprintPiece } from './skeleton.ts';
import { isList, isTest, reading, rebuilt, slots, withSlots, type SyntaxNode } from './slots.ts';
import type { IndexedSource, Site } from './source.ts';
import { checkWritable } from './writable.ts';

interface Addition {
  readonly name: string;
  readonly formals?: readonly Formal[];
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
  readonly #parameters = new Map<string, ParameterDeclaration>();
  #named = false;
  #needsHeads = false;

  constructor(source: IndexedSource) {
    this.source = source;
  }

  /** Whether a definition or a parameter has the name. */
  defines = (name: string): boolean =>
    this.#reserved.has(name) || this.#additions.has(name) || this.source.declares(name);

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

  /**
   * Puts something else in a node's place. A new sum in a sum, tensor in a tensor, or chain at the
   * start of a chain, joins it.
   */
  replace(
    { term: { id }, definition }: Pick<Site, 'term' | 'definition'>,
    change: (term: SyntaxNode) => SyntaxNode,
  ): void {
    let joining: SyntaxNode | undefined;
    this.update(definition, (body) =>
      rebuilt(body, (term) => {
        if (term.id === id) {
          const placed = change(term);
          if (placed.id !== id) joining = placed;
          return placed;
        }
        if (term.kind !== joining?.kind || !(isList(term) || term.kind === 'chain')) return term;
        const parts = slots(term).flatMap((part) => (part === joining ? slots(part) : part));
        return withSlots(term, parts);
      }),
    );
  }

  define(addition: Addition): void {
    this.#additions.set(addition.name, addition);
    this.#needsHeads = true;
  }

  /** Writes a parameter's declaration at `at`, before the bodies that are going to use it. */
  declare(parameter: ParameterDeclaration, at: number, text: string): void {
    this.#parameters.set(parameter.name.text, parameter);
    this.reserve(parameter.name.text);
    this.write({ from: at, to: at }, text);
    this.#needsHeads = true;
  }

  /** Rewrites text outside the bodies that are updated. */
  write(span: Span, text: string): void {
    this.#rewrites.push({ span, pieces: [text] });
  }

  /** Rewrites a name outside the bodies that are updated. */
  writeName({ from, to }: Span, name: string): void {
    this.#rewrites.push({ span: { from, to }, pieces: [name], isName: true });
  }

  /** Writes `def name = ` before a term that stands alone. */
  writeHead({ span }: Definition, head: string): void {
    this.#named = true;
    const opensLine = span.from < span.to || /(^|[\r\n])$/.test(this.source.text.slice(-1));
    this.write(
      { from: span.from, to: span.from },
      `${opensLine ? '' : this.source.newline}${head}`,
    );
  }

  finish(focus?: SyntaxNode): Edit {
    const { source } = this;
    const [first] = source.definitions;
    const unwritten = first.span.from === first.span.to;
    if (!first.name.span && (this.#needsHeads || unwritten) && !this.#named) {
      this.writeHead(first, 'def main = ');
    }
    if (unwritten) this.#bodies.set(first, this.#bodies.get(first) ?? source.hole());

    const rewrites = [...this.#rewrites];
    for (const [definition, body] of this.#bodies) {
      const ending = unwritten ? [source.newline] : [];
      const pieces = [...this.#text(body, source.scopeIn(definition)), ...ending];
      rewrites.push({ span: outerSpan(definition.body), pieces });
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

  #text(body: Term, old: ParseScope): ReprintPiece[] {
    const scope = {
      ...old,
      parameters: new Map([...old.parameters, ...this.#parameters]),
      taken: new Set([...old.taken, ...this.#reserved, ...this.#additions.keys()]),
    };
    checkWritable(body, scope);
    const meant = (name: string): boolean =>
      this.defines(name) || scope.formals.some((formal) => formal.name.text === name);
    return reprint(this.source, withoutCapture(body, meant, this.#notes), scope);
  }

  #declared({ name, formals = [], type, body }: Addition): ReprintPiece[] {
    const { notation, newline } = this.source;
    const annotation = type ? ` : ${printType(type, notation)}` : '';
    const head = `def ${name}${printFormals(formals, notation)}${annotation} = `;
    return [newline + head, ...this.#text(body, { ...this.source.scopeIn(), formals }), newline];
  }

  #locate(focus: SyntaxNode): Focus | undefined {
    const bodies = [
      ...[...this.#bodies].map(([{ name }, body]) => ({ name: name.text, body })),
      ...this.#additions.values(),
    ];
    // A sum or a chain that has joined another is no longer there, but its parts are.
    for (const { id } of [focus, ...slots(focus).slice(0, 2)]) {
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
