import { SCALAR_FUNCTIONS } from '../../../numbers/scalar.ts';
import { isName } from '../../../syntax/lexer.ts';

/** Names that Lambda-SX allows, but that would change how a step or a scalar reads. */
const MEANINGFUL = [
  'main',
  'on',
  'if',
  'and',
  'keep',
  'reset',
  'param',
  'from',
  'to',
  ...Object.keys(SCALAR_FUNCTIONS),
];

/** Gives out names for a document, each as near as it can be to the one that the file has. */
export class DocumentNames {
  readonly #taken: Set<string>;
  readonly #outer: DocumentNames | undefined;
  readonly #counts = new Map<string, number>();

  constructor(taken: Iterable<string>, outer?: DocumentNames) {
    this.#taken = new Set([...taken, ...(outer ? [] : MEANINGFUL)]);
    this.#outer = outer;
  }

  has(name: string): boolean {
    return this.#taken.has(name) || (this.#outer?.has(name) ?? false);
  }

  fresh(wanted: string): string {
    const stem = stemOf(wanted);
    let [name, count] = [stem, this.#counts.get(stem) ?? 1];
    while (this.has(name)) name = `${stem}${stem.endsWith('_') ? '' : '_'}${++count}`;
    this.#counts.set(stem, count);
    this.#taken.add(name);
    return name;
  }
}

function stemOf(wanted: string): string {
  const plain = wanted
    .normalize('NFKC')
    .replace(/^_+|]/g, '')
    .replace(/[^\p{L}\p{M}\p{Nd}]/gu, '_')
    .replace(/^λ/, 'lambda')
    .replace(/^(i?)π/, '$1pi');
  return [plain, `${plain}_`, `g_${plain}`].find(isName) ?? 'g';
}
