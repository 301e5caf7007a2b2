// Names, kets and types, as the paper sets them.
import type { TypeExpr } from '../../syntax/ast.ts';
import { isReservedLabel } from '../../syntax/tokens.ts';
import { latexName, latexText } from './text.ts';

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

/** Past `room` factors of a product, or parameters of a function, dots stand for the rest. */
export function latexType(type: TypeExpr, room = Infinity): string {
  const inside = (part: TypeExpr, loose?: RegExp): string =>
    loose?.test(part.kind) ? `(${latexType(part, room)})` : latexType(part, room);
  switch (type.kind) {
    case 'basis':
      if (!type.kets) return latexBasis(type.name.text);
      if (type.kets.length === 0) return '\\varnothing';
      return `\\{${type.kets.map((label) => latexKets([label])).join(', ')}\\}`;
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
      return `${inside(type.param, /arrow/)} \\Rightarrow ${room > 1 ? latexType(type.result, room - 1) : '\\cdots'}`;
    case 'missing':
      return '{?}';
  }
}
