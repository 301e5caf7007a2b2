// The names in a template's brackets: adding, removing, renaming and retyping them.
import type { Definition, Formal, Span, Term } from '../syntax/ast.ts';
import { printFormals, printType } from '../syntax/print-type.ts';
import type { EditDraft } from './draft.ts';
import { Refusal } from './edit.ts';
import { checkedDistinct, checkedName, checkedType } from './names.ts';
import { initialArgument } from './payload.ts';
import { respelt, spansOf, usesIn } from './renaming.ts';
import type { IndexedSource } from './source.ts';

/** A formal as a form holds it. */
export interface FormalField {
  /** Its place among the definition's present formals, unless it is new. */
  readonly was?: number;
  readonly name: string;
  /** Absent for a scalar. */
  readonly type?: string;
}

/** What the brackets become, and what a use's arguments become. */
interface NewFormals {
  readonly formals: readonly Formal[];
  /** Undefined if they stay as they are. */
  readonly argumentsFor?: (old: readonly Term[]) => Term[];
}

export function formalFields(source: IndexedSource, { formals }: Definition): FormalField[] {
  return formals.map(({ name, type }, was) => ({
    was,
    name: name.text,
    type: type && printType(type, source.notation),
  }));
}

/** Writes the brackets, and the new names in the template's body. */
export function rewriteFormals(
  draft: EditDraft,
  definition: Definition,
  fields: readonly FormalField[],
): NewFormals {
  const { source } = draft;
  const olds = definition.formals;
  const formals = fields.map(checkedFormal);
  checkedDistinct(formals.map(({ name }) => name.text));
  // A scalar that becomes a function, or the reverse, is another formal.
  const origins = fields.map(({ was, type }) =>
    was !== undefined && !olds[was].type === (type === undefined) ? was : undefined,
  );
  const uses = usesIn(definition.body);
  const renamings = olds.flatMap(({ name }, index) => {
    const spans = spansOf(uses, 'formal', name.text);
    const next = formals[origins.indexOf(index)] as Formal | undefined;
    if (next) return next.name.text === name.text ? [] : [{ name, spans, text: next.name.text }];
    if (spans.length === 0) return [];
    throw new Refusal(`${name.text} is still used in the body. Delete its uses first.`);
  });
  const hiding = formals.find(({ name: { text }, type }) =>
    uses.some((use) => {
      // A function may take up a name that meant nothing so far.
      const adopted = use.kind === 'ref' && !!type && !draft.defines(text);
      const free = use.kind !== 'var' && use.kind !== 'formal' && 'name' in use;
      return free && !adopted && use.name === text;
    }),
  );
  if (hiding) {
    throw new Refusal(`${hiding.name.text} already means something else in the body.`);
  }

  const heads = renamings.map(({ name }) => name.span as Span);
  const changes = respelt(
    source,
    renamings.map(({ spans, text }, at) => [[heads[at], ...spans], text]),
  );
  const same = origins.length === olds.length && origins.every((was, at) => was === at);
  const typeText = ({ type }: Formal): string | undefined => type && printType(type, 'ascii');
  const inPlace = same && formals.every((one, at) => typeText(one) === typeText(olds[at]));
  for (const change of changes) {
    if (inPlace || !heads.some(({ from }) => from === change.from))
      draft.writeName(change, change.insert);
  }
  const brackets = bracketsOf(source, definition);
  if (!inPlace && brackets) draft.write(brackets, printFormals(formals, source.notation));
  if (same) return { formals };
  const argumentsFor = (old: readonly Term[]): Term[] =>
    formals.map((formal, at) => old.at(origins[at] ?? Infinity) ?? initialArgument(source, formal));
  return { formals, argumentsFor };
}

/** The brackets after a definition's name, or the empty place for them. A bare term has neither. */
export function bracketsOf(source: IndexedSource, { name, formals }: Definition): Span | undefined {
  if (!name.span) return undefined;
  const last = formals.at(-1);
  const end = (last?.type?.span ?? last?.name.span)?.to;
  const closing = end === undefined ? '' : /^(\s|--[^\r\n]*)*\]/.exec(source.text.slice(end))?.[0];
  return { from: name.span.to, to: (end ?? name.span.to) + (closing?.length ?? 0) };
}

function checkedFormal({ name, type }: FormalField): Formal {
  const formal = { name: { text: checkedName(name) } };
  if (type === undefined) return formal;
  const parsed = checkedType(type);
  if (parsed.kind === 'arrow') return { ...formal, type: parsed };
  throw new Refusal(`${formal.name.text} needs the type of a function, such as B ⇒ S(B).`);
}
