/** Marks the first of the named buttons that is in the window. Returns what takes the mark away. */
export function pointAt(names: readonly string[]): () => void {
  const buttons = [...document.querySelectorAll('button')];
  const [target] = names.flatMap(
    (name) => buttons.find((one) => (one.ariaLabel ?? one.textContent.trim()) === name) ?? [],
  ) as (HTMLElement | undefined)[];
  target?.toggleAttribute('data-pointed-at', true);
  target?.scrollIntoView({ block: 'nearest' });
  return () => target?.toggleAttribute('data-pointed-at', false);
}
