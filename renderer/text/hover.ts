import type { Extension } from '@codemirror/state';
import { hoverTooltip } from '@codemirror/view';
import { getAllContexts, mount, unmount } from 'svelte';
import type { DocumentContext } from '../state/context.ts';
import { scopeOf } from '../state/parsed.ts';
import { piecesIn } from './colouring.ts';
import { describe } from './describe.ts';
import TypeHover from './TypeHover.svelte';

/** Shows the type or the value of what is under the pointer, and lights it. Call it in a component. */
export function typeOnHover({ analysis, doc, highlights, settings }: DocumentContext): Extension {
  const context = getAllContexts();
  return hoverTooltip(
    ({ state }, position, side) => {
      const checked = analysis.latest;
      if (checked?.parsed !== doc.parsed || !doc.sinceParsed.empty) return null;
      const from = Math.max(0, side < 0 ? position - 1 : position);
      const place = { from, to: Math.min(from + 1, state.doc.length) };
      const [piece] = piecesIn(state.doc, place, scopeOf(doc.parsed));
      const facts = describe(checked, place, piece, settings.style);
      if (!facts) return null;
      return {
        pos: place.from,
        end: place.to,
        above: true,
        create: () => {
          const dom = document.createElement('div');
          const card = mount(TypeHover, { target: dom, props: { facts }, context });
          highlights.light('pointed', [facts.span], checked.parsed.text);
          const destroy = (): void => {
            void unmount(card);
            if (highlights.spans('pointed').includes(facts.span)) highlights.light('pointed', []);
          };
          return { dom, destroy };
        },
      };
    },
    { hideOnChange: true },
  );
}
