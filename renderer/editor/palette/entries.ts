import { GATES, type LibraryGate } from '../../../core/library/gates.ts';
import type { TypingRule } from '../../../core/types/catalog.ts';
import { undeclaredBases } from '../../bases/library.ts';
import type { EditorContext } from '../context.ts';
import type { DragItem } from '../state/drag-item.ts';
import { basisEntries, libraryEntries } from './basis-entries.ts';
import { CONSTRUCTS, STEPS, type Construct } from './constructs.ts';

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

/** The sections that stay as they are from one edit to the next. The bases go after the first. */
export function standingSections({ settings }: EditorContext): PaletteSection[] {
  const entry = ({ label, text, words, ...rest }: Construct): PaletteEntry => {
    const [symbols, ascii = symbols] = label;
    return {
      ...rest,
      label: settings.style.notation === 'ascii' ? ascii : symbols,
      words: [...label, ...words.split(' ')],
      payload: { kind: 'construct', text },
    };
  };
  return [
    { title: 'Circuits', entries: [CIRCUIT, ...STEPS.map(entry)] },
    { title: 'Gates', entries: GATES.map(gateEntry) },
    ...CONSTRUCTS.map(({ title, entries }) => ({ title, entries: entries.map(entry) })),
  ];
}

/** All but the names in scope, which change with the cursor. */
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
  const [circuits, ...rest] = standing;
  return [
    circuits,
    ...own,
    ...rest,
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

/** A template is shown with the names in its brackets, and found by its name alone. */
function withBrackets(name: string, formals: readonly string[]): string {
  return formals.length > 0 ? `${name}[${formals.join(', ')}]` : name;
}

function gateEntry({ name, aliases = [], angles = [], type, summary }: LibraryGate): PaletteEntry {
  return {
    label: withBrackets(
      name,
      angles.map((angle) => angle.name),
    ),
    payload: { kind: 'gate', name },
    words: [name, ...aliases, 'gate'],
    type,
    summary,
    rule: angles.length > 0 ? 'template' : 'arrow_E',
  };
}

function definitionEntries({ analysis, editor }: EditorContext): PaletteEntry[] {
  const { definition, source } = editor;
  return source.document.definitions
    .filter((other) => other !== definition && source.definition(other.name.text) === other)
    .map(({ name: { text: name }, formals }) => ({
      label: withBrackets(
        name,
        formals.map((formal) => formal.name.text),
      ),
      payload: { kind: 'definition', name },
      words: [name],
      get type(): string | undefined {
        return analysis.good?.typeOfDefinition(name);
      },
      summary: 'Defined in this document. Each use is a copy of its own.',
      rule: formals.length > 0 ? 'template' : 'def',
    }));
}
