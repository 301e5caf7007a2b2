/** Remembers `compute` for each object, for as long as that object lives. */
export function memoised<Key extends object, Value>(
  compute: (key: Key) => Value,
): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    const found = known.get(key);
    if (found !== undefined || known.has(key)) return found as Value;
    const value = compute(key);
    known.set(key, value);
    return value;
  };
}

/**
 * The same for a large owner, such as a program, with the value kept on the owner itself. A lasting
 * WeakMap would carry the owner through every minor garbage collection, which costs a short run dear.
 */
export function keptOn<Owner extends object, Value>(
  compute: (owner: Owner) => Value,
): (owner: Owner) => Value {
  const slot = Symbol();
  return (owner: Owner & { [slot]?: Value }) => {
    if (!(slot in owner)) Object.defineProperty(owner, slot, { value: compute(owner) });
    return owner[slot] as Value;
  };
}
