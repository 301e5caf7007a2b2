import type { LibraryBasis } from '../../bridge/index.ts';
import { GATES } from '../../../core/library/gates.ts';
import { isBinder, reading, type Binder } from '../../../core/edit/slots.ts';
import { scopeAt } from '../../../core/edit/source.ts';
import { printKets, printType } from '../../../core/syntax/print-type.ts';
import { printMeasure } from '../../../core/syntax/printer.ts';
import { forBasis, ketRule, type TypingRule } from '../../../core/types/catalog.ts';
import { plainAdoption, planAdoption } from '../../bases/adopt.ts';
import { undeclaredBases } from '../../bases/library.ts';
import { readable } from '../../state/colours.ts';
import type { EditorContext } from '../context.ts';
import type { DragItem } from '../state/drag-item.ts';
import { CONSTRUCTS } from './constructs.ts';

/** What the palette shows of an entry. */
export interface ListedEntry {
  readonly label: string;
  /** Other spellings and words that find it. */
  readonly words: readonly string[];
  /** What it is, in a line. */
  readonly summary: string;
  readonly rule?: TypingRule;
  readonly type?: string;
  readonly colour?: string;
  /** It means nothing at the cursor, and has to be carried to its place. */
  readonly elsewhere?: boolean;
}

export interface PaletteEntry extends DragItem, ListedEntry {}

const CIRCUIT: PaletteEntry = {
  label: 'Circuit',
  payload: { kind: 'construct', text: '|000⟩' },
  onWires: true,
  words: ['wires', 'steps', 'chain'],
  summary: 'Three qubits in |000⟩, shown on wires. Drop gates and measurements on them.',
};

export interface PaletteSection {
  readonly title: string;
  readonly entries: readonly PaletteEntry[];
}

interface NamedBasis {
  readonly name: string;
  readonly labels: readonly string[];
}

/** The variables that can be named at the cursor, the innermost first. */
export function variableEntries({ editor }: EditorContext): PaletteEntry[] {
  const { cursor, source } = editor;
  const own: [string, Binder][] = isBinder(cursor) ? [[cursor.param.text, cursor]] : [];
  const binders = new Map([...scopeAt(source.site(cursor.id)), ...own]);
  return [...binders].map(([name, binder]) => ({
    label: name,
    payload: { kind: 'variable', binder: binder.id },
    words: [],
    type: printType(binder.type, source.notation),
    summary: 'A variable. One of a base type may be copied or dropped; any other is used once.',
    rule: 'Ax',
  }));
}

/** Those at the cursor, and then the definition's others: a drag can go anywhere. */
export function draggableVariables(app: EditorContext): PaletteEntry[] {
  const { editor } = app;
  const entries = new Map(variableEntries(app).map((entry) => [entry.label, entry]));
  for (const term of reading(editor.definition.body)) {
    if (!isBinder(term) || entries.has(term.param.text)) continue;
    entries.set(term.param.text, {
      label: term.param.text,
      // By name, since several binders may share it.
      payload: { kind: 'text', text: term.param.text },
      words: [],
      summary: 'A variable that is not in scope at the selection. Drag it under its λ or let.',
      rule: 'Ax',
      elsewhere: true,
    });
  }
  return [...entries.values()];
}

/** The sections that stay as they are from one edit to the next. */
export function standingSections({ settings }: EditorContext): PaletteSection[] {
  const constructs = CONSTRUCTS.map(({ title, entries }) => ({
    title,
    entries: entries.map(({ label, text, words, ...rest }): PaletteEntry => {
      const [symbols, ascii = symbols] = label;
      return {
        ...rest,
        label: settings.style.notation === 'ascii' ? ascii : symbols,
        words: [...label, ...words.split(' ')],
        payload: { kind: 'construct', text },
      };
    }),
  }));
  return [...constructs, { title: 'Gates', entries: GATES.map(gateEntry) }];
}

/** All but the variables, which change with the cursor. */
export function sections(app: EditorContext, standing = standingSections(app)): PaletteSection[] {
  const { bases } = app;
  const own = bases.table.all.map(({ name, kets }) => ({
    title: `Basis ${name}`,
    entries: basisEntries(app, { name, labels: kets.map(({ label }) => label) }),
  }));
  const library = undeclaredBases(app).map((basis) => ({
    title: `Library basis ${basis.name}`,
    entries: libraryEntries(app, basis),
  }));
  return [
    { title: 'Wires', entries: [CIRCUIT] },
    ...own,
    ...standing,
    { title: 'Defined', entries: definitionEntries(app) },
    ...library,
  ];
}

/** How well an entry answers to a search: 0 by its very name, up to 3 by its summary. */
export function matchOf({ label, words, summary }: ListedEntry, query: string): number | undefined {
  const [typed, lower] = [query.trim(), query.trim().toLowerCase()];
  const names = [label, ...words].map((name) => name.toLowerCase());
  if (label === typed || words.includes(typed)) return label === typed ? 0 : 0.5;
  if (names.some((name) => name.startsWith(lower))) return 1;
  if (names[0].includes(lower)) return 2;
  return lower.length > 2 && summary.toLowerCase().includes(lower) ? 3 : undefined;
}

function basisEntries(app: EditorContext, { name, labels }: NamedBasis): PaletteEntry[] {
  const { bases, colours, settings } = app;
  const { notation } = settings.style;
  const kets = labels.map((label) => printKets([label], notation));
  const [first, second] = name === 'B' ? kets.toReversed() : kets;
  const test = name === 'B' ? '?' : `?_${name}`;
  const own = labels.map((label) => bases.table.findKet(label));
  const rules = own.map((ket, index) =>
    ket ? ketRule(ket, bases.table) : index === 0 ? 'ket_up' : 'ket_down',
  );
  const measurement = { count: 1, basis: { text: name } };
  const entry = (
    label: string,
    text: string,
    words: string[],
    rule: TypingRule,
    summary: string,
  ): PaletteEntry => ({
    label,
    payload: { kind: 'construct', text },
    words,
    rule,
    summary,
    colour: colours.ofBasis(name),
  });
  return [
    ...labels.map((label, index) => ({
      ...entry(
        kets[index],
        kets[index],
        [label, printKets([label], 'ascii'), 'ket', 'qubit'],
        rules[index],
        `The ${index === 0 ? 'first' : 'second'} ket of the basis ${name}.`,
      ),
      type: name,
    })),
    entry(
      test,
      `_ ${test} _ : _`,
      ['if', 'conditional', 'test'],
      forBasis('If', name),
      `Tests a qubit in ${name} without measuring it: one branch for ${first}, one for ${second}.`,
    ),
    entry(
      printMeasure(measurement, notation),
      `${printMeasure(measurement, 'ascii')} _`,
      [name === 'B' ? 'measure' : `measure${name}`, 'measurement', 'π', 'pi'],
      forBasis('S_E', name),
      `Measures the first qubits in ${name}, and leaves the rest superposed.`,
    ),
  ];
}

/** Using one of these declares its basis too. */
function libraryEntries(app: EditorContext, basis: LibraryBasis): PaletteEntry[] {
  const { settings } = app;
  const plain = plainAdoption(app, basis);
  const named = plain ?? { name: basis.name, labels: basis.kets.map(({ label }) => label) };
  return basisEntries(app, named).map((entry, index) => ({
    ...entry,
    colour: readable(basis.colour, settings.dark),
    summary: `${entry.summary} Using it copies ${basis.name} from your library into the document.`,
    prelude: plain?.changes,
    settle: async (): Promise<DragItem | undefined> => {
      const plan = await planAdoption(app, basis);
      return plan && { ...basisEntries(app, plan)[index], prelude: plan.changes };
    },
  }));
}

function gateEntry({ name, type, summary }: (typeof GATES)[number]): PaletteEntry {
  return {
    label: name,
    payload: { kind: 'gate', name },
    words: ['gate'],
    type,
    summary,
    rule: 'arrow_E',
  };
}

function definitionEntries({ analysis, editor }: EditorContext): PaletteEntry[] {
  const { definition, source } = editor;
  const names = new Set(source.document.definitions.map(({ name }) => name.text));
  names.delete(definition.name.text);
  return [...names].map((name) => ({
    label: name,
    payload: { kind: 'definition', name },
    words: [],
    get type(): string | undefined {
      return analysis.good?.typeOfDefinition(name);
    },
    summary: 'Defined in this document. Each use is a copy of its own.',
    rule: 'def',
  }));
}
