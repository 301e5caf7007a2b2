import { expect, test, vi } from 'vitest';
import type { ParametersContext } from '../../../renderer/parameters/context.ts';
import { Parameters } from '../../../renderer/parameters/parameters.svelte.ts';
import { DocumentStore } from '../../../renderer/state/document.svelte.ts';

vi.stubGlobal('addEventListener', () => undefined);

function opened(text: string) {
  // No late parse ever comes, so a long text is read only where the parameters ask for it.
  const doc = new DocumentStore(() => () => undefined);
  doc.load(text);
  const settings = { style: { notation: 'symbols' } };
  const parameters = new Parameters({ doc, settings } as unknown as ParametersContext);
  const moveTo = (value: number) =>
    parameters.move('p', parameters.named('p')!.steps.nearest(value, true));
  return { doc, parameters, moveTo };
}

test('an undo at any moment of a drag takes the drag alone', () => {
  for (const moves of [[0.5], [0.5, 0.7], [0.5, 0.3, 0.7]]) {
    const { doc, parameters, moveTo } = opened('param p = 0.30');
    doc.apply({ from: 0, insert: '-- kept\n' }, { label: 'Comment' });
    moves.forEach(moveTo);
    expect(doc.undo()).toBe('Move p');
    expect([doc.text, doc.ahead, parameters.moving]).toEqual([
      '-- kept\nparam p = 0.30',
      undefined,
      undefined,
    ]);
  }
});

test('a drag that comes back changes nothing, and an end is spelt as its range has it', () => {
  const { doc, parameters, moveTo } = opened('param p = 0.30 from 0 to sqrt(2)');
  [1, 0.3].forEach(moveTo);
  parameters.release();
  expect(doc.canUndo).toBe(false);
  moveTo(2);
  parameters.release();
  expect(doc.text).toBe('param p = sqrt(2) from 0 to sqrt(2)');
});

test('in a long document the slider is ready again as soon as it is let go', () => {
  const { doc, parameters, moveTo } = opened(`param p = 0.3\n--${'x'.repeat(70_000)}`);
  for (const value of [0.5, 0.25]) {
    moveTo(value);
    parameters.release();
    expect([parameters.locked, parameters.named('p')?.value]).toEqual([false, value]);
  }
  expect(doc.text).toMatch(/^param p = 1\/4\n/);
});
