export type InputMethod = 'pointer' | 'key';

/** A control as the accessibility tree has it. */
export interface Control {
  /** The region, dialog or menu that it is in. */
  readonly place: string;
  /** The nearest named group within that place, or nothing. */
  readonly group: string;
  readonly role: string;
  readonly name: string;
}

/** A control that was on screen, and how it was operated if it was. */
export interface ControlUse extends Control {
  readonly by?: InputMethod;
}

declare global {
  interface Element {
    /** Read from Chromium's accessibility tree, given its `ComputedAccessibilityInfo` feature. */
    readonly computedRole: string;
    readonly computedName: string;
  }
  function reportControls(uses: ControlUse[]): Promise<void>;
  function listControls(): Promise<void>;
}

/**
 * Runs in the page, so it can use nothing from outside itself. It lists the controls before each
 * press of a key or a button and not on a timer, so that a busy machine sees the same ones.
 */
export function watchControls(): void {
  const roles = (names: string) => names.replaceAll(/\w+/g, '[role=$&]');
  const CONTROLS = `button, summary, select, a[href], [role=separator][tabindex],
    input:is([type=range], [type=checkbox], [type=radio], [type=color], [type=button], [type=submit]),
    ${roles('button, slider, tab, switch, checkbox, radio, option, link')}, [role^=menuitem]`;
  const PLACES = `section[aria-label], dialog, ${roles('region, dialog, alertdialog, menu')}`;
  const GROUPS = `:is(ul, ol, fieldset, table, ${roles(
    'group, radiogroup, tablist, toolbar, listbox, application, tree, grid',
  )}):is([aria-label], [aria-labelledby])`;
  const MOVES = /^(Arrow|Page|Home$|End$)/;

  const known = new WeakMap<Element, { source: string; role: string; name: string }>();
  const reported = new Set<string>();

  /** Asking the accessibility tree is dear, so it is asked again only when the label may differ. */
  function ask(element: Element, label: string) {
    const source = element.ariaLabel ?? label;
    let entry = known.get(element);
    if (entry?.source !== source || !entry.role) {
      const name = element.computedName.replaceAll(/\s+/g, ' ').trim();
      known.set(element, (entry = { source, role: element.computedRole, name }));
    }
    return entry;
  }

  function describe(element: Element): Control {
    const place = element.closest(PLACES);
    const group = element.parentElement?.closest(GROUPS);
    const { role, name } = ask(element, element.textContent);
    return {
      place: place ? ask(place, '').name : 'Window',
      group: group && (!place || place.contains(group)) ? ask(group, '').name : '',
      role,
      name,
    };
  }

  async function report(uses: ControlUse[]): Promise<void> {
    const fresh = uses.filter((use) => {
      const key = JSON.stringify(use);
      return !['', 'none'].includes(use.role) && !reported.has(key) && reported.add(key);
    });
    if (fresh.length > 0) await reportControls(fresh);
  }

  const shown = (element: Element) =>
    element.checkVisibility({ visibilityProperty: true }) &&
    !element.closest('[aria-hidden=true], [inert]');

  globalThis.listControls = () =>
    report([...document.querySelectorAll(CONTROLS)].filter(shown).map(describe));

  function operate(element: Element | null | undefined, by: InputMethod): void {
    if (!element?.matches(CONTROLS) || element.matches(':disabled, [aria-disabled=true]')) return;
    void report([{ ...describe(element), by }]);
  }

  /** Events that a script made up, such as those of `fill` and `dispatchEvent`, do not count. */
  function on<Type extends keyof WindowEventMap>(
    type: Type,
    handle: (target: Element, event: WindowEventMap[Type]) => void,
  ): void {
    const listener = (event: WindowEventMap[Type]) => {
      if (event.isTrusted && event.target instanceof Element) handle(event.target, event);
    };
    addEventListener(type, listener, true);
  }

  let arrowHeld = false;
  on('pointerdown', (target, { button }) => {
    arrowHeld = false;
    void listControls();
    if (button !== 0) return;
    operate(target.closest(CONTROLS) ?? target.closest('label')?.control, 'pointer');
  });
  on('keydown', (target, { key }) => {
    arrowHeld = MOVES.test(key);
    // Typing changes the controls with every letter, and nobody can operate them in between.
    if (key.length === 1 && key !== ' ') return;
    void listControls();
    const slides = target.matches('select, [type=range], [role=slider], [role=separator]');
    if (slides ? !arrowHeld : key !== 'Enter' && key !== ' ') return;
    const active = key === 'Enter' && target.getAttribute('aria-activedescendant');
    operate(active ? document.getElementById(active) : target, 'key');
  });
  on('keyup', () => (arrowHeld = false));
  on('focusin', (target) => {
    if (arrowHeld && target.matches('[role=tab], [role=radio], [type=radio]')) {
      operate(target, 'key');
    }
  });
}
