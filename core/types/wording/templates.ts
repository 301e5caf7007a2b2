import { counted } from '../../diagnostic.ts';
import { LIMITS } from '../../limits.ts';
import type { TemplateProblem } from '../problems.ts';
import type { Wording } from './phrases.ts';

// prettier-ignore
export const TEMPLATES: Wording<TemplateProblem['cause']> = {
  'formal-type': ['type', ({ name, found }, show) =>
    `In a template’s brackets a name stands for a scalar or a function, and ${show(found)} is neither. Take qubits with λ${name}:${show(found)}.`],
  'template-count': ['type', ({ name, formals, given }) => {
    if (formals.length === 0) return `${name} is not a template, so it takes nothing in brackets.`;
    const use = `${name}[${formals.map((formal) => formal.name).join(', ')}]`;
    return `${use} takes ${counted(formals.length, 'argument')} in brackets, but here it has ${given || 'none'}.`;
  }],
  'template-argument': ['type', ({ name, formal, found }, show) => {
    const takes = formal.type ? `a function of type ${show(formal.type)}` : 'a scalar';
    const given = !found ? 'is a scalar' : found.kind === 'open' && !formal.type ? 'is a term' : `has type ${show(found)}`;
    return `${name} takes ${takes} for ${formal.name}, but this ${given}.`;
  }],
  'template-variable': ['scope', ({ name, variable }) =>
    `${variable} is bound outside the brackets of ${name}, but an argument of a template must be closed, because each of its uses is a copy.`],
  'template-measures': ['type', ({ name, formal }) =>
    `This measures, but ${name} aims ${formal.name} with “on”, and an aimed function never measures.`],
  'template-scalar': ['scalar', ({ name, text }) =>
    `With these arguments of ${name}, ${text} is not a finite number: it divides by zero, or is too large.`],
  'template-size': ['limit', ({ name }) =>
    `Written out, the templates in this use of ${name} are too large. The limit is ${counted(LIMITS.expansion, 'node')}.`],
  'stray-scalar': ['type', ({ text }) => `${text} is a scalar, and a term is needed here.`],
};
