import type { Span } from './ast.ts';
import { fold, type Folded } from './fold.ts';
import { FOREIGN_TEXT, foreignTextProblem } from './habits.ts';
import {
  isReservedLabel,
  KEYWORDS,
  SUPERSCRIPT_DIGITS,
  SYMBOLS,
  type Token,
  type TokenKind,
} from './tokens.ts';

const NAME_PART = "[\\p{L}\\p{M}\\p{Nd}_'₀-₉]";
const SPACE = /[\s\u0085]+/y;
/** A word processor turns `--` into an em dash. */
const COMMENT = /(?:--|—)[^\n\r\u0085\u2028\u2029]*/y;
const WORD = new RegExp(`i(?=π)|\\p{L}${NAME_PART}*`, 'uy');
const NUMBER = /\d+(?:[.,]\d+)?(?:[eE][+-]?\d+)?/y;
/** Between square brackets a comma separates arguments, as in `U[1,2,3]`. */
const LISTED_NUMBER = /\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const SUPERSCRIPT = new RegExp(`[${SUPERSCRIPT_DIGITS}]+`, 'y');
const SUBSCRIPT = new RegExp(`_\\p{L}${NAME_PART}*`, 'uy');
/** The second form is `|->` after a word processor has made an arrow of its end. */
const KET = /\|[^\s|>]+>|\|[01+-]*→/y;
const BAD_KET = /\|[^\n\r>()]{0,24}>|\|[^\s|()]{0,24}/y;
const CHARACTER = /./suy;
/** For each first character, the length of the longest symbol that starts with it. */
const LONGEST_SYMBOL = new Map(
  [...SYMBOLS.keys()].sort((a, b) => a.length - b.length).map((text) => [text[0], text.length]),
);

export interface Tokens {
  /** The last is always `end`. */
  readonly tokens: readonly Token[];
  readonly comments: readonly Span[];
}

export function tokenize(source: string): Tokens {
  return new Lexer(fold(source)).run();
}

/** Whether `text` can name a definition, a variable or a basis. */
export function isName(text: string): boolean {
  const [first] = tokenize(text).tokens;
  return first.kind === 'name' && first.from === 0 && first.to === text.length;
}

/** Whether `text` can label a ket of a new basis. */
export function isLabel(text: string): boolean {
  const [first] = tokenize(`|${text}>`).tokens;
  const whole = first.kind === 'ket' && first.to === text.length + 2;
  return whole && !first.labels && !first.problem && !isReservedLabel(first.text);
}

class Lexer {
  readonly #folded: Folded;
  readonly #tokens: Token[] = [];
  readonly #comments: Span[] = [];
  readonly #openBrackets: string[] = [];
  #at = 0;

  constructor(folded: Folded) {
    this.#folded = folded;
  }

  run(): Tokens {
    while (this.#at < this.#folded.text.length) this.#scan();
    this.#emit('end', '', 0);
    return { tokens: this.#tokens, comments: this.#comments };
  }

  #scan(): void {
    let found: string | undefined;
    // The first four cases are most of any text, so they skip the patterns of the others.
    const first = this.#folded.text[this.#at];
    if (first === ' ' || first === '\n') this.#at++;
    else if ((first >= 'a' && first <= 'z') || (first >= 'A' && first <= 'Z'))
      this.#word(this.#match(WORD) ?? first);
    else if (first >= '1' && first <= '9') this.#number();
    else if (first === ';' || first === '[' || first === ']') this.#symbol();
    else if ((found = this.#match(SPACE))) this.#at += found.length;
    else if ((found = this.#match(COMMENT))) this.#comments.push(this.#take(found.length));
    else if ((found = this.#match(KET))) this.#ket(found);
    else if ((found = this.#match(SUBSCRIPT))) {
      this.#emit('subscript', found.slice(1).normalize(), found.length);
    } else if ((first === '\\' || first === '/') && (found = this.#match(FOREIGN_TEXT))) {
      this.#emit('invalid', found, found.length, foreignTextProblem(found));
    } else if (this.#symbol()) return;
    else if (first === '0') this.#number();
    else if ((found = this.#match(WORD))) this.#word(found);
    else if ((found = this.#match(SUPERSCRIPT))) {
      this.#emit('superscript', found.normalize('NFKC'), found.length);
    } else if ((found = this.#match(BAD_KET))) {
      this.#emit('invalid', found, found.length, ketProblem(found));
    } else {
      found = this.#match(CHARACTER) ?? '';
      this.#emit('invalid', found, found.length, characterProblem(found));
    }
  }

  #symbol(): boolean {
    const { text } = this.#folded;
    const longest = LONGEST_SYMBOL.get(text[this.#at]) ?? 0;
    for (let length = Math.min(longest, text.length - this.#at); length > 0; length--) {
      const reading = SYMBOLS.get(text.slice(this.#at, this.#at + length));
      if (!reading) continue;
      const [kind, spelling] = reading;
      if (kind === '(' || kind === '[') this.#openBrackets.push(kind);
      else if (kind === ')' || kind === ']') this.#openBrackets.pop();
      this.#emit(kind, spelling, length);
      return true;
    }
    return false;
  }

  #word(found: string): void {
    this.#emit(KEYWORDS.get(found) ?? 'name', found.normalize(), found.length);
  }

  #number(): void {
    const found = this.#match(this.#openBrackets.at(-1) === '[' ? LISTED_NUMBER : NUMBER) ?? '';
    const text = found.replace(',', '.');
    const problem =
      text === found ? undefined : `${found} has a decimal comma. Write ${text}, with a point.`;
    this.#emit('number', text, found.length, problem);
  }

  #ket(found: string): void {
    const inside = found.endsWith('>') ? found.slice(1, -1) : `${found.slice(1, -1)}-`;
    const labels: (Span & { text: string })[] = [];
    let at = this.#at + 1;
    for (const part of inside.split(',')) {
      for (const label of isReservedLabel(part) ? part : [part]) {
        labels.push({ text: label.normalize(), ...this.#span(at, label.length) });
        at += label.length;
      }
      at += 1;
    }
    if (labels.some((label) => label.text === '')) {
      this.#emit('invalid', found, found.length, 'A comma in a ket stands between two labels.');
    } else if (labels.length === 1) this.#emit('ket', labels[0].text, found.length);
    else this.#tokens.push({ kind: 'ket', text: inside, ...this.#take(found.length), labels });
  }

  #match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    return pattern.test(this.#folded.text)
      ? this.#folded.text.slice(this.#at, pattern.lastIndex)
      : undefined;
  }

  #span(at: number, length: number): Span {
    return { from: this.#folded.original(at), to: this.#folded.original(at + length) };
  }

  #take(length: number): Span {
    this.#at += length;
    return this.#span(this.#at - length, length);
  }

  #emit(kind: TokenKind, text: string, length: number, problem?: string): void {
    const { from, to } = this.#take(length);
    this.#tokens.push(problem ? { kind, text, from, to, problem } : { kind, text, from, to });
  }
}

function ketProblem(found: string): string {
  if (/^\|[^\s|]+(\|[^\s|]+)+>$/.test(found)) {
    const labels = found.slice(1, -1).split('|');
    const joined = labels.join(labels.every(isReservedLabel) ? '' : ',');
    const tensor = labels.map((label) => `|${label}>`).join(' @ ');
    return `${found} has a bar inside a ket. For several qubits write |${joined}> or ${tensor}.`;
  }
  if (/^\|\s*>$/.test(found)) return 'This ket has no label. Write one, as in |0>.';
  if (/^\|[^|]*>$/.test(found)) {
    return `A ket has no spaces inside. Write ${found.replace(/\s/g, '')}.`;
  }
  return 'This ket is not closed. End it with > or ⟩, as in |0>.';
}

function characterProblem(found: string): string {
  if (found === '#' || found === '%') return `A comment starts with --, not with ${found}.`;
  if (found === '≈' || found === '~') {
    return `${found} marks a number that was rounded for reading. Remove it, or copy the exact term.`;
  }
  if (found === '<' || found === '⟨') return 'There are no bras here, only kets such as |0>.';
  if (found === '>') return 'This bracket closes no ket. A ket starts with a bar, as in |0>.';
  const code = (found.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  const shown = /[\p{C}\p{M}]/u.test(found) ? '' : `${found} `;
  return `The character ${shown}(U+${code}) has no meaning here.`;
}
