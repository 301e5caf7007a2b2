import type { z } from 'zod';
import type { Job } from '../job.ts';
import { boundTypes, derivation, fixes, tryChanges, tryDrops } from './editor.ts';
import { expand, exportFile, importQasm } from './formats.ts';
import { graph, graphStep, joint } from './graph.ts';
import { INSPECTING } from './inspect.ts';
import { analyse, check, run, sample, trace } from './reports.ts';

/** Everything that the engine can do, by the name that `engine.call` takes. */
export const JOBS = {
  analyse,
  boundTypes,
  check,
  derivation,
  fixes,
  importQasm,
  expand,
  exportFile,
  graph,
  graphStep,
  joint,
  tryChanges,
  tryDrops,
  run,
  sample,
  trace,
  ...INSPECTING,
} satisfies Record<string, Job>;

type Jobs = typeof JOBS;

export type JobName = keyof Jobs;
export type JobRequest<Name extends JobName> = z.input<Jobs[Name]['request']>;
export type JobAnswer<Name extends JobName> = ReturnType<Jobs[Name]['handle']>;
