/** How tightly a construct binds, from the loosest. The parser and the printers share it. */
export const Level = {
  binder: 0,
  sum: 1,
  multiple: 2,
  tensor: 3,
  prefix: 4,
  application: 5,
  atom: 6,
} as const;

export type Level = (typeof Level)[keyof typeof Level];
