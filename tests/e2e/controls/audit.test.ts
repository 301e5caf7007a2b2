import { expect, test } from 'vitest';
import { audit, fixedLabels } from './audit.ts';
import type { Family } from './families.ts';
import type { ControlUse, InputMethod } from './watch.ts';

const button = (name: string, by?: InputMethod, place = 'Palette'): ControlUse => ({
  place,
  group: '',
  role: 'button',
  name,
  by,
});

const left = (uses: ControlUse[], families: Family[] = [], source = '') =>
  audit(uses, families, fixedLabels(source)).unoperated.map(
    ({ place, control, missing }) => `${place} ${control}: ${missing}`,
  );

test('a control needs both the pointer and a key, in its own place', () => {
  const both = [button('Play', 'pointer'), button('Play', 'key')];
  expect(left(both)).toEqual([]);
  expect(left(both.slice(1))).toEqual(['Palette button "Play": pointer']);
  expect(left([...both, button('Play', undefined, 'Term')])).toEqual([
    'Term button "Play": pointer, key',
  ]);
});

test('a family covers its members, except those with a fixed label', () => {
  const everything = [{ place: 'Palette', role: 'button', name: /./ }];
  const uses = [button('|0⟩', 'pointer'), button('|1⟩', 'key'), button('|+⟩'), button('Add a ket')];
  expect(left(uses, everything)).toEqual([]);
  for (const source of ['<Button>\n  Add a ket\n</Button>', "{ label: 'Add a ket' }"]) {
    expect(left(uses, everything, source)).toEqual(['Palette button "Add a ket": either']);
  }
  expect(left(uses.slice(1), everything)).toEqual(['Palette button family /./: pointer']);
});
