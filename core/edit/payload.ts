// What a drag carries, and the term that it becomes in the place where it lands.
import { GATE_NAMES } from '../library/gates.ts';
import type { Formal, NodeId, Term } from '../syntax/ast.ts';
import { parseTerm } from '../syntax/parser.ts';
import { isScalarPlace } from './arity.ts';
import type { EditDraft } from './draft.ts';
import { attempt, Refusal } from './edit.ts';
import { gateTerm, useGate } from './gates.ts';
import { copied, mapBindings, namesIn, usualName } from './names.ts';
import { scalarText, spelledArgument, spelledFactor } from './scalars.ts';
import { isBinder, namesBoundBy, reading } from './slots.ts';
import { variablesAt, type IndexedSource, type Site } from './source.ts';

export type DragPayload =
  /** A construct of the palette. A binder at its top gets names that are free where it lands. */
  | { readonly kind: 'construct'; readonly text: string }
  /** Typed or pasted. Its free names mean what they mean where it lands. */
  | { readonly kind: 'text'; readonly text: string; readonly wraps?: boolean }
  /** A function comes with a hole for its argument, unless it lands where a function belongs. */
  | { readonly kind: 'definition' | 'gate' | 'formal'; readonly name: string }
  | { readonly kind: 'variable'; readonly binder: NodeId }
  | { readonly kind: 'subtree'; readonly node: NodeId; readonly copy: boolean };

/** A step becomes a chain that starts from a hole, and a scalar out of its brackets a multiple. */
export function payloadTerm(draft: EditDraft, payload: DragPayload, site: Site): Term {
  const { source } = draft;
  const term = asCarried(draft, payload, site);
  if (!isScalarPlace(source, site)) {
    if (term.kind !== 'scalar') return term;
    const factor = spelledFactor(term.text, source.scopeIn(originOf(source, payload, site)));
    return { kind: 'scale', id: source.newId(), ...factor, body: source.hole() };
  }
  if (term.kind !== 'scale' || term.body.kind !== 'hole') return term;
  const scope = source.scopeIn(originOf(source, payload, site));
  return { id: source.newId(), ...spelledArgument(scalarText(term), scope) };
}

/** The arguments that a new use of a template starts with. */
export function initialArgument(source: IndexedSource, { type }: Formal): Term {
  if (type) return source.hole();
  const text = source.notation === 'ascii' ? 'pi/2' : 'π/2';
  return { id: source.newId(), ...spelledArgument(text, source.scopeIn()) };
}

function originOf(source: IndexedSource, payload: DragPayload, site: Site): Site['definition'] {
  return (payload.kind === 'subtree' ? source.site(payload.node) : site).definition;
}

function asCarried(draft: EditDraft, payload: DragPayload, site: Site): Term {
  const { source } = draft;
  const id = source.newId();
  switch (payload.kind) {
    case 'construct':
      return withFreeNames(draft, copied(source, read(source, payload.text, site)), site);
    case 'text':
      return withGates(draft, copied(source, read(source, payload.text, site), variablesAt(site)));
    case 'variable': {
      const bindings = namesBoundBy(source.site(payload.binder).term);
      const binding = bindings.find((one) => one.id === payload.binder);
      if (!binding) throw new Refusal('Only a λ or a let has a variable.');
      return { kind: 'var', id, name: binding.name.text, binder: binding.id };
    }
    case 'subtree': {
      const { term: node } = source.site(payload.node);
      const term: Term =
        node.kind === 'step'
          ? { kind: 'chain', id, input: source.hole(), steps: [node.step] }
          : node;
      return payload.copy ? copied(source, term) : term;
    }
    case 'gate':
      return gateTerm(draft, payload.name);
    case 'formal': {
      const index = site.definition.formals.findIndex(({ name }) => name.text === payload.name);
      return { kind: 'formal', id, name: payload.name, index };
    }
    case 'definition': {
      const { name } = payload;
      const args = source.definition(name)?.formals.map((one) => initialArgument(source, one));
      return args?.length ? { kind: 'instance', id, name, args } : { kind: 'ref', id, name };
    }
  }
}

/** Text is read as a scalar where one belongs, and as steps where it is no term. */
function read(source: IndexedSource, text: string, site: Site): Term {
  const scope = source.scopeAt(site);
  const scalar = isScalarPlace(source, site) && attempt(() => spelledArgument(text, scope));
  if (scalar && !(scalar instanceof Refusal)) return { ...scalar, id: 0 };
  const readings = [text, `_ ; ${text}`].map((written) => parseTerm(written, scope));
  const term = readings.find(({ diagnostics }) => diagnostics.length === 0)?.value;
  if (!term) throw new Refusal(readings[0].diagnostics[0].message);
  return term;
}

/** Typing the name of a gate is using it. */
function withGates(draft: EditDraft, root: Term): Term {
  for (const node of reading(root)) {
    if (node.kind !== 'ref' && node.kind !== 'instance') continue;
    if (!draft.defines(node.name) && GATE_NAMES.includes(node.name)) useGate(draft, node.name);
  }
  return root;
}

/** A new `λ` takes the name that the term under it lacks. Any other name is one that nothing uses. */
function withFreeNames(draft: EditDraft, term: Term, site: Site): Term {
  if (!isBinder(term)) return term;
  const used = namesIn(site.definition.body);
  for (const { name } of site.definition.formals) used.add(name.text);
  const taken = (name: string): boolean => used.has(name) || draft.defines(name);
  const unbound = [...reading(site.term)]
    .flatMap((part) => (part.kind === 'ref' ? part.name : []))
    .find((name) => !draft.defines(name) && !GATE_NAMES.includes(name));
  return mapBindings(term, ({ id }) => {
    const text = (term.kind === 'lambda' && unbound) || usualName('xyzwuv', taken);
    used.add(text);
    return { id, name: { text } };
  });
}
