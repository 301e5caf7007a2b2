import { lch } from 'd3';
import type { DocumentContext } from './context.ts';
import { Part } from './part.ts';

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

/** The one colour that each basis has everywhere. */
export class BasisColours extends Part<DocumentContext> {
  readonly #shades = new Map<string, string>();

  /** The colour that the user chose for a basis, else one by its place among the declarations. */
  chosen(name: string): string {
    const { doc, settings } = this.app;
    const fixed = BUILT_IN.get(name);
    if (fixed) return fixed;
    if (Object.hasOwn(settings.colours, name)) return settings.colours[name];
    const place = doc.good.document.bases.findIndex((basis) => basis.name.text === name);
    return BASIS_SWATCHES.at(place % BASIS_SWATCHES.length)?.colour ?? BASIS_SWATCHES[0].colour;
  }

  /** A basis's colour as `#rrggbb`, fit for text in the current theme. Reactive. */
  ofBasis(name: string, dark = this.app.settings.dark): string {
    const chosen = this.chosen(name);
    const key = `${chosen} ${dark}`;
    const shade = this.#shades.get(key) ?? readable(chosen, dark);
    this.#shades.set(key, shade);
    return shade;
  }

  /** The basis that declares a ket's label. */
  basisOfKet(label: string): string | undefined {
    if (label === '0' || label === '1') return 'B';
    if (label === '+' || label === '-' || label === '−') return 'X';
    const { bases } = this.app.doc.good.document;
    return bases.find(({ kets }) => kets.some((ket) => ket.label.text === label))?.name.text;
  }

  ofKet(label: string): string | undefined {
    const basis = this.basisOfKet(label);
    return basis === undefined ? undefined : this.ofBasis(basis);
  }

  /** The colour of a basis's name or of a ket. Other pieces get theirs from their class. */
  ofPiece({ role, name = '' }: { role?: string; name?: string }): string | undefined {
    if (role === 'basis') return this.ofBasis(name);
    return role === 'ket' ? this.ofKet(name) : undefined;
  }
}
