import { untrack } from 'svelte';
import type { Budgets } from '../../core/limits.ts';
import type { Style } from '../../core/style.ts';
import { type Answer, bridge, engine, type JobName, type Request } from '../bridge/index.ts';
import type { DocumentContext } from './context.ts';
import { Query } from './query.svelte.ts';

interface RunRequest {
  readonly text: string;
  readonly term: string;
  readonly style: Style;
  readonly budgets: Budgets;
}

/** What a job needs to run the document, or with `preview` what a drag would make of it. */
export function runRequest(
  { doc, settings }: DocumentContext,
  { preview = false } = {},
): RunRequest {
  const text = (preview ? doc.preview : undefined) ?? doc.parsed.text;
  return { text, term: doc.running, style: settings.style, budgets: settings.budgets };
}

/**
 * Runs a job whenever what `request` reads has changed. With no request, or while the engine is
 * paused, there is no answer. Call it while a component starts; it ends with that component.
 */
export function liveQuery<Name extends JobName>(
  app: DocumentContext,
  job: Name,
  request: () => Request<Name> | undefined,
): Query<Request<Name>, Answer<Name>> {
  const query = new Query<Request<Name>, Answer<Name>>((asked, options) =>
    app.precedence.follow(() => engine.call(job, asked, options)),
  );
  keepAsking(app, query, request);
  return query;
}

/** `liveQuery` for a query whose work is more than one call. */
export function keepAsking<Asked, Given>(
  { doc }: DocumentContext,
  query: Query<Asked, Given>,
  request: () => Asked | undefined,
): void {
  let loads: number | undefined;
  $effect.pre(() => {
    const asked = doc.paused ? undefined : request();
    const another = loads !== doc.loads;
    const patient = doc.dragging;
    loads = doc.loads;
    untrack(() => {
      if (another || asked === undefined) query.clear();
      if (asked !== undefined) query.ask(asked, patient);
    });
  });
  $effect(() => () => query.clear());
  $effect(() => bridge.on('connection', (connected) => connected && query.error && query.retry()));
}
