import { expect, test } from 'vitest';
import type { Notation } from '../../../core/style.ts';
import type { Term } from '../../../core/syntax/ast.ts';
import { parseTerm } from '../../../core/syntax/parser.ts';
import { printAim } from '../../../core/syntax/print-step.ts';
import { printTerm } from '../../../core/syntax/printer.ts';
import { children } from '../../../core/syntax/kinds.ts';
import { scopeAt, type ParseScope } from '../../../core/syntax/scope.ts';
import { flattened } from '../../../core/syntax/walk.ts';
import { Runtime } from '../../../core/reduce/runtime.ts';
import { nextRedex } from '../../../core/reduce/step.ts';
import { FORMS } from '../generate/documents.ts';
import { forPrograms } from '../generate/property.ts';

const NOTATIONS: Notation[] = ['symbols', 'ascii'];
const print = (term: Term, notation: Notation) => printTerm(term, { notation, numbers: 'exact' });

function read(text: string, scope?: ParseScope): Term {
  const { value, diagnostics } = parseTerm(text, scope);
  expect(diagnostics, text).toEqual([]);
  return value!;
}

/** What a term means: no places, spellings or grouping of lists. */
function shape(term: Term): unknown {
  const parts = 'terms' in term ? flattened(term.kind, term.terms) : children(term);
  const { name, label, count, side, basis, param, scalar } = term as Record<string, never> & Term;
  const [names, amount] = [[basis, param], scalar as { re: number; im: number } | undefined];
  return [
    [
      term.kind,
      name,
      label,
      count,
      side,
      ...names.map((one?: { text: string }) => one?.text),
    ].join(),
    amount && [amount.re, amount.im].map((part) => Math.round(part * 1e9 + 0.123) + 0),
    term.kind === 'chain' && term.steps.map((step) => printAim(step, 'ascii')),
    parts.map(shape),
  ];
}

test.each(NOTATIONS)('the parser reads what the printer writes, in %s', (notation) => {
  forPrograms({ depth: 3, knownLimit: true, forms: FORMS }, 200, (program) => {
    const { document } = program;
    const terms = document.definitions.map((def) => ({
      term: def.body,
      scope: scopeAt(document, def),
    }));
    const runtime = new Runtime(program);
    // Reducts have scalars that nobody typed.
    for (let term = runtime.body('main'), step = 0; step < 40; step++) {
      term = nextRedex(term, runtime)?.fire()[0].term ?? term;
      if (step % 10 === 9) terms.push({ term, scope: scopeAt(document) });
    }
    for (const { term, scope } of terms) {
      const text = print(term, notation);
      expect(shape(read(text, scope)), text).toEqual(shape(term));
      expect(print(read(text, scope), notation)).toBe(text);
    }
  });
});

test.each([
  ['tl (CNOT x)', 'tl CNOT x', 'tl CNOT x'],
  ['(hd (tl x)) @ y', 'hd tl x ⊗ y', 'hd tl x @ y'],
  ['(f x) y', 'f x y', 'f x y'],
  ['f (x y)', 'f (x y)', 'f (x y)'],
  ['(\\x:B. (x)) |0>', '(λx:B. x) |0⟩', '(\\x:B. x) |0>'],
  ['(a + b) @ c', '(a + b) ⊗ c', '(a + b) @ c'],
  ['a + (b @ c)', 'a + b ⊗ c', 'a + b @ c'],
  ['|-> @ |->', '|−−⟩', '|-->'],
  ['measure[2, X] (castl x)', 'π²_X ⇑ˡ x', 'measure[2, X] castl x'],
  ['c ?_X (zero) : (error)', 'c ?_X 0⃗ · ↯', 'c ?_X zero : error'],
  ['(_ : (B * X) => (S(B) => B^3))', '(□ : B × X ⇒ S(B) ⇒ B^3)', '(_ : B * X => S(B) => B^3)'],
])('%s gets the fewest brackets', (text, symbols, ascii) => {
  expect(NOTATIONS.map((notation) => print(read(text), notation))).toEqual([symbols, ascii]);
});
