/** A stretch of the document's text, in UTF-16 offsets. `to` is exclusive. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/**
 * The parser numbers a text's terms from 0, always in the same way, so the window and the engine
 * agree on them. In a reduct, a node carries the number of the source node that it descends from:
 * copies share one.
 */
export type NodeId = number;
