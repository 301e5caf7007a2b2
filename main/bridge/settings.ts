import { z } from 'zod';
import { DEFAULT_BUDGETS, DEFAULT_GRAPH_NODES } from '../../core/limits.ts';

const count = z.int().positive();

/** A ket as it is written in a `basis` declaration: `R` and `(|0> + i*|1>)/sqrt(2)`. */
const libraryKet = z.object({ label: z.string(), vector: z.string() });

const libraryBasis = z.object({
  name: z.string(),
  colour: z.string(),
  kets: z.array(libraryKet).min(2),
});

export const settingsSchema = z.object({
  version: z.literal(1),
  theme: z.enum(['system', 'light', 'dark']),
  notation: z.enum(['symbols', 'ascii']),
  numbers: z.enum(['exact', 'decimal']),
  budgets: z.object({ steps: count, amplitudes: count, outcomes: count, graphNodes: count }),
  /** The user's own bases, kept apart from any document. */
  library: z.array(libraryBasis),
  /** By the name of a basis. */
  colours: z.record(z.string(), z.string()),
  /** Sizes, tabs and switches of the panes, under keys that the panes choose. */
  layout: z.record(
    z.string(),
    z.union([z.number(), z.string(), z.boolean(), z.null(), z.array(z.number())]),
  ),
  tourSeen: z.boolean(),
});

/** Each key that is present replaces that setting whole. */
export const settingsPatchSchema = settingsSchema.omit({ version: true }).partial();

export type LibraryBasis = z.infer<typeof libraryBasis>;
export type Settings = z.infer<typeof settingsSchema>;
export type SettingsPatch = z.infer<typeof settingsPatchSchema>;

export const DEFAULT_SETTINGS: Settings = {
  version: 1,
  theme: 'system',
  notation: 'symbols',
  numbers: 'exact',
  budgets: { ...DEFAULT_BUDGETS, graphNodes: DEFAULT_GRAPH_NODES },
  library: [],
  colours: {},
  layout: {},
  tourSeen: false,
};
