import type { Span } from '../syntax/ast.ts';

export interface Change extends Span {
  readonly insert: string;
}

/** A node of the text after an edit: its definition, and its place there in reading order. */
export interface Focus {
  readonly definition: string;
  readonly position: number;
}

/** One action on the tree, as it falls on the text. */
export interface Edit {
  /** In order, apart, and in offsets of the text before. */
  readonly changes: readonly Change[];
  /** The node that the action made or changed. */
  readonly focus?: Focus;
  /** The first hole that it made within that node. */
  readonly opening?: Focus;
  /** What it did beyond what was asked, such as renaming a variable. The user must be told. */
  readonly notes: readonly string[];
}

/** An action that cannot be done. Its message is written for the user. */
export class Refusal extends Error {}

/** The result of `action`, or why there is none. */
export function attempt<T>(action: () => T): T | Refusal {
  try {
    return action();
  } catch (thrown) {
    if (thrown instanceof Refusal) return thrown;
    throw thrown;
  }
}

export function applyChanges(text: string, changes: readonly Change[]): string {
  let at = 0;
  let result = '';
  for (const { from, to, insert } of changes) {
    result += text.slice(at, from) + insert;
    at = to;
  }
  return result + text.slice(at);
}

/** `edit` with further changes, which lie apart from its own and come first where they meet. */
export function withChanges(edit: Edit, others: readonly Change[]): Edit {
  return { ...edit, changes: [...others, ...edit.changes].sort((a, b) => a.from - b.from) };
}
