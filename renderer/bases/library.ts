import { withFreeNames } from '../../core/geometry/names.ts';
import {
  printLibrary,
  readLibrary,
  resolved,
  sameKets,
  type ColouredBasis,
} from '../../core/geometry/portable.ts';
import { counted } from '../../core/diagnostic.ts';
import { pickImport, saveExport } from '../bridge/files.ts';
import type { LibraryBasis } from '../bridge/index.ts';
import type { ListedBasis } from './bases.svelte.ts';
import type { BasesContext } from './context.ts';

/** The library's bases whose names the document does not declare. Reactive. */
export function undeclaredBases({ bases, settings }: BasesContext): LibraryBasis[] {
  return settings.current.library.filter(({ name }) => !bases.named(name));
}

export function inLibrary({ settings }: BasesContext, { name, basis }: ListedBasis): boolean {
  const entry = settings.current.library.find((other) => other.name === name);
  return entry !== undefined && sameKets(resolved(entry), basis);
}

/** Keeps a basis in the library, and asks if another has its name. Says whether it is there now. */
export async function store(app: BasesContext, basis: ColouredBasis): Promise<boolean> {
  const { colours, questions, settings } = app;
  const names = new Set(['B', 'X', ...settings.current.library.map(({ name }) => name)]);
  const free = withFreeNames(basis, { names, labels: new Map() });
  const namesake = settings.current.library.find(({ name }) => name === basis.name);
  const answer =
    !namesake || sameKets(resolved(namesake), resolved(basis))
      ? 'replace'
      : await questions.ask({
          title: 'Your library already has this name',
          message: `Its ${basis.name} is another basis. No document changes, whichever you keep.`,
          answers: [
            { value: 'replace', label: 'Replace it' },
            { value: 'both', label: `Keep both, as ${free.name}`, variant: 'primary' },
          ],
        });
  if (!answer) return false;
  const { name, kets, colour = colours.chosen(name) } = answer === 'both' ? free : basis;
  const entry: LibraryBasis = { name, colour, kets: [...kets] };
  const { library } = settings.current;
  const place = library.findIndex((other) => other.name === name);
  settings.update({ library: place < 0 ? [...library, entry] : library.with(place, entry) });
  return true;
}

export function discard(app: BasesContext, entry: LibraryBasis): void {
  const { notices, settings } = app;
  settings.update({ library: settings.current.library.filter((other) => other !== entry) });
  notices.notify(`Removed ${entry.name} from your library.`, {
    actions: [{ label: 'Undo', run: () => store(app, entry) }],
  });
}

export async function exportLibrary({ settings }: BasesContext): Promise<void> {
  await saveExport('bases.lsx', printLibrary(settings.current.library, settings.style.notation));
}

export async function importLibrary(app: BasesContext): Promise<void> {
  const { notices, settings } = app;
  const file = await pickImport({ title: 'Lambda-SX', extensions: ['lsx'] });
  if (!file) return;
  const { bases: found, problems } = readLibrary(file.text, settings.style.notation);
  let count = 0;
  for (const basis of found) if (await store(app, basis)) count++;
  if (problems.length > 0) {
    const more = problems.length > 1 ? ` (and ${counted(problems.length - 1, 'other')})` : '';
    notices.notify(`Left out of ${file.name}${more}. ${problems[0]}`, { tone: 'warning' });
  } else if (found.length === 0)
    notices.notify(`${file.name} declares no basis.`, { tone: 'warning' });
  if (count > 0)
    notices.notify(`Imported ${count} ${count === 1 ? 'basis' : 'bases'}.`, { tone: 'success' });
}
