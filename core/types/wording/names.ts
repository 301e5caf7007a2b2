import type { NameProblem } from '../problems.ts';
import { BASIS_HABITS, KET_HABITS, NAME_HABITS } from './habits.ts';
import { ket, type Wording } from './phrases.ts';

function suggestion(near: string | undefined): string | undefined {
  return near && `Did you mean ${near}?`;
}

const sentences = (...parts: (string | undefined)[]): string => parts.filter(Boolean).join(' ');

// prettier-ignore
export const NAMES: Wording<NameProblem['cause']> = {
  'unknown-name': ['scope', ({ name, near }) =>
    sentences(`${name} is not defined.`, NAME_HABITS.get(name) ?? suggestion(near))],
  'library-gate': ['scope', ({ name }) =>
    `${name} is a gate of the library, but this document does not define it. A document is complete in itself: add the gate from the palette, or define it with def.`],
  'late-parameter': ['scope', ({ name }) =>
    `${name} is a parameter that is declared further down. Move its declaration above this use.`],
  'unknown-basis': ['scope', ({ name, near, later }) =>
    sentences(`No basis ${name} is declared before this place.`,
      later ? 'Move its declaration above this use.' : BASIS_HABITS.get(name) ?? suggestion(near) ?? 'Only B and X are built in.')],
  'unknown-ket': ['scope', ({ label, near, later }) =>
    sentences(`No basis declared before this place has the ket ${ket(label)}.`,
      later ? `Move the declaration of ${later} above this use.` : KET_HABITS.get(label) ?? suggestion(near && ket(near)))],
  'repeated-name': ['scope', ({ name }) => `${name} is defined twice. Rename one of the two.`],
  'parameter-clash': ['scope', ({ name }) =>
    `${name} names both a parameter and a definition. Rename one of the two.`],
  'repeated-binding': ['scope', ({ name, within }) =>
    `${name} is named twice in this ${within}. Rename one of the two.`],
  recursive: ['scope', ({ name, user }) =>
    `${user} ${name === user ? 'uses itself' : `uses ${name}, which leads back to it`}, but definitions cannot be recursive.`],
};
