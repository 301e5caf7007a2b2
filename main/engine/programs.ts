import { load, type Program } from '../../core/program.ts';

/** The document and a preview of it, with room to go back. */
const MAX_PROGRAMS = 4;
/** Past this much source in all, only the latest is worth its memory. */
const MAX_LENGTH = 500_000;

/** The most recently used comes first. */
let loaded: { readonly text: string; readonly program: Program }[] = [];

/** `load`, remembering the latest few texts. */
export function program(text: string): Program {
  const known = loaded.find((entry) => entry.text === text);
  let length = text.length;
  loaded = loaded
    .filter((entry) => entry !== known && (length += entry.text.length) <= MAX_LENGTH)
    .slice(0, MAX_PROGRAMS - 1);
  loaded.unshift(known ?? { text, program: load(text) });
  return loaded[0].program;
}
