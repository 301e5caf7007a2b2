import { formatCoefficient } from '../numbers/format.ts';
import { DEFAULT_STYLE, type Notation, type Style } from '../style.ts';
import type {
  CastSide,
  Binding,
  ChainStep,
  Conditional,
  Ket,
  Measurement,
  Multiple,
  Span,
  Term,
} from './ast.ts';
import { hasFunction } from './kinds.ts';
import { Level } from './level.ts';
import { printAim } from './print-step.ts';
import { printKets, printType } from './print-type.ts';
import { superscript } from './tokens.ts';
import { flattened } from './walk.ts';

export const GLYPHS = {
  symbols: {
    lambda: 'λ',
    or: '·',
    minus: '−',
    tensor: '⊗',
    zero: '0\u20d7',
    error: '↯',
    hole: '□',
  },
  ascii: {
    lambda: '\\',
    or: ':',
    minus: '-',
    tensor: '@',
    zero: 'zero',
    error: 'error',
    hole: '_',
  },
} as const;

export const CAST_GLYPHS: Readonly<Record<Notation, Readonly<Record<CastSide, string>>>> = {
  symbols: { left: '⇑ˡ', right: '⇑ʳ', all: '⇑' },
  ascii: { left: 'castl', right: 'castr', all: 'cast' },
};

export interface PrintOptions {
  /** The level of the place that the text will stand in. A looser term gets brackets. */
  readonly level?: Level;
  /** Stop after about this many characters, and end with `…`. The rest is not visited. */
  readonly limit?: number;
  /** Hears where in the text each node went. */
  readonly onNode?: (term: Term, span: Span) => void;
  readonly onStep?: (step: ChainStep, span: Span) => void;
}

/** Writes a term with the fewest brackets. A parsed scalar keeps its spelling. */
export function printTerm(
  term: Term,
  style: Style = DEFAULT_STYLE,
  options: PrintOptions = {},
): string {
  const printer = new Printer(style, options);
  printer.term(term, options.level ?? Level.chain);
  return printer.text();
}

/** One step of a chain, without its `;`. */
export function printStep(
  step: ChainStep,
  style: Style = DEFAULT_STYLE,
  options: PrintOptions = {},
): string {
  const printer = new Printer(style, options);
  printer.step(step);
  return printer.text();
}

export function printPattern(names: readonly Binding[]): string {
  return `(${names.map(({ name }) => name.text).join(', ')})`;
}

/** `π²_X` or `measure[2, X]`. */
export function printMeasure(
  { count, basis }: Pick<Measurement, 'count' | 'basis'>,
  notation: Notation,
): string {
  const plain = basis.text === 'B';
  return notation === 'ascii'
    ? `measure[${count}${plain ? '' : `, ${basis.text}`}]`
    : `π${superscript(count)}${plain ? '' : `_${basis.text}`}`;
}

/** How tightly `term` binds as it is printed. */
export function levelOf(term: Term): Level {
  switch (term.kind) {
    case 'lambda':
    case 'let':
    case 'split':
    case 'splitLambda':
      return Level.binder;
    case 'chain':
      return Level.chain;
    case 'apply':
      return term.fn.kind === 'if' ? Level.binder : Level.application;
    case 'sum':
      return Level.sum;
    case 'scale':
      return factorOf(term, DEFAULT_STYLE).negative ? Level.sum : Level.multiple;
    case 'tensor':
      return flattened('tensor', term.terms).every(isKet) ? Level.atom : Level.tensor;
    case 'measure':
    case 'cast':
    case 'head':
    case 'tail':
      return Level.prefix;
    case 'var':
    case 'ref':
    case 'formal':
    case 'instance':
    case 'scalar':
    case 'ket':
    case 'if':
    case 'ascribe':
    case 'zero':
    case 'error':
    case 'hole':
      return Level.atom;
  }
}

function isKet(term: Term): term is Ket {
  return term.kind === 'ket';
}

function factorOf(
  { scalar, spelling }: Multiple,
  style: Style,
): { negative: boolean; text: string } {
  if (spelling) return { negative: spelling.negated, text: spelling.text };
  const { negative, text } = formatCoefficient(scalar, style);
  return { negative, text: negative && text === '1' ? '' : text };
}

class Printer {
  readonly #style: Style;
  readonly #glyphs: (typeof GLYPHS)[Notation];
  readonly #limit: number;
  readonly #onNode: PrintOptions['onNode'];
  readonly #onStep: PrintOptions['onStep'];
  readonly #parts: string[] = [];
  #length = 0;

  constructor(style: Style, { limit = Infinity, onNode, onStep }: PrintOptions) {
    this.#style = style;
    this.#glyphs = GLYPHS[style.notation];
    this.#limit = limit;
    this.#onNode = onNode;
    this.#onStep = onStep;
  }

  text(): string {
    const text = this.#parts.join('');
    return this.#full ? `${text.slice(0, this.#limit).replace(/[\ud800-\udbff]$/, '')}…` : text;
  }

  term(term: Term, level: Level): void {
    if (this.#full) return;
    const bracketed = level > Level.chain && levelOf(term) < level;
    if (bracketed) this.#write('(');
    const from = this.#length;
    this.#node(term);
    this.#heard(term, from);
    if (bracketed) this.#write(')');
  }

  step(step: ChainStep): void {
    const from = this.#length;
    if (hasFunction(step)) {
      // Without its brackets, a function of this name would be the step `reset`.
      const clashes = 'name' in step.fn && step.fn.name === 'reset' && step.fn.kind !== 'instance';
      if (clashes) this.#write('(');
      this.term(step.fn, Level.application);
      if (clashes) this.#write(')');
    }
    this.#write(printAim(step, this.#style.notation));
    this.#onStep?.(step, { from, to: this.#length });
  }

  get #full(): boolean {
    return this.#length > this.#limit;
  }

  #write(text: string): void {
    if (this.#full) return;
    this.#parts.push(text);
    this.#length += text.length;
  }

  #heard(term: Term, from: number): void {
    this.#onNode?.(term, { from, to: this.#length });
  }

  #after(text: string, term: Term, level: Level): void {
    this.#write(text);
    this.term(term, level);
  }

  #node(term: Term): void {
    const { notation } = this.#style;
    switch (term.kind) {
      case 'var':
      case 'ref':
      case 'formal':
        return this.#write(term.name);
      case 'scalar':
        return this.#write(term.text);
      case 'instance':
        term.args.forEach((arg, index) =>
          this.#after(index ? ', ' : `${term.name}[`, arg, Level.chain),
        );
        return this.#write(']');
      case 'splitLambda': {
        const head = `${printPattern(term.names)}:${printType(term.type, notation)}. `;
        return this.#after(this.#glyphs.lambda + head, term.body, Level.chain);
      }
      case 'split': {
        const bare = term.names.length === 1 && !term.type;
        const names = bare ? term.names[0].name.text : printPattern(term.names);
        const type = term.type ? `:${printType(term.type, notation)}` : '';
        this.#after(`let ${names}${type} = `, term.value, Level.chain);
        return this.#after(' in ', term.body, Level.chain);
      }
      case 'chain':
        this.term(term.input, Level.sum);
        for (let index = 0; index < term.steps.length && !this.#full; index++) {
          this.#write(' ; ');
          this.step(term.steps[index]);
        }
        return;
      case 'ket':
        return this.#write(printKets([term.label], notation));
      case 'zero':
      case 'error':
      case 'hole':
        return this.#write(this.#glyphs[term.kind]);
      case 'lambda': {
        const head = `${this.#glyphs.lambda}${term.param.text}:${printType(term.type, notation)}. `;
        return this.#after(head, term.body, Level.chain);
      }
      case 'let':
        this.#write(`let ${term.param.text}:${printType(term.type, notation)} = `);
        this.term(term.value, Level.chain);
        return this.#after(' in ', term.body, Level.chain);
      case 'apply':
        if (term.fn.kind !== 'if') {
          this.term(term.fn, Level.application);
          return this.#after(' ', term.arg, Level.atom);
        }
        this.term(term.arg, Level.sum);
        return this.#branches(' ', term.fn);
      case 'if':
        this.#branches('(', term);
        return this.#write(')');
      case 'sum':
        return this.#sum(flattened('sum', term.terms));
      case 'scale':
        return this.#multiple(term, '', this.#glyphs.minus);
      case 'tensor':
        return this.#tensor(flattened('tensor', term.terms));
      case 'measure':
        return this.#after(`${printMeasure(term, notation)} `, term.body, Level.prefix);
      case 'cast':
        return this.#after(`${CAST_GLYPHS[notation][term.side]} `, term.body, Level.prefix);
      case 'head':
        return this.#after('hd ', term.body, Level.prefix);
      case 'tail':
        return this.#after('tl ', term.body, Level.prefix);
      case 'ascribe':
        this.#after('(', term.body, Level.chain);
        return this.#write(` : ${printType(term.type, notation)})`);
      default:
        return term satisfies never;
    }
  }

  #branches(opening: string, { basis, branches }: Conditional): void {
    const first = `${opening}?${basis.text === 'B' ? '' : `_${basis.text}`} `;
    branches.forEach((branch, index) =>
      this.#after(index ? ` ${this.#glyphs.or} ` : first, branch, Level.binder),
    );
  }

  #sum(terms: readonly Term[]): void {
    this.term(terms[0], Level.sum);
    for (let index = 1; index < terms.length && !this.#full; index++) {
      const term = terms[index];
      if (term.kind !== 'scale') this.#after(' + ', term, Level.multiple);
      else {
        const from = this.#length + 1;
        this.#multiple(term, ' + ', ` ${this.#glyphs.minus} `);
        this.#heard(term, from);
      }
    }
  }

  #multiple(term: Multiple, plus: string, minus: string): void {
    const { negative, text } = factorOf(term, this.#style);
    this.#write(negative ? minus : plus);
    if (term.spelling?.divides) {
      this.term(term.body, Level.multiple);
      return this.#write(`/${text}`);
    }
    this.#after(text && text + this.#times(text, term.body), term.body, Level.tensor);
  }

  /** A plain number stands right against its ket; anything else gets room. */
  #times(factor: string, body: Term): string {
    if (this.#style.notation === 'ascii') return '*';
    let first = body;
    while (first.kind === 'tensor') first = first.terms[0];
    return first.kind === 'ket' && /^≈?[\d.]*i?$/.test(factor) ? '' : ' ';
  }

  /** Kets that stand side by side are written as one. */
  #tensor(terms: readonly Term[]): void {
    for (let index = 0; index < terms.length && !this.#full;) {
      if (index > 0) this.#write(` ${this.#glyphs.tensor} `);
      const run: Ket[] = [];
      for (let term = terms[index]; term && isKet(term); term = terms[++index]) run.push(term);
      if (run.length === 0) this.term(terms[index++], Level.prefix);
      else {
        const from = this.#length;
        const labels = run.map((ket) => ket.label);
        this.#write(printKets(labels, this.#style.notation));
        for (const ket of run) this.#heard(ket, from);
      }
    }
  }
}
