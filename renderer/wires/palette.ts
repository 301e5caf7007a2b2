import { GATES, gateUse } from '../../core/library/gates.ts';
import type { Definition } from '../../core/syntax/ast.ts';
import { printKets } from '../../core/syntax/print-type.ts';
import { printMeasure } from '../../core/syntax/printer.ts';
import { isLibraryGate } from '../../core/wires/circuit.ts';
import type { NewOnWires } from '../../core/wires/drop.ts';
import { functionWidths } from '../../core/wires/widths.ts';
import type { EditorContext } from '../editor/context.ts';
import type { ListedEntry } from '../editor/palette/entries.ts';

interface WireEntry extends ListedEntry {
  readonly item: NewOnWires;
}

interface WireSection {
  readonly title: string;
  readonly entries: readonly WireEntry[];
}

const ENDINGS: readonly WireEntry[] = [
  {
    label: 'reset',
    item: { kind: 'reset' },
    words: ['zero'],
    summary: 'Measures a qubit in B, and then sets it to |0⟩.',
  },
  {
    label: 'keep',
    item: { kind: 'keep' },
    words: ['trace', 'partial'],
    summary:
      'Keeps this qubit, and measures and drops the others. Drop another on it to keep more.',
  },
  {
    label: 'discard',
    item: { kind: 'discard' },
    words: ['keep', 'drop', 'trace'],
    summary: 'Measures this qubit in B and drops it. It is written as keep, with the other qubits.',
  },
];

/** What can be dropped on the wires. */
export function wireSections(app: EditorContext): WireSection[] {
  return [
    { title: 'Gates', entries: gateEntries(app) },
    { title: 'Controls', entries: controlEntries(app) },
    { title: 'Measure', entries: [...measureEntries(app), ...ENDINGS] },
    { title: 'Inputs', entries: ketEntries(app) },
    {
      title: 'Defined',
      entries: app.editor.source.document.definitions.flatMap((one) => ownEntry(app, one) ?? []),
    },
  ];
}

function gateEntries({ editor }: EditorContext): WireEntry[] {
  return GATES.map((gate) => {
    const { name, aliases = [], type, summary } = gate;
    const width = functionWidths(editor.source.document, type)?.takes;
    const use = gateUse(gate).slice(name.length);
    const item = { kind: 'function', name, use, library: true, width } as const;
    return { label: name, item, words: [...aliases, 'gate'], type, summary };
  });
}

/** A function that neither measures nor changes the width is aimed. Any other takes the whole state. */
function ownEntry(
  { analysis, editor }: EditorContext,
  definition: Definition,
): WireEntry | undefined {
  const { source } = editor;
  const name = definition.name.text;
  const type = analysis.good?.typeOfDefinition(name);
  const widths = functionWidths(source.document, type);
  if (!widths || definition === editor.definition || isLibraryGate(source, name)) return undefined;
  const aimed = widths.takes === widths.gives && !analysis.good?.measures(name);
  const blanks = definition.formals.map((formal) => (formal.type ? '_' : 'π/2'));
  const use = blanks.length > 0 ? `[${blanks.join(', ')}]` : '';
  return {
    label: name,
    item: { kind: 'function', name, use, library: false, width: aimed ? widths.takes : undefined },
    words: [],
    type,
    summary: aimed
      ? 'Defined in this document. It acts on the wire that it is dropped on, and the next ones.'
      : 'Defined in this document. It measures or changes the number of qubits, so it takes them all.',
  };
}

/** Every ket of the document's bases, in order. */
export function allKets({
  bases,
  settings,
}: EditorContext): { label: string; text: string; basis: string; width: number }[] {
  return bases.table.all.flatMap(({ name, kets, width }) =>
    kets.map(({ label }) => ({
      label,
      text: printKets([label], settings.style.notation),
      basis: name,
      width,
    })),
  );
}

function controlEntries(app: EditorContext): WireEntry[] {
  const tests = allKets(app).filter(({ width }) => width === 1);
  return [tests[1], ...tests.toSpliced(1, 1)].map(({ label, text, basis }) => ({
    label: label === '1' ? 'Control' : `if ${text}`,
    item: { kind: 'control', label },
    words: ['control', 'if', label],
    colour: app.colours.ofBasis(basis),
    summary: `Drop it above or below a gate, which then acts only where this qubit is ${text}.`,
  }));
}

function measureEntries({ bases, colours, settings }: EditorContext): WireEntry[] {
  return bases.table.all.map(({ name, width }) => ({
    label: printMeasure({ count: width, basis: { text: name } }, settings.style.notation),
    item: { kind: 'measure', basis: name, width },
    words: [name === 'B' ? 'measure' : `measure${name}`, 'measurement', 'π', 'pi'],
    colour: colours.ofBasis(name),
    summary: `Measures ${width === 1 ? 'this qubit' : `${width} qubits together`} in ${name}, in place.`,
  }));
}

function ketEntries(app: EditorContext): WireEntry[] {
  return allKets(app).map(({ label, text, basis }) => ({
    label: text,
    item: { kind: 'ket', label },
    words: [label, 'ket', 'input'],
    colour: app.colours.ofBasis(basis),
    summary: `Drop it on a wire, which then starts in ${text}.`,
  }));
}
