import { expect, test } from 'vitest';
import type { CallOptions } from '../../../renderer/bridge/client.ts';
import { Query } from '../../../renderer/state/query.svelte.ts';

interface Call extends CallOptions {
  n: number;
  resolve: (answer: string) => void;
  reject: (error: Error) => void;
}

function manual() {
  const calls: Call[] = [];
  const query = new Query<{ n: number }, string>(
    ({ n }, options) =>
      new Promise((resolve, reject) => calls.push({ n, ...options, resolve, reject })),
  );
  const answer = async (index: number) => {
    calls[index].resolve(`answer ${calls[index].n}`);
    await Promise.resolve();
  };
  return { query, calls, answer };
}

test('a newer request cancels the older, whose late answer is dropped', async () => {
  const { query, calls, answer } = manual();
  query.ask({ n: 1 });
  query.ask({ n: 2 });
  expect(calls.map(({ signal }) => signal?.aborted)).toEqual([true, false]);
  await answer(1);
  await answer(0);
  expect([query.answer, query.fresh, query.pending]).toEqual(['answer 2', true, false]);
});

test('an equal request is not sent again', async () => {
  const { query, calls, answer } = manual();
  query.ask({ n: 1 });
  query.ask({ n: 1 });
  await answer(0);
  query.ask({ n: 1 });
  expect([calls.length, query.fresh]).toEqual([1, true]);
});

test('in a drag, each answer shows and only the latest request follows it', async () => {
  const { query, calls, answer } = manual();
  for (const n of [1, 2, 3]) query.ask({ n }, true);
  await answer(0);
  expect([query.answer, query.fresh]).toEqual(['answer 1', false]);
  await answer(1);
  expect([query.answer, query.fresh]).toEqual(['answer 3', true]);
  expect(calls.map(({ n }) => n)).toEqual([1, 3]);
});

test('the end of a drag stops waiting for an older request', () => {
  const { query, calls } = manual();
  query.ask({ n: 1 }, true);
  query.ask({ n: 2 }, true);
  query.ask({ n: 2 });
  expect(calls.map(({ n, signal }) => [n, signal?.aborted])).toEqual([
    [1, true],
    [2, false],
  ]);
});

test('reports progress, can be cancelled, and runs again', async () => {
  const { query, calls, answer } = manual();
  query.ask({ n: 1 });
  calls[0].onProgress?.(4096);
  expect(query.progress).toBe(4096);
  query.cancel();
  expect([query.cancelled, query.pending, calls[0].signal?.aborted]).toEqual([true, false, true]);
  query.retry();
  await answer(1);
  expect([query.cancelled, query.answer]).toEqual([false, 'answer 1']);
});

test('a failure takes the place of the older answer', async () => {
  const { query, calls, answer } = manual();
  query.ask({ n: 1 });
  await answer(0);
  query.ask({ n: 2 });
  calls[1].reject(new Error('Out of memory.'));
  await Promise.resolve();
  expect([query.answer, query.error]).toEqual([undefined, 'Out of memory.']);
});
