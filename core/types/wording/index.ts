import type { ErrorCode } from '../../diagnostic.ts';
import type { Problem } from '../problems.ts';
import { LINEARITY } from './linearity.ts';
import { NAMES } from './names.ts';
import type { ShowType, Wording } from './phrases.ts';
import { STEPS } from './steps.ts';
import { TEMPLATES } from './templates.ts';
import { TYPES } from './types.ts';

const WORDING: Wording<Problem['cause']> = {
  ...NAMES,
  ...TYPES,
  ...LINEARITY,
  ...TEMPLATES,
  ...STEPS,
};

export function wordProblem(problem: Problem, show: ShowType): [code: ErrorCode, message: string] {
  const [code, word] = WORDING[problem.cause];
  return [code, (word as (problem: Problem, show: ShowType) => string)(problem, show)];
}
