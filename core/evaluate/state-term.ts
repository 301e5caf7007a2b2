import { Halt } from '../diagnostic.ts';
import { Meter } from '../limits.ts';
import { isOne, multiply, scalar, type Scalar } from '../numbers/scalar.ts';
import { listOf, scaled } from '../reduce/build.ts';
import type { Term } from '../syntax/ast.ts';
import { outermost, type Interval, type Type } from '../types/type.ts';
import { isWide, ketsAt } from './frames.ts';
import type { Result } from './result.ts';
import { restated } from './state-algebra.ts';
import { IN_FACTOR, stretchOf, ZERO_STATE, type State } from './state.ts';
import { listing, stateNorm } from './view.ts';

export interface WrittenTerm {
  readonly term: Term;
  /** No summand was left out. */
  readonly complete: boolean;
}

/** These terms are in no document. */
export const NO_NODE = -1;
const id = NO_NODE;
/** A product under one `S` is multiplied out while it has no more summands than this. */
const MOST_MULTIPLIED = 64;
/** A change of basis can make a sparse factor full, so a wider one stays as it is stored. */
const WIDEST_REWRITTEN = 16;

/**
 * A result as a term in the shape of its type: `|00⟩ ⊗ (0.6|0⟩ + 0.8i|1⟩)` at `B × B × S(B)`. Each
 * sum in it stops after `maxSummands`.
 */
export function resultTerm(result: Result, type: Type, maxSummands = Infinity): WrittenTerm {
  if (result.kind !== 'state') return { term: result.term, complete: true };
  return stateTerm(result.state, type, maxSummands);
}

export function stateTerm(stored: State, type: Type, maxSummands = Infinity): WrittenTerm {
  const state = asWritten(stored);
  if (state === ZERO_STATE) return { term: { kind: 'zero', id }, complete: true };
  const superposed = type.kind === 'qubits' ? outermost(type.intervals) : [];
  const pieces = stretches(state, superposed).map((stretch) => {
    const piece = stretchOf(state, stretch);
    const blocks = stretches(piece, []).map((block) => stretchOf(piece, block));
    const mixed = blocks.filter(({ factors }) => factors.length > 0).length;
    const apart = mixed > 1 && (mixed > 6 || listing(piece).count > MOST_MULTIPLIED);
    return { stretch, blocks: apart ? blocks : [piece] };
  });

  // The scalar goes into the first sum, or else onto the first kets that lie under an `S`.
  const blocks = pieces.flatMap((piece) => piece.blocks);
  const bearer =
    blocks.find(({ factors }) => factors.length > 0) ??
    pieces.find(({ stretch }) => stretch.from === superposed[0]?.from)?.blocks[0] ??
    blocks[0];
  const unit = blocks.length > 1 && Math.abs(stateNorm(state) - 1) < 1e-9;
  const norms = new Map(blocks.map((block) => [block, unit ? stateNorm(block) : 1]));
  let borne = state.scalar;
  for (const [block, norm] of norms) if (block !== bearer) borne = multiply(borne, scalar(norm));

  let complete = true;
  const written = (block: State): Term => {
    const weight: Scalar = block === bearer ? borne : scalar(1 / (norms.get(block) ?? 1));
    const summands = listing({ ...block, scalar: weight });
    complete &&= summands.count <= maxSummands;
    const terms = summands.page(0, maxSummands).map(({ digits, amplitude }) => {
      const kets = ketsAt(block.qubits, digits).map(({ label }): Term => ({
        kind: 'ket',
        id,
        label,
      }));
      const base = listOf('tensor', id, kets);
      return isOne(amplitude) ? base : scaled(id, amplitude, base);
    });
    return listOf('sum', id, terms);
  };
  const factors = pieces.map((piece): Term => {
    const body = listOf('tensor', id, piece.blocks.map(written));
    return piece.blocks.length > 1 ? { kind: 'cast', id, side: 'all', body } : body;
  });
  return { term: listOf('tensor', id, factors), complete };
}

function asWritten(state: State): State {
  const wide = new Set(
    state.factors.flatMap(({ wires, amplitudes }) =>
      wires.length > WIDEST_REWRITTEN && amplitudes.size < 2 ** wires.length ? wires : [],
    ),
  );
  try {
    return restated(
      state,
      (at) => (wide.has(at) ? undefined : state.qubits[at].written),
      new Meter(),
    );
  } catch (thrown) {
    if (thrown instanceof Halt) return state;
    throw thrown;
  }
}

/** Cuts the qubits around each factor and each of the intervals, and through none, nor through an atom. */
function stretches({ qubits, digits, factors }: State, intervals: readonly Interval[]): Interval[] {
  const reach = Array.from(digits, (_, at) => at + 1);
  const plain = Array.from(digits, (digit) => digit !== IN_FACTOR);
  const spans = factors.map(({ wires }) => ({
    from: Math.min(...wires),
    to: Math.max(...wires) + 1,
  }));
  for (const { from, to } of [...spans, ...intervals]) {
    reach[from] = Math.max(reach[from], to);
    plain.fill(false, from, to);
  }
  for (let at = 0; at < qubits.length; at += qubits[at].basis.width) {
    if (!isWide(qubits[at])) continue;
    const to = at + qubits[at].basis.width;
    reach[at] = Math.max(reach[at], to);
    if (plain.slice(at, to).includes(false)) plain.fill(false, at, to);
  }
  const found: Interval[] = [];
  for (let from = 0, to = 0, at = 0; at < digits.length; at++) {
    to = Math.max(to, reach[at]);
    if (to > at + 1 || (plain[at] && plain[at + 1])) continue;
    found.push({ from, to });
    from = to;
  }
  return found;
}
