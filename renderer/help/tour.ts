import type { ChangeSpec } from '@codemirror/state';
import type { Notation } from '../../core/style.ts';
import type { Document, Term } from '../../core/syntax/ast.ts';
import { printKets } from '../../core/syntax/print-type.ts';
import { printMeasure } from '../../core/syntax/printer.ts';
import { outerSpan, walk } from '../../core/syntax/walk.ts';

export const TOUR_TEXT = '-- The tour builds its term here.\n\ndef main = _\n';

const CIRCULAR = 'basis Y = { |R> = (|0> + i*|1>)/sqrt(2), |L> = (|0> - i*|1>)/sqrt(2) }\n';

interface TourStep {
  readonly title: string;
  readonly instruction: string;
  /** The names of the buttons to point at. The first that is in the window gets the ring. */
  readonly buttons: (notation: Notation) => readonly string[];
  /** Whether the document shows that the user has done it. */
  readonly done: (document: Document) => boolean;
  /** The edit that does it for them. */
  readonly shortcut: (document: Document, notation: Notation) => ChangeSpec;
}

/** Of the term being built. A gate that is dragged in brings kets of its own, which do not count. */
function nodes({ definitions }: Document): Term[] {
  return definitions.slice(0, 1).flatMap(({ body }) => walk(body));
}

function measurements(document: Document): Extract<Term, { kind: 'measure' }>[] {
  return nodes(document).filter((node) => node.kind === 'measure');
}

function measureInB(notation: Notation): string {
  return printMeasure({ count: 1, basis: { text: 'B' } }, notation);
}

export const TOUR_STEPS: readonly TourStep[] = [
  {
    title: 'Drag',
    instruction: 'Drag the ket |+⟩ from the palette onto the hole in the tree.',
    buttons: (notation) => [printKets(['+'], notation)],
    done: (document) => nodes(document).some(({ kind }) => kind === 'ket'),
    shortcut: ({ definitions }, notation) =>
      definitions.slice(0, 1).map(({ body }) => ({
        ...outerSpan(body),
        insert: printKets(['+'], notation),
      })),
  },
  {
    title: 'Measure',
    instruction: 'Drag the measurement π¹ from the palette onto your ket. It wraps the ket.',
    buttons: (notation) => [measureInB(notation)],
    done: (document) => measurements(document).some(({ body }) => body.kind !== 'hole'),
    shortcut: ({ definitions }, notation) =>
      definitions.slice(0, 1).flatMap(({ body }) => {
        const { from, to } = outerSpan(body);
        const measure = measureInB(notation);
        if (body.kind === 'ket') return { from, insert: `${measure} ` };
        return [
          { from, insert: `${measure} (` },
          { from: to, insert: ')' },
        ];
      }),
  },
  {
    title: 'Add a basis',
    instruction: 'Outcomes shows what the measurement can find. Now open Bases, and add your own.',
    buttons: () => ['Add basis', 'Bases'],
    done: ({ bases }) => bases.length > 0,
    shortcut: ({ definitions }) => ({ from: definitions.at(0)?.span.from ?? 0, insert: CIRCULAR }),
  },
];

/** The edit that moves the first measurement to the newest basis, unless one uses it already. */
export function measureInNewBasis(document: Document, notation: Notation): ChangeSpec | undefined {
  const basis = document.bases.at(-1)?.name;
  const all = measurements(document);
  const first = all.at(0);
  if (!basis || !first?.span || all.some((one) => one.basis.text === basis.text)) return undefined;
  const insert = `${printMeasure({ count: first.count, basis }, notation)} `;
  return { from: first.span.from, to: outerSpan(first.body).from, insert };
}
