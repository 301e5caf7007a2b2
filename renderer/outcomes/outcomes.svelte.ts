import { untrack } from 'svelte';
import type { OutcomeList, OutcomeRow } from '../../core/inspect/answers.ts';
import { engine, type Request } from '../bridge/index.ts';
import { keepAsking, runRequest } from '../state/live.svelte.ts';
import { hasSyntaxError } from '../state/parsed.ts';
import { Part } from '../state/part.ts';
import { Query } from '../state/query.svelte.ts';
import type { OutcomesContext } from './context.ts';

type Asked = Request<'outcomes'> & { readonly previewing: boolean };
type Subject = ReturnType<typeof runRequest>;

/** The outcomes of the running definition, and what the user has picked among them. */
export class Outcomes extends Part<OutcomesContext> {
  /** A preview has a worker of its own, so that the document's run is not lost to it. */
  readonly query = new Query<Asked, OutcomeList>(({ previewing, ...request }, options) =>
    this.app.precedence.lead(
      engine.call(previewing ? 'previewOutcomes' : 'outcomes', request, options),
    ),
  );

  /** The place in the list that is in view. */
  at = $state(0);
  likeliestFirst = $state(false);
  #basis = $state('B');

  /** The document as it last parsed, or as the drag of a basis or a parameter has it. */
  readonly subject: Subject = $derived({
    ...runRequest(this.app),
    text:
      this.app.doc.ahead ??
      (hasSyntaxError(this.app.doc.parsed) ? this.app.doc.good : this.app.doc.parsed).text,
  });

  readonly previewing: boolean = $derived(this.query.answered?.previewing ?? false);

  /** The run that the rows come from, for asking more about one of them. */
  readonly listed: Request<'run'> | undefined = $derived.by(() => {
    if (!this.query.answered || this.previewing) return undefined;
    const { text, term, style, budgets } = this.query.answered;
    return { text, term, style, budgets };
  });

  /** The selected row, or the only one. */
  readonly featured: OutcomeRow | undefined = $derived.by(() => {
    const rows = this.query.answer?.rows;
    if (rows?.total === 1) return rows.items[0];
    return rows?.items.find(({ key }) => key === this.app.highlights.selectedOutcome);
  });

  /** The basis in which amplitudes and matrices are written. */
  get basis(): string {
    return this.app.bases.table.findBasis(this.#basis)?.name ?? 'B';
  }

  set basis(name: string) {
    this.#basis = name;
  }

  /** Follows the document for as long as the calling component lives. */
  follow(): void {
    const { doc, highlights } = this.app;
    $effect.pre(() => {
      void [doc.loads, doc.running];
      this.at = 0;
      highlights.selectedOutcome = undefined;
    });
    keepAsking(this.app, this.query, () => ({
      ...this.subject,
      text: doc.preview ?? this.subject.text,
      previewing: doc.preview !== undefined,
      at: this.at,
      likeliestFirst: this.likeliestFirst,
    }));
    this.#keepSelection();
  }

  /** An edit changes the outcomes' keys. The selection then stays in its place, if the type stays. */
  #keepSelection(): void {
    const { highlights } = this.app;
    let before: { text: string; type: string | null; rows: readonly OutcomeRow[] } | undefined;
    $effect.pre(() => {
      const [text, rows] = [this.listed?.text, this.query.answer?.rows.items];
      if (text === undefined || !rows?.length) return;
      const selected = untrack(() => highlights.selectedOutcome);
      const type = this.query.answer?.type ?? null;
      const place = before?.type === type && before.rows.find(({ key }) => key === selected)?.index;
      if (selected && before?.text !== text && !rows.some(({ key }) => key === selected)) {
        highlights.selectedOutcome = rows.find(({ index }) => index === place)?.key;
      }
      before = { text, type, rows };
    });
  }
}
