import { isDeepStrictEqual } from 'node:util';
import type { LibraryBasis, Settings, SettingsPatch } from '../bridge/settings.ts';

/**
 * Lays one window's changes over the stored settings, which another window may have changed too.
 * `before` is what the window had, so an entry that it did not touch stays as it is stored.
 */
export function mergeSettings(
  stored: Settings,
  before: SettingsPatch,
  after: SettingsPatch,
): Settings {
  const merged = { ...stored, ...after };
  for (const key of ['budgets', 'colours', 'layout'] as const) {
    const [was, is] = [before[key], after[key]];
    if (was && is) Object.assign(merged, { [key]: mergeEntries(stored[key], was, is) });
  }
  if (before.library && after.library) {
    merged.library = mergeLibrary(stored.library, before.library, after.library);
  }
  return merged;
}

function mergeEntries(stored: object, before: object, after: object): object {
  const [merged, was, is] = [stored, before, after].map((one) => new Map(Object.entries(one)));
  for (const key of was.keys()) if (!is.has(key)) merged.delete(key);
  for (const [key, value] of is)
    if (!isDeepStrictEqual(value, was.get(key))) merged.set(key, value);
  return Object.fromEntries(merged);
}

type Library = readonly LibraryBasis[];

/** A window removes or replaces only a basis that it has seen. A namesake gets a number. */
function mergeLibrary(stored: Library, before: Library, after: Library): LibraryBasis[] {
  if (isDeepStrictEqual(stored, before)) return [...after];
  const merged = stored.filter((basis) => !holds(before, basis) || holds(after, basis));
  for (const basis of after) {
    if (holds(before, basis) || holds(merged, basis)) continue;
    const taken = new Set(merged.map(({ name }) => name));
    let { name } = basis;
    for (let number = 2; taken.has(name); number++) name = `${basis.name}${number}`;
    merged.push({ ...basis, name });
  }
  return merged;
}

function holds(library: Library, basis: LibraryBasis): boolean {
  return library.some((other) => isDeepStrictEqual(other, basis));
}
