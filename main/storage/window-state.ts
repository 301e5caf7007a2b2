import { join } from 'node:path';
import { z } from 'zod';
import { Store } from './store.ts';

const windowStateSchema = z.object({
  version: z.literal(1),
  bounds: z.object({ x: z.int(), y: z.int(), width: z.int(), height: z.int() }).nullable(),
  maximized: z.boolean(),
  /** The browser host's last port. A browser remembers picked files by origin. */
  port: z.int().min(0).max(65_535),
});

export type WindowState = z.infer<typeof windowStateSchema>;

export function windowStateStore(dataFolder: string): Store<WindowState> {
  return new Store({
    path: join(dataFolder, 'window.json'),
    schema: windowStateSchema,
    defaults: { version: 1, bounds: null, maximized: false, port: 0 },
  });
}
