import { gateDefinition, GATES, gateUse, type LibraryGate } from '../library/gates.ts';
import type { Formal, Instance, Reference, Term } from '../syntax/ast.ts';
import { parse, parseTerm } from '../syntax/parser.ts';
import { sameTree } from './compare.ts';
import type { EditDraft } from './draft.ts';
import { Refusal } from './edit.ts';
import { copied, freshName } from './names.ts';
import { rebuilt } from './slots.ts';

/**
 * Sees that the document defines a gate of the library, and the gates that it uses. Returns its
 * name there, which is another if the document gives the name a meaning of its own.
 */
export function useGate(draft: EditDraft, name: string): string {
  const [gate] = parse(gateDefinition(gateNamed(name))).document.definitions;
  const { formals, type } = gate;
  const body = rebuilt(gate.body, (node) =>
    node.kind === 'ref' ? { ...node, name: useGate(draft, node.name) } : node,
  );
  const listed = (some: readonly Formal[] = []): string => some.map((one) => one.name.text).join();
  const local = freshName(name, (candidate) => {
    const known = draft.added(candidate) ?? draft.source.definition(candidate);
    if (!known) return draft.defines(candidate);
    return listed(known.formals) !== listed(formals) || !sameTree(known.body, body);
  });
  if (draft.defines(local)) return local;
  draft.define({ name: local, formals, type, body: copied(draft.source, body) });
  if (local !== name)
    draft.note(`This document has its own ${name}, so the library's is ${local}.`);
  return local;
}

/** A first use of a gate of the library, such as `H` or `Rx[π/2]`, which `useGate` defines. */
export function gateTerm(draft: EditDraft, name: string): Term {
  const use = gateUse(gateNamed(name));
  const text = draft.source.notation === 'ascii' ? use.replaceAll('π', 'pi') : use;
  const term = parseTerm(text).value as Reference | Instance;
  return copied(draft.source, { ...term, name: useGate(draft, name) });
}

function gateNamed(name: string): LibraryGate {
  const gate = GATES.find((candidate) => candidate.name === name);
  if (!gate) throw new Refusal(`The library has no gate called ${name}.`);
  return gate;
}
