import { expect } from 'vitest';
import { load } from '../../../core/program.ts';
import { showType } from '../../../core/types/show.ts';

/** `Z` shares `|0⟩` with `B`, and `W` shares `|Ψ+⟩` and `|Ψ-⟩` with `Bell`. */
export const BASES = `basis Z = { |y⟩ = |0⟩, |z⟩ = -|1⟩ }
basis Bell = { |Φ+⟩ = (|00⟩ + |11⟩)/√2, |Φ-⟩ = (|00⟩ - |11⟩)/√2,
  |Ψ+⟩ = (|01⟩ + |10⟩)/√2, |Ψ-⟩ = (|01⟩ - |10⟩)/√2 }
basis W = { |a⟩ = |00⟩, |b⟩ = |11⟩, |c⟩ = |Ψ+⟩, |d⟩ = |Ψ-⟩ }
`;

export const PRELUDE = `${BASES}def H = λx:B. x ? |−⟩ · |+⟩
def NOT = λx:B. x ? |0⟩ · |1⟩
def CNOT = λx:B × B. hd x ⊗ (hd x ? NOT (tl x) · tl x)
def Eve = λq:S(B). π¹ q
`;

/** `text` is the body of `main`, unless it holds definitions. */
export function withPrelude(text: string): string {
  return PRELUDE + (/^(def|param) /m.test(text) ? text : `def main = ${text}`);
}

/** The shown type of `main`, which must have no error. */
export function typeOfMain(text: string): string {
  const program = load(withPrelude(text));
  expect(program.diagnostics).toEqual([]);
  return showType(program.definitions.get('main')!.type, program.bases.table);
}

/** The one error of a text, with the words that it points at. */
export function onlyError(text: string): { code: string; at: string; message: string } {
  const program = load(withPrelude(text));
  expect(program.diagnostics.map(({ message }) => message)).toHaveLength(1);
  const [{ code, span, message }] = program.diagnostics;
  return { code, at: program.text.slice(span.from, span.to), message };
}
