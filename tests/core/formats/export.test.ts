import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { csv } from '../../../core/formats/csv.ts';
import { exportReport } from '../../../core/formats/export.ts';
import { INK } from '../../../core/formats/svg/markup.ts';
import { load } from '../../../core/program.ts';
import { EXAMPLES } from '../../examples/texts.ts';

const LABEL = '\\input{x}%$&#^^M~"<b\u0001中';
const ODD = `basis é_1 = { |${LABEL}> = (|0> + i*|1>)/sqrt(2), |=1+1> = (|0> - i*|1>)/sqrt(2) }
def ψ_a' = \\y_1:é_1. y_1 ?_é_1 |=1+1> : |${LABEL}>
def main = ψ_a' (measure[1, é_1] |0>)`;

const report = (text: string, what, more = {}) => exportReport(load(text), { what, ...more });
const content = (text: string, what, more = {}) => report(text, what, more).content;
const bodyOf = (latex: string) => latex.split('\\begin{document}')[1].replaceAll('\n  ', ' ');

describe('LaTeX', () => {
  const termOf = (text: string) => /\\;=\\; (.*)}\n/.exec(bodyOf(content(text, 'term')))[1];

  test.each([
    [
      '\\x:B. x ? |-> : |+>',
      String.raw`\lambda x^{\B}.\, x \mathbin{{?}} \ket{{-}} \cdot \ket{{+}}`,
    ],
    [
      'measure[2, X] castl (|0> @ (|0> - |1>))',
      String.raw`\pi^{2}_{\X}\, \Castl (\ket{0} \otimes (\ket{0} - \ket{1}))`,
    ],
    [
      '\\x:B^2. hd x @ |01> @ tl x',
      String.raw`\lambda x^{\B^{2}}.\, \head x \otimes \ket{01} \otimes \tail x`,
    ],
    ['(\\x:Q|0>. x) (hd |00>)', String.raw`(\lambda x^{\Q_{\ket{0}}}.\, x)\, (\head \ket{00})`],
    ['2 (3 |0>) + zero + error', String.raw`2.(3.\ket{0}) + \z + \error`],
    ['(-|0>) @ (-2) |1>', String.raw`(-\ket{0}) \otimes (-2.\ket{1})`],
  ])('the term %s', (text, latex) => expect(termOf(text)).toBe(latex));

  test.each([
    ['1/sqrt(2)', String.raw`\tfrac{1}{\sqrt{2}}.`],
    ['1/sqrt(8)', String.raw`\tfrac{1}{2\sqrt{2}}.`],
    ['(1-i)/2', String.raw`\tfrac{1-i}{2}.`],
    ['exp(-i*pi/8)/sqrt(2)', String.raw`\tfrac{e^{-i\pi /8}}{\sqrt{2}}.`],
    ['cos(pi/8)', String.raw`\cos(\tfrac{\pi }{8}).`],
    ['(0.3-0.2i)', '(0.3-0.2i).'],
    ['0.8i', String.raw`0.8i\,`],
    ['2.5e-9', String.raw`2.5{\times}10^{-9}.`],
  ])('the scalar %s', (text, latex) => expect(termOf(`${text} * |0>`)).toBe(`${latex}\\ket{0}`));

  test('a term comes with the bases, and with the definitions that it uses and no others', () => {
    const body = bodyOf(content(EXAMPLES['basis-choice'], 'term'));
    expect(body).toContain('\\mathbb{Z} = \\{');
    const defined = Array.from(body.matchAll(/\\longterm{}{\\textbf{(\w+)}/g), ([, name]) => name);
    expect(defined).toEqual(['main', 'choice', 'f', 'g']);
  });

  test.each([...Object.entries(EXAMPLES), ['odd names', ODD]])(
    'KaTeX reads the term of %s, with the macros of its preamble',
    (_, text) => {
      const latex = content(text, 'term');
      const declared = latex.matchAll(/^\\providecommand(\\\w+)(?:\[1])?{(.*)}$/gm);
      const macros = {
        ...Object.fromEntries(Array.from(declared, ([, name, body]) => [name, body])),
        '\\ensuremath': '$#1$',
      };
      const formulas = Array.from(
        bodyOf(latex).matchAll(/^\\longterm{}{(.*)}$/gm),
        ([, one]) => one,
      );
      expect(formulas.length).toBeGreaterThan(0);
      for (const formula of formulas) katex.renderToString(formula, { macros, strict: false });
    },
  );

  test('a wide proof is cut into named parts, each set before its one use', () => {
    const body = bodyOf(content(EXAMPLES.chsh, 'derivation'));
    const names = Array.from(
      body.matchAll(/\\fitproof{(\\mathcal{D}_{\d+}) =/g),
      ([, name]) => name,
    );
    expect(names.length).toBeGreaterThan(2);
    for (const name of names) {
      const [, between, ...rest] = body.split(name);
      expect([between.startsWith(' ='), rest.length]).toEqual([true, 1]);
    }
  });

  test('a proof names contraction, and marks the step that fails', () => {
    expect(content(EXAMPLES.copying, 'derivation')).toContain('\\infer[\\times_I,\\,C]');
    const refused = report(EXAMPLES['no-cloning'], 'derivation');
    expect(refused.content).toContain('\\textbf{fails}');
    expect(refused.diagnostics).toMatchObject([{ code: 'linearity' }]);
  });

  test('a trace has each rule, and each branch with its probability', () => {
    const text = '(\\x:S(B). measure[1] x) (0.6|0> + 0.8|1>)';
    const body = bodyOf(content(text, 'trace'));
    const rules = Array.from(body.matchAll(/\\longrightarrow \((.*?)\)\$/g), ([, rule]) => rule);
    expect(rules).toEqual(['\\beta_n', '\\mathsf{proy}', '\\mathsf{proy}']);
    expect(body).toContain(
      'step 1, the measurement finds $\\ket{1}$ with probability $\\tfrac{16}{25}$',
    );
    expect(content(text, 'trace', { seed: 1 }).match(/finds/g)).toHaveLength(1);
  });

  test.each(['term', 'derivation', 'trace'])('odd names run no command in a %s', (what) => {
    const body = bodyOf(content(ODD, what));
    expect(body).toContain('\\ensuremath{{\\backslash}}input');
    expect(body).not.toMatch(/\\input|\^\^|(?<!\\)[%#]|[^\n -~]/);
    const braces = body.replace(/\\./g, '').replace(/[^{}]/g, '');
    expect(braces.replaceAll('{', '').length).toBe(braces.length / 2);
  });

  test('no line is too long for TeX', () => {
    const sum = Array.from({ length: 300 }, (_, at) => `${at + 2} |0>`).join(' + ');
    for (const what of ['term', 'derivation']) {
      const lengths = content(sum, what)
        .split('\n')
        .map(({ length }) => length);
      expect(Math.max(...lengths)).toBeLessThan(300);
    }
  });
});

describe('SVG', () => {
  const textsOf = (svg: string) =>
    Array.from(svg.matchAll(/<text[^>]*>(.*?)<\/text>/g), ([, one]) => one.replace(/<.*?>/g, ''));

  test('a tree has every node, and the ket of each branch', () => {
    const texts = textsOf(content('def f = \\x:X. x ?_X |00> : _', 'tree', { term: 'f' }));
    expect(texts.slice(1)).toEqual(['if', '|+⟩', '|−⟩', 'λx:X', '?X', 'x', '|00⟩', '□:B × B']);
  });

  test('a tree has its calls, patterns and every step, and a warning is no error in it', () => {
    const text = `def R[θ] = λx:B. exp(iθ) x
      def main = let (a, q) = π¹ (|00⟩${' ; R[1/2i] on 2'.repeat(30)}) in a ⊗ R[0] q`;
    const texts = textsOf(content(text, 'tree'));
    expect(texts).toEqual(
      expect.arrayContaining(['let (a, q)', 'step 30', '[θ]', '1/2i', 'R', 'x']),
    );
    expect(texts.filter((one) => one === 'R on 2')).toHaveLength(30);
    expect(content(text, 'tree')).not.toContain(INK.danger);
  });

  test('a tree that the window would fold is drawn whole', () => {
    const texts = textsOf(content(`${'cast '.repeat(700)}|0>`, 'tree'));
    expect(texts.filter((text) => text === '⇑')).toHaveLength(700);
  });

  test('the graph of teleportation has four branches of 1/4', () => {
    const texts = textsOf(content(EXAMPLES.teleportation, 'graph'));
    expect(texts.filter((text) => /^Alice: \|[01]{2}⟩1\/4$/.test(text))).toHaveLength(4);
  });

  test.each(['tree', 'graph'])('a %s needs no other file, and odd names are no markup', (what) => {
    const svg = content(ODD, what, { term: what === 'tree' ? "ψ_a'" : 'main' });
    expect(svg).toContain('&#34;&#60;b\ufffd中');
    const elements = new Set(Array.from(svg.matchAll(/<(\w+)/g), ([, name]) => name));
    expect([...elements].sort()).toEqual(['g', 'path', 'rect', 'svg', 'text', 'title', 'tspan']);
    expect(svg).not.toMatch(/href|url\(|var\(|NaN|undefined|&(?!#\d+;)/);
  });
});

describe('TikZ', () => {
  test('the graph has the paper’s notation, its folds and its conditions', () => {
    const given = [{ kind: 'value', name: 'bit', equals: '|1⟩' }];
    const latex = bodyOf(content(EXAMPLES.bb84, 'graph', { format: 'latex', depth: 1, given }));
    expect(latex).toContain(String.raw`\textup{in}\ \B`);
    expect(latex).toContain(String.raw`{\ket{0}}\mbox{:}\ 3/4`);
    expect(latex).toContain('\\begin{scope}[opacity');
    expect(latex).not.toContain('Eve');
  });

  test.each(['tree', 'graph'])('a %s is ASCII, and runs no command of the user’s', (what) => {
    const latex = content(ODD, what, { format: 'latex', term: what === 'tree' ? "ψ_a'" : 'main' });
    expect(latex).toContain('\\codepoint{4E2D}');
    expect(latex).not.toMatch(/\\input|\^\^|[^\n -~]/);
  });

  test('the null vector is no digit', () => {
    expect(content('0⃗', 'tree', { format: 'latex' })).toContain('{\\z}');
  });

  test('a figure too large for TeX is refused', () => {
    const { diagnostics } = report(EXAMPLES.teleportation, 'graph', {
      format: 'latex',
      view: 'steps',
    });
    expect(diagnostics).toMatchObject([{ code: 'limit' }]);
  });
});

describe('the graph as data', () => {
  test('JSON has whole terms, and leaves that add up to 1', () => {
    const graph = JSON.parse(content(EXAMPLES.teleportation, 'graph', { format: 'json' }));
    const leaves = graph.nodes.filter(({ kind }) => kind === 'value');
    expect(leaves.map(({ term, probability }) => [term, probability])).toEqual(
      ['00', '01', '10', '11'].map((bits) => [
        `|${bits}⟩ ⊗ (0.6|0⟩ + 0.8i|1⟩)`,
        expect.closeTo(0.25, 12),
      ]),
    );
    expect(graph.nodes.filter(({ term }) => term.includes('…'))).toEqual([]);
    expect(graph.complete).toBe(true);
  });

  test('DOT has the same edges, and its labels stay inside their quotes', () => {
    const [dot, json] = ['dot', 'json'].map((format) =>
      content(ODD, 'graph', { format, view: 'steps' }),
    );
    const edges = Array.from(dot.matchAll(/^ {2}n(\d+) -> n(\d+) /gm), ([, a, b]) => [+a, +b]);
    expect(edges).toEqual(JSON.parse(json).edges.map(({ from, to }) => [from, to]));
    expect(dot).toContain('|\\\\input{x}%$&amp;#^^M~\\"<b\ufffd中⟩');
    expect(dot.replace(/"(?:[^"\\]|\\.)*"/g, '')).not.toMatch(/["\\<]|input/);
  });

  test.each([
    ['svg', 'This graph is partial.'],
    ['dot', 'This graph is partial.'],
    ['json', '"complete": false'],
  ])('a partial graph says so in %s', (format, words) => {
    const found = report(EXAMPLES.teleportation, 'graph', { format, view: 'steps', nodes: 20 });
    expect([found.content, found.shortfall]).toEqual([
      expect.stringContaining(words),
      expect.stringContaining('partial'),
    ]);
  });
});

describe('CSV', () => {
  test('fields are quoted where they must be, and no text is a formula', () => {
    expect(csv([['a,b', 'say "x"', -1, null, '=1+1', ' @x', '-|1>', '+', 'a\nb']])).toBe(
      `\ufeff"a,b","say ""x""",-1,,'=1+1,' @x,'-|1>,'+,"a\nb"\r\n`,
    );
  });

  test('outcomes', () => {
    expect(content('measure[1] (0.6|0> + 0.8|1>)', 'outcomes')).toBe(
      '\ufeffoutcome,kind,probability\r\n|0⟩,state,0.36\r\n|1⟩,state,0.64\r\n',
    );
  });

  test('a sweep of θ is cos²(θ/2)', () => {
    const [head, ...rows] = content(EXAMPLES['third-basis'], 'sweep').trim().split('\r\n');
    expect([head, rows.length]).toEqual(['theta (degrees),|↑⟩,|↓⟩', 73]);
    for (const [degrees, up] of rows.map((row) => row.split(',').map(Number)))
      expect(up).toBeCloseTo(Math.cos((degrees * Math.PI) / 360) ** 2, 9);
  });
});

test.each([
  ['term', '(|0>', {}, 'syntax'],
  ['tree', '|0>', { term: 'other' }, 'scope'],
  ['trace', EXAMPLES['no-cloning'], {}, 'linearity'],
  ['graph', EXAMPLES['no-cloning'], {}, 'linearity'],
  ['outcomes', '_', {}, 'hole'],
  ['sweep', '|0>', {}, 'scope'],
  ['sweep', EXAMPLES.chsh, { basis: 'X' }, 'scope'],
])('%s: a fault gives a diagnostic and no file (%#)', (what, text, more, code) => {
  expect(report(text, what, more)).toMatchObject({ content: null, diagnostics: [{ code }] });
});
