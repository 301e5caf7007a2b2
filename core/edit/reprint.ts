import type { Notation } from '../style.ts';
import type { Span, Term } from '../syntax/ast.ts';
import { Level } from '../syntax/level.ts';
import { parseTerm } from '../syntax/parser.ts';
import type { ParseScope } from '../syntax/scope.ts';
import { sameTree } from './compare.ts';
import { Refusal } from './edit.ts';
import {
  isCompact,
  isNegative,
  newGaps,
  oldGaps,
  patched,
  patchesFor,
  printNode,
  sameForm,
  slotLevel,
  writtenLevel,
  type ReprintPiece,
} from './skeleton.ts';
import { firstGap, slots, type SyntaxNode } from './slots.ts';
import type { Site, IndexedSource } from './source.ts';

interface Placed {
  readonly term: SyntaxNode;
  readonly parent?: SyntaxNode;
  readonly index: number;
}

/** Keeps two pieces from running together into another token. */
const SEAM = Symbol('seam');
type Task = ReprintPiece | Placed | typeof SEAM;

/** Writes an edited body out of as much of the old text as still serves. */
export function reprint(source: IndexedSource, body: Term, scope: ParseScope): ReprintPiece[] {
  // The parser is lenient, so old text can read differently among new neighbours. Then none is used.
  for (const writer of [
    new Writer(source, source.notation, true),
    new Writer(source, source.notation, false),
    new Writer(source, 'ascii', false),
  ]) {
    const pieces = writer.write(body);
    const { value, diagnostics } = parseTerm(textOf(source, pieces), scope);
    const limit = diagnostics.find(({ code }) => code === 'limit');
    if (limit) throw new Refusal(limit.message);
    const readable = diagnostics.every(({ code }) => code !== 'syntax');
    if (value && readable && sameTree(body, value)) return pieces;
  }
  throw new Refusal('This term cannot be written as text. Make the change in the Text pane.');
}

export function textOf(source: IndexedSource, pieces: readonly ReprintPiece[]): string {
  return pieces
    .map((piece) => (typeof piece === 'string' ? piece : source.text.slice(piece.from, piece.to)))
    .join('');
}

/** Whether the text on two sides of a seam needs a space between. */
export function needsSpace(left: string, right: string): boolean {
  if (left === '' || right === '' || /[\s(*[]$/.test(left) || /^[\s)/\],]/.test(right))
    return false;
  if (/[-−]$/.test(left)) return /^[-−]/.test(right);
  return !(/[\d.]i?$|\bi$/.test(left) && right.startsWith('|'));
}

class Writer {
  readonly #source: IndexedSource;
  readonly #notation: Notation;
  readonly #reuses: boolean;
  readonly #pieces: ReprintPiece[] = [];

  constructor(source: IndexedSource, notation: Notation, reuses: boolean) {
    this.#source = source;
    this.#notation = notation;
    this.#reuses = reuses;
  }

  write(body: Term): ReprintPiece[] {
    const pending: Task[] = [{ term: body, index: 0 }];
    let atSeam = false;
    for (let task = pending.pop(); task !== undefined; task = pending.pop()) {
      if (task === SEAM) atSeam = true;
      else if (typeof task === 'object' && 'term' in task) {
        for (const next of [SEAM, ...this.#bracketed(task), SEAM].reverse() as Task[]) {
          pending.push(next);
        }
      } else if (typeof task === 'string' ? task !== '' : task.from < task.to) {
        this.#add(task, atSeam);
        atSeam = false;
      }
    }
    return this.#pieces;
  }

  #add(piece: ReprintPiece, atSeam: boolean): void {
    const last = this.#pieces.at(-1) ?? '';
    if (typeof last === 'object' && typeof piece === 'object' && last.to === piece.from) {
      this.#pieces[this.#pieces.length - 1] = { from: last.from, to: piece.to };
      return;
    }
    const [left, right] = [last, piece].map((side) => textOf(this.#source, [side]));
    if (atSeam && needsSpace(left.slice(-2), right.slice(0, 1))) this.#pieces.push(' ');
    this.#pieces.push(piece);
  }

  /** Where the node stands in the old text, if it has text of its own there. */
  #origin(term: SyntaxNode): Site | undefined {
    const site = this.#reuses && term.id >= 0 ? this.#source.find(term.id) : undefined;
    const inKet = site?.parent && isCompact(site.parent.term);
    const written = site?.term.span && site.term.span.from < site.term.span.to;
    return site?.term.id === term.id && written && !inKet ? site : undefined;
  }

  /** The old brackets of a node that has not moved. */
  #keptBrackets({ term, parent }: Placed): [Span, Span] | undefined {
    const origin = this.#origin(term);
    if (!origin || origin.parent?.term.id !== parent?.id) return undefined;
    const { span, bracketed } = origin.term;
    if (!span || !bracketed) return undefined;
    return [
      { from: bracketed.from, to: span.from },
      { from: span.to, to: bracketed.to },
    ];
  }

  #bracketed(placed: Placed): Task[] {
    const { term, parent, index } = placed;
    const inside = this.#node(placed);
    const kept = this.#keptBrackets(placed);
    if (kept) return [kept[0], ...inside, kept[1]];
    const level = parent ? slotLevel(parent, index) : Level.chain;
    // Without brackets, a function of this name would be the step `reset`.
    const clashes = parent?.kind === 'step' && term.kind === 'ref' && term.name === 'reset';
    const loose = term.kind === 'if' || writtenLevel(term) < level;
    return loose || clashes ? ['(', ...inside, ')'] : inside;
  }

  #node({ term, parent, index }: Placed): Task[] {
    const before = this.#origin(term)?.term;
    if (before === term && term.span) return [term.span];
    const parts = slots(term);
    if (parts.length === 0 || isCompact(term)) return [printNode(term, this.#notation)];
    const usable = before && sameForm(before, term) ? before : undefined;
    const gaps =
      firstGap(term) === undefined ? this.#gaps(term, usable) : this.#listGaps(term, usable);
    const [opening] = gaps[0];
    if (parent?.kind === 'sum' && index > 0 && typeof opening === 'string') {
      gaps[0] = [opening.replace(/^[-−]/, '$& '), ...gaps[0].slice(1)];
    }
    const filled = parts.flatMap((part, at) => [
      ...gaps[at],
      { term: part, parent: term, index: at },
    ]);
    return [...filled, ...gaps[parts.length]];
  }

  #gaps(term: SyntaxNode, before: SyntaxNode | undefined): ReprintPiece[][] {
    const fresh = newGaps(term, this.#notation);
    const old = before && oldGaps(before);
    if (old?.length !== fresh.length || !before) return fresh.map((gap) => [gap]);
    const patches = patchesFor(before, term, this.#notation);
    if (patches) return old.map((gap) => patched(gap, patches));
    const stale = newGaps(before, this.#notation);
    return fresh.map((gap, at) => [gap.trim() === stale[at].trim() && gap ? old[at] : gap]);
  }

  /** A part keeps the separator that stood before it, or before the part that it replaces. */
  #listGaps(term: SyntaxNode, before: SyntaxNode | undefined): ReprintPiece[][] {
    const parts = slots(term);
    const fresh = newGaps(term, this.#notation);
    const old = (before && oldGaps(before)) ?? [];
    const oldParts = before ? slots(before) : [];
    const places = new Map(oldParts.map((part, at) => [part.id, at]));
    const signed = (part: SyntaxNode, bracketed: unknown): boolean =>
      term.kind === 'sum' && isNegative(part) && !bracketed;
    return fresh.map((gap, index) => {
      if (index === 0 || index === parts.length) return [gap];
      const part = parts[index];
      const hasSign = signed(part, this.#keptBrackets({ term: part, parent: term, index }));
      const at = parts.length === oldParts.length ? index : places.get(part.id);
      if (at && old[at] && signed(oldParts[at], oldParts[at].bracketed) === hasSign)
        return [old[at]];
      if (term.kind === 'chain') return [this.#stepSeparator(old, index) ?? gap];
      return [hasSign ? ' ' : gap];
    });
  }

  /** A new step is set off as its neighbour is, so that a chain with a step on each line stays so. */
  #stepSeparator(old: readonly Span[], index: number): string | undefined {
    const near = old.at(Math.min(index, old.length - 2));
    const text = near && textOf(this.#source, [near]);
    return text && (/(\r\n?|\n)[ \t]*;[ \t]*$/.exec(text) ?? /^\s*;\s*$/.exec(text))?.[0];
  }
}
