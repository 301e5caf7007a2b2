import type { Extension } from '@codemirror/state';
import { hoverTooltip } from '@codemirror/view';
import { getAllContexts, mount, unmount } from 'svelte';
import type { Span } from '../../core/syntax/ast.ts';
import { outerSpan } from '../../core/syntax/walk.ts';
import type { CheckedText } from '../state/analysis.svelte.ts';
import type { DocumentContext } from '../state/context.ts';
import { covers, definitionAt, nodesAround } from '../state/parsed.ts';
import TypeHover from './TypeHover.svelte';

const EXCERPT_LENGTH = 48;

interface Typed {
  readonly span: Span;
  readonly type?: string;
  readonly expected?: string;
}

function typedAt(checked: CheckedText, place: Span): Typed | undefined {
  const { document } = checked.parsed;
  if (document.comments.some((comment) => covers(comment, place))) return undefined;
  const name = definitionAt(document, place)?.name;
  if (name?.span && covers(name.span, place)) {
    return { span: name.span, type: checked.typeOfDefinition(name.text) };
  }
  const node = nodesAround(document, place).at(-1);
  if (!node) return undefined;
  const span = outerSpan(node);
  const expected = checked.expectedOf(node.id);
  if (node.kind === 'hole') return { span, type: expected };
  return { span, type: checked.typeOf(node.id), expected };
}

function excerpt(text: string, { from, to }: Span): string {
  const start = text.slice(from, Math.min(to, from + EXCERPT_LENGTH)).replace(/\s+/g, ' ');
  return to - from > EXCERPT_LENGTH ? `${start}…` : start;
}

/** Shows the type of the term or the definition under the pointer. Call it in a component. */
export function typeOnHover({ analysis, doc }: DocumentContext): Extension {
  const context = getAllContexts();
  return hoverTooltip(
    (_view, position, side) => {
      const checked = analysis.latest;
      if (checked?.parsed !== doc.parsed || !doc.sinceParsed.empty) return null;
      const from = side < 0 ? position - 1 : position;
      const typed = typedAt(checked, { from, to: from + 1 });
      if (!typed?.type) return null;
      const term = excerpt(checked.parsed.text, typed.span);
      const props = { term, type: typed.type, expected: typed.expected };
      return {
        pos: from,
        end: from + 1,
        above: true,
        create: () => {
          const dom = document.createElement('div');
          const card = mount(TypeHover, { target: dom, props, context });
          return { dom, destroy: () => void unmount(card) };
        },
      };
    },
    { hideOnChange: true },
  );
}
