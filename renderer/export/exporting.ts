import { EXTENSIONS, type Format, type Subject } from '../../core/formats/kinds.ts';
import type { TreeFolds } from '../../core/formats/svg/tree.ts';
import type { TreeNode } from '../../core/tree/outline.ts';
import { saveExport } from '../bridge/files.ts';
import { engine, isCancelled, type Request } from '../bridge/index.ts';
import { runRequest } from '../state/live.svelte.ts';
import type { ExportContext } from './context.ts';
import { pngOf } from './png.ts';

export type Target = Format | 'png';

/** An export that takes longer says so, and can be cancelled. */
const PATIENCE_MS = 400;

/** Writes what the window shows of the document to a file. */
export async function exportAs(app: ExportContext, what: Subject, target: Target): Promise<void> {
  const { current, notices } = app;
  const format = target === 'png' ? 'svg' : target;
  const request = { ...requestFor(app, what, format), what, format };
  const stem = current.name.replace(/\.[^.]*$/, '');
  const named = request.term === 'main' ? [] : [request.term];
  const name = `${[stem, ...named, what].join('-')}.${target === 'png' ? target : EXTENSIONS[format]}`;

  const report = await patiently(app, `Exporting ${name}…`, (signal) =>
    engine.call('exportFile', request, { signal }),
  );
  if (!report) return;
  const { content, diagnostics, shortfall } = report;
  if (content === null) {
    const [{ line, message }] = diagnostics;
    throw new Error(`Cannot export the ${what}. Line ${line}: ${message}`);
  }
  const saved = await saveExport(name, target === 'png' ? await pngOf(content) : content);
  if (saved && shortfall) notices.notify(shortfall, { tone: 'warning' });
}

/** A term, its tree and its proof are those of the open tab. All else comes of the one that runs. */
function requestFor(
  app: ExportContext,
  what: Subject,
  format: Format,
): Omit<Request<'exportFile'>, 'what' | 'format'> {
  const { colours, doc, graph } = app;
  const run = { ...runRequest(app), text: doc.text };
  const forScripts = format === 'json' || format === 'csv';
  const style = forScripts ? { ...run.style, numbers: 'exact' as const } : run.style;
  if (what === 'graph') {
    // What was opened in the graph of an earlier text means nothing in this one.
    const shown = graph.shown?.request;
    const asked = shown?.text === run.text ? shown : { ...graph.question(), view: graph.view };
    return { ...asked, direction: graph.shown?.picture.direction, ...run, style };
  }
  if (what === 'joint') return { ...graph.question(), names: graph.questions.names, ...run, style };
  if (what === 'trace' || what === 'outcomes') return { ...run, style };
  const bases = ['B', 'X', ...doc.good.document.bases.map(({ name }) => name.text)];
  const shades = bases.map((basis) => [basis, colours.ofBasis(basis, false)] as const);
  return {
    ...run,
    term: doc.shown?.name.text ?? run.term,
    node: doc.stale ? undefined : app.views.circuit.id,
    colours: shades,
    treeFolds: doc.stale ? undefined : foldsOf(app.editor.view?.tree.nodes ?? []),
  };
}

function foldsOf(nodes: readonly TreeNode[]): TreeFolds {
  const idsOf = (test: (node: TreeNode) => boolean): number[] =>
    nodes.filter(test).map(({ term }) => term.id);
  return {
    folded: idsOf(({ parts, children }) => parts.length > 0 && children.length === 0),
    ladders: idsOf(({ call }) => !call),
  };
}

/** Undefined if the user cancels. */
async function patiently<Answer>(
  { notices }: ExportContext,
  message: string,
  work: (signal: AbortSignal) => Promise<Answer>,
): Promise<Answer | undefined> {
  const controller = new AbortController();
  const actions = [{ label: 'Cancel', run: (): void => controller.abort() }];
  let dismiss: (() => void) | undefined;
  const timer = setTimeout(() => (dismiss = notices.notify(message, { actions })), PATIENCE_MS);
  try {
    return await work(controller.signal);
  } catch (thrown) {
    if (isCancelled(thrown)) return undefined;
    throw thrown;
  } finally {
    clearTimeout(timer);
    dismiss?.();
  }
}
