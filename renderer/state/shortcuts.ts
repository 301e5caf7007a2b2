/** A shortcut is written `Mod+Shift+Z`, `F1` or `Alt+ArrowUp`. `Mod` is ⌘ on macOS, else Ctrl. */

const MAC = /Mac/.test(globalThis.navigator?.userAgent ?? '');

const KEY_NAMES: Readonly<Record<string, string>> = {
  ...(MAC ? { Mod: '⌘', Alt: '⌥', Shift: '⇧', Ctrl: '⌃' } : { Mod: 'Ctrl' }),
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
  Escape: 'Esc',
};

type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

function parts(shortcut: string): string[] {
  return shortcut.split(/\+(?!$)/);
}

export function keyNames(shortcut: string): string[] {
  return parts(shortcut).map((part) => KEY_NAMES[part] ?? part);
}

export function matches(shortcut: string, press: KeyPress, mac = MAC): boolean {
  const modifiers = parts(shortcut);
  const key = modifiers.pop() ?? '';
  const has = (name: string): boolean => modifiers.includes(name);
  // Which signs need Shift differs from keyboard to keyboard.
  const sign = /^[^A-Za-z0-9]$/.test(key);
  return (
    press.ctrlKey === (has('Ctrl') || (has('Mod') && !mac)) &&
    press.metaKey === (has('Mod') && mac) &&
    press.altKey === has('Alt') &&
    (sign || press.shiftKey === has('Shift')) &&
    isKey(key, press)
  );
}

/** Where the keyboard gives no Latin letter or digit, the key's place decides. */
function isKey(key: string, press: KeyPress): boolean {
  if (press.key.toLowerCase() === key.toLowerCase()) return true;
  if (press.code === `Digit${key}`) return true;
  if (/^[\x21-\x7e]$/.test(press.key)) return false;
  return press.code === `Key${key}` || press.code === key;
}

/** AltGr and macOS's Option also type characters, `\` and `|` among them. */
export function isTyping({ key, ctrlKey, altKey, metaKey }: KeyboardEvent): boolean {
  const shortcut = metaKey || (ctrlKey && !altKey) || (altKey && !ctrlKey && /[a-z\d]/i.test(key));
  return /^\S$/u.test(key) && !shortcut;
}
