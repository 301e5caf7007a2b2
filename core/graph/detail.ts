import type { Style } from '../style.ts';
import { printTerm } from '../syntax/printer.ts';
import type { Path } from '../syntax/walk.ts';
import {
  asWritten,
  pathAsWritten,
  refoldedAround,
  refolder,
  sizeOf,
  termsAlong,
} from './abridge.ts';
import type { StepDetail } from './picture.ts';
import { redexesOf, type StateSpace, type Reduct } from './space.ts';

const MOST = { characters: 200_000, treeNodes: 4_000, redexes: 100, redexCharacters: 70 };
/** A larger tree shows the unfolded definitions that the step leaves alone by their names. */
const PLAIN_TREE = 40;

export function detailOf(space: StateSpace, state: Reduct, style: Style): StepDetail {
  const { id, term, next, moves } = state;
  const restore = asWritten(space.runtime);
  const text = printTerm(restore(term), style, { limit: MOST.characters });
  const redexes = redexesOf(state, space.sideRuntime(), MOST.redexes + 1);

  const focus = next?.path ?? [];
  const root = sizeOf(term) > PLAIN_TREE ? refoldedAround(term, focus, space.runtime) : term;
  const spine = termsAlong(root, focus);
  const depth = spine.findIndex((part) => sizeOf(part) <= MOST.treeNodes);
  const tree = depth < 0 ? undefined : restore(spine[depth]);
  const inTree = (path: Path): Path | undefined =>
    tree && focus.slice(0, depth).every((index, at) => path[at] === index)
      ? pathAsWritten(spine[depth], tree, path.slice(depth))
      : undefined;

  return {
    node: id,
    text,
    cut: text.length > MOST.characters,
    tree,
    partial: depth !== 0,
    redexes: redexes.slice(0, MOST.redexes).map(({ rule, path, term: part, summands }) => {
      const terms =
        part.kind === 'sum' && summands?.length === 2 && summands.map((at) => part.terms[at]);
      const shown = refolder(space.runtime)(terms ? { ...part, terms } : part);
      const limit = MOST.redexCharacters;
      return { rule, path: inTree(path), text: printTerm(restore(shown), style, { limit }) };
    }),
    more: redexes.length > MOST.redexes,
    next: moves[0]?.arrows.length === 1 ? moves[0].arrows[0].to.id : undefined,
  };
}
