// What the window prints, in the paper's notation. A line of a figure may be any piece of a term,
// with words around it, so it is translated sign by sign and not parsed.
import { latexBasis, latexDefined, latexKets } from '../latex/notation.ts';
import { latexName, latexText } from '../latex/text.ts';

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

const SIGNS: Readonly<Record<string, string>> = {
  '⇑ˡ': '\\Castl',
  '⇑ʳ': '\\Castr',
  '⇑': '\\Cast',
  '0⃗': '\\z',
  '↯': '\\error',
  '□': '\\square',
  '⊗': '\\otimes',
  '⇒': '\\Rightarrow',
  '−': '-',
  '·': '\\cdot',
  '…': '\\ldots',
  '⋮': '\\vdots',
  '≈': '\\approx',
  '≠': '\\neq',
  '≤': '\\leq',
  '°': '^\\circ',
  '√': '\\surd',
  '–': '\\mbox{--}',
  '|': '\\vert',
  '⟩': '\\rangle',
  ',': ',',
  '>': '>',
};

const TOKEN = new RegExp(
  [
    String.raw`\|(?<ket>[^|⟩\s]+)⟩`,
    String.raw`«(?<defined>[^«»]+)»`,
    String.raw`√(?<root>[\d.]+)`,
    String.raw`\^(?<power>\d+)|(?<raised>[${SUPERSCRIPTS}]+)`,
    String.raw`_(?<lowered>[\p{L}\d']+)`,
    String.raw`(?<sign>⇑[ˡʳ]|0⃗|[λπ])`,
    String.raw`(?<word>[\p{Lu}\p{Ll}\p{Lo}][\p{Lu}\p{Ll}\p{Lo}\p{M}\d']*)`,
    '[^]',
  ].join('|'),
  'gu',
);

/** For math mode. It is plain ASCII and runs no command of the user's. `bases` are the names of bases. */
export function printedLatex(text: string, bases: ReadonlySet<string>): string {
  const pieces = Array.from(text.matchAll(TOKEN), ({ 0: token, groups = {} }) => {
    const { ket, defined, root, power, raised, lowered, word } = groups as Partial<typeof groups>;
    if (ket) {
      const labels = ket.replaceAll('−', '-');
      return `{${latexKets(/^[01+-]+$/.test(labels) ? [...labels] : labels.split(','))}}`;
    }
    if (defined) return latexDefined(defined);
    if (root) return `\\sqrt{${root}}`;
    // A script gets an empty base of its own, so that no two can clash.
    if (power) return `{}^{${power}}`;
    if (raised) return `{}^{${[...raised].map((digit) => SUPERSCRIPTS.indexOf(digit)).join('')}}`;
    if (lowered)
      return `{}_{${bases.has(lowered) ? latexBasis(lowered) : latexName(lowered, 'textup')}}`;
    if (word) {
      if (word === 'hd' || word === 'tl') return `\\mathtt{${word}}`;
      return bases.has(word) ? latexBasis(word) : latexName(word, 'textup');
    }
    if (token === ' ') return '\\ ';
    if (/^[\d.()[\]/]$/.test(token)) return token;
    // Braces take away an operator's own spacing, since the text has its spaces.
    return Object.hasOwn(SIGNS, token) ? `{${SIGNS[token]}}` : `\\mbox{${latexText(token)}}`;
  });
  // But a basis stands right under the count of a measurement.
  return pieces.join('').replaceAll(/(\{\}\^\{\d+\})\{\}_/g, '$1_');
}
