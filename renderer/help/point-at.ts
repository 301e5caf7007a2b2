const CONTROLS = 'button, [role=radio], [role=tab], [role=treeitem]';

/** Matches the accessible name of a control. */
export type ControlName = string | RegExp;

function firstNamed(names: readonly ControlName[]): HTMLElement | undefined {
  const controls = [...document.querySelectorAll<HTMLElement>(CONTROLS)];
  for (const name of names) {
    const found = controls.find((control) => {
      const label = control.ariaLabel ?? control.textContent.trim();
      return typeof name === 'string' ? label === name : name.test(label);
    });
    if (found) return found;
  }
  return undefined;
}

/**
 * Keeps an attribute on the first of the named controls that is in the window, as they come and go.
 * Returns what takes it away.
 */
export function pointAt(attribute: string, names: readonly ControlName[]): () => void {
  let marked: HTMLElement | undefined;
  const follow = (): void => {
    const control = firstNamed(names);
    if (control === marked) return;
    marked?.toggleAttribute(attribute, false);
    control?.toggleAttribute(attribute, true);
    control?.scrollIntoView({ block: 'nearest' });
    marked = control;
  };
  const observer = new MutationObserver(follow);
  observer.observe(document.body, { childList: true, subtree: true });
  follow();
  return () => {
    observer.disconnect();
    marked?.toggleAttribute(attribute, false);
  };
}
