import type { Diagnostic, Place } from '../../../core/diagnostic.ts';
import type { SyntaxNode } from '../../../core/edit/slots.ts';
import { nodesAround } from '../../state/parsed.ts';
import { Part } from '../../state/part.ts';
import type { EditorContext } from '../context.ts';

const NONE: readonly Diagnostic[] = [];

/** The errors and warnings of the latest text that was checked. */
export class Problems extends Part<EditorContext> {
  readonly #ofRun: readonly Diagnostic[] = $derived.by(() => {
    const { analysis, outcomes } = this.app;
    if (!outcomes.listed || outcomes.listed.text !== analysis.latest?.parsed.text) return NONE;
    const found = (outcomes.query.answer?.diagnostics ?? []).filter(
      ({ severity, code }) => severity === 'warning' && code !== 'ambiguous',
    );
    return found.length > 0 ? found : NONE;
  });

  /** Those of the parser and the checker, and then the warnings of the run. */
  readonly all: readonly Diagnostic[] = $derived([
    ...(this.app.analysis.latest?.diagnostics ?? []),
    ...this.#ofRun,
  ]);

  /** The node of a place in the text that the tree shows. A warning of the parser has only a span. */
  nodeAt({ node, span }: Place): SyntaxNode | undefined {
    const { doc, editor } = this.app;
    const id = node ?? nodesAround(doc.good.document, span).at(-1)?.id;
    return id === undefined ? undefined : editor.source.find(id)?.term;
  }
}
