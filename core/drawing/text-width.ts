/** The size of ordinary text in a drawing, in pixels. */
export const TEXT_SIZE = 14;

/** Widths in ems of a sans-serif face, rounded up. Whatever is not listed counts as a full em. */
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/\p{M}/u, 0],
  [/[ ijlI.,:·'|ˡʳ]/, 0.3],
  [/[frt()[\]⟩/¹²³⁰⁴-⁹]/, 0.42],
  [/[mwMW@]/, 0.95],
  [/[A-Z√⇑]/, 0.72],
  [/[\u0020-\u052f−]/, 0.62],
];

function emsOf(character: string): number {
  return WIDTHS.find(([kind]) => kind.test(character))?.[1] ?? 1;
}

const ASCII_EMS = Array.from({ length: 128 }, (_, code) => emsOf(String.fromCharCode(code)));

/** The width of a text in pixels, reckoned from its characters so that a layout needs no DOM. */
export function textWidth(text: string, size: number = TEXT_SIZE): number {
  let ems = 0;
  for (const character of text) ems += ASCII_EMS.at(character.charCodeAt(0)) ?? emsOf(character);
  return Math.ceil(ems * size);
}
