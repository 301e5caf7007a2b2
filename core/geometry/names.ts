import type { BasisDeclaration } from '../syntax/ast.ts';
import { tokenize, isLabel, isName } from '../syntax/lexer.ts';
import { printKets } from '../syntax/print-type.ts';
import type { BasisText } from './declarations.ts';

/** The names and labels that a new basis must avoid. */
export interface Taken {
  readonly names: ReadonlySet<string>;
  /** With the basis that has each. */
  readonly labels: ReadonlyMap<string, string>;
}

export function takenBy(declarations: readonly BasisDeclaration[]): Taken {
  return {
    names: new Set(['B', 'X', ...declarations.map(({ name }) => name.text)]),
    labels: new Map(
      declarations.flatMap(({ name, kets }) => kets.map(({ label }) => [label.text, name.text])),
    ),
  };
}

/** A name as the parser reads it, with look-alikes and accents in their plain forms. */
export function plainName(typed: string): string {
  return isName(typed.trim()) ? tokenize(typed).tokens[0].text : typed.trim();
}

/** A label as the parser reads it. It may be typed with its bar and bracket. */
export function plainLabel(typed: string): string {
  const inside = typed.trim().replace(/^\|(.*)[>⟩]$/, '$1');
  return isLabel(inside) ? tokenize(`|${inside}>`).tokens[0].text : inside;
}

export function nameProblem(name: string, taken: Taken): string | undefined {
  if (taken.names.has(name)) return `There is already a basis called ${name}.`;
  if (isName(name)) return undefined;
  return 'A name starts with a letter, goes on with letters, digits, _ or ′, and is no keyword.';
}

export function labelProblem(label: string, taken: Taken): string | undefined {
  const owner = taken.labels.get(label);
  if (owner) return `${printKets([label], 'symbols')} is already a ket of ${owner}.`;
  if (isLabel(label)) return undefined;
  return 'A label has no space, comma, | or >, and is not made of 0 1 + − alone.';
}

/** The basis with a number after its name, and after its labels, where those are taken. */
export function withFreeNames<Basis extends BasisText>(basis: Basis, taken: Taken): Basis {
  const suffix = (free: (suffix: string) => boolean): string => {
    let count = 1;
    while (!free(count === 1 ? '' : String(count))) count++;
    return count === 1 ? '' : String(count);
  };
  const name = basis.name + suffix((end) => !taken.names.has(basis.name + end));
  const end = suffix((end) => basis.kets.every(({ label }) => !labelProblem(label + end, taken)));
  return { ...basis, name, kets: basis.kets.map((ket) => ({ ...ket, label: ket.label + end })) };
}
