import type { Term } from '../syntax/ast.ts';
import { parseTerm, parseType } from '../syntax/parser.ts';
import type { EditDraft } from './draft.ts';
import { Refusal } from './edit.ts';
import { GATES } from '../library/gates.ts';
import { copied, freshName } from './names.ts';
import { rebuilt, sameTree } from './slots.ts';

/**
 * Sees that the document defines a gate of the library, and the gates that it uses. Returns its
 * name there, which is another if the document gives the name a meaning of its own.
 */
export function useGate(draft: EditDraft, name: string): string {
  const gate = GATES.find((candidate) => candidate.name === name);
  if (!gate) throw new Refusal(`The library has no gate called ${name}.`);
  const body = rebuilt(parseTerm(gate.body).value as Term, (term) =>
    term.kind === 'ref' ? { ...term, name: useGate(draft, term.name) } : term,
  );
  const local = freshName(name, (candidate) => {
    const known = draft.added(candidate) ?? draft.source.definition(candidate);
    return known !== undefined && !sameTree(known.body, body);
  });
  if (draft.defines(local)) return local;
  draft.define({ name: local, type: parseType(gate.type).value, body: copied(draft.source, body) });
  if (local !== name)
    draft.note(`This document has its own ${name}, so the library's is ${local}.`);
  return local;
}
