import { takes, type DragPayload, type DropTarget } from '../../../core/edit/drop.ts';
import { applyChanges, type Edit } from '../../../core/edit/edit.ts';
import { firstGap, reading, slots } from '../../../core/edit/slots.ts';
import { IndexedSource } from '../../../core/edit/source.ts';
import type { Notation } from '../../../core/style.ts';
import type { Term } from '../../../core/syntax/ast.ts';
import { parse } from '../../../core/syntax/parser.ts';

export function open(text: string, notation: Notation = 'symbols') {
  return new IndexedSource(text, parse(text).document, notation);
}

/** The id of the node written as `text`, or of a later one written so. */
export function idOf(source: IndexedSource, text: string, skip = 0) {
  const found = source.definitions
    .flatMap(({ body }) => [...reading(body)])
    .filter(({ span }) => source.text.slice(span?.from, span?.to) === text);
  if (found.length <= skip) throw new Error(`No node is written ${text}.`);
  return found[skip].id;
}

/** The text after an edit, which finds its nodes by how they are written. */
export function edited(
  text: string,
  action: (source: IndexedSource, id: (text: string, skip?: number) => number) => Edit,
) {
  const source = open(text);
  const edit = action(source, (written, skip) => idOf(source, written, skip));
  return { ...edit, text: applyChanges(text, edit.changes) };
}

/** Every place in `body` that takes the payload, in reading order. */
export function targetsIn(source: IndexedSource, body: Term, payload: DragPayload): DropTarget[] {
  return [...reading(body)]
    .flatMap((term): DropTarget[] => {
      const first = firstGap(term) ?? Infinity;
      const gaps = Array.from({ length: slots(term).length + 1 }, (_, gap) => gap);
      return [
        { node: term.id },
        ...gaps.filter((gap) => gap >= first).map((gap) => ({ node: term.id, gap })),
      ];
    })
    .filter((target) => takes(source, payload, target));
}
