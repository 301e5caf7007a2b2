import type { Picture } from '../../graph/picture.ts';
import { partialNote, wordsOf } from './look.ts';

/** The graph for scripts. `termOf` gives a node's whole term, where the picture abbreviates it. */
export function graphJson(picture: Picture, termOf: (node: number) => string): string {
  const nodes = picture.nodes.map(
    ({ id, kind, title, probability, open, critical, x, y, excluded }) => ({
      ...{ id, kind, title, term: termOf(id), probability },
      ...{ open, parting: critical, x, y, excluded },
    }),
  );
  const edges = picture.edges.map((edge) => {
    const { from, to, kind, redex, rule, steps, probability, excluded } = edge;
    return { from, to, kind, redex, rule, steps, probability, label: wordsOf(edge), excluded };
  });
  const complete = partialNote(picture) === undefined;
  return `${JSON.stringify({ view: picture.view, complete, nodes, edges }, null, 2)}\n`;
}
