/** The parts of `?_X` or `π¹_X`, whose basis is set as a subscript. */
export function subscripted(text: string): { sign: string; basis: string } | undefined {
  const match = /^(\?|π[^_]*)_(.+)$/.exec(text);
  return match ? { sign: match[1], basis: match[2] } : undefined;
}
