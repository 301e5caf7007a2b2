import { type ChangeDesc, ChangeSet } from '@codemirror/state';
import type { SyntaxNode } from '../../core/edit/slots.ts';
import type { Definition, Span } from '../../core/syntax/ast.ts';
import { Buffer, type BufferChange, changedSpans } from './buffer.svelte.ts';
import { type LateParser, parseBehind } from './parse-behind.ts';
import {
  covers,
  definitionAt,
  followName,
  nodesAround,
  type ParsedText,
  parseText,
} from './parsed.ts';

/** A text up to this long is parsed on every key. A longer one is parsed behind the typing. */
const PROMPT_LENGTH = 60_000;

const UNCHANGED = ChangeSet.empty(0).desc;

/** A text to take the place of the document. */
export interface Replacement {
  readonly name: string;
  readonly text: string;
}

/** The one document, of which the text pane, the tree and the Bases panel are views. */
export class DocumentStore extends Buffer {
  #parsed = $state.raw(parseText(''));
  #good = $state.raw(this.#parsed);
  #sinceParsed = $state.raw(UNCHANGED);
  #sinceGood = $state.raw(UNCHANGED);
  #loads = $state(0);
  readonly #steps = new WeakMap<ParsedText, { next: ParsedText; changes: ChangeDesc }>();
  readonly #parseLate: LateParser;
  #prepared: ParsedText | undefined;
  #callOff: (() => void) | undefined;

  #selecting = $state(false);
  #picked = $state.raw<SyntaxNode>();
  #shownName = $state('main');
  #runningName = $state('main');

  /** A whole text that a drag would give. Types and outcomes show it; the document is untouched. */
  preview = $state<string>();

  /** The text that a drag of a number has reached. The document itself is a moment behind. */
  ahead = $state<string>();

  /** Holds back all work of the engine, as for a recovered document that hung it. */
  paused = $state(false);

  /**
   * Opens a text as a new document, and says whether it did. Whoever keeps the document's file
   * puts in its own, which first asks about unsaved work.
   */
  open = ({ text }: Replacement): Promise<boolean> => {
    this.load(text);
    return Promise.resolve(true);
  };

  /** The name of the definition that runs. */
  readonly running: string = $derived(
    (this.#resolve(this.#runningName) ?? this.#resolve('main'))?.name.text ?? 'main',
  );

  /** The definition of `good` that the tree shows. */
  readonly shown: Definition | undefined = $derived(
    this.#resolve(this.#shownName) ?? this.#resolve(this.running),
  );

  /** The selected node of `good`: the one picked, or the innermost around the text's selection. */
  readonly node: SyntaxNode | undefined = $derived.by(() => {
    if (this.#picked || !this.#selecting || this.stale) return this.#picked;
    const { main } = this.selection;
    return covers(this.shown?.span, main)
      ? nodesAround(this.#good.document, main).at(-1)
      : undefined;
  });

  constructor(parseLate = parseBehind) {
    super();
    this.#parseLate = parseLate;
    this.onChange((change) => this.#follow(change));
  }

  /** The latest parse, with or without syntax errors. In a long document it lags behind typing. */
  get parsed(): ParsedText {
    return this.#parsed;
  }

  /** The latest parse without syntax errors, or the first of a document that never had one. */
  get good(): ParsedText {
    return this.#good;
  }

  /** Maps the positions of `parsed` to those of the text. */
  get sinceParsed(): ChangeDesc {
    return this.#sinceParsed;
  }

  /** Maps the positions of `good` to those of the text. */
  get sinceGood(): ChangeDesc {
    return this.#sinceGood;
  }

  /** The text is not the one of `good`, or does not parse: edits by its spans would spoil it. */
  get stale(): boolean {
    return !this.#good.ok || !this.#sinceGood.empty;
  }

  /** A long text has changed, and its parse has not come back yet. */
  get behind(): boolean {
    return !this.#sinceParsed.empty;
  }

  /** The selected stretch of the text, which every pane follows. None after `deselect`. */
  get selectedSpan(): Span | undefined {
    return this.#selecting && !this.stale ? this.selection.main : undefined;
  }

  /** Counts the documents loaded. What belongs to one document is dropped when it changes. */
  get loads(): number {
    return this.#loads;
  }

  /** A drag is under way, so that versions follow each other faster than they may be answered. */
  get dragging(): boolean {
    return this.inGesture || this.preview !== undefined;
  }

  /** Maps the positions of an earlier `good` to those of the present one, within one document. */
  changesFrom(earlier: ParsedText): ChangeDesc | undefined {
    let changes = ChangeSet.empty(earlier.text.length).desc;
    for (let version = earlier; version !== this.#good;) {
      const step = this.#steps.get(version);
      if (!step) return undefined;
      changes = changes.composeDesc(step.changes);
      version = step.next;
    }
    return changes;
  }

  /** Parses now what would be parsed in a moment, for an edit that needs the tree of the text. */
  catchUp(): void {
    if (this.behind) this.#advance(parseText(this.text));
  }

  /** Parses a long text that is about to be loaded, so that parsing and drawing it are two short stalls. */
  async prepare(text: string): Promise<void> {
    if (text.length <= PROMPT_LENGTH) return;
    this.#prepared = parseText(text);
    await new Promise((resolve) => setTimeout(resolve));
  }

  run(name: string): void {
    this.#runningName = name;
  }

  show(name: string): void {
    if (name !== this.shown?.name.text) this.deselect();
    this.#shownName = name;
  }

  /** Selects a node of `good`, in the tree and in the text. */
  selectNode(node: SyntaxNode): void {
    if (!node.span) return;
    this.select(mapSpan(node.span, this.#sinceGood));
    this.#picked = node;
    this.#showAround(node.span);
  }

  deselect(): void {
    this.#selecting = false;
    this.#picked = undefined;
  }

  #follow({ changes, origin, selects }: BufferChange): void {
    if (origin === 'load') return this.#start();
    this.#picked = undefined;
    this.#selecting ||= selects;
    if (!changes.empty) {
      this.#sinceParsed = this.#sinceParsed.composeDesc(changes.desc);
      this.#sinceGood = this.#sinceGood.composeDesc(changes.desc);
      this.#scheduleParse(origin);
    }
    if (this.stale) return;
    if (selects) this.#showAround(this.selection.main);
    else if (origin === 'history') this.#showChange(changedSpans(changes));
  }

  /** What is undone out of sight comes into view. */
  #showChange(spans: readonly Span[]): void {
    const seen = spans.some((span) => covers(this.shown?.span, span));
    if (!seen && spans.length > 0) this.#showAround(spans[0]);
  }

  #start(): void {
    this.deselect();
    this.preview = undefined;
    this.paused = false;
    this.#shownName = this.#runningName = 'main';
    this.#loads += 1;
    this.#take(this.#prepared?.text === this.text ? this.#prepared : parseText(this.text));
    this.#prepared = undefined;
    this.#good = this.#parsed;
    this.#sinceGood = this.#sinceParsed;
  }

  #scheduleParse(origin: BufferChange['origin']): void {
    if (this.rope.length <= PROMPT_LENGTH || origin === 'edit') {
      return this.#advance(parseText(this.text));
    }
    this.#callOff?.();
    this.#callOff = this.#parseLate(
      () => this.text,
      (parsed) => this.#advance(parsed),
    );
  }

  #take(parsed: ParsedText): void {
    this.#callOff?.();
    this.#sinceParsed = ChangeSet.empty(this.rope.length).desc;
    this.#parsed = parsed;
  }

  #advance(parsed: ParsedText): void {
    this.#take(parsed);
    const [before, changes] = [this.#good, this.#sinceGood];
    if (!parsed.ok && before.ok) return;
    this.#good = parsed;
    this.#sinceGood = this.#sinceParsed;
    this.#picked = undefined;
    this.#shownName = followName(this.#shownName, before.document, parsed.document);
    this.#runningName = followName(this.#runningName, before.document, parsed.document);
    this.#steps.set(before, { next: parsed, changes });
  }

  #showAround(range: Span): void {
    this.#shownName = definitionAt(this.#good.document, range)?.name.text ?? this.#shownName;
  }

  /** The definition of that name. For `main`, the first one will do. */
  #resolve(name: string): Definition | undefined {
    const { definitions } = this.#good.document;
    const named = definitions.find((definition) => definition.name.text === name);
    return named ?? (name === 'main' ? definitions[0] : undefined);
  }
}

/** Where a span lies after some changes. It does not grow over what is typed at its ends. */
export function mapSpan({ from, to }: Span, changes: ChangeDesc): Span {
  const end = changes.mapPos(Math.min(to, changes.length), -1);
  return { from: Math.min(changes.mapPos(Math.min(from, changes.length), 1), end), to: end };
}
