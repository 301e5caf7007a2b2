import { z } from 'zod';

/**
 * - `cancelled`: the caller's signal was aborted.
 * - `invalid`: the request broke the contract.
 * - `limit`: the work ran out of memory, stack or budget.
 * - `file`: a file could not be read or written.
 * - `denied`: the user never named that file.
 * - `disconnected`: the host is gone.
 * - `internal`: a fault of the app itself.
 */
export type FailureCode =
  'cancelled' | 'invalid' | 'limit' | 'file' | 'denied' | 'disconnected' | 'internal';

export interface CallFailure {
  readonly code: FailureCode;
  readonly message: string;
}

/** An error whose message is written for the user. */
export class HostError extends Error {
  readonly code: FailureCode;

  constructor(code: FailureCode, message: string) {
    super(message);
    this.code = code;
  }
}

export function failureOf(thrown: unknown): CallFailure {
  if (thrown instanceof HostError) return { code: thrown.code, message: thrown.message };
  const cause = thrown instanceof Error ? thrown.message : String(thrown);
  return { code: 'internal', message: `Lambda-SX Studio met a fault of its own: ${cause}` };
}

/** The system's code for a failed call, such as `ENOENT`. */
export function errorCode(thrown: unknown): string | undefined {
  return (thrown as NodeJS.ErrnoException | undefined)?.code;
}

export function validated<Schema extends z.ZodType>(
  schema: Schema,
  request: unknown,
): z.output<Schema> {
  const parsed = schema.safeParse(request);
  if (parsed.success) return parsed.data;
  throw new HostError('invalid', `The request is not valid.\n${z.prettifyError(parsed.error)}`);
}
