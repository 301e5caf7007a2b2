import { counted, Halt } from '../../diagnostic.ts';
import { LIMITS } from '../../limits.ts';
import { KEYWORDS } from '../../syntax/tokens.ts';

const HEADINGS = {
  circuit: undefined,
  parts: undefined,
  own: 'The circuit’s own gates, on the qubits that they are given.',
  steps: 'Each step, as a function of the whole state.',
  gates: 'The gates.',
  wires: 'Qubits and stretches of qubits, picked out of a base state.',
} as const;

export type Section = keyof typeof HEADINGS;

export interface Draft {
  /** It is changed if it is taken, or no name of Lambda-SX. */
  readonly name: string;
  readonly body: string;
  readonly comment?: string;
}

/** Room for the head comment and the headings. */
const MARGIN = 100_000;

/** The definitions of the document that is being written, each made once and named apart. */
export class Sheet {
  readonly #byKey = new Map<string, string>();
  /** How often each name has been asked for. `x` and `y` are the variables. */
  readonly #asked = new Map([...KEYWORDS.keys(), 'x', 'y', 'main'].map((word) => [word, 1]));
  readonly #numbered = new Map<string, number>();
  readonly #sections = new Map(Object.keys(HEADINGS).map((name) => [name, [] as string[]]));
  #length = MARGIN;

  /** The name of the definition for `key`. `draft` is called the first time only. */
  define(section: Section, key: string, draft: () => Draft): string {
    const known = this.#byKey.get(key);
    if (known) return known;
    const { name: wish, body, comment } = draft();
    const name = this.#fresh(wish.replace(/^_/, 'u_').replace(/^π/, 'pi'));
    const text = `${comment ? `${comment.replace(/^/gm, '-- ')}\n` : ''}def ${name} = ${body}\n`;
    this.#length += text.length + 1;
    if (this.#length > LIMITS.source) {
      const size = counted(LIMITS.source, 'character');
      throw new Halt('limit', `As Lambda-SX, this circuit would be longer than ${size}.`);
    }
    this.#sections.get(section)?.push(text);
    this.#byKey.set(key, name);
    return name;
  }

  /** `stem_1`, then `stem_2`, and so on. */
  numbered(stem: string): string {
    const count = (this.#numbered.get(stem) ?? 0) + 1;
    this.#numbered.set(stem, count);
    return `${stem}_${count}`;
  }

  /** The sections that have definitions. One of several lines gets room around it. */
  text(): string {
    const parts = Object.entries(HEADINGS).flatMap(([section, heading]) => {
      const texts = this.#sections.get(section) ?? [];
      if (texts.length === 0) return [];
      const spaced = texts.map((text) => (/\n./.test(text) ? `\n${text}\n` : text));
      return [`\n${heading ? `-- ${heading}\n\n` : ''}${spaced.join('')}`];
    });
    return parts
      .join('')
      .replace(/\n{3,}/g, '\n\n')
      .replace(/^\n+|\n(?=\n$)/g, '');
  }

  /** OpenQASM names have no apostrophe, so a name with one is free. */
  #fresh(wish: string): string {
    const before = this.#asked.get(wish) ?? 0;
    this.#asked.set(wish, before + 1);
    return before === 0 ? wish : `${wish}'${before === 1 ? '' : before}`;
  }
}
