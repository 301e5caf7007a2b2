/** How tightly a construct binds, from the loosest. The parser and the printers share it. */
export const Level = {
  chain: 0,
  /** A `λ`, a `let` or a conditional: each runs as far to the right as it can. */
  binder: 1,
  sum: 2,
  multiple: 3,
  tensor: 4,
  prefix: 5,
  application: 6,
  atom: 7,
} as const;

export type Level = (typeof Level)[keyof typeof Level];
