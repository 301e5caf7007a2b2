import type { Program } from '../program.ts';
import { freshName } from '../reduce/erase.ts';
import type { NodeId, Reference, Term, TypeExpr } from '../syntax/ast.ts';
import { bindingsOf } from '../syntax/kinds.ts';
import { isScalarFunction } from '../syntax/scope.ts';
import { KEYWORDS } from '../syntax/tokens.ts';
import { walk } from '../syntax/walk.ts';

const LONGEST_NAME = 40;

/** A definition of the expanded document. */
export interface ExpandedDefinition {
  readonly name: string;
  readonly type?: TypeExpr;
  readonly body: Term;
  /** For one that the expansion adds: what it stands for. */
  readonly comment?: string;
  /** For the use of a template: that template's name. */
  readonly template?: string;
}

/** The definitions of an expansion so far, and the ids and names that are still free. */
export class ExpansionNames {
  readonly definitions = new Map<string, ExpandedDefinition>();
  readonly #declared: Set<string>;
  readonly #variables: Set<string>;
  readonly #byMeaning = new Map<string, string>();
  readonly #lastNumbers = new Map<string, number>();
  #nextId: NodeId;

  constructor({ document }: Program) {
    const bindings = document.definitions.flatMap(({ body }) => walk(body).flatMap(bindingsOf));
    this.#declared = new Set(document.definitions.map(({ name }) => name.text));
    this.#variables = new Set(bindings.map(({ name }) => name.text));
    this.#nextId = document.nodeCount;
  }

  id(): NodeId {
    return this.#nextId++;
  }

  /** A name for a variable that hides no definition, no word of a scalar, and none of `used`. */
  variable(wanted: string, used: ReadonlySet<string>): string {
    const name = freshName(
      wanted,
      (name) => used.has(name) || this.#declared.has(name) || isScalarWord(name),
    );
    this.#variables.add(name);
    return name;
  }

  /** The name of a new definition, or of the one that was made for the same `meaning`. */
  define(words: string, meaning: string, make: () => Omit<ExpandedDefinition, 'name'>): Reference {
    let name = this.#byMeaning.get(meaning);
    if (name === undefined) {
      name = this.#unused(asName(words));
      this.#byMeaning.set(meaning, name);
      this.definitions.set(name, { name, ...make() });
    }
    return { kind: 'ref', id: this.id(), name };
  }

  #unused(stem: string): string {
    const taken = (name: string): boolean =>
      this.#declared.has(name) ||
      this.#variables.has(name) ||
      KEYWORDS.has(name) ||
      isScalarWord(name);
    let [name, number] = [stem, this.#lastNumbers.get(stem) ?? 1];
    while (taken(name)) name = `${stem}_v${++number}`;
    this.#lastNumbers.set(stem, number);
    this.#declared.add(name);
    return name;
  }
}

/** A name that a scalar may use wherever nothing else has taken it. */
export function isScalarWord(name: string): boolean {
  return name === 'e' || isScalarFunction(name);
}

/** `Phase[−π/4] on 2` gives `Phase_minus_pi_4_on_2`. */
function asName(words: string): string {
  const spelt = words
    .replaceAll('π', ' pi ')
    .replaceAll('λ', ' ')
    .replace(/[-−]/g, ' minus ')
    .replaceAll('+', ' plus ');
  const name = (spelt.match(/[\p{Lu}\p{Ll}\p{Lo}0-9]+/gu) ?? []).join('_');
  return [...(/^\p{L}/u.test(name) ? name : `f_${name}`)].slice(0, LONGEST_NAME).join('');
}
