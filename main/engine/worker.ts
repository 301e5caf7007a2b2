import type { Job } from './job.ts';
import { type JobName, JOBS } from './jobs/index.ts';
import { program } from './programs.ts';
import { serve } from './serve.ts';

serve(({ name, request }, pulse) => {
  const job: Job = JOBS[name as JobName];
  return job.handle(request, { program, pulse });
});
