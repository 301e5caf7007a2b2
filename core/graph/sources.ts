import { keptOn } from '../memo.ts';
import type { Program } from '../program.ts';
import type { ChainStep, NodeId, Span, Term } from '../syntax/ast.ts';
import { bindingsOf } from '../syntax/kinds.ts';
import { walk } from '../syntax/walk.ts';

/** A name as its binder writes it. */
export interface WrittenName {
  readonly name: string;
  /** The definition whose text holds it. Empty for a name that the graph has made up. */
  readonly definition: string;
  readonly spans: readonly Span[];
}

/** The text's own nodes by id. Reduction keeps ids, so this says where a part of a reduct was written. */
export interface SourceIndex {
  readonly terms: ReadonlyMap<NodeId, Term>;
  readonly steps: ReadonlyMap<NodeId, ChainStep>;
  /** For a term or a step, the name of the definition that holds it. */
  readonly owners: ReadonlyMap<NodeId, string>;
  /** `byLet` is false for the parameter of a function. */
  readonly binders: ReadonlyMap<NodeId, WrittenName & { readonly byLet: boolean }>;
}

export const sourceIndex = keptOn((program: Program): SourceIndex => {
  const terms = new Map<NodeId, Term>();
  const steps = new Map<NodeId, ChainStep>();
  const owners = new Map<NodeId, string>();
  const binders = new Map<NodeId, WrittenName & { byLet: boolean }>();
  for (const [definition, checked] of program.definitions) {
    for (const term of walk(checked.definition.body)) {
      terms.set(term.id, term);
      owners.set(term.id, definition);
      for (const step of term.kind === 'chain' ? term.steps : []) {
        steps.set(step.id, step);
        owners.set(step.id, definition);
      }
      const byLet = term.kind === 'let' || term.kind === 'split';
      for (const { id, name } of bindingsOf(term)) {
        const spans = spansOf(name, ...(byLet ? [term, term.value] : []));
        binders.set(id, { name: name.text, definition, spans, byLet });
      }
    }
  }
  return { terms, steps, owners, binders };
});

export function spansOf(...parts: readonly ({ readonly span?: Span } | undefined)[]): Span[] {
  return parts.flatMap((part) => part?.span ?? []);
}

/** Where the node of a reduct with this id was written, if it was. */
export function sourceSpans(program: Program, id: NodeId): Span[] {
  const { terms, steps } = sourceIndex(program);
  return spansOf(terms.get(id) ?? steps.get(id));
}
