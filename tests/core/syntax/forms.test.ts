import { describe, expect, test } from 'vitest';
import type { Term } from '../../../core/syntax/ast.ts';
import { freeVariables } from '../../../core/syntax/free.ts';
import { instantiate } from '../../../core/syntax/instantiate.ts';
import { bindingsOf, children, withChildren } from '../../../core/syntax/kinds.ts';
import { parse, parseTerm } from '../../../core/syntax/parser.ts';
import { printTerm } from '../../../core/syntax/printer.ts';
import { scopeAt } from '../../../core/syntax/scope.ts';
import { walk } from '../../../core/syntax/walk.ts';

const SCOPE = scopeAt(
  parse(
    'param θ = 1\nbasis E = { |a> = |00>, |b> = |01>, |c> = |10>, |d> = |11> }\ndef reset = |0>',
  ).document,
);

function read(text: string): Term {
  const { value, diagnostics } = parseTerm(text, SCOPE);
  expect(diagnostics).toEqual([]);
  return value!;
}

describe.each([
  'let (a, b) = t in b ⊗ a',
  'let (a, b):B^2 = t in a',
  'let x = t in x',
  'λ(a, b):B × B. a ; H on 1',
  'twice[Phase[θ/2], λx:B. x, 1, 2]',
  't ; f g on 3 1 if 2 and 4 = |+⟩ ; measure ; measure X on 2 ; reset on 1 2 ; keep 2 1 ; f',
  't ; (reset) on 1 ; on on 1 ; (λx:B. x ; H on 1) on 2',
  '(t ; H on 1) ; H on 2',
  '(c ? t · r) ; H on 1',
  'c ? (t ; H on 1) · (r ; measure)',
  'c ?_E t · d ? u · v · r · s',
  '(t ; measure X : X)',
])('%s', (text) => {
  test('is printed as it is written, and reads back from ASCII', () => {
    expect(printTerm(read(text))).toBe(text);
    expect(printTerm(read(printTerm(read(text), { notation: 'ascii', numbers: 'exact' })))).toBe(
      text,
    );
  });

  test('is rebuilt from its children, and has no id twice and no free variable', () => {
    const nodes = walk(read(text));
    for (const node of nodes) expect(withChildren(node, children(node))).toEqual(node);
    const ids = nodes.flatMap((node) => [
      ...new Set(
        [node, ...bindingsOf(node), ...(node.kind === 'chain' ? node.steps : [])].map(
          ({ id }) => id,
        ),
      ),
    ]);
    expect(new Set(ids).size).toBe(ids.length);
    expect(freeVariables(nodes[0])).toEqual([]);
  });
});

test('; binds looser than a conditional, and a binder takes the whole chain', () => {
  expect(read('c ? t : r ; H on 1')).toMatchObject({ kind: 'chain', input: { kind: 'apply' } });
  expect(read('let x = t in x ; H on 1')).toMatchObject({ kind: 'split', body: { kind: 'chain' } });
});

test('a pattern binds its names in its body alone, where they hide parameters', () => {
  expect(read('let (θ, b) = θ b in θ b')).toMatchObject({
    value: { kind: 'scale', body: { kind: 'ref' } },
    body: { fn: { kind: 'var' }, arg: { kind: 'var' } },
  });
});

test('a chain of 100,000 steps meets no limit of nesting', () => {
  const { document, diagnostics } = parse(`|0>${' ; H on 1'.repeat(100_000)}`);
  expect(diagnostics).toEqual([]);
  expect(children(document.definitions[0].body)).toHaveLength(100_001);
});

describe('instantiate', () => {
  const [{ body }] = parse('def f[t, U : B => B] = g[2t, U] (-exp(it) |1> + |0>/t)').document
    .definitions;
  const argumentsOf = (text: string) => children(read(`f[${text}]`));

  test('puts the arguments into scalars, uses and further arguments', () => {
    const instance = instantiate(body, argumentsOf('π/2 + π/2, NOT'));
    expect(printTerm(instance)).toBe(
      'g[2 (π/2 + π/2), NOT] (−exp(i (π/2 + π/2)) |1⟩ + |0⟩/(π/2 + π/2))',
    );
    const scalars = walk(instance).flatMap((term) => (term.kind === 'scale' ? term.scalar : []));
    expect(scalars).toEqual([
      { re: 1, im: 0 },
      { re: 1 / Math.PI, im: 0 },
    ]);
  });

  test('halts where a scalar comes out infinite', () => {
    expect(() => instantiate(body, argumentsOf('0, NOT'))).toThrow('1/0 is not a finite number');
  });
});
