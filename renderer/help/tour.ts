import { EditDraft } from '../../core/edit/draft.ts';
import type { Change } from '../../core/edit/edit.ts';
import { useGate } from '../../core/edit/gates.ts';
import type { IndexedSource } from '../../core/edit/source.ts';
import type { ChainStep, Definition } from '../../core/syntax/ast.ts';
import { printKets } from '../../core/syntax/print-type.ts';
import { printMeasure } from '../../core/syntax/printer.ts';
import { outerSpan } from '../../core/syntax/walk.ts';
import type { TermViewName } from '../editor/state/views.svelte.ts';
import type { ControlName } from './point-at.ts';

export const TOUR_TEXT = '-- The tour builds its circuit here.\n\ndef main = _\n';

const CIRCULAR = 'basis Y = { |R⟩ = (|0⟩ + i|1⟩)/√2, |L⟩ = (|0⟩ − i|1⟩)/√2 }\n\n';

export interface TourStep {
  readonly title: string;
  readonly instruction: string;
  /** The names of the control to point at. The first that is in the window gets the ring. */
  readonly controls: (source: IndexedSource) => readonly ControlName[];
  /** Where to drop it. */
  readonly target?: ControlName;
  /** It can be done only on the wires. */
  readonly onWires?: boolean;
  /** Whether the user has done it. `sawTree` says that they have looked at their circuit's tree. */
  readonly done: (source: IndexedSource, sawTree: boolean) => boolean;
  /** The edit that does it for them, and the view that it leaves. */
  readonly edit?: (source: IndexedSource) => readonly Change[];
  readonly view?: TermViewName;
}

export function circuitDefinition(source: IndexedSource): Definition {
  return source.definition('main') ?? source.definitions[0];
}

function stepsOf(source: IndexedSource): readonly ChainStep[] {
  const { body } = circuitDefinition(source);
  return body.kind === 'chain' ? body.steps : [];
}

function hasWires(source: IndexedSource): boolean {
  const { body } = circuitDefinition(source);
  return (body.kind === 'chain' ? body.input : body).kind === 'tensor';
}

function entangles(step: ChainStep): boolean {
  return step.kind === 'gate' && step.on.length + step.controls.length > 1;
}

function appending(source: IndexedSource, step: (draft: EditDraft) => string): readonly Change[] {
  const draft = new EditDraft(source);
  const { to } = outerSpan(circuitDefinition(source).body);
  const insert = ` ; ${step(draft)}`;
  return [{ from: to, to, insert }, ...draft.finish().changes].sort((a, b) => a.from - b.from);
}

export const TOUR_STEPS: readonly TourStep[] = [
  {
    title: 'Circuit',
    instruction: 'Drag Circuit from the palette onto the hole. It makes three wires.',
    controls: () => ['Circuit'],
    target: /^hole/,
    done: hasWires,
    edit: (source) => {
      const { body } = circuitDefinition(source);
      const input = body.kind === 'chain' ? body.input : body;
      return [{ ...outerSpan(input), insert: printKets(['0', '0', '0'], source.notation) }];
    },
    view: 'wires',
  },
  {
    title: 'Superpose',
    instruction: 'Drag the gate H onto the end of the first wire, and watch Outcomes.',
    controls: () => ['H'],
    target: 'End of qubit 1',
    onWires: true,
    done: (source) => stepsOf(source).some(({ kind }) => kind === 'gate'),
    edit: (source) => appending(source, (draft) => `${useGate(draft, 'H')} on 1`),
    view: 'wires',
  },
  {
    title: 'Entangle',
    instruction: 'Drag CNOT onto the end of the first wire. It takes the second wire too.',
    controls: () => ['CNOT'],
    target: 'End of qubit 1',
    onWires: true,
    done: (source) => stepsOf(source).some(entangles),
    edit: (source) => appending(source, (draft) => `${useGate(draft, 'CNOT')} on 1 2`),
    view: 'wires',
  },
  {
    title: 'Measure',
    instruction: 'The first two qubits are a Bell pair. Drag the measurement π¹ onto the first.',
    controls: ({ notation }) => [printMeasure({ count: 1, basis: { text: 'B' } }, notation)],
    target: 'End of qubit 1',
    onWires: true,
    done: (source) => stepsOf(source).some(({ kind }) => kind === 'measure'),
    edit: (source) => appending(source, () => 'measure on 1'),
    view: 'wires',
  },
  {
    title: 'See the tree',
    instruction: 'The two qubits always agree. Your circuit is also a term: choose Tree to see it.',
    controls: () => ['Tree'],
    done: (_, sawTree) => sawTree,
    view: 'tree',
  },
  {
    title: 'Add a basis',
    instruction: 'Each gate is a λ-term, in a tab of its own. Now open Bases, and add a basis.',
    controls: () => ['Add basis', 'Bases'],
    done: ({ document }) => document.bases.length > 0,
    edit: (source) => {
      const { from } = circuitDefinition(source).span;
      return [{ from, to: from, insert: CIRCULAR }];
    },
  },
];

/** The edit that measures the pair's other qubit in the newest basis, unless a step uses it already. */
export function measureInNewBasis(source: IndexedSource): readonly Change[] | undefined {
  const basis = source.document.bases.at(-1);
  const name = basis?.name.text;
  const used = stepsOf(source).some((step) => step.kind === 'measure' && step.basis.text === name);
  if (basis?.kets.length !== 2 || used) return undefined;
  return appending(source, () => `measure ${name} on 2`);
}
