import type { Change } from '../../core/edit/edit.ts';
import { adding, renaming, rewriting } from '../../core/geometry/declarations.ts';
import { labelProblem, withFreeNames } from '../../core/geometry/names.ts';
import { resolved, sameKets } from '../../core/geometry/portable.ts';
import type { LibraryBasis } from '../bridge/index.ts';
import { edit, setColour, taken } from './actions.ts';
import { ketText } from './bases.svelte.ts';
import type { BasesContext } from './context.ts';

/** How a basis of the library gets into the document, and what it is called there. */
export interface Adoption {
  /** In the positions of `doc.good`. None if the document already has the basis. */
  readonly changes: readonly Change[];
  readonly name: string;
  readonly labels: readonly string[];
}

function adoption({ name, kets }: LibraryBasis, changes: readonly Change[]): Adoption {
  return { changes, name, labels: kets.map(({ label }) => label) };
}

function added({ doc, settings }: BasesContext, entry: LibraryBasis): Adoption {
  return adoption(entry, adding(doc.good, [entry], settings.style.notation));
}

function labelClash(app: BasesContext, { name, kets }: LibraryBasis): string | undefined {
  const { bases } = app;
  return kets.map(({ label }) => labelProblem(label, taken(app, bases.named(name)))).find(Boolean);
}

/** The adoption that needs no question. Undefined if names clash, or if the entry is no basis. */
export function plainAdoption(app: BasesContext, entry: LibraryBasis): Adoption | undefined {
  const { bases } = app;
  const [basis, namesake] = [resolved(entry), bases.named(entry.name)];
  if (sameKets(namesake?.basis, basis)) return adoption(entry, []);
  return basis && !namesake && !labelClash(app, entry) ? added(app, entry) : undefined;
}

/** Puts any clash of names to the user, and changes no document. Undefined if they cancel. */
export async function planAdoption(
  app: BasesContext,
  entry: LibraryBasis,
): Promise<Adoption | undefined> {
  const { notices } = app;
  if (!resolved(entry)) {
    notices.notify(`The library’s ${entry.name} is not a valid basis.`, { tone: 'error' });
    return undefined;
  }
  const plan = plainAdoption(app, entry) ?? (await settleClash(app, entry));
  if (plan && plan.changes.length > 0) setColour(app, plan.name, entry.colour);
  return plan;
}

/** Makes sure that the document declares a basis of the library, in one undo step. */
export async function adoptBasis(
  app: BasesContext,
  entry: LibraryBasis,
): Promise<Adoption | undefined> {
  const { bases } = app;
  const plan = await planAdoption(app, entry);
  if (!plan || !edit(app, `Use basis ${plan.name}`, plan.changes)) return undefined;
  bases.select(bases.named(plan.name));
  return plan;
}

async function settleClash(app: BasesContext, entry: LibraryBasis): Promise<Adoption | undefined> {
  const { bases, doc, questions } = app;
  const { name, kets } = entry;
  const free = withFreeNames(entry, taken(app));
  const [first, second] = free.kets.map((ket) => ketText(app, ket.label));
  const label = `Add as ${free.name} {${first}, ${second}${kets.length > 2 ? ', …' : ''}}`;
  const add = { value: 'add', label, variant: 'primary' } as const;
  const replace = { value: 'replace', label: 'Replace it' } as const;
  const namesake = bases.named(name);
  const replaceable = !labelClash(app, entry) && namesake?.labels.length === kets.length;
  const followed = namesake?.parameters.join(', ');
  const loss = followed ? ` It will then no longer follow ${followed}.` : '';
  const answer = await questions.ask(
    namesake
      ? {
          title: 'Two bases have one name',
          message: `The document’s ${name} differs from the one in your library. Replacing it can change the document’s outcomes.${loss}`,
          answers: [{ value: 'keep', label: 'Keep it' }, ...(replaceable ? [replace] : []), add],
        }
      : {
          title: 'Two kets have one label',
          message: `${labelClash(app, entry)} The library’s ${name} needs other labels in this document.`,
          answers: [add],
        },
  );
  if (answer === 'add') return added(app, free);
  const { declaration, labels = [] } = bases.named(name) ?? {};
  if (!answer || !declaration) return undefined;
  if (answer === 'keep') return { changes: [], name, labels };
  return adoption(entry, [
    ...renaming(
      doc.good,
      declaration,
      name,
      kets.map((ket) => ket.label),
    ),
    ...rewriting(
      declaration,
      kets.map((ket) => ket.vector),
    ),
  ]);
}
