import type { Page } from './answers.ts';

/** The page that holds place `at`, or the last one if the list has grown shorter than that. */
export function pageOf<Item>(
  total: number,
  at: number,
  size: number,
  item: (index: number) => Item,
): Page<Item> {
  const from = Math.floor(Math.max(0, Math.min(at, total - 1)) / size) * size;
  const items = Array.from({ length: Math.min(size, total - from) }, (_, step) =>
    item(from + step),
  );
  return { items, from, size, total };
}
