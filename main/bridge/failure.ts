import { z } from 'zod';
import type { Failure, FailureCode } from './contract.ts';

/** An error whose message is written for the user. */
export class HostError extends Error {
  readonly code: FailureCode;

  constructor(code: FailureCode, message: string) {
    super(message);
    this.code = code;
  }
}

export function failureOf(thrown: unknown): Failure {
  if (thrown instanceof HostError) return { code: thrown.code, message: thrown.message };
  const cause = thrown instanceof Error ? thrown.message : String(thrown);
  return { code: 'internal', message: `Lambda-SX Studio met a fault of its own: ${cause}` };
}

export function validated<Schema extends z.ZodType>(
  schema: Schema,
  request: unknown,
): z.output<Schema> {
  const parsed = schema.safeParse(request);
  if (parsed.success) return parsed.data;
  throw new HostError('invalid', `The request is not valid.\n${z.prettifyError(parsed.error)}`);
}
