import type { NamedKet } from '../../core/bases/table.ts';
import type { Change } from '../../core/edit/edit.ts';
import { adding, removing, renaming, rewriting } from '../../core/geometry/declarations.ts';
import { takenBy, withFreeNames, type Taken } from '../../core/geometry/names.ts';
import { detached, type ColouredBasis } from '../../core/geometry/portable.ts';
import { freshBasis } from '../../core/geometry/presets.ts';
import { spellAmplitudes, writeVector } from '../../core/geometry/spelling.ts';
import { doc } from '../state/document.svelte.ts';
import { settings } from '../state/settings.svelte.ts';
import { BASIS_SWATCHES, chosenColour } from '../ui/colours.ts';
import { announce, notify } from '../ui/notices.svelte.ts';
import { bases, ketText, type Listed } from './bases.svelte.ts';

/** One undo step, unless the text does not parse. Says whether it was made. */
export function edit(label: string, changes: readonly Change[]): boolean {
  if (doc.stale) {
    notify('The text has a syntax error. Mend it first, so that nothing in it is overwritten.', {
      tone: 'warning',
    });
    return false;
  }
  doc.apply(changes, { label });
  announce(label);
  return true;
}

/** What the document's bases have taken, one of them aside. */
export function taken(aside?: Listed): Taken {
  return takenBy(doc.good.document.bases.filter((other) => other !== aside?.declaration));
}

export function setColour(name: string, colour: string): void {
  settings.update({ colours: { ...settings.colours, [name]: colour } });
}

/** Declares bases, numbered where their names are taken, and selects the first. Gives its name. */
export function addBases(added: readonly ColouredBasis[]): string | undefined {
  const free = added.map((basis) => withFreeNames(basis, taken()));
  const inUse = new Set(bases.all.map(({ name }) => chosenColour(name)));
  const spare = BASIS_SWATCHES.filter(({ colour }) => !inUse.has(colour));
  const names = free.map(({ name }) => name);
  if (!edit(`Add basis ${names.join(' and ')}`, adding(doc.good, free, settings.style.notation))) {
    return undefined;
  }
  for (const { name, colour = spare.shift()?.colour } of free) if (colour) setColour(name, colour);
  bases.select(bases.named(names[0]));
  return names[0];
}

export function addFreshBasis(): void {
  addBases([freshBasis(taken(), settings.style.notation)]);
}

/** A valid basis as it would stand outside the document. */
export function portable({ name, basis, declaration }: Listed): ColouredBasis | undefined {
  if (!basis) return undefined;
  const text = detached(doc.good.text, basis, declaration, settings.style.notation);
  return { ...text, colour: chosenColour(name) };
}

export function duplicate(listed: Listed): void {
  const copy = portable(listed);
  if (copy) addBases([{ ...copy, colour: undefined }]);
}

export function rename(listed: Listed, name: string, labels: readonly string[]): void {
  if (!listed.declaration) return;
  const colour = chosenColour(listed.name);
  const label =
    name === listed.name ? `Rename a ket of ${name}` : `Rename ${listed.name} to ${name}`;
  if (!edit(label, renaming(doc.good, listed.declaration, name, labels))) return;
  if (name !== listed.name) setColour(name, colour);
}

export function remove({ name, declaration }: Listed): void {
  if (declaration) edit(`Delete basis ${name}`, removing(doc.good.text, declaration));
}

/** Gives `ket` the vector of `model`, which differs from it by a phase. */
export function align(ket: NamedKet, model: NamedKet): void {
  const { declaration, labels = [] } = bases.named(ket.basis) ?? {};
  if (!declaration) return;
  const { notation } = settings.style;
  const vector = writeVector(spellAmplitudes(model.vector, notation), notation);
  const vectors = labels.map((label) => (label === ket.label ? vector : undefined));
  edit(`Align ${ketText(ket.label)} with ${ketText(model.label)}`, rewriting(declaration, vectors));
}
