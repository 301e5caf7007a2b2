import { expect, test } from 'vitest';
import { matches } from '../../../renderer/state/shortcuts.ts';

const NONE = { code: '', ctrlKey: false, metaKey: false, altKey: false, shiftKey: false };

test.each([
  ['Mod+Z', { key: 'z', ctrlKey: true }, true],
  ['Mod+Z', { key: 'Z', ctrlKey: true, shiftKey: true }, false],
  ['Mod+Shift+Z', { key: 'Z', ctrlKey: true, shiftKey: true }, true],
  ['Mod+Z', { key: 'я', code: 'KeyZ', ctrlKey: true }, true],
  ['Mod+Z', { key: 'y', code: 'KeyZ', ctrlKey: true }, false],
  ['Mod+1', { key: '&', code: 'Digit1', ctrlKey: true }, true],
  ['Mod++', { key: '+', ctrlKey: true, shiftKey: true }, true],
  ['Space', { key: ' ', code: 'Space' }, true],
  ['Mod+B', { key: '{', code: 'KeyB', ctrlKey: true, altKey: true }, false],
])('%s against %o', (shortcut, press, expected) => {
  expect(matches(shortcut, { ...NONE, ...press }, false)).toBe(expected);
});

test('Mod is the Command key on macOS', () => {
  expect(matches('Mod+Z', { ...NONE, key: 'z', metaKey: true }, true)).toBe(true);
  expect(matches('Mod+Z', { ...NONE, key: 'z', ctrlKey: true }, true)).toBe(false);
});
