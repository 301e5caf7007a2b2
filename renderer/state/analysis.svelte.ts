import type { Diagnostic } from '../../core/diagnostic.ts';
import type { Analysis } from '../../core/reports/answers.ts';
import type { Style } from '../../core/style.ts';
import type { NodeId } from '../../core/syntax/ast.ts';
import { type CallOptions, engine, type Request } from '../bridge/index.ts';
import type { DocumentContext } from './context.ts';
import { keepAsking } from './live.svelte.ts';
import type { ParsedText } from './parsed.ts';
import { Part } from './part.ts';
import { Query } from './query.svelte.ts';

/** What the checker says of one version of the document. Node ids are those of `parsed`. */
export class CheckedText {
  readonly parsed: ParsedText;
  readonly #answer: Analysis;

  constructor(parsed: ParsedText, answer: Analysis) {
    this.parsed = parsed;
    this.#answer = answer;
  }

  get diagnostics(): readonly Diagnostic[] {
    return this.#answer.diagnostics;
  }

  typeOf(node: NodeId): string | undefined {
    return this.#answer.typeNames[this.#answer.types[node]];
  }

  expectedOf(node: NodeId): string | undefined {
    return this.#answer.typeNames[this.#answer.expected[node]];
  }

  measures(definition: string): boolean {
    return this.#answer.measuring.includes(definition);
  }

  typeOfDefinition(name: string): string | undefined {
    return definitionType(this.#answer, name);
  }
}

function definitionType(answer: Analysis, name: string): string | undefined {
  return answer.definitions.find((definition) => definition.name === name)?.type ?? undefined;
}

/** The parse is wrapped in a function so that requests compare it by identity. */
interface CheckRequest {
  readonly parsed: () => ParsedText;
  readonly style: Style;
}

/** The checker's answers, which all panes share. */
export class SharedAnalysis extends Part<DocumentContext> {
  readonly query = new Query<CheckRequest, CheckedText>(async ({ parsed, style }, options) => {
    const answer = await this.#analyse({ text: parsed().text, style }, options);
    return new CheckedText(parsed(), answer);
  });

  readonly #preview = new Query<{ text: string; style: Style }, Analysis>((request, options) =>
    this.#analyse(request, options),
  );

  #good = $state.raw<CheckedText>();
  /** The last preview. After its drop it stands until the new text is checked. */
  #previewed = $state.raw<Analysis>();

  /** The last answer, syntax errors included. For a moment after an edit it is the one before. */
  get latest(): CheckedText | undefined {
    return this.query.answer;
  }

  /** The last answer for a version that was `doc.good`. */
  get good(): CheckedText | undefined {
    return this.#good;
  }

  /** The type of a definition, or the one that it would have after the drop being previewed. */
  liveType(name: string): string | undefined {
    const preview = this.#preview.answer ?? this.#previewed;
    return preview ? definitionType(preview, name) : this.#good?.typeOfDefinition(name);
  }

  #analyse(request: Request<'analyse'>, options: CallOptions): Promise<Analysis> {
    return this.app.precedence.follow(() => engine.call('analyse', request, options));
  }

  /** Follows the document for as long as the calling component lives. */
  follow(): void {
    const { doc, settings } = this.app;
    const parsed = $derived.by(() => {
      const version = doc.parsed;
      return (): ParsedText => version;
    });
    keepAsking(this.app, this.query, () => ({ parsed, style: settings.style }));
    keepAsking(this.app, this.#preview, () =>
      doc.preview === undefined ? undefined : { text: doc.preview, style: settings.style },
    );
    $effect.pre(() => {
      const { latest } = this;
      if (!latest || latest.parsed.ok || latest.parsed === doc.good) this.#good = latest;
    });
    $effect.pre(() => {
      const settled =
        doc.preview === undefined && (this.#good?.parsed === doc.good || !this.query.pending);
      if (settled) this.#previewed = undefined;
      else if (this.#preview.answer) this.#previewed = this.#preview.answer;
    });
  }
}
