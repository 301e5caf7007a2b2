import type { Diagnostic as Underline } from '@codemirror/lint';
import type { ChangeDesc } from '@codemirror/state';
import type { Diagnostic } from '../../core/diagnostic.ts';
import { mapSpan } from '../state/document.svelte.ts';

/** Each problem at its place, and the other places that take part in it with a lighter mark. */
export function underlines(diagnostics: readonly Diagnostic[], since: ChangeDesc): Underline[] {
  return diagnostics.flatMap(({ span, severity, message, related = [] }) => [
    { ...mapSpan(span, since), severity, message },
    ...related.map((place) => ({
      ...mapSpan(place.span, since),
      severity: 'info' as const,
      message: `${place.message}\n${message}`,
    })),
  ]);
}
