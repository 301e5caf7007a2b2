import { scalarKey } from '../numbers/scalar.ts';
import type { CastSide, Multiple, NodeId, Term } from '../syntax/ast.ts';
import { parseScalar, parseTerm } from '../syntax/parser.ts';
import { checkedType } from './definitions.ts';
import { EditDraft } from './draft.ts';
import { Refusal, type Edit } from './edit.ts';
import { checkedName, findCaptures, withParams } from './names.ts';
import { printType } from '../syntax/print-type.ts';
import { isBinder, isTest } from './slots.ts';
import type { IndexedSource } from './source.ts';

/** What can be changed in place. A node takes those that it has. */
export interface Properties {
  readonly name?: string;
  readonly type?: string;
  readonly scalar?: string;
  readonly count?: number;
  readonly basis?: string;
  readonly side?: CastSide;
}

export function setProperties(source: IndexedSource, node: NodeId, properties: Properties): Edit {
  const site = source.site(node);
  const draft = new EditDraft(source);
  let term = changed(site.term, properties);
  if (isBinder(term) && properties.name !== undefined) {
    const name = checkedName(properties.name);
    if (name !== term.param.text) term = withParams(term, new Map([[term.id, name]]));
    if (findCaptures(term, draft.defines).binders.size > 0) {
      throw new Refusal(`${name} already means something else inside this. Choose another name.`);
    }
  }
  draft.replace(site, () => term);
  return draft.finish(term);
}

/** A multiple's scalar as it was typed, for editing. */
export function scalarText({ spelling }: Multiple): string {
  const { text = '', negated = false, divides = false } = spelling ?? {};
  return `${negated ? '−' : ''}${divides ? '1/' : ''}${text || '1'}`;
}

function changed(term: Term, { type, scalar, count, basis, side }: Properties): Term {
  if ('type' in term && term.type && type !== undefined) {
    const parsed = checkedType(type);
    const same = printType(parsed, 'ascii') === printType(term.type, 'ascii');
    return same ? term : { ...term, type: parsed };
  }
  if (term.kind === 'scale' && scalar !== undefined) {
    return scalar.trim() === scalarText(term) ? term : { ...term, ...spelled(scalar.trim()) };
  }
  if (term.kind === 'cast' && side) return { ...term, side };
  const name = basis === undefined ? undefined : { text: basis };
  if (term.kind === 'measure') {
    if (count !== undefined && !(Number.isSafeInteger(count) && count > 0)) {
      throw new Refusal('A measurement takes a whole number of qubits, one or more.');
    }
    return { ...term, count: count ?? term.count, basis: name ?? term.basis };
  }
  if (name && isTest(term)) return { ...term, fn: { ...term.fn, basis: name } };
  return name && term.kind === 'if' ? { ...term, basis: name } : term;
}

/** The expression as it was typed, with brackets if it needs them before a term. */
function spelled(text: string): Pick<Multiple, 'scalar' | 'spelling'> {
  const { value, diagnostics } = parseScalar(text);
  if (!value || diagnostics.length > 0) throw new Refusal(diagnostics[0].message);
  for (const factor of [text, `(${text})`, `(${text.replaceAll('π', ' pi ').trim()})`]) {
    const { value: term, diagnostics: faults } = parseTerm(`${factor} _`);
    if (faults.length > 0 || term?.kind !== 'scale' || term.body.kind !== 'hole') continue;
    if (scalarKey(term.scalar) !== scalarKey(value)) continue;
    return { scalar: term.scalar, spelling: term.spelling };
  }
  throw new Refusal('Write the scalar alone, such as 1/√2 or exp(iπ/4).');
}
