import type { Term } from '../syntax/ast.ts';
import type { ParseScope } from '../syntax/scope.ts';
import { Refusal } from './edit.ts';
import { namedScalarsIn } from './scalars.ts';
import { reading, slots, type SyntaxNode } from './slots.ts';

/** Refuses a body that has no text where `scope` holds, or whose text would mean something else. */
export function checkWritable(body: Term, scope: ParseScope): void {
  const formals = new Map(scope.formals.map((formal) => [formal.name.text, formal]));
  checkIsTerm(body);
  for (const node of reading(body)) {
    if (node.kind !== 'instance') slots(node).forEach(checkIsTerm);
    if (node.kind === 'formal' && !formals.get(node.name)?.type) throw foreign(node.name);
    if ((node.kind === 'ref' || node.kind === 'instance') && formals.has(node.name)) {
      throw hidden(node.name);
    }
    if (node.kind === 'ref' && scope.parameters.has(node.name)) {
      throw new Refusal(`Here ${node.name} is a parameter, so it cannot stand for a term.`);
    }
    for (const { kind, name } of namedScalarsIn(node)) {
      const formal = formals.get(name);
      if (kind === 'formal' && (!formal || formal.type)) throw foreign(name);
      if (kind === 'parameter' && formal) throw hidden(name);
      if (kind === 'parameter' && !scope.parameters.has(name)) {
        throw new Refusal(
          `The parameter ${name} is declared below this definition. Move its line above it first.`,
        );
      }
    }
  }
}

function checkIsTerm(node: SyntaxNode): void {
  if (node.kind !== 'scalar') return;
  throw new Refusal('A scalar alone is no term. It can only be an argument of a template.');
}

function foreign(name: string): Refusal {
  return new Refusal(`${name} is a name in the brackets of a template, and means nothing here.`);
}

function hidden(name: string): Refusal {
  return new Refusal(`This template has its own ${name}, which hides the other. Rename one first.`);
}
