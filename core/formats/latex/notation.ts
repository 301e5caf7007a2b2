import { formatCoefficient } from '../../numbers/format.ts';
import type { NumberFormat } from '../../style.ts';
import type { Conditional, Multiple, Name, Term, TypeExpr } from '../../syntax/ast.ts';
import { Level } from '../../syntax/level.ts';
import { levelOf } from '../../syntax/printer.ts';
import { isReservedLabel } from '../../syntax/tokens.ts';
import { flattened } from '../../syntax/walk.ts';
import { latexNumber } from './number.ts';
import { latexName, latexText } from './text.ts';
import { unwritten } from '../../syntax/unwritten.ts';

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

export function latexBasis(name: string): string {
  if (name === 'B' || name === 'X') return `\\${name}`;
  return /^[A-Z]$/.test(name) ? `\\mathbb{${name}}` : `\\textsf{${latexText(name)}}`;
}

export function latexDefined(name: string): string {
  return `\\textbf{${latexText(name)}}`;
}

export function latexVariable(name: string): string {
  return latexName(name, 'textit');
}

export function latexKets(labels: readonly string[]): string {
  const parts = labels.map((label) => latexName(label, 'textup'));
  return `\\ket{${parts.join(labels.every(isReservedLabel) ? '' : ',')}}`;
}

/** Past `room` factors of a product, dots stand for the rest. */
export function latexType(type: TypeExpr, room = Infinity): string {
  const inside = (part: TypeExpr, loose?: RegExp): string =>
    loose?.test(part.kind) ? `(${latexType(part, room)})` : latexType(part, room);
  switch (type.kind) {
    case 'basis':
      return latexBasis(type.name.text);
    case 'generator':
      return `\\Q_{${latexKets([type.label.text])}}`;
    case 'superposed':
      return `S(${inside(type.body)})`;
    case 'product': {
      const factors = type.factors.slice(0, room).map((factor) => inside(factor, /arrow/));
      return [...factors, ...(type.factors.length > room ? ['\\cdots'] : [])].join(' \\times ');
    }
    case 'power':
      return `${inside(type.body, /arrow|product|power/)}^{${type.count}}`;
    case 'arrow':
      return `${inside(type.param, /arrow/)} \\Rightarrow ${inside(type.result)}`;
    case 'missing':
      return '{?}';
  }
}

/** A term in the paper's notation. Past `room` nodes, dots stand for the rest. */
export function latexTerm(root: Term, numbers: NumberFormat, room = Infinity): string {
  let left = room;

  function at(level: Level, term: Term): string {
    if (left-- <= 0) return '\\ldots';
    const own = term.kind === 'scale' ? levelOfMultiple(term) : levelOf(term);
    return own < level ? `(${node(term)})` : node(term);
  }

  function node(term: Term): string {
    switch (term.kind) {
      case 'var':
        return latexVariable(term.name);
      case 'ref':
        return latexDefined(term.name);
      case 'ket':
        return latexKets([term.label]);
      case 'zero':
      case 'error':
      case 'hole':
        return CONSTANTS[term.kind];
      case 'lambda':
        return `\\lambda ${bound(term.param, term.type, room)}.\\, ${at(Level.chain, term.body)}`;
      case 'let': {
        const [value, body] = [term.value, term.body].map((part) => at(Level.chain, part));
        return `\\mathtt{let}\\ ${bound(term.param, term.type, room)} = ${value}\\ \\mathtt{in}\\allowbreak\\ ${body}`;
      }
      case 'apply':
        return term.fn.kind === 'if'
          ? `${at(Level.sum, term.arg)} ${branches(term.fn, '\\mathbin')}`
          : `${at(Level.application, term.fn)}\\, ${at(Level.atom, term.arg)}`;
      case 'if':
        return `(${branches(term, '\\mathop')})`;
      case 'sum':
        return list(flattened('sum', term.terms), (part, first) => {
          const text = at(part.kind === 'scale' ? Level.sum : Level.multiple, part);
          return first ? text : text.startsWith('-') ? ` - ${text.slice(1)}` : ` + ${text}`;
        });
      case 'scale':
        return multiple(term);
      case 'tensor':
        return list(joinedKets(flattened('tensor', term.terms)), (part, first) => {
          if ('kind' in part) return (first ? '' : ' \\otimes ') + at(Level.prefix, part);
          left -= Math.ceil(part.length / 4);
          return (first ? '' : ' \\otimes ') + latexKets(part);
        });
      case 'measure':
        return `\\pi^{${term.count}}${subscript(term.basis)}\\, ${at(Level.prefix, term.body)}`;
      case 'ascribe':
        return `(${at(Level.chain, term.body)} : ${latexType(term.type, room)})`;
      case 'split':
      case 'splitLambda':
      case 'instance':
      case 'scalar':
      case 'formal':
      case 'chain':
        return unwritten(term);
      default:
        return `${PREFIXES[term.kind === 'cast' ? term.side : term.kind]} ${at(Level.prefix, term.body)}`;
    }
  }

  /** Once the room is used up, one `\ldots` stands for all that remain. */
  function list<Part>(
    parts: readonly Part[],
    write: (part: Part, first: boolean) => string,
  ): string {
    let text = '';
    for (const [index, part] of parts.entries()) {
      const last = left <= 0;
      text += write(part, index === 0);
      if (last)
        return text.endsWith('\\ldots') || index === parts.length - 1 ? text : `${text} \\ldots`;
    }
    return text;
  }

  function branches({ basis, branches: parts }: Conditional, spacing: string): string {
    const written = parts.map((part) => at(Level.sum, part));
    return `${spacing}{{?}${subscript(basis)}} ${written.join(' \\cdot ')}`;
  }

  const coefficient = ({ scalar }: Multiple): { negative: boolean; text: string } =>
    formatCoefficient(scalar, { notation: 'symbols', numbers });

  function levelOfMultiple(term: Multiple): Level {
    return coefficient(term).negative ? Level.sum : Level.multiple;
  }

  /** The paper's dot is left out where it would look like a second decimal point. */
  function multiple(term: Multiple): string {
    const { negative, text } = coefficient(term);
    const body = at(Level.tensor, term.body);
    if (negative && text === '1') return `-${body}`;
    const dot = /^≈?\d*\.\d+i?$/.test(text) ? '\\,' : '.';
    return `${negative ? '-' : ''}${latexNumber(text)}${dot}${body}`;
  }

  return at(Level.chain, root);
}

function bound(name: Name, type: TypeExpr, room: number): string {
  return `${latexVariable(name.text)}^{${latexType(type, room)}}`;
}

function subscript({ text }: Name): string {
  return text === 'B' ? '' : `_{${latexBasis(text)}}`;
}

/** Kets that stand side by side become one list of labels. */
function joinedKets(factors: readonly Term[]): (Term | string[])[] {
  const parts: (Term | string[])[] = [];
  for (const factor of factors) {
    const last = parts.at(-1);
    if (factor.kind !== 'ket') parts.push(factor);
    else if (Array.isArray(last) && last.length < KETS_IN_ONE) last.push(factor.label);
    else parts.push([factor.label]);
  }
  return parts;
}
