import { lch } from 'd3';
import { doc } from '../state/document.svelte.ts';
import { settings } from '../state/settings.svelte.ts';
import type { Piece } from './highlight.ts';

const BUILT_IN: ReadonlyMap<string, string> = new Map([
  ['B', '#1560c4'],
  ['X', '#b5480a'],
]);

/** For the user's bases: apart from each other, from `B` and `X`, and from the mark of `S`. */
export const BASIS_SWATCHES = [
  { name: 'Green', colour: '#1d7a33' },
  { name: 'Magenta', colour: '#bb2585' },
  { name: 'Teal', colour: '#007785' },
  { name: 'Olive', colour: '#756a00' },
  { name: 'Crimson', colour: '#c01f45' },
  { name: 'Brown', colour: '#85553c' },
  { name: 'Slate', colour: '#4f6580' },
] as const;

/** CIE lightness at which any hue has AA contrast on the surfaces of a theme. */
const LIGHTNESS = { light: 41, dark: 74 };

/** The same hue, made readable as text in a theme. */
export function readable(colour: string, dark: boolean): string {
  const shade = lch(colour);
  shade.l = dark ? LIGHTNESS.dark : Math.min(shade.l, LIGHTNESS.light);
  while (!shade.displayable() && shade.c > 0) shade.c = Math.max(0, shade.c - 2);
  return shade.formatHex();
}

/** The colour that the user chose for a basis, else one by its place among the declarations. */
export function chosenColour(name: string): string {
  const fixed = BUILT_IN.get(name);
  if (fixed) return fixed;
  if (Object.hasOwn(settings.colours, name)) return settings.colours[name];
  const place = doc.good.document.bases.findIndex((basis) => basis.name.text === name);
  return BASIS_SWATCHES.at(place % BASIS_SWATCHES.length)?.colour ?? BASIS_SWATCHES[0].colour;
}

const shades = new Map<string, string>();

/** A basis's colour as `#rrggbb`, fit for text in the current theme. Reactive. */
export function basisColour(name: string, dark = settings.dark): string {
  const chosen = chosenColour(name);
  const key = `${chosen} ${dark}`;
  const shade = shades.get(key) ?? readable(chosen, dark);
  shades.set(key, shade);
  return shade;
}

/** The basis that declares a ket's label. */
export function basisOfKet(label: string): string | undefined {
  if (label === '0' || label === '1') return 'B';
  if (label === '+' || label === '-' || label === '−') return 'X';
  const { bases } = doc.good.document;
  return bases.find(({ kets }) => kets.some((ket) => ket.label.text === label))?.name.text;
}

export function ketColour(label: string): string | undefined {
  const basis = basisOfKet(label);
  return basis === undefined ? undefined : basisColour(basis);
}

/** The colour of a basis's name or of a ket. Other pieces get theirs from their class. */
export function pieceColour({ role, name = '' }: Piece): string | undefined {
  if (role === 'basis') return basisColour(name);
  return role === 'ket' ? ketColour(name) : undefined;
}
