// Checks a derivation step by step against the rules as the catalogue states them. It reads the
// printed judgements and the syntax tree, and nothing that the checker or the prover worked out.
import type { Program } from '../../../core/program.ts';
import type { Derivation } from '../../../core/proofs/derivation.ts';
import type { ChainStep, Term, TypeExpr } from '../../../core/syntax/ast.ts';
import { bindingsOf, children } from '../../../core/syntax/kinds.ts';
import { printType } from '../../../core/syntax/print-type.ts';
import { walk } from '../../../core/syntax/walk.ts';
import { RULES, type Inspected } from './rules.ts';
import { isBaseRow, readType, same, type Row, type Tree } from './types.ts';

type Entry = Derivation['context'][number];

const keyOf = ({ name, type }: Entry): string => `${name}:${type}`;
const keysOf = (context: readonly Entry[]): string =>
  [...new Set(context.map(keyOf))].sort().join();

/** The steps that are no instance of their rule. `proved` holds the proofs that `def` may cite. */
export function faultsIn(
  root: Derivation,
  program: Program,
  proved: readonly { name: string; type: string }[],
): string[] {
  const { table } = program.bases;
  const read = (text: string): Tree => readType(text, table);
  const written = (type: TypeExpr): Tree => read(printType(type, 'symbols'));
  const isLinear = ({ type }: Entry): boolean => !isBaseRow(read(type) as Row);
  const terms = new Map<number, Term>();
  const steps = new Map<number, ChainStep>();
  const homes = new Map<number, Program['document']['definitions'][number]>();
  for (const definition of program.document.definitions) {
    for (const term of walk(definition.body)) {
      terms.set(term.id, term);
      homes.set(term.id, definition);
      if (term.kind === 'chain') for (const step of term.steps) steps.set(step.id, step);
    }
  }

  /** The nodes that the premises must be about. */
  const partsOf = ({ rule, node }: Derivation): number[] => {
    const [term, step] = [terms.get(node), steps.get(node)];
    if (rule === 'sub' || rule === 'W' || rule === 'step_call_cast') return [node];
    if (!term) return step && 'fn' in step ? [step.fn.id] : [];
    if (term.kind === 'chain') return [term.input, ...term.steps].map(({ id }) => id);
    return children(term).flatMap((part) => (part.kind === 'scalar' ? [] : part.id));
  };

  /** The contexts of the premises, without the names that the term binds, against the conclusion's. */
  const contextsHold = ({ rule, context, contracted }: Derivation, outer: Entry[][]): boolean => {
    const all = outer.flat();
    if (rule === 'e' || rule === 'hole') return true;
    if (rule === 'Ax') return context.length === 1;
    if (rule === 'template') return context.length === 0 && all.length === 0;
    if (rule.startsWith('If')) return outer.every((own) => keysOf(own) === keysOf(context));
    const kept = new Set(all.map(keyOf));
    if (rule === 'W')
      return (
        context.every((one) => kept.has(keyOf(one)) || !isLinear(one)) &&
        keysOf([...context, ...all]) === keysOf(context)
      );
    if (rule === 'step_gate' && context.some(isLinear)) return false;
    const count = (entries: readonly Entry[], one: Entry) =>
      entries.filter((other) => keyOf(other) === keyOf(one)).length;
    const mayRepeat = (one: Entry) => !isLinear(one) && contracted.includes(one.name);
    return (
      keysOf(all) === keysOf(context) &&
      context.every((one) => count(all, one) <= count(context, one) || mayRepeat(one))
    );
  };

  const holds = (proof: Derivation): boolean => {
    const { rule, node, premises } = proof;
    const term = terms.get(node);
    const names = term && rule !== 'sub' && rule !== 'W' ? bindingsOf(term) : [];
    const outer = premises.map(({ context }) => [...context]);
    const bound = names.length > 0 ? outer.at(-1)!.splice(-names.length) : [];
    const inspected: Inspected = {
      term: term!,
      step: steps.get(node)!,
      type: read(proof.type),
      premises: premises.map(({ type }) => read(type)),
      context: proof.context.map(({ name, type }) => ({ name, type: read(type) })),
      bound: bound.map(({ type }) => read(type) as Row),
      home: homes.get(node)!,
      program,
      read,
      written,
      isProved: (name, type) =>
        proved.some((one) => one.name === name && same(read(one.type), type)),
    };
    return (
      !proof.faulty &&
      partsOf(proof).join() === premises.map((premise) => premise.node).join() &&
      bound.map(({ name }) => name).join() === names.map(({ name }) => name.text).join() &&
      contextsHold(proof, outer) &&
      RULES[rule](inspected)
    );
  };

  const visit = (proof: Derivation): string[] => {
    const above = proof.premises.map(({ type }) => type).join(' and ');
    const own = holds(proof)
      ? []
      : [
          `${proof.rule}: ${proof.context.map(keyOf)} ⊢ ${proof.term} : ${proof.type} from ${above}`,
        ];
    return [...own, ...proof.premises.flatMap(visit)];
  };
  return visit(root);
}
