import { formatCoefficient } from '../../numbers/format.ts';
import { TIDY_STYLE, type NumberFormat } from '../../style.ts';
import type * as Ast from '../../syntax/ast.ts';
import { Level } from '../../syntax/level.ts';
import { levelOf } from '../../syntax/printer.ts';
import { scalarHas, UNIT, type ScalarExpr } from '../../syntax/scalar.ts';
import { flattened } from '../../syntax/walk.ts';
import { latexBasis, latexDefined, latexKets, latexType, latexVariable } from './notation.ts';
import { latexNumber } from './number.ts';
import { latexFactor, latexScalar } from './scalar.ts';

const CONSTANTS = { zero: '\\z', error: '\\error', hole: '\\square' } as const;
const PREFIXES = {
  head: '\\head',
  tail: '\\tail',
  left: '\\Castl',
  right: '\\Castr',
  all: '\\Cast',
} as const;
/** A longer row of kets is cut into several, since a line cannot break inside one. */
const KETS_IN_ONE = 48;

/** A term in the paper's notation. Past `room` nodes, dots stand for the rest. */
export function latexTerm(term: Ast.Term, numbers: NumberFormat, room = Infinity): string {
  return new TermWriter(numbers, room).at(Level.chain, term);
}

/** One step of a chain, with the `;` before it. */
export function latexStep(step: Ast.ChainStep, numbers: NumberFormat, room = Infinity): string {
  return `{;}\\, ${new TermWriter(numbers, room).step(step)}`;
}

class TermWriter {
  readonly #numbers: NumberFormat;
  readonly #room: number;
  #left: number;

  constructor(numbers: NumberFormat, room: number) {
    this.#numbers = numbers;
    this.#room = room;
    this.#left = room;
  }

  at(level: Level, term: Ast.Term): string {
    if (this.#left-- <= 0) return '\\ldots';
    const own =
      term.kind !== 'scale'
        ? levelOf(term)
        : this.#factor(term).negative
          ? Level.sum
          : Level.multiple;
    return own < level ? `(${this.#node(term)})` : this.#node(term);
  }

  step(step: Ast.ChainStep): string {
    const on = (qubits: readonly number[]): string => `\\ \\mathtt{on}\\ ${qubits.join('\\ ')}`;
    if (!('fn' in step) && this.#left-- <= 0) return '\\ldots';
    switch (step.kind) {
      case 'gate': {
        const controls = step.controls.map(
          ({ qubit, ket }, at) =>
            `\\ \\mathtt{${at === 0 ? 'if' : 'and'}}\\ ${qubit}${ket.text === '1' ? '' : ` = ${latexKets([ket.text])}`}`,
        );
        return this.at(Level.application, step.fn) + on(step.on) + controls.join('');
      }
      case 'measure': {
        const basis = step.basis.text === 'B' ? '' : `\\ ${latexBasis(step.basis.text)}`;
        return `\\mathtt{measure}${basis}${step.on ? on(step.on) : ''}`;
      }
      case 'reset':
        return `\\mathtt{reset}${on(step.on)}`;
      case 'keep':
        return `\\mathtt{keep}\\ ${step.on.join('\\ ')}`;
      case 'call':
        return this.at(Level.application, step.fn);
    }
  }

  #node(term: Ast.Term): string {
    switch (term.kind) {
      case 'var':
      case 'formal':
        return latexVariable(term.name);
      case 'ref':
        return latexDefined(term.name);
      case 'instance':
        return `${latexDefined(term.name)}[${this.#list(term.args, ', ', (arg) => this.at(Level.chain, arg))}]`;
      case 'scalar':
        return latexScalar(term.expr);
      case 'ket':
        return latexKets([term.label]);
      case 'zero':
      case 'error':
      case 'hole':
        return CONSTANTS[term.kind];
      case 'lambda':
      case 'splitLambda':
        return `\\lambda ${this.#bound(term)}.\\, ${this.at(Level.chain, term.body)}`;
      case 'let':
      case 'split': {
        const [value, body] = [term.value, term.body].map((part) => this.at(Level.chain, part));
        return `\\mathtt{let}\\ ${this.#bound(term)} = ${value}\\ \\mathtt{in}\\allowbreak\\ ${body}`;
      }
      case 'apply':
        return term.fn.kind === 'if'
          ? `${this.at(Level.sum, term.arg)} ${this.#branches(term.fn, '\\mathbin')}`
          : `${this.at(Level.application, term.fn)}\\, ${this.at(Level.atom, term.arg)}`;
      case 'if':
        return `(${this.#branches(term, '\\mathop')})`;
      case 'sum':
        return this.#sum(term);
      case 'scale':
        return this.#multiple(term);
      case 'tensor':
        return this.#tensor(term);
      case 'measure':
        return `\\pi^{${term.count}}${subscript(term.basis)}\\, ${this.at(Level.prefix, term.body)}`;
      case 'ascribe':
        return `(${this.at(Level.chain, term.body)} : ${latexType(term.type, this.#room)})`;
      case 'cast':
      case 'head':
      case 'tail':
        return `${PREFIXES[term.kind === 'cast' ? term.side : term.kind]} ${this.at(Level.prefix, term.body)}`;
      case 'chain':
        return `${this.at(Level.sum, term.input)} \\mathbin{;} ${this.#list(term.steps, ' \\mathbin{;} ', (step) => this.step(step))}`;
    }
  }

  /** Once the room is used up, one `\ldots` stands for all that remain. */
  #list<Part>(
    parts: readonly Part[],
    between: string,
    write: (part: Part, at: number) => string,
  ): string {
    let text = '';
    for (const [at, part] of parts.entries()) {
      const last = this.#left <= 0;
      text += (at > 0 ? between : '') + write(part, at);
      if (last)
        return text.endsWith('\\ldots') || at === parts.length - 1 ? text : `${text} \\ldots`;
    }
    return text;
  }

  #bound(term: Ast.Lambda | Ast.Let | Ast.Split | Ast.SplitLambda): string {
    const names = ('param' in term ? [term.param] : term.names.map(({ name }) => name)).map(
      ({ text }) => latexVariable(text),
    );
    const pattern = names.length > 1 ? `(${names.join(', ')})` : names[0];
    return term.type ? `${pattern}^{${latexType(term.type, this.#room)}}` : pattern;
  }

  #branches({ basis, branches }: Ast.Conditional, spacing: string): string {
    const written = branches.map((part) => this.at(Level.sum, part));
    return `${spacing}{{?}${subscript(basis)}} ${written.join(' \\cdot ')}`;
  }

  #sum({ terms }: Ast.Sum): string {
    return this.#list(flattened('sum', terms), '', (part, at) => {
      const text = this.at(part.kind === 'scale' ? Level.sum : Level.multiple, part);
      return at === 0 ? text : text.startsWith('-') ? ` - ${text.slice(1)}` : ` + ${text}`;
    });
  }

  #tensor({ terms }: Ast.Tensor): string {
    const parts = joinedKets(flattened('tensor', terms));
    return this.#list(parts, ' \\otimes ', (part, at) => {
      if ('kind' in part)
        return this.at(at < parts.length - 1 && reachesOn(part) ? Level.atom : Level.prefix, part);
      this.#left -= Math.ceil(part.length / 4);
      return latexKets(part);
    });
  }

  /** The paper's dot is left out where it would look like a second decimal point. */
  #multiple(term: Ast.Multiple): string {
    const { negative, latex } = this.#factor(term);
    const body = this.at(Level.tensor, term.body);
    if (negative && latex === '1') return `-${body}`;
    return `${negative ? '-' : ''}${latex}${/^({\\approx})?\d*\.\d+i?$/.test(latex) ? '\\,' : '.'}${body}`;
  }

  /** As it was written if it has a name in it, or if its value has no short form. Else its value. */
  #factor({ scalar, spelling }: Ast.Multiple): { negative: boolean; latex: string } {
    const unwieldy =
      this.#numbers === 'exact' && formatCoefficient(scalar, TIDY_STYLE).text.includes('≈');
    if (
      spelling &&
      (unwieldy || scalarHas(spelling.expr, 'parameter') || scalarHas(spelling.expr, 'formal'))
    ) {
      const { expr, divides, negated } = spelling;
      const factor: ScalarExpr = divides
        ? { kind: 'binary', operator: '/', left: UNIT, right: expr }
        : expr;
      return { negative: negated, latex: latexFactor(factor) };
    }
    const { negative, text } = formatCoefficient(scalar, {
      notation: 'symbols',
      numbers: this.#numbers,
    });
    return { negative, latex: latexNumber(text) };
  }
}

/** In the paper a cast or a measurement takes the whole tensor after it, so as a factor it needs brackets. */
function reachesOn(factor: Ast.Term): boolean {
  let term = factor;
  while (term.kind === 'head' || term.kind === 'tail') term = (term as Ast.Projection).body;
  return term.kind === 'cast' || term.kind === 'measure';
}

function subscript({ text }: Ast.Name): string {
  return text === 'B' ? '' : `_{${latexBasis(text)}}`;
}

/** Kets that stand side by side become one list of labels. */
function joinedKets(factors: readonly Ast.Term[]): (Ast.Term | string[])[] {
  const parts: (Ast.Term | string[])[] = [];
  for (const factor of factors) {
    const last = parts.at(-1);
    if (factor.kind !== 'ket') parts.push(factor);
    else if (Array.isArray(last) && last.length < KETS_IN_ONE) last.push(factor.label);
    else parts.push([factor.label]);
  }
  return parts;
}
