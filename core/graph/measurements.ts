// What a measurement is called, in the words of the program.
import { counted } from '../diagnostic.ts';
import { memoised } from '../memo.ts';
import type { Style } from '../style.ts';
import type { ChainStep, NodeId, Span, Term } from '../syntax/ast.ts';
import { printStep, printTerm } from '../syntax/printer.ts';
import { termsAlong } from './abridge.ts';
import { sourceIndex, sourceSpans } from './sources.ts';
import type { Move, StateSpace } from './space.ts';

export interface MeasurementSite {
  /** The definition whose text holds it, or the step's own text. */
  readonly who: string;
  /** What stands for its result where no name does: `Alice`, or for a step `qubit 2`. */
  readonly standIn: string;
  /** Such as `q` or `qubits 1–2`. Empty for a step, whose text says it. */
  readonly what: string;
  readonly basis: string;
  readonly step: ChainStep | undefined;
  readonly spans: readonly Span[];
}

const LONGEST_SUBJECT = 10;

/** For a move that measures. */
export function siteOf({ runtime }: StateSpace, { term }: Move, style: Style): MeasurementSite {
  const { terms, steps, owners } = sourceIndex(runtime.program);
  const spans = sourceSpans(runtime.program, term.id);
  const step = steps.get(term.id);
  if (step) {
    const who = printStep(step, style);
    const on = step.kind === 'measure' || step.kind === 'reset' ? (step.on ?? []) : undefined;
    const count = on?.length || (term.kind === 'measure' ? term.count : 0);
    const standIn = on ? [count === 1 ? 'qubit' : 'qubits', ...on].join(' ') : 'dropped';
    const basis = step.kind === 'measure' ? step.basis.text : 'B';
    return { who, standIn, what: '', basis, step, spans };
  }
  const who = owners.get(term.id) ?? '';
  const written = terms.get(term.id);
  if (term.kind !== 'measure' || written?.kind !== 'measure')
    return { who, standIn: who, what: '', basis: 'B', step, spans };

  const subject = shortName(written.body, style);
  const what =
    runtime.width(term.body) === term.count
      ? subject || counted(term.count, 'qubit')
      : (term.count > 1 ? `qubits 1–${term.count}` : 'qubit 1') + (subject && ` of ${subject}`);
  return { who, standIn: who, what, basis: term.basis.text, step, spans };
}

function shortName(term: Term, style: Style): string {
  if (term.kind === 'cast') return shortName(term.body, style);
  const plain = ['var', 'ref', 'ket'].includes(term.kind) || ('compact' in term && term.compact);
  const text = plain ? printTerm(term, style, { limit: 2 * LONGEST_SUBJECT }) : '';
  return text.length <= LONGEST_SUBJECT ? text : '';
}

/** The binders that wait for a measurement's result. */
export interface Receivers {
  /** Those of the nearest `let` whose value holds it. */
  readonly byLet: readonly NodeId[];
  /** The parameter that takes the result as it is, if its name says something of this measurement. */
  readonly parameter: NodeId | undefined;
}

export const receiversOf = memoised(({ runtime: { program } }: StateSpace) => {
  const { binders, owners } = sourceIndex(program);
  return ({ from, path, term }: Move): Receivers => {
    const owner = owners.get(term.id) ?? '';
    // What `coin` gives is known by where it is used, but what a function gives by that function.
    const constant = program.definitions.get(owner)?.type.kind !== 'arrow';
    const spine = termsAlong(from.term, path);
    let parameter: NodeId | undefined;
    let direct = true;
    for (let depth = path.length - 1; depth >= 0; depth--) {
      const around = spine[depth];
      if (around.kind === 'split') {
        return { byLet: around.names.map(({ id }) => id), parameter };
      }
      if (around.kind === 'apply' && around.fn.kind === 'lambda') {
        const { id, body } = around.fn;
        if (binders.get(id)?.byLet) return { byLet: [id], parameter };
        // A pattern with a type is a function that splits its argument at once.
        if (body.kind === 'split' && body.id === id) {
          return { byLet: body.names.map((name) => name.id), parameter };
        }
        if (direct && binders.has(id) && (constant || owners.get(around.id) === owner))
          parameter = id;
      }
      direct &&= around.kind === 'cast';
    }
    return { byLet: [], parameter };
  };
});
