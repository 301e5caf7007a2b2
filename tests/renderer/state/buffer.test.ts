import { EditorState } from '@codemirror/state';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Buffer } from '../../../renderer/state/buffer.svelte.ts';

function holding(text: string) {
  const buffer = new Buffer();
  buffer.load(text);
  return buffer;
}

function type(buffer: Buffer, insert: string) {
  const end = buffer.text.length;
  const state = EditorState.create({ doc: buffer.rope });
  const selection = { anchor: end + insert.length };
  buffer.type(state.update({ changes: { from: end, insert }, selection, userEvent: 'input.type' }));
}

test('a run of typing is one undo step, and an edit beside it is another', () => {
  const buffer = holding('a');
  type(buffer, 'b');
  type(buffer, 'c');
  buffer.apply({ from: 3, insert: 'd' }, { label: 'Add d' });
  type(buffer, 'e');
  expect([buffer.undo(), buffer.text]).toEqual(['Typing', 'abcd']);
  expect([buffer.undo(), buffer.text]).toEqual(['Add d', 'abc']);
  expect([buffer.undo(), buffer.text]).toEqual(['Typing', 'a']);
  expect(buffer.undo()).toBeUndefined();
  buffer.redo();
  expect([buffer.redo(), buffer.text]).toEqual(['Add d', 'abcd']);
});

test('a gesture changes the live text many times and is one undo step', () => {
  const buffer = holding('angle 0 here');
  const gesture = buffer.begin('Turn');
  for (const insert of ['10', '200', '3']) {
    gesture.update({ from: 6, to: 7, insert });
    expect(buffer.text).toBe(`angle ${insert} here`);
  }
  gesture.commit();
  expect([buffer.undo(), buffer.text, buffer.canUndo]).toEqual(['Turn', 'angle 0 here', false]);
});

test('a cancelled gesture leaves text and history as they were', () => {
  const buffer = holding('x');
  buffer.apply({ from: 1, insert: 'y' }, { label: 'Add' });
  buffer.undo();
  const gesture = buffer.begin('Turn');
  gesture.update({ from: 0, to: 1, insert: 'zzz' });
  gesture.cancel();
  expect([buffer.text, buffer.canUndo, buffer.canRedo]).toEqual(['x', false, true]);
});

test('a gesture cannot overwrite what was done after it began', () => {
  const buffer = holding('x');
  const gesture = buffer.begin('Turn');
  gesture.update({ from: 0, to: 1, insert: 'y' });
  type(buffer, '!');
  gesture.update({ from: 0, to: 1, insert: 'z' });
  gesture.cancel();
  expect(buffer.text).toBe('y!');
});

test('a listener can follow the text by the changes alone, and undo restores it', () => {
  const change = fc.record({ at: fc.nat(), length: fc.nat(3), insert: fc.string() });
  const action = fc.record({
    kind: fc.constantFrom('apply', 'commit', 'cancel', 'undo', 'redo'),
    changes: fc.array(change, { minLength: 1, maxLength: 3 }),
  });
  const property = fc.property(fc.string(), fc.array(action), (start, actions) => {
    const buffer = holding(start);
    let copy = buffer.rope;
    buffer.onChange(({ changes }) => (copy = changes.apply(copy)));
    for (const { kind, changes } of actions) {
      const size = buffer.text.length;
      const specs = changes.map(({ at, length, insert }) => {
        const from = at % (size + 1);
        return { from, to: Math.min(size, from + length), insert };
      });
      if (kind === 'apply') buffer.apply(specs[0], { label: 'Edit' });
      else if (kind === 'undo' || kind === 'redo') buffer[kind]();
      else {
        const gesture = buffer.begin('Drag');
        for (const spec of specs) gesture.update(spec);
        gesture[kind]();
      }
      expect(copy.toString()).toBe(buffer.text);
    }
    while (buffer.canUndo) buffer.undo();
    expect(buffer.text).toBe(start);
  });
  fc.assert(property, { seed: 1 });
});
