import { Halt } from '../diagnostic.ts';

export function unwritten({ kind }: { readonly kind: string }): never {
  throw new Halt('limit', `The form “${kind}” cannot be handled here yet.`);
}
