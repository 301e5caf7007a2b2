import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const PROJECT = fileURLToPath(new URL('..', import.meta.url));
export const DIST = join(PROJECT, 'dist');
export const CLI = join(DIST, 'lambda-sx.cjs');
