import { errorCode, HostError } from '../failure.ts';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'part of its path is not a folder',
  EISDIR: 'it is a folder',
  ELOOP: 'its links go round in a circle',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'it would be larger than the system allows',
  EIO: 'the disk reported a fault',
  EBUSY: 'another program is using it',
  ENAMETOOLONG: 'its name is too long',
};

/** `outcome` is a sentence that says what has become of the file. */
export function fileError(
  verb: 'read' | 'write',
  path: string,
  thrown: unknown,
  outcome = '',
): HostError {
  if (thrown instanceof HostError) return thrown;
  const reason = REASONS[errorCode(thrown) ?? ''] ?? (thrown as Error).message;
  return new HostError('file', `Cannot ${verb} ${path}: ${reason}. ${outcome}`.trim());
}

/** For `catch`: a missing file gives nothing, and any other fault is thrown on. */
export function unlessMissing(thrown: unknown): undefined {
  if (errorCode(thrown) !== 'ENOENT') throw thrown;
}

/** For `catch`, where the work is as good without the call. */
export function ignore(): undefined {
  return undefined;
}
