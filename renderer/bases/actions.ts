import type { NamedKet } from '../../core/bases/table.ts';
import type { Change } from '../../core/edit/edit.ts';
import {
  adding,
  removing,
  renaming,
  rewriting,
  writtenBasis,
  type Prerequisites,
} from '../../core/geometry/declarations.ts';
import {
  labelProblem,
  plainLabel,
  takenBy,
  withFreeNames,
  type Taken,
} from '../../core/geometry/names.ts';
import { detached, type ColouredBasis } from '../../core/geometry/portable.ts';
import { freshBasis } from '../../core/geometry/presets.ts';
import { parametersBehind } from '../../core/geometry/uses.ts';
import { spellVector } from '../../core/geometry/wide-spelling.ts';
import { BASIS_SWATCHES } from '../state/colours.ts';
import { ketText, type ListedBasis } from './bases.svelte.ts';
import type { BasesContext } from './context.ts';

/** One undo step, unless the text does not parse. Says whether it was made. */
export function edit(
  { doc, notices }: BasesContext,
  label: string,
  changes: readonly Change[],
): boolean {
  if (doc.stale) {
    notices.notify(
      'The text has a syntax error. Mend it first, so that nothing in it is overwritten.',
      {
        tone: 'warning',
      },
    );
    return false;
  }
  doc.apply(changes, { label });
  notices.announce(label);
  return true;
}

/** What the document's bases have taken, one of them aside. */
export function taken({ doc }: BasesContext, aside?: ListedBasis): Taken {
  return takenBy(doc.good.document.bases.filter((other) => other !== aside?.declaration));
}

export function setColour({ settings }: BasesContext, name: string, colour: string): void {
  settings.update({ colours: { ...settings.colours, [name]: colour } });
}

/** Declares bases, numbered where their names are taken, and selects the first. Gives its name. */
export function addBases(
  app: BasesContext,
  added: readonly ColouredBasis[],
  needs?: Prerequisites,
): string | undefined {
  const { bases, colours, doc, settings } = app;
  const free = added.map((basis) => withFreeNames(basis, taken(app)));
  const inUse = new Set(bases.all.map(({ name }) => colours.chosen(name)));
  const spare = BASIS_SWATCHES.filter(({ colour }) => !inUse.has(colour));
  const names = free.map(({ name }) => name);
  const changes = adding(doc.good, free, settings.style.notation, needs);
  if (!edit(app, `Add basis ${names.join(' and ')}`, changes)) return undefined;
  for (const { name, colour = spare.shift()?.colour } of free)
    if (colour) setColour(app, name, colour);
  bases.select(bases.named(names[0]));
  return names[0];
}

export function addFreshBasis(app: BasesContext): void {
  const { settings } = app;
  addBases(app, [freshBasis(taken(app), settings.style.notation)]);
}

/** A valid basis as it would stand outside the document. */
export function portable(
  app: BasesContext,
  { name, basis, declaration }: ListedBasis,
): ColouredBasis | undefined {
  const { colours, doc, settings } = app;
  if (!basis) return undefined;
  const text = detached(doc.good.text, basis, declaration, settings.style.notation);
  return { ...text, colour: colours.chosen(name) };
}

/** The copy of a basis that follows parameters follows them too. */
export function duplicate(app: BasesContext, listed: ListedBasis): void {
  const { declaration, parameters } = listed;
  if (declaration && parameters.length > 0) {
    addBases(app, [writtenBasis(app.doc.good.text, declaration)], { after: [declaration] });
    return;
  }
  const copy = portable(app, listed);
  if (copy) addBases(app, [{ ...copy, colour: undefined }]);
}

export function rename(
  app: BasesContext,
  listed: ListedBasis,
  name: string,
  labels: readonly string[],
): void {
  const { colours, doc } = app;
  if (!listed.declaration) return;
  const colour = colours.chosen(listed.name);
  const label =
    name === listed.name ? `Rename a ket of ${name}` : `Rename ${listed.name} to ${name}`;
  if (!edit(app, label, renaming(doc.good, listed.declaration, name, labels))) return;
  if (name !== listed.name) setColour(app, name, colour);
}

/** Gives one ket the label that was typed, or says why not. */
export function relabel(
  app: BasesContext,
  listed: ListedBasis,
  ket: number,
  typed: string,
): string | undefined {
  const { name, labels } = listed;
  const label = plainLabel(typed);
  const refusal = labels.some((other, at) => at !== ket && other === label)
    ? 'Two kets need different labels.'
    : labelProblem(label, taken(app, listed));
  if (!refusal) rename(app, listed, name, labels.with(ket, label));
  return refusal;
}

/** Writes numbers in place of kets. Where that would cut them off from a parameter, it asks first. */
export async function rewriteKets(
  app: BasesContext,
  label: string,
  { name, declaration }: ListedBasis,
  vectors: readonly (string | undefined)[],
): Promise<void> {
  if (!declaration) return;
  const { good } = app.doc;
  const rewritten = declaration.kets.filter((_, ket) => vectors[ket] !== undefined);
  const lost = parametersBehind(good.document, declaration, rewritten).join(', ');
  const agreed =
    !lost ||
    (await app.questions.ask({
      title: 'Write numbers in place of parameters?',
      message: `${name} follows ${lost}. This writes numbers that fit the present value, and those kets will follow it no longer.`,
      answers: [{ value: 'write', label: 'Write the numbers', variant: 'primary' }],
    }));
  if (agreed && good === app.doc.good) edit(app, label, rewriting(declaration, vectors));
}

export function remove(app: BasesContext, { name, declaration }: ListedBasis): void {
  const { doc } = app;
  if (declaration) edit(app, `Delete basis ${name}`, removing(doc.good.text, declaration));
}

/** Gives `ket` the vector of `model`, which differs from it by a phase. */
export function align(app: BasesContext, ket: NamedKet, model: NamedKet): void {
  const listed = app.bases.named(ket.basis);
  if (!listed) return;
  const vector = spellVector(model.vector, app.settings.style.notation);
  const vectors = listed.labels.map((label) => (label === ket.label ? vector : undefined));
  const label = `Align ${ketText(app, ket.label)} with ${ketText(app, model.label)}`;
  void rewriteKets(app, label, listed, vectors);
}
