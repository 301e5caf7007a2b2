import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const FOLDER = join(import.meta.dirname, '../../examples');

/** The text of each example, by its file name without `.lsx`. */
export const EXAMPLES = Object.fromEntries(
  readdirSync(FOLDER)
    .filter((name) => name.endsWith('.lsx'))
    .map((name) => [name.slice(0, -4), readFileSync(join(FOLDER, name), 'utf8')]),
);
