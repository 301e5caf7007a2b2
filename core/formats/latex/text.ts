const GREEK = {
  αβγδεζηθικλμνξπρςστυφχψω:
    'alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho varsigma sigma tau upsilon varphi chi psi omega',
  ΓΔΘΛΞΠΣΥΦΨΩϕϵϑ: 'Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega phi epsilon vartheta',
};
const SIGNS = {
  '↑↓←→↔↕↗↘↖↙↺↻⊥±∓×⊕∞†ℓ':
    'uparrow downarrow leftarrow rightarrow leftrightarrow updownarrow nearrow searrow nwarrow swarrow circlearrowleft circlearrowright bot pm mp times oplus infty dagger ell',
};

function commands(table: Record<string, string>): [string, string][] {
  return Object.entries(table).flatMap(([characters, names]) =>
    names.split(' ').map((name, at): [string, string] => [characters[at], `\\${name}`]),
  );
}

/** Characters that are set in math mode. */
const MATH = new Map([
  ...commands({ ...GREEK, ...SIGNS }),
  ...[...'+-<=*'].map((sign): [string, string] => [sign, sign]),
  ...[...'₀₁₂₃₄₅₆₇₈₉'].map((digit, at): [string, string] => [digit, `{}_${at}`]),
  ["'", "{}'"],
  ['\\', '\\backslash'],
  ['{', '\\lbrace'],
  ['}', '\\rbrace'],
  ['~', '\\sim'],
]);

const TEXT = new Map([
  ...commands({ '#$%&_ßæÆœŒøØłŁ': '# $ % & _ ss ae AE oe OE o O l L' }),
  ['^', '\\^'],
  ['`', '\\`'],
  ['"', '\\texttt{\\char34}'],
]);

/** By combining mark. These are the accents that TeX's own fonts have. */
const ACCENTS = new Map(
  commands({
    '\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327':
      '` \' ^ ~ = u . " r H v c',
  }),
);

/**
 * A user's name or label, for text mode. It is plain ASCII and runs no command of the user's. What
 * TeX's own fonts lack is given by its number, through `\codepoint`.
 */
export function latexText(text: string): string {
  return Array.from(text, character).join('');
}

function character(one: string): string {
  if (/[A-Za-z0-9.:;!?()[\]/@]/.test(one)) return one;
  if (MATH.has(one)) return `\\ensuremath{{${MATH.get(one)}}}`;
  if (TEXT.has(one)) return `${TEXT.get(one)}{}`;
  const [letter, mark, more] = one.normalize('NFD');
  if (/[A-Za-z]/.test(letter) && ACCENTS.has(mark) && !more)
    return `${ACCENTS.get(mark)}{${letter}}`;
  return `\\codepoint{${(one.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}}`;
}

/** The same for math mode. One letter or sign stands bare, and more are set in `font`. */
export function latexName(name: string, font: string): string {
  if (/^[A-Za-z]$|^\d+$/.test(name)) return name;
  return MATH.has(name) ? `{${MATH.get(name)}}` : `\\${font}{${latexText(name)}}`;
}

/** About how many characters wide some math is set. */
export function visibleLength(latex: string): number {
  return latex
    .replace(/\\text(?:bf|it|up|sf)|\\ensuremath|\\tfrac|\\mathord|\\mathbb/g, '')
    .replace(/\\(?:head|tail|otimes|Rightarrow|vdash)/g, 'www')
    .replace(/\\(?:ket|times|Cast[lr]?)|[+-]/g, 'ww')
    .replace(/\\[A-Za-z]+/g, 'w')
    .replace(/[{}^_ \\,]/g, '').length;
}
