import katex from 'katex';
import { expect, test } from 'vitest';
import { exportReport } from '../../../core/formats/export.ts';
import { latexTerm } from '../../../core/formats/latex/term.ts';
import { load } from '../../../core/program.ts';
import { FORMS } from '../generate/documents.ts';
import { forPrograms } from '../generate/property.ts';
import { withPrelude } from '../types/support.ts';

const DECLARED =
  'param θ = 60°\nparam gap = 0.3 from 0 to 1\ndef f[t, U : B ⇒ B] = λx:B. exp(i t) U x\n';

const written = (text: string, room?: number): string =>
  latexTerm(
    load(withPrelude(`${DECLARED}def main = ${text}`)).definitions.get('main')!.definition.body,
    'exact',
    room,
  );

const exported = (text: string, what): string =>
  exportReport(load(withPrelude(text)), { what })
    .content!.split('\\begin{document}')[1]
    .replaceAll('\n  ', ' ');

test.each([
  ['(⇑ˡ |0+⟩) ⊗ ⇑ |1⟩', String.raw`(\Castl \ket{0{+}}) \otimes \Cast \ket{1}`],
  ['hd π² |00⟩ ⊗ |1⟩', String.raw`(\head \pi^{2}\, \ket{00}) \otimes \ket{1}`],
  ['λ(a, b):B^2. b', String.raw`\lambda (a, b)^{\B^{2}}.\, b`],
  ['let x = |0⟩ in x', String.raw`\mathtt{let}\ x = \ket{0}\ \mathtt{in}\allowbreak\ x`],
  ['f[π/4, NOT]', String.raw`\textbf{f}[\tfrac{\pi }{4}, \textbf{NOT}]`],
  [
    '|00⟩ ; H on 1 if 2 = |+⟩ ; measure X on 1 2 ; keep 2',
    String.raw`\ket{00} \mathbin{;} \textbf{H}\ \mathtt{on}\ 1\ \mathtt{if}\ 2 = \ket{{+}} \mathbin{;} \mathtt{measure}\ \X\ \mathtt{on}\ 1\ 2 \mathbin{;} \mathtt{keep}\ 2`,
  ],
])('the term %s', (text, latex) => expect(written(text)).toBe(latex));

test.each([
  ['cos(θ/2)|0⟩', String.raw`\cos(\tfrac{{\theta}}{2}).`],
  ['-exp(iθ/2)|0⟩', String.raw`-e^{i{\theta}/2}.`],
  ['exp(θ/2 i)|0⟩', String.raw`e^{({\theta}/2)i}.`],
  ['|0⟩/sqrt(1 - gap)', String.raw`\tfrac{1}{\sqrt{1-\textit{gap}}}.`],
  ['(1 - (θ - 2))|0⟩', String.raw`(1-({\theta}-2)).`],
  ['(θ * 2)|0⟩', String.raw`{\theta} \cdot 2.`],
  ['(exp(θ)^2)|0⟩', String.raw`(e^{{\theta}})^{2}.`],
  ['cos(1.1)|0⟩', String.raw`\cos(1.1).`],
  ['0.50001|0⟩', String.raw`0.50001\,`],
])('the scalar of %s is set as it was written', (text, latex) =>
  expect(written(text)).toBe(`${latex}\\ket{0}`),
);

test('a long chain is cut short where there is no room', () =>
  expect(written(`|0⟩${' ; reset on 1'.repeat(500)}`, 6)).toMatch(/^.{50,250}\\ldots$/));

test('a document has its parameters, its wide bases and the brackets of its templates', () => {
  const body = exported(`${DECLARED}def main = f[θ, NOT]`, 'term');
  expect(body).toContain(String.raw`{\theta} = 60^{\circ}`);
  expect(body).toContain(String.raw`\textit{gap} = 0.3\quad \text{from } 0 \text{ to } 1`);
  expect(/\\textsf{Bell} = .*/.exec(body)![0].match(/} = /g)).toHaveLength(5);
  expect(body).toContain(String.raw`\textbf{f}[t, U : \B \Rightarrow \B] : \B \Rightarrow S(\B)`);
});

test('a derivation marks the rules that the paper lacks, and only those', () => {
  expect(exported('let x = |+⟩ in x', 'derivation')).toMatch(
    /{\\mathit{split}}\^{\\star}[^]*marks a rule/,
  );
  expect(exported('(λx:B. x) |+⟩', 'derivation')).not.toContain('star');
});

test('a trace keeps all the branches of a wide conditional', () =>
  expect(exported('|Ψ-⟩ ?_Bell |0⟩ · |1⟩ · |+⟩ · |−⟩', 'trace')).toContain(
    String.raw`\ket{0} \cdot \ket{1} \cdot \ket{{+}} \cdot \ket{{-}}`,
  ));

test('KaTeX reads generated terms of every form', () => {
  const declared = exportReport(load('|0⟩'), { what: 'term' }).content!.matchAll(
    /^\\providecommand(\\\w+)(?:\[1])?{(.*)}$/gm,
  );
  const macros = Object.fromEntries(Array.from(declared, ([, name, body]) => [name, body]));
  Object.assign(macros, { '\\ensuremath': '$#1$', '\\lightning': '\\text{↯}' });
  forPrograms({ forms: FORMS, depth: 2 }, 40, ({ document }) => {
    for (const { body } of document.definitions)
      katex.renderToString(latexTerm(body, 'exact'), { macros, strict: false });
  });
});
