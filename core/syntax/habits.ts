// What people bring from LaTeX and from other languages, and what to write instead.
import type { Token } from './tokens.ts';

const LATEX: Readonly<Record<string, string>> = {
  otimes: '⊗ or @',
  lambda: 'λx:B. … or \\x:B. …',
  frac: 'a fraction as 1/2',
  sqrt: 'sqrt(2) or √2',
  cdot: '* between scalars, and · or : between branches',
  times: '× or *',
  pi: 'pi for the number, and π¹ or measure[1] for a measurement',
  Uparrow: '⇑ or cast',
  rangle: 'a ket as |0>',
};

/** A comment of C, or a LaTeX command that cannot be a λ and its variable. */
export const FOREIGN_TEXT = new RegExp(
  `/[/*][^\\n\\r]*|\\\\(?:ket|${Object.keys(LATEX).join('|')})(?:\\{[^{}\\n]{0,40}\\}|(?![\\p{L}\\p{M}\\p{N}_']|\\s*[:.—-]))`,
  'uy',
);

export function foreignTextProblem(found: string): string {
  if (found.startsWith('/')) return `A comment starts with --, not with ${found.slice(0, 2)}.`;
  const [, command, argument] = /^\\(\w+)(?:\{(.*)\})?/.exec(found) ?? [];
  const ket = `|${argument || '0'}>`;
  return `${found} is LaTeX. Here, write ${LATEX[command] ?? `the ket as ${ket}`}.`;
}

const FUNCTION_WORDS = new Set(['fun', 'fn', 'function', 'lambda']);
const FARTHEST_THEN = 200;

/** The advice for a name that nothing declares, where it starts a construct of another language. */
export function foreignConstruct(peek: (ahead: number) => Token): string | undefined {
  const { text } = peek(0);
  if (text === 'if') {
    for (let ahead = 1; ahead < FARTHEST_THEN && peek(ahead).kind !== 'def'; ahead++) {
      if (peek(ahead).text !== 'then') continue;
      return 'There is no if … then … else. Write c ? t : r, which gives t where c is |1> and r where it is |0>.';
    }
  }
  const at = peek(1).kind === '(' ? 2 : 1;
  const arrow = peek(1).kind === '=>';
  const word =
    FUNCTION_WORDS.has(text) &&
    peek(at).kind === 'name' &&
    [':', '=>', '.'].includes(peek(at + 1).kind);
  if (!arrow && !word) return undefined;
  const name = arrow ? text : peek(at).text;
  return `A function starts with λ or \\, and its variable has a type. Write λ${name}:B. … or \\${name}:B. …`;
}

/** The advice for a name that nothing declares, where it is a scalar as others write it. */
export function foreignScalar(name: string, before: string): string | undefined {
  const digits = /[\d.]*$/.exec(before)?.[0] ?? '';
  if (/^[jJI]$/.test(name) && digits) return `The imaginary unit is i. Write ${digits}i.`;
  const [, fn, argument] = /^(sqrt|exp|cos|sin)(\d+|pi|\p{Script=Greek})$/u.exec(name) ?? [];
  return fn && `${name} is read as one name. Write ${fn}(${argument}).`;
}

/** The advice for `|0>^3`. */
export function ketPower(label: string, count: number): string {
  const copies = count >= 2 && count <= 16 ? count : 3;
  const inside = Array(copies)
    .fill(label)
    .join(/^[01+-]+$/.test(label) ? '' : ',');
  return `A ket has no power. For ${copies} copies write |${inside}>, or join kets with ⊗ or @.`;
}
