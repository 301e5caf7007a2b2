import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { z } from 'zod';

/** What a start of the app asks for. A second start hands this to the first. */
export const launchRequest = z.object({
  /** An absolute path. */
  file: z.string().optional(),
  encoding: z.string().optional(),
  /** The id of the draft that holds the text of `-e` or of standard input. */
  draft: z.string().optional(),
});
export type LaunchRequest = z.infer<typeof launchRequest>;

export function toArguments({ file, encoding, draft }: LaunchRequest): string[] {
  return [encoding && `--encoding=${encoding}`, draft && `--draft=${draft}`, file].filter(
    (argument): argument is string => Boolean(argument),
  );
}

/** Unpackaged, the first name is the app's own folder. A Linux desktop may pass a URL. */
export function fromArguments(args: readonly string[], unpackaged: boolean): LaunchRequest {
  const option = (name: string): string | undefined =>
    args.find((argument) => argument.startsWith(`--${name}=`))?.slice(name.length + 3);
  const name = args.filter((argument) => !argument.startsWith('-')).at(unpackaged ? 1 : 0);
  const file = name?.startsWith('file://') ? fileURLToPath(name) : name && resolve(name);
  return { file, encoding: option('encoding'), draft: option('draft') };
}
